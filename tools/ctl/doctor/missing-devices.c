// SPDX-License-Identifier: GPL-2.0-only
/*
 * Explains device tree nodes that have no device. On SPI and I2C, the driver of the bus
 * controller creates the devices, so the cause is often in that controller.
 */

#include <fnmatch.h>
#include <ftw.h>

#include "doctor.h"
#include "system/devicetree.h"

#define OPEN_FOLDERS	16

static unsigned int waiting;

static const char *tree_path(const char *node)
{
	return node + strlen(TREE);
}

/* Returns false at the root. */
static bool go_up(char *node)
{
	*strrchr(node, '/') = '\0';
	return *tree_path(node);
}

static bool explain_disabled(const char *node)
{
	char above[PATH_MAX];

	make_path(above, "%s", node);
	while (go_up(above)) {
		if (!node_is_disabled(above))
			continue;

		problem("%s: it waits for %s, which is disabled", tree_path(node),
			tree_path(above));
		advise("Give that node status = \"okay\" in the overlay, and reboot.");
		return true;
	}

	return false;
}

static void explain_driverless(const char *node, const char *controller)
{
	char module[NAME_MAX + 1], pattern[PATH_MAX];
	bool has_module = device_module(module, controller);
	struct pinout pinout = { .lines = NO_LINES };
	const char *name = last_part(controller);

	problem("%s: it waits for its bus %s, which has no driver bound", tree_path(node), name);
	if (has_module && !file_exists("/sys/module/%s", module)) {
		advise("Type: sudo modprobe %s", module);
		return;
	}

	if (has_module)
		advise("The module %s is loaded, so its probe failed or is deferred.", module);
	else if (file_has_line("^(spi|i2c)-gpio$", "%s/of_node/compatible", controller))
		advise("No module has its driver: enable CONFIG_%s_GPIO, or see buses.md.",
		       file_has_line("^spi", "%s/of_node/compatible", controller) ? "SPI" : "I2C");
	else
		advise("No module has its driver: it is missing, or its probe failed or waits.");

	quote_log(make_path(pattern, "* %s: *", name));
	advise("Type: sudo cat /sys/kernel/debug/devices_deferred");
	node_bus_pinout(node, &pinout);
	if (check_owners(name, &pinout))
		check_lines(name, &pinout, false);
}

static void explain_passed_over(const char *node)
{
	char pattern[PATH_MAX];

	problem("%s: the kernel made no device of it", tree_path(node));
	quote_log(make_path(pattern, "* %s", tree_path(node)));
	advise("On SPI or I2C it needs a reg that no other node has, spidev included.");
	advise("On GPIO lines it belongs at the root of the tree.");
	if (file_exists("%s/spi-3wire", node) || file_exists("%s/spi-lsb-first", node))
		advise("Take spi-3wire and spi-lsb-first out: not every controller has them.");
}

static void explain_waiting(const char *node)
{
	char above[PATH_MAX], controller[PATH_MAX] = "";

	if (explain_disabled(node))
		return;

	make_path(above, "%s", node);
	while (go_up(above) && !device_of_node(controller, above))
		;

	/* A channel of an I2C multiplexer is an adapter, and those have no driver. */
	if (*controller && !file_exists("%s/driver", controller) &&
	    fnmatch("/sys/bus/i2c/devices/i2c-*", controller, 0))
		explain_driverless(node, controller);
	else
		explain_passed_over(node);
}

static int visit_node(const char *node, const struct stat *status, int type, struct FTW *place)
{
	char folder[PATH_MAX];

	if (type == FTW_D && place->level && node_chip(node) && !node_is_disabled(node) &&
	    !device_of_node(folder, node)) {
		explain_waiting(node);
		waiting++;
	}

	return 0;
}

unsigned int check_waiting_nodes(void)
{
	nftw(TREE, visit_node, OPEN_FOLDERS, FTW_PHYS);
	return waiting;
}
