// SPDX-License-Identifier: GPL-2.0-only
/* The clock command: shows the time until it is stopped. */

#include <time.h>

#include "base/wait.h"
#include "command.h"
#include "line/background.h"
#include "line/cells.h"

#define BLINK_MS	500
#define DEFAULT_HOLD_MS	5000
/* While another program has the display, the clock checks this often whether it may draw again. */
#define RETURN_POLL_MS	100
#define FORMATTED_SIZE	(2 * SPELLING_SIZE)
/*
 * The width on a dot matrix: 4 numerals of 3 columns each, 1 blank column within the hours and 1
 * within the minutes, and 2 columns between hours and minutes.
 */
#define CLOCK_COLUMNS	16

static bool has_led(const struct vk16xx_layout *layout, unsigned int digit, unsigned int led)
{
	return layout->wiring.digit[digit][led] != VK16XX_NO_BIT;
}

/*
 * The digit where the hours begin. They take the 2 digits before the panel's first colon that has
 * room for the time around it. With no such colon, the time is centred.
 */
static unsigned int first_digit(const struct vk16xx_layout *layout)
{
	unsigned int digit, digits = layout->num_digits;

	for (digit = 0; digit + 4 <= digits; digit++)
		if (has_led(layout, digit + 1, VK16XX_DIGIT_COLON))
			return digit;

	return (digits - (digits >= 6 ? 6 : 4)) / 2;
}

/* The separator after a digit: a colon, a point, or nothing if the digit has neither LED */
static const char *mark_after(const struct vk16xx_layout *layout, unsigned int digit)
{
	if (has_led(layout, digit, VK16XX_DIGIT_COLON))
		return ":";

	return has_led(layout, digit, VK16XX_DIGIT_POINT) ? "." : "";
}

static int hour_of(const struct tm *time, bool twelve)
{
	return twelve ? (time->tm_hour + 11) % 12 + 1 : time->tm_hour;
}

static void show_time(struct line *line, const struct tm *time, bool twelve, bool marks)
{
	const struct vk16xx_layout *layout = &line->view;
	unsigned int first = first_digit(layout);
	char text[64];
	int used;

	used = sprintf(text, twelve ? "%*s%2d%s%02d" : "%*s%02d%s%02d", first, "",
		       hour_of(time, twelve), marks ? mark_after(layout, first + 1) : "",
		       time->tm_min);
	if (first + 6 <= layout->num_digits)
		sprintf(text + used, "%s%02d", marks ? mark_after(layout, first + 3) : "",
			time->tm_sec);

	line_show(line, text);
}

/*
 * No matrix is wide enough for 4 characters of the text font, so the clock has its own numerals
 * of 3 by 5 dots.
 */
static void show_time_in_dots(struct line *line, const struct tm *time, bool twelve, bool marks)
{
	static const u8 figures[10][3] = {
		{ 0x1f, 0x11, 0x1f }, { 0x12, 0x1f, 0x10 }, { 0x1d, 0x15, 0x17 },
		{ 0x15, 0x15, 0x1f }, { 0x07, 0x04, 0x1f }, { 0x17, 0x15, 0x1d },
		{ 0x1f, 0x15, 0x1d }, { 0x01, 0x01, 0x1f }, { 0x1f, 0x15, 0x1f },
		{ 0x17, 0x15, 0x1f },
	};
	static const u8 places[4] = { 0, 4, 9, 13 };
	unsigned int i, column, hour = hour_of(time, twelve);
	const u8 values[4] = { hour / 10, hour % 10, time->tm_min / 10, time->tm_min % 10 };
	u16 all[VK16XX_COLUMNS_MAX] = { };
	u16 *columns = all + (line->view.num_digits - CLOCK_COLUMNS) / 2;

	for (i = twelve && hour < 10; i < ARRAY_SIZE(places); i++)
		for (column = 0; column < ARRAY_SIZE(figures[0]); column++)
			columns[places[i] + column] = figures[values[i]][column] << 1;

	/*
	 * Draw the colon's dots in the rows above and below the numerals. In the numerals' own
	 * rows, the dots would touch both the hours and the minutes.
	 */
	for (column = 7; marks && column < places[2]; column++)
		columns[column] = BIT(0) | BIT(6);

	line_show_dots(line, all);
}

/* Returns false if the result is empty or would scroll. */
static bool format_time(const struct line *line, const char *format, const struct tm *time,
			char message[FORMATTED_SIZE], struct vk16xx_text *text)
{
	size_t length = strftime(message, FORMATTED_SIZE, format, time);

	message[length] = '\0';
	vk16xx_text_start(text, &line->view, message, length);
	return length && !text->scrolls;
}

/*
 * A clock is redrawn too often to scroll, so the format must always fit. This tries dates that
 * cover every month and every weekday.
 */
