// SPDX-License-Identifier: GPL-2.0-only
/* Wiring given LED by LED, as the digits and leds nodes do. */

#include "wiring.h"

/* A digit on one grid, from segment 0 up */
static int add_digit(u32 digit, u32 grid, size_t num_cells)
{
	u32 i, cells[40];

	for (i = 0; i < ARRAY_SIZE(cells); i++)
		cells[i] = i % 2 ? i / 2 : grid;

	return vk16xx_layout_add_digit(&layout, digit, cells, num_cells, &error);
}

static int add_led(u32 grid, u32 segment)
{
	return vk16xx_layout_add_indicator(&layout, grid, segment, &error);
}

TEST(layout_puts_each_led_where_it_is_told)
{
	static const u32 cells[] = { 7, 15, 0, 0, 3, 9, 3, 8, 1, 2, 6, 6, 5, 12, 2, 1 };

	start("vk1629");
	CHECK_INT(vk16xx_layout_add_digit(&layout, 0, cells, 16, &error), 0);
	CHECK_INT(vk16xx_layout_add_colon(&layout, 0, 4, 4, &error), 0);
	CHECK_INT(add_led(4, 9), 0);
	CHECK_STR(pins(0), "7.15 0.0 3.9 3.8 1.2 6.6 5.12 dp=2.1 colon=4.4");
	CHECK(!memcmp(layout.text_mask, "\1\0\4\0\2\0\0\3\x10\0\0\x10\x40\0\0\x80", 16));
	CHECK(!memcmp(layout.wiring.indicators, "\0\0\0\0\0\0\0\0\0\2\0\0\0\0\0\0", 16));
}

TEST(layout_places_a_digit_by_its_number_not_its_order)
{
	start("vk1628");
	CHECK_INT(add_digit(1, 0, 14), 0);
	CHECK_INT(add_digit(0, 3, 16), 0);
	CHECK_INT(vk16xx_layout_check_digits(&layout, &error), 0);
	CHECK_INT(layout.num_digits, 2);
	CHECK_STR(pins(0), "3.0 3.1 3.2 3.3 3.4 3.5 3.6 dp=3.7");
	CHECK_STR(pins(1), "0.0 0.1 0.2 0.3 0.4 0.5 0.6");
}

TEST(layout_takes_7_8_14_or_15_pairs_and_no_other_count)
{
	size_t cells;

	for (cells = 0; cells <= 40; cells++) {
		context("%zu cells", cells);
		start("vk1629");
		if (cells == 14 || cells == 16 || cells == 28 || cells == 30) {
			CHECK_INT(add_digit(0, 0, cells), 0);
			CHECK_INT(layout.num_segments, cells < 28 ? 7 : 14);
			CHECK_INT(!!strstr(pins(0), "dp="), cells == 16 || cells == 30);
		} else {
			CHECK_REFUSED(add_digit(0, 0, cells), "it needs 14, 16, 28 or 30");
		}
	}
}

TEST(layout_holds_as_many_digits_as_128_bits_can_make)
{
	u32 digit, i, cells[14];

	start("vk1629");
	for (digit = 0; digit < 128 / 7; digit++) {
		for (i = 0; i < 7; i++) {
			cells[2 * i] = (7 * digit + i) / 16;
			cells[2 * i + 1] = (7 * digit + i) % 16;
		}
		CHECK_INT(vk16xx_layout_add_digit(&layout, digit, cells, 14, &error), 0);
	}
	CHECK_INT(vk16xx_layout_check_digits(&layout, &error), 0);
	CHECK_REFUSED(add_digit(18, 0, 14), "digit 18 is too high");
}

/* Of the modes that have both pins, the one with the fewest grids; 0 if there is none */
static unsigned int grids_for(const struct facts *facts, u32 one, u32 other)
{
	unsigned int mode;

	for (mode = 0; mode < facts->leds->num_modes; mode++)
		if (pins_of(facts, mode, one / 16) & BIT(one % 16) &&
		    pins_of(facts, mode, other / 16) & BIT(other % 16))
			return facts->leds->modes[mode].grids;

	return 0;
}

