/* SPDX-License-Identifier: GPL-2.0-only */
/* The parts of this machine that a front panel has icons for. Each returns false if it has none. */
#ifndef CTL_ICON_SOURCES_H
#define CTL_ICON_SOURCES_H

#include "base/files.h"

/* Of several interfaces, the first that has a link, or else the first. Virtual ones never count. */
bool find_wired_interface(char name[PATH_MAX]);
bool find_wireless_interface(char name[PATH_MAX]);
/* Sets @name to a description for the user, not to a device name. */
bool find_usb_ports(char name[PATH_MAX]);
/* The MMC host that has an SD card, or else an empty slot. Its trigger has the same name. */
bool find_card_slot(char name[PATH_MAX]);

#endif
