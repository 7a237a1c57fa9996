// SPDX-License-Identifier: GPL-2.0-only
/* Checks why a display that exists shows nothing: permissions, brightness and the chip. */

#include <unistd.h>

#include "backend/gpio-options.h"
#include "base/mounts.h"
#include "base/report.h"
#include "doctor.h"

static bool check_access(const char *path, int mode, const char *group)
{
	if (!access(path, mode))
		return true;

	if (errno == ENOENT) {
		problem("%s is missing, though sysfs has the device", path);
		advise("In a container, pass the device in; else mount devtmpfs on /dev.");
		return false;
	}

	problem("you have no permission to use %s", path);
	/* A container cannot see the host's udev rules, and has other groups. */
	if (is_read_only("/sys")) {
		advise("In a container, run as root, or with the number of the host's group %s.",
		       group);
		return false;
	}
	if (access("/usr/lib/udev/rules.d/60-vk16xx.rules", F_OK) &&
	    access("/usr/local/lib/udev/rules.d/60-vk16xx.rules", F_OK) &&
	    access("/etc/udev/rules.d/60-vk16xx.rules", F_OK) && strstr(path, "vk16xx"))
		advise("The udev rule is missing. In the driver's source, type: sudo make install");
	advise("Type: sudo usermod -aG %s $USER, and log in again; or use sudo.", group);
	return false;
}

/* Returns whether the display's files in sysfs are on a mount that can be written. */
static bool check_mount(const struct device *device)
{
	char mount[PATH_MAX], folder[PATH_MAX];

	if (!led_is_read_only(device->led, mount, folder))
		return true;

	problem("%s: %s is mounted read-only, so text and indicators cannot be set", device->name,
		mount);
	advise("In a container, bind %s read-write at the same path.", folder);
	advise("Elsewhere, type: sudo mount -o remount,rw %s", mount);
	return false;
}

static void check_chip(const char *name, struct display *display)
{
	const struct vk16xx_chip *chip = display->layout.chip;
	bool can_answer = display->ops->can_answer(display);

	if (can_answer && display->ops->answers(display)) {
		fine("%s: the %s answers", name, chip->name);
		/*
		 * A DIO that is shorted low reads as all zeros. Only a two-wire chip with keys
		 * rules that out, because none of its key codes is all zeros.
		 */
		if (!chip->wire->two_wires || !chip->keys)
			unknown("%s: whether DIO is shorted low, which reads as an answer too",
				name);
		return;
	}

	if (can_answer)
		problem("%s: the %s does not answer", name, chip->name);
	else if (display->output_only)
		unknown("%s: whether the %s is there; an output-only adapter reads nothing",
			name, chip->name);
	else if (chip->wire->acknowledges)
		unknown("%s: whether the %s is there; it answers only a write, as by 'test --gpio'",
			name, chip->name);
	else
		unknown("%s: whether the %s is there; a chip with no keys never answers", name,
			chip->name);

	advise_on_wiring(display);
}

static void check_state(const char *name, struct display *display)
{
	static const u8 blank[VK16XX_RAM_MAX];
	const struct vk16xx_layout *layout = &display->layout;
	const char *node = last_part(display->device->node);
	struct vk16xx_state state;

	display->ops->get_state(display, &state);
	if (!state.brightness) {
		problem("%s: the brightness is 0, which is off", name);
		advise("Type: " PROGRAM " -d %s brightness %u", node,
		       display_default_brightness(display));
	}

	/* A blank display is no fault if the chip is used only for keys. */
	if (memcmp(state.ram, blank, sizeof(blank)) ||
	    (!layout->num_digits && !memcmp(layout->wiring.indicators, blank, sizeof(blank))))
		return;

	problem("%s: it has been given nothing to show", name);
	if (vk16xx_text_width(layout))
		advise("Type: " PROGRAM " -d %s text 1234", node);
	else if (layout->is_matrix)
		advise("Write ff to %s/segments.", display->device->led);
	else
		advise("Light one of its indicators: " PROGRAM " -d %s led NAME on", node);
}

static void report_setup(const struct device *device, const struct vk16xx_layout *layout)
{
	if (layout->is_matrix)
		fine("%s is %s, set up as a %s with a matrix of %u columns by %u rows",
		     device->node, device->name, layout->chip->name, layout->num_digits,
		     layout->num_segments);
	else
		fine("%s is %s, set up as a %s with %u digits", device->node, device->name,
		     layout->chip->name, layout->num_digits);
}

static void check_keys(const struct device *device)
{
	char path[PATH_MAX];

	if (device_keys_node(device, path)) {
		check_access(path, R_OK, "input");
	} else {
		problem("%s: the keys have no event device", device->name);
		advise("Type: sudo modprobe evdev");
	}
}

void check_device(const struct device *device)
{
	bool writable = check_mount(device);
	struct display *display;
	char path[PATH_MAX];

	if (!check_access(device->node, R_OK | W_OK, "gpio")) {
		unknown("%s: no further checks, because it cannot be opened", device->name);
		return;
	}

	display = driver_display_open(device);
	report_setup(device, &display->layout);
	if (writable && vk16xx_text_width(&display->layout))
		check_access(make_path(path, "%s/message", device->led), W_OK, "gpio");
	else if (writable && display->layout.is_matrix)
		check_access(make_path(path, "%s/segments", device->led), W_OK, "gpio");
	check_bus(device->name, display);
	if (display_has_keys(display))
		check_keys(device);

	if (display->pinout.stb_inverted) {
		problem("%s: STB is described as active high, but the chip's is active low",
			device->name);
		advise("Unless the line has an inverter, give stb-gpios GPIO_ACTIVE_LOW (1).");
	}

	check_owners(device->name, &display->pinout);
	check_state(device->name, display);
	check_chip(device->name, display);
}

void check_gpio(const struct arguments *args)
{
	struct display wanted = { };
	bool unowned;

	describe_hardware(&wanted, args);
	unowned = check_owners("--gpio", &wanted.pinout);
	if (!unowned && !args->value[OPT_TAKE_PINS])
		return;

	if (check_lines("--gpio", &wanted.pinout, false)) {
		if (unowned)
			fine("--gpio: the lines are free");
		check_chip("--gpio", gpio_display_open(args));
	}
}
