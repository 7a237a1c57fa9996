// SPDX-License-Identifier: GPL-2.0-only
/* Writes the overlay for an imported vfd.conf. */

#include "overlay.h"
#include "remarks.h"
#include "text/dts.h"

#define PORT_LINES	32

static void print_head(FILE *out, const char *source, const char *remarks)
{
	char escaped[ESCAPED_MAX];
	int length;

	fprintf(out, "/*\n * Written by vk16xx-ctl import from '%s'.\n",
		escape_text(escaped, source));
	fputs(" * Pairs are <grid segment>, counted from 0.\n", out);
	if (*remarks)
		fputs(" *\n", out);
	for (; *remarks; remarks += length + 1) {
		length = strcspn(remarks, "\n");
		fprintf(out, " * - %.*s\n", length, remarks);
	}
	fputs(" */\n\n/dts-v1/;\n/plugin/;\n\n", out);
}

static void print_pin(FILE *out, const char *role, const struct pin *pin)
{
	if (!pin->label)
		return;

	fprintf(out, "\t\t%s-gpios = <&%s ", role, pin->label);
	if (pin->in_ports)
		fprintf(out, "%u %u", pin->line / PORT_LINES, pin->line % PORT_LINES);
	else
		fprintf(out, "%u", pin->line);
	fprintf(out, " %u>;\n", pin->flags);
}

static void print_icons(FILE *out, const struct panel *panel)
{
	const struct panel_icon *icon;

	dts_open_leds(out);
	for (icon = panel->icons; icon < panel->icons + panel->num_icons; icon++)
		dts_print_led(out, icon->grid, icon->segment, icon->name, icon->enumerator,
			      icon->lit);
	dts_close_leds(out);
}

void print_imported(FILE *out, const char *source, const char *remarks, const struct panel *panel,
		    const struct pin pins[DOUT])
{
	const struct vk16xx_chip *chip = panel->layout.chip;

	print_head(out, source, remarks);
	/*
	 * Disable the openvfd node by its name under the root, and not by a reference. The
	 * overlay then also applies to a tree that lacks the node.
	 */
	fputs("&{/} {\n\t/* OpenVFD would take the same lines. */\n"
	      "\topenvfd {\n\t\tstatus = \"disabled\";\n\t};\n\n", out);

	fprintf(out, "\tfront-panel {\n\t\tcompatible = \"%s,%s\";\n", chip->vendor, chip->name);
	print_pin(out, "stb", &pins[STB]);
	print_pin(out, "clk", &pins[CLK]);
	print_pin(out, "dio", &pins[DIO]);

	fputs("\n\t\t/* As OpenVFD has them */\n", out);
	fprintf(out, "\t\tclock-frequency = <%u>;\n", panel->clock_hz);
	fprintf(out, "\t\tdefault-brightness = <%u>;\n", vk16xx_chip_levels(chip));
	if (panel->grids)
		fprintf(out, "\t\tvinka,grids = <%u>;\n", panel->grids);

	dts_print_digits(out, &panel->layout);
	if (panel->num_icons)
		print_icons(out, panel);
	fputs("\t};\n};\n", out);
}
