// SPDX-License-Identifier: GPL-2.0-only
/* The table of options with their help, and the parsing and checking of the command line. */

#include <getopt.h>
#include <stdlib.h>

#include "options.h"
#include "report.h"

static const struct {
	const char *name;
	char letter;
	const char *value;
	const char *help;
} options[OPTIONS] = {
	[OPT_HELP] = { "help", 'h', NULL, "show help, for a command if one is named" },
	[OPT_VERSION] = { "version", 'V', NULL, "show the version" },
	[OPT_DEVICE] = { "device", 'd', "NAME", "which display, if there are several" },
	[OPT_JSON] = { "json", 'j', NULL, "print JSON" },
	[OPT_FILE] = { "file", 'f', "FILE", "show the lines of a file" },
	[OPT_INTERVAL] = { "interval", 'i', "MS", "how long each line or step stays" },
	[OPT_SCROLL] = { "scroll", 's', "MS", "time between scroll steps; 0 for none" },
	[OPT_BRIGHTNESS] = { "brightness", 'b', "N", "set the brightness too: 0 to 8" },
	[OPT_ALIGN] = { "align", 0, "SIDE", "left or right, for text that fits" },
	[OPT_ONCE] = { "once", 0, NULL, "scroll to the end once, stop there and exit" },
	[OPT_BLINK] = { "blink", 0, "DIGITS", "digits to blink while running: all, or e.g. 0-1,3" },
	[OPT_FOR] = { "for", 0, "SECONDS", "show for this long, then restore the old contents" },
	[OPT_UNIT] = { "unit", 0, "TEXT", "show this after the number" },
	[OPT_DECIMALS] = { "decimals", 0, "N", "show at most N decimals" },
	[OPT_ZEROS] = { "zeros", 0, NULL, "fill the digits on the left with zeros" },
	[OPT_LEVEL] = { "level", 0, "N", "light the first N numbered indicators, as a bar" },
	[OPT_AUTO] = { "auto", 0, NULL, "set LED triggers for the network, USB and card icons" },
	[OPT_COUNT] = { "count", 'n', "N", "stop after N new presses" },
	[OPT_LONG] = { "long", 0, "MS", "print each press as short, or as long if held for MS" },
	[OPT_REPEAT] = { "repeat", 0, NULL, "print the repeats of a held key too" },
	[OPT_WATCH] = { "watch", 'w', NULL, "keep drawing as the panel changes" },
	[OPT_12_HOUR] = { "12-hour", 0, NULL, "show 1 to 12, not 00 to 23" },
	[OPT_24_HOUR] = { "24-hour", 0, NULL, "show 00 to 23, which is the default" },
	[OPT_FORMAT] = { "format", 0, "FORMAT", "what to show, as for date(1), such as %k:%M" },
	[OPT_STEADY] = { "steady", 0, NULL, "do not blink the colon" },
	[OPT_HOLD] = { "hold", 0, "SECONDS", "how long other programs' text stays (default 5)" },
	[OPT_BANKS] = { "banks", 0, "LIST", "labels of GPIO banks, such as 0=gpio,1=gpio_ao" },
	[OPT_FORCE] = { "force", 0, NULL, "overwrite the file without asking" },
	[OPT_GPIO] = { "gpio", 'g', NULL, "drive the pins through libgpiod, with no module" },
	[OPT_CHIP] = { "chip", 0, "NAME", "the chip (default vk1628)" },
	[OPT_BOARD] = { "board", 0, "NAME", "a ready-made board, such as led-and-key" },
	[OPT_STB] = { "stb", 0, "LINE", "BCM number or line offset of STB (default 22)" },
	[OPT_CLK] = { "clk", 0, "LINE", "BCM number or line offset of CLK (default 27)" },
	[OPT_DIO] = { "dio", 0, "LINE", "BCM number or line offset of DIO or DIN (default 17)" },
	[OPT_DOUT] = { "dout", 0, "LINE", "BCM number or line offset of DOUT (4-wire VK1629)" },
	[OPT_GPIOCHIP] = { "gpiochip", 0, "NAME", "the GPIO controller (default: a Pi's header)" },
	[OPT_LAYOUT] = { "layout", 0, "NAME",
			 "common-cathode, common-anode, 14-segment, matrix[-rows]" },
	[OPT_DIGITS] = { "digits", 0, "N", "number of digits (default: all the chip can drive)" },
	[OPT_COLUMNS] = { "columns", 0, "N", "width of a matrix (default: the chip's maximum)" },
	[OPT_ROWS] = { "rows", 0, "N", "height of a matrix (default: the chip's maximum)" },
	[OPT_GRIDS] = { "grids", 0, "N", "grids of the display mode (default: the fewest)" },
	[OPT_CLOCK_HZ] = { "clock-hz", 0, "HZ", "clock limit (default 1000000; 2 wires: 80000)" },
	[OPT_TAKE_PINS] = { "take-pins", 0, NULL, "take pins that I2C, SPI or a UART is using" },
};

