/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef _VK16XX_BUS_H
#define _VK16XX_BUS_H

#include <linux/mod_devicetable.h>

#include "../panel/chips.h"

#ifdef CONFIG_VK16XX_SPI
int vk16xx_spi_register(void);
void vk16xx_spi_unregister(void);
#endif
#ifdef CONFIG_VK16XX_I2C
int vk16xx_i2c_register(void);
void vk16xx_i2c_unregister(void);
#endif
#ifdef CONFIG_VK16XX_GPIO
int vk16xx_gpio_register(void);
void vk16xx_gpio_unregister(void);
#endif

/* Compatible strings of all chips. The chips that support SPI come last. */
extern const struct of_device_id vk16xx_of_match[VK16XX_CHIPS + 1];

#endif
