// SPDX-License-Identifier: GPL-2.0-only
/* A chip on an I2C adapter. */

#include <linux/i2c.h>
#include <linux/module.h>

#include "../probe.h"
#include "../transport/i2c.h"
#include "bus.h"

static const struct i2c_device_id vk16xx_i2c_ids[] = {
#define CHIP(...)
#define I2C_CHIP(chip, ...)	{ .name = #chip, .driver_data = (kernel_ulong_t)VK16XX_CHIP(chip) },
#include "../panel/chip-list.h"
#undef CHIP
	{ }
};
MODULE_DEVICE_TABLE(i2c, vk16xx_i2c_ids);

static int vk16xx_i2c_probe(struct i2c_client *client)
{
	return vk16xx_probe(&client->dev, i2c_get_match_data(client), devm_vk16xx_i2c_open);
}

static void vk16xx_i2c_shutdown(struct i2c_client *client)
{
	vk16xx_shutdown(&client->dev);
}

static struct i2c_driver driver = {
	.probe = vk16xx_i2c_probe,
	.shutdown = vk16xx_i2c_shutdown,
	.id_table = vk16xx_i2c_ids,
	.driver = {
		.name = VK16XX_DRIVER_NAME,
		/*
		 * Also match the chips that do not work on I2C, so that probe can log the reason.
		 */
		.of_match_table = vk16xx_of_match,
		.pm = pm_sleep_ptr(&vk16xx_pm_ops),
	},
};

int __init vk16xx_i2c_register(void)
{
	return i2c_add_driver(&driver);
}

void vk16xx_i2c_unregister(void)
{
	i2c_del_driver(&driver);
}
