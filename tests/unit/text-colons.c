// SPDX-License-Identifier: GPL-2.0-only
/* Where a time goes: its colon meets the panel's, or lights a point. */

#include "panel.h"
#include "wiring.h"

TEST(colon_lights_a_point_if_that_makes_the_text_fit)
{
	check_text(POINTS, "10:30", "1|0.|3|0");
	check_text("88.88", "10:30", "1|0.|3|0");
	check_text(POINTS "8.8.", "10:30:59", "1|0.|3|0.|5|9");
	check_text("88:88.88", "10:30:59", "1|0:|3|0.|5|9");
}

TEST(colon_is_no_point_in_text_that_fits_anyway)
{
	check_text(POINTS, "9:05", "9|:|0|5");
	check_text(POINTS "8.", "10:30", "1|0|:|3|0");
}

TEST(colon_is_no_point_in_text_that_scrolls_anyway)
{
	check_text(POINTS, "10:30h", "1|0|:|3 / 0|:|3|0");
	check_text(BARE, "10:30", "1|0|:|3 / 0|:|3|0");
	check_text(POINTS, "10.:30", "1|0.|:|3 / 0.|:|3|0");
}

TEST(colon_moves_the_text_right_until_it_meets_the_panels)
{
	check_text(CLOCK, "9:05", "_|9:|0|5");
	check_text(CLOCK, "9:5", "_|9:|5|_");
	check_text("888:88", "1:23", "_|_|1:|2|3");
	check_text("88:88:88", "9:05:59", "_|9:|0|5:|5|9");
}

TEST(colon_does_not_push_text_off_the_panel)
{
	check_text("888:8", "1:23", "1|:|2|3");
	check_text(CLOCK, "1:234", "1|:|2|3 / :|2|3|4");
}

TEST(colon_that_leads_has_no_digit_before_it)
{
	check_text(CLOCK, ":30", ":|3|0|_");
	check_text(POINTS, ":1234", ":|1|2|3 / 1|2|3|4");
}

TEST(colon_goes_where_most_meet)
{
	check_text("8:88:8:8", "1:2:3", "_|_|1:|2:|3");
}

TEST(colon_outranks_align_which_picks_among_equal_places)
{
	check_text("88:88:88", "9:05", "_|9:|0|5|_|_");
	text_style.align = VK16XX_RIGHT;
	check_text("88:88:88", "9:05", "_|_|_|9:|0|5");
	check_text("88:8888", "9:05", "_|9:|0|5|_|_");
	check_text(CLOCK, "905", "_|9|0|5");
}

/* The segment of grid 7 that is each digit's colon, with @leds lit there as colons */
static const char *colons_for(unsigned int digits, u8 leds)
{
	u8 ram[VK16XX_RAM_MAX] = { [14] = leds };
	static char words[8];
	unsigned int digit;

	start("vk1629");
	CHECK_INT(vk16xx_layout_fill(&layout, VK16XX_COMMON_CATHODE, digits, &error), 0);
	vk16xx_layout_place_colons(&layout, ram);
	for (digit = 0; digit < digits; digit++) {
		u8 bit = layout.wiring.digit[digit][VK16XX_DIGIT_COLON];

		words[digit] = bit == VK16XX_NO_BIT ? '-' : '0' + bit - 7 * 16;
	}

	words[digits] = '\0';
	return words;
}

TEST(colon_indicator_follows_the_middle_digit_or_every_second)
{
	CHECK_STR(colons_for(4, 0x00), "----");
	CHECK_STR(colons_for(4, 0x08), "-3--");
	CHECK_STR(colons_for(6, 0x08), "--3---");
	CHECK_STR(colons_for(6, 0x22), "-1-5--");
	CHECK_STR(colons_for(5, 0x07), "-0-1-");
	CHECK_STR(colons_for(4, 0x07), "-0--");
}
