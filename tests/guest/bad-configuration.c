// SPDX-License-Identifier: GPL-2.0-only
/* Wrong parameters and wrong nodes: the errno, the one line in the log, and nothing else. */

#include "guest.h"

#define MANY_LINES	"30,31,32,33,34,35,36,37,38,39,40,41,42,43,44,"
#define LETTERS_32	"abcdefghijklmnopqrstuvwxyzABCDEF"
#define ZEROS_64	"0000000000000000000000000000000000000000000000000000000000000000"

struct refusal {
	const char *what;
	int error;
	const char *line;
};

static const struct refusal parameters[] = {
	{ "chip=vk9999", EINVAL, "chip=vk9999: unknown chip; use one of vk1616 vk1618" },
	{ "chip=", EINVAL, "fd628 pt6964\n" },
	{ "chip=vk1638", EINVAL, "chip=vk1638: unknown chip; try tm1638. The supported chips" },
	{ "chip=vk1640b", EINVAL, "fd628 pt6964\n" },
	{ "chip=\"a\nb\"", EINVAL, "chip=a\\x5cnb: unknown chip" },
	{ "board=x", EINVAL, "board=x: unknown board; use one of led-and-key" },
	{ "chip=tm1638 board=x", EINVAL, "board: unknown board; use one of led-and-key" },
	{ "chip=vk1628 board=led-and-key", EINVAL,
	  "board: led-and-key has a tm1638, not a vk1628" },
	{ "board=led-and-key digits=4", EINVAL, "digits: not allowed together with a board" },
	{ "chip=vk1628 digits=8", EINVAL,
	  "digits: the vk1628 cannot drive 8 common-cathode digits" },
	{ "chip=vk1628 digits=0 align=right", EINVAL, "align: this panel shows no text" },
	{ "chip=vk1628 columns=8", EINVAL,
	  "columns: only for the layouts \"matrix\" and \"matrix-rows\"" },
	{ "chip=vk1629 layout=matrix digits=4", EINVAL, "digits: a matrix has columns and rows" },
	{ "chip=vk1629 layout=matrix rows=0", EINVAL, "rows: 0 is out of range; use 1 to 16" },
	{ "chip=vk1629 layout=matrix columns=9", EINVAL, "columns: too large for the vk1629" },
	{ "chip=vk1628 layout=matrix-rows columns=11 rows=7", EINVAL, "12 by 5 or 11 by 6 or 10" },
	{ "chip=vk1629 layout=matrix rotation=90", EINVAL, "a square matrix also allows 90" },
	{ "chip=vk1629 layout=matrix blink=8", EINVAL, "not a list of columns; use 0 to 7" },
	{ "board=wemos-matrix rows=8", EINVAL, "rows: not allowed together with a board" },
	{ "chip=vk1628 digits=four", EINVAL, "digits=four: not a number" },
	{ "chip=vk1628 digits=5 grids=4", EINVAL, "with 4 grids cannot drive 5" },
	{ "chip=vk1628 grids=8", EINVAL, "grids: the vk1628 has no mode with 8 grids; use 4 or 5" },
	{ "chip=vk1618 grids=6", EINVAL, "grids: the vk1618 with 6 grids has too few pins" },
	{ "chip=vk1628 layout=round", EINVAL, "layout: unknown layout; use one of common-cathode" },
	{ "chip=vk1628 layout=14-segment", EINVAL, "layout: the vk1628 has too few pins" },
	{ "chip=vk1616 layout=common-anode", EINVAL, "which needs 7 grids" },
	{ "chip=vk1628 clock_hz=999", EINVAL,
	  "clock_hz: 999 is out of range; use 1000 to 1000000" },
	{ "chip=vk1628 clock_hz=1000001", EINVAL, "clock_hz: 1000001 is out of range" },
	{ "chip=vk1628 label=a/b", EINVAL, "label: not a file name" },
	{ "chip=vk1628 label=..", EINVAL, "label: not a file name" },
	{ "chip=vk1628 label=", EINVAL, "label: not a file name" },
	{ "chip=vk1628 label=\"a\nb\"", EINVAL, "label: not a file name" },
	{ "chip=vk1628 label=" LETTERS_32 "x", EINVAL, "use 1 to 32 bytes" },
	{ "chip=vk1628 digits=0x4", EINVAL, "digits=0x4: not a number" },
	{ "chip=" LETTERS_32 LETTERS_32 "!", EINVAL, "ABCDEF: unknown chip" },
	{ "chip=vk1628 stb=" ZEROS_64 ZEROS_64 "22", EINVAL, "use at most 16" },
	{ "chip=vk1628 dout=23", EINVAL, "dout: the vk1628 has no DOUT pin" },
	{ "chip=vk1628 clk=54", EINVAL, "clk=54: not a line of vk16xx-sim; use 0 to 53" },
	{ "chip=vk1628 dio=-1", EINVAL, "dio=-1: not a line" },
	{ "chip=vk1628 stb=22,", EINVAL, "stb=: not a line" },
	{ "chip=vk1628 stb=27", EINVAL, "stb=27: also given for clk" },
	{ "chip=vk1628 stb=22,22", EINVAL, "stb=22: also given for stb" },
	{ "chip=vk1629 dout=22", EINVAL, "stb=22: also given for dout" },
	{ "chip=vk1629 dout=17", EINVAL, "dout=17: also given for dio" },
	{ "chip=vk1628 stb=0,1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16", EINVAL, "use at most 16" },
	{ "chip=vk1628 stb=" MANY_LINES MANY_LINES MANY_LINES "0", EINVAL, "use at most 16" },
	{ "chip=tm1637 stb=22", EINVAL, "stb=22: the tm1637 has no STB pin" },
	{ "chip=tm1637 dio=17,17", EINVAL, "dio=17: also given for dio" },
	{ "chip=tm1637 dout=23", EINVAL, "dout: the tm1637 has no DOUT pin" },
	{ "chip=fd655 max_brightness=4", EINVAL, "max_brightness: 4 is out of range; use 1 to 3" },
	{ "chip=vk1628 align=centre", EINVAL, "align: unknown; use one of left right\n" },
	{ "chip=vk1628 scroll_mode=", EINVAL, "scroll_mode: unknown; use one of loop once ticker" },
	{ "chip=vk1628 scroll_gap=256", EINVAL, "scroll_gap: out of range; use 0 to 255" },
	{ "chip=vk1628 digits=4 blink=4", EINVAL, "blink: not a list of digits; use 0 to 3" },
	{ "chip=vk1628 clk=other:4", ENODEV, "clk=other:4: no such GPIO controller" },
	{ "chip=vk1628 clk=:4", ENODEV, "clk=:4: no such GPIO controller" },
	{ "chip=vk1628 stb=vk16xx-sim:54", EINVAL, "stb=vk16xx-sim:54: not a line of vk16xx-sim" },
	{ "chip=vk1628 stb=vk16xx-sim:27", EINVAL, "stb=vk16xx-sim:27: also given for clk" },
	{ "chip=vk1628 gpiochip=other", ENODEV, "gpiochip=other: no such GPIO controller" },
};

