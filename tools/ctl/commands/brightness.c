// SPDX-License-Identifier: GPL-2.0-only
/* The brightness command: prints or sets the brightness level. */

#include "backend/display.h"
#include "command.h"

static int present_level(struct display *display)
{
	struct vk16xx_state state;

	if (!display->ops->get_state(display, &state))
		die(STATUS_UNSUPPORTED, "a chip cannot tell its brightness; give 0 to %u",
		    display->max_brightness);

	return state.brightness;
}

/*
 * The level for "on": the current one, or the default if the panel is off. Neither the chip nor
 * the driver remembers the level from before the panel was turned off.
 */
static unsigned int level_for_on(struct display *display)
{
	struct vk16xx_state state;

	if (display->ops->get_state(display, &state) && state.brightness)
		return state.brightness;

	return display_default_brightness(display);
}

static unsigned int level_for(struct display *display, const char *word)
{
	int level, most = display->max_brightness, sign = (*word == '+') - (*word == '-');
	u32 number;

	if (!strcasecmp(word, "on"))
		return level_for_on(display);
	if (!strcasecmp(word, "off"))
		return 0;
	if (!strcasecmp(word, "max"))
		return most;
	if (!parse_number(word + !!sign, 0, most, &number))
		die(STATUS_BAD_INPUT,
		    "'%s' is not a brightness; use 0 to %d, on, off, max, +N or -N",
		    word, most);
	if (!sign)
		return number;

	level = present_level(display) + sign * (int)number;
	return min(max(level, 0), most);
}

static enum status run_brightness(const struct arguments *args)
{
	struct display *display = display_open(args);

	if (args->num_words)
		display->ops->set_brightness(display, level_for(display, args->words[0]));
	else
		printf("%d\n", present_level(display));

	return STATUS_OK;
}

const struct command brightness_command = {
	.name = "brightness",
	.operands = " [0-8 | on | off | max | +N | -N]",
	.summary = "print or set the brightness",
	.help = "Print or set the brightness: 0 is off, and 1 to 8 go from dim to bright.\n"
		"An FD655 has only 1 to 3. If the panel is off, 'on' sets 4 (3 on an FD655).\n\n"
		"  " PROGRAM " brightness 2\n"
		"  " PROGRAM " brightness +1\n",
	.options = DISPLAY_OPTIONS,
	.max_words = 1,
	.run = run_brightness,
};
