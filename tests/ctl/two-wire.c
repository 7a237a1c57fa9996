// SPDX-License-Identifier: GPL-2.0-only
/* The chips that have no STB, with --gpio and through the driver. */

#include "tool.h"

#define NO_ANSWER	6
#define DIAGNOSED	9
#define SHOWS_1717	"0006 0007 0006 0007 0000 0000 0000 0000"

static const struct part {
	const char *name;
	unsigned int levels;
	bool has_keys;
	bool answers;
} parts[] = {
	{ "tm1636", 8, true, true }, { "tm1637", 8, true, true }, { "tm1651", 8, true, true },
	{ "hbs658", 8, true, true }, { "tm1640", 8 }, { "vk1640", 8 },
	{ "tm1650", 8, true, true }, { "fd650", 8, true, true }, { "aip650", 8, true, true },
	{ "ch455", 8, true, true }, { "fd655", 3, false, true }, { "fd6551", 8, false, true },
};

static void plug(const char *name)
{
	unload();
	sim("reset");
	sim("chip 0 %s - 27 17", name);
}

static void start_driver(const char *name, const char *parameters)
{
	plug(name);
	load(format("chip=%s %s", name, parameters));
	quiet(0);
}

/* A TM1640 has eight grids more. */
static void check_shows_1717(void)
{
	CHECK_STR(format("%.39s", sim_text(0, "lit")), SHOWS_1717);
}

TEST(libgpiod_two_wire_brightness_keeps_the_text_of_an_earlier_run)
{
	const struct part *part;

	for (part = parts; part < parts + ARRAY_SIZE(parts); part++) {
		plug(part->name);
		RUN(format("text " GPIO " --chip %s --digits 4 1717", part->name));
		check_shows_1717();
		CHECK_SIM("brightness", part->levels == 3 ? "3" : "4");
		RUN(format("brightness " GPIO " --chip %s off", part->name));
		CHECK_SIM("brightness", "0");
		RUN(format("brightness " GPIO " --chip %s max", part->name));
		CHECK_SIM("brightness", format("%u", part->levels));
		check_shows_1717();
		REFUSED(format("text " GPIO " --chip %s -b %u 1", part->name, part->levels + 1), 2,
			format("from 0 to %u", part->levels));
	}
}

TEST(libgpiod_two_wire_test_and_doctor_tell_whether_the_chip_is_there)
{
	const struct part *part;

	for (part = parts; part < parts + ARRAY_SIZE(parts); part++) {
		plug(part->name);
		RUN(format("test " GPIO " --chip %s -i 0", part->name));
		CHECK_HAS(tool.out, part->answers ? " answers.\n" : "only you can tell");
		RUN(format("text " GPIO " --chip %s --digits 4 1717", part->name));
		RUN(format("doctor " GPIO " --chip %s", part->name));
		CHECK_HAS(tool.out, part->has_keys ? " answers\n" : " is there; ");
		check_shows_1717();

		sim("unplug 0");
		CHECK_INT(tool_run(format("test " GPIO " --chip %s -i 0", part->name)),
			  part->answers ? NO_ANSWER : 0);
		CHECK_INT(tool_run(format("doctor " GPIO " --chip %s", part->name)),
			  part->has_keys ? DIAGNOSED : 0);
		CHECK_HAS(tool.out, "dio is line 17");
		CHECK(!strstr(tool.out, "stb"));
	}
}

static void check_key(const char *options, const char *pins, const char *line)
{
	tool_start(format("keys %s -n 1", options));
	sleep_ms(500);
	sim("key 0 %s 1", pins);
	CHECK_INT(tool_finish(), 0);
	CHECK_STR(tool.out, line);
	sim("key 0 %s 0", pins);
}

TEST(libgpiod_two_wire_keys_work_on_a_slow_module_and_on_a_chip_that_was_off)
{
	plug("tm1637");
	sim("load 10000");
	RUN("text " GPIO " --board tm1637-clock 17:17");
	CHECK_SIM("lit", "0006 0087 0006 0007 0000 0000 0000 0000");
	check_key(GPIO " --board tm1637-clock", "2 3",
		  "BTN_TRIGGER_HAPPY11 pressed row 1 column 2\n");

	plug("tm1650");
	RUN("text " GPIO " --board tm1650-4 -b 0 1717");
	CHECK_SIM("brightness", "0");
	check_key(GPIO " --board tm1650-4", "4 7", "BTN_TRIGGER_HAPPY28 pressed row 3 column 6\n");
	check_shows_1717();
}

TEST(libgpiod_reads_a_scan_code_above_31)
{
	sim("chip 0 pt6961 22 27 17");
	check_key(GPIO " --chip pt6961", "3 10", "BTN_TRIGGER_HAPPY30 pressed row 2 column 9\n");
}

