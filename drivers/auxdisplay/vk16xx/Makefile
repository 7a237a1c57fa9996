# SPDX-License-Identifier: GPL-2.0-only

obj-$(CONFIG_VK16XX) += vk16xx.o

vk16xx-y := module.o bus/match.o probe.o state.o
vk16xx-y += user/display.o user/indicators.o user/message.o user/segments.o user/style.o
vk16xx-y += schedule/bus.o schedule/client.o schedule/job.o
vk16xx-y += protocol/link.o protocol/vk1628.o
vk16xx-y += describe/config.o describe/reader.o describe/settings.o describe/wiring.o
vk16xx-y += panel/boards.o panel/chips.o panel/dot-font.o panel/error.o panel/font.o
vk16xx-y += panel/hexram.o panel/layout.o panel/rotation.o panel/segments.o panel/shapes.o
vk16xx-y += panel/symbols.o panel/text.o
vk16xx-$(CONFIG_VK16XX_SPI) += bus/spi-driver.o transport/spi.o
vk16xx-$(CONFIG_VK16XX_TWO_WIRE) += protocol/tm1637.o protocol/tm1650.o
vk16xx-$(CONFIG_VK16XX_I2C) += bus/i2c-driver.o transport/i2c.o
vk16xx-$(CONFIG_VK16XX_KEYS) += user/keypad.o
vk16xx-$(CONFIG_VK16XX_GPIO) += bus/gpio-driver.o transport/gpio.o transport/lines.o
vk16xx-$(CONFIG_VK16XX_CHARDEV) += user/chardev.o
vk16xx-$(CONFIG_VK16XX_PARAMS) += describe/params.o

# For line-display.h
ccflags-y += -I$(src)/..
