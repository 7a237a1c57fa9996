// SPDX-License-Identifier: GPL-2.0-only
/* Checks this machine's boot files, and says what to add to them for a display. */

#include "base/report.h"
#include "doctor.h"
#include "system/boot.h"

/* Returns the vk16xx overlay that a dtoverlay= line in the file names, or NULL. */
static const char *overlay_named_in(const char *path)
{
	static const char *const overlays[] = { "vk16xx-spi", "vk16xx-i2c", "vk16xx" };
	char expression[64];
	size_t i;

	for (i = 0; i < ARRAY_SIZE(overlays); i++) {
		snprintf(expression, sizeof(expression), "^\\s*dtoverlay=%s\\b", overlays[i]);
		if (file_has_line(expression, "%s", path))
			return overlays[i];
	}

	return NULL;
}

static void advise_modprobe(const struct boot *boot)
{
	advise("To try it at once, type this%s:",
	       boot_is_pi(boot) ? "" : ", with the label that gpiodetect shows");
	/* Unload first: earlier advice may have loaded the module without these parameters. */
	advise("  sudo modprobe -r vk16xx");
	advise("  sudo modprobe vk16xx chip=vk1628 %s",
	       boot_is_pi(boot) ? "stb=22 clk=27 dio=17" : "gpiochip=LABEL stb=N clk=N dio=N");
}

static void advise_on_pi(const struct boot *boot)
{
	const char *config = boot->method == BOOT_DEBIAN_PI ? DEBIAN_CONFIG : boot->settings;
	const char *configured = overlay_named_in(config);
	const char *overlay = configured ?: "vk16xx";

	if (!file_exists("%s/%s.dtbo", boot->overlays, overlay)) {
		advise("%s has no %s.dtbo.", boot->overlays, overlay);
		advise("In the driver's source, type: sudo make install");
	} else if (configured) {
		advise("%s names the overlay. If that is new, type: sudo reboot", config);
		advise("If not, a [filter] hides the line, or the firmware refused it.");
		if (boot->method == BOOT_PI_OS)
			advise("Type: sudo vclog --msg | grep -i -e overlay -e dterror");
	} else {
		advise("On a Raspberry Pi, add such a line to %s and reboot:", config);
		advise("  dtoverlay=vk16xx,chip=vk1628,stb=22,clk=27,dio=17,digits=4");
		advise("or, for a TM1637 clock: dtoverlay=vk16xx,board=tm1637-clock");
		if (boot->method == BOOT_DEBIAN_PI)
			advise("Add the line to %s too, or a kernel upgrade will lose it.",
			       boot->settings);
		advise("On SPI or I2C pins, the overlay is vk16xx-spi or vk16xx-i2c.");
		advise_modprobe(boot);
	}
}

void advise_on_boot_files(void)
{
	const struct boot *boot = boot_of_machine();

	if (boot_is_pi(boot)) {
		advise_on_pi(boot);
		return;
	}

	advise("To write an overlay and get the steps to install it, type one of:");
	advise("  " PROGRAM " import vfd.conf");
	advise("  " PROGRAM " map --gpio --chip CHIP, with the pins that its --help names");
	if (boot->method == BOOT_UNKNOWN) {
		advise("How this machine boots is not known. If it is a Raspberry Pi, mount its");
		advise("boot partition, and add such a line to config.txt:");
		advise("  dtoverlay=vk16xx,chip=vk1628,stb=22,clk=27,dio=17,digits=4");
	} else {
		advise("If you have one, it belongs in %s, and %s", boot->overlays,
		       boot->method == BOOT_ARMBIAN_ENV ? "user_overlays=" : "fdtoverlays");
		advise("in %s must name it. See armbian.md in the manual.", boot->settings);
	}
	advise_modprobe(boot);
}

void check_boot_files(void)
{
	const struct boot *boot = boot_of_machine();

	if (boot->method != BOOT_DEBIAN_PI || !overlay_named_in(DEBIAN_CONFIG) ||
	    overlay_named_in(boot->settings))
		return;

	problem("the next kernel upgrade will drop the overlay's line from " DEBIAN_CONFIG);
	advise("Put the same line in %s.", boot->settings);
}
