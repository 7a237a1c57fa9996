// SPDX-License-Identifier: GPL-2.0-only
/* What people really write: times, units, hex, tickers, blinking and turned panels. */

#include "panel.h"

#define FOREVER_MS	"1000000"
#define DARK_4		" 0000 0000 0000 0000"
#define COLON_LED	LEDS "vk16xx0::colon/brightness"

static struct panel start_points(const char *parameters)
{
	start("vk1628", format("digits=4 %s", parameters));
	put(DISPLAY "scroll_step_ms", FOREVER_MS);
	return regular_panel("0123", false, 7, true);
}

/* Setting the rate makes a step at once. */
static void step(void)
{
	put(DISPLAY "scroll_step_ms", FOREVER_MS);
}

static void check_stays(const char *lit)
{
	CHECK_SIM("lit", lit);
	sleep_ms(100);
	CHECK_STR(sim_text(0, "lit"), lit);
}

TEST(a_time_stands_on_a_panel_with_points)
{
	struct panel panel = start_points("");

	say("10:30");
	step();
	check_stays("0006 00bf 004f 003f" DARK_4);
	say("9:05");
	CHECK_SHOWS(&panel, "9\\:05");
	say("10:30h");
	CHECK_SHOWS(&panel, "10\\:3");
}

TEST(a_morning_hour_moves_to_the_colon)
{
	start_node("vk1628", "clock");
	say("9:05");
	CHECK_SIM("lit", "0000 00ef 003f 006d" DARK_4);
	say("905");
	CHECK_SIM("lit", "006f 003f 006d 0000" DARK_4);
}

TEST(a_colon_indicator_is_lit_while_the_text_or_its_led_asks)
{
	start_node("vk1628", "colon-led");
	say("12:30");
	CHECK_SIM("lit", "0006 005b 004f 003f 0010 0000 0000 0000");
	CHECK_STR(get(COLON_LED), "0");
	CHECK_HAS(get(DISPLAY "ram"), "3f 00 10 00");
	put(COLON_LED, "1");
	put(COLON_LED, "0");
	check_stays("0006 005b 004f 003f 0010 0000 0000 0000");

	say("1230");
	CHECK_SIM("lit", "0006 005b 004f 003f" DARK_4);
	put(COLON_LED, "1");
	say("1:11");
	say("1111");
	check_stays("0006 0006 0006 0006 0010 0000 0000 0000");
	put(COLON_LED, "0");
	CHECK_SIM("lit", "0006 0006 0006 0006" DARK_4);

	say("11:11");
	put(DISPLAY "ram", "08: 00");
	CHECK_STR(sim_text(0, "lit"), "0006 0006 0006 0006" DARK_4);
}

TEST(several_colon_indicators_follow_every_second_digit)
{
	start_node("vk1628", "colon-leds");
	say("11:1111");
	CHECK_SIM("lit", "0006 0006 0006 0006 0006 0006 0002 0000");
	say("1111:11");
	CHECK_SIM("lit", "0006 0006 0006 0006 0006 0006 0010 0000");
}

TEST(hex_and_words_can_be_read)
{
	start_points("");
	say("0BD8");
	CHECK_SIM("lit", "003f 007c 005e 007f" DARK_4);
	say("PLAY");
	CHECK_SIM("lit", "0073 0038 0077 006e" DARK_4);
	say("ERROR");
	CHECK_SIM("lit", "0079 0050 0050 003f" DARK_4);
	say("21℃");
	CHECK_SIM("lit", "005b 0006 0063 0039" DARK_4);
}

TEST(the_map_begins_as_the_font_and_a_written_one_wins)
{
	u8 map[128];

	start_points("");
	CHECK_INT(read(open_file(DISPLAY "map_seg7", O_RDONLY), map, sizeof(map)), sizeof(map));
	CHECK_INT(map['B'], 0x7c);
	map['B'] = 0x7f;
	CHECK_INT(try_write(DISPLAY "map_seg7", map, sizeof(map)), 0);
	put(DISPLAY "align", "right");
	say("B");
	CHECK_SIM("lit", "0000 0000 0000 007f" DARK_4);
}

TEST(numbers_that_are_aligned_right_do_not_jump)
{
	struct panel panel = start_points("");

	say("7");
	put(DISPLAY "align", "right\n");
	CHECK_SHOWS(&panel, "   7");
	say("100");
	CHECK_SHOWS(&panel, " 100");
	say("1.5");
	CHECK_SHOWS(&panel, "  1.5");
	say("12345");
	CHECK_SHOWS(&panel, "1234");
}

TEST(a_notice_is_shown_once)
{
	struct panel panel = start_points("scroll_mode=once");

	put(DISPLAY "scroll_step_ms", "50");
	say("123456");
	CHECK_SHOWS(&panel, "3456");
	sim("zero");
	put(DISPLAY "scroll_mode", "loop");
	sleep_ms(1000);
	CHECK_INT(sim_number(0, "frames"), 0);
	say("123456");
	CHECK_SHOWS(&panel, "5612");
}

TEST(a_gap_parts_the_end_from_the_next_start)
{
	static const char *const views[] = {
		"1234", "2345", "345 ", "45  ", "5  1", "  12", " 123", "1234",
	};
	struct panel panel = start_points("scroll_gap=2");
	size_t i;

	say("12345");
	for (i = 0; i < ARRAY_SIZE(views); i++, step())
		CHECK_SHOWS(&panel, views[i]);
}

