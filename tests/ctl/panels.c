// SPDX-License-Identifier: GPL-2.0-only
/* Dot matrices, panels with no digits, colons of two LEDs, and two banks of common anodes. */

#include "tool.h"

#define WIDE		"layout=matrix-rows columns=16"
#define GPIO_SQUARE	GPIO " --chip vk1629 --layout matrix --columns 8 --rows 8"
/* The columns of an l, and of an m, whose last two are cut off on a matrix of 8 */
#define LETTER_L	"0000 0001 003f 0040 0040"
#define L_ALONE		LETTER_L " 0000 0000 0000"
#define L_AND_M		LETTER_L " 0000 007c 0004"
#define END_OF_LM	"0040 0040 0000 007c 0004 007c 0004 0078"

/* What show draws of the panel, with no blanks */
static const char *picture(void)
{
	RUN("show >/tmp/shown");
	CHECK_INT(system("sed -i '/^brightness/d; s/ //g' /tmp/shown"), 0);
	return get("/tmp/shown");
}

TEST(panels_show_draws_dots_the_way_up_that_they_are_read)
{
	static const char letter[] =
		".##....\n..#....\n..#....\n..#....\n..#....\n..#....\n...##..";

	start("vk1629", "layout=matrix columns=7 rows=7");
	RUN("text l");
	CHECK_SIM("lit", L_ALONE);
	CHECK_STR(picture(), letter);
	put(DISPLAY "rotation", "90");
	CHECK_STR(picture(), letter);

	/* A matrix that is too low for text has no rotation attribute to read. */
	unload();
	load("chip=vk1629 layout=matrix columns=3 rows=2 rotation=180");
	RUN("ram 01");
	CHECK_STR(picture(), "...\n..#");
}

TEST(panels_text_has_its_styles_on_a_matrix)
{
	start("vk1629", "layout=matrix rows=8");
	RUN("text --align right l");
	CHECK_SIM("lit", "0000 0000 " LETTER_L " 0000");
	RUN("text --once lm");
	CHECK_SIM("lit", END_OF_LM);

	tool_start("text --blink 0-2 l");
	CHECK_SIM("lit", L_ALONE);
	CHECK_SIM("lit", "0000 0000 0000 0040 0040 0000 0000 0000");
	CHECK_INT(tool_signal(SIGINT), KILLED + SIGINT);
	CHECK_SIM("lit", L_ALONE);
	REFUSED("text --blink 8 l", 2, "list columns from 0 to 7");
}

TEST(panels_two_matrices_are_one_line)
{
	sim("chip 0 vk1629 22 27 17");
	sim("chip 1 vk1629 23 27 17");
	load("chip=vk1629 stb=22,23,24 layout=matrix rows=8");
	RUN("text -d 0,1 lm");
	CHECK_SIM("lit", L_AND_M);
	CHECK_CHIP(1, "lit", "007c 0004 0078 0000 0000 0000 0000 0000");
	REFUSED("text -d 0,1,2 l", 8, "can have 18 columns");
}

TEST(panels_clock_needs_sixteen_columns)
{
	start("vk1629", WIDE);
	set_time(12, 34, 0);
	tool_start("clock");
	/* A grid is a row here, with the leftmost column in bit 0. */
	CHECK_SIM("lit", "0180 ae72 a843 ee72 8812 8e77 0180 0000");
	CHECK_SIM("lit", "0000 ae72 a843 ee72 8812 8e77 0000 0000");
	CHECK_INT(tool_signal(SIGINT), KILLED + SIGINT);
	CHECK_SIM("lit", DARK);

	set_time(19, 58, 0);
	tool_start("clock --12-hour");
	CHECK_SIM("lit", "0000 ee70 a240 ee40 a840 ee40 0000 0000");
	tool_signal(SIGINT);

	start("vk1629", "layout=matrix-rows columns=15");
	REFUSED("clock", 8, "needs 16 columns, and the matrix has 15");
}

TEST(panels_test_lights_each_column_and_puts_the_text_back)
{
	start("vk1629", "layout=matrix rows=8");
	say("l");
	tool_start("test -i 100");
	CHECK_SIM("lit", "0000 00ff 0000 0000 0000 0000 0000 0000");
	CHECK_INT(tool_finish(), 0);
	CHECK_HAS(tool.out, "column 8 of 8, from the left\n1 at brightness 1 of 8");
	CHECK_SIM("lit", L_ALONE);
	put(DISPLAY "align", "right");
	CHECK_SIM("lit", "0000 0000 " LETTER_L " 0000");
}

