// SPDX-License-Identifier: GPL-2.0-only
/* Finds which device uses a pin for a function such as I2C, from the device tree or debugfs. */

#include <endian.h>
#include <fnmatch.h>
#include <stdlib.h>

#include "base/files.h"
#include "pinmux.h"

#define PINS_MAX	64
/* In brcm,function, 0 is a GPIO input and 1 a GPIO output. */
#define FIRST_FUNCTION	2
#define HEADER_TXD	14
#define HEADER_RXD	15

static char owner[NAME_MAX + 1];

/* Returns how many there are, or -1 if the node lacks the property. */
static int read_cells(u32 cells[PINS_MAX], const char *node, const char *property)
{
	ssize_t length = file_read(cells, PINS_MAX * sizeof(*cells), "%s/%s", node, property);
	int i, count = length < 0 ? -1 : length / (int)sizeof(*cells);

	for (i = 0; i < count; i++)
		cells[i] = be32toh(cells[i]);

	return count;
}

static bool is_gpio(const char *function)
{
	return !strncasecmp(function, "gpio", strlen("gpio"));
}

/*
 * Whether a pinctrl node gives @line a function other than GPIO. Every Raspberry Pi accepts both
 * brcm,pins = <2> and pins = "gpio2".
 */
static bool node_routes(const char *node, unsigned int line)
{
	char function[64], names[1024] = "", wanted[16], *name;
	u32 pins[PINS_MAX], functions[PINS_MAX];
	int num_functions = read_cells(functions, node, "brcm,function");
	int i, num_pins = read_cells(pins, node, "brcm,pins");
	bool routed;

	routed = *file_text(function, sizeof(function), "%s/function", node) && !is_gpio(function);
	for (i = 0; i < num_pins; i++)
		if (pins[i] == line && num_functions > 0)
			return functions[i < num_functions ? i : 0] >= FIRST_FUNCTION;
		else if (pins[i] == line)
			return routed;

	snprintf(wanted, sizeof(wanted), "gpio%u", line);
	if (file_read(names, sizeof(names) - 2, "%s/pins", node) < 0)
		file_read(names, sizeof(names) - 2, "%s/groups", node);
	for (name = names; *name; name += strlen(name) + 1)
		if (!strcmp(name, wanted))
			return routed;

	return false;
}

static bool group_routes(const char *group, const char *device, unsigned int line)
{
	u32 pins[PINS_MAX];
	glob_t children;
	bool routes;
	size_t i;

	/*
	 * In a Raspberry Pi's device tree, the UART on the header has an empty brcm,pins, because
	 * the firmware sets up its pins.
	 */
	if (!read_cells(pins, group, "brcm,pins") && !fnmatch("*.serial", device, 0))
		return line == HEADER_TXD || line == HEADER_RXD;

	routes = node_routes(group, line);
	children = files_matching("%s/*/", group);
	for (i = 0; i < children.gl_pathc && !routes; i++)
		routes = node_routes(children.gl_pathv[i], line);

	globfree(&children);
	return routes;
}

/* Returns the folder of the one among @groups that has this phandle, or NULL. */
static const char *find_group(const glob_t *groups, u32 phandle)
{
	size_t i;
	u32 own;

	for (i = 0; i < groups->gl_pathc; i++)
		if (file_read(&own, sizeof(own), "%s/phandle", groups->gl_pathv[i]) > 0 &&
		    be32toh(own) == phandle)
			return groups->gl_pathv[i];

	return NULL;
}

/* Checks all of the device's pinctrl states, as it may switch to any of them at any time. */
static bool device_routes(const char *device, const glob_t *groups, unsigned int line)
{
	char property[32];
	u32 phandles[PINS_MAX];
	int state, count = 0, i;
	const char *group;

	for (state = 0; count >= 0; state++) {
		snprintf(property, sizeof(property), "of_node/pinctrl-%d", state);
		count = read_cells(phandles, device, property);
		for (i = 0; i < count; i++) {
			group = find_group(groups, phandles[i]);
			if (group && group_routes(group, device, line))
				return true;
		}
	}

	return false;
}