static const struct refusal nodes[] = {
	{ "stray-stb", EINVAL, "stb-gpios: the tm1637 has no STB pin" },
	{ "turned-90", EINVAL, "rotation: unsupported for digits; use 0 or 180" },
	{ "align-is-a-flag", EINVAL, "vinka,align: must be a string" },
	{ "no-such-segment", EINVAL, "/digits/digit@0: the vk1628 has no segment 10" },
	{ "no-such-grid", EINVAL, "/leds/led@7,0: the vk1628 has no grid 7; use 0 to 6" },
	{ "pin-both-ways", EINVAL, "digit@0: grid 0 segment 13 is not available in the" },
	{ "pin-both-ways", EINVAL, "A shared pin cannot be both a SEG and a GRID pin" },
	{ "bit-in-two-digits", EINVAL,
	  "digit@1: grid 0 segment 0 is used twice; it already belongs to a digit" },
	{ "led-on-a-digit", EINVAL,
	  "led@0,3: grid 0 segment 3 is used twice; it already belongs to a digit" },
	{ "colon-on-a-segment", EINVAL, "digit@0: grid 0 segment 6 is used twice" },
	{ "short-colon", EINVAL, "digit@0: vinka,colon must be <grid segment>" },
	{ "missing-digit", EINVAL, "/digits: digit 1 is missing" },
	{ "no-digit", EINVAL, "/digits: digit 0 is missing" },
	{ "repeated-digit", EINVAL, "again@0: digit 0 is repeated" },
	{ "digit-without-reg", EINVAL, "/digit: reg must be one number" },
	{ "digit-without-segments", EINVAL, "digit@0: segments must be 7, 8, 14 or 15 pairs" },
	{ "six-pairs", EINVAL, "digit@0: \"segments\" has 12 numbers; it needs 14, 16, 28 or 30" },
	{ "digits-twice", EINVAL, "vinka,digits: not allowed together with a digits node" },
	{ "board-and-digits", EINVAL, "digits: not allowed together with a board" },
	{ "key-outside", EINVAL, "linux,keymap: the vk1628 has no key at row 2 column 0" },
	{ "key-repeated", EINVAL, "linux,keymap: row 0 column 0 is repeated" },
	{ "key-code-too-high", EINVAL, "linux,keymap: key code 768 is too high" },
	{ "keymap-empty", EINVAL, "linux,keymap: must be one MATRIX_KEY() for each key" },
	{ "keymap-without-keys", EINVAL, "linux,keymap: this chip has no keys" },
	{ "too-bright", EINVAL, "default-brightness: 4 is out of range; use 0 to 3" },
	{ "two-numbers", EINVAL, "clock-frequency: must be one number" },
	{ "label-is-a-flag", EINVAL, "label: must be a string" },
	{ "stray-dout", EINVAL, "dout-gpios: the vk1628 has no DOUT pin" },
	{ "long-colon", EINVAL, "digit@0: vinka,colon must be <grid segment>" },
	{ "no-column", EINVAL, "columns: column 0 is missing" },
	{ "column-without-dots", EINVAL,
	  "column@0: \"dots\" has 0 numbers; it needs 2 for each dot, and a column has 1 to 16" },
	{ "uneven-columns", EINVAL, "column@1: this column has 6 dots and another has 7" },
	{ "columns-and-digits", EINVAL, "columns: not allowed together with a digits node" },
	{ "led-on-a-digit", EINVAL, "use vinka,digits = <0>" },
	{ "many-pairs", EINVAL, "digit@0: \"segments\" has 84 numbers" },
	{ "layout-twice", EINVAL, "vinka,layout: not allowed together with a digits node" },
	{ "many-keys", EINVAL, "linux,keymap: must be one MATRIX_KEY() for each key" },
	{ "dout-without-keys", EINVAL, "dout-gpios: the vk1616 has no DOUT pin" },
	{ "poll-never", EINVAL, "poll-interval: 0 is out of range; use 1 to 1000" },
	{ "poll-too-slow", EINVAL, "poll-interval: 1001 is out of range; use 1 to 1000" },
	{ "always-dark", EINVAL, "max-brightness: 0 is out of range; use 1 to 8" },
	{ "ninth-duty", EINVAL, "max-brightness: 9 is out of range; use 1 to 8" },
	{ "too-many-digits", EINVAL, "vinka,digits: the vk1628 cannot drive 8" },
	{ "no-stb", ENOENT, "stb-gpios: missing" },
	{ "no-dio", ENOENT, "dio-gpios: missing" },
	{ "clk-is-dio", EBUSY, "dio-gpios: the line is in use" },
};

