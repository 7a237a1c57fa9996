// SPDX-License-Identifier: GPL-2.0-only
/* The layout, digits and grids shorthands. */

#include "wiring.h"

static int fill(enum vk16xx_shape shape, u32 digits)
{
	return vk16xx_layout_fill(&layout, shape, digits, &error);
}

static int force(u32 count)
{
	return vk16xx_layout_force_grids(&layout, count, &error);
}

TEST(shorthand_names_are_found_or_listed)
{
	CHECK_INT(vk16xx_shape_find("common-cathode", &error), VK16XX_COMMON_CATHODE);
	CHECK_INT(vk16xx_shape_find("Common-Anode", &error), VK16XX_COMMON_ANODE);
	CHECK_INT(vk16xx_shape_find("14-segment", &error), VK16XX_14_SEGMENT);
	CHECK_REFUSED(vk16xx_shape_find("common", &error),
		      "common-cathode common-anode 14-segment");
}

TEST(shorthand_common_cathode_has_a_digit_on_each_grid)
{
	start("vk1628");
	CHECK_INT(fill(VK16XX_COMMON_CATHODE, 3), 0);
	CHECK_STR(pins(0), "0.0 0.1 0.2 0.3 0.4 0.5 0.6 dp=0.7");
	CHECK_STR(pins(2), "2.0 2.1 2.2 2.3 2.4 2.5 2.6 dp=2.7");
	CHECK_STR(pins(3), "");
}

TEST(shorthand_takes_the_first_pins_that_the_mode_has)
{
	start("vk1618");
	CHECK_INT(fill(VK16XX_COMMON_CATHODE, 4), 0);
	CHECK_STR(pins(3), "3.0 3.1 3.2 3.3 3.4 3.11 3.12 dp=3.13");
	start("vk1618");
	CHECK_INT(fill(VK16XX_COMMON_CATHODE, 5), 0);
	CHECK_STR(pins(4), "4.0 4.1 4.2 4.3 4.4 4.11 4.12");
	start("vk1616");
	CHECK_INT(fill(VK16XX_COMMON_CATHODE, 4), 0);
	CHECK_STR(pins(1), "1.0 1.1 1.2 1.3 1.4 1.5 1.6");
}

TEST(shorthand_common_anode_is_the_transpose)
{
	start("vk1629");
	CHECK_INT(fill(VK16XX_COMMON_ANODE, 16), 0);
	CHECK_STR(pins(15), "0.15 1.15 2.15 3.15 4.15 5.15 6.15 dp=7.15");
	start("vk1628");
	CHECK_INT(fill(VK16XX_COMMON_ANODE, 2), 0);
	CHECK_STR(pins(1), "0.1 1.1 2.1 3.1 4.1 5.1 6.1");
}

TEST(shorthand_14_segment_has_a_point_if_a_pin_is_left)
{
	start("vk1629");
	CHECK_INT(fill(VK16XX_14_SEGMENT, 8), 0);
	CHECK_STR(pins(7), "7.0 7.1 7.2 7.3 7.4 7.5 7.6 7.7 7.8 7.9 7.10 7.11 7.12 7.13 dp=7.14");
	start("vk1624");
	CHECK_INT(fill(VK16XX_14_SEGMENT, 4), 0);
	CHECK_STR(pins(0), "0.0 0.1 0.2 0.3 0.4 0.5 0.6 0.7 0.8 0.9 0.10 0.11 0.12 0.13");
}

