// SPDX-License-Identifier: GPL-2.0-only
/* The everyday commands, through the driver. */

#include "tool.h"

TEST(commands_list_names_each_display)
{
	sim("chip 0 tm1638 22 27 17");
	load("board=led-and-key label=front");
	tool_user = NOBODY;
	RUN("list");
	CHECK_STR(tool.out,
		  "NAME   DEVICE         CHIP     DIGITS   BRIGHTNESS  LEDS  KEYS\n"
		  "front  /dev/vk16xx0   tm1638    8 x 7   4/8         8     /dev/input/event0\n");
	RUN("list --json");
	CHECK_HAS(tool.out, "\"keys\": \"/dev/input/event0\"");
	CHECK_HAS(tool.out, "\"indicators\": [\"front::indicator-1\", \"front::indicator-2\",");
}

/* The host hands the file to a JSON parser. */
TEST(commands_list_gives_json_whatever_the_text)
{
	RUN("list --json");
	CHECK_STR(tool.out, "[]\n");

	load("chip=vk1616 stb=22,23 label=a\\b");
	put(LEDS "a\\b1/message", "\"q\"\t°\xb0\xed\xa0\x80");
	RUN("list --json");
	save_file("/out/list.json", tool.out, tool.length);
	CHECK_HAS(tool.out, "\"message\": \"\\\"q\\\"\\u0009°\\u00b0\\u00ed\\u00a0\\u0080\"");
}

TEST(commands_one_display_needs_no_name_and_several_do)
{
	static const char *const names[] = { "row1", "vk16xx1", "/dev/vk16xx1", "1" };
	struct panel second = *plain_panel(4);
	unsigned int i;

	REFUSED("text 1", 3, "doctor");
	sim("chip 0 vk1628 22 27 17");
	sim("chip 1 vk1628 23 27 17");
	load("chip=vk1628 digits=4 stb=22,23 label=row");
	REFUSED("text 1", 2, "--device with one of row0 row1");
	REFUSED("text -d row2 1", 3, "one of row0 row1");

	RUN("text -d row0 left");
	second.chip = 1;
	for (i = 0; i < ARRAY_SIZE(names); i++) {
		RUN(format("--device %s text %u", names[i], i));
		CHECK_SHOWS(&second, format("%u", i));
	}
	CHECK_SHOWS(plain_panel(4), "left");
}

TEST(commands_text_takes_what_looks_like_an_option)
{
	static const char *const cases[][2] = {
		{ "1.5°C", "1.5~C" }, { "-12.5", "-12.5" }, { "----", "----" },
		{ "--.-", "--.-" }, { "-- -Hi-", "-Hi-" }, { "A 1 -b 2", "A 1" },
		{ "'%s%n'", "%s%n" }, { "''", "" },
	};
	unsigned int i;

	start("vk1628", "digits=4");
	for (i = 0; i < ARRAY_SIZE(cases); i++) {
		RUN(format("text %s", cases[i][0]));
		CHECK_SHOWS(plain_panel(4), cases[i][1]);
	}
	CHECK_SIM("brightness", "2");
}

TEST(commands_text_scrolls_on_after_the_tool_has_ended)
{
	start("vk1628", "digits=4");
	RUN("text --scroll 200 ABCDEF");
	CHECK_STR(get(DISPLAY "scroll_step_ms"), "200");
	CHECK_SHOWS(plain_panel(4), "BCDE");
}

TEST(commands_bad_input_changes_nothing)
{
	start("vk1628", "digits=4");
	REFUSED(format("text -b 1 %04096d", 0), 7, "longer than 4095 bytes");
	REFUSED("text -b 9 A", 2, "from 0 to 8");
	REFUSED("text -b 1 -s fast A", 2, "--scroll fast");
	REFUSED("text -b 1 -f /none", 1, "/none: No such file");
	REFUSED("brightness 9", 7, "use 0 to 8");
	REFUSED("brightness 2.5", 7, "use 0 to 8");
	REFUSED("ram -b 1 3f zz", 7, "'3f zz'");
	REFUSED("ram 0d: 1 2", 7, "addresses 00 to 0d");
	REFUSED("ram set", 7, "hex bytes");
	CHECK_SIM("frames", "0");
	RUN(format("text %04095d", 0));
}

