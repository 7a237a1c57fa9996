// SPDX-License-Identifier: GPL-2.0-only
/* Several chips: on one bus, and side by side. */

#include "panel.h"

static void check_own_text(unsigned int display, unsigned int chip, const char *text)
{
	struct panel panel = regular_panel("0123", false, 7, true);

	panel.chip = chip;
	put(format(LEDS "vk16xx%u/message", display), text);
	CHECK_SHOWS(&panel, text);
}

TEST(one_modprobe_drives_several_chips)
{
	int keys[3];
	unsigned int i;

	for (i = 0; i < 3; i++)
		sim("chip %u vk1628 %u 27 17", i, 22 + i);
	load("chip=vk1628 stb=22,23,24");

	for (i = 0; i < 3; i++) {
		quiet(i);
		keys[i] = open_keys(i);
		check_own_text(i, i, i ? i == 1 ? "1111" : "2222" : "0000");
	}

	sim("key 1 1 3 1");
	CHECK_STR(key_events(keys[1], KEY_MS), "2:706=1");
	CHECK_STR(key_events(keys[0], 0), "");
	CHECK_STR(key_events(keys[2], 0), "");
	CHECK_CHIP(0, "lit", "003f 003f 003f 003f 0000 0000 0000 0000");
}

TEST(one_modprobe_drives_16_chips_from_line_0_up)
{
	unsigned int i;

	for (i = 0; i < 16; i++)
		sim("chip %u vk1628 %u 27 17", i, i);
	load("chip=vk1628 stb=0,1,2,3,4,5,6,7,8,9,10,11,12,13,14,15");
	for (i = 0; i < 16; i++) {
		char text[8];

		snprintf(text, sizeof(text), "%u", i);
		check_own_text(i, i, text);
	}
}

TEST(a_line_may_name_its_controller_whose_label_may_have_a_colon)
{
	relabel_controller("bank:1");
	sim("chip 0 vk1628 22 27 17");
	CHECK_INT(try_load("chip=vk1628 stb=bank:1:22 clk=bank:1:27 dio=bank:1:17"), 0);
	check_own_text(0, 0, "1234");
}

/* The second controller is QEMU's own, and has the same offset as the first STB. */
TEST(lines_of_module_parameters_may_be_on_several_controllers)
{
	const char *lines, *next;

	if (!exists("/sys/bus/amba/drivers/pl061_gpio/9030000.pl061"))
		skip("this kernel has one GPIO controller");

	sim("chip 0 vk1628 5 27 17");
	load("chip=vk1628 stb=9030000.pl061:5,5");
	check_own_text(1, 0, "1234");
	put(DISPLAY "ram", "ff ff");
	CHECK_SIM("lit", "0006 005b 004f 0066 0000 0000 0000 0000");

	lines = strstr(get("/sys/kernel/debug/gpio"), "9030000.pl061");
	CHECK(lines);
	next = strstr(lines, "\ngpiochip") ?: "";
	CHECK_INT(count_of(lines, "vk16xx-stb") - count_of(next, "vk16xx-stb"), 1);
}

TEST(a_node_cannot_share_the_bus_of_module_parameters)
{
	load("chip=vk1628");
	CHECK_INT(try_bind("shared-b"), EBUSY);
	CHECK_HAS(new_log(), "clk-gpios: the line is in use");
}

/* Whatever mixed frames would do to the RAM, it would not leave its bytes all alike. */
static void write_and_check(unsigned int round)
{
	u8 ram[8] = { };
	u16 lit[8];
	int i;

	for (i = 0; i < 4; i++)
		ram[2 * i] = round | 1;
	CHECK_INT(try_write("/dev/vk16xx0", ram, sizeof(ram)), 0);
	sim_lit(0, lit);
	CHECK(!memcmp(lit, ram, sizeof(ram)));
	usleep(200);
}

TEST(nodes_come_and_go_while_a_neighbour_runs)
{
	unsigned int round;
	pid_t writer;

	sim("chip 0 vk1628 22 27 17");
	sim("chip 1 tm1638 23 27 17");
	sim("chip 2 vk1629 24 27 17 25");
	bind_node("shared-a");
	quiet(0);
	open_keys(0);
	writer = keep_doing(write_and_check);

	for (round = 0; round < 6; round++) {
		sim("power 1");
		bind_node("shared-b");
		bind_node("shared-c");
		check_own_text(1, 1, "bb");
		check_own_text(2, 2, "cc");
		close(open_keys(2));
		unbind_node(round % 2 ? "shared-b" : "shared-c");
		unbind_node(round % 2 ? "shared-c" : "shared-b");
	}

	stop_doing(writer);
	CHECK_INT(sim_number(0, "cut") + sim_number(1, "cut") + sim_number(2, "cut"), 0);
	CHECK_STR(new_log(), "");
}

/* At this clock a frame sleeps between its edges, so only the lock keeps the others out. */
TEST(slow_frames_of_neighbours_never_mix)
{
	pid_t writer;
	int round;

	sim("chip 0 vk1628 22 27 17");
	sim("chip 1 vk1628 23 27 17");
	load("chip=vk1628 stb=22,23 clock_hz=20000");
	quiet(0);
	quiet(1);
	writer = keep_doing(write_and_check);
	for (round = 0; round < 20; round++)
		check_own_text(1, 1, round % 2 ? "1234" : "5678");
	stop_doing(writer);
}

TEST(the_shared_lines_outlive_the_node_that_took_them)
{
	sim("chip 0 vk1628 22 27 17");
	sim("chip 1 tm1638 23 27 17");
	bind_node("shared-a");
	bind_node("shared-b");
	unbind_node("shared-a");
	check_own_text(1, 1, "here");
	bind_node("shared-a");
	check_own_text(0, 0, "back");
}

TEST(independent_buses_work_side_by_side)
{
	sim("chip 0 vk1628 22 27 17");
	sim("chip 1 vk1628 40 41 42");
	sim("chip 2 vk1628 43 41 44");
	load("chip=vk1628");
	bind_node("far-bus");
	bind_node("own-dio");
	check_own_text(0, 0, "near");
	check_own_text(1, 1, "far");
	check_own_text(2, 2, "clk");
}

TEST(dio_cannot_be_shared_without_clk)
{
	bind_node("shared-a");
	CHECK_INT(try_bind("own-clk"), EBUSY);
	CHECK_HAS(new_log(), "dio-gpios: the line is in use");
}
