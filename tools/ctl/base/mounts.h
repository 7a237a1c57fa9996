/* SPDX-License-Identifier: GPL-2.0-only */
/* Detects a read-only /sys, which is usual in containers. */
#ifndef CTL_MOUNTS_H
#define CTL_MOUNTS_H

#include "files.h"

bool is_read_only(const char *path);
/*
 * Returns whether @path, a file of an LED in sysfs, is on a read-only mount. If so, @mount is set
 * to the mount point, and @folder to the folder that a container must bind read-write. That
 * folder holds the display and all its indicators.
 */
bool led_is_read_only(const char *path, char mount[PATH_MAX], char folder[PATH_MAX]);

#endif
