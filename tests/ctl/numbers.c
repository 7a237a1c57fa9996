// SPDX-License-Identifier: GPL-2.0-only
/* number, segments, noisy pipes and repeating keys: through the driver, and with --gpio. */

#include "tool.h"

#define FOUR	GPIO " --digits 4"
#define FEED(bytes)	tool_send(bytes, sizeof(bytes) - 1)

static void check_numbers(const char *on)
{
	const struct panel *panel = plain_panel(4);

	RUN(format("number %s 37.096", on));
	CHECK_SHOWS(panel, "37.10");
	REFUSED(format("number %s -b 1 1,234", on), 7, "decimal comma or a thousands separator");
	REFUSED(format("number %s -b 1 --unit volt 1", on), 2, "leaves no room");
	CHECK_SIM("brightness", "4");
	CHECK_SHOWS(panel, "37.10");
	REFUSED(format("number %s 12345", on), 0, "'12345' does not fit");
	CHECK_SHOWS(panel, "----");
	RUN(format("number %s --zeros -7", on));
	CHECK_SHOWS(panel, "-007");
	RUN(format("number %s --decimals 1 --unit ° 2,25", on));
	CHECK_SHOWS(panel, " 2.3~");

	tool_start(format("number %s -", on));
	FEED("\033[32m9999\033[0m\0\n");
	CHECK_SHOWS(panel, "9999");
	FEED("10001\n10002\n10003\n10004\n");
	CHECK_SHOWS(panel, "----");
	tool_type("7");
	CHECK_SHOWS(panel, "   7");
	tool_type(format("%04100d", 0));
	CHECK_SHOWS(panel, "----");
	tool_type("8");
	CHECK_SHOWS(panel, "   8");
	tool_type("");
	CHECK_SHOWS(panel, "----");
	FEED("1\0002\n9\n\0");
	CHECK_INT(tool_finish(), 0);
	CHECK_SHOWS(panel, "   9");
	CHECK_HAS(tool.err, "line 2: '10001' does not fit");
	CHECK(!strstr(tool.err, "10002"));
	CHECK_HAS(tool.err, "too long for a number");
	CHECK_HAS(tool.err, "line 9: '' is not a number");
	REFUSED(format("number %s -", on), 0, "input has no number");
	CHECK_SHOWS(panel, "----");
}

TEST(number_is_rounded_or_dashes)
{
	start("vk1628", "digits=4");
	check_numbers("");
	put(DISPLAY "align", "right");
	RUN("number -1.5");
	CHECK_SHOWS(plain_panel(4), " -1.5");

	tool_start("number --for 0.5 42");
	CHECK_SHOWS(plain_panel(4), "  42");
	CHECK_INT(tool_finish(), 0);
	CHECK_SHOWS(plain_panel(4), " -1.5");
}

TEST(libgpiod_number_is_rounded_or_dashes)
{
	sim("chip 0 vk1628 22 27 17");
	check_numbers(FOUR);
}

TEST(number_is_whole_on_a_clock_module)
{
	sim("chip 0 tm1637 - 27 17");
	RUN("number " GPIO " --board tm1637-clock --unit °C 23.5");
	CHECK_SIM("lit", "005b 0066 0063 0039 0000 0000 0000 0000");
}

TEST(number_spans_displays_and_matrices)
{
	struct panel second = *plain_panel(4);

	second.chip = 1;
	sim("chip 0 vk1629 22 27 17");
	sim("chip 1 vk1629 23 27 17");
	load("chip=vk1629 stb=22,23 digits=4");
	RUN("number -d 0,1 -12.345");
	CHECK_SHOWS(plain_panel(4), "  -1");
	CHECK_SHOWS(&second, "2.345");

	unload();
	load("chip=vk1629 layout=matrix rows=8");
	RUN("text --align right 2");
	RUN("ram >/tmp/two");
	say("");
	RUN("number 1.5");
	RUN("ram >/tmp/shown");
	CHECK_STR(get("/tmp/shown"), get("/tmp/two"));

	unload();
	load("chip=vk1629 stb=22,23 layout=matrix rows=8");
	RUN("text -d 0,1 --align right -- -2");
	RUN("segments -d 0 >/tmp/two");
	RUN("text -d 0,1 ''");
	RUN("number -d 0,1 -1.5");
	RUN("segments -d 0 >/tmp/shown");
	CHECK_STR(get("/tmp/shown"), get("/tmp/two"));
	CHECK(strcmp(get("/tmp/two"), "00 00 00 00 00 00 00 00"));
}

