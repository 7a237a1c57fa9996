// SPDX-License-Identifier: GPL-2.0-only
/* The number command: shows numbers right-aligned, and rounded to fit. */

#include "base/wait.h"
#include "command.h"
#include "line/line.h"
#include "text/fit-number.h"
#include "text/read-lines.h"
#include "text/showable.h"

/* Messages quote only the start of a bad value. */
#define QUOTED	"'%.40s'"

static struct line *open_line(const struct arguments *args, const struct number_format *format)
{
	struct line *line = line_open(args);

	if (!room_for_number(&line->view, ""))
		die(STATUS_UNSUPPORTED, "the matrix is too narrow for a figure");
	if (strlen(format->unit) > UNIT_MAX || !room_for_number(&line->view, format->unit))
		die(STATUS_USAGE, "--unit " QUOTED " leaves no room for a number", format->unit);
	warn_of_unshowable(format->unit);

	/*
	 * A matrix may have columns left over after the last whole character. Align right, so
	 * that the spare columns are on the left.
	 */
	if (line->view.is_matrix)
		line->style.align = VK16XX_RIGHT;
	line_apply_options(line, args);
	return line;
}

/* Shows the number and returns NULL, or shows dashes and returns the reason. */
static const char *show_number(struct line *line, const struct number_format *format,
			       const char *text)
{
	char message[FITTED_SIZE];
	struct decimal number;
	const char *fault = decimal_parse(&number, text);

	if (!fault && !fit_number(&line->view, format, &number, message))
		fault = "does not fit the panel";
	if (fault)
		fill_with_dashes(&line->view, message);

	line_show(line, message);
	return fault;
}

static void show_lines(struct line *line, const struct number_format *format, u32 interval)
{
	const char *text, *fault, *last_fault = NULL;
	struct reader reader;

	reader_open_feed(&reader, "-");
	reader.cuts_long_lines = true;
	while ((text = reader_next(&reader))) {
		/*
		 * Skip blank lines only in a file. In a pipe, a blank line is a failed reading,
		 * and the previous number must not stay up in its place.
		 */
		if (reader.is_file && !text[strspn(text, " \t")])
			continue;

		/*
		 * Report a fault only when it changes, or a sensor that stays out of range would
		 * fill the log.
		 */
		fault = show_number(line, format, text);
		if (fault && fault != last_fault)
			note("line %u: " QUOTED " %s", reader.line_number, text, fault);
		last_fault = fault;
		if (!wait_ms(interval))
			return;
	}

	/* If the input was empty, its producer probably failed. Do not leave an old number up. */
	if (!*line->message && !stop_signal()) {
		show_number(line, format, "");
		note("the standard input has no number");
	}
}

static enum status run_number(const struct arguments *args)
{
	u32 interval = option_number(args, OPT_INTERVAL, 0, INT_MAX, 0);
	const struct number_format format = {
		.unit = args->value[OPT_UNIT] ?: "",
		.decimals = option_number(args, OPT_DECIMALS, 0, INT_MAX, INT_MAX),
		.zeros = args->value[OPT_ZEROS],
	};
	struct decimal number;
	const char *fault;
	struct line *line;
	char *value;
	bool piped;

	if (!args->num_words)
		die_for_missing_word(args, "number needs a VALUE, or - for the standard input");

	value = args->words[0];
	piped = !strcmp(value, "-");
	if (!piped && args->value[OPT_INTERVAL])
		die(STATUS_USAGE, "--interval is only for the standard input (-)");

	drop_colour_codes(value);
	fault = piped ? NULL : decimal_parse(&number, value);
	if (fault)
		die(STATUS_BAD_INPUT, QUOTED " %s", value, fault);

	line = open_line(args, &format);
	if (piped)
		show_lines(line, &format, interval);
	else
		fault = show_number(line, &format, value);
	if (fault)
		note(QUOTED " %s", value, fault);
	line_leave(line);

	return STATUS_OK;
}

const struct command number_command = {
	.name = "number",
	.operands = " VALUE | -",
	.summary = "show a number, rounded to fit",
	.help = "Show a number at the right, or one for each line of the standard input. It never\n"
		"scrolls: decimals are rounded off until it fits, or else every digit is a dash.\n\n"
		"  " PROGRAM " number 37.096\n"
		"  " PROGRAM " number --zeros 42\n"
		"  sensor | " PROGRAM " number --decimals 1 --unit °C -\n",
	.options = DISPLAY_OPTIONS | BIT_ULL(OPT_UNIT) | BIT_ULL(OPT_DECIMALS) |
		   BIT_ULL(OPT_ZEROS) | BIT_ULL(OPT_INTERVAL) | BIT_ULL(OPT_BRIGHTNESS) |
		   BIT_ULL(OPT_FOR),
	.max_words = 1,
	.run = run_number,
};
