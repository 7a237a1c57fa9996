// SPDX-License-Identifier: GPL-2.0-only
/* The doctor command: runs the checks in doctor/, and exits with their result. */

#include "command.h"
#include "doctor/doctor.h"

static void check_system(const char *wanted)
{
	struct device devices[DEVICES_MAX];
	unsigned int i, count = 1;

	if (wanted) {
		device_choose(&devices[0], wanted);
	} else {
		count = devices_list(devices);
		check_nodes(check_module(), count);
	}

	for (i = 0; i < count; i++)
		check_device(&devices[i]);
}

static enum status run_doctor(const struct arguments *args)
{
	if (args->value[OPT_GPIO])
		check_gpio(args);
	else
		check_system(args->value[OPT_DEVICE]);

	if (problems_found()) {
		printf("\n%u problem%s found.\n", problems_found(),
		       problems_found() > 1 ? "s" : "");
		return STATUS_DIAGNOSED;
	}

	puts("\nNo problem found. No chip can tell whether its LEDs light, or how they are wired:\n"
	     "run '" PROGRAM " test' and look, and '" PROGRAM " map' if the digits are garbled.");
	return STATUS_OK;
}

const struct command doctor_command = {
	.name = "doctor",
	.summary = "say why nothing shows, and what to type next",
	.help = "Check the module, the overlay, the bus, other drivers, the lines, permissions,\n"
		"the brightness and the chip's answer. With --gpio, check only the lines and the\n"
		"chip, which drives the lines and leaves them as GPIO. doctor changes no file\n"
		"and nothing on the panel.\n\n"
		"  " PROGRAM " doctor\n"
		"  " PROGRAM " doctor --gpio --chip tm1638 --stb 22 --clk 27 --dio 17\n",
	.options = DISPLAY_OPTIONS,
	.run = run_doctor,
};
