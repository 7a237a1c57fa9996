// SPDX-License-Identifier: GPL-2.0-only
/* Finds a device's bus, driver, controller and module in /sys/bus. */

#include <fnmatch.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <sys/utsname.h>

#include "buses.h"

const char *const bus_titles[BUSES] = { "GPIO", "SPI", "I2C" };
const char *const bus_names[BUSES] = { "platform", "spi", "i2c" };

static char *follow(char target[PATH_MAX], const char *folder, const char *link)
{
	char path[PATH_MAX];

	if (!realpath(make_path(path, "%s/%s", folder, link), target))
		*target = '\0';

	return target;
}

enum bus device_bus(const char *folder)
{
	char subsystem[PATH_MAX];
	enum bus bus = BUSES;

	follow(subsystem, folder, "subsystem");
	while (--bus && strcmp(last_part(subsystem), bus_names[bus]))
		;

	return bus;
}

const char *device_driver(char name[NAME_MAX + 1], const char *folder)
{
	char driver[PATH_MAX];

	snprintf(name, NAME_MAX + 1, "%.*s", NAME_MAX, last_part(follow(driver, folder, "driver")));
	return name;
}

/*
 * In sysfs, an SPI device is at CONTROLLER/spi_master/spi0/spi0.0, and an I2C device at
 * CONTROLLER/i2c-1/1-0024.
 */
const char *device_controller(char controller[PATH_MAX], const char *folder)
{
	return follow(controller, folder, device_bus(folder) == ON_SPI ? "../../.." : "../..");
}

bool device_of_node(char folder[PATH_MAX], const char *node)
{
	/* Listing all devices is slow, so the list is kept for later calls. */
	static glob_t all;
	struct stat wanted, own;
	char device[PATH_MAX];
	size_t i;

	*folder = '\0';
	if (stat(node, &wanted))
		return false;
	if (!all.gl_pathc)
		all = files_matching("/sys/bus/*/devices/*/of_node");

	for (i = 0; i < all.gl_pathc; i++) {
		if (stat(all.gl_pathv[i], &own) || own.st_ino != wanted.st_ino)
			continue;

		*strrchr(make_path(device, "%s", all.gl_pathv[i]), '/') = '\0';
		if (!*folder || file_exists("%s/driver", device))
			make_path(folder, "%s", device);
	}

	return *folder;
}

/* modprobe treats a dash and an underscore alike, except in a [range]. */
static char *unify_dashes(char *text)
{
	bool in_range = false;
	char *c;

	for (c = text; *c; c++) {
		in_range = *c == '[' || (in_range && *c != ']');
		if (*c == '-' && !in_range)
			*c = '_';
	}

	return text;
}

bool device_module(char name[NAME_MAX + 1], const char *folder)
{
	char path[PATH_MAX], modalias[512], pattern[512], line[1024];
	struct utsname kernel;
	bool found = false;
	FILE *aliases;

	uname(&kernel);
	aliases = fopen(make_path(path, "/lib/modules/%s/modules.alias", kernel.release), "r");
	if (!aliases)
		return false;

	unify_dashes(file_text(modalias, sizeof(modalias), "%s/modalias", folder));
	while (!found && fgets(line, sizeof(line), aliases))
		found = sscanf(unify_dashes(line), "alias %511s %255s", pattern, name) == 2 &&
			!fnmatch(pattern, modalias, 0);

	fclose(aliases);
	return found;
}
