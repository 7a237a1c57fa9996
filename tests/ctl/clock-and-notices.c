// SPDX-License-Identifier: GPL-2.0-only
/* Notices, the clock beside other writers, and the clock's formats. */

#include <sys/file.h>

#include "tool.h"

#define FOUR	GPIO " --digits 4"
#define SHOWS(text)	CHECK_SHOWS(plain_panel(4), text)
#define TIME		"07.30"

/* A second tool, beside the one that tool_start() follows */
static void shell(const char *command)
{
	CHECK_INT(system(command), 0);
}

/* The chip's LEDs do not change for so long. */
static void check_stands(unsigned int ms)
{
	s64 until = now_ns() + ms * 1000000LL;
	char lit[64];

	snprintf(lit, sizeof(lit), "%s", sim_text(0, "lit"));
	for (; now_ns() < until; sleep_ms(50))
		CHECK_STR(sim_text(0, "lit"), lit);
}

static void start_clock(const char *options)
{
	start("vk1628", "digits=4");
	set_time(7, 30, 0);
	tool_start(format("clock --steady %s", options));
	SHOWS(TIME);
	sleep_ms(100);
}

static void check_time_after(unsigned int ms)
{
	sleep_ms(ms);
	CHECK_STR(get(DISPLAY "message"), TIME);
	SHOWS(TIME);
}

static void stop_tool(void)
{
	CHECK_INT(tool_signal(SIGTERM), KILLED + SIGTERM);
}

TEST(sharing_text_stands_for_five_seconds_over_the_clock)
{
	start_clock("--24-hour");
	shell("vk16xx-ctl text HI");
	SHOWS("HI");
	check_stands(4800);
	check_time_after(1000);
	stop_tool();
}

TEST(sharing_the_clock_leaves_any_write_for_its_hold)
{
	static const char *const writes[][2] = {
		{ DISPLAY "message", "1" }, { DISPLAY "segments", "06 00 00 00" },
		{ DISPLAY "ram", "06 00 00 00 00 00 00 00" },
	};
	unsigned int i;

	start_clock("--hold 1.5");
	for (i = 0; i < ARRAY_SIZE(writes); i++) {
		put(writes[i][0], writes[i][1]);
		SHOWS("1");
		check_stands(1300);
		check_time_after(1000);
	}

	for (i = 0; i < 4; i++) {
		say("HI");
		SHOWS("HI");
		check_stands(1200);
	}
	check_time_after(1000);

	/* Ten steps of half a second */
	say("0123456789");
	sleep_ms(4800);
	CHECK_STR(get(DISPLAY "message"), "0123456789");
	check_time_after(1000);

	say("HI");
	stop_tool();
	sleep_ms(100);
	SHOWS("HI");
}

TEST(sharing_the_clock_keeps_off_while_a_command_runs)
{
	int fd;

	start_clock("--hold 0");
	shell("(echo HI; sleep 3) | vk16xx-ctl text - &");
	SHOWS("HI");
	check_stands(2500);
	check_time_after(1000);

	fd = open_file("/dev/vk16xx0", O_RDONLY);
	CHECK_ERRNO(flock(fd, LOCK_SH), 0);
	say("HO");
	SHOWS("HO");
	check_stands(2000);
	close(fd);
	check_time_after(300);
	stop_tool();
}

TEST(sharing_a_notice_puts_no_stale_time_back)
{
	start_clock("--hold 30");
	shell("vk16xx-ctl text --for 2 HI &");
	SHOWS("HI");
	check_stands(1700);
	check_time_after(700);
	shell("vk16xx-ctl text --for 0.01 HI");
	check_time_after(700);
	shell("vk16xx-ctl test -i 100 >/dev/null");
	check_time_after(700);

	shell("vk16xx-ctl text --for 1 HI &");
	SHOWS("HI");
	stop_tool();
	check_stands(500);
	sleep_ms(1000);
	CHECK_SIM("lit", DARK);

	/* The clock has had no time to see the first text. */
	start_clock("");
	shell("vk16xx-ctl text HO && vk16xx-ctl text --for 0.1 HI");
	SHOWS("HO");
	check_stands(2000);
	stop_tool();
}