static void check_nothing_changed(void)
{
	CHECK(!exists(LEDS "*") && !exists("/dev/vk16xx*") && !exists(DEVICES "vk16xx.*"));
	CHECK_INT(sim_number(0, "clocks"), 0);
}

TEST(a_wrong_parameter_fails_modprobe_with_one_line)
{
	const struct refusal *refusal;
	const char *log;

	sim("chip 0 vk1628 22 27 17");
	load("");
	unload();
	new_log();

	for (refusal = parameters; refusal < parameters + ARRAY_SIZE(parameters); refusal++) {
		context("%s", refusal->what);
		CHECK_INT(try_load(format("gpiochip=vk16xx-sim %s", refusal->what)),
			  refusal->error);
		log = new_log();
		CHECK_HAS(log, refusal->line);
		CHECK_INT(count_of(log, "\n"), 1);
		CHECK(!exists("/sys/module/vk16xx"));
		check_nothing_changed();
	}
}

TEST(a_wrong_node_fails_its_probe_with_one_line)
{
	const struct refusal *refusal;
	const char *log;

	sim("chip 0 vk1628 22 27 17");
	load("");
	new_log();

	for (refusal = nodes; refusal < nodes + ARRAY_SIZE(nodes); refusal++) {
		context("%s", refusal->what);
		CHECK_INT(try_bind(refusal->what), refusal->error);
		log = new_log();
		CHECK_HAS(log, refusal->line);
		CHECK_HAS(log, refusal->what);
		/* The driver core adds a line of its own. */
		CHECK_INT(count_of(log, "\n") - count_of(log, "failed with error"), 1);
		check_nothing_changed();
	}
}

