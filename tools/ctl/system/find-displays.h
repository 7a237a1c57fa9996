/* SPDX-License-Identifier: GPL-2.0-only */
/* The displays that the driver has made, as sysfs shows them to anyone. */
#ifndef CTL_FIND_DISPLAYS_H
#define CTL_FIND_DISPLAYS_H

#include "base/files.h"

#define DEVICES_MAX	64

/**
 * struct device - the names and places of one display
 * @name: of its LED class device: its label, or vk16xxN
 * @node: /dev/vk16xxN
 * @parent: the folder of its device on a bus
 * @led: the folder of its LED class device
 */
struct device {
	char name[NAME_MAX + 1];
	char node[32];
	char parent[64];
	char led[NAME_MAX + 32];
};

/* Returns how many there are. */
unsigned int devices_list(struct device devices[DEVICES_MAX]);
/*
 * Picks a display by its name, its /dev node or its number. With @wanted NULL, there must be
 * exactly one display. Ends the program if no display can be picked.
 */
void device_choose(struct device *device, const char *wanted);

/* Sets @path to the event device of the display's keys. Returns false if there is none. */
bool device_keys_node(const struct device *device, char path[PATH_MAX]);
/* The folders of its indicators. The caller calls globfree(). */
glob_t device_indicators(const struct device *device);

#endif
