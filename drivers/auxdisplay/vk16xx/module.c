// SPDX-License-Identifier: GPL-2.0-only
/*
 * Driver for Vinka VK16xx LED display and key scan controllers, and for compatible chips.
 *
 * These chips drive a matrix of LEDs. Each LED is wired between a GRID pin and a SEG pin, and is
 * lit by one bit of the chip's display RAM. Many of the chips also scan a matrix of keys.
 * "Three-wire" chips connect to the host with the lines STB (chip select), CLK and DIO (data).
 * "Two-wire" chips have only CLK and DIO. The driver numbers grids and segments from 0.
 *
 * Terms that are used throughout the driver:
 *
 *   panel         The LEDs on one chip. They form digits, or a dot matrix.
 *   indicator     A single LED outside the digits, such as an icon.
 *   display mode  Some pins can be either a GRID or a SEG pin. The mode says which they are.
 *   layout        The table of which RAM bit lights which LED.
 *   frame         One transmission to the chip: a command, and its data or reply.
 *   wanted state  The driver's copy of the RAM and the brightness that the chip should have.
 *   update        The frames that bring the chip to the wanted state.
 *   raw write     A write from user space that sets RAM bits directly.
 *
 * The layers, from the top down:
 *
 *   bus/          The platform, SPI and I2C drivers. This file registers them.
 *   probe.c       Sets up one display.
 *   user/         The sysfs attributes, the input device and the char device.
 *   state.c       Holds the wanted state.
 *   schedule/     Decides when to send updates and when to read the keys.
 *   protocol/     Turns updates and key reads into frames.
 *   transport/    Sends frames over GPIO lines, SPI or I2C.
 *   describe/     Reads the firmware node or the module parameters.
 *   panel/        The tables of chips and boards, the layout, and the drawing of text.
 */

#include <linux/module.h>

#include "bus/bus.h"
#include "probe.h"

static const struct {
	int (*add)(void);
	void (*remove)(void);
} drivers[] __refconst = {
#ifdef CONFIG_VK16XX_SPI
	{ vk16xx_spi_register, vk16xx_spi_unregister },
#endif
#ifdef CONFIG_VK16XX_I2C
	{ vk16xx_i2c_register, vk16xx_i2c_unregister },
#endif
#ifdef CONFIG_VK16XX_GPIO
	{ vk16xx_gpio_register, vk16xx_gpio_unregister },
#endif
};

static void remove_drivers(unsigned int count)
{
	while (count--)
		drivers[count].remove();
	vk16xx_free_ids();
}

static int __init vk16xx_init(void)
{
	int i, ret;

	for (i = 0; i < (int)ARRAY_SIZE(drivers); i++) {
		ret = drivers[i].add();
		if (ret) {
			remove_drivers(i);
			return ret;
		}
	}

	return 0;
}

/* If the driver is built in, start late. The GPIO controller must be registered first. */
late_initcall(vk16xx_init);

static void __exit vk16xx_exit(void)
{
	remove_drivers(ARRAY_SIZE(drivers));
}
module_exit(vk16xx_exit);

MODULE_AUTHOR("The vk16xx project <vk16xx@example.org>");
MODULE_DESCRIPTION("Vinka VK16xx LED display and key scan controllers");
MODULE_LICENSE("GPL");
