// SPDX-License-Identifier: GPL-2.0-only

#include <time.h>

#include "base/wait.h"
#include "command.h"
#include "line/line.h"

#define BLINK_MS	500
/* Four figures of 3 columns, a blank inside each pair, and 2 columns between the pairs */
#define CLOCK_COLUMNS	16

static bool has(const struct vk16xx_layout *layout, unsigned int digit, unsigned int led)
{
	return layout->wiring.digit[digit][led] != VK16XX_NO_BIT;
}

/* Where the hours begin: two digits before the panel's first colon, or else in its middle. */
static unsigned int first_digit(const struct vk16xx_layout *layout)
{
	unsigned int digit, digits = layout->num_digits;

	for (digit = 0; digit + 4 <= digits; digit++)
		if (has(layout, digit + 1, VK16XX_DIGIT_COLON))
			return digit;

	return (digits - (digits >= 6 ? 6 : 4)) / 2;
}

/* Only what takes no digit of its own */
static const char *mark_after(const struct vk16xx_layout *layout, unsigned int digit)
{
	if (has(layout, digit, VK16XX_DIGIT_COLON))
		return ":";

	return has(layout, digit, VK16XX_DIGIT_POINT) ? "." : "";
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

/* No matrix is wide enough for four characters of the text font, so these are 3 by 5. */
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

	/* The colon is above and below the figures, as between them it would touch both. */
	for (column = 7; marks && column < places[2]; column++)
		columns[column] = BIT(0) | BIT(6);

	line_show_dots(line, all);
}

static enum status run_clock(const struct arguments *args)
{
	struct line *line = line_open(args);
	bool twelve = args->value[OPT_12_HOUR];
	struct timespec now;
	const struct tm *time;
	unsigned int ms;

	if (line->view.is_matrix && line->view.num_digits < CLOCK_COLUMNS)
		die(STATUS_UNSUPPORTED, "a clock needs %u columns, and the matrix has %u",
		    CLOCK_COLUMNS, line->view.num_digits);
	if (line->view.num_digits < 4)
		die(STATUS_UNSUPPORTED, "a clock needs 4 digits, and the panel has %u",
		    line->view.num_digits);

	/* The time has its own place. */
	line->style.align = VK16XX_LEFT;
	line_apply_options(line, args);
	do {
		clock_gettime(CLOCK_REALTIME, &now);
		ms = now.tv_nsec / 1000000;
		/* Unlike localtime_r(), this notices a change of the time zone. */
		time = localtime(&now.tv_sec);
		if (line->view.is_matrix)
			show_time_in_dots(line, time, twelve, ms < BLINK_MS);
		else
			show_time(line, time, twelve, ms < BLINK_MS);
	} while (wait_ms(BLINK_MS - ms % BLINK_MS + 1));

	/* A clock that has stopped would mislead. */
	line_show(line, "");
	return STATUS_OK;
}

const struct command clock_command = {
	.name = "clock",
	.summary = "show the time",
	.help = "Show the local time until stopped, with a blinking colon or point, and with\n"
		"seconds on six digits or more. A dot matrix needs 16 columns and 7 rows.\n\n"
		"  " PROGRAM " clock --12-hour --brightness 1\n"
		"  " PROGRAM " clock -d left,right\n"
		"  TZ=UTC " PROGRAM " clock\n",
	.options = DISPLAY_OPTIONS | BIT_ULL(OPT_12_HOUR) | BIT_ULL(OPT_BRIGHTNESS),
	.run = run_clock,
};
