// SPDX-License-Identifier: GPL-2.0-only
/* Real parts and wiring that differ from the datasheets' circuit. tests/corners has the sweep. */

#include "panel.h"

#define LIT_1234	"0006 005b 004f 0066 0000 0000 0000 0000"
/* Two scans of a TM1650, and the reads that follow them */
#define SCAN_MS		(130 + 20 * slowness())

static void plug(const char *part)
{
	unload();
	sim("reset");
	sim("chip 0 %s %s 27 17", part, strstr("tm1638 vk1629d", part) ? "22" : "-");
	sleep_ms(70);
}

/* The key is K1 with KS3, or DIG1 with KI3. */
static void check_text_and_key(unsigned int scan_code)
{
	int fd = open_keys(0), down;

	say("1234");
	CHECK_SIM("lit", LIT_1234);
	for (down = 1; down >= 0; down--) {
		sim("key 0 1 3 %d", down);
		CHECK_STR(key_events(fd, SCAN_MS),
			  format("%u:%u=%d", scan_code, BTN_TRIGGER_HAPPY1 + scan_code, down));
	}
	close(fd);
	CHECK_STR(new_log(), "");
	CHECK_STR(strstr(get(SIM "chip0"), "violation") ?: "", "");
}

TEST(margin_the_slowest_corner_works_at_the_defaults)
{
	static const char *const parts[] = { "tm1637", "tm1651", "tm1650", "ch455" };
	size_t i;

	for (i = 0; i < ARRAY_SIZE(parts); i++) {
		context("%s", parts[i]);
		plug(parts[i]);
		sim("host 200");
		sim("pull-down 500");
		sim("load 12000");
		load(format("chip=%s", parts[i]));
		check_text_and_key(2);
	}
}

TEST(margin_a_given_clock_is_honoured_up_to_the_datasheets_limit)
{
	plug("tm1637");
	load("chip=tm1637");
	CHECK(sim_number(0, "least_period_ns") >= 12500);

	plug("tm1637");
	load("chip=tm1637 clock_hz=1000000");
	check_text_and_key(2);
	CHECK(sim_number(0, "least_period_ns") >= 2000);
	CHECK(sim_number(0, "least_period_ns") < 4000 * slowness());
}

/* With 1 nF, a DIO that nobody holds would rise while CLK is high, and so end the frame. */
TEST(margin_a_clone_that_never_acknowledges_gets_whole_writes)
{
	static const char *const parts[] = { "tm1637", "tm1650" };
	static const unsigned int loads[] = { 100, 470, 1000, 12000 };
	size_t i;

	for (i = 0; i < ARRAY_SIZE(parts) * ARRAY_SIZE(loads); i++) {
		context("%s with %u pF", parts[i % 2], loads[i / 2]);
		plug(parts[i % 2]);
		sim("quirk 0 no-ack");
		sim("load %u", loads[i / 2]);
		load(format("chip=%s", parts[i % 2]));
		say("1234");
		sleep_ms(30 * slowness());
		CHECK_STR(sim_text(0, "lit"), LIT_1234);

		CHECK_INT(try_put(DISPLAY "ram", "07"), ENXIO);
		CHECK_HAS(sim_text(0, "lit"), "0007 005b ");
		CHECK_INT(ping(), ENXIO);
		CHECK_INT(count_of(new_log(), "does not answer"), 1);
	}
}

TEST(margin_a_held_key_stays_down_on_a_tm1637_that_reports_it_once)
{
	plug("tm1637");
	sim("quirk 0 key-once");
	load("chip=tm1637");
	check_text_and_key(2);
}

TEST(margin_odd_high_bits_in_a_tm1637s_reply_are_still_a_key)
{
	plug("tm1637");
	sim("quirk 0 odd-key-bits");
	load("chip=tm1637");
	check_text_and_key(2);
	sim("key 0 1 3 1");
	sleep_ms(20);
	sim("zero");
	CHECK_INT(ping(), 0);
	CHECK_HAS(sim_text(0, "wire"), "42 c5;");
}

/* The clocks are those of wiring.md. */
TEST(margin_a_level_shifter_works_at_the_advised_clock)
{
	static const struct {
		const char *part, *clock;
		unsigned int load_pf, scan_code;
	} cases[] = {
		{ "vk1629d", "clock_hz=100000", 100, 10 }, { "tm1638", "clock_hz=100000", 250, 2 },
		{ "tm1637", "", 250, 2 }, { "tm1650", "", 250, 2 },
		{ "tm1637", "clock_hz=2000", 12000, 2 },
	};
	size_t i;

	for (i = 0; i < ARRAY_SIZE(cases); i++) {
		context("%s with %u pF", cases[i].part, cases[i].load_pf);
		plug(cases[i].part);
		sim("shifter 1");
		sim("load %u", cases[i].load_pf);
		load(format("chip=%s %s", cases[i].part, cases[i].clock));
		check_text_and_key(cases[i].scan_code);
	}
}

/* So the advice is needed, and the simulator can tell. */
TEST(margin_a_level_shifter_is_too_slow_for_three_wires_at_the_default_clock)
{
	if (on_debug_kernel())
		skip("this kernel's GPIO calls are slower than the shifter");

	plug("vk1629d");
	sim("shifter 1");
	load("chip=vk1629d");
	unload();
	CHECK_HAS(get(SIM "chip0"), "violation clock-pulse");
	sim("forgive");
}

TEST(margin_open_drain_lines_wait_for_the_rise)
{
	static const struct {
		const char *part, *node;
		unsigned int load_pf;
	} cases[] = {
		{ "tm1637", "open-drain-tm1637", 12000 }, { "tm1637", "open-drain-tm1637", 100 },
		{ "tm1637", "open-drain-dio-tm1637", 12000 },
		{ "tm1650", "open-drain-tm1650", 1000 },
		{ "tm1638", "open-drain-tm1638", 100 }, { "tm1638", "open-drain-tm1638", 1000 },
	};
	size_t i;

	/* On a Pi's controller, other edges are not read back. */
	for (i = 0; i < 2 * ARRAY_SIZE(cases); i++) {
		context("%s with %u pF", cases[i / 2].node, cases[i / 2].load_pf);
		relabel_controller(i % 2 ? "vk16xx-sim" : "pinctrl-bcm2711");
		plug(cases[i / 2].part);
		sim("load %u", cases[i / 2].load_pf);
		bind_node(cases[i / 2].node);
		check_text_and_key(2);
	}
}

TEST(margin_a_cpu_that_speeds_up_under_a_coarse_clock_breaks_no_limit)
{
	relabel_controller("pinctrl-bcm2835");
	use_coarse_clock();
	start("tm1638", "");
	put(SIM_PARAMETERS "cpu_speed", "4");
	check_text_and_key(2);
}

TEST(margin_a_quick_controller_that_may_sleep_is_no_expander)
{
	if (on_debug_kernel())
		skip("this kernel's GPIO calls are too slow to tell");

	rebind_controller("can_sleep", "1");
	start("vk1629d", "");
	sim("posted 1500");
	open_keys(0);
	put(format("%s/poll", input_folder(0)), "1000");
	sleep_ms(50);
	sim("zero");
	say("12345678");
	CHECK_SIM("wire", "40; c0 06 00 5b 00 4f 00 66 00 6d 00 7d 00 07 00 7f;");
}
