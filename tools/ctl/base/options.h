/* SPDX-License-Identifier: GPL-2.0-only */
/* The options of all commands, and the parsing of the command line. */
#ifndef CTL_OPTIONS_H
#define CTL_OPTIONS_H

#include <kernel-shim.h>

#include "files.h"

enum option_id {
	OPT_HELP,
	OPT_VERSION,
	OPT_DEVICE,
	OPT_JSON,
	OPT_FILE,
	OPT_INTERVAL,
	OPT_SCROLL,
	OPT_BRIGHTNESS,
	OPT_ALIGN,
	OPT_ONCE,
	OPT_BLINK,
	OPT_FOR,
	OPT_UNIT,
	OPT_DECIMALS,
	OPT_ZEROS,
	OPT_LEVEL,
	OPT_AUTO,
	OPT_COUNT,
	OPT_LONG,
	OPT_REPEAT,
	OPT_WATCH,
	OPT_12_HOUR,
	OPT_24_HOUR,
	OPT_FORMAT,
	OPT_STEADY,
	OPT_HOLD,
	OPT_BANKS,
	OPT_FORCE,
	/* The rest go with --gpio. */
	OPT_GPIO,
	OPT_CHIP,
	OPT_BOARD,
	OPT_STB,
	OPT_CLK,
	OPT_DIO,
	OPT_DOUT,
	OPT_GPIOCHIP,
	OPT_LAYOUT,
	OPT_DIGITS,
	OPT_COLUMNS,
	OPT_ROWS,
	OPT_GRIDS,
	OPT_CLOCK_HZ,
	OPT_TAKE_PINS,
	OPTIONS
};

#define GPIO_OPTIONS	(BIT_ULL(OPTIONS) - BIT_ULL(OPT_GPIO))
#define DISPLAY_OPTIONS	(BIT_ULL(OPT_DEVICE) | GPIO_OPTIONS)

/* value[id] is NULL if the option was not given, and "" if it was given but takes no value. */
struct arguments {
	const char *value[OPTIONS];
	enum option_id last_with_value;
	char **words;
	int num_words;
};

/* These print a message and exit on a usage error. */
void parse_arguments(struct arguments *args, int argc, char **argv);
void check_options(const struct arguments *args, const char *command, u64 accepted);
void check_word_count(const struct arguments *args, const char *command, int most);
/* Exits with the message @need, or blames an option that took the missing operand as its value. */
_Noreturn void die_for_missing_word(const struct arguments *args, const char *need);
u32 option_number(const struct arguments *args, enum option_id id, u32 least, u32 most,
		  u32 fallback);
/* Reads an option given in seconds, such as 5 or 0.25, and returns milliseconds. */
u32 option_seconds(const struct arguments *args, enum option_id id, u32 least_ms, u32 fallback_ms);
void join_words(const struct arguments *args, char text[MESSAGE_MAX + 1]);

bool parse_number(const char *text, u32 least, u32 most, u32 *number);
/*
 * Parses a list such as 0-1,3 or "all" into the bit mask @digits, for a panel of @count digits.
 * An empty list is valid.
 */
bool parse_digit_list(const char *text, unsigned int count, u32 *digits);
void print_options(u64 set);

#endif
