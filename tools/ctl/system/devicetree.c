// SPDX-License-Identifier: GPL-2.0-only
/* Reads a display's chip and lines from the live device tree or from the module parameters. */

#include <endian.h>
#include <stdlib.h>

#include "buses.h"
#include "devicetree.h"

#define PARAMETERS	"/sys/module/vk16xx/parameters"
#define ACTIVE_LOW	0x1

const struct vk16xx_chip *node_chip(const char *node)
{
	const struct vk16xx_chip *chip;
	char list[512] = "", *entry, *comma;

	file_read(list, sizeof(list) - 2, "%s/compatible", node);
	for (entry = list; *entry; entry += strlen(entry) + 1) {
		comma = strchr(entry, ',');
		chip = comma ? vk16xx_chip_find(comma + 1) : NULL;
		if (chip && !strncmp(entry, chip->vendor, comma - entry))
			return chip;
	}

	return NULL;
}

u32 node_number(const char *node, const char *property, u32 fallback)
{
	u32 cells[2];

	return file_read(cells, sizeof(cells), "%s/%s", node, property) == sizeof(*cells) ?
	       be32toh(*cells) : fallback;
}

bool node_is_disabled(const char *node)
{
	char status[16];

	file_text(status, sizeof(status), "%s/status", node);
	return *status && strcmp(status, "okay") && strcmp(status, "ok");
}

const struct vk16xx_chip *described_chip(const char *folder)
{
	char text[PATH_MAX];

	/* A device created through an I2C adapter's new_device has a name, but no node. */
	if (!file_exists("%s/of_node", folder) && device_bus(folder) == ON_I2C)
		return vk16xx_chip_find(file_text(text, sizeof(text), "%s/name", folder));

	return node_chip(make_path(text, "%s/of_node", folder));
}

u32 devicetree_cells(const struct gpiochip *gpiochip)
{
	char node[PATH_MAX];

	make_path(node, GPIOCHIPS "/%s/of_node", last_part(gpiochip->path));
	return node_number(node, "#gpio-cells", 2);
}

static void find_by_phandle(struct gpiochip *gpiochip, u32 phandle)
{
	glob_t all = files_matching(GPIOCHIPS "/gpiochip*");
	size_t i;
	u32 own;

	for (i = 0; i < all.gl_pathc; i++)
		if (file_read(&own, sizeof(own), "%s/of_node/phandle", all.gl_pathv[i]) > 0 &&
		    own == phandle)
			gpiochip_read(gpiochip, last_part(all.gl_pathv[i]));

	globfree(&all);
}

/*
 * Reads entry @index of the property NAME-gpios into @pinout as the line for @role. Returns the
 * entry's flags, or ACTIVE_LOW if the entry is missing or cannot be decoded.
 */
static u32 read_line(const char *node, const char *name, u32 index, enum role role,
		     struct pinout *pinout)
{
	u32 cells[64], *entry = cells;
	ssize_t length = file_read(cells, sizeof(cells), "%s/%s-gpios", node, name);
	u32 *end = cells + max(length, 0) / sizeof(*cells);
	struct gpiochip gpiochip;

	for (; entry + 3 <= end; index--) {
		gpiochip = (struct gpiochip){ };
		find_by_phandle(&gpiochip, *entry);
		if (index) {
			entry += *entry ? 1 + devicetree_cells(&gpiochip) : 1;
			continue;
		}

		/* Controllers with other than two cells number their lines in ways of their own. */
		if (!*entry || devicetree_cells(&gpiochip) != 2)
			break;

		pinout->gpiochips[role] = gpiochip;
		pinout->lines[role] = be32toh(entry[1]);
		return be32toh(entry[2]);
	}

	return ACTIVE_LOW;
}

static void read_node(const char *node, struct pinout *pinout)
{
	enum role role;

	pinout->stb_inverted = !(read_line(node, "stb", 0, STB, pinout) & ACTIVE_LOW);
	for (role = CLK; role < ROLES; role++)
		read_line(node, role_names[role], 0, role, pinout);
	pinout->clock_hz = node_number(node, "clock-frequency", pinout->clock_hz);
}