TEST(only_a_raspberry_pi_needs_no_gpiochip)
{
	CHECK_INT(try_load("chip=vk1628"), ENODEV);
	CHECK_HAS(new_log(), "gpiochip=: required except on a Raspberry Pi");
}

TEST(parameters_without_a_chip_make_no_device)
{
	static const char *const strays[] = {
		"gpiochip=vk16xx-sim", "layout=common-anode", "digits=4", "grids=4",
		"clock_hz=1000", "label=front", "dout=23",
	};
	size_t i;

	for (i = 0; i < ARRAY_SIZE(strays); i++) {
		context("%s", strays[i]);
		CHECK_INT(try_load(strays[i]), 0);
		CHECK_HAS(new_log(), "no device is made without chip= or board=");
		CHECK(!exists(LEDS "*"));
		unload();
	}
}

TEST(a_raspberry_pi_does_not_stand_in_for_a_wrong_gpiochip)
{
	int unnamed, misnamed;

	relabel_controller("pinctrl-bcm2711");
	unnamed = try_load("chip=vk1628");
	unload();
	misnamed = try_load("chip=vk1628 gpiochip=other");

	CHECK_INT(unnamed, 0);
	CHECK_INT(misnamed, ENODEV);
}

TEST(a_busy_line_takes_back_the_chips_before_it)
{
	hold_node("far-bus", false);
	CHECK_INT(try_load("chip=vk1628 gpiochip=vk16xx-sim stb=22,40,23"), EBUSY);
	hold_node("far-bus", true);
	CHECK_HAS(new_log(), "stb: the line is in use");
	CHECK(!exists(LEDS "*") && !exists(DEVICES "vk16xx.*"));
}

TEST(an_active_high_stb_is_pointed_out)
{
	struct vk16xx_info info;

	bind_node("stb-active-high");
	CHECK_HAS(new_log(), "stb-gpios: use GPIO_ACTIVE_LOW");
	CHECK_ERRNO(ioctl(open_file("/dev/vk16xx0", O_RDONLY), VK16XX_IOC_GET_INFO, &info), 0);
	CHECK_INT(info.flags, VK16XX_FLAG_STB_INVERTED);
}

TEST(the_first_known_compatible_string_decides)
{
	start_node("vk1668", "fallback");
	CHECK_STR(get(DISPLAY "chip"), "vk1668");
	unbind_node("fallback");
	start_node("vk1628", "first-in-table");
	CHECK_STR(get(DISPLAY "chip"), "vk1628");
}

TEST(values_at_their_limits_are_accepted)
{
	static const char *const cases[][3] = {
		{ "least", "1", "1" }, { "most", "1000", "8" }, { "starts-dark", "20", "0" },
	};
	size_t i;

	for (i = 0; i < ARRAY_SIZE(cases); i++) {
		context("%s", cases[i][0]);
		start_node("vk1628", cases[i][0]);
		CHECK_STR(get(format("%s/poll", input_folder(0))), cases[i][1]);
		CHECK_SIM("brightness", cases[i][2]);
		unbind_node(cases[i][0]);
	}

	unload();
	load("chip=vk1628 label=" LETTERS_32);
	CHECK(exists(LEDS LETTERS_32));
	unload();
	load("chip=vk1628 label=Ā");
	CHECK(exists(LEDS "Ā"));
}