TEST(libgpiod_two_wire_chips_leave_line_22_alone_and_join_by_dio)
{
	sim("chip 0 tm1637 - 27 17");
	sim("chip 1 tm1637 - 27 18");
	sim("chip 2 vk1628 22 5 6");
	load("chip=vk1628 clk=5 dio=6");
	REFUSED("text " GPIO " --chip tm1637 --stb 4 1", 2, "the tm1637 has no STB pin");
	REFUSED("text " GPIO " --chip tm1637 --stb 3,4 1", 2, "the tm1637 has no STB pin");
	REFUSED("text " GPIO " --chip tm1637 --dio 17,17 1", 2, "--dio names 17 twice");
	REFUSED("text " GPIO " --chip tm1637 --dio 17,27 1", 2, "are both 27");
	REFUSED("text " GPIO " --stb 4 --dio 17,18 1", 2, "--dio");
	CHECK_SIM("frames", "0");

	RUN("text " GPIO " --board tm1637-4 --dio 18,17 77111717");
	CHECK_CHIP(1, "lit", "0007 0007 0006 0006 0000 0000 0000 0000");
	check_shows_1717();
}

TEST(libgpiod_two_wire_chip_may_come_back_but_must_be_there_at_first)
{
	plug("tm1637");
	REFUSED("text " GPIO " --chip tm1637 --dio 5 1", NO_ANSWER, "the tm1637 does not answer");
	tool_start("text " GPIO " --board tm1637-4 -");
	tool_type("1");
	CHECK_SHOWS(plain_panel(4), "1");
	sim("unplug 0");
	tool_type("2");
	tool_type("3");
	sleep_ms(200);
	sim("power 0");
	tool_type("1717");
	CHECK_INT(tool_finish(), 0);
	check_shows_1717();
	CHECK_INT(count_of(tool.err, "has stopped answering"), 1);
}

TEST(two_wires_doctor_asks_each_chip_that_can_answer)
{
	const struct part *part;

	for (part = parts; part < parts + ARRAY_SIZE(parts); part++) {
		start_driver(part->name, "digits=4");
		RUN("text 1717");
		RUN("doctor");
		CHECK_HAS(tool.out, part->answers ? " answers\n" : " is there; ");
		check_shows_1717();

		sim("unplug 0");
		CHECK_INT(tool_run("doctor"), part->answers ? DIAGNOSED : 0);
		CHECK_HAS(tool.out, "dio is line 17");
		CHECK(!strstr(tool.out, "stb"));
	}
}

TEST(two_wires_doctor_takes_a_grounded_dio_for_no_answer)
{
	const struct part *part;

	for (part = parts; part < parts + ARRAY_SIZE(parts); part++) {
		start_driver(part->name, "digits=4");
		RUN("text 1717");
		sim("stick 17 low");
		CHECK_INT(tool_run("doctor"), part->answers ? DIAGNOSED : 0);
		if (part->answers)
			CHECK_HAS(tool.out, "does not answer");
	}
}

TEST(two_wires_doctor_names_the_dio_of_the_missing_chip)
{
	start_driver("tm1637", "dio=17,18");
	CHECK_INT(tool_run("doctor -d 1"), DIAGNOSED);
	CHECK_HAS(tool.out, "the tm1637 does not answer");
	CHECK_HAS(tool.out, "dio is line 18");
	REFUSED("ram -d 1 3f", NO_ANSWER, "does not answer");
	REFUSED("brightness -d 1 2", NO_ANSWER, "does not answer");
	new_log();
}

/* Each command that changes the panel and then ends, in each of its ways to write */
static const char *const writers[] = {
	"text 1717", "text ''", "text -b 2 1717", "text --align right 17",
	"text --blink all -i 1 17", "text --once -s 50 17171", "text -i 0 -f /tmp/lines",
	"brightness 2", "ram 06", "ram -b 2 06",
};

static void check_writers_on_missing_chip(const char *options, bool acknowledges)
{
	unsigned int i;

	save_file("/tmp/lines", "1\n7\n", 4);
	sim("unplug 0");
	for (i = 0; i < ARRAY_SIZE(writers); i++) {
		if (acknowledges)
			REFUSED(format("%s %s", writers[i], options), NO_ANSWER, "does not answer");
		else
			RUN(format("%s %s", writers[i], options));
	}

	if (acknowledges)
		REFUSED(format("clock %s", options), NO_ANSWER, "does not answer");
}

/* A chip of each protocol that acknowledges, with and without keys, and one that never does */
static const char *const acknowledging[] = { "tm1637", "tm1650", "fd655" };
#define NEVER_ACKNOWLEDGES	"tm1640"

TEST(two_wires_each_command_reports_a_missing_acknowledge)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(acknowledging); i++) {
		start_driver(acknowledging[i], "digits=4");
		check_writers_on_missing_chip("", true);
		CHECK_INT(tool_run("test -i 0"), NO_ANSWER);
		CHECK_INT(tool_run("map /tmp/missing.dts"), NO_ANSWER);
	}

	start_driver(NEVER_ACKNOWLEDGES, "digits=4");
	check_writers_on_missing_chip("", false);

	/* A three-wire chip has no acknowledge either, though its keys could tell. */
	unload();
	sim("reset");
	start("vk1628", "digits=4");
	check_writers_on_missing_chip("", false);
	new_log();
}