/*
 * Looks in the device tree, which needs no permission. Pins that the controller configures for
 * itself do not count as in use.
 */
static bool ask_device_tree(const struct gpiochip *gpiochip, unsigned int line)
{
	char path[PATH_MAX], controller[PATH_MAX], node[PATH_MAX], device[PATH_MAX];
	/*
	 * Finding the devices with pinctrl states is the slowest part of a short run, so it is
	 * done at most once.
	 */
	static glob_t states;
	static bool searched;
	glob_t groups;
	size_t i;

	make_path(path, GPIOCHIPS "/%s/of_node", last_part(gpiochip->path));
	if (!realpath(path, controller))
		return false;

	groups = files_matching("%s/*/", path);
	if (groups.gl_pathc && !searched) {
		states = files_matching("/sys/bus/*/devices/*/of_node/pinctrl-0");
		searched = true;
	}

	for (i = 0; i < states.gl_pathc && !*owner; i++) {
		*strrchr(make_path(device, "%s", states.gl_pathv[i]), '/') = '\0';
		if (!realpath(device, node) || !strcmp(node, controller))
			continue;

		*strrchr(device, '/') = '\0';
		if (file_exists("%s/driver", device) && device_routes(device, &groups, line))
			snprintf(owner, sizeof(owner), "%s", last_part(device));
	}

	globfree(&groups);
	return *owner;
}

/* The first line of the file that matches a shell pattern */
static bool find_line(char text[512], const char *folder, const char *name, const char *pattern)
{
	char path[PATH_MAX];
	FILE *file = fopen(make_path(path, "%s/%s", folder, name), "r");
	bool found = false;

	if (!file)
		return false;

	while (!found && fgets(text, 512, file))
		found = !fnmatch(pattern, text, 0);

	fclose(file);
	return found;
}

/* The pin number of GPIO @line in the pin controller whose debugfs folder is @folder, or -1 */
static int pin_number(const char *folder, const struct gpiochip *gpiochip, unsigned int line)
{
	char text[512], pattern[80];
	unsigned int first, last;

	snprintf(pattern, sizeof(pattern), "pin *) %u:%s *", line, gpiochip->info.label);
	if (find_line(text, folder, "pins", pattern))
		return atoi(text + strlen("pin "));

	/* The file "pins" has no GPIO line numbers for pinctrl-bcm2835, or in old kernels. */
	snprintf(pattern, sizeof(pattern), "0: %s GPIOS * PINS *", gpiochip->info.label);
	if (find_line(text, folder, "gpio-ranges", pattern) &&
	    sscanf(strstr(text, " PINS "), " PINS [%u - %u]", &first, &last) == 2 &&
	    first + line <= last)
		return first + line;

	return -1;
}

/*
 * Looks in debugfs, which needs root but works on more than a Raspberry Pi. The kernel writes
 * "pin 2 (gpio2): OWNER ... function alt0 ...", with "device OWNER" if the controller is
 * strict.
 */
static bool ask_debugfs(const struct gpiochip *gpiochip, unsigned int line)
{
	glob_t folders = files_matching("/sys/kernel/debug/pinctrl/*/");
	char text[512], pattern[32], *function, *name;
	size_t i;

	for (i = 0; i < folders.gl_pathc && !*owner; i++) {
		snprintf(pattern, sizeof(pattern), "pin %d (*",
			 pin_number(folders.gl_pathv[i], gpiochip, line));
		if (!find_line(text, folders.gl_pathv[i], "pinmux-pins", pattern))
			continue;

		name = strstr(text, "): ");
		function = strstr(text, " function ");
		if (name && function && !is_gpio(function + strlen(" function ")) &&
		    !strstr(text, "(HOG)") && sscanf(name, "): device %255s", owner) != 1)
			sscanf(name, "): %255s", owner);
	}

	globfree(&folders);
	return *owner;
}

const char *pinmux_owner(const struct gpiochip *gpiochip, int line)
{
	*owner = '\0';
	if (line == NO_LINE || !*gpiochip->path)
		return NULL;

	return ask_device_tree(gpiochip, line) || ask_debugfs(gpiochip, line) ? owner : NULL;
}
