// SPDX-License-Identifier: GPL-2.0-only
/* Checks that a display is described at all, and why the driver has not bound to it. */

#include "base/report.h"
#include "doctor.h"
#include "system/devicetree.h"

/* Reports a chip on a bus that it cannot use. On SPI it is never probed, so the log is silent. */
static bool explain_wrong_bus(const char *folder)
{
	const struct vk16xx_chip *chip = described_chip(folder);
	const struct vk16xx_wire *wire = chip->wire;
	enum bus bus = device_bus(folder);
	const char *cause;

	if (bus == ON_SPI && wire->two_wires)
		cause = "has no STB pin";
	else if (bus == ON_I2C && !wire->two_wires)
		cause = "has a STB pin";
	else if (bus == ON_I2C && !wire->ninth_clock)
		cause = "does not use an acknowledge bit";
	else
		return false;

	problem("%s: the %s %s, so it cannot be on %s", last_part(folder), chip->name, cause,
		bus_titles[bus]);
	advise("If that is the chip, describe it on GPIO lines, which take every chip.");
	advise("On a Raspberry Pi their overlay is vk16xx. See buses.md.");
	return true;
}

static void explain_unbound(const char *folder, bool have_driver)
{
	unsigned int before = problems_found();
	const char *name = last_part(folder);
	enum bus bus = device_bus(folder);
	char pattern[PATH_MAX];
	struct pinout pinout;

	described_pinout(folder, described_chip(folder), &pinout);
	if (bus == ON_GPIO && check_owners(name, &pinout))
		check_lines(name, &pinout, true);
	if (problems_found() > before)
		return;

	if (!have_driver) {
		fine("%s describes a %s", name, described_chip(folder)->name);
	} else if (!file_exists("/sys/bus/%s/drivers/vk16xx", bus_names[bus])) {
		problem("%s: it is on %s, which the loaded driver was built without", name,
			bus_titles[bus]);
		advise("Install this version, or set CONFIG_VK16XX_%s in a kernel's own build.",
		       bus_titles[bus]);
	} else if (file_number("%s/waiting_for_supplier", folder)) {
		problem("%s: the probe is deferred until a device that it needs is there", name);
		advise("Type: sudo cat /sys/kernel/debug/devices_deferred");
	} else {
		problem("%s: the probe failed, or the device was unbound", name);
		quote_log(make_path(pattern, "vk16xx %s: *", name));
		advise("Correct the overlay or its parameters and reboot. To try again as it is,");
		advise("type: echo %s | sudo tee /sys/bus/%s/drivers/vk16xx/bind", name,
		       bus_names[bus]);
	}
}

static void explain_no_node(void)
{
	problem("no overlay or device tree node describes a display");
	if (!explain_other_panel())
		advise_on_boot_files();
}

/* Reports an unknown chip from a vendor that we know. The kernel ignores such a node silently. */
static bool explain_unknown_chip(const char *folder)
{
	const struct vk16xx_chip *chip, *similar;
	char vendor[64], *name;

	name = strchr(file_text(vendor, sizeof(vendor), "%s/of_node/compatible", folder), ',');
	if (!name || file_exists("%s/driver", folder))
		return false;

	*name++ = '\0';
	similar = vk16xx_chip_with_number_of(name);
	for (chip = vk16xx_chips; similar && chip->name; chip++) {
		if (strcmp(chip->vendor, vendor))
			continue;

		problem("%s: %s,%s is an unknown chip; try %s,%s", last_part(folder), vendor, name,
			similar->vendor, similar->name);
		advise("Change the node's compatible, if the pins agree. See chips.md.");
		return true;
	}

	return false;
}

/* Returns how many of our chips on @bus have no display. */
static unsigned int check_unbound(enum bus bus, bool have_driver)
{
	glob_t all = files_matching("/sys/bus/%s/devices/*", bus_names[bus]);
	unsigned int described = 0;
	size_t i;

	for (i = 0; i < all.gl_pathc; i++) {
		const char *folder = all.gl_pathv[i];
		char override[64];

		if (!described_chip(folder)) {
			described += explain_unknown_chip(folder);
			continue;
		}
		if (file_exists("%s/misc/", folder))
			continue;

		described++;
		if (explain_other_driver(folder))
			continue;

		file_text(override, sizeof(override), "%s/driver_override", folder);
		if (file_exists("%s/driver", folder) ||
		    (*override && strcmp(override, "(null)") && strcmp(override, "vk16xx"))) {
			problem("%s: another driver has it, or is set to have it",
				last_part(folder));
			advise("Type: ls -l %s/driver; cat %s/driver_override", folder, folder);
		} else if (!explain_wrong_bus(folder)) {
			explain_unbound(folder, have_driver);
		}
	}

	globfree(&all);
	return described;
}

void check_nodes(bool have_driver, unsigned int num_displays)
{
	unsigned int described = num_displays + check_waiting_nodes();
	enum bus bus;

	for (bus = ON_GPIO; bus < BUSES; bus++)
		described += check_unbound(bus, have_driver);

	if (!described)
		explain_no_node();

	check_boot_files();
}