/*
 * These abbreviations were unambiguous until more options were added. They are listed so that
 * scripts which use them keep working.
 */
static const struct {
	const char *name;
	enum option_id id;
} abbreviations[] = {
	{ "a", OPT_ALIGN }, { "co", OPT_COUNT }, { "de", OPT_DEVICE }, { "fo", OPT_FORCE },
	{ "h", OPT_HELP }, { "st", OPT_STB },
};

/* getopt_long() returns an option's letter, or FIRST_ID plus its enum option_id. */
#define FIRST_ID	0x100
#define SECONDS_MAX	86400

/* Words such as -12.5 and ---- are text to show, not options. */
static bool is_option(const char *word)
{
	if (word[0] != '-')
		return false;

	if (word[1] != '-')
		return isalpha((unsigned char)word[1]);

	return isalpha((unsigned char)word[2]) || !strcmp(word + 2, options[OPT_12_HOUR].name) ||
	       !strcmp(word + 2, options[OPT_24_HOUR].name);
}

static void describe_for_getopt(struct option *names, char *letters)
{
	size_t i;
	int id;

	/* The colon silences getopt, whose messages would print the user's bytes unescaped. */
	letters = stpcpy(letters, "+:");
	for (id = 0; id < OPTIONS; id++) {
		names[id].name = options[id].name;
		names[id].has_arg = options[id].value ? required_argument : no_argument;
		names[id].val = FIRST_ID + id;
		if (options[id].letter)
			*letters++ = options[id].letter;
		if (options[id].letter && options[id].value)
			*letters++ = ':';
	}

	for (i = 0; i < ARRAY_SIZE(abbreviations); i++) {
		names[OPTIONS + i] = names[abbreviations[i].id];
		names[OPTIONS + i].name = abbreviations[i].name;
	}
}

static bool is_short_for_several(const char *word)
{
	int id, count = 0;

	for (id = 0; id < OPTIONS && word[1] == '-'; id++)
		count += !strncmp(options[id].name, word + 2, strcspn(word + 2, "="));

	return count > 1;
}

static enum option_id id_of(const struct arguments *args, int found, const char *word)
{
	const char *command = args->num_words ? args->words[0] : "";
	const char *before = "", *after = "";
	int id;

	for (id = 0; id < OPTIONS; id++)
		if (found == FIRST_ID + id || found == options[id].letter)
			return id;

	if (found == ':')
		after = " needs a value";
	else if (optopt >= FIRST_ID)
		after = " takes no value";
	else if (is_short_for_several(word))
		after = " is short for several options";
	else
		before = "unknown option ";

	die(STATUS_USAGE, "%s%s%s'%s'%s; try '" PROGRAM " %s%s--help'%s", command,
	    *command ? ": " : "", before, word, after, command, *command ? " " : "",
	    !*command || !strcmp(command, "text") ?
	    "; text that looks like an option goes after --" : "");
}

void parse_arguments(struct arguments *args, int argc, char **argv)
{
	struct option names[OPTIONS + ARRAY_SIZE(abbreviations) + 1] = { };
	char letters[2 * OPTIONS] = "";
	bool ended = false;

	/* The operands are collected in place, in the part of argv that has already been parsed. */
	*args = (struct arguments){ .words = argv + 1 };
	describe_for_getopt(names, letters);

	while (optind < argc) {
		if (!ended && !strcmp(argv[optind], "--")) {
			ended = true;
			optind++;
		} else if (ended || !is_option(argv[optind])) {
			args->words[args->num_words++] = argv[optind++];
		} else {
			const char *word = argv[optind];
			enum option_id id;

			id = id_of(args, getopt_long(argc, argv, letters, names, NULL), word);
			args->value[id] = options[id].value ? optarg : "";
			if (options[id].value)
				args->last_with_value = id;
		}
	}
}

void check_options(const struct arguments *args, const char *command, u64 accepted)
{
	int id;

	for (id = 0; id < OPTIONS; id++) {
		if (!args->value[id])
			continue;
		if (!(accepted & BIT_ULL(id)))
			die(STATUS_USAGE, "%s has no option --%s; try '" PROGRAM " %s --help'",
			    command, options[id].name, command);
		if (id > OPT_GPIO && !args->value[OPT_GPIO])
			die(STATUS_USAGE, "--%s goes with --gpio; the driver knows its own wiring",
			    options[id].name);
	}

	if (args->value[OPT_GPIO] && args->value[OPT_DEVICE])
		die(STATUS_USAGE, "--device needs the driver and --gpio bypasses it; use one");
}

void join_words(const struct arguments *args, char text[MESSAGE_MAX + 1])
{
	size_t used = 0;
	int i;

	for (i = 0; i < args->num_words; i++) {
		used += snprintf(text + used, MESSAGE_MAX + 1 - used, "%s%s", i ? " " : "",
				 args->words[i]);
		if (used > MESSAGE_MAX)
			die(STATUS_BAD_INPUT, "the text is longer than %u bytes", MESSAGE_MAX);
	}
}

