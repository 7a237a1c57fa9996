/* SPDX-License-Identifier: GPL-2.0-only */
/* How a display is described: by a device tree node, or by parameters. */
#ifndef CTL_DEVICETREE_H
#define CTL_DEVICETREE_H

#include "gpiochip.h"

#define TREE	"/sys/firmware/devicetree/base"

/* @node is a folder in TREE. Returns NULL unless it names one of our chips. */
const struct vk16xx_chip *node_chip(const char *node);
/* Returns @fallback if the property is not one cell. */
u32 node_number(const char *node, const char *property, u32 fallback);
bool node_is_disabled(const char *node);
/* The lines that spi-gpio or i2c-gpio has for the child @node; none on other controllers */
void node_bus_pinout(const char *node, struct pinout *pinout);

/* @folder is a device's folder in sysfs. Returns NULL unless the device is one of our chips. */
const struct vk16xx_chip *described_chip(const char *folder);
void described_pinout(const char *folder, const struct vk16xx_chip *chip, struct pinout *pinout);

/* The controller's #gpio-cells, or 2 if it has no such property */
u32 devicetree_cells(const struct gpiochip *gpiochip);
/* The label by which an overlay refers to the controller; NULL if it has none. */
const char *devicetree_label(const struct gpiochip *gpiochip);

#endif
