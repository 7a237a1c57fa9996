// SPDX-License-Identifier: GPL-2.0-only
/* Generates the wiring of regular panels from a layout name and a size. */

#include "layout.h"

/* A common-anode digit uses up to 8 grids: 7 for its segments and 1 for its decimal point. */
#define ANODE_GRIDS	8U

const char *const vk16xx_shape_names[VK16XX_SHAPES] = {
	[VK16XX_COMMON_CATHODE] = "common-cathode",
	[VK16XX_COMMON_ANODE] = "common-anode",
	[VK16XX_14_SEGMENT] = "14-segment",
	[VK16XX_MATRIX] = "matrix",
	[VK16XX_MATRIX_ROWS] = "matrix-rows",
};

/* Returns an enum vk16xx_shape, or -EINVAL. */
int vk16xx_shape_find(const char *name, struct vk16xx_error *error)
{
	int shape;

	vk16xx_refuse(error, "unknown layout; use one of");
	for (shape = 0; shape < VK16XX_SHAPES; shape++) {
		if (!strcasecmp(name, vk16xx_shape_names[shape]))
			return shape;
		vk16xx_refuse_more(error, " %s", vk16xx_shape_names[shape]);
	}

	return -EINVAL;
}

static unsigned int shape_segments(enum vk16xx_shape shape)
{
	return shape == VK16XX_14_SEGMENT ? 14 : 7;
}

/* Returns how many pins are available for one digit's segments and decimal point. */
static unsigned int lines_per_digit(const struct vk16xx_mode *mode, enum vk16xx_shape shape)
{
	return shape == VK16XX_COMMON_ANODE ? mode->grids : hweight16(mode->segments);
}

static unsigned int mode_capacity(const struct vk16xx_layout *layout, unsigned int index,
				  enum vk16xx_shape shape)
{
	const struct vk16xx_mode *mode = &layout->chip->matrix->modes[index];

	if (!(layout->modes & BIT(index)) || lines_per_digit(mode, shape) < shape_segments(shape))
		return 0;

	if (shape != VK16XX_COMMON_ANODE)
		return mode->grids;

	return hweight16(mode->segments) * max(mode->grids / ANODE_GRIDS, 1U);
}

/*
 * Returns the maximum number of digits of this shape, considering only the modes in layout->modes.
 */
unsigned int vk16xx_layout_capacity(const struct vk16xx_layout *layout, enum vk16xx_shape shape)
{
	unsigned int i, most = 0;

	for (i = 0; i < layout->chip->matrix->num_modes; i++)
		most = max(most, mode_capacity(layout, i, shape));

	return most;
}

/*
 * Returns the default number of digits. A chip with 16 grids can drive two banks of common-anode
 * digits, on 8 grids each. The default uses only the first bank.
 */
unsigned int vk16xx_layout_default_digits(const struct vk16xx_layout *layout,
					  enum vk16xx_shape shape)
{
	unsigned int digits = vk16xx_layout_capacity(layout, shape);

	if (shape == VK16XX_COMMON_ANODE)
		digits /= max(vk16xx_chip_grids(layout->chip) / ANODE_GRIDS, 1U);

	/*
	 * If no digit fits, return 1 anyway. vk16xx_layout_fill() then reports that the chip has
	 * too few pins.
	 */
	return digits ?: 1;
}

static unsigned int nth_segment(const struct vk16xx_mode *mode, unsigned int n)
{
	unsigned int pins = mode->segments;

	while (n--)
		pins &= pins - 1;

	return __ffs(pins);
}

static int fill_digit(struct vk16xx_layout *layout, enum vk16xx_shape shape, u32 digit,
		      struct vk16xx_error *error)
{
	const struct vk16xx_mode *mode = vk16xx_layout_mode(layout);
	unsigned int i, pairs = min(lines_per_digit(mode, shape), shape_segments(shape) + 1);
	unsigned int pins = hweight16(mode->segments);
	bool transposed = shape == VK16XX_COMMON_ANODE;
	u32 cells[2 * VK16XX_DIGIT_LEDS];

	for (i = 0; i < pairs; i++) {
		cells[2 * i] = transposed ? digit / pins * ANODE_GRIDS + i : digit;
		cells[2 * i + 1] = nth_segment(mode, transposed ? digit % pins : i);
	}

