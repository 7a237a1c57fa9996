// SPDX-License-Identifier: GPL-2.0-only
/* The driver's table of chips against the manual's. */

#include "facts.h"
#include "panel/error.h"
#include "transport/timing.h"

TEST(chips_are_found_in_any_case_but_only_by_the_whole_name)
{
	CHECK_STR(vk16xx_chip_find("VK1s68C")->name, "vk1s68c");
	CHECK(!vk16xx_chip_find("vk162"));
	CHECK(!vk16xx_chip_find("vk1629dx"));
	CHECK(!vk16xx_chip_find(""));
}

TEST(chips_that_are_unknown_get_a_hint_from_their_number)
{
	static const char *const cases[][2] = {
		{ "vk1638", "try tm1638." }, { "VK1629A", "try tm1629a." },
		{ "vk1640a", "try tm1640." }, { "vk1640b", "try tm1640b." },
		{ "tm1629b", "try vk1629." }, { "1650", "try tm1650." },
		{ "tm1s68c", "try vk1s68c." }, { "et6551", "try fd6551." },
		{ "vk163", "use one of" }, { "vk16380", "use one of" }, { "vk1", "use one of" },
		{ "vk", "use one of" }, { "", "use one of" }, { "\xff", "use one of" },
	};
	struct vk16xx_error error;
	size_t i;

	for (i = 0; i < ARRAY_SIZE(cases); i++) {
		context("%s", cases[i][0]);
		CHECK(!vk16xx_chip_find(cases[i][0]));
		vk16xx_refuse_chip(&error, cases[i][0]);
		CHECK_HAS(error.text, cases[i][1]);
	}
}

TEST(chips_are_all_listed_after_any_hint)
{
	const struct vk16xx_chip *chip;
	struct vk16xx_error error;

	for (chip = vk16xx_chips; chip->name; chip++) {
		vk16xx_refuse_chip(&error, chip->name);
		CHECK_STR(strrchr(error.text, ' ') + 1, vk16xx_chips[VK16XX_CHIPS - 1].name);
	}
}

TEST(chips_have_the_pins_of_each_mode)
{
	const struct facts *facts = NULL;
	unsigned int mode, grid;
	u8 mask[VK16XX_RAM_MAX];

	while (next_chip(&facts)) {
		const struct vk16xx_chip *chip = vk16xx_chip_find(facts->name);

		CHECK_INT(chip->matrix->num_modes, facts->leds->num_modes);
		CHECK_INT(vk16xx_chip_ram_size(chip), (facts->leds->last_address | 1) + 1);
		for (mode = 0; mode < facts->leds->num_modes; mode++) {
			vk16xx_mode_mask(chip, &chip->matrix->modes[mode], mask);
			for (grid = 0; grid < 8; grid++)
				CHECK_INT(mask[2 * grid] | mask[2 * grid + 1] << 8,
					  pins_of(facts, mode, grid));
		}
	}
}

TEST(chips_have_the_keys_of_their_pins)
{
	const struct facts *facts = NULL;
	unsigned int row, column;

	while (next_chip(&facts)) {
		const struct vk16xx_chip *chip = vk16xx_chip_find(facts->name);
		unsigned int first_k = facts->keys ? facts->keys->first_k : 0;

		for (row = 0; row <= K_PINS; row++)
			for (column = 0; column <= 10; column++)
				CHECK_INT(vk16xx_chip_has_key(chip, row, column),
					  has_key(facts, first_k + row, column + 1));
	}
}

TEST(chips_get_timing_within_their_limits_at_any_clock)
{
	const struct facts *facts = NULL;
	struct vk16xx_timing timing;
	u32 hz;

	while (next_chip(&facts)) {
		for (hz = 1000; hz <= 1000000; hz += 999) {
			vk16xx_timing_init(&timing, vk16xx_chip_find(facts->name), hz);
			CHECK((u64)timing.period * hz >= 1000000000);
			CHECK((u64)(timing.period - 1) * hz < 1000000000);
			CHECK(timing.pulse >= (is_vinka(facts) ? 400 : 500));
			CHECK(timing.turnaround >= (is_vinka(facts) ? 1000 : 2000));
			CHECK(timing.hold >= 100);
			CHECK(timing.strobe >= 1000);
			CHECK(timing.sample >= 1800);
		}
	}
}

TEST(chips_get_nearly_half_a_period_for_every_step_of_a_slow_clock)
{
	const struct facts *facts = NULL;
	struct vk16xx_timing timing;
	u32 hz;

	while (next_chip(&facts)) {
		for (hz = 1000; hz <= 100000; hz += 990) {
			u32 nearly_half = 500000000 / hz - 500;

			vk16xx_timing_init(&timing, vk16xx_chip_find(facts->name), hz);
			CHECK(timing.pulse >= nearly_half && 2 * timing.pulse <= timing.period);
			CHECK(timing.hold >= nearly_half && timing.hold <= timing.pulse);
			CHECK(timing.strobe >= nearly_half);
			CHECK(timing.turnaround >= nearly_half);
			CHECK(timing.sample >= nearly_half);
		}
	}
}

TEST(chips_with_a_dout_pin_are_the_1629s_the_tm1623_and_the_pt6961)
{
	const struct facts *facts = NULL;

	while (next_chip_with_keys(&facts))
		CHECK_INT(vk16xx_chip_find(facts->name)->keys->has_dout,
			  !strcmp(facts->name + 2, "1629") || !strcmp(facts->name, "tm1623") ||
			  !strcmp(facts->name, "pt6961"));
}
