// SPDX-License-Identifier: GPL-2.0-only
/* Dot matrices, bars, colons of several LEDs, and the segments attribute. */

#include "panel.h"

#define DARK_4		" 0000 0000 0000 0000"
#define FOREVER_MS	"1000000"

/* The columns of an H, and the blank after it */
#define H		"7f 08 08 08 7f 00"

static void plug_two_wire(const char *part)
{
	unload();
	sim("reset");
	sim("chip 0 %s - 27 17", part);
	sleep_ms(70);
}

static void start_two_wire(const char *part, const char *parameters)
{
	plug_two_wire(part);
	load(parameters);
	put(DISPLAY "refresh_ms", "0");
}

/* Setting the rate makes a step at once. */
static void step(void)
{
	put(DISPLAY "scroll_step_ms", FOREVER_MS);
}

TEST(matrix_presets_show_a_letter_the_right_way_up)
{
	start_two_wire("tm1640", "board=wemos-matrix");
	say("L");
	CHECK_SIM("lit", "0000 001f 0001 0001 0001 0001 0001 0001" DARK_4 DARK_4);
	say("H");
	CHECK_SIM("lit", "0000 0011 0011 0011 001f 0011 0011 0011" DARK_4 DARK_4);
	CHECK_STR(get(DISPLAY "segments"), H " 00 00");
	CHECK_STR(get(DISPLAY "num_chars"), "1");
	CHECK(!exists(DISPLAY "map_seg*"));

	start_two_wire("aip1640", "board=keyestudio-8x16");
	CHECK_STR(get(DISPLAY "chip"), "aip1640");
	say("LH");
	CHECK_SIM("lit", "007f 0040 0040 0040 0040 0000 007f 0008 0008 0008 007f 0000" DARK_4);
}

TEST(matrix_is_by_default_all_that_each_vinka_chip_can_drive)
{
	static const struct {
		const char *part, *parameters;
		unsigned int columns, rows, grids;
	} cases[] = {
		{ "vk1629", "layout=matrix-rows", 16, 8, 8 },
		{ "vk1629", "layout=matrix", 8, 16, 8 },
		{ "vk1629d", "layout=matrix-rows", 12, 8, 8 },
		{ "vk1s68c", "layout=matrix-rows", 10, 7, 7 },
		{ "vk1q68d", "layout=matrix", 7, 10, 7 }, { "vk1616", "layout=matrix", 4, 7, 4 },
		{ "vk1s68c", "layout=matrix-rows columns=12", 12, 5, 5 },
		{ "vk1s68c", "layout=matrix columns=5 rows=7", 5, 7, 5 },
	};
	struct vk16xx_panel panel;
	unsigned int i, grid, dots;
	u16 lit[8];
	int fd;

	for (i = 0; i < ARRAY_SIZE(cases); i++) {
		context("%s %s", cases[i].part, cases[i].parameters);
		unload();
		sim("reset");
		sim("chip 0 %s 22 27 17", cases[i].part);
		load(format("chip=%s %s", cases[i].part, cases[i].parameters));
		fd = open_file("/dev/vk16xx0", O_RDONLY);
		CHECK_ERRNO(ioctl(fd, VK16XX_IOC_GET_PANEL, &panel), 0);
		close(fd);
		CHECK_INT(panel.columns, cases[i].columns);
		CHECK_INT(panel.rows, cases[i].rows);
		CHECK_INT(sim_number(0, "grids"), cases[i].grids);

		for (grid = 0; grid < panel.columns; grid++)
			put(DISPLAY "segments", format("%x: ffff", grid));
		sim_lit(0, lit);
		for (dots = 0, grid = 0; grid < 8; grid++)
			dots += hweight16(lit[grid]);
		CHECK_INT(dots, panel.columns * panel.rows);
	}
}

TEST(matrix_text_scrolls_by_itself_and_quickly_enough_to_be_read)
{
	unsigned int ms;

	start("vk1s68c", "layout=matrix-rows");
	CHECK_STR(get(DISPLAY "scroll_step_ms"), "80");
	say("Hello");
	CHECK_STR(get(DISPLAY "segments"), H " 38 54 54 54");
	for (ms = 0; strncmp(get(DISPLAY "segments"), "38 54", 5); ms += 20) {
		CHECK(ms < 700);
		sleep_ms(20);
	}
	CHECK(ms >= 6 * 80 - 40);
}