TEST(panels_with_no_text_say_so_and_can_be_tested)
{
	static const char *const cases[][2] = {
		{ "digits=0", "vk16xx0 shows no text: it has no digits" },
		{ "layout=matrix rows=5", "shows no text: that needs 7 rows, and it has 5" },
	};
	unsigned int i;

	sim("chip 0 vk1629 22 27 17");
	for (i = 0; i < ARRAY_SIZE(cases); i++) {
		load(format("chip=vk1629 %s", cases[i][0]));
		RUN("ram 15");
		REFUSED("text -b 1 1", 8, cases[i][1]);
		REFUSED("clock", 8, cases[i][1]);
		CHECK_SIM("brightness", "4");
		RUN("test -i 1");
		CHECK_HAS(tool.out, "all LEDs at brightness 8 of 8");
		CHECK_SIM("lit", "0015 0000 0000 0000 0000 0000 0000 0000");
		unload();
	}
}

TEST(panels_list_and_doctor_know_a_matrix_and_a_bar)
{
	start("vk1629", WIDE);
	RUN("list");
	CHECK_HAS(tool.out, "vk1629   16 cols  4/8");
	RUN("list --json");
	CHECK_HAS(tool.out, "\"digits\": 0, \"segments\": 0,");
	CHECK_HAS(tool.out, "\"columns\": 16,");
	diagnose("", "a matrix of 16 columns by 8 rows", "text 1234");
	unload();

	load("chip=vk1629 layout=matrix rows=5");
	diagnose("", "nothing to show", "/segments");
	unload();

	/* Keys alone */
	load("chip=vk1629 digits=0");
	RUN("doctor");
	unload();

	sim("reset");
	sim("chip 0 tm1651 - 27 17");
	load("board=tm1651-battery");
	diagnose("", "nothing to show", "one of its indicators");
	put(LEDS "vk16xx0::indicator-2/brightness", "1");
	RUN("doctor");
	RUN("show");
	CHECK_STR(tool.out, "lit: indicator-2\nbrightness 4 of 8\n");
	RUN("list");
	CHECK_HAS(tool.out, "tm1651    -       4/8");
}

TEST(panels_map_says_that_it_is_for_digits)
{
	start("vk1629", WIDE);
	tool_start("map /tmp/matrix.dts");
	CHECK(tool_await("> "));
	CHECK_HAS(tool.out, "This is for panels of digits");
	CHECK_INT(tool_finish(), 1);
}

TEST(libgpiod_scrolls_on_a_matrix_a_column_in_80_ms)
{
	s64 began = now_ns();

	sim("chip 0 vk1629 22 27 17");
	RUN("text " GPIO_SQUARE " lm");
	/* Once round is 12 steps. The guest's clock counts instructions, not the host's time. */
	CHECK_INT((now_ns() - began) / 1000000 / (12 * 80), 1);
	CHECK_SIM("lit", L_AND_M);
	RUN("text " GPIO_SQUARE " --once lm");
	CHECK_SIM("lit", END_OF_LM);
	RUN("test -i 1 " GPIO_SQUARE);
	CHECK_HAS(tool.out, "column 8 of 8");
}

TEST(libgpiod_takes_matrix_boards_bars_and_sixteen_anodes)
{
	sim("chip 0 tm1640 - 27 17");
	RUN("text " GPIO " --board keyestudio-8x16 l");
	CHECK_SIM("lit", L_ALONE " " DARK);
	RUN("text " GPIO " --board wemos-matrix l");
	CHECK_SIM("lit", "0000 0018 0004 0004 0004 0004 0004 0006 " DARK);
	RUN("text " GPIO " --chip tm1640 --layout common-anode --digits 16 --align right 1");
	CHECK_SIM("lit", DARK " 0000 0080 0080 0000 0000 0000 0000 0000");
	RUN("test -i 1 " GPIO " --chip tm1640 --digits 0");
	CHECK_HAS(tool.out, "all LEDs at brightness 1");

	REFUSED("text " GPIO " --board tm1651-battery 1", 8, "it has no digits");
	REFUSED("test " GPIO " --board wemos-matrix --rows 8", 2, "takes no --columns");
	REFUSED("test " GPIO " --columns 8", 2, "go with --layout matrix");
	REFUSED("test " GPIO " --layout matrix --digits 4", 2, "--columns and --rows instead");
	REFUSED("test " GPIO " --layout matrix --columns 8", 2, "too large for the vk1628");
}

TEST(on_a_bus_a_colon_of_two_leds_is_whole)
{
	start_on_bus("tm1638", "spi-two-dots");
	RUN("text --blink 0 -i 1 1:1");
	CHECK_SIM("lit", "0306 0006 0000 0000 0000 0000 0000 0000");
	RUN("show");
	CHECK(!strstr(tool.out, "other bits"));

	tool_start("test -i 100");
	CHECK_SIM("lit", "037f 0000 0000 0000 0000 0000 0000 0000");
	CHECK_INT(tool_finish(), 0);
	CHECK_SIM("lit", "0306 0006 0000 0000 0000 0000 0000 0000");
}
