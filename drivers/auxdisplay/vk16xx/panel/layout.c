// SPDX-License-Identifier: GPL-2.0-only
/* Builds and checks a layout, and finds the display modes that can drive it. */

#include "layout.h"

void vk16xx_layout_init(struct vk16xx_layout *layout, const struct vk16xx_chip *chip)
{
	memset(layout, 0, sizeof(*layout));
	memset(layout->wiring.digit, VK16XX_NO_BIT, sizeof(layout->wiring.digit));
	memset(layout->next_in_colon, VK16XX_NO_BIT, sizeof(layout->next_in_colon));
	layout->chip = chip;
	layout->modes = BIT(chip->matrix->num_modes) - 1;
}

/* Returns the usable mode with the fewest grids, because that mode is the brightest. */
const struct vk16xx_mode *vk16xx_layout_mode(const struct vk16xx_layout *layout)
{
	return &layout->chip->matrix->modes[__ffs(layout->modes)];
}

/* Must be called before any wiring is added. */
int vk16xx_layout_force_grids(struct vk16xx_layout *layout, u32 grids, struct vk16xx_error *error)
{
	const struct vk16xx_matrix *matrix = layout->chip->matrix;
	unsigned int i;

	vk16xx_refuse(error, "the %s has no mode with %u grids; use", layout->chip->name, grids);
	for (i = 0; i < matrix->num_modes; i++) {
		if (matrix->modes[i].grids == grids) {
			layout->modes = BIT(i);
			return 0;
		}
		vk16xx_refuse_more(error, "%s %u", i ? " or" : "", matrix->modes[i].grids);
	}

	return -EINVAL;
}

/* Rules out the modes in which this grid or this segment has no pin. */
int vk16xx_layout_require(struct vk16xx_layout *layout, u32 grid, u32 segment,
			  struct vk16xx_error *error)
{
	const struct vk16xx_chip *chip = layout->chip;
	const struct vk16xx_mode *modes = chip->matrix->modes;
	unsigned int i, fitting = 0;

	if (grid >= vk16xx_chip_grids(chip))
		return vk16xx_refuse(error, "the %s has no grid %u; use 0 to %u", chip->name, grid,
				     vk16xx_chip_grids(chip) - 1);
	if (segment >= VK16XX_SEGMENTS_MAX || !(modes[0].segments & BIT(segment)))
		return vk16xx_refuse(error, "the %s has no segment %u; its segment mask is 0x%04x",
				     chip->name, segment, modes[0].segments);

	for (i = 0; i < chip->matrix->num_modes; i++)
		if (grid < modes[i].grids && modes[i].segments & BIT(segment))
			fitting |= BIT(i);

	if (!(layout->modes & fitting))
		return vk16xx_refuse(error,
				     "grid %u segment %u is not available in the %u-grid mode, which has segment mask 0x%04x. A shared pin cannot be both a SEG and a GRID pin.",
				     grid, segment, vk16xx_layout_mode(layout)->grids,
				     vk16xx_layout_mode(layout)->segments);

	layout->modes &= fitting;
	return 0;
}

static const char *digit_word(const struct vk16xx_layout *layout)
{
	return layout->is_matrix ? "column" : "digit";
}

static int claim_bit(struct vk16xx_layout *layout, u8 *owner, u32 grid, u32 segment,
		     struct vk16xx_error *error)
{
	unsigned int bit = vk16xx_bit(layout->chip, grid, segment);
	int ret;

	ret = vk16xx_layout_require(layout, grid, segment, error);
	if (ret)
		return ret;

	if (vk16xx_ram_test(layout->text_mask, bit))
		return vk16xx_refuse(error,
				     "grid %u segment %u is used twice; it already belongs to a %s",
				     grid, segment, digit_word(layout));
	if (vk16xx_ram_test(layout->wiring.indicators, bit))
		return vk16xx_refuse(error,
				     "grid %u segment %u is used twice; it already belongs to an indicator",
				     grid, segment);

	vk16xx_ram_assign(owner, bit, true);
	return 0;
}

static bool has_digit(const struct vk16xx_layout *layout, u32 digit)
{
	return layout->wiring.digit[digit][0] != VK16XX_NO_BIT;
}

static int check_new_digit(const struct vk16xx_layout *layout, u32 digit,
			   struct vk16xx_error *error)
{
	if (digit >= VK16XX_DIGITS_MAX)
		return vk16xx_refuse(error, "%s %u is too high; use 0 to %u", digit_word(layout),
				     digit, VK16XX_DIGITS_MAX - 1);
	if (has_digit(layout, digit))
		return vk16xx_refuse(error, "%s %u is repeated", digit_word(layout), digit);

	return 0;
}

/*
 * @cells holds a <grid segment> pair for each segment. If an extra pair follows, it is the decimal
 * point.
 */
static int claim_digit(struct vk16xx_layout *layout, u32 digit, unsigned int segments,
		       const u32 *cells, size_t pairs, struct vk16xx_error *error)
{
	size_t i;
	int ret;

	for (i = 0; i < pairs; i++, cells += 2) {
		ret = claim_bit(layout, layout->text_mask, cells[0], cells[1], error);
		if (ret)
			return ret;

		layout->wiring.digit[digit][i < segments ? i : VK16XX_DIGIT_POINT] =
			vk16xx_bit(layout->chip, cells[0], cells[1]);
	}

	layout->num_segments = segments;
	layout->num_digits++;
	return 0;
}