static void require_format_fits(const struct line *line, const char *format)
{
	char message[FORMATTED_SIZE];
	struct vk16xx_text text;
	int i;

	for (i = 0; i < 12 * 7; i++) {
		struct tm time = {
			.tm_year = 130, .tm_mon = i / 7, .tm_mday = 20 + i % 7,
			.tm_hour = 22, .tm_min = 58, .tm_sec = 58, .tm_isdst = -1,
		};

		mktime(&time);
		if (format_time(line, format, &time, message, &text))
			continue;
		if (!*message)
			die(STATUS_USAGE, "--format '%s' gives no text, or far too much", format);
		die(STATUS_USAGE, "--format '%s' can give '%s', which does not fit on %u %s",
		    format, message, line->view.num_digits,
		    line->view.is_matrix ? "columns" : "digits");
	}
}

static void show_formatted(struct line *line, const char *format, const struct tm *time, bool marks)
{
	char message[FORMATTED_SIZE], dark[FORMATTED_SIZE], *to = dark;
	struct vk16xx_text text;
	const char *from;

	format_time(line, format, time, message, &text);
	if (marks) {
		line_show(line, message);
		return;
	}

	if (line->view.is_matrix || text.colon_is_point) {
		/*
		 * Hide the colons without moving the rest. On a matrix a colon is a character, so
		 * it becomes a space. A colon drawn as a decimal point has no digit of its own,
		 * so it is dropped.
		 */
		for (from = message; *from; from++)
			if (*from != ':' || line->view.is_matrix)
				*to++ = *from == ':' ? ' ' : *from;
		*to = '\0';
	} else {
		spell_without_colons(&text, dark);
	}
	line_show(line, dark);
}

static void show_now(struct line *line, const struct arguments *args)
{
	bool marks, twelve = args->value[OPT_12_HOUR];
	const struct tm *time;
	struct timespec now;

	clock_gettime(CLOCK_REALTIME, &now);
	marks = args->value[OPT_STEADY] || now.tv_nsec / 1000000 < BLINK_MS;
	/* Unlike localtime_r(), this notices a change of the time zone. */
	time = localtime(&now.tv_sec);
	if (args->value[OPT_FORMAT])
		show_formatted(line, args->value[OPT_FORMAT], time, marks);
	else if (line->view.is_matrix)
		show_time_in_dots(line, time, twelve, marks);
	else
		show_time(line, time, twelve, marks);
}

static unsigned int ms_to_next_blink(void)
{
	struct timespec now;

	clock_gettime(CLOCK_REALTIME, &now);
	return BLINK_MS - now.tv_nsec / 1000000 % BLINK_MS + 1;
}

static void require_room(const struct line *line, const char *format)
{
	if (format)
		require_format_fits(line, format);
	else if (line->view.is_matrix && line->view.num_digits < CLOCK_COLUMNS)
		die(STATUS_UNSUPPORTED, "a clock needs %u columns, and the matrix has %u",
		    CLOCK_COLUMNS, line->view.num_digits);
	else if (line->view.num_digits < 4)
		die(STATUS_UNSUPPORTED, "a clock needs 4 digits, and the panel has %u",
		    line->view.num_digits);
}

static enum status run_clock(const struct arguments *args)
{
	u32 hold_ms = option_seconds(args, OPT_HOLD, 0, DEFAULT_HOLD_MS);
	struct background background;
	struct line *line;
	bool drawn;

	if (!!args->value[OPT_12_HOUR] + !!args->value[OPT_24_HOUR] + !!args->value[OPT_FORMAT] > 1)
		die(STATUS_USAGE, "use only one of --12-hour, --24-hour and --format");

	line = line_open(args);
	require_room(line, args->value[OPT_FORMAT]);
	/* The clock positions the time itself, so ignore the display's alignment. */
	line->style.align = VK16XX_LEFT;
	line_apply_options(line, args);
	background_start(&background, line, hold_ms);
	do {
		drawn = background_lock(&background);
		if (drawn) {
			show_now(line, args);
			background_unlock(&background);
		}
	} while (wait_ms(drawn ? ms_to_next_blink() : RETURN_POLL_MS));

	/* Clear the time on exit, because a clock that has stopped would mislead. */
	background_clear(&background);
	return STATUS_OK;
}

const struct command clock_command = {
	.name = "clock",
	.summary = "show the time",
	.help = "Show the local time until stopped, with a blinking colon or point, and with\n"
		"seconds on six digits or more. A dot matrix needs 16 columns and 7 rows.\n"
		"Text from other programs stays for --hold seconds, and until it has scrolled.\n\n"
		"  " PROGRAM " clock --format %k:%M --steady\n"
		"  " PROGRAM " clock --12-hour --brightness 1\n"
		"  " PROGRAM " clock -d left,right\n"
		"  TZ=UTC " PROGRAM " clock\n",
	.options = DISPLAY_OPTIONS | BIT_ULL(OPT_12_HOUR) | BIT_ULL(OPT_BRIGHTNESS) |
		   BIT_ULL(OPT_24_HOUR) | BIT_ULL(OPT_FORMAT) | BIT_ULL(OPT_STEADY) |
		   BIT_ULL(OPT_HOLD),
	.run = run_clock,
};