TEST(shorthand_defaults_to_as_many_digits_as_the_chip_can_drive)
{
	static const struct {
		const char *chip;
		unsigned int digits[VK16XX_DIGIT_SHAPES];
	} most[] = {
		{ "vk1616", { 4, 0, 0 } }, { "vk1618", { 5, 5, 0 } }, { "vk1620", { 6, 0, 0 } },
		{ "vk1624", { 7, 11, 4 } }, { "vk1628", { 7, 10, 0 } }, { "vk1629", { 8, 16, 8 } },
		{ "vk1629d", { 8, 12, 0 } }, { "tm1638", { 8, 10, 0 } },
	};
	unsigned int i, shape;

	for (i = 0; i < ARRAY_SIZE(most); i++) {
		for (shape = 0; shape < VK16XX_DIGIT_SHAPES; shape++) {
			context("%s, %s", most[i].chip, vk16xx_shape_names[shape]);
			start(most[i].chip);
			CHECK_INT(vk16xx_layout_capacity(&layout, shape), most[i].digits[shape]);
		}
	}
}

static bool fits(const struct mode_facts *mode, enum vk16xx_shape shape, unsigned int digits)
{
	if (shape == VK16XX_COMMON_ANODE)
		return mode->grids >= 7 && mode->segments >= digits;

	return mode->grids >= digits && mode->segments >= (shape == VK16XX_14_SEGMENT ? 14 : 7);
}

static void check_mode(const struct facts *facts, enum vk16xx_shape shape, u32 digits, u32 forced)
{
	const struct mode_facts *mode = facts->leds->modes + facts->leds->num_modes;
	unsigned int wanted = 0;
	bool refused;

	while (mode-- > facts->leds->modes)
		if ((!digits || fits(mode, shape, digits)) && (!forced || forced == mode->grids))
			wanted = mode->grids;

	context("%s, %u %s digits, grids=%u", facts->name, digits, vk16xx_shape_names[shape],
		forced);
	start(facts->name);
	refused = (forced && force(forced)) || fill(shape, digits);
	CHECK_INT(refused ? 0 : grids(), wanted);
	CHECK(refused || layout.num_digits == digits);
}

TEST(shorthand_gets_the_fewest_grids_or_those_forced_on_every_chip)
{
	const struct facts *facts = NULL;
	u32 shape, digits, forced;

	while (next_chip(&facts))
		for (shape = 0; shape < VK16XX_DIGIT_SHAPES; shape++)
			for (digits = 0; digits <= 19; digits++)
				for (forced = 0; forced <= 9; forced++)
					check_mode(facts, shape, digits, forced);
}

TEST(shorthand_follows_the_mode_that_an_indicator_needs)
{
	start("vk1618");
	CHECK_INT(vk16xx_layout_require(&layout, 4, 0, &error), 0);
	CHECK_INT(fill(VK16XX_COMMON_CATHODE, 4), 0);
	CHECK_INT(vk16xx_layout_add_indicator(&layout, 4, 0, &error), 0);
	CHECK_INT(grids(), 5);
	CHECK_STR(pins(0), "0.0 0.1 0.2 0.3 0.4 0.11 0.12");
}

TEST(shorthand_refuses_a_bit_that_an_indicator_has)
{
	start("vk1628");
	CHECK_INT(vk16xx_layout_add_indicator(&layout, 0, 3, &error), 0);
	CHECK_REFUSED(fill(VK16XX_COMMON_CATHODE, 4), "grid 0 segment 3 is used twice");
}

TEST(shorthand_refusals_say_what_would_be_accepted)
{
	start("vk1628");
	CHECK_REFUSED(force(8), "vk1628 has no mode with 8 grids; use 4 or 5 or 6 or 7");
	CHECK_REFUSED(force(256 + 4), "no mode with 260 grids");
	CHECK_REFUSED(fill(VK16XX_COMMON_CATHODE, 8), "8 common-cathode digits; use 1 to 7");
	CHECK_REFUSED(fill(VK16XX_14_SEGMENT, 1), "vk1628 has too few pins for 14-segment");
	CHECK_INT(force(5), 0);
	CHECK_REFUSED(fill(VK16XX_COMMON_CATHODE, 6), "vk1628 with 5 grids cannot drive 6");
	CHECK_REFUSED(fill(VK16XX_COMMON_ANODE, 1), "common-anode, which needs 7 grids");
}
