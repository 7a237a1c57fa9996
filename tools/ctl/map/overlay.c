// SPDX-License-Identifier: GPL-2.0-only
/* Writes the overlay for a panel that the map command has surveyed. */

#include <endian.h>
#include <stdlib.h>

#include "base/report.h"
#include "overlay.h"
#include "system/devicetree.h"
#include "text/dts.h"
#include "text/key-names.h"

static bool spans_controllers(const struct pinout *pinout)
{
	enum role role;

	for (role = STB; role < ROLES; role++)
		if (pinout->lines[role] != NO_LINE &&
		    strcmp(pinout->gpiochips[role].info.label, pinout->gpiochips[CLK].info.label))
			return true;

	return false;
}

/*
 * Ends the program if the lines are on several controllers and one has no label. With a single
 * controller, the overlay can guess a label for the user to correct.
 */
static void require_labels(const struct pinout *pinout)
{
	const struct gpiochip *gpiochip;
	enum role role;

	for (role = STB; role < ROLES && spans_controllers(pinout); role++) {
		gpiochip = &pinout->gpiochips[role];
		if (pinout->lines[role] == NO_LINE)
			continue;

		if (!*gpiochip->path)
			die_device(EACCES, "/dev/gpiochip*", "gpio");
		if (!devicetree_label(gpiochip))
			die(STATUS_UNSUPPORTED,
			    "%s is on %s, which has no label in the device tree for an overlay to use; give it one, and compile the tree with dtc -@",
			    role_names[role], gpiochip->info.label);
		if (devicetree_cells(gpiochip) != 2)
			die(STATUS_UNSUPPORTED,
			    "%s is on %s, whose lines a device tree numbers in another way; describe the panel by a node, and map that",
			    role_names[role], gpiochip->info.label);
	}
}

void require_describable(const struct display *display)
{
	if (display->bus == ON_GPIO)
		require_labels(&display->pinout);
	else if (!file_exists("%s/of_node", display->device->parent))
		die(STATUS_UNSUPPORTED,
		    "%s has no device tree node to replace; describe it by one, as dtoverlay=vk16xx-%s does, and map again",
		    display->device->name, bus_names[display->bus]);
}

static void print_compatible(FILE *out, const struct vk16xx_chip *chip)
{
	fprintf(out, "\t\tcompatible = \"%s,%s\";\n", chip->vendor, chip->name);
}

/* Copies the properties that match @pattern. Each must be a flag or a list of cells. */
static void copy_properties(FILE *out, const char *node, const char *pattern)
{
	glob_t all = files_matching("%s/%s", node, pattern);
	ssize_t cell, count;
	u32 cells[8];
	size_t i;

	for (i = 0; i < all.gl_pathc; i++) {
		count = file_read(cells, sizeof(cells), "%s", all.gl_pathv[i]) / 4;
		fprintf(out, "\t\t%s", last_part(all.gl_pathv[i]));
		for (cell = 0; cell < count; cell++)
			fprintf(out, "%s%u", cell ? " " : " = <", be32toh(cells[cell]));
		fputs(count > 0 ? ">;\n" : ";\n", out);
	}

	globfree(&all);
}

/* Starts a sibling node in its own fragment, as dtc warns of two nodes with one address. */
static void open_sibling(FILE *out, const char *node, const char *name)
{
	const char *path = node + strlen(TREE);

	fprintf(out, "&{%.*s} {\n\t#address-cells = <1>;\n\t#size-cells = <0>;\n\n\t%s {\n",
		(int)(strrchr(path, '/') - path), path, name);
}

/*
 * An overlay cannot remove digits or a board from a node, so this overlay disables the display's
 * node and adds a new one. It also disables the nodes from earlier runs of map. The new overlay
 * thus works whether the earlier overlays are kept or removed.
 */
