// SPDX-License-Identifier: GPL-2.0-only
/*
 * The boards' wiring, written down apart from the driver's presets: if either
 * is wrong, the picture is garbled.
 */

#include <err.h>
#include <fcntl.h>
#include <stdlib.h>
#include <unistd.h>

#include "board.h"

#define SIM	"/sys/kernel/debug/vk16xx-sim/"
#define GRIDS	16	/* at most */
#define K_PINS	4

/* demo.sh reads the names from here. */
static const struct board boards[] = {
	{ "led-and-key", .commons = "12345678", .led_colors = LED_RED,
	  .k_pins = "3", .ks_pins = "13572468" },
	{ "jy-lkm1638", .commons = "12345678", .led_colors = LED_RED | LED_GREEN,
	  .k_pins = "3", .ks_pins = "13572468" },
	{ "qyf-tm1638", .common_anode = true, .commons = "87654321",
	  .k_pins = "12", .ks_pins = "12345678" },
	{ "qyf-tm1638-v1", .common_anode = true, .commons = "43218765",
	  .k_pins = "12", .ks_pins = "12345678" },
	{ "tm1637-clock", .commons = "1234", .is_clock = true },
	{ "tm1637-4", .commons = "1234" },
	{ "tm1637-6", .commons = "321654" },
	{ "tm1650-4", .commons = "1234" },
	{ "wemos-matrix", .face = FACE_MATRIX, .dot_columns = 8, .rows_on_grids = true },
	{ "keyestudio-8x16", .face = FACE_MATRIX, .dot_columns = 16 },
	{ "tm1651-battery", .face = FACE_BATTERY },
};

const struct board *board_find(const char *name)
{
	const struct board *board;

	for (board = boards; board < boards + ARRAY_SIZE(boards); board++)
		if (!strcmp(board->name, name))
			return board;

	return NULL;
}

unsigned int board_digits(const struct board *board)
{
	return strlen(board->commons ?: "");
}

unsigned int board_keys(const struct board *board)
{
	return KEYS_PER_ROW * strlen(board->k_pins ?: "");
}

static unsigned int k_pin(const struct board *board, unsigned int key)
{
	return board->k_pins[key / KEYS_PER_ROW] - '0';
}

static unsigned int ks_pin(const struct board *board, unsigned int key)
{
	return board->ks_pins[key % KEYS_PER_ROW] - '0';
}

static void read_field(const char *report, const char *field, u16 *values, unsigned int count)
{
	char *next = strstr(report, field);

	if (!next)
		errx(EXIT_FAILURE, "the simulator has no chip 0");

	for (next += strlen(field); count && *next != '\n'; count--)
		*values++ = strtoul(next, &next, 16);
}

/* On the pins that the driver takes by default. Of these chips only the TM1638 has an STB. */
void board_wire(const char *chip)
{
	const char *stb = strcmp(chip, "tm1638") ? "-" : "22";
	int fd = open(SIM "control", O_WRONLY);

	if (dprintf(fd, "chip 0 %s %s 27 17\n", chip, stb) < 0)
		err(EXIT_FAILURE, SIM "control");
	close(fd);
}

static u8 dots_of_column(const struct board *board, const u16 *lit, unsigned int column)
{
	unsigned int row;
	u8 dots = 0;

	if (!board->rows_on_grids)
		return lit[column];

	for (row = 0; row < DOT_ROWS; row++)
		if (lit[DOT_ROWS - 1 - row] & BIT(column))
			dots |= BIT(row);

	return dots;
}

struct view board_view(const struct board *board)
{
	int fd = open(SIM "chip0", O_RDONLY);
	u16 lit[GRIDS] = { }, pressed[K_PINS] = { };
	unsigned int i, segment;
	struct view view = { };
	char report[512] = "";

	if (fd < 0 || read(fd, report, sizeof(report) - 1) < 0)
		err(EXIT_FAILURE, SIM "chip0");
	close(fd);

	read_field(report, "\nlit ", lit, GRIDS);
	read_field(report, "\npressed ", pressed, K_PINS);
	read_field(report, "\nbrightness ", &view.brightness, 1);

	for (i = 0; i < board_digits(board); i++) {
		unsigned int common = board->commons[i] - '1';

		for (segment = 0; segment < SEGMENTS; segment++)
			if (board->common_anode ? lit[segment] & BIT(common) :
						  lit[common] & BIT(segment))
				view.digits[i] |= BIT(segment);
		if (board->is_clock && i != COLON_DIGIT)
			view.digits[i] &= ~POINT;
		view.leds[i] = lit[i] >> SEGMENTS & board->led_colors;
	}
	for (i = 0; i < board->dot_columns; i++)
		view.dots[i] = dots_of_column(board, lit, i);
	/* The bars are SEG1 to SEG7 of GRID1, and the outline is SEG7 of GRID2. */
	if (board->face == FACE_BATTERY) {
		view.bars = lit[0] & (BIT(BARS) - 1);
		view.outline = lit[1] & BIT(6);
	}
	for (i = 0; i < board_keys(board); i++)
		if (pressed[k_pin(board, i)] & BIT(ks_pin(board, i) - 1))
			view.keys |= BIT(i);

	return view;
}

void board_set_keys(const struct board *board, u16 keys, bool down)
{
	int fd = open(SIM "control", O_WRONLY);
	unsigned int i;

	for (i = 0; i < board_keys(board); i++)
		if (keys & BIT(i) &&
		    dprintf(fd, "key 0 %u %u %d\n", k_pin(board, i), ks_pin(board, i), down) < 0)
			err(EXIT_FAILURE, SIM "control");
	close(fd);
}
