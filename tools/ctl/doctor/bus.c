// SPDX-License-Identifier: GPL-2.0-only
/* Reports the bus and the lines that a display is on, and gives advice on wiring. */

#include <stdlib.h>

#include "doctor.h"
#include "system/devicetree.h"

static bool has_controller(const struct display *display, const char *wanted)
{
	char controller[PATH_MAX], driver[NAME_MAX + 1];

	device_controller(controller, display->device->parent);
	return !strcmp(device_driver(driver, controller), wanted);
}

/* Prints both the BCM number and the header pin of each line, as users often confuse them. */
static void list_lines(const struct pinout *pinout)
{
	unsigned int header_pin;
	enum role role;

	for (role = STB; role < ROLES; role++) {
		if (pinout->lines[role] == NO_LINE)
			continue;

		header_pin = gpiochip_header_pin(&pinout->gpiochips[role], pinout->lines[role]);
		if (header_pin)
			advise("  %s is GPIO%d, which is pin %u of the header", role_names[role],
			       pinout->lines[role], header_pin);
		else
			advise("  %s is line %d of %s", role_names[role], pinout->lines[role],
			       pinout->gpiochips[role].info.label);
	}
}

static void list_spi_pins(const struct display *display)
{
	char node[PATH_MAX];

	make_path(node, "%s/of_node", display->device->parent);
	advise("  stb is chip select %u, clk is SCLK, and dio is MOSI",
	       node_number(node, "reg", 0));
	if (!display_has_keys(display))
		return;

	if (display->layout.chip->keys->has_dout && !file_exists("%s/spi-3wire", node)) {
		advise("  dout is MISO");
	} else {
		advise("With no three-wire mode, as on a Pi 5, dio goes to MISO, and to MOSI only");
		advise("through 1 kOhm; see buses.md.");
	}
}

void advise_on_wiring(const struct display *display)
{
	advise("Check its supply, the common ground, the name on the chip, and these wires:");
	if (display->bus == ON_GPIO || display->pinout.lines[CLK] != NO_LINE)
		list_lines(&display->pinout);
	else if (display->bus == ON_SPI)
		list_spi_pins(display);
	else
		advise("  clk is SCL, and dio is SDA");

	if (display->bus == ON_GPIO)
		advise("On a long cable, try %s%u.", display->device ? "clock_hz=" : "--clock-hz ",
		       display->layout.chip->wire->two_wires ? 10000 : 100000);
	else if (has_controller(display, "i2c-gpio"))
		advise("On a long cable, give the adapter i2c-gpio,delay-us = <50>.");
	else if (display->bus == ON_I2C)
		advise("On a long cable, give the adapter clock-frequency = <10000>.");
	else if (!has_controller(display, "spi_gpio"))
		advise("On a long cable, give the node spi-max-frequency = <100000>.");
}

/*
 * Warns without measuring. A frame timed from user space includes so much overhead that a bus
 * which is too fast would pass.
 */
static void warn_of_spi_gpio(const char *name, const struct display *display)
{
	const struct vk16xx_chip *chip = display->layout.chip;

	unknown("%s: whether spi-gpio is slow enough; it ignores the clock rate", name);
	advise("It breaks the chip's timing where a write to a GPIO takes under %u ns.",
	       chip->wire->pulse_ns);
	if (chip->keys)
		advise("Keys are lost or wrong where it reads a bit within %.1f us of CLK's fall.",
		       SAMPLE_NS / 1000.0);
	advise("Use a hardware SPI controller, or replace spi-gpio and its child by a GPIO node");
	advise("on the same pins, as buses.md shows%s",
	       display->pinout.lines[CLK] == NO_LINE ? "." : ":");
	list_lines(&display->pinout);
}

void check_bus(const char *name, const struct display *display)
{
	char controller[PATH_MAX], driver[NAME_MAX + 1], folder[PATH_MAX];

	if (display->bus == ON_GPIO) {
		fine("%s is on GPIO lines", name);
		return;
	}

	device_controller(controller, display->device->parent);
	fine("%s is on %s, as %s of %s (%s)", name, bus_titles[display->bus],
	     last_part(realpath(display->device->parent, folder) ?: "a device"),
	     last_part(controller), device_driver(driver, controller));

	if (file_exists("%s/of_node/spi-cs-high", display->device->parent)) {
		problem("%s: STB is described as active high, but the chip's is active low", name);
		advise("Unless the line has an inverter, take spi-cs-high out of the node.");
	}
	if (has_controller(display, "spi_gpio"))
		warn_of_spi_gpio(name, display);
}