	return vk16xx_layout_add_digit(layout, digit, cells, 2 * pairs, error);
}

/* Adds the digits of a regularly wired panel. @digits may be 0. */
int vk16xx_layout_fill(struct vk16xx_layout *layout, enum vk16xx_shape shape, u32 digits,
		       struct vk16xx_error *error)
{
	unsigned int i, capacity = vk16xx_layout_capacity(layout, shape);
	int ret = 0;

	if (digits > capacity) {
		vk16xx_refuse(error, "the %s", layout->chip->name);
		if (hweight16(layout->modes) < layout->chip->matrix->num_modes)
			vk16xx_refuse_more(error, " with %u grids",
					   vk16xx_layout_mode(layout)->grids);
		if (capacity)
			return vk16xx_refuse_more(error, " cannot drive %u %s digits; use 1 to %u",
						  digits, vk16xx_shape_names[shape], capacity);
		return vk16xx_refuse_more(error, " has too few pins for %s, which needs %u %s",
					  vk16xx_shape_names[shape], shape_segments(shape),
					  shape == VK16XX_COMMON_ANODE ? "grids" : "segments");
	}

	for (i = 0; mode_capacity(layout, i, shape) < digits; i++)
		layout->modes &= ~BIT(i);

	for (i = 0; i < digits && !ret; i++)
		ret = fill_digit(layout, shape, i, error);

	return ret;
}

static unsigned int mode_columns(const struct vk16xx_mode *mode, enum vk16xx_shape shape)
{
	return shape == VK16XX_MATRIX ? mode->grids : hweight16(mode->segments);
}

static unsigned int mode_rows(const struct vk16xx_mode *mode, enum vk16xx_shape shape)
{
	return shape == VK16XX_MATRIX ? hweight16(mode->segments) : mode->grids;
}

/*
 * Of the modes that can drive the requested size, returns the one with the most dots. If none fits,
 * returns NULL and lists the possible sizes in @error.
 */
static const struct vk16xx_mode *matrix_mode(const struct vk16xx_layout *layout,
					     enum vk16xx_shape shape, u32 columns, u32 rows,
					     struct vk16xx_error *error)
{
	const struct vk16xx_matrix *leds = layout->chip->matrix;
	const struct vk16xx_mode *mode, *best = NULL;
	unsigned int most = 0;
	const char *word = "";

	vk16xx_refuse(error,
		      "too large for the %s with layout %s; the largest size (columns by rows) is",
		      layout->chip->name, vk16xx_shape_names[shape]);
	for (mode = leds->modes; mode < leds->modes + leds->num_modes; mode++) {
		unsigned int wide = mode_columns(mode, shape), high = mode_rows(mode, shape);
		unsigned int dots = (columns ?: wide) * (rows ?: high);

		if (!(layout->modes & BIT(mode - leds->modes)))
			continue;

		vk16xx_refuse_more(error, "%s %u by %u", word, wide, high);
		word = " or";
		if (columns <= wide && rows <= high && dots > most) {
			most = dots;
			best = mode;
		}
	}

	return best;
}

/* Adds the columns of a regular dot matrix. A size of 0 means as many as the chip can drive. */
int vk16xx_layout_fill_matrix(struct vk16xx_layout *layout, enum vk16xx_shape shape, u32 columns,
			      u32 rows, struct vk16xx_error *error)
{
	const struct vk16xx_mode *mode = matrix_mode(layout, shape, columns, rows, error);
	bool by_rows = shape == VK16XX_MATRIX_ROWS;
	u32 column, row, cells[2 * VK16XX_ROWS_MAX];
	int ret = 0;

	if (!mode)
		return -EINVAL;

	columns = columns ?: mode_columns(mode, shape);
	rows = rows ?: mode_rows(mode, shape);
	for (column = 0; column < columns && !ret; column++) {
		for (row = 0; row < rows; row++) {
			cells[2 * row] = by_rows ? row : column;
			cells[2 * row + 1] = nth_segment(mode, by_rows ? column : row);
		}
		ret = vk16xx_layout_add_column(layout, column, cells, 2 * rows, error);
	}

	return ret;
}