TEST(layout_picks_the_brightest_mode_for_any_two_leds_or_refuses)
{
	const struct facts *facts = NULL;
	u32 one, other;

	while (next_chip(&facts)) {
		for (one = 0; one < 128; one++) {
			for (other = 0; other < 128; other++) {
				bool refused;

				start(facts->name);
				refused = add_led(one / 16, one % 16) ||
					  add_led(other / 16, other % 16);
				CHECK_INT(refused ? 0 : grids(),
					  one == other ? 0 : grids_for(facts, one, other));
			}
		}
	}
}

TEST(layout_refuses_a_pin_that_the_chip_lacks)
{
	start("vk1628");
	CHECK_REFUSED(add_led(7, 0), "vk1628 has no grid 7; use 0 to 6");
	CHECK_REFUSED(add_led(0, 10), "vk1628 has no segment 10");
	CHECK_REFUSED(add_led(0, 16), "no segment 16");
	CHECK_REFUSED(add_led(0x10000000, 0), "no grid 268435456");
	CHECK_REFUSED(add_led(0, UINT32_MAX), "no segment 4294967295");
	start("vk1616");
	CHECK_REFUSED(add_digit(0, 0, 16), "vk1616 has no segment 7");
}

TEST(layout_refuses_a_shared_pin_needed_both_ways)
{
	start("vk1628");
	CHECK_INT(add_led(0, 13), 0);
	CHECK_REFUSED(add_digit(0, 4, 14), "cannot be both a SEG and a GRID pin");
	start("vk1628");
	CHECK_REFUSED(add_led(6, 11), "grid 6 segment 11 is not available in the");
	CHECK_HAS(error.text, "cannot be both a SEG and a GRID pin");
}

TEST(layout_refuses_a_bit_used_twice)
{
	static const u32 repeating[] = { 0, 0, 0, 1, 0, 2, 0, 3, 0, 4, 0, 5, 0, 2 };

	start("vk1628");
	CHECK_REFUSED(vk16xx_layout_add_digit(&layout, 0, repeating, 14, &error),
		      "grid 0 segment 2 is used twice");

	start("vk1628");
	CHECK_INT(add_digit(0, 1, 16), 0);
	CHECK_REFUSED(add_led(1, 7), "used twice; it already belongs to a digit");

	start("vk1628");
	CHECK_INT(add_led(2, 8), 0);
	CHECK_INT(add_digit(0, 1, 16), 0);
	CHECK_REFUSED(vk16xx_layout_add_colon(&layout, 0, 2, 8, &error),
		      "it already belongs to an indicator");
}

TEST(layout_refuses_a_repeated_digit)
{
	start("vk1628");
	CHECK_INT(add_digit(2, 0, 14), 0);
	CHECK_REFUSED(add_digit(2, 1, 14), "digit 2 is repeated");
}

TEST(layout_refuses_a_missing_digit)
{
	start("vk1628");
	CHECK_REFUSED(vk16xx_layout_check_digits(&layout, &error), "digit 0 is missing");
	CHECK_INT(add_digit(0, 0, 14), 0);
	CHECK_INT(add_digit(2, 1, 14), 0);
	CHECK_REFUSED(vk16xx_layout_check_digits(&layout, &error), "digit 1 is missing");
}

TEST(layout_refuses_a_mix_of_7_and_14_segments)
{
	start("vk1629");
	CHECK_INT(add_digit(0, 0, 28), 0);
	CHECK_REFUSED(add_digit(1, 1, 14), "cannot be mixed");
	start("vk1629");
	CHECK_INT(add_digit(0, 0, 14), 0);
	CHECK_REFUSED(add_digit(1, 1, 28), "cannot be mixed");
}

TEST(layout_names_the_mode_that_lacks_a_grid)
{
	start("vk1628");
	CHECK_INT(vk16xx_layout_force_grids(&layout, 4, &error), 0);
	CHECK_REFUSED(add_led(4, 0), "the 4-grid mode");
}

TEST(layout_error_is_cut_rather_than_overrun)
{
	vk16xx_refuse(&error, "%200s", "");
	vk16xx_refuse_more(&error, "%200s", "");
	vk16xx_refuse_more(&error, "more");
	CHECK_INT(strlen(error.text), sizeof(error.text) - 1);
}
