// SPDX-License-Identifier: GPL-2.0-only
/* The led command: lists and sets the indicators. */

#include "command.h"
#include "led-auto.h"

enum change { KEEP, TURN_OFF, TURN_ON };

static struct indicator indicators[INDICATORS_MAX];
static unsigned int count;

static void print_indicators(void)
{
	const struct indicator *led;
	char trigger[NAME_MAX + 1];

	for (led = indicators; led < indicators + count; led++) {
		if (led->folder)
			printf("%-19s %-3s %s\n", led->name,
			       file_number("%s/brightness", led->folder) ? "on" : "off",
			       indicator_trigger(led, trigger));
		else
			puts(led->name);
	}
}

/*
 * Finds an indicator by its short name or its sysfs name. The colour may be left out if the
 * rest is unambiguous.
 */
static unsigned int find_indicator(const char *name)
{
	unsigned int i, found = 0, matches = 0;

	for (i = 0; i < count; i++) {
		const struct indicator *led = &indicators[i];

		if (!strcmp(name, led->name) ||
		    (led->folder && !strcmp(name, last_part(led->folder))))
			return i;
		if (!strcmp(name, indicator_function(led))) {
			found = i;
			matches++;
		}
	}

	if (!matches)
		die(STATUS_NOT_FOUND, "no indicator is called '%s'; '" PROGRAM " led' lists them",
		    name);
	if (matches > 1)
		die(STATUS_USAGE, "%u indicators are called '%s'; give the colour too, as in %s",
		    matches, name, indicators[found].name);

	return found;
}

/*
 * The N of indicator-N. Returns 0 for any other name, such as a battery's frame, which is not
 * part of the bar.
 */
static u32 bar_number(const struct indicator *led)
{
	const char *function = indicator_function(led);
	u32 number = 0;

	if (!strncmp(function, "indicator-", strlen("indicator-")))
		parse_number(function + strlen("indicator-"), 1, INDICATORS_MAX, &number);
	return number;
}

/*
 * Decides which LEDs --level lights. Their numbers may have gaps, and the two colours of one
 * LED share a number.
 */
static void plan_level(const struct arguments *args, enum change *changes)
{
	unsigned int i, number, level, bars = 0, place[INDICATORS_MAX + 1] = { };

	for (i = 0; i < count; i++)
		place[bar_number(&indicators[i])] = 1;
	for (number = 1; number <= INDICATORS_MAX; number++)
		if (place[number])
			place[number] = ++bars;
	if (!bars)
		die(STATUS_UNSUPPORTED, "no bar: no indicator has a name like indicator-1");

	level = option_number(args, OPT_LEVEL, 0, bars, 0);
	for (i = 0; i < count; i++) {
		number = bar_number(&indicators[i]);
		if (number)
			changes[i] = place[number] <= level ? TURN_ON : TURN_OFF;
	}
}

static void apply(const struct arguments *args, const enum change *changes)
{
	struct display *display = display_open(args);
	u8 ram[VK16XX_RAM_MAX] = { };
	unsigned int i;

	for (i = 0; i < count; i++) {
		const struct indicator *led = &indicators[i];

		if (changes[i] == TURN_ON && !led->folder)
			ram[led->bit / 8] |= BIT(led->bit % 8);
		if (changes[i] == KEEP || !led->folder)
			continue;

		/* Remove any trigger first, or it would go on changing the LED. */
		if (indicator_offers(led, "none"))
			indicator_put(led, "trigger", "none");
		indicator_put(led, "brightness", changes[i] == TURN_ON ? "1" : "0");
	}

	if (!display->device)
		display_light(display, ram);
	else if (display->layout.chip->wire->acknowledges)
		display_require_answer(display);
}

static void set_trigger(const struct indicator *led, const char *trigger)
{
	if (!led->folder)
		die(STATUS_UNSUPPORTED, "'%s': triggers need the driver; with --gpio use on or off",
		    trigger);
	if (!indicator_offers(led, trigger))
		die(STATUS_BAD_INPUT,
		    "'%s' is not on, off or a trigger in %s/trigger; most triggers need 'sudo modprobe ledtrig-NAME'",
		    trigger, led->folder);

	indicator_put(led, "trigger", trigger);
}

static enum status run_led(const struct arguments *args)
{
	enum change changes[INDICATORS_MAX] = { };

	if (!!args->num_words + !!args->value[OPT_LEVEL] + !!args->value[OPT_AUTO] > 1)
		die(STATUS_USAGE, "led takes only one of a name, --level and --auto");
	if (args->num_words == 1)
		die(STATUS_USAGE, "led: give on, off or a trigger after '%s'", args->words[0]);
	if (args->value[OPT_AUTO] && args->value[OPT_GPIO])
		die(STATUS_UNSUPPORTED, "--auto sets triggers, which need the driver; drop --gpio");

	count = indicators_list(args, indicators);
	if (args->value[OPT_AUTO])
		return connect_icons(indicators, count);
	if (!count)
		die(STATUS_UNSUPPORTED, "this display has no indicators; they come from %s",
		    args->value[OPT_GPIO] ? "a --board that has some" :
		    "board=, or from 'leds' in its node");

	if (args->value[OPT_LEVEL]) {
		plan_level(args, changes);
		apply(args, changes);
	} else if (!args->num_words) {
		print_indicators();
	} else if (!strcasecmp(args->words[1], "on") || !strcasecmp(args->words[1], "off")) {
		changes[find_indicator(args->words[0])] =
			strcasecmp(args->words[1], "on") ? TURN_OFF : TURN_ON;
		apply(args, changes);
	} else {
		set_trigger(&indicators[find_indicator(args->words[0])], args->words[1]);
	}

	return STATUS_OK;
}

const struct command led_command = {
	.name = "led",
	.operands = " [NAME on | NAME off | NAME TRIGGER]",
	.summary = "list or set the indicators: single LEDs, icons and bars",
	.help = "List the indicators with their state and trigger, or set one. With --gpio there\n"
		"are no triggers, and all other LEDs and digits are cleared.\n\n"
		"  " PROGRAM " led\n"
		"  " PROGRAM " led usb on\n"
		"  " PROGRAM " led indicator-1 heartbeat\n"
		"  " PROGRAM " led --level 4\n"
		"  " PROGRAM " led --auto\n",
	.options = DISPLAY_OPTIONS | BIT_ULL(OPT_LEVEL) | BIT_ULL(OPT_AUTO),
	.max_words = 2,
	.run = run_led,
};