TEST(commands_name_the_group_that_may_use_a_file)
{
	start("vk1628", "");
	tool_user = NOBODY;
	REFUSED("text 1", 4, "/dev/vk16xx0; use sudo, or run 'sudo usermod -aG gpio");
	CHECK_INT(system("chmod 666 /dev/vk16xx0"), 0);
	REFUSED("text 1", 4, "vk16xx0/message; use sudo");
	REFUSED("keys", 4, "usermod -aG input");
}

TEST(commands_brightness_is_set_stepped_and_read)
{
	static const char *const cases[][2] = {
		{ "1", "1" }, { "+2", "3" }, { "-1", "2" }, { "-5", "0" },
		{ "max", "8" }, { "+1", "8" }, { "on", "8" }, { "off", "0" }, { "on", "4" },
	};
	unsigned int i;

	start("vk1628", "");
	for (i = 0; i < ARRAY_SIZE(cases); i++) {
		RUN(format("brightness %s", cases[i][0]));
		CHECK_SIM("brightness", cases[i][1]);
		RUN("brightness");
		CHECK_STR(tool.out, format("%s\n", cases[i][1]));
	}
	REFUSED("brightness >/dev/full", 1, "No space left");
}

TEST(commands_ram_is_written_and_read)
{
	start("vk1616", "");
	RUN("ram 3f 00 0x06");
	RUN("ram set 06: FF");
	CHECK_SIM("lit", "003f 0006 0000 007f 0000 0000 0000 0000");
	RUN("ram get");
	CHECK_STR(tool.out, "3f 00 06 00 00 00 7f 00\n");
}

TEST(commands_the_display_never_stands_in_for_a_closed_stream)
{
	start("vk1628", "digits=4");
	REFUSED("ram >&-", 1, "cannot write the output: Bad file descriptor");
	REFUSED("text - <&-", 1, "cannot read standard input: Bad file descriptor");
	CHECK_INT(tool_run("ram zz 2>&-"), 7);
	CHECK_SIM("frames", "0");
}

TEST(commands_keys_come_live_with_row_and_column)
{
	start("vk1628", "");
	tool_start("keys");
	sim("key 0 2 4 1");
	CHECK(tool_await("BTN_TRIGGER_HAPPY14 pressed row 1 column 3\n"));
	sim("key 0 2 4 0");
	CHECK(tool_await("BTN_TRIGGER_HAPPY14 released row 1 column 3\n"));
	CHECK_INT(tool_signal(SIGINT), KILLED + SIGINT);
	CHECK_STR(tool.err, "");

	tool_start("keys --count 1");
	sleep_ms(1000);
	sim("key 0 1 1 1");
	CHECK_INT(tool_finish(), 0);
	CHECK_STR(tool.out, "BTN_TRIGGER_HAPPY1 pressed row 0 column 0\n");
}

TEST(commands_keys_shows_those_that_the_keymap_lacks)
{
	sim("chip 0 tm1638 22 27 17");
	load("board=led-and-key");
	tool_start("keys");
	sim("key 0 1 2 1");
	CHECK(tool_await("unmapped pressed row 0 column 1\n"));
	sim("key 0 1 2 0");
	CHECK(tool_await("unmapped released row 0 column 1\n"));

	put(DRIVER "unbind", "vk16xx.0");
	CHECK_INT(tool_finish(), 3);
	CHECK_HAS(tool.err, "has gone");
}

TEST(commands_keys_needs_a_chip_that_has_them_and_answers)
{
	start("vk1616", "");
	REFUSED("keys", 8, "the vk1616 has no keys");
	start("vk1628", "");
	sim("unplug 0");
	REFUSED("keys", 6, "does not answer");
	CHECK_HAS(tool.err, "run 'vk16xx-ctl doctor'");
}

TEST(commands_show_draws_digits_and_names_the_rest)
{
	sim("chip 0 tm1638 22 27 17");
	load("board=led-and-key");
	say("2.4");
	put(LEDS "vk16xx0::indicator-3/brightness", "1");
	RUN("ram 0f: 02");
	RUN("show >/tmp/shown");
	CHECK_INT(system("sed -i 's/ *$//' /tmp/shown"), 0);
	CHECK_STR(get("/tmp/shown"),
		  "  ---\n"
		  "     |  |   |\n"
		  "  ---    ---\n"
		  " |          |\n"
		  "  --- .\n"
		  "lit: indicator-3\n"
		  "other bits (grid,segment): 7,9\n"
		  "brightness 4 of 8");
}

