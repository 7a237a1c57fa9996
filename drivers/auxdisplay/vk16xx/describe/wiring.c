// SPDX-License-Identifier: GPL-2.0-only
/* Reads the wiring from a firmware node: which RAM bit lights which LED. */

#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/property.h>

#include "reader.h"

#define FUNCTION_COLON		"colon"
#define COLON_LEDS_MAX		4

static int blame_node(struct vk16xx_reader *in, const struct fwnode_handle *node)
{
	return dev_err_probe(in->dev, -EINVAL, "%pfw: %s\n", node, in->error.text);
}

/* Reads exactly @count cells: either one number, or <grid segment> pairs. */
static int read_cells(struct vk16xx_reader *in, const struct fwnode_handle *node,
		      const char *property, u32 *cells, int count)
{
	int i;

	if (fwnode_property_count_u32(node, property) != count ||
	    fwnode_property_read_u32_array(node, property, cells, count))
		return vk16xx_refuse(&in->error, "%s must be %s", property,
				     count == 1 ? "one number" : "<grid segment>");

	for (i = 1; i < count; i += 2)
		cells[i] = vk16xx_true_segment(in->layout->chip, cells[i]);

	return 0;
}

static int read_board(struct vk16xx_reader *in)
{
	const struct vk16xx_board *board;
	const char *name = NULL;
	int ret;

	ret = vk16xx_read_string(in, "vinka,board", &name);
	if (ret || !name)
		return ret;

	board = vk16xx_board_find(name, &in->error);
	if (!board)
		return vk16xx_blame(in, "vinka,board");

	if (board->chip != in->layout->chip) {
		vk16xx_refuse(&in->error, "%s has a %s, not a %s", board->name, board->chip->name,
			      in->layout->chip->name);
		return vk16xx_blame(in, "vinka,board");
	}

	in->config->board = board;
	return 0;
}

static int read_grids(struct vk16xx_reader *in)
{
	u32 grids;
	int ret;

	if (!vk16xx_has(in, "vinka,grids"))
		return 0;

	ret = vk16xx_read_number(in, "vinka,grids", 0, U32_MAX, &grids);
	if (!ret && vk16xx_layout_force_grids(in->layout, grids, &in->error))
		return vk16xx_blame(in, "vinka,grids");

	return ret;
}

/*
 * Reads <grid segment> pairs. Returns the number of cells in the property, or 0 on error. If that
 * number is greater than @room, @cells is left unfilled, and the caller must reject the property.
 */
static int read_pairs(struct vk16xx_reader *in, const struct fwnode_handle *node,
		      const char *property, u32 *cells, int room)
{
	int count = fwnode_property_count_u32(node, property);

	if (count <= 0 || (count <= room && read_cells(in, node, property, cells, count)))
		return 0;

	return count;
}

static int read_colon(struct vk16xx_reader *in, const struct fwnode_handle *node, u32 digit)
{
	u32 cells[2 * COLON_LEDS_MAX];
	int i, ret = 0, count = read_pairs(in, node, "vinka,colon", cells, ARRAY_SIZE(cells));

	if (!count || count % 2 || count > ARRAY_SIZE(cells))
		return vk16xx_refuse(&in->error,
				     "vinka,colon must be <grid segment> pairs, one for each LED and at most %u",
				     COLON_LEDS_MAX);

	for (i = 0; i < count && !ret; i += 2)
		ret = vk16xx_layout_add_colon(in->layout, digit, cells[i], cells[i + 1],
					      &in->error);

	return ret;
}

static int read_digit(struct vk16xx_reader *in, const struct fwnode_handle *node)
{
	u32 digit, cells[2 * VK16XX_DIGIT_LEDS];
	int ret, count = read_pairs(in, node, "segments", cells, ARRAY_SIZE(cells));

	if (!count)
		return vk16xx_refuse(&in->error, "segments must be 7, 8, 14 or 15 pairs");

	ret = read_cells(in, node, "reg", &digit, 1);
	if (!ret)
		ret = vk16xx_layout_add_digit(in->layout, digit, cells, count, &in->error);
	if (!ret && fwnode_property_present(node, "vinka,colon"))
		ret = read_colon(in, node, digit);

	return ret;
}

static int read_column(struct vk16xx_reader *in, const struct fwnode_handle *node)
{
	u32 column, cells[2 * VK16XX_ROWS_MAX];
	int count = read_pairs(in, node, "dots", cells, ARRAY_SIZE(cells));

	return read_cells(in, node, "reg", &column, 1) ?:
	       vk16xx_layout_add_column(in->layout, column, cells, count, &in->error);
}

/* Reads the children of the digits node, or of the columns node. */
static int read_children(struct vk16xx_reader *in, struct fwnode_handle *parent, bool is_matrix)
{
	in->layout->is_matrix = is_matrix;
	fwnode_for_each_available_child_node_scoped(parent, node)
		if (is_matrix ? read_column(in, node) : read_digit(in, node))
			return blame_node(in, node);

	return vk16xx_layout_check_digits(in->layout, &in->error) ? blame_node(in, parent) : 0;
}

/* Fails with @cause if any of the @count properties is present. */
static int reject_any(struct vk16xx_reader *in, const char *const *properties, size_t count,
		      const char *cause)
{
	for (; count; count--, properties++)
		if (vk16xx_has(in, *properties))
			return vk16xx_reject(in, *properties, cause);

	return 0;
}

static const char *const matrix_sizes[] = { "vinka,columns", "vinka,rows" };

