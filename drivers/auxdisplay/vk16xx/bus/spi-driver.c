// SPDX-License-Identifier: GPL-2.0-only
/* A chip on an SPI controller. */

#include <linux/module.h>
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

/* The SPI core warns of each compatible that has no id, so it gets only the end of the table. */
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

int __init vk16xx_spi_register(void)
{
	return spi_register_driver(&driver);
}

void vk16xx_spi_unregister(void)
{
	spi_unregister_driver(&driver);
}