static void open_bus_node(FILE *out, const struct display *display)
{
	char path[PATH_MAX], node[PATH_MAX], name[32];
	unsigned int number = 0;
	glob_t siblings;
	size_t i;
	u32 reg;

	if (!realpath(make_path(path, "%s/of_node", display->device->parent), node))
		die_device(errno, display->device->node, "gpio");

	reg = node_number(node, "reg", 0);
	siblings = files_matching("%s/../*", node);
	for (i = 0; i < siblings.gl_pathc; i++) {
		if (!node_chip(siblings.gl_pathv[i]) ||
		    node_number(siblings.gl_pathv[i], "reg", 0) != reg)
			continue;

		open_sibling(out, node, last_part(siblings.gl_pathv[i]));
		fprintf(out, "\t\treg = <%u>;\n\t\tstatus = \"disabled\";\n\t};\n};\n\n", reg);
	}
	globfree(&siblings);

	do
		snprintf(name, sizeof(name), "panel-%u@%x", ++number, reg);
	while (file_exists("%s/../%s", node, name));

	open_sibling(out, node, name);
	print_compatible(out, display->layout.chip);
	copy_properties(out, node, "reg");
	copy_properties(out, node, "spi-*");
	copy_properties(out, node, "clock-frequency");
}

static void print_lines(FILE *out, const struct display *display)
{
	const struct pinout *pinout = &display->pinout;
	const int flags[ROLES] = {
		[STB] = DTS_PULL_UP | (pinout->stb_inverted ? 0 : DTS_ACTIVE_LOW),
		[DIO] = DTS_PULL_UP,
		[DOUT] = DTS_PULL_UP,
	};
	const char *label;
	enum role role;

	for (role = STB; role < ROLES; role++) {
		if (pinout->lines[role] == NO_LINE) {
			if (role != DOUT && (role != STB || pinout->own == STB))
				fprintf(out, "\t\t/* Copy %s-gpios from the present node. */\n",
					role_names[role]);
			continue;
		}

		label = devicetree_label(&pinout->gpiochips[role]);
		fprintf(out, "\t\t%s-gpios = <&%s %d %d>;%s\n", role_names[role], label ?: "gpio",
			pinout->lines[role], flags[role],
			label ? "" : "\t/* Check the controller's label. */");
	}

	if (pinout->clock_hz != vk16xx_default_clock_hz(display->layout.chip))
		fprintf(out, "\t\tclock-frequency = <%u>;\n", pinout->clock_hz);
}

static void open_gpio_node(FILE *out, const struct display *display)
{
	enum role own = display->pinout.own;

	fprintf(out, "&{/} {\n\tvk16xx-%s%d {\n", role_names[own],
		max(display->pinout.lines[own], 0));
	print_compatible(out, display->layout.chip);
	print_lines(out, display);
}

static void print_keymap(FILE *out, const struct findings *found)
{
	const struct key *key, *end = found->keys + found->num_keys;

	fputs("\n\t\t/* 0xRRCCKKKK: row, column and key code */\n\t\tlinux,keymap =\n", out);
	for (key = found->keys; key < end; key++)
		fprintf(out, "\t\t\t<0x%02x%02x%04x>%c\t/* %s */\n", key->row, key->column,
			key->code, key + 1 < end ? ',' : ';', key_name(key->code));
}

static void print_icons(FILE *out, const struct survey *survey)
{
	const struct icon *icon;

	dts_open_leds(out);
	for (icon = survey->icons; icon < survey->icons + survey->num_icons; icon++)
		dts_print_led(out, icon->place.on[GRID], icon->place.on[SEGMENT], icon->name,
			      0, false);
	dts_close_leds(out);
}

void print_overlay(FILE *out, const struct display *display, const struct findings *found)
{
	const struct device *device = display->device;

	fputs("/* Written by vk16xx-ctl map. Pairs are <grid segment>, counted from 0. */\n\n"
	      "/dts-v1/;\n/plugin/;\n\n", out);
	if (display->bus == ON_GPIO)
		open_gpio_node(out, display);
	else
		open_bus_node(out, display);

	if (device && strcmp(device->name, last_part(device->node))) {
		fputs("\t\tlabel = ", out);
		dts_print_string(out, device->name);
		fputs(";\n", out);
	}

	if (found->num_keys)
		print_keymap(out, found);
	dts_print_digits(out, &found->layout);
	if (found->survey.num_icons)
		print_icons(out, &found->survey);
	fputs("\t};\n};\n", out);
}
