// SPDX-License-Identifier: GPL-2.0-only
/* From the chip's reply to scan codes, and from two reads to a change. */

#include "link.h"

static u64 read_keys(void)
{
	u64 pressed;

	now += SIM_SCAN_NS;
	CHECK_INT(vk16xx_link_read_keys(&talk, &pressed), 0);
	return pressed;
}

/* Presses or releases the key if there is one, and returns its bit if it is down. */
static u64 set_key(const struct facts *facts, unsigned int k, unsigned int ks, bool down)
{
	/* As MATRIX_SCAN_CODE(): a row is as long as the next power of two. */
	unsigned int row_length = facts->keys->ks_pins > 8 ? 16 : facts->keys->ks_pins > 4 ? 8 : 4;

	if (!has_key(facts, k, ks))
		return 0;

	sim_key(&chip, now, k, ks, down);
	return (u64)down << ((k - facts->keys->first_k) * row_length + ks - 1);
}

TEST(keys_each_have_the_scan_code_of_their_row_and_column)
{
	const struct facts *facts = NULL;
	unsigned int k, ks;

	while (next_chip_with_keys(&facts)) {
		connect_to(facts->name);
		for (k = 0; k < K_PINS; k++) {
			for (ks = 1; ks <= 10; ks++) {
				u64 wanted = set_key(facts, k, ks, true);

				CHECK_INT(read_keys(), wanted);
				set_key(facts, k, ks, false);
			}
		}
	}
}

TEST(keys_in_random_chords_are_all_reported)
{
	const struct facts *facts = NULL;
	unsigned int round, k, ks;

	while (next_chip_with_keys(&facts)) {
		connect_to(facts->name);
		for (round = 0; round < 200; round++) {
			u64 wanted = 0;

			for (k = 0; k < K_PINS; k++)
				for (ks = 1; ks <= 10; ks++)
					wanted |= set_key(facts, k, ks, !random_below(3));
			CHECK_INT(read_keys(), wanted);
		}
	}
}

TEST(keys_that_are_all_down_are_reported_unless_they_fill_the_reply)
{
	const struct facts *facts = NULL;
	unsigned int k, ks;

	while (next_chip_with_keys(&facts)) {
		bool fills = strstr(facts->name, "1629") && strcmp(facts->name, "tm1629c");
		u64 pressed, wanted = 0;

		connect_to(facts->name);
		for (k = 0; k < K_PINS; k++)
			for (ks = 1; ks <= 10; ks++)
				wanted |= set_key(facts, k, ks, true);
		now += SIM_SCAN_NS;
		CHECK_INT(vk16xx_link_read_keys(&talk, &pressed), fills ? -ENXIO : 0);
		CHECK_INT(pressed, fills ? 0 : wanted);
	}
}

static u8 reply[5];

static int give_reply(struct vk16xx_port *port, const u8 *tx, size_t tx_length, u8 *rx,
		      size_t rx_length)
{
	memcpy(rx, reply, rx_length);
	return 0;
}

TEST(keys_reply_that_rises_to_all_ones_and_no_other_is_a_missing_chip)
{
	const struct facts *facts = NULL;
	unsigned int bit;
	u64 pressed;

	while (next_chip_with_keys(&facts)) {
		connect_to(facts->name);
		talk.port->transfer = give_reply;
		/* The line takes this many bits to rise. */
		for (bit = 0; bit <= 8 * (facts->keys->bytes - 1); bit++) {
			memset(reply, 0xff, sizeof(reply));
			memset(reply, 0, bit / 8);
			reply[bit / 8] = 0xff << bit % 8;
			CHECK_INT(vk16xx_link_read_keys(&talk, &pressed), -ENXIO);
			CHECK_INT(pressed, 0);
		}

		for (bit = 1; bit < 8 * facts->keys->bytes; bit++) {
			memset(reply, 0xff, sizeof(reply));
			reply[bit / 8] ^= BIT(bit % 8);
			CHECK(read_keys());
		}
	}
}

TEST(keys_are_not_made_of_bits_that_have_no_key)
{
	const struct facts *facts = NULL;
	unsigned int k, ks;

	while (next_chip_with_keys(&facts)) {
		connect_to(facts->name);
		talk.port->transfer = give_reply;
		memset(reply, 0xff, sizeof(reply));
		for (k = 0; k < K_PINS; k++)
			for (ks = 0; ks < facts->keys->ks_pins; ks++)
				reply[ks / 2] &= ~facts->keys->bits[k][ks % 2];
		CHECK_INT(read_keys(), 0);
	}
}

TEST(keys_read_that_fails_gives_the_error_and_no_key)
{
	u64 pressed = 1;

	connect_to("vk1628");
	frames_to_failure = 1;
	CHECK_INT(vk16xx_link_read_keys(&talk, &pressed), -EIO);
	CHECK_INT(pressed, 0);
}

TEST(keys_change_only_when_two_reads_agree)
{
	u32 bit, stable, first, second;

	for (bit = 0; bit < 32; bit++) {
		for (stable = 0; stable <= 1; stable++)
			for (first = 0; first <= 1; first++)
				for (second = 0; second <= 1; second++)
					CHECK_INT(vk16xx_debounce(stable << bit, first << bit,
								  second << bit),
						  (first == second ? first : stable) << bit);
	}
}

TEST(keys_that_chatter_do_not_hold_up_the_others)
{
	CHECK_INT(vk16xx_debounce(0x0c, 0x03, 0x09), 0x09);
}

TEST(keys_glitch_of_one_scan_never_gets_past_the_second_read)
{
	unsigned int glitches_seen = 0;
	u64 first, second;
	s64 start;

	for (start = 1; start < 3 * SIM_SCAN_NS; start += 100000) {
		connect_to("vk1628");
		sim_flicker(&chip, 1, 1, 1, 1);
		now = start;
		CHECK_INT(vk16xx_link_read_keys(&talk, &first), 0);
		now = start + 1000 * VK16XX_KEY_CONFIRM_US;
		CHECK_INT(vk16xx_link_read_keys(&talk, &second), 0);
		CHECK_INT(vk16xx_debounce(0, first, second), 0);
		glitches_seen += first;
	}
	CHECK_INT(glitches_seen, SIM_SCAN_NS / 100000);
}
