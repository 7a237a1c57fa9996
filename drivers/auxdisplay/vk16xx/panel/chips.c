// SPDX-License-Identifier: GPL-2.0-only
/* The LED, key and timing data that chip-list.h refers to, and functions that look chips up. */

#include "chips.h"

/* Each entry is { last RAM address, number of modes, { { command, grids, segments }, ... } }. */
static const struct vk16xx_matrix vk1616_leds = { 0x06, 1, { { 0x03, 4, 0x007f } } };
static const struct vk16xx_matrix tm1616_leds = { 0x06, 1, { { 0x00, 4, 0x007f } } };

/* Three pins are shared between SEG and GRID. So a mode with more grids has fewer segments. */
static const struct vk16xx_matrix vk1618_leds = { 0x0d, 4, {
	{ 0x00, 4, 0x381f }, { 0x01, 5, 0x181f }, { 0x02, 6, 0x081f }, { 0x03, 7, 0x001f },
}, .first_alias = 5 };

static const struct vk16xx_matrix vk1620_leds = { 0x0b, 3, {
	{ 0x00, 4, 0x30ff }, { 0x01, 5, 0x10ff }, { 0x02, 6, 0x00ff },
} };

static const struct vk16xx_matrix tm1620b_leds = { 0x0d, 4, {
	{ 0x00, 4, 0x383f }, { 0x01, 5, 0x183f }, { 0x02, 6, 0x083f }, { 0x03, 7, 0x003f },
} };

static const struct vk16xx_matrix vk1624_leds = { 0x0d, 4, {
	{ 0x00, 4, 0x3fff }, { 0x01, 5, 0x1fff }, { 0x02, 6, 0x0fff }, { 0x03, 7, 0x07ff },
} };

static const struct vk16xx_matrix vk1628_leds = { 0x0d, 4, {
	{ 0x00, 4, 0x3bff }, { 0x01, 5, 0x1bff }, { 0x02, 6, 0x0bff }, { 0x03, 7, 0x03ff },
} };

static const struct vk16xx_matrix vk1629_leds = { 0x0f, 1, { { VK16XX_NO_COMMAND, 8, 0xffff } } };
static const struct vk16xx_matrix tm1629c_leds = { 0x0f, 1, { { VK16XX_NO_COMMAND, 8, 0x7fff } } };
static const struct vk16xx_matrix vk1629d_leds = { 0x0f, 1, { { VK16XX_NO_COMMAND, 8, 0x0fff } } };
static const struct vk16xx_matrix tm1638_leds = { 0x0f, 1, { { VK16XX_NO_COMMAND, 8, 0x03ff } } };
static const struct vk16xx_matrix tm1639_leds = { 0x0f, 1, { { VK16XX_NO_COMMAND, 8, 0x0f0f } } };

static const struct vk16xx_matrix fd620_leds = { 0x09, 2, {
	{ 0x00, 4, 0x207f }, { 0x01, 5, 0x007f },
}, .first_alias = 7 };

/*
 * The command for 5 grids is 0x03, as the datasheet says in three places. Note that another public
 * driver sends 0x01 instead.
 */
static const struct vk16xx_matrix tm1630_leds = { 0x09, 2, {
	{ 0x00, 4, 0x20fe }, { 0x03, 5, 0x00fe },
} };

static const struct vk16xx_matrix pt6961_leds = { 0x0d, 2, {
	{ 0x02, 6, 0x0fff }, { 0x03, 7, 0x07ff },
} };

static const struct vk16xx_matrix tm1636_leds = { 0x03, 1, { { VK16XX_NO_COMMAND, 4, 0xff } } };
static const struct vk16xx_matrix tm1637_leds = { 0x05, 1, { { VK16XX_NO_COMMAND, 6, 0xff } } };
static const struct vk16xx_matrix tm1640_leds = { 0x0f, 1, { { VK16XX_NO_COMMAND, 16, 0xff } } };
static const struct vk16xx_matrix tm1651_leds = { 0x03, 1, { { VK16XX_NO_COMMAND, 4, 0x7f } } };
static const struct vk16xx_matrix hbs658_leds = { 0x04, 1, { { VK16XX_NO_COMMAND, 5, 0xff } } };

static const struct vk16xx_matrix tm1650_leds = {
	0x03, 1, { { VK16XX_NO_COMMAND, 4, 0xff } },
	.levels = { 0x11, 0x21, 0x31, 0x41, 0x51, 0x61, 0x71, 0x01 },
};