static void check_segments(const char *on)
{
	s64 began;

	RUN(format("segments %s 06 db 4f 66", on));
	CHECK_SHOWS(plain_panel(4), "12.34");
	REFUSED(format("segments %s -b 1 3: 06 06", on), 7, "for digits 0 to 3");
	CHECK_SIM("brightness", "4");

	tool_start(format("segments %s --interval 300 -", on));
	began = now_ns();
	FEED("06 0 0 0\n1: 5b\nnonsense\n2: 40\n");
	CHECK_SHOWS(plain_panel(4), "1");
	CHECK_SHOWS(plain_panel(4), "12");
	CHECK_SHOWS(plain_panel(4), "12-");
	CHECK(now_ns() - began >= 890 * 1000000LL);
	CHECK_INT(tool_finish(), 7);
	CHECK_HAS(tool.err, "line 3: 'nonsense' does not fit");
}

TEST(segments_are_lit_read_and_played)
{
	start("vk1628", "digits=4");
	check_segments("");
	put(DISPLAY "rotation", "180");
	RUN("segments 06 00 00 4f");
	CHECK_STR(get(DISPLAY "segments"), "06 00 00 4f");
	RUN("segments");
	CHECK_STR(tool.out, "06 00 00 4f\n");
}

TEST(segments_leave_no_colon_under_the_next_text)
{
	sim("chip 0 tm1637 - 27 17");
	load("board=tm1637-clock");
	RUN("segments 06 86 0 0");
	CHECK_SIM("lit", "0006 0086 0000 0000 0000 0000 0000 0000");
	RUN("number 1");
	CHECK_SIM("lit", "0000 0000 0000 0006 0000 0000 0000 0000");
}

TEST(libgpiod_segments_are_lit_and_played)
{
	sim("chip 0 vk1628 22 27 17");
	check_segments(FOUR);
	REFUSED("segments " FOUR, 8, "cannot be read back");
}

static void check_segments_light_what_text_does(const char *board)
{
	RUN(format("text " GPIO " --board %s 1", board));
	CHECK(strcmp(sim_text(0, "lit"), DARK));
	save_file("/tmp/lit", sim_text(0, "lit"), strlen(sim_text(0, "lit")));
	RUN(format("text " GPIO " --board %s 88", board));
	RUN(format("segments " GPIO " --board %s 06", board));
	CHECK_SIM("lit", get("/tmp/lit"));
}

TEST(segments_land_on_the_digit_that_text_does)
{
	sim("chip 0 tm1638 22 27 17");
	check_segments_light_what_text_does("qyf-tm1638");
	sim("reset");
	sim("chip 0 tm1637 - 27 17");
	check_segments_light_what_text_does("tm1637-6");
}

TEST(input_noise_is_dropped_and_blanks_get_one_warning)
{
	start("vk1628", "digits=4");
	RUN("text '\033[1;31mHOT\033(B\033[m\017'");
	CHECK_STR(get(DISPLAY "message"), "HOT");

	tool_start("text -");
	FEED("1\0\n\033[38;5;196m\033[K2\033]0;title\a3\n");
	CHECK_SHOWS(plain_panel(4), "23");
	FEED("4日5\n6\0007€\n");
	CHECK_SHOWS(plain_panel(4), "6 7");
	CHECK_INT(tool_finish(), 0);
	CHECK_HAS(tool.err, "cannot show '");
	CHECK(!strstr(strstr(tool.err, "cannot show") + 1, "cannot show"));

	RUN("text 25°\u0421");
	CHECK_SHOWS(plain_panel(4), "25~C");
}

static void check_repeats(const char *on)
{
	static const char twice[] = "BTN_TRIGGER_HAPPY1 pressed row 0 column 0\n"
				    "BTN_TRIGGER_HAPPY1 repeated row 0 column 0\n"
				    "BTN_TRIGGER_HAPPY1 repeated row 0 column 0\n";

	tool_start(format("keys %s --repeat", on));
	sim("key 0 1 1 1");
	while (tool.length < strlen(twice))
		CHECK(tool_await("\n"));
	sim("key 0 1 1 0");
	sleep_ms(700);
	CHECK_INT(tool_signal(SIGINT), KILLED + SIGINT);
	CHECK(!strncmp(tool.out, twice, strlen(twice)));
	CHECK_STR(strstr(tool.out, "released") ?: "", "released row 0 column 0\n");
}

TEST(keypad_repeats_of_a_key_end_at_its_release)
{
	sim("chip 0 vk1628 22 27 17");
	check_repeats(GPIO);
	load("chip=vk1628 autorepeat=1");
	check_repeats("");
	REFUSED("keys --repeat --long 500", 2, "use one");
}
