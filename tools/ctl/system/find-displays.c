// SPDX-License-Identifier: GPL-2.0-only
/* Lists the driver's displays, and picks the one that --device names. */

#include <stdlib.h>

#include "base/report.h"
#include "find-displays.h"

/* The display's own LED is the one with the attribute "chip". */
static bool read_device(struct device *device, const char *misc)
{
	char path[PATH_MAX];

	snprintf(device->node, sizeof(device->node), "/dev/%s", last_part(misc));
	snprintf(device->parent, sizeof(device->parent), "%s/device", misc);
	if (!first_file_matching(path, "%s/leds/*/chip", device->parent))
		return false;

	*strrchr(path, '/') = '\0';
	snprintf(device->name, sizeof(device->name), "%.*s", NAME_MAX, last_part(path));
	snprintf(device->led, sizeof(device->led), "/sys/class/leds/%.*s", NAME_MAX,
		 last_part(path));
	return true;
}

unsigned int devices_list(struct device devices[DEVICES_MAX])
{
	glob_t found = files_matching("/sys/class/misc/vk16xx[0-9]*");
	unsigned int i, count = 0;

	for (i = 0; i < found.gl_pathc && count < DEVICES_MAX; i++)
		count += read_device(&devices[count], found.gl_pathv[i]);

	globfree(&found);
	return count;
}

static bool is_node(const struct device *device, const char *wanted)
{
	return !strcmp(wanted, device->node) || !strcmp(wanted, last_part(device->node)) ||
	       !strcmp(wanted, device->node + strlen("/dev/vk16xx"));
}

void device_choose(struct device *device, const char *wanted)
{
	struct device devices[DEVICES_MAX], *chosen = NULL;
	unsigned int i, count = devices_list(devices);
	char names[512];
	size_t used = 0;

	if (!count)
		die(STATUS_NOT_FOUND,
		    "no display; '" PROGRAM " doctor' says why, and --gpio needs no module");

	for (i = 0; i < count; i++) {
		/* If @wanted is one display's label and another's number, the label wins. */
		if (wanted && !strcmp(wanted, devices[i].name))
			chosen = &devices[i];
		if (!chosen && (wanted ? is_node(&devices[i], wanted) : count == 1))
			chosen = &devices[i];
		if (used < sizeof(names))
			used += snprintf(names + used, sizeof(names) - used, " %s",
					 devices[i].name);
	}

	if (!chosen && wanted)
		die(STATUS_NOT_FOUND, "no display is called '%s'; use one of%s", wanted, names);
	if (!chosen)
		die(STATUS_USAGE, "there are %u displays; give --device with one of%s", count,
		    names);

	*device = *chosen;
}

bool device_keys_node(const struct device *device, char path[PATH_MAX])
{
	char event[PATH_MAX];

	if (!first_file_matching(event, "%s/input/input*/event*", device->parent))
		return false;

	make_path(path, "/dev/input/%s", last_part(event));
	return true;
}

glob_t device_indicators(const struct device *device)
{
	glob_t found = files_matching("%s/leds/*", device->parent);
	size_t i, kept = 0;

	for (i = 0; i < found.gl_pathc; i++) {
		if (strcmp(last_part(found.gl_pathv[i]), device->name))
			found.gl_pathv[kept++] = found.gl_pathv[i];
		else
			free(found.gl_pathv[i]);
	}

	found.gl_pathc = kept;
	return found;
}
