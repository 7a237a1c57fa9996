// SPDX-License-Identifier: GPL-2.0-only
/* Time on the wire, at the simulator's pins. */

#include "bench.h"

#define ROUNDS	50

static void main_rows(const char *name)
{
	struct panel panel = regular_panel("01234567", false, 7, true);

	timed_write(DISPLAY "message", "12345678\n");
	wire_row(format("%s: eight digits", name));
	CHECK_SHOWS(&panel, "12345678");
	timed_write(DISPLAY "message", "12345679\n");
	wire_row(format("%s: one digit", name));
	CHECK_SHOWS(&panel, "12345679");
	timed_write(DISPLAY "ram", FULL_FRAME);
	wire_row(format("%s: full frame", name));
	CHECK_SIM("lit", FULL_FRAME_LIT);
	key_read_row(name);
}

TEST(bus_time)
{
	s64 worst = 0, took;
	int round;

	start_on_pi4();
	main_rows("GPIO");

	timed_write(DISPLAY "message", "12345679\n");
	timed_write(DISPLAY "message", "12345679\n");
	wire_row("GPIO: unchanged text");
	timed_write(DISPLAY "brightness", "5\n");
	wire_row("GPIO: brightness");

	for (round = 0; round < ROUNDS; round++) {
		took = timed_write(DISPLAY "message", format("1234567%d\n", round % 10));
		worst = max(worst, took);
	}
	row("From echo of one digit to its last edge", format("%.1f us at worst", worst / 1e3));

	put(DISPLAY "refresh_ms", "1000");
	sim("zero");
	sleep_ms(1500);
	wire_row("GPIO: refresh");
}

TEST(raw_writes)
{
	s64 began;
	int fd, round;
	u8 ram[16];

	start_on_pi4();
	fd = open_file("/dev/vk16xx0", O_WRONLY);
	began = now_ns();
	for (round = 0; round < 400; round++) {
		memset(ram, round % 2 ? 0x05 : 0x0a, sizeof(ram));
		CHECK_INT(pwrite(fd, ram, sizeof(ram), 0), sizeof(ram));
	}
	row("Raw writes of a full frame", format("%.0f a second", 400e9 / (now_ns() - began)));
	CHECK_INT(sim_number(0, "frames"), 400);
}

TEST(other_controllers)
{
	start(CHIP, "");
	main_rows("GPIO, read back");
	start(CHIP, "");
	sim("posted 500");
	main_rows("GPIO, writes up to 0.5 us late");

	use_coarse_clock();
	start_on_pi4();
	main_rows("GPIO, a clock of 1 us");
}

TEST(two_wires)
{
	static const char *const cases[][3] = {
		{ "TM1637", "tm1637", "100" },
		{ "TM1637 with 10 nF", "tm1637", "10000" },
		{ "TM1640", "tm1640", "100" },
		{ "TM1650", "tm1650", "100" },
	};
	size_t i;

	relabel_controller(PI4_GPIO);
	for (i = 0; i < ARRAY_SIZE(cases); i++) {
		unload();
		sim("reset");
		sim("chip 0 %s - 27 17", cases[i][1]);
		sim("load %s", cases[i][2]);
		sleep_ms(70);
		load(format("chip=%s", cases[i][1]));
		quiet(0);
		timed_write(DISPLAY "message", "5\n");
		wire_row(format("%s: one digit", cases[i][0]));
		CHECK_HAS(get(SIM "chip0"), "\nlit 006d 0000 0000 0000 ");
		if (exists(DISPLAY "device/input"))
			key_read_row(cases[i][0]);
	}
}

static double one_digit_on_each(unsigned int chips)
{
	char lines[64] = "";
	unsigned int i;
	s64 start, took;
	int fds[16];

	unload();
	sim("reset");
	for (i = 0; i < chips; i++) {
		sim("chip %u " CHIP " %u 27 17", i, 30 + i);
		sprintf(lines + strlen(lines), ",%u", 30 + i);
	}
	load(format("chip=" CHIP " stb=%s", lines + 1));
	for (i = 0; i < chips; i++) {
		quiet(i);
		fds[i] = open_file(format(LEDS "vk16xx%u/message", i), O_WRONLY);
	}

	sleep_ms(40);
	start = now_ns();
	for (i = 0; i < chips; i++)
		CHECK_INT(write(fds[i], "1\n", 2), 2);
	sleep_ms(10);
	took = sim_number(chips - 1, "last_edge_ns") - start;

	for (i = 0; i < chips; i++) {
		CHECK_CHIP(i, "wire", "c0 06;");
		close(fds[i]);
	}
	return took / 1e3 / chips;
}

TEST(chips_on_one_bus)
{
	static const unsigned int counts[] = { 1, 2, 5, 10 };
	size_t i;

	relabel_controller(PI4_GPIO);
	for (i = 0; i < ARRAY_SIZE(counts); i++) {
		double us = one_digit_on_each(counts[i]);

		row(format("Echo of one digit to each of %u on one bus", counts[i]),
		    format("%.1f us a chip", us));
	}
}