static int read_regular_matrix(struct vk16xx_reader *in, enum vk16xx_shape shape)
{
	u32 columns = 0, rows = 0;
	int ret;

	if (vk16xx_has(in, "vinka,digits"))
		return vk16xx_reject(in, "vinka,digits", "a matrix has columns and rows instead");

	ret = vk16xx_read_number(in, "vinka,columns", 1, VK16XX_GRIDS_MAX, &columns) ?:
	      vk16xx_read_number(in, "vinka,rows", 1, VK16XX_ROWS_MAX, &rows);
	if (ret || !vk16xx_layout_fill_matrix(in->layout, shape, columns, rows, &in->error))
		return ret;

	return vk16xx_blame(in, !rows ? "vinka,columns" : !columns ? "vinka,rows" : "vinka,layout");
}

static int read_regular_digits(struct vk16xx_reader *in, enum vk16xx_shape shape)
{
	u32 digits = vk16xx_layout_default_digits(in->layout, shape);
	int ret;

	ret = reject_any(in, matrix_sizes, ARRAY_SIZE(matrix_sizes),
			 "only for the layouts \"matrix\" and \"matrix-rows\"") ?:
	      vk16xx_read_number(in, "vinka,digits", 0, U32_MAX, &digits);
	if (ret || !vk16xx_layout_fill(in->layout, shape, digits, &in->error))
		return ret;

	if (vk16xx_layout_capacity(in->layout, shape))
		return vk16xx_blame(in, "vinka,digits");

	return vk16xx_blame(in, vk16xx_has(in, "vinka,grids") ? "vinka,grids" : "vinka,layout");
}

static int read_regular(struct vk16xx_reader *in)
{
	const char *name = vk16xx_shape_names[VK16XX_COMMON_CATHODE];
	int ret, shape;

	ret = vk16xx_read_string(in, "vinka,layout", &name);
	if (ret)
		return ret;

	shape = vk16xx_shape_find(name, &in->error);
	if (shape < 0)
		return vk16xx_blame(in, "vinka,layout");

	return shape < VK16XX_DIGIT_SHAPES ? read_regular_digits(in, shape) :
					     read_regular_matrix(in, shape);
}

/*
 * A node can describe its digits in three ways: with vinka,board, with a "digits" or "columns"
 * child node, or with vinka,layout.
 */
static int read_digits(struct vk16xx_reader *in, bool *are_default)
{
	static const char *const regular[] = {
		"vinka,layout", "vinka,digits", "vinka,columns", "vinka,rows"
	};
	struct fwnode_handle *digits __free(fwnode_handle) =
		device_get_named_child_node(in->dev, "digits");
	struct fwnode_handle *columns __free(fwnode_handle) =
		device_get_named_child_node(in->dev, "columns");
	const struct vk16xx_board *board = in->config->board;
	const char *cause = "not allowed together with a columns node";

	if (!board && !digits && !columns) {
		*are_default = !vk16xx_has(in, "vinka,digits") && !vk16xx_has(in, "vinka,layout");
		return read_regular(in);
	}

	if (board)
		cause = "not allowed together with a board, which has its own layout";
	else if (digits)
		cause = "not allowed together with a digits node";

	if (reject_any(in, regular, ARRAY_SIZE(regular), cause))
		return -EINVAL;
	if (!!board + !!digits + !!columns > 1)
		return vk16xx_reject(in, columns ? "columns" : "digits", cause);
	if (board)
		return vk16xx_board_add_digits(board, in->layout, &in->error);

	return read_children(in, digits ?: columns, !digits);
}

/* Rules out the display modes that cannot drive every indicator LED. */
static int require_leds(struct vk16xx_reader *in, struct fwnode_handle *leds)
{
	u32 reg[2];

	fwnode_for_each_available_child_node_scoped(leds, node)
		if (read_cells(in, node, "reg", reg, 2) ||
		    vk16xx_layout_require(in->layout, reg[0], reg[1], &in->error))
			return blame_node(in, node);

	return 0;
}

static int add_leds(struct vk16xx_reader *in, struct fwnode_handle *leds, bool default_digits)
{
	struct vk16xx_layout *layout = in->layout;
	u8 colons[VK16XX_RAM_MAX] = { };
	const char *function;
	unsigned int bit;
	u32 reg[2];

	fwnode_for_each_available_child_node_scoped(leds, node) {
		if (read_cells(in, node, "reg", reg, 2))
			return blame_node(in, node);

		bit = vk16xx_bit(layout->chip, reg[0], reg[1]);
		if (vk16xx_layout_add_indicator(layout, reg[0], reg[1], &in->error)) {
			if (default_digits && vk16xx_ram_test(layout->text_mask, bit))
				vk16xx_refuse_more(&in->error,
						   ". The node does not say how many digits there are, so the default applies. If the panel has no digits, use vinka,digits = <0>");
			return blame_node(in, node);
		}

		if (!fwnode_property_read_string(node, "function", &function) &&
		    !strcmp(function, FUNCTION_COLON))
			vk16xx_ram_assign(colons, bit, true);
	}

	vk16xx_layout_place_colons(layout, colons);
	return 0;
}

int vk16xx_read_wiring(struct vk16xx_reader *in)
{
	struct fwnode_handle *leds __free(fwnode_handle) =
		device_get_named_child_node(in->dev, "leds");
	bool default_digits = false;
	int ret;

	ret = read_board(in) ?: read_grids(in);
	/*
	 * Read the indicators before the digits. The indicators can rule out some display modes,
	 * and the mode determines which pins the digits use.
	 */
	if (!ret && leds)
		ret = require_leds(in, leds);
	if (!ret)
		ret = read_digits(in, &default_digits);
	if (ret)
		return ret;

	if (leds)
		return add_leds(in, leds, default_digits);
	if (in->config->board)
		return vk16xx_board_add_indicators(in->config->board, in->layout, &in->error);

	return 0;
}
