/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef _VK16XX_BOARDS_H
#define _VK16XX_BOARDS_H

#include "layout.h"

#define VK16XX_BOARD_DIGITS	8
#define VK16XX_BOARD_LED_ROWS	2
#define VK16XX_BOARD_KEYS_MAX	16

/**
 * struct vk16xx_board_leds - a row of indicators
 * @color: the colour part of their LED names; may be empty
 * @segment: segment of the first indicator
 * @count: how many there are
 * @grid: grid of the first indicator
 * @on_one_grid: if true, the indicators are on consecutive segments of one grid. If false, they are
 *	on the same segment of consecutive grids.
 * @function: the function part of the LED name. If NULL, the indicators are named indicator-1,
 *	indicator-2 and so on.
 */
struct vk16xx_board_leds {
	const char *color;
	u8 segment;
	u8 count;
	u8 grid;
	bool on_one_grid;
	const char *function;
};

/**
 * struct vk16xx_board - a module that is sold ready made
 * @name: the name that users give to select the board
 * @chip: its chip
 * @shape: how its digits or columns are wired
 * @is_clock: the board has a colon instead of decimal points. The colon is wired in place of the
 *	second digit's decimal point.
 * @num_digits: number of digits (columns, on a matrix). Every matrix board has 8 rows.
 * @commons: the pin that each digit's common lead is wired to, from left to right. On a
 *	common-cathode board these are GRID pins, and on a common-anode board they are SEG pins. A
 *	VK16XX_MATRIX_ROWS board lists the GRID pin of each row here. A VK16XX_MATRIX board leaves
 *	the array empty.
 * @num_led_rows: length of @led_rows
 * @led_rows: its indicators
 * @num_keys: length of @keys; if 0, the chip's default keymap is used
 * @keys: the scan codes of the buttons marked S1, S2 and so on
 */
struct vk16xx_board {
	const char *name;
	const struct vk16xx_chip *chip;
	enum vk16xx_shape shape;
	bool is_clock;
	u8 num_digits;
	u8 commons[VK16XX_BOARD_DIGITS];
	u8 num_led_rows;
	struct vk16xx_board_leds led_rows[VK16XX_BOARD_LED_ROWS];
	u8 num_keys;
	const u8 *keys;
};

static inline unsigned int vk16xx_board_led_grid(const struct vk16xx_board_leds *row,
						 unsigned int n)
{
	return row->grid + (row->on_one_grid ? 0 : n);
}

static inline unsigned int vk16xx_board_led_segment(const struct vk16xx_board_leds *row,
						    unsigned int n)
{
	return row->segment + (row->on_one_grid ? n : 0);
}

/* Terminated by an entry whose name is NULL. */
extern const struct vk16xx_board vk16xx_boards[];

const struct vk16xx_board *vk16xx_board_find(const char *name, struct vk16xx_error *error);
int vk16xx_board_add_digits(const struct vk16xx_board *board, struct vk16xx_layout *layout,
			    struct vk16xx_error *error);
int vk16xx_board_add_indicators(const struct vk16xx_board *board, struct vk16xx_layout *layout,
				struct vk16xx_error *error);

#endif