/* A fourth level, 0x61, is left out because it would disable the current limit. */
static const struct vk16xx_matrix fd655_leds = {
	0x04, 1, { { VK16XX_NO_COMMAND, 5, 0x7f } },
	.levels = { 0x21, 0x41, 0x01 }, .on_before_ram = true,
};

static const struct vk16xx_matrix fd6551_leds = {
	0x04, 1, { { VK16XX_NO_COMMAND, 5, 0x7f } },
	.levels = { 0x0f, 0x0d, 0x0b, 0x09, 0x07, 0x05, 0x03, 0x01 },
};

static const struct vk16xx_keys vk1618_keys = {
	.bytes = 3, .rows = 2, .columns = 5, .row_shift = 3, .odd_shift = 3,
	.row_bit = { 0, BIT(1) },
};

static const struct vk16xx_keys tm1620b_keys = {
	.bytes = 3, .rows = 2, .columns = 6, .row_shift = 3, .odd_shift = 3,
	.row_bit = { 0, BIT(1) },
};

static const struct vk16xx_keys vk1628_keys = {
	.bytes = 5, .rows = 2, .columns = 10, .row_shift = 4, .odd_shift = 3,
	.row_bit = { BIT(0), BIT(1) },
};

static const struct vk16xx_keys vk1629_keys = {
	.bytes = 4, .rows = 4, .columns = 8, .row_shift = 3, .odd_shift = 4,
	.row_bit = { BIT(3), BIT(2), BIT(1), BIT(0) }, .has_dout = true,
};

static const struct vk16xx_keys tm1629c_keys = {
	.bytes = 4, .rows = 1, .columns = 8, .row_shift = 3, .odd_shift = 4,
	.row_bit = { BIT(3) },
};

static const struct vk16xx_keys vk1629d_keys = {
	.bytes = 4, .rows = 4, .columns = 8, .row_shift = 3, .odd_shift = 4,
	.row_bit = { BIT(3), BIT(2), BIT(1), BIT(0) },
};

static const struct vk16xx_keys tm1638_keys = {
	.bytes = 4, .rows = 3, .columns = 8, .row_shift = 3, .odd_shift = 4,
	.row_bit = { BIT(2), BIT(1), BIT(0) },
};

static const struct vk16xx_keys fd620_keys = {
	.bytes = 4, .rows = 1, .columns = 7, .row_shift = 3, .odd_shift = 3,
	.row_bit = { BIT(0) },
};

static const struct vk16xx_keys tm1630_keys = {
	.bytes = 4, .rows = 2, .columns = 8, .row_shift = 3, .odd_shift = 3,
	.row_bit = { 0, BIT(1) }, .first_column = 1,
};

static const struct vk16xx_keys tm1639_keys = {
	.bytes = 2, .rows = 2, .columns = 4, .row_shift = 2, .odd_shift = 4,
	.row_bit = { BIT(3), BIT(2) },
};

static const struct vk16xx_keys pt6961_keys = {
	.bytes = 5, .rows = 3, .columns = 10, .row_shift = 4, .odd_shift = 3,
	.row_bit = { BIT(0), BIT(1), BIT(2) }, .has_dout = true,
};

/* These chips reply with the code of one key rather than a bitmap, so they need no row_bit. */
static const struct vk16xx_keys tm1637_keys = { .rows = 2, .columns = 8, .row_shift = 3 };
static const struct vk16xx_keys tm1651_keys = { .rows = 1, .columns = 7, .row_shift = 3 };
static const struct vk16xx_keys hbs658_keys = { .rows = 1, .columns = 8, .row_shift = 3 };
static const struct vk16xx_keys tm1650_keys = { .rows = 4, .columns = 7, .row_shift = 3 };

static const struct vk16xx_wire vinka_wire = {
	.period_ns = 1000, .pulse_ns = 400, .turnaround_ns = 1000,
};

/* The three-wire chips of other makers need slightly longer times than Vinka's. */
static const struct vk16xx_wire compatible_wire = {
	.period_ns = 1000, .pulse_ns = 500, .turnaround_ns = 2000,
};

/* Many modules have 10 nF on each line, behind pull-ups of 10 kOhm. */
static const struct vk16xx_wire tm1637_wire = {
	.two_wires = true, .ninth_clock = true, .acknowledges = true,
	.period_ns = 2000, .pulse_ns = 400, .turnaround_ns = 1000,
	.acknowledges_reply = true, .read_period_ns = 4100, .slowest_rise_us = 250,
};