TEST(sharing_a_notice_puts_back_what_was_there)
{
	start("vk1628", "digits=4");
	say("12.5");
	tool_start("text --for 1.5 -b 8 HI");
	SHOWS("HI");
	CHECK_SIM("brightness", "8");
	check_stands(1200);
	CHECK_INT(tool_finish(), 0);
	SHOWS("12.5");
	CHECK_SIM("brightness", "4");

	put(DISPLAY "segments", "06 5b 00 00");
	tool_start("text --for 60 --blink 0 HI");
	SHOWS("HI");
	stop_tool();
	SHOWS("12");

	/* The second waits for the first. */
	shell("vk16xx-ctl text --for 1 HI &");
	SHOWS("HI");
	tool_start("text --for 2 HO");
	check_stands(700);
	SHOWS("HO");
	CHECK_INT(tool_finish(), 0);
	SHOWS("12");

	tool_start("text --for 1 HI");
	SHOWS("HI");
	say("3");
	CHECK_INT(tool_finish(), 0);
	CHECK_STR(get(DISPLAY "message"), "3");

	REFUSED("text --for 0 HI", 2, "use seconds from 0.001");
	REFUSED("text --for 2s HI", 2, "use seconds");
	REFUSED("text --for nan HI", 2, "use seconds");
	SHOWS("3");
}

static void check_formats(const char *on)
{
	set_time(7, 30, 0);
	tool_start(format("clock %s --format %%k:%%M", on));
	SHOWS(" 7.30");
	SHOWS(" 730");
	stop_tool();
	CHECK_SIM("lit", DARK);

	tool_start(format("clock %s --format %%k:%%M --steady", on));
	SHOWS(" 7.30");
	check_stands(1500);
	stop_tool();

	REFUSED(format("clock %s --format %%T", on), 2, "'22:58:58', which does not fit on 4");
	REFUSED(format("clock %s --format ''", on), 2, "gives no text");
	REFUSED(format("clock %s --12-hour --24-hour", on), 2, "only one of");
	REFUSED(format("clock %s --hold soon", on), 2, "use seconds");
}

TEST(sharing_the_clock_takes_a_format)
{
	start("vk1628", "digits=4");
	check_formats("");
}

TEST(sharing_a_format_blinks_the_colon_and_keeps_the_hour_before_it)
{
	sim("chip 0 tm1637 - 27 17");
	load("board=tm1637-clock");
	set_time(7, 30, 0);
	tool_start("clock --format %-H:%M");
	CHECK_SIM("lit", "0000 0087 004f 003f 0000 0000 0000 0000");
	CHECK_SIM("lit", "0000 0007 004f 003f 0000 0000 0000 0000");
	stop_tool();
}

TEST(sharing_a_clock_in_dots_gives_way_too)
{
	static const char dots[] = "0180 ae72 a843 ee72 8812 8e77 0180 0000";

	start("vk1629", "layout=matrix-rows columns=16");
	set_time(12, 34, 0);
	tool_start("clock --steady --hold 3");
	CHECK_SIM("lit", dots);
	shell("vk16xx-ctl text --for 1 l");
	sleep_ms(300);
	CHECK_STR(sim_text(0, "lit"), dots);

	shell("vk16xx-ctl text ''");
	CHECK_SIM("lit", DARK);
	check_stands(2700);
	sleep_ms(1200);
	CHECK_STR(sim_text(0, "lit"), dots);

	shell("vk16xx-ctl text --for 1 l &");
	sleep_ms(500);
	stop_tool();
	sleep_ms(1000);
	CHECK_SIM("lit", DARK);
}

TEST(sharing_no_half_of_a_joined_clock_stands_frozen)
{
	sim("chip 0 vk1628 22 27 17");
	sim("chip 1 vk1628 23 27 17");
	load("chip=vk1628 digits=4 stb=22,23");
	set_time(12, 34, 0);
	tool_start("clock -d 0,1 --steady --hold 2");
	SHOWS(" 12.3");
	sleep_ms(100);
	shell("vk16xx-ctl text -d 1 HI");
	sleep_ms(700);
	CHECK_SIM("lit", DARK);
	CHECK_STR(get(LEDS "vk16xx1/message"), "HI");
	sleep_ms(2000);
	SHOWS(" 12.3");
	stop_tool();
}

TEST(libgpiod_sharing_has_formats_and_notices_that_end_blank)
{
	sim("chip 0 vk1628 22 27 17");
	check_formats(FOUR);
	tool_start("text " FOUR " --for 1 HI");
	SHOWS("HI");
	check_stands(700);
	CHECK_INT(tool_finish(), 0);
	CHECK_SIM("lit", DARK);
}