/* Returns true if the end of a line came into view while it was rewritten at that period. */
static bool feed_is_read(const struct panel *panel, unsigned int period_ms)
{
	unsigned int ms;

	say("");
	for (ms = 0; ms < 9000; ms += 50) {
		if (!(ms % period_ms))
			say(format("%u-345678", ms / period_ms % 10));
		sleep_ms(50);
		if (!strcmp(sim_text(0, "lit"), lit_for(panel, "5678")))
			return true;
	}

	return false;
}

TEST(a_ticker_is_read_to_its_end_however_often_it_is_rewritten)
{
	struct panel panel = start_points("");

	put(DISPLAY "scroll_step_ms", "500");
	CHECK(!feed_is_read(&panel, 1000));
	put(DISPLAY "scroll_mode", "ticker");
	CHECK(feed_is_read(&panel, 1000));
	CHECK(feed_is_read(&panel, 100));
}

TEST(a_ticker_keeps_its_beat_between_writes)
{
	struct panel panel = start_points("scroll_mode=ticker");

	if (on_kernel_linedisp())
		skip("the kernel's core restarts its timer at each write");

	put(DISPLAY "scroll_step_ms", "500");
	say("123456");
	sleep_ms(400);
	say("123456");
	sleep_ms(200);
	CHECK_STR(sim_text(0, "lit"), lit_for(&panel, "2345"));
}

TEST(a_field_blinks_and_costs_nothing_when_it_has_stopped)
{
	struct panel panel = start_points("");
	unsigned int round;

	say("12.34");
	put(DISPLAY "blink", "0-1,3\n");
	CHECK_STR(get(DISPLAY "blink"), "0-1,3");
	sleep_ms(250);
	for (round = 0; round < 4; round++) {
		CHECK_STR(sim_text(0, "lit"), lit_for(&panel, round % 2 ? "  3" : "12.34"));
		say("12.34");
		sleep_ms(500);
	}

	sleep_ms(500);
	put(DISPLAY "blink", "\n");
	CHECK_SHOWS(&panel, "12.34");
	sim("zero");
	sleep_ms(2000);
	CHECK_INT(sim_number(0, "frames"), 0);
}

static struct panel start_in_the_dark_half(const char *parameters)
{
	struct panel panel = start_points(parameters);

	say("12.34");
	put(DISPLAY "blink", "0-1");
	sleep_ms(750);
	CHECK_STR(sim_text(0, "lit"), lit_for(&panel, "  34"));
	return panel;
}

TEST(text_that_a_raw_write_stops_has_its_blinking_digits_lit)
{
	struct panel panel = start_in_the_dark_half("");

	put(DISPLAY "ram", "01: 00");
	CHECK_STR(sim_text(0, "lit"), lit_for(&panel, "12.34"));

	/* A second one leaves the bytes of the first alone. */
	put(DISPLAY "ram", "07");
	put(DISPLAY "ram", "01: 00");
	sleep_ms(750);
	CHECK_STR(sim_text(0, "lit"), lit_for(&panel, "72.34"));
}

TEST(text_that_is_retained_has_its_blinking_digits_lit)
{
	struct panel panel = start_in_the_dark_half("retain");

	unload();
	CHECK_STR(sim_text(0, "lit"), lit_for(&panel, "12.34"));
}

TEST(no_setting_takes_the_digits_back_from_a_raw_write)
{
	start_points("blink=0");
	say("8");
	put(DISPLAY "ram", "49");
	put(DISPLAY "align", "right");
	put(DISPLAY "rotation", "180");
	sim("zero");
	sleep_ms(1500);
	CHECK_INT(sim_number(0, "frames"), 0);
	CHECK_SIM("lit", "0049 0000 0000 0000" DARK_4);
}

TEST(a_panel_that_is_upside_down_reads_right)
{
	start_points("rotation=180");
	say("17.42");
	CHECK_SIM("lit", "005b 00f4 0038 0030" DARK_4);
	put(DISPLAY "rotation", "0");
	CHECK_SIM("lit", "0006 0087 0066 005b" DARK_4);

	unload();
	load("");
	bind_node("styled");
	say("1:11");
	CHECK_SIM("lit", "0030 00b0 0030 0000" DARK_4);
	CHECK_SIM("lit", "0000 00b0 0030 0000" DARK_4);
	CHECK_STR(get(DISPLAY "align"), "right");
	CHECK_STR(get(DISPLAY "scroll_mode"), "ticker");
	CHECK_STR(get(DISPLAY "scroll_gap"), "255");
}

TEST(a_bad_setting_is_refused_and_changes_nothing)
{
	static const struct {
		const char *name, *first, *good, *bad[7];
	} settings[] = {
		{ "align", "left", "right", { "\n", "centre", "righ", "1", "left\nleft" } },
		{ "scroll_mode", "loop", "once", { "\n", "Loop", "loop once" } },
		{ "scroll_gap", "0", "3", { "\n", "-1", "256", "0x1", "4294967296" } },
		{ "blink", "", "2", { "4", "0-4", "1-0", "a", "-1", "0\n1" } },
		{ "rotation", "0", "180", { "\n", "90", "360", "-180", "up" } },
	};
	const char *const *bad;
	char path[64];
	size_t i;

	start_points("");
	for (i = 0; i < ARRAY_SIZE(settings); i++) {
		snprintf(path, sizeof(path), DISPLAY "%s", settings[i].name);
		CHECK_STR(get(path), settings[i].first);
		put(path, settings[i].good);
		for (bad = settings[i].bad; *bad; bad++) {
			context("%s=%s", settings[i].name, *bad);
			CHECK_INT(try_put(path, *bad), EINVAL);
			CHECK_STR(get(path), settings[i].good);
		}
		CHECK_INT(try_write(path, "0\0x", 3), EINVAL);
	}
}
