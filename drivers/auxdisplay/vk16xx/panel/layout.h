/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef _VK16XX_LAYOUT_H
#define _VK16XX_LAYOUT_H

#include "error.h"

/**
 * struct vk16xx_layout - how a panel is wired to a chip
 * @chip: the chip
 * @modes: bitmap of the chip's display modes that can drive all LEDs added so far
 * @is_matrix: the panel is a dot matrix. Each column is then stored as a digit, with one segment
 *	for each row. That way, the same code can handle both kinds of panel.
 * @num_digits: number of digits (columns, on a matrix); may be 0
 * @num_segments: number of segments in a digit (rows, on a matrix)
 * @wiring: the RAM bit of each LED
 * @text_mask: the RAM bits that belong to digits
 * @colon_mask: the RAM bits of the indicators that also serve as colons
 * @next_in_colon: a colon can consist of several LEDs, which form a linked list. For the RAM bit of
 *	one LED, this array gives the RAM bit of the next. VK16XX_NO_BIT ends the list.
 *
 * The functions that build a layout return 0 on success. On failure, they return -EINVAL and put a
 * message in their error argument. The layout must then be discarded.
 */
struct vk16xx_layout {
	const struct vk16xx_chip *chip;
	u8 modes;
	bool is_matrix;
	u8 num_digits;
	u8 num_segments;
	struct vk16xx_wiring wiring;
	u8 text_mask[VK16XX_RAM_MAX];
	u8 colon_mask[VK16XX_RAM_MAX];
	u8 next_in_colon[8 * VK16XX_RAM_MAX];
};

enum vk16xx_shape {
	VK16XX_COMMON_CATHODE,
	VK16XX_COMMON_ANODE,
	VK16XX_14_SEGMENT,
	VK16XX_DIGIT_SHAPES,
	VK16XX_MATRIX = VK16XX_DIGIT_SHAPES,
	VK16XX_MATRIX_ROWS,
	VK16XX_SHAPES
};

extern const char *const vk16xx_shape_names[VK16XX_SHAPES];

int vk16xx_shape_find(const char *name, struct vk16xx_error *error);

void vk16xx_layout_init(struct vk16xx_layout *layout, const struct vk16xx_chip *chip);
int vk16xx_layout_force_grids(struct vk16xx_layout *layout, u32 grids, struct vk16xx_error *error);
int vk16xx_layout_require(struct vk16xx_layout *layout, u32 grid, u32 segment,
			  struct vk16xx_error *error);

int vk16xx_layout_add_digit(struct vk16xx_layout *layout, u32 digit, const u32 *cells,
			    size_t num_cells, struct vk16xx_error *error);
int vk16xx_layout_add_column(struct vk16xx_layout *layout, u32 column, const u32 *cells,
			     size_t num_cells, struct vk16xx_error *error);
int vk16xx_layout_add_colon(struct vk16xx_layout *layout, u32 digit, u32 grid, u32 segment,
			    struct vk16xx_error *error);
int vk16xx_layout_add_indicator(struct vk16xx_layout *layout, u32 grid, u32 segment,
				struct vk16xx_error *error);
int vk16xx_layout_check_digits(const struct vk16xx_layout *layout, struct vk16xx_error *error);
void vk16xx_layout_place_colons(struct vk16xx_layout *layout, const u8 leds[VK16XX_RAM_MAX]);

bool vk16xx_layout_can_turn(const struct vk16xx_layout *layout, u32 degrees);
void vk16xx_layout_turn(struct vk16xx_layout *view, const struct vk16xx_layout *layout,
			u32 degrees);
void vk16xx_layout_light(const struct vk16xx_layout *layout, unsigned int digit, unsigned int leds,
			 u8 ram[VK16XX_RAM_MAX]);

unsigned int vk16xx_layout_capacity(const struct vk16xx_layout *layout, enum vk16xx_shape shape);
unsigned int vk16xx_layout_default_digits(const struct vk16xx_layout *layout,
					  enum vk16xx_shape shape);
int vk16xx_layout_fill_matrix(struct vk16xx_layout *layout, enum vk16xx_shape shape, u32 columns,
			      u32 rows, struct vk16xx_error *error);
int vk16xx_layout_fill(struct vk16xx_layout *layout, enum vk16xx_shape shape, u32 digits,
		       struct vk16xx_error *error);

const struct vk16xx_mode *vk16xx_layout_mode(const struct vk16xx_layout *layout);

#endif
