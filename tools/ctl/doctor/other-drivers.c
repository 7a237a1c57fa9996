// SPDX-License-Identifier: GPL-2.0-only
/* Detects that another driver, tm16xx or OpenVFD, has the panel or its lines. */

#include "base/report.h"
#include "doctor.h"
#include "system/devicetree.h"

/* OpenVFD's driver name, which is also the consumer name on its GPIO lines */
#define OPENVFD	"openvfd"

static bool is_tm16xx(const char *driver)
{
	return !strcmp(driver, "tm16xx-spi") || !strcmp(driver, "tm16xx-i2c");
}

bool explain_other_driver(const char *folder)
{
	const char *name = last_part(folder), *bus = bus_names[device_bus(folder)];
	char driver[NAME_MAX + 1];

	if (!is_tm16xx(device_driver(driver, folder)))
		return false;

	problem("%s: the tm16xx driver has it; see from-tm16xx.md", name);
	advise("Both drivers match this node. To hand it over now, with vk16xx loaded:");
	advise("Type: echo %s | sudo tee /sys/bus/%s/drivers/%s/unbind", name, bus, driver);
	advise("Type: echo %s | sudo tee /sys/bus/%s/drivers/vk16xx/bind", name, bus);
	if (!file_exists("%s/driver/module", folder)) {
		advise("tm16xx is built into this kernel, and takes it again at each boot.");
		return true;
	}

	advise("For later boots, take tm16xx out of /etc/modules and /etc/modules-load.d, and");
	advise("type: printf 'blacklist %%s\\n' tm16xx tm16xx_spi tm16xx_i2c |");
	advise("      sudo tee /etc/modprobe.d/no-tm16xx.conf");
	return true;
}

static void advise_on_openvfd(void)
{
	advise("Stop OpenVFDService, and disable what starts it and loads its module.");
	advise("Type: sudo rmmod " OPENVFD);
	advise("Its vfd.conf gives an overlay: see '" PROGRAM " import --help'.");
}

static bool is_on_line(const char *folder, const struct gpiochip *gpiochip, int line)
{
	struct pinout pinout = { .lines = NO_LINES };
	char node[PATH_MAX];
	enum role role;

	node_bus_pinout(make_path(node, "%s/of_node", folder), &pinout);
	for (role = STB; role < ROLES; role++)
		if (pinout.lines[role] == line &&
		    !strcmp(pinout.gpiochips[role].path, gpiochip->path))
			return true;

	return false;
}

/* A bit-banged bus calls its lines just "sck" or "sda", so find the bus that has the line. */
static bool explain_bus_holder(enum bus bus, const struct gpiochip *gpiochip, int line)
{
	glob_t all = files_matching("/sys/bus/%s/devices/*", bus_names[bus]);
	char driver[NAME_MAX + 1], controller[PATH_MAX];
	const char *folder = NULL;
	size_t i;

	for (i = 0; i < all.gl_pathc && !folder; i++)
		if (described_chip(all.gl_pathv[i]) && is_on_line(all.gl_pathv[i], gpiochip, line))
			folder = all.gl_pathv[i];

	if (folder) {
		advise("That is the %s bus %s, with the display %s%s.", bus_titles[bus],
		       last_part(device_controller(controller, folder)), last_part(folder),
		       is_tm16xx(device_driver(driver, folder)) ? " of the tm16xx driver" : "");
		advise("The bus keeps its lines whichever driver has the display. Use that node,");
		advise("or take the bus out of the device tree and reboot.");
	}

	globfree(&all);
	return folder;
}

bool explain_other_holder(const struct gpiochip *gpiochip, int line, const char *holder)
{
	if (strcmp(holder, OPENVFD))
		return explain_bus_holder(ON_SPI, gpiochip, line) ||
		       explain_bus_holder(ON_I2C, gpiochip, line);

	advise("That is OpenVFD's driver; see from-openvfd.md.");
	advise_on_openvfd();
	return true;
}

bool explain_other_panel(void)
{
	char path[PATH_MAX];

	if (!first_file_matching(path, "/sys/bus/platform/drivers/" OPENVFD "/*/driver"))
		return false;

	advise("OpenVFD drives a panel here. To move it over, as from-openvfd.md explains:");
	advise_on_openvfd();
	return true;
}
