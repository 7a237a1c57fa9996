// SPDX-License-Identifier: GPL-2.0-only
/* Finds out whether sysfs is mounted read-only, and which folder a container must bind. */

#include <mntent.h>
#include <stdlib.h>
#include <sys/statvfs.h>

#include "mounts.h"

/* Sets @mount to the longest mount point that @path is under, or to /sys if /proc is missing. */
static void find_mount(const char *path, char mount[PATH_MAX])
{
	FILE *table = setmntent("/proc/self/mounts", "r");
	const struct mntent *entry;

	make_path(mount, "/sys");
	if (!table)
		return;

	while ((entry = getmntent(table))) {
		size_t length = strlen(entry->mnt_dir);

		if (length > strlen(mount) && !strncmp(path, entry->mnt_dir, length) &&
		    path[length] == '/')
			make_path(mount, "%s", entry->mnt_dir);
	}
	endmntent(table);
}

bool is_read_only(const char *path)
{
	struct statvfs filesystem;

	return !statvfs(path, &filesystem) && (filesystem.f_flag & ST_RDONLY);
}

bool led_is_read_only(const char *path, char mount[PATH_MAX], char folder[PATH_MAX])
{
	char *leds, *next;

	/*
	 * Ask the file system rather than rely on errno: a user who also lacks write permission
	 * gets EACCES, not EROFS.
	 */
	if (!is_read_only(path))
		return false;

	/* /sys/class/leds holds only links, so binding that would not help. */
	leds = realpath(path, folder) ? strstr(folder, "/leds/") : NULL;
	if (!leds)
		return false;

	find_mount(folder, mount);
	while ((next = strstr(leds + 1, "/leds/")))
		leds = next;
	leds[strlen("/leds")] = '\0';
	return true;
}
