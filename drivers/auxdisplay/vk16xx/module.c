// SPDX-License-Identifier: GPL-2.0-only
/* Vinka VK16xx LED display and key scan controllers: one module, with a driver for each bus. */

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

/* A late initcall, so that a built-in driver finds the GPIO controller named by its parameters. */
late_initcall(vk16xx_init);

static void __exit vk16xx_exit(void)
{
	remove_drivers(ARRAY_SIZE(drivers));
}
module_exit(vk16xx_exit);

MODULE_AUTHOR("The vk16xx project <vk16xx@example.org>");
MODULE_DESCRIPTION("Vinka VK16xx LED display and key scan controllers");
MODULE_LICENSE("GPL");
