// SPDX-License-Identifier: GPL-2.0-only
/* The text command: shows its arguments, or the lines of a file or a pipe. */

#include <unistd.h>

#include "base/wait.h"
#include "command.h"
#include "line/line.h"
#include "text/read-lines.h"
#include "text/showable.h"
#include "text/to-ram.h"

#define FILE_INTERVAL_MS	1000

/* Leaves the text up for at least @least ms. With @whole, also until it has scrolled past. */
static bool keep_showing(struct line *line, s64 least, bool whole)
{
	s64 until = now_ms() + least;

	return (!whole || line_await_scroll(line)) && wait_ms(max(until - now_ms(), 0));
}

/*
 * Drops trailing blanks if the text fits without them. They are invisible in an editor, and must
 * not be what makes a line scroll.
 */
static void drop_stray_blanks(const struct line *line, char *text)
{
	size_t length = strlen(text);
	char cut;

	while (length && strchr(" \t", text[length - 1]))
		length--;

	cut = text[length];
	text[length] = '\0';
	if (scroll_steps(&line->view, &line->style, text))
		text[length] = cut;
}

static void show_lines(struct line *line, struct reader *reader, u32 interval, bool is_file)
{
	bool paced = interval || line->once;
	unsigned int empty_lines = 0;
	char *text;

	while ((text = reader_next(reader))) {
		drop_stray_blanks(line, text);
		/*
		 * Hold empty lines back until more text follows, so that those at the end of a
		 * file do not clear the panel.
		 */
		if (is_file && !*text && *line->message) {
			empty_lines++;
			continue;
		}

		if (empty_lines) {
			line_show(line, "");
			if (!wait_ms((s64)interval * empty_lines))
				return;
			empty_lines = 0;
		}

		warn_of_unshowable(text);
		line_show(line, text);
		if (!keep_showing(line, interval, paced))
			return;
	}

	if (!paced && !line->notice_ms && !line_scrolls_alone(line))
		line_await_scroll(line);
}

static void choose_style(struct line *line, const struct arguments *args)
{
	const char *align = args->value[OPT_ALIGN], *blink = args->value[OPT_BLINK];
	unsigned int digits = line->view.num_digits;

	if (align) {
		line->style.align = strcasecmp(align, "right") ? VK16XX_LEFT : VK16XX_RIGHT;
		if (strcasecmp(align, vk16xx_align_names[line->style.align]))
			die(STATUS_USAGE, "--align %s: use left or right", align);
	}

	if (blink && !parse_digit_list(blink, digits, &line->blink))
		die(STATUS_USAGE, "--blink %s: use all, or list %s from 0 to %d, as in 0-1,3",
		    blink, line->view.is_matrix ? "columns" : "digits", (int)digits - 1);

	if (args->value[OPT_ONCE]) {
		if (!option_number(args, OPT_SCROLL, 0, SCROLL_MS_MAX, line->parts[0]->scroll_ms))
			die(STATUS_USAGE, "--once needs scrolling; give --scroll 300");
		line->once = true;
		line->style.scroll = VK16XX_ONCE;
	}
}

static struct line *open_line(const struct arguments *args)
{
	struct line *line = line_open(args);
	struct vk16xx_state state;
	unsigned int i;

	choose_style(line, args);
	line_apply_options(line, args);
	for (i = 0; i < line->num_parts; i++) {
		struct display *display = line->parts[i];

		if (isatty(STDERR_FILENO) && !args->value[OPT_BRIGHTNESS] &&
		    display->ops->get_state(display, &state) && !state.brightness)
			note("the brightness is 0; '" PROGRAM " brightness %u' turns the panel on",
			     display_default_brightness(display));
	}

	return line;
}

static void show_file(const struct arguments *args, const char *path)
{
	struct reader reader;
	struct line *line;
	bool is_file;
	u32 interval;

	reader_open_feed(&reader, path);
	is_file = reader.is_file;
	interval = option_number(args, OPT_INTERVAL, 0, INT_MAX, is_file ? FILE_INTERVAL_MS : 0);
	line = open_line(args);
	show_lines(line, &reader, interval, is_file);
	line_leave(line);
}

static void show_words(const struct arguments *args)
{
	u32 interval = option_number(args, OPT_INTERVAL, 0, INT_MAX, 0);
	char message[MESSAGE_MAX + 1];
	struct line *line;

	if (args->value[OPT_INTERVAL] && !args->value[OPT_BLINK])
		die(STATUS_USAGE,
		    "--interval is for - and --file, or with --blink; --scroll sets the speed");

	if (args->value[OPT_INTERVAL] && args->value[OPT_FOR])
		die(STATUS_USAGE, "--interval and --for both say how long TEXT stays; use one");

	join_words(args, message);
	drop_colour_codes(message);
	line = open_line(args);
	warn_of_unshowable(message);
	line_show(line, message);
	if (line->notice_ms)
		keep_showing(line, 0, line->once);
	else if (line->blink && !line->once && !args->value[OPT_INTERVAL])
		wait_ms(FOREVER);
	else
		keep_showing(line, interval, !line_scrolls_alone(line));
	line_leave(line);
}

static enum status run_text(const struct arguments *args)
{
	const char *path = args->value[OPT_FILE];

	if (!path && !args->num_words)
		die_for_missing_word(args,
				     "text needs one of TEXT, - or --file FILE; '' clears the digits");
	if (path && args->num_words)
		die(STATUS_USAGE, "text needs one of TEXT and --file FILE, but has both");

	if (path || (args->num_words == 1 && !strcmp(args->words[0], "-")))
		show_file(args, path ?: "-");
	else
		show_words(args);

	return STATUS_OK;
}

const struct command text_command = {
	.name = "text",
	.operands = " TEXT... | - | --file FILE",
	.summary = "show text, or the lines of a file or a pipe",
	.help = "Show text. It scrolls if it is too long. Lines from a pipe are shown as they\n"
		"come; those of a file stay a second each, or until they have scrolled past.\n"
		"--align, --once and --blink change no setting of the display. TEXT blinks until\n"
		"the program is stopped, or for --interval.\n\n"
		"  " PROGRAM " text -12.5°C\n"
		"  " PROGRAM " text --for 2.5 SAVE\n"
		"  " PROGRAM " text --scroll 200 'Hello, world.  '\n"
		"  " PROGRAM " text --blink 0-1 --interval 3000 12:30\n"
		"  " PROGRAM " text -d left,right --once 'Backup is done'\n"
		"  sensor | " PROGRAM " text -\n"
		"  " PROGRAM " text ''\n",
	.options = DISPLAY_OPTIONS | BIT_ULL(OPT_FILE) | BIT_ULL(OPT_INTERVAL) |
		   BIT_ULL(OPT_SCROLL) | BIT_ULL(OPT_BRIGHTNESS) | BIT_ULL(OPT_ALIGN) |
		   BIT_ULL(OPT_ONCE) | BIT_ULL(OPT_BLINK) | BIT_ULL(OPT_FOR),
	.max_words = INT_MAX,
	.run = run_text,
};
