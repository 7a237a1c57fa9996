// SPDX-License-Identifier: GPL-2.0-only
/* The compatible strings, in one table that the drivers of all buses share. */

#include <linux/module.h>

#include "../panel/chips.h"
#include "bus.h"

#define MATCH(name, vendor, ...) { .compatible = #vendor "," #name, .data = VK16XX_CHIP(name) },

const struct of_device_id vk16xx_of_match[VK16XX_CHIPS + 1] = {
	/* The chips that cannot be on SPI */
#define CHIP MATCH
#define SPI_CHIP(...)
#include "../panel/chip-list.h"
#undef CHIP

	/* The chips that can be on SPI. The SPI driver's table starts here. */
#define CHIP(...)
#define SPI_CHIP MATCH
#include "../panel/chip-list.h"
#undef CHIP
	{ }
};
MODULE_DEVICE_TABLE(of, vk16xx_of_match);
