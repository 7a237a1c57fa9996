// SPDX-License-Identifier: GPL-2.0-only
/* A chip on an SPI controller. */

#define pr_fmt(fmt) KBUILD_MODNAME ": " fmt

#include <linux/module.h>
#include <linux/notifier.h>
#include <linux/of_device.h>
#include <linux/spi/spi.h>

#include "../probe.h"
#include "../transport/spi.h"
#include "bus.h"

static const struct spi_device_id vk16xx_spi_ids[] = {
#define CHIP(...)
#define SPI_CHIP(chip, ...)	{ .name = #chip, .driver_data = (kernel_ulong_t)VK16XX_CHIP(chip) },
#include "../panel/chip-list.h"
#undef CHIP
	{ }
};
MODULE_DEVICE_TABLE(spi, vk16xx_spi_ids);

/*
 * The SPI core warns about each compatible string that has no spi_device_id. To avoid those
 * warnings, skip the first part of the match table. That part lists the chips that do not work on
 * SPI.
 */
#define FIRST_SPI_MATCH	(ARRAY_SIZE(vk16xx_of_match) - ARRAY_SIZE(vk16xx_spi_ids))

static int vk16xx_spi_probe(struct spi_device *spi)
{
	return vk16xx_probe(&spi->dev, spi_get_device_match_data(spi), devm_vk16xx_spi_open);
}

static void vk16xx_spi_shutdown(struct spi_device *spi)
{
	vk16xx_shutdown(&spi->dev);
}

static struct spi_driver driver = {
	.probe = vk16xx_spi_probe,
	.shutdown = vk16xx_spi_shutdown,
	.id_table = vk16xx_spi_ids,
	.driver = {
		.name = VK16XX_DRIVER_NAME,
		.of_match_table = &vk16xx_of_match[FIRST_SPI_MATCH],
		.pm = pm_sleep_ptr(&vk16xx_pm_ops),
	},
};

/*
 * If the firmware puts a two-wire chip on an SPI bus, no driver matches it and probe never runs.
 * Log the mistake here, or the user would get no message at all.
 */
static int explain_wrong_bus(struct device *dev, void *unused)
{
	const struct of_device_id *match = of_match_device(vk16xx_of_match, dev);
	const struct vk16xx_chip *chip = match ? match->data : NULL;

	if (chip && chip->wire->two_wires && !dev->driver)
		pr_err("%s: compatible: the %s has no STB pin, so it cannot be on SPI; use GPIO lines\n",
		       dev_name(dev), chip->name);

	return 0;
}

static int vk16xx_spi_notify(struct notifier_block *block, unsigned long event, void *dev)
{
	if (event == BUS_NOTIFY_ADD_DEVICE)
		explain_wrong_bus(dev, NULL);

	return NOTIFY_DONE;
}

static struct notifier_block notifier = { .notifier_call = vk16xx_spi_notify };

int __init vk16xx_spi_register(void)
{
	int ret;

	ret = bus_register_notifier(&spi_bus_type, &notifier);
	if (ret)
		return ret;

	bus_for_each_dev(&spi_bus_type, NULL, NULL, explain_wrong_bus);
	ret = spi_register_driver(&driver);
	if (ret)
		bus_unregister_notifier(&spi_bus_type, &notifier);

	return ret;
}

void vk16xx_spi_unregister(void)
{
	spi_unregister_driver(&driver);
	bus_unregister_notifier(&spi_bus_type, &notifier);
}
