// SPDX-License-Identifier: GPL-2.0-only
/* Probe, shutdown and power management, common to GPIO, SPI and I2C. */

#include <linux/device.h>
#include <linux/idr.h>

#include "probe.h"
#include "user/user.h"

static DEFINE_IDA(vk16xx_ida);

static void free_id(void *data)
{
	struct vk16xx *vk = data;

	ida_free(&vk16xx_ida, vk->id);
}

static int devm_take_id(struct vk16xx *vk)
{
	vk->id = ida_alloc(&vk16xx_ida, GFP_KERNEL);
	if (vk->id < 0)
		return vk->id;

	snprintf(vk->name, sizeof(vk->name), VK16XX_DRIVER_NAME "%d", vk->id);
	return devm_add_action_or_reset(vk->dev, free_id, vk);
}

void vk16xx_free_ids(void)
{
	ida_destroy(&vk16xx_ida);
}

/* Register the char device last: its uevent tells udev that all the sysfs files exist. */
static int (*const interfaces[])(struct vk16xx *vk) = {
	devm_take_id,
	devm_vk16xx_display_register,
	devm_vk16xx_message_register,
	devm_vk16xx_style_register,
	devm_vk16xx_segments_register,
	devm_vk16xx_indicators_register,
#ifdef CONFIG_VK16XX_KEYS
	devm_vk16xx_keypad_register,
#endif
#ifdef CONFIG_VK16XX_CHARDEV
	devm_vk16xx_chardev_register,
#endif
};

/**
 * vk16xx_probe() - set up a display; every resource is device-managed
 * @dev: the device
 * @chip: the chip from the bus's match table, or NULL if none matched
 * @open: opens the device's transport (GPIO, SPI or I2C)
 *
 * Return: 0 or an errno. Faults in the description or the wiring are logged.
 */
int vk16xx_probe(struct device *dev, const struct vk16xx_chip *chip,
		 struct vk16xx_port *(*open)(struct device *dev,
					     const struct vk16xx_config *config))
{
	struct vk16xx_port *port;
	struct vk16xx *vk;
	unsigned int i;
	int ret;

	vk = devm_kzalloc(dev, sizeof(*vk), GFP_KERNEL);
	if (!vk)
		return -ENOMEM;

	vk->dev = dev;
	dev_set_drvdata(dev, vk);

	ret = vk16xx_config_read(dev, chip, &vk->config);
	if (ret)
		return ret;

	port = open(dev, &vk->config);
	if (IS_ERR(port))
		return PTR_ERR(port);

	ret = devm_vk16xx_state_start(vk, port);
	for (i = 0; i < ARRAY_SIZE(interfaces) && !ret; i++)
		ret = interfaces[i](vk);

	return ret;
}

void vk16xx_shutdown(struct device *dev)
{
	struct vk16xx *vk = dev_get_drvdata(dev);

	vk16xx_stop_text(vk);
	vk16xx_client_halt(&vk->client, !vk->config.retain);
}

static int vk16xx_pm_suspend(struct device *dev)
{
	struct vk16xx *vk = dev_get_drvdata(dev);

	vk16xx_client_halt(&vk->client, true);
	return 0;
}

static int vk16xx_pm_resume(struct device *dev)
{
	struct vk16xx *vk = dev_get_drvdata(dev);

	return vk16xx_client_resume(&vk->client);
}

DEFINE_SIMPLE_DEV_PM_OPS(vk16xx_pm_ops, vk16xx_pm_suspend, vk16xx_pm_resume);
