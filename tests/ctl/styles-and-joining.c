// SPDX-License-Identifier: GPL-2.0-only
/* The styles of text, joined displays and key presses: through the driver, and with --gpio. */

#include "tool.h"

#define FOUR	GPIO " --digits 4"

static void plug_two(void)
{
	sim("reset");
	sim("chip 0 vk1628 22 27 17");
	sim("chip 1 vk1628 23 27 17");
}

static void check_both(const char *left, const char *right)
{
	struct panel second = *plain_panel(4);

	second.chip = 1;
	CHECK_SHOWS(plain_panel(4), left);
	CHECK_SHOWS(&second, right);
}

static s64 ms_since(s64 ns)
{
	return (now_ns() - ns) / 1000000;
}

static void check_styles(const char *on)
{
	s64 began;

	RUN(format("text %s --align right 7", on));
	CHECK_SHOWS(plain_panel(4), "   7");
	RUN(format("text %s --align right .5°", on));
	CHECK_SHOWS(plain_panel(4), "  .5~");
	RUN(format("text %s 7", on));
	CHECK_SHOWS(plain_panel(4), "7");

	began = now_ns();
	RUN(format("text %s --once -s 200 1234.567", on));
	CHECK(ms_since(began) >= 4 * 200);
	sleep_ms(500);
	CHECK_SHOWS(plain_panel(4), "4.567");

	tool_start(format("text %s --blink 0,2-3 --align right 123", on));
	CHECK_SHOWS(plain_panel(4), " 123");
	CHECK_SHOWS(plain_panel(4), " 1");
	CHECK_INT(tool_signal(SIGTERM), KILLED + SIGTERM);
	CHECK_SHOWS(plain_panel(4), " 123");
	RUN(format("text %s --blink all -i 700 42", on));
	CHECK_SHOWS(plain_panel(4), "42");

	REFUSED(format("text %s -b 1 --align middle 1", on), 2, "use left or right");
	REFUSED(format("text %s -b 1 --blink 2-4 1", on), 2, "from 0 to 3");
	REFUSED(format("text %s -b 1 --once -s 0 1", on), 2, "--once needs scrolling");
	CHECK_SIM("brightness", "4");
	CHECK_SHOWS(plain_panel(4), "42");
}

TEST(styles_last_for_one_run)
{
	start("vk1628", "digits=4");
	check_styles("");
	CHECK_STR(get(DISPLAY "align"), "left");
	CHECK_STR(get(DISPLAY "scroll_mode"), "loop");
	CHECK_STR(get(DISPLAY "blink"), "");

	put(DISPLAY "align", "right");
	RUN("text --align left 7");
	CHECK_SHOWS(plain_panel(4), "7");
	RUN("text 7");
	CHECK_SHOWS(plain_panel(4), "   7");
}

TEST(libgpiod_has_the_styles_too)
{
	plug_two();
	check_styles(FOUR);
}

static void check_last_line(const char *on)
{
	s64 began = now_ns();

	save_file("/tmp/text", "1\n2\n", 4);
	RUN(format("text %s -f /tmp/text", on));
	CHECK(ms_since(began) >= 2000);
	CHECK_SHOWS(plain_panel(4), "2");
}

TEST(styles_the_last_line_of_a_file_gets_its_time)
{
	start("vk1628", "digits=4");
	check_last_line("");
}

TEST(libgpiod_gives_the_last_line_its_time)
{
	plug_two();
	check_last_line(FOUR);
}

static void check_joined(const char *on)
{
	RUN(format("text %s 1234.5°C", on));
	check_both("1234.", "5~C");
	RUN(format("text %s --align right 12345", on));
	check_both("   1", "2345");
	RUN(format("text %s --once -s 50 0123456789", on));
	check_both("2345", "6789");

	tool_start(format("text %s -s 300 012345678", on));
	check_both("2345", "6780");
	CHECK_INT(tool_finish(), 0);
	check_both("0123", "4567");

	set_time(12, 34, 55);
	tool_start(format("clock %s", on));
	check_both(" 12.3", "4.55");
	CHECK_INT(tool_signal(SIGINT), KILLED + SIGINT);
	check_both("", "");
}