static const struct vk16xx_wire tm1651_wire = {
	.two_wires = true, .ninth_clock = true, .acknowledges = true, .brief_acknowledge = true,
	.period_ns = 2000, .pulse_ns = 400, .turnaround_ns = 1000,
	.acknowledges_reply = true, .read_period_ns = 4100, .slowest_rise_us = 250,
};

static const struct vk16xx_wire tm1640_wire = {
	.two_wires = true, .period_ns = 1000, .pulse_ns = 400,
};

#define ADDRESS(address)	BIT((address) - VK16XX_FIRST_ADDRESS)
#define TM1650_ADDRESSES	(0xf * ADDRESS(0x24) | 0xf * ADDRESS(0x34))

/*
 * These chips can run much faster than 100 kHz. But their datasheets advise that limit for boards
 * with filter capacitors on the lines, which is the usual case.
 */
static const struct vk16xx_wire tm1650_wire = {
	.two_wires = true, .msb_first = true, .ninth_clock = true, .acknowledges = true,
	.period_ns = 10000, .pulse_ns = 400, .slowest_rise_us = 250,
	.addresses = TM1650_ADDRESSES,
};

static const struct vk16xx_wire fd655_wire = {
	.two_wires = true, .msb_first = true, .ninth_clock = true, .acknowledges = true,
	.period_ns = 10000, .pulse_ns = 400, .addresses = TM1650_ADDRESSES | ADDRESS(0x33),
};

static const struct vk16xx_wire ch455_wire = {
	.two_wires = true, .msb_first = true, .ninth_clock = true,
	.period_ns = 10000, .pulse_ns = 400, .slowest_rise_us = 250,
	.addresses = TM1650_ADDRESSES,
};

const struct vk16xx_chip vk16xx_chips[VK16XX_CHIPS + 1] = {
#define CHIP(name, vendor, protocol, leds, keys, wire) \
	{ #vendor, #name, VK16XX_PROTOCOL_##protocol, &(leds), keys, &(wire) },
#include "chip-list.h"
#undef CHIP
};

const struct vk16xx_chip *vk16xx_chip_find(const char *name)
{
	const struct vk16xx_chip *chip;

	for (chip = vk16xx_chips; chip->name; chip++)
		if (!strcasecmp(chip->name, name))
			return chip;

	return NULL;
}

/* Skips the vendor's prefix: returns "1629d" for "vk1629d". */
static const char *part_number(const char *name)
{
	while (isalpha((unsigned char)*name))
		name++;

	return name;
}

/*
 * Finds a chip with the same part number as @marking, whatever the vendor's prefix. Prefers one
 * that has the same suffix too. Returns NULL if there is none.
 */
const struct vk16xx_chip *vk16xx_chip_with_number_of(const char *marking)
{
	const struct vk16xx_chip *chip, *plain = NULL;
	const char *number = part_number(marking);
	size_t digits = strspn(number, "0123456789");

	for (chip = vk16xx_chips; chip->name; chip++) {
		const char *known = part_number(chip->name);

		if (!strcasecmp(known, number))
			return chip;
		if (!plain && strlen(known) == digits && !strncmp(known, number, digits))
			plain = chip;
	}

	return plain;
}

/* The most grids that the chip has in any mode. */
unsigned int vk16xx_chip_grids(const struct vk16xx_chip *chip)
{
	return chip->matrix->modes[chip->matrix->num_modes - 1].grids;
}

bool vk16xx_chip_has_key(const struct vk16xx_chip *chip, unsigned int row, unsigned int column)
{
	const struct vk16xx_keys *keys = chip->keys;

	return keys && row < keys->rows && (keys->row_bit[row] || !keys->bytes) &&
	       column >= keys->first_column && column < keys->columns;
}

/* Returns the chip's highest brightness level. */
unsigned int vk16xx_chip_levels(const struct vk16xx_chip *chip)
{
	const u8 *levels = chip->matrix->levels;

	return strnlen((const char *)levels, VK16XX_BRIGHTNESS_MAX) ?: VK16XX_BRIGHTNESS_MAX;
}

/* The RAM bits that have a pin in this mode. */
void vk16xx_mode_mask(const struct vk16xx_chip *chip, const struct vk16xx_mode *mode,
		      u8 mask[VK16XX_RAM_MAX])
{
	unsigned int i, bytes = vk16xx_grid_bits(chip) / 8;

	for (i = 0; i < VK16XX_RAM_MAX; i++)
		mask[i] = i / bytes < mode->grids ? mode->segments >> 8 * (i % bytes) : 0;
}