void node_bus_pinout(const char *node, struct pinout *pinout)
{
	char bus[PATH_MAX];

	make_path(bus, "%s/..", node);
	if (file_exists("%s/sck-gpios", bus)) {
		read_line(bus, "cs", node_number(node, "reg", 0), STB, pinout);
		read_line(bus, "sck", 0, CLK, pinout);
		read_line(bus, "mosi", 0, DIO, pinout);
		read_line(bus, "miso", 0, DOUT, pinout);
	} else if (!file_exists("%s/reg", bus)) {
		/* A hardware I2C adapter names these lines only to recover a stuck bus. */
		read_line(bus, "scl", 0, CLK, pinout);
		read_line(bus, "sda", 0, DIO, pinout);
	}
}

/* @value is a line, or label:line. A label may have colons of its own. */
static void parse_line(char *value, const char *label, enum role role, struct pinout *pinout)
{
	struct gpiochip *gpiochip = &pinout->gpiochips[role];
	char *colon = strrchr(value, ':');

	if (colon) {
		*colon = '\0';
		label = value;
		value = colon + 1;
	}
	if (!isdigit((unsigned char)*value))
		return;

	pinout->lines[role] = atoi(value);
	/* Keep the label even if the controller cannot be opened, so that messages can name it. */
	if (gpiochip_find(gpiochip, label) && label)
		snprintf(gpiochip->info.label, GPIO_MAX_NAME_SIZE, "%.31s", label);
}

/* For the device vk16xx.N, use entry N of the parameter that is a list: stb or dio. */
static void read_parameters(const char *folder, struct pinout *pinout)
{
	char path[PATH_MAX], label[64], text[1088], *value;
	unsigned int index = 0;
	enum role role;

	if (realpath(folder, path) && strrchr(path, '.'))
		index = atoi(strrchr(path, '.') + 1);

	file_text(label, sizeof(label), PARAMETERS "/gpiochip");

	/* Skip the parameter stb if the chip has no STB pin, as it still holds its default. */
	for (role = pinout->own == STB ? STB : CLK; role < ROLES; role++) {
		value = file_text(text, sizeof(text), PARAMETERS "/%s", role_names[role]);
		for (; index && strchr(value, ','); index--)
			value = strchr(value, ',') + 1;

		parse_line(strsep(&value, ","), strcmp(label, "(null)") ? label : NULL, role,
			   pinout);
	}

	pinout->clock_hz = file_number(PARAMETERS "/clock_hz") ?: pinout->clock_hz;
}

void described_pinout(const char *folder, const struct vk16xx_chip *chip, struct pinout *pinout)
{
	char node[PATH_MAX];

	*pinout = (struct pinout){
		.lines = NO_LINES,
		.own = own_role(chip),
		.clock_hz = vk16xx_default_clock_hz(chip),
	};

	make_path(node, "%s/of_node", folder);
	if (device_bus(folder) != ON_GPIO)
		node_bus_pinout(node, pinout);
	else if (file_exists("%s", node))
		read_node(node, pinout);
	else
		read_parameters(folder, pinout);
}

const char *devicetree_label(const struct gpiochip *gpiochip)
{
	char link[PATH_MAX], node[PATH_MAX], target[PATH_MAX];
	static char label[NAME_MAX + 1];
	glob_t symbols;
	size_t i;

	if (!realpath(make_path(link, GPIOCHIPS "/%s/of_node", last_part(gpiochip->path)), node))
		return NULL;

	*label = '\0';
	symbols = files_matching(TREE "/__symbols__/*");
	/* Of several labels, "gpio" is the one that every model of Raspberry Pi has. */
	for (i = 0; i < symbols.gl_pathc && strcmp(label, "gpio"); i++) {
		file_text(target, sizeof(target), "%s", symbols.gl_pathv[i]);
		if (!strcmp(make_path(link, TREE "%s", target), node))
			snprintf(label, sizeof(label), "%s", last_part(symbols.gl_pathv[i]));
	}

	globfree(&symbols);
	return *label ? label : NULL;
}
