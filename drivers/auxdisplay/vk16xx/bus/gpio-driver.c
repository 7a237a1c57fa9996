// SPDX-License-Identifier: GPL-2.0-only
/* A chip on GPIO lines is a platform device. */

#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/property.h>

#include "../describe/params.h"
#include "../probe.h"
#include "../transport/gpio.h"
#include "bus.h"

static int vk16xx_gpio_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	const struct vk16xx_chip *chip = vk16xx_params_chip(dev) ?: device_get_match_data(dev);

	return vk16xx_params_probed(dev, vk16xx_probe(dev, chip, devm_vk16xx_gpio_open));
}

static void vk16xx_gpio_shutdown(struct platform_device *pdev)
{
	vk16xx_shutdown(&pdev->dev);
}

static struct platform_driver driver = {
	.probe = vk16xx_gpio_probe,
	.shutdown = vk16xx_gpio_shutdown,
	.driver = {
		.name = VK16XX_DRIVER_NAME,
		.of_match_table = vk16xx_of_match,
		.pm = pm_sleep_ptr(&vk16xx_pm_ops),
		/*
		 * Probe synchronously, so that modprobe can report errors in the module parameters.
		 */
		.probe_type = PROBE_FORCE_SYNCHRONOUS,
	},
};

int __init vk16xx_gpio_register(void)
{
	int ret;

	ret = platform_driver_register(&driver);
	if (ret)
		return ret;

	ret = vk16xx_params_add_devices();
	if (ret)
		platform_driver_unregister(&driver);

	return ret;
}

void vk16xx_gpio_unregister(void)
{
	vk16xx_params_remove_devices();
	platform_driver_unregister(&driver);
}