bool parse_number(const char *text, u32 least, u32 most, u32 *number)
{
	unsigned long long value;
	char *end;

	if (!isdigit((unsigned char)*text))
		return false;

	value = strtoull(text, &end, 10);
	if (*end || value < least || value > most)
		return false;

	*number = value;
	return true;
}

bool parse_digit_list(const char *text, unsigned int count, u32 *digits)
{
	char copy[128], *last, *first, *rest = *text ? copy : NULL;
	u32 from, to;

	*digits = strcmp(text, "all") ? 0 : BIT(count) - 1;
	if (*digits)
		return true;
	if (!count || snprintf(copy, sizeof(copy), "%s", text) >= (int)sizeof(copy))
		return false;

	while ((last = strsep(&rest, ","))) {
		first = strsep(&last, "-");
		if (!parse_number(first, 0, count - 1, &from) ||
		    !parse_number(last ?: first, from, count - 1, &to))
			return false;
		*digits |= BIT(to + 1) - BIT(from);
	}

	return true;
}

/* Describes what the option's value should look like. Returns NULL if @value could be valid. */
static const char *expected_form(enum option_id id, const char *value)
{
	const char *form = options[id].value;
	bool is_number = *value && !value[strspn(value, "0123456789")];
	bool is_list = !value[strspn(value, "0123456789,-")];

	if (!strcmp(form, "DIGITS") && !is_list && strcmp(value, "all"))
		return "a list of digits, such as 0-1,3 or all";
	if (!strcmp(form, "SIDE") && strcasecmp(value, "left") && strcasecmp(value, "right"))
		return "left or right";
	if (!strcmp(form, "LINE") && !is_list)
		return "the number of a line";
	if (!is_number && (!strcmp(form, "N") || !strcmp(form, "MS") || !strcmp(form, "HZ")))
		return "a whole number";

	return NULL;
}

void die_for_missing_word(const struct arguments *args, const char *need)
{
	enum option_id id;
	const char *form;

	for (id = 0; id < OPTIONS; id++) {
		if (!args->value[id] || !options[id].value)
			continue;

		form = expected_form(id, args->value[id]);
		if (form)
			die(STATUS_USAGE, "--%s needs a value, and '%s' is not %s",
			    options[id].name, args->value[id], form);
	}

	id = args->last_with_value;
	if (options[id].value)
		die(STATUS_USAGE, "'%s' is taken as the value of --%s, and %s", args->value[id],
		    options[id].name, need);

	die(STATUS_USAGE, "%s", need);
}

void check_word_count(const struct arguments *args, const char *command, int most)
{
	int i;

	if (args->num_words <= most)
		return;

	/*
	 * is_option() lets some words with a leading dash pass as operands, as they could be
	 * text. With too many operands, such a word is probably a mistyped option.
	 */
	for (i = 0; i < args->num_words; i++)
		if (args->words[i][0] == '-' && args->words[i][strspn(args->words[i], "-")] &&
		    (!most || args->words[i][1] == '-'))
			die(STATUS_USAGE, "%s: unknown option '%s'; try '" PROGRAM " %s --help'",
			    command, args->words[i], command);

	die(STATUS_USAGE, "unexpected argument '%s'; try '" PROGRAM " %s --help'",
	    args->words[most], command);
}

u32 option_number(const struct arguments *args, enum option_id id, u32 least, u32 most,
		  u32 fallback)
{
	if (args->value[id] && !parse_number(args->value[id], least, most, &fallback))
		die(STATUS_USAGE, "--%s %s: use a whole number from %u to %u", options[id].name,
		    args->value[id], least, most);

	return fallback;
}

u32 option_seconds(const struct arguments *args, enum option_id id, u32 least_ms, u32 fallback_ms)
{
	const char *text = args->value[id];
	char *end;
	double ms;

	if (!text)
		return fallback_ms;

	ms = strtod(text, &end) * 1000;
	if (text[strspn(text, "0123456789.")] || end == text || *end || ms < least_ms ||
	    ms > SECONDS_MAX * 1000)
		die(STATUS_USAGE, "--%s %s: use seconds from %g to %u, such as 5 or 0.5",
		    options[id].name, text, least_ms / 1000.0, SECONDS_MAX);

	return ms + 0.5;
}

void print_options(u64 set)
{
	char name[32];
	int id;

	for (id = 0; id < OPTIONS; id++) {
		if (!(set & BIT_ULL(id)))
			continue;

		snprintf(name, sizeof(name), "--%s %s", options[id].name, options[id].value ?: "");
		if (options[id].letter)
			printf("  -%c, %-17s %s\n", options[id].letter, name, options[id].help);
		else
			printf("      %-17s %s\n", name, options[id].help);
	}
}
