// SPDX-License-Identifier: GPL-2.0-only
/* The table of board presets. */

#include "boards.h"

/* Scan codes of the TM1638 for the pins K1 to K3 and KS1 to KS8 */
#define K1(ks)	((ks) - 1)
#define K2(ks)	((ks) + 7)
#define K3(ks)	((ks) + 15)

static const u8 one_row_keys[] = {
	K3(1), K3(3), K3(5), K3(7), K3(2), K3(4), K3(6), K3(8),
};

static const u8 qyf_keys[] = {
	K1(1), K1(2), K1(3), K1(4), K1(5), K1(6), K1(7), K1(8),
	K2(1), K2(2), K2(3), K2(4), K2(5), K2(6), K2(7), K2(8),
};

const struct vk16xx_board vk16xx_boards[] = {
	{
		.name = "led-and-key", .chip = VK16XX_CHIP(tm1638), .num_digits = 8,
		.commons = { 0, 1, 2, 3, 4, 5, 6, 7 },
		.num_led_rows = 1, .led_rows = { { "", 8, 8 } },
		.num_keys = ARRAY_SIZE(one_row_keys), .keys = one_row_keys,
	}, {
		.name = "jy-lkm1638", .chip = VK16XX_CHIP(tm1638), .num_digits = 8,
		.commons = { 0, 1, 2, 3, 4, 5, 6, 7 },
		.num_led_rows = 2, .led_rows = { { "red", 8, 8 }, { "green", 9, 8 } },
		.num_keys = ARRAY_SIZE(one_row_keys), .keys = one_row_keys,
	}, {
		.name = "qyf-tm1638", .chip = VK16XX_CHIP(tm1638), .num_digits = 8,
		.shape = VK16XX_COMMON_ANODE, .commons = { 7, 6, 5, 4, 3, 2, 1, 0 },
		.num_keys = ARRAY_SIZE(qyf_keys), .keys = qyf_keys,
	}, {
		.name = "qyf-tm1638-v1", .chip = VK16XX_CHIP(tm1638), .num_digits = 8,
		.shape = VK16XX_COMMON_ANODE, .commons = { 3, 2, 1, 0, 7, 6, 5, 4 },
		.num_keys = ARRAY_SIZE(qyf_keys), .keys = qyf_keys,
	}, {
		.name = "tm1637-clock", .chip = VK16XX_CHIP(tm1637), .num_digits = 4,
		.commons = { 0, 1, 2, 3 }, .is_clock = true,
	}, {
		.name = "tm1637-4", .chip = VK16XX_CHIP(tm1637), .num_digits = 4,
		.commons = { 0, 1, 2, 3 },
	}, {
		.name = "tm1637-6", .chip = VK16XX_CHIP(tm1637), .num_digits = 6,
		.commons = { 2, 1, 0, 5, 4, 3 },
	}, {
		.name = "tm1650-4", .chip = VK16XX_CHIP(tm1650), .num_digits = 4,
		.commons = { 0, 1, 2, 3 },
	}, {
		.name = "wemos-matrix", .chip = VK16XX_CHIP(tm1640), .num_digits = 8,
		.shape = VK16XX_MATRIX_ROWS, .commons = { 7, 6, 5, 4, 3, 2, 1, 0 },
	}, {
		.name = "keyestudio-8x16", .chip = VK16XX_CHIP(aip1640), .num_digits = 16,
		.shape = VK16XX_MATRIX,
	}, {
		.name = "tm1651-battery", .chip = VK16XX_CHIP(tm1651),
		.num_led_rows = 2, .led_rows = {
			{ "", .segment = 0, .count = 7, .on_one_grid = true },
			{ "", .segment = 6, .count = 1, .grid = 1, .function = "frame" },
		},
	},
	{ }
};

const struct vk16xx_board *vk16xx_board_find(const char *name, struct vk16xx_error *error)
{
	const struct vk16xx_board *board;

	vk16xx_refuse(error, "unknown board; use one of");
	for (board = vk16xx_boards; board->name; board++) {
		if (!strcasecmp(board->name, name))
			return board;
		vk16xx_refuse_more(error, " %s", board->name);
	}

	return NULL;
}

/*
 * Stores the grid and segment of one LED in @pair. On a matrix, @digit is the column and @led
 * is the row.
 */
static void locate_led(const struct vk16xx_board *board, unsigned int digit, unsigned int led,
		       u32 pair[2])
{
	switch (board->shape) {
	case VK16XX_COMMON_ANODE:
		pair[0] = led;
		pair[1] = board->commons[digit];
		break;
	case VK16XX_MATRIX_ROWS:
		pair[0] = board->commons[led];
		pair[1] = digit;
		break;
	default:
		pair[0] = board->shape == VK16XX_MATRIX ? digit : board->commons[digit];
		pair[1] = led;
	}
}

int vk16xx_board_add_digits(const struct vk16xx_board *board, struct vk16xx_layout *layout,
			    struct vk16xx_error *error)
{
	unsigned int digit, i, pairs = board->is_clock ? 7 : 8;
	u32 cells[2 * 8];
	int ret = 0;

	for (digit = 0; digit < board->num_digits && !ret; digit++) {
		for (i = 0; i < pairs; i++)
			locate_led(board, digit, i, cells + 2 * i);

		if (board->shape < VK16XX_DIGIT_SHAPES)
			ret = vk16xx_layout_add_digit(layout, digit, cells, 2 * pairs, error);
		else
			ret = vk16xx_layout_add_column(layout, digit, cells, 2 * pairs, error);
	}

	if (!ret && board->is_clock)
		ret = vk16xx_layout_add_colon(layout, 1, board->commons[1], 7, error);

	return ret;
}

int vk16xx_board_add_indicators(const struct vk16xx_board *board, struct vk16xx_layout *layout,
				struct vk16xx_error *error)
{
	const struct vk16xx_board_leds *row;
	unsigned int n;
	int ret = 0;

	for (row = board->led_rows; row < board->led_rows + board->num_led_rows; row++)
		for (n = 0; n < row->count && !ret; n++)
			ret = vk16xx_layout_add_indicator(layout, vk16xx_board_led_grid(row, n),
							  vk16xx_board_led_segment(row, n), error);

	return ret;
}