TEST(libgpiod_each_command_reports_a_missing_acknowledge)
{
	char options[80];
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(acknowledging); i++) {
		plug(acknowledging[i]);
		snprintf(options, sizeof(options), GPIO " --digits 4 --chip %s", acknowledging[i]);
		check_writers_on_missing_chip(options, true);
	}

	plug(NEVER_ACKNOWLEDGES);
	check_writers_on_missing_chip(GPIO " --digits 4 --chip " NEVER_ACKNOWLEDGES, false);
}

static void check_written_while_unplugged(const char *arguments, const char *brightness)
{
	RUN("text ''");
	sim("unplug 0");
	REFUSED(arguments, NO_ANSWER, "the tm1637 does not answer");
	sim("power 0");
	sleep_ms(1000);
	check_shows_1717();
	CHECK_SIM("brightness", brightness);
}

TEST(two_wires_all_is_written_before_a_missing_acknowledge_is_reported)
{
	start_driver("tm1637", "digits=4");
	check_written_while_unplugged("text -b 2 1717", "2");
	check_written_while_unplugged("ram -b 3 06 07 06 07", "3");

	/* With nothing else to write, the brightness is the write that is reported. */
	sim("unplug 0");
	REFUSED("text -b 2 -", NO_ANSWER, "does not answer");
	REFUSED("ram -b 2", NO_ANSWER, "does not answer");
	new_log();
}

TEST(two_wires_a_line_is_written_past_a_missing_chip)
{
	start_driver("tm1637", "digits=4 dio=17,18");
	REFUSED("text -d 1,0 -b 2 77111717", NO_ANSWER, "does not answer");
	sleep_ms(200);
	check_shows_1717();
	CHECK_SIM("brightness", "2");
	REFUSED("text -d 0,1 1", NO_ANSWER, "does not answer");
	new_log();
}

TEST(libgpiod_a_line_is_written_past_a_missing_chip)
{
	plug("tm1637");
	REFUSED("text " GPIO " --board tm1637-4 --dio 18,17 77111717", NO_ANSWER,
		"does not answer");
	check_shows_1717();
}

TEST(libgpiod_a_clone_that_never_acknowledges_shows_the_text)
{
	plug("tm1637");
	sim("quirk 0 no-ack");
	REFUSED("text " GPIO " --board tm1637-4 1717", NO_ANSWER, "does not answer");
	check_shows_1717();
}

TEST(libgpiod_test_takes_every_step_before_it_reports_a_missing_acknowledge)
{
	plug("tm1637");
	sim("unplug 0");
	CHECK_INT(tool_run("test " GPIO " --board tm1637-4 -i 0"), NO_ANSWER);
	CHECK_HAS(tool.out, "at brightness 8 of 8");
	CHECK_INT(count_of(tool.err, "answer"), 1);
}

TEST(two_wires_text_warns_once_and_goes_on_if_the_chip_is_lost_later)
{
	start_driver("tm1637", "digits=4");
	tool_start("text -");
	tool_type("1");
	CHECK_SHOWS(plain_panel(4), "1");
	sleep_ms(100);
	sim("unplug 0");
	tool_type("2");
	tool_type("3");
	sleep_ms(200);
	sim("power 0");
	tool_type("1717");
	CHECK_INT(tool_finish(), 0);
	sleep_ms(1000);
	check_shows_1717();
	CHECK_INT(count_of(tool.err, "has stopped answering"), 1);
	new_log();
}

TEST(two_wires_test_puts_all_back_though_the_chip_has_gone)
{
	start_driver("tm1637", "digits=4");
	RUN("text -b 2 1717");
	tool_start("test -i 100");
	CHECK(tool_await("from the left\n"));
	sim("unplug 0");
	CHECK_INT(tool_finish(), NO_ANSWER);
	sim("power 0");
	sleep_ms(1000);
	check_shows_1717();
	CHECK_SIM("brightness", "2");
	new_log();
}

TEST(two_wires_show_and_ram_have_a_byte_for_each_grid)
{
	start_driver("tm1637", "board=tm1637-clock");
	RUN("text 17:17");
	RUN("ram 05: 04");
	RUN("ram");
	CHECK_STR(tool.out, "06 87 06 07 00 04\n");
	RUN("show");
	CHECK_HAS(tool.out, "other bits (grid,segment): 5,2\n");
	check_key("", "2 3", "BTN_TRIGGER_HAPPY11 pressed row 1 column 2\n");

	start_driver("fd655", "");
	RUN("show");
	CHECK_HAS(tool.out, "brightness 3 of 3\n");
}

TEST(keypad_keys_have_scan_codes_above_31)
{
	start("pt6961", "");
	check_key("", "3 10", "BTN_TRIGGER_HAPPY30 pressed row 2 column 9\n");
}
