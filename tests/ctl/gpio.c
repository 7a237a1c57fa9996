// SPDX-License-Identifier: GPL-2.0-only
/* --gpio, with no module. These run once for each libgpiod, and any violation fails them. */

#include "facts.h"
#include "tool.h"

static void plug(const char *part)
{
	sim("reset");
	sim("chip 0 %s 22 27 17", part);
}

TEST(libgpiod_is_the_version_that_was_asked_for)
{
	RUN("--version");
	CHECK_HAS(tool.out, format("(libgpiod %s.", getenv("LIBGPIOD")));
}

TEST(libgpiod_shows_text_on_every_chip)
{
	const struct facts *facts = NULL;

	while (next_chip(&facts)) {
		plug(facts->name);
		RUN(format("text " GPIO " --chip %s --digits 4 1717", facts->name));
		/* It has no SEG1, so its segments begin a pin later. */
		if (!strcmp(facts->name, "tm1630"))
			CHECK_SIM("lit", "000c 000e 000c 000e 0000 0000 0000 0000");
		else
			CHECK_SHOWS(plain_panel(4), "1717");
		CHECK_SIM("stale", "0");
	}
}

TEST(libgpiod_takes_boards_layouts_and_other_lines)
{
	struct panel qyf = regular_panel("76543210", true, 7, true);
	struct panel letters = regular_panel("01", false, 14, true);

	sim("chip 0 tm1638 3 4 5");
	RUN("text " GPIO " --board QYF-TM1638 --stb 3 --clk=4 --dio 5 1234.5678");
	CHECK_SHOWS(&qyf, "1234.5678");
	plug("vk1629");
	RUN("text " GPIO " --chip vk1629 --layout 14-segment --digits 2 -b 7 W.X");
	CHECK_SHOWS(&letters, "W.X");
	CHECK_SIM("brightness", "7");
}

TEST(libgpiod_scrolls_while_it_waits_and_once_round_at_the_end)
{
	plug("vk1628");
	tool_start("text " GPIO " --digits 4 --scroll 100 -");
	tool_type("ABCDE");
	CHECK_SHOWS(plain_panel(4), "CDEA");
	tool_type("123456");
	CHECK_SHOWS(plain_panel(4), "1234");
	CHECK_INT(tool_finish(), 0);
	CHECK_SHOWS(plain_panel(4), "1234");
	CHECK(sim_number(0, "frames") > 4 * 8);
}

TEST(libgpiod_brightness_keeps_what_an_earlier_run_wrote)
{
	unsigned int level;

	plug("vk1628");
	RUN("ram " GPIO " 02: 5b ff");
	CHECK_SIM("lit", "0000 035b 0000 0000 0000 0000 0000 0000");
	for (level = 0; level <= 8; level += 1 + 6 * level) {
		RUN(format("brightness " GPIO " %u", level));
		CHECK_SIM("brightness", format("%u", level));
	}
	CHECK_SIM("lit", "0000 035b 0000 0000 0000 0000 0000 0000");

	REFUSED("ram " GPIO, 8, "cannot be read");
	REFUSED("brightness " GPIO " +1", 8, "cannot tell");
}

static void check_key(const char *options, const char *pins, const char *line)
{
	tool_start(format("keys " GPIO " %s", options));
	sim("key 0 %s 1", pins);
	CHECK(tool_await("\n"));
	sim("key 0 %s 0", pins);
	CHECK(tool_await("\n"));
	CHECK_INT(tool_signal(SIGINT), KILLED + SIGINT);
	CHECK_HAS(tool.out, line);
	CHECK_INT(count_of(tool.out, " released "), 1);
	CHECK_SIM("cut", "0");
}

TEST(libgpiod_reads_keys_on_three_wires_and_on_four)
{
	plug("vk1628");
	check_key("", "2 10", "BTN_TRIGGER_HAPPY20 pressed row 1 column 9\n");
	plug("tm1638");
	check_key("--board led-and-key", "3 2", "BTN_TRIGGER_HAPPY5 pressed row 2 column 1\n");
	sim("reset");
	sim("chip 0 vk1629 22 27 17 23");
	check_key("--chip vk1629 --dout 23", "0 8", "BTN_TRIGGER_HAPPY8 pressed row 0 column 7\n");
}

TEST(libgpiod_invents_no_key)
{
	plug("vk1628");
	tool_start("keys " GPIO);
	sleep_ms(50);
	sim("flicker 0 1 1 1");
	sleep_ms(100);
	sim("unplug 0");
	sleep_ms(100);
	CHECK_INT(tool_signal(SIGINT), KILLED + SIGINT);
	CHECK_STR(tool.out, "");
}

TEST(libgpiod_keeps_the_timing_on_posted_writes_and_slow_edges)
{
	plug("tm1638");
	sim("posted 20000");
	RUN("test " GPIO " --chip tm1638 -i 0");
	plug("vk1628");
	sim("rise 40000");
	check_key("--clock-hz 10000", "1 3", "HAPPY3 pressed row 0 column 2\n");
	CHECK(sim_number(0, "least_period_ns") >= 100000);
}

TEST(libgpiod_test_says_whether_the_chip_answers)
{
	plug("vk1628");
	RUN("test " GPIO " -i 0");
	CHECK_HAS(tool.out, "The vk1628 answers");
	CHECK_INT(tool_run("test " GPIO " -i 0 --stb 5"), 6);
	CHECK_HAS(tool.err, "does not answer");
	plug("vk1616");
	RUN("test " GPIO " -i 0 --chip vk1616");
	CHECK_HAS(tool.out, "only you can tell");
}

/* At this clock the signal comes in the middle of a frame. */
TEST(libgpiod_ctrl_c_ends_the_frame_and_blanks_the_panel)
{
	plug("vk1628");
	tool_start("test " GPIO " --clock-hz 1000");
	CHECK_SIM("frames", "2");
	sleep_ms(30);
	CHECK_INT(tool_signal(SIGINT), KILLED + SIGINT);
	CHECK_SIM("brightness", "4");
	CHECK_SIM("cut", "0");
	CHECK_SIM("lit", DARK);
}

TEST(libgpiod_reports_a_failing_controller)
{
	plug("vk1628");
	sim("fail 40 3");
	REFUSED("text " GPIO " 1", 1, "Input/output error");
}

TEST(libgpiod_names_who_holds_a_line)
{
	start("vk1628", "");
	REFUSED("text " GPIO " --stb 5 1", 5, "--clk 27: the driver holds this line as vk16xx-clk");
	CHECK_SIM("frames", "0");
}

TEST(libgpiod_refuses_impossible_hardware_untouched)
{
	plug("vk1628");
	REFUSED("test --gpio", 3, " vk16xx-sim");
	REFUSED("test " GPIO " --clk 22", 2, "--stb and --clk are both 22");
	REFUSED("test " GPIO " --dio 54", 2, "from 0 to 53");
	REFUSED("test " GPIO " --dout 5", 2, "no DOUT pin");
	REFUSED("test " GPIO " --digits 8", 2, "use 1 to 7");
	REFUSED("test " GPIO " --grids 3", 2, "use 4 or 5");
	REFUSED("test " GPIO " --chip vk1638", 2, "unknown chip; try tm1638");
	REFUSED("test " GPIO " --board led-and-key --chip vk1628", 2, "has a tm1638");
	tool_user = NOBODY;
	REFUSED("test " GPIO, 4, "usermod -aG gpio");
	CHECK_SIM("frames", "0");
}
