/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Finds the hardware that a front panel has icons for. Each function returns false if this
 * machine has no such hardware.
 */
#ifndef CTL_ICON_SOURCES_H
#define CTL_ICON_SOURCES_H

#include "base/files.h"

/*
 * These pick the first interface that has a link, or else the first interface. Virtual interfaces
 * are ignored.
 */
bool find_wired_interface(char name[PATH_MAX]);
bool find_wireless_interface(char name[PATH_MAX]);
/* Sets @name to a description for the user, not to a device name. */
bool find_usb_ports(char name[PATH_MAX]);
/* The MMC host that has an SD card, or else an empty slot. Its trigger has the same name. */
bool find_card_slot(char name[PATH_MAX]);

#endif
