/* SPDX-License-Identifier: GPL-2.0-only */
/* Devices and their drivers, as /sys/bus shows them. @folder is a device's folder in sysfs. */
#ifndef CTL_BUSES_H
#define CTL_BUSES_H

#include "base/files.h"

enum bus { ON_GPIO, ON_SPI, ON_I2C, BUSES };

/* Each bus's name in messages, and its name in /sys/bus */
extern const char *const bus_titles[BUSES], *const bus_names[BUSES];

enum bus device_bus(const char *folder);
/* Sets @name to the device's driver, or to an empty string if it has none. */
const char *device_driver(char name[NAME_MAX + 1], const char *folder);
/* The folder of the SPI controller or I2C adapter that a device is on */
const char *device_controller(char controller[PATH_MAX], const char *folder);
/* Finds the device created for a device tree node. Of several, it prefers one with a driver. */
bool device_of_node(char folder[PATH_MAX], const char *node);
/* Finds the installed module that has a driver for the device. */
bool device_module(char name[NAME_MAX + 1], const char *folder);

#endif
