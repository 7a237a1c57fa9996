/* SPDX-License-Identifier: GPL-2.0-only */
/* A ready-made board around the simulator's chip 0: what it looks like, and its keys. */
#ifndef BOARD_H
#define BOARD_H

#include <kernel-shim.h>

#define DIGITS		8	/* at most */
#define SEGMENTS	8	/* a to g, and the point */
#define KEYS_PER_ROW	8

#define DOT_COLUMNS	16	/* at most */
#define DOT_ROWS	8
#define BARS		7

#define POINT		BIT(SEGMENTS - 1)
#define COLON_DIGIT	1

#define LED_RED		0x1
#define LED_GREEN	0x2

enum face { FACE_DIGITS, FACE_MATRIX, FACE_BATTERY };

/* Pins are numbered as the datasheet has them. */
struct board {
	const char *name;
	enum face face;
	bool common_anode;
	const char *commons;	/* each digit's SEG pin if common anode, else its GRID pin */
	u8 led_colors;		/* red is on SEG9 and green on SEG10 */
	const char *k_pins;	/* of each row of keys */
	const char *ks_pins;	/* of the keys along a row */
	bool is_clock;		/* it has no points, and a colon in place of the second one */
	u8 dot_columns;
	bool rows_on_grids;	/* the top row is on GRID8; otherwise the left column is on GRID1 */
};

struct view {
	u8 digits[DIGITS];
	u8 leds[DIGITS];
	u8 dots[DOT_COLUMNS];	/* each column from the left, with its top dot in bit 0 */
	u8 bars;		/* the battery's first bar is bit 0 */
	bool outline;		/* of the battery */
	u16 keys;		/* S1 is bit 0 */
	u16 brightness;
};

const struct board *board_find(const char *name);
unsigned int board_digits(const struct board *board);
unsigned int board_keys(const struct board *board);

/* These exit if the simulator is not there. */
void board_wire(const char *chip);
struct view board_view(const struct board *board);
void board_set_keys(const struct board *board, u16 keys, bool down);

#endif