/* @cells holds a <grid segment> pair for each segment, then one for the decimal point if any. */
int vk16xx_layout_add_digit(struct vk16xx_layout *layout, u32 digit, const u32 *cells,
			    size_t num_cells, struct vk16xx_error *error)
{
	size_t pairs = num_cells / 2;
	unsigned int segments = pairs < 14 ? 7 : 14;

	if (check_new_digit(layout, digit, error))
		return -EINVAL;
	if (num_cells % 2 || (pairs != segments && pairs != segments + 1))
		return vk16xx_refuse(error,
				     "\"segments\" has %zu numbers; it needs 14, 16, 28 or 30 (a grid and a segment for each LED)",
				     num_cells);
	if (layout->num_digits && segments != layout->num_segments)
		return vk16xx_refuse(error, "digits of 7 and of 14 segments cannot be mixed");

	return claim_digit(layout, digit, segments, cells, pairs, error);
}

/* Adds a column of a dot matrix. @cells holds a <grid segment> pair for each dot, top first. */
int vk16xx_layout_add_column(struct vk16xx_layout *layout, u32 column, const u32 *cells,
			     size_t num_cells, struct vk16xx_error *error)
{
	size_t rows = num_cells / 2;

	layout->is_matrix = true;
	if (check_new_digit(layout, column, error))
		return -EINVAL;
	if (num_cells % 2 || !rows || rows > VK16XX_ROWS_MAX)
		return vk16xx_refuse(error,
				     "\"dots\" has %zu numbers; it needs 2 for each dot, and a column has 1 to %u dots",
				     num_cells, VK16XX_ROWS_MAX);
	if (layout->num_digits && rows != layout->num_segments)
		return vk16xx_refuse(error, "this column has %zu dots and another has %u", rows,
				     layout->num_segments);

	return claim_digit(layout, column, rows, cells, rows, error);
}

static void append_to_colon(struct vk16xx_layout *layout, unsigned int digit, unsigned int bit)
{
	u8 *end = &layout->wiring.digit[digit][VK16XX_DIGIT_COLON];

	while (*end != VK16XX_NO_BIT)
		end = &layout->next_in_colon[*end];
	*end = bit;
}

/* Adds an LED to the colon after @digit. The digit must already have been added. */
int vk16xx_layout_add_colon(struct vk16xx_layout *layout, u32 digit, u32 grid, u32 segment,
			    struct vk16xx_error *error)
{
	int ret = claim_bit(layout, layout->text_mask, grid, segment, error);

	if (!ret)
		append_to_colon(layout, digit, vk16xx_bit(layout->chip, grid, segment));

	return ret;
}

int vk16xx_layout_add_indicator(struct vk16xx_layout *layout, u32 grid, u32 segment,
				struct vk16xx_error *error)
{
	return claim_bit(layout, layout->wiring.indicators, grid, segment, error);
}

/* Checks for gaps in the numbering. Call this last, as digits may be added in any order. */
int vk16xx_layout_check_digits(const struct vk16xx_layout *layout, struct vk16xx_error *error)
{
	unsigned int digit = 0;

	do {
		if (!has_digit(layout, digit))
			return vk16xx_refuse(error, "%s %u is missing; number them from 0 up",
					     digit_word(layout), digit);
	} while (++digit < layout->num_digits);

	return 0;
}

/*
 * Makes the indicators in @leds serve as colons, so that a ':' in the text lights them. If there is
 * only one LED, or the panel has 4 digits, there is a single colon in the middle of the panel.
 * Otherwise each LED is a separate colon, as in 12:34:56.
 */
void vk16xx_layout_place_colons(struct vk16xx_layout *layout, const u8 leds[VK16XX_RAM_MAX])
{
	unsigned int bit, digit, count = 0;
	bool one_colon;
	u8 first;

	if (!layout->num_digits || layout->is_matrix)
		return;

	for (bit = 0; bit < 8 * VK16XX_RAM_MAX; bit++)
		count += vk16xx_ram_test(leds, bit);

	one_colon = count == 1 || layout->num_digits == 4;
	digit = one_colon ? (layout->num_digits - 1) / 2 : 1;
	for (bit = 0; bit < 8 * VK16XX_RAM_MAX && digit < layout->num_digits; bit++) {
		if (!vk16xx_ram_test(leds, bit))
			continue;

		/*
		 * The digit may already have a dedicated colon, from a board preset or from
		 * vinka,colon. In that case, leave this LED as a plain indicator.
		 */
		first = layout->wiring.digit[digit][VK16XX_DIGIT_COLON];
		if (first == VK16XX_NO_BIT || vk16xx_ram_test(leds, first)) {
			append_to_colon(layout, digit, bit);
			vk16xx_ram_assign(layout->colon_mask, bit, true);
		}
		digit += one_colon ? 0 : 2;
	}
}

/* Sets the RAM bits for @leds, a bitmap of the digit's LEDs. Unwired LEDs are ignored. */
void vk16xx_layout_light(const struct vk16xx_layout *layout, unsigned int digit, unsigned int leds,
			 u8 ram[VK16XX_RAM_MAX])
{
	unsigned int bit;

	for (; leds; leds &= leds - 1)
		for (bit = layout->wiring.digit[digit][__ffs(leds)]; bit != VK16XX_NO_BIT;
		     bit = layout->next_in_colon[bit])
			vk16xx_ram_assign(ram, bit, true);
}