TEST(matrix_scroll_step_sends_only_the_bytes_that_changed)
{
	start("vk1629", "layout=matrix rows=8");
	step();
	say("- -");
	CHECK_SIM("lit", "0000 0008 0008 0008 0000 0000 0000 0000");
	sleep_ms(5 * slowness());
	sim("zero");
	step();
	CHECK_SIM("wire", "c0 08; c6 00;");
}

TEST(matrix_styles_count_in_columns)
{
	start("vk1629", "layout=matrix rows=8 align=right");
	step();
	say("L");
	CHECK_SIM("lit", "0000 0000 007f 0040 0040 0040 0040 0000");
	put(DISPLAY "rotation", "180");
	CHECK_SIM("lit", "0000 0002 0002 0002 0002 00fe 0000 0000");
	put(DISPLAY "rotation", "90");
	CHECK_SIM("lit", "0000 007c 0004 0004 0004 0004 0004 0004");
	put(DISPLAY "rotation", "270");
	CHECK_SIM("lit", "0020 0020 0020 0020 0020 0020 003e 0000");
	CHECK_STR(get(DISPLAY "segments"), "00 00 7f 40 40 40 40 00");
	CHECK_INT(try_put(DISPLAY "rotation", "45"), EINVAL);

	put(DISPLAY "rotation", "0");
	put(DISPLAY "blink", "2-3");
	sleep_ms(750);
	CHECK_STR(sim_text(0, "lit"), "0000 0000 0000 0000 0040 0040 0040 0000");
	put(DISPLAY "segments", "7: 01");
	CHECK_STR(sim_text(0, "lit"), "0000 0000 007f 0040 0040 0040 0040 0001");
}

TEST(matrix_from_a_node_may_have_any_wiring)
{
	start_node("vk1628", "narrow-matrix");
	step();
	say("L");
	CHECK_SIM("lit", "0040 0040 007f 0000 0000 0000 0000 0000");

	unbind_node("narrow-matrix");
	bind_node("matrix-regular");
	say("L");
	CHECK_SIM("lit", "007f 0040 0040 0040 0040 0000 0000 0000");
}

TEST(matrix_of_fewer_than_seven_rows_has_segments_and_no_text)
{
	sim("chip 0 vk1628 22 27 17");
	load("chip=vk1628 layout=matrix columns=4 rows=6 rotation=180");
	CHECK(!exists(DISPLAY "message") && !exists(DISPLAY "align"));
	CHECK_STR(sim_text(0, "lit"), "0000 0000 0000 0000" DARK_4);
	put(DISPLAY "segments", "01 ff");
	CHECK_STR(sim_text(0, "lit"), "0000 0000 003f 0020" DARK_4);
	CHECK_STR(get(DISPLAY "segments"), "01 3f 00 00");
}

/* A released program takes each digit's LEDs from the wiring, and may turn the digits. */
TEST(matrix_has_no_segments_for_the_released_ioctls)
{
	struct vk16xx_wiring wiring;
	struct vk16xx_panel panel;
	struct vk16xx_info info;
	unsigned int i;
	int fd;

	start("vk1629", "layout=matrix-rows rotation=180");
	fd = open_file("/dev/vk16xx0", O_RDONLY);
	CHECK_ERRNO(ioctl(fd, VK16XX_IOC_GET_INFO, &info), 0);
	CHECK_INT(info.digits, 2);
	CHECK_INT(info.digit_segments, 7);
	CHECK_ERRNO(ioctl(fd, VK16XX_IOC_GET_WIRING, &wiring), 0);
	for (i = 0; i < sizeof(wiring.digit); i++)
		CHECK_INT(wiring.digit[i / 16][i % 16], VK16XX_NO_BIT);

	CHECK_INT(VK16XX_IOC_GET_PANEL, 0x81c0b906);
	CHECK_ERRNO(ioctl(fd, VK16XX_IOC_GET_PANEL, &panel), 0);
	CHECK_INT(panel.rotation, 180);
	CHECK_INT(panel.dot[15][2], 2 * 16 + 15);
	CHECK_INT(panel.dot[15][8], VK16XX_NO_BIT);
}

TEST(panel_with_no_digits_has_indicators_keys_and_ram)
{
	static const char *const absent[] = {
		"message", "num_chars", "scroll_step_ms", "map_seg7", "align", "scroll_mode",
		"scroll_gap", "blink", "rotation", "segments",
	};
	size_t i;
	int fd;

	sim("chip 0 vk1628 22 27 17");
	bind_node("bar");
	for (i = 0; i < ARRAY_SIZE(absent); i++)
		CHECK(!exists(format(DISPLAY "%s", absent[i])));
	put(LEDS "vk16xx0::indicator-1/brightness", "1");
	put(DISPLAY "ram", "02: 11");
	CHECK_STR(sim_text(0, "lit"), "0008 0011 0000 0000" DARK_4);
	fd = open_keys(0);
	sim("key 0 1 1 1");
	CHECK_STR(key_events(fd, KEY_MS), "0:704=1");
}

