// SPDX-License-Identifier: GPL-2.0-only
/* Draws a panel's digits or dot matrix in the terminal. */

#include <langinfo.h>
#include <stdlib.h>
#include <unistd.h>

#include "draw-digits.h"

#define PICTURE_ROWS	5

#define LIT	"\033[1;31m"
#define PLAIN	"\033[0m"

/*
 * A plan is a picture of a digit. Each character is the number of the LED at that spot, in hex;
 * f is the colon and e the point.
 */
static const char *const plan_7[PICTURE_ROWS] = {
	" 000  ",
	"5   1f",
	" 666  ",
	"4   2f",
	" 333 e",
};

static const char *const plan_14[PICTURE_ROWS] = {
	" 000  ",
	"589a1f",
	" 6 7  ",
	"4bcd2f",
	" 333 e",
};

static const char strokes[VK16XX_DIGIT_LEDS + 1] = "-||-||--\\|//|\\..";

bool on_terminal(void)
{
	return isatty(STDOUT_FILENO) && strcmp(getenv("TERM") ?: "", "dumb");
}

static void print_lit(char stroke)
{
	static const char *const heavy[] = { "━", "┃", "╲", "╱", "•", "●" };
	static const char light[] = "-|\\/.#";
	bool colour = on_terminal() && !*(getenv("NO_COLOR") ?: "");

	fputs(colour ? LIT : "", stdout);
	if (on_terminal() && !strcmp(nl_langinfo(CODESET), "UTF-8"))
		fputs(heavy[strchr(light, stroke) - light], stdout);
	else
		putchar(stroke);
	fputs(colour ? PLAIN : "", stdout);
}

/* A colon of several LEDs counts as lit if any of them is. */
static bool is_lit(const struct vk16xx_layout *layout, unsigned int digit, unsigned int led,
		   const u8 *ram)
{
	unsigned int bit = layout->wiring.digit[digit][led];

	while (bit != VK16XX_NO_BIT && !vk16xx_ram_test(ram, bit))
		bit = layout->next_in_colon[bit];

	return bit != VK16XX_NO_BIT;
}

static void print_digit_row(const struct vk16xx_layout *layout, unsigned int digit,
			    unsigned int row, const u8 *ram)
{
	const char *place = (layout->num_segments == 14 ? plan_14 : plan_7)[row];

	for (; *place; place++) {
		int led = hex_to_bin(*place);

		if (led >= 0 && is_lit(layout, digit, led, ram))
			print_lit(strokes[led]);
		else
			putchar(' ');
	}
}

unsigned int print_picture(const struct vk16xx_layout *layout, const u8 ram[VK16XX_RAM_MAX])
{
	unsigned int row, digit, rows = layout->is_matrix ? layout->num_segments : PICTURE_ROWS;

	if (!layout->num_digits)
		return 0;

	for (row = 0; row < rows; row++) {
		for (digit = 0; digit < layout->num_digits; digit++) {
			putchar(' ');
			if (!layout->is_matrix)
				print_digit_row(layout, digit, row, ram);
			else if (is_lit(layout, digit, row, ram))
				print_lit('#');
			else
				putchar('.');
		}
		putchar('\n');
	}

	return rows;
}