TEST(joining_two_displays_read_as_one_line)
{
	plug_two();
	load("chip=vk1628 digits=4 stb=22,23 label=row");
	check_joined("-d row0,row1");
	RUN("text -d 1,0 12345678");
	REFUSED("text -d row0,0 1", 2, "names row0 twice");
	REFUSED("text -d row0,row2 1", 3, "called 'row2'");
	check_both("5678", "1234");
}

TEST(libgpiod_joins_chips_that_share_clk_and_dio)
{
	plug_two();
	check_joined(FOUR " --stb 22,23");
	REFUSED("text " FOUR " --stb 22,22 1", 2, "names 22 twice");
	REFUSED("text " GPIO " --stb 22,23,24 1", 8, "can have 18 digits");
	check_both("", "");
}

static void press_for(const char *pins, unsigned int ms)
{
	sim("key 0 %s 1", pins);
	sleep_ms(ms);
	sim("key 0 %s 0", pins);
	sleep_ms(200);
}

static void check_presses(const char *on)
{
	/* Long enough for the chip to have scanned it */
	sim("key 0 1 1 1");
	sleep_ms(50);
	tool_start(format("keys %s --count 1", on));
	sleep_ms(1000);
	press_for("1 1", 0);
	press_for("1 2", 200);
	CHECK_INT(tool_finish(), 0);
	CHECK_STR(tool.out, "BTN_TRIGGER_HAPPY2 pressed row 0 column 1\n");

	tool_start(format("keys %s --long 800 --count 3", on));
	sleep_ms(1000);
	press_for("1 1", 200);
	sim("key 0 1 2 1");
	while (!strstr(tool.out, " long "))
		CHECK(tool_await("\n"));
	press_for("1 2", 0);
	press_for("1 3", 200);
	CHECK_INT(tool_finish(), 0);
	CHECK_STR(tool.out, "BTN_TRIGGER_HAPPY1 short row 0 column 0\n"
			    "BTN_TRIGGER_HAPPY2 long row 0 column 1\n"
			    "BTN_TRIGGER_HAPPY3 short row 0 column 2\n");
}

TEST(keypad_keys_waits_for_a_new_press_and_tells_long_from_short)
{
	start("vk1628", "");
	check_presses("");
}

TEST(libgpiod_waits_for_a_new_press_and_tells_long_from_short)
{
	plug_two();
	check_presses(GPIO);
}

TEST(styles_show_draws_a_turned_panel_as_it_is_read)
{
	start("vk1628", "digits=4");
	say("1.27");
	RUN("show >/tmp/upright");
	put(DISPLAY "rotation", "180");
	RUN("show >/tmp/turned");
	CHECK_STR(get("/tmp/turned"), get("/tmp/upright"));
}

TEST(styles_test_puts_back_text_that_blinks)
{
	start("vk1628", "digits=4");
	put(DISPLAY "align", "right");
	put(DISPLAY "blink", "3");
	say("12");
	CHECK_SHOWS(plain_panel(4), "  1");
	RUN("test -i 0");
	CHECK_SHOWS(plain_panel(4), "  12");
	CHECK_SHOWS(plain_panel(4), "  1");
}

TEST(rebooted_test_leaves_a_colon_to_whoever_lit_it)
{
	struct panel panel = regular_panel("0123", false, 7, true);

	panel.bit[1][COLON] = 8;
	sim("chip 0 vk1628 37 38 39");
	load("");
	RUN("text -d clock 12:30");
	RUN("test -d clock -i 0");
	CHECK_SHOWS(&panel, "12:30");
	RUN("text -d clock 1230");
	CHECK_SHOWS(&panel, "1230");

	put(LEDS "clock::colon/brightness", "1");
	RUN("text -d clock 12:30");
	RUN("test -d clock -i 0");
	RUN("text -d clock 1231");
	CHECK_SHOWS(&panel, "12:31");
}