TEST(panel_of_a_battery_has_seven_bars_and_a_frame)
{
	unsigned int bar;

	start_two_wire("tm1651", "board=tm1651-battery");
	for (bar = 1; bar <= 7; bar++) {
		put(format(LEDS "vk16xx0::indicator-%u/brightness", bar), "1");
		CHECK_SIM("lit", format("%04lx 0000 0000 0000" DARK_4, BIT(bar) - 1));
	}
	put(LEDS "vk16xx0::frame/brightness", "1");
	CHECK_SIM("lit", "007f 0040 0000 0000" DARK_4);
}

TEST(panel_with_a_colon_of_two_leds_lights_both)
{
	static const char *const nodes[] = { "xy-clock", "xy-clock-leds" };
	size_t i;

	for (i = 0; i < ARRAY_SIZE(nodes); i++) {
		context("%s", nodes[i]);
		plug_two_wire("tm1650");
		bind_node(nodes[i]);
		say("12:34");
		CHECK_SIM("lit", "0006 005b 00cf 00e6" DARK_4);
		CHECK_STR(get(DISPLAY "segments"), "06 15b 4f 66");
		put(DISPLAY "segments", "1: 40");
		CHECK_STR(sim_text(0, "lit"), "0006 0040 004f 0066" DARK_4);
		put(DISPLAY "segments", "1: c0");
		CHECK_STR(sim_text(0, "lit"), "0006 0040 00cf 00e6" DARK_4);
		say("1234");
		CHECK_SIM("lit", "0006 005b 004f 0066" DARK_4);
	}
}

TEST(panel_of_sixteen_common_anode_digits_must_be_asked_for)
{
	start_two_wire("tm1640", "chip=tm1640 layout=common-anode");
	CHECK_STR(get(DISPLAY "num_chars"), "8");

	start_two_wire("tm1640", "chip=tm1640 layout=common-anode digits=16");
	say("1       7      -.");
	CHECK_SIM("lit", "0000 0001 0001 0000" DARK_4 " 0001 0001 0001 0000 0000 0000 0080 0080");
}

static void check_first_digit_is_a_one(void)
{
	char by_text[100];

	say("1");
	sleep_ms(30 * slowness());
	snprintf(by_text, sizeof(by_text), "%s", sim_text(0, "lit"));
	say("");
	put(DISPLAY "segments", "0: 00");
	CHECK(strcmp(sim_text(0, "lit"), by_text));
	put(DISPLAY "segments", "06\n");
	CHECK_STR(sim_text(0, "lit"), by_text);
}

TEST(segments_land_on_the_digit_that_text_does)
{
	sim("chip 0 tm1638 22 27 17");
	load("board=qyf-tm1638");
	check_first_digit_is_a_one();
	put(DISPLAY "rotation", "180");
	check_first_digit_is_a_one();

	start_two_wire("tm1637", "board=tm1637-6");
	check_first_digit_is_a_one();
}

TEST(segments_stop_the_text_and_a_bad_write_changes_nothing)
{
	static const char *const bad[] = {
		"\n", "4: 01", "1 2 3 4 5", "12345", "06 zz", "-1", "1:", "2: 1 2 3",
	};
	struct panel panel = regular_panel("0123", false, 7, true);
	size_t i;

	start("vk1628", "digits=4");
	step();
	say("123456");
	for (i = 0; i < ARRAY_SIZE(bad); i++) {
		context("%s", bad[i]);
		CHECK_INT(try_put(DISPLAY "segments", bad[i]), EINVAL);
	}
	step();
	CHECK_SHOWS(&panel, "2345");

	put(DISPLAY "segments", "2: 0x40, FE86");
	CHECK_STR(sim_text(0, "lit"), lit_for(&panel, "23-1."));
	step();
	sleep_ms(30);
	CHECK_STR(get(DISPLAY "segments"), "5b 4f 40 86");

	sim("fail 0 3");
	CHECK_INT(try_put(DISPLAY "segments", "06"), EIO);
	CHECK_SHOWS(&panel, "13-1.");
}
