// SPDX-License-Identifier: GPL-2.0-only
/* The segments command: prints or lights chosen segments, and plays frames from a pipe. */

#include "backend/display.h"
#include "base/wait.h"
#include "command.h"
#include "panel/segments.h"
#include "text/read-lines.h"

#define FILE_INTERVAL_MS	100
#define BAD_FRAME	"'%.100s' does not fit; give hex values for %s 0 to %x, as in '06 5b' or '2: 40'"

static const char *places(const struct display *display)
{
	return display->view.is_matrix ? "columns" : "digits";
}

static bool fits(const struct display *display, const char *values)
{
	struct vk16xx_update update;

	return !vk16xx_segments_parse(&display->view, values, strlen(values), &update);
}

static void print_segments(struct display *display)
{
	char text[VK16XX_SEGMENTS_TEXT_SIZE];
	struct vk16xx_state state;

	if (!display->ops->get_state(display, &state))
		die(STATUS_UNSUPPORTED, "a chip cannot be read back; give values to write");

	vk16xx_segments_format(&display->view, state.ram, text);
	puts(text);
}

static void show_words(struct display *display, const struct arguments *args)
{
	char text[MESSAGE_MAX + 1];

	join_words(args, text);
	if (!fits(display, text))
		die(STATUS_BAD_INPUT, BAD_FRAME, text, places(display),
		    display->view.num_digits - 1);

	display_apply_options(display, args);
	display->ops->set_segments(display, text);
}

static enum status play(struct display *display, const struct arguments *args)
{
	enum status status = STATUS_OK;
	struct reader reader;
	const char *text;
	u32 interval;
	s64 due;

	reader_open_feed(&reader, "-");
	interval = option_number(args, OPT_INTERVAL, 0, INT_MAX,
				 reader.is_file ? FILE_INTERVAL_MS : 0);
	display_apply_options(display, args);
	while ((text = reader_next(&reader))) {
		/* The interval includes the write, so that a slow bus does not slow the frames. */
		due = now_ms() + interval;
		if (fits(display, text)) {
			display->ops->set_segments(display, text);
			display_require_acknowledge(display);
		} else if (text[strspn(text, " \t")] && status == STATUS_OK) {
			note("line %u: " BAD_FRAME "; such lines are skipped", reader.line_number,
			     text, places(display), display->view.num_digits - 1);
			status = STATUS_BAD_INPUT;
		}
		if (!wait_ms(max(due - now_ms(), 0)))
			break;
	}

	return status;
}

static enum status run_segments(const struct arguments *args)
{
	bool piped = args->num_words == 1 && !strcmp(args->words[0], "-");
	enum status status = STATUS_OK;
	struct display *display;

	if (!piped && args->value[OPT_INTERVAL])
		die(STATUS_USAGE, "--interval is only for the standard input (-)");

	display = display_open(args);
	if (!display->view.num_digits)
		die(STATUS_UNSUPPORTED, "this panel has no digits; use the ram command");

	display_defer_report(display);
	if (piped)
		status = play(display, args);
	else if (args->num_words)
		show_words(display, args);
	else
		display_apply_options(display, args);
	display_require_acknowledge(display);

	if (!args->num_words)
		print_segments(display);

	return status;
}

const struct command segments_command = {
	.name = "segments",
	.operands = " [[DIGIT:] VALUE... | -]",
	.summary = "print or light chosen segments, or play frames",
	.help = "Print what is lit, or light segments: a hex value for each digit from the left,\n"
		"with a to g from bit 0, then the point and the colon. On a dot matrix a value is\n"
		"a column. With -, each line of the standard input is a frame.\n\n"
		"  " PROGRAM " segments 06 5b 4f 66\n"
		"  " PROGRAM " segments 2: 40\n"
		"  printf '%s\\n' 01 02 04 08 10 20 | " PROGRAM " segments --interval 100 -\n",
	.options = DISPLAY_OPTIONS | BIT_ULL(OPT_INTERVAL) | BIT_ULL(OPT_BRIGHTNESS),
	.max_words = INT_MAX,
	.run = run_segments,
};