TEST(commands_show_follows_a_14_segment_panel)
{
	start("vk1629", "layout=14-segment digits=2");
	say("XT");
	tool_start("show --watch");
	CHECK(tool_await("brightness 4 of 8\n"));
	CHECK_HAS(tool.out, format("%-14s\n%-14s\n%-14s\n%-14s\n",
				   "         ---",
				   "  \\ /     |",
				   "",
				   "  / \\     |"));
	put(DISPLAY "brightness", "0");
	CHECK(tool_await("the panel is off\n"));
	CHECK_INT(tool_signal(SIGINT), KILLED + SIGINT);
	CHECK_INT(count_of(tool.out, "---"), 1);
}

TEST(commands_clock_blinks_turns_over_and_clears_when_stopped)
{
	start("vk1628", "digits=4");
	set_time(9, 59, 59);
	tool_start("clock");
	CHECK_SHOWS(plain_panel(4), "09.59");
	CHECK_SHOWS(plain_panel(4), "0959");
	CHECK_SHOWS(plain_panel(4), "10.00");
	CHECK_INT(tool_signal(SIGTERM), KILLED + SIGTERM);
	CHECK_SIM("lit", DARK);
}

TEST(commands_each_stop_signal_tidies_up_and_then_kills)
{
	static const int signals[] = { SIGINT, SIGTERM, SIGHUP, SIGPIPE };
	unsigned int i;

	start("vk1628", "digits=4");
	say("Hi");
	for (i = 0; i < ARRAY_SIZE(signals); i++) {
		signal(signals[i], SIG_DFL);
		tool_start("test");
		CHECK_SIM("lit", "3bff 3bff 3bff 3bff 0000 0000 0000 0000");
		CHECK_INT(tool_signal(signals[i]), KILLED + signals[i]);
		CHECK_SHOWS(plain_panel(4), "Hi");
	}
}

TEST(commands_clock_fits_itself_to_the_panel)
{
	start("tm1638", "");
	set_time(12, 5, 7);
	setenv("TZ", "EET-2", 1);
	tool_start("clock --12-hour");
	CHECK_SHOWS(plain_panel(8), "  2.05.07");
	CHECK_INT(tool_signal(SIGINT), KILLED + SIGINT);

	start("vk1628", "digits=3");
	REFUSED("clock", 8, "needs 4 digits");
}

TEST(commands_test_lights_all_each_digit_and_each_duty_and_puts_back)
{
	unsigned int i;

	start("vk1628", "digits=4");
	RUN("text -b 2 Hi");
	tool_start("test");
	CHECK(tool_await("all segments and LEDs\n"));
	CHECK_SIM("lit", "3bff 3bff 3bff 3bff 0000 0000 0000 0000");
	for (i = 1; i <= 4; i++) {
		CHECK(tool_await(format("digit %u of 4, from the left\n", i)));
		CHECK_SHOWS(plain_panel(4), format("%*s.", i, "8"));
	}
	for (i = 1; i <= 8; i++) {
		CHECK(tool_await(format("1234 at brightness %u of 8\n", i)));
		CHECK_SIM("brightness", format("%u", i));
		CHECK_SHOWS(plain_panel(4), "1234");
	}

	CHECK_INT(tool_finish(), 0);
	CHECK_HAS(tool.out, "The vk1628 answers");
	CHECK_SHOWS(plain_panel(4), "Hi");
	CHECK_SIM("brightness", "2");
}

TEST(commands_ctrl_c_in_test_brings_back_scrolling_text_only_if_it_was_there)
{
	start("vk1628", "digits=4");
	say("ABCDEF");
	tool_start("test");
	CHECK(tool_await("\n"));
	CHECK_INT(tool_signal(SIGINT), KILLED + SIGINT);
	CHECK_SHOWS(plain_panel(4), "ABCD");
	CHECK_SHOWS(plain_panel(4), "BCDE");

	RUN("ram 3f 0 3f 0 3f 0 3f 0");
	RUN("test -i 0");
	sleep_ms(1000);
	CHECK_SHOWS(plain_panel(4), "0000");
}
