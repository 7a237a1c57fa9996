// SPDX-License-Identifier: GPL-2.0-only
/* The two-wire chips: each of them, real modules, presence and their traps. */

#include "panel.h"

#define DARK_4	" 0000 0000 0000 0000"

/* From the datasheets. A TM1650 takes 40 ms for a scan. */
static const struct part {
	const char *name;
	u8 grids, segments, levels, rows, columns;
	bool acknowledges;
	const char *one_digit;
} parts[] = {
	{ "tm1637", 6, 0xff, 8, 2, 8, true, "c0 06;" },
	{ "tm1650", 4, 0xff, 8, 4, 7, true, "68 06;" },
	{ "tm1636", 4, 0xff, 8, 2, 8, true, "c0 06;" },
	{ "tm1651", 4, 0x7f, 8, 1, 7, true, "c0 06;" },
	{ "tm1640", 16, 0xff, 8, 0, 0, false, "c0 06;" },
	{ "vk1640", 16, 0xff, 8, 0, 0, false, "c0 06;" },
	{ "hbs658", 5, 0xff, 8, 1, 8, true, "c0 06;" },
	{ "fd650", 4, 0xff, 8, 4, 7, true, "68 06;" },
	{ "aip650", 4, 0xff, 8, 4, 7, true, "68 06;" },
	{ "ch455", 4, 0xff, 8, 4, 7, false, "68 06;" },
	{ "fd655", 5, 0x7f, 3, 0, 0, true, "66 06;" },
	{ "fd6551", 5, 0x7f, 8, 0, 0, true, "66 06;" },
};

#define SCAN_MS	130

/* One chip of each protocol */
static bool next_protocol(const struct part **part)
{
	*part = *part ? *part + 1 : parts;
	context("%s", (*part)->name);
	return *part < parts + 2;
}

static void plug(const char *name)
{
	unload();
	sim("reset");
	sim("chip 0 %s - 27 17", name);
	sleep_ms(70);
}

static void start_chip(const char *name, const char *parameters)
{
	plug(name);
	load(format("chip=%s %s", name, parameters));
	quiet(0);
}

static void check_lit(const struct part *part, const u8 *ram)
{
	char wanted[16 * 5 + 1], *end = wanted;
	unsigned int grid;

	for (grid = 0; grid < max(part->grids, 8); grid++)
		end += sprintf(end, " %04x", ram[grid]);
	CHECK_STR(sim_text(0, "lit"), wanted + 1);
}

static void check_ram_bits(const struct part *part)
{
	int fd = open_file("/dev/vk16xx0", O_RDWR);
	struct vk16xx_info info;
	unsigned int bit;

	CHECK_ERRNO(ioctl(fd, VK16XX_IOC_GET_INFO, &info), 0);
	CHECK_INT(info.grid_bits, 8);
	CHECK_INT(lseek(fd, 0, SEEK_END), part->grids);
	for (bit = 0; bit < 8U * part->grids; bit++) {
		u8 ram[16] = { };

		ram[bit / 8] = BIT(bit % 8);
		CHECK_INT(pwrite(fd, ram, part->grids, 0), part->grids);
		ram[bit / 8] &= part->segments;
		check_lit(part, ram);
	}
	close(fd);
}

static void check_keys(const struct part *part)
{
	unsigned int row, column;
	int fd, down;

	CHECK_INT(exists(DISPLAY "device/input"), !!part->rows);
	fd = part->rows ? open_keys(0) : -1;
	for (row = 0; row < part->rows; row++) {
		for (column = 0; column < part->columns; column++) {
			for (down = 1; down >= 0; down--) {
				sim("key 0 %u %u %d", row + 1, column + 1, down);
				CHECK_STR(key_events(fd, SCAN_MS),
					  format("%u:%u=%d", 8 * row + column,
						 704 + row * part->columns + column, down));
			}
		}
	}
	close(fd);
}

static void check_chip(const struct part *part)
{
	unsigned int level;

	CHECK_STR(get(DISPLAY "chip"), part->name);
	CHECK_INT(atoi(get(DISPLAY "max_brightness")), part->levels);
	say("1");
	CHECK_SIM("wire", part->one_digit);
	for (level = 1; level <= part->levels; level++) {
		put(DISPLAY "brightness", format("%u", level));
		CHECK_SIM("brightness", format("%u", level));
	}
	check_ram_bits(part);
	check_keys(part);
}

TEST(two_wires_each_chip_has_its_bits_levels_and_keys)
{
	const struct part *part;

	for (part = parts; part < parts + ARRAY_SIZE(parts); part++) {
		context("%s", part->name);
		start_chip(part->name, "");
		check_chip(part);

		plug(part->name);
		bind_node(part->name);
		quiet(0);
		say("1");
		CHECK_SIM("wire", part->one_digit);
		unbind_node(part->name);
		CHECK_INT(sim_number(0, "brightness"), 0);
	}
	CHECK_STR(new_log(), "");
}

TEST(two_wires_presets_have_their_wiring)
{
	static const char *const boards[][4] = {
		{ "tm1637-clock", "tm1637", "12:34", "0006 00db 004f 0066" DARK_4 },
		{ "tm1637-4", "tm1637", "1.234.", "0086 005b 004f 00e6" DARK_4 },
		{ "tm1637-6", "tm1637", "1.23456", "004f 005b 0086 007d 006d 0066 0000 0000" },
		{ "tm1650-4", "tm1650", "12.34", "0006 00db 004f 0066" DARK_4 },
	};
	size_t i;

	for (i = 0; i < ARRAY_SIZE(boards); i++) {
		context("%s", boards[i][0]);
		plug(boards[i][1]);
		load(format("board=%s", boards[i][0]));
		CHECK(!strstr(get("/sys/kernel/debug/gpio"), "vk16xx-stb"));
		say(boards[i][2]);
		CHECK_SIM("lit", boards[i][3]);
	}
}

TEST(two_wires_indicators_and_keymaps_come_from_a_node)
{
	plug("tm1650");
	bind_node("two-wire-box");
	say("12:3");
	put(LEDS "vk16xx0::usb/brightness", "1");
	CHECK_SIM("lit", "0006 005b 004f 0082" DARK_4);
	sim("key 0 4 7 1");
	CHECK_STR(key_events(open_keys(0), SCAN_MS), "30:207=1");
}

TEST(two_wires_a_module_with_10_nf_works_at_the_defaults)
{
	start_chip("tm1637", "");
	sim("load 10000");
	check_chip(parts);
	CHECK_STR(new_log(), "");
}

TEST(two_wires_posted_writes_and_a_low_clock_break_no_limit)
{
	const struct part *part = NULL;

	while (next_protocol(&part)) {
		start_chip(part->name, "");
		sim("posted 3000");
		check_chip(part);
		start_chip(part->name, "clock_hz=5000");
		check_ram_bits(part);
		CHECK(sim_number(0, "least_period_ns") >= 200000);
	}
}

TEST(two_wires_chips_share_a_clock_and_no_data_line)
{
	plug("tm1637");
	sim("chip 1 tm1637 - 27 18");
	load("chip=tm1637 dio=17,18");
	say("1");
	put(LEDS "vk16xx1/message", "7");
	CHECK_SIM("lit", "0006 0000 0000 0000" DARK_4);
	CHECK_CHIP(1, "lit", "0007 0000 0000 0000" DARK_4);

	unload();
	bind_node("tm1637");
	CHECK_INT(try_bind("tm1636"), EBUSY);
	CHECK_HAS(new_log(), "dio-gpios: the line is in use");
}

TEST(two_wires_ping_tells_whether_the_chip_is_there)
{
	const struct part *part;

	for (part = parts; part < parts + ARRAY_SIZE(parts); part++) {
		bool answers = part->acknowledges || part->rows;

		context("%s", part->name);
		start_chip(part->name, "");
		CHECK_INT(ping(), answers ? 0 : EOPNOTSUPP);
		CHECK_INT(sim_number(0, "brightness"), min(4, part->levels));
		sim("unplug 0");
		CHECK_INT(ping(), answers ? ENXIO : EOPNOTSUPP);
	}
}

/* With no refresh, so that only the acknowledge can bring it about. */
TEST(two_wires_a_missing_chip_is_one_warning_and_heals_within_a_second)
{
	const struct part *part = NULL;

	while (next_protocol(&part)) {
		plug(part->name);
		sim("unplug 0");
		load(format("chip=%s", part->name));
		put(DISPLAY "refresh_ms", "0");
		say("1");
		CHECK_INT(try_put(DISPLAY "ram", "01: 5b"), ENXIO);
		sleep_ms(70000);
		CHECK_INT(count_of(new_log(), "does not answer"), 1);

		sim("power 0");
		sleep_ms(1000);
		CHECK_STR(sim_text(0, "lit"), "0006 005b 0000 0000" DARK_4);
		CHECK_INT(sim_number(0, "stale"), 0);
		CHECK_STR(new_log(), "");
	}
}

TEST(two_wires_a_chip_that_is_plugged_back_has_its_text_at_the_first_poll)
{
	const struct part *part = NULL;
	unsigned int away_ms;
	int fd;

	while (next_protocol(&part)) {
		start_chip(part->name, "");
		fd = open_keys(0);
		/* At first only the write misses the chip, and later the polls do too. */
		for (away_ms = 0; away_ms < 300; away_ms += 70) {
			context("%s, away for %u ms", part->name, away_ms);
			sim("unplug 0");
			CHECK_INT(try_put(DISPLAY "ram", format("%x 5b", away_ms / 10)), ENXIO);
			sleep_ms(away_ms);
			sim("power 0");
			/* A TM1650 is deaf for its first 60 ms. */
			sleep_ms((part == parts ? 0 : 60) + 25 + 10 * slowness());
			check_lit(part, (u8[16]) { away_ms / 10, 0x5b });
		}
		close(fd);
	}
}

/* A TM1637 with no key down reads as the pull-up alone does, at once or late. */
TEST(two_wires_no_fault_of_the_line_invents_a_key)
{
	static const char *const faults[][2] = {
		{ "load 100", "unplug 0" }, { "load 1000", "unplug 0" },
		{ "load 10000", "unplug 0" }, { "load 90000", "unplug 0" },
		{ "load 100", "stick 17 low" }, { "load 100", "stick 17 high" },
	};
	const struct part *part = NULL;
	size_t i;
	int fd;

	while (next_protocol(&part)) {
		for (i = 0; i < ARRAY_SIZE(faults); i++) {
			context("%s, %s, %s", part->name, faults[i][0], faults[i][1]);
			start_chip(part->name, "");
			put(DISPLAY "refresh_ms", "200");
			fd = open_keys(0);
			CHECK_STR(key_events(fd, 300), "");
			CHECK_STR(new_log(), "");
			sim("%s", faults[i][1]);
			sim("%s", faults[i][0]);
			CHECK_STR(key_events(fd, 1000), "");
			CHECK_INT(count_of(new_log(), "does not answer"), 1);
			close(fd);
		}
	}
}

TEST(two_wires_keys_work_while_the_panel_is_dark)
{
	const struct part *part = NULL;
	int fd;

	while (next_protocol(&part)) {
		start_chip(part->name, "");
		say("8888");
		put(DISPLAY "brightness", "0");
		CHECK_SIM("lit", "0000 0000 0000 0000" DARK_4);
		fd = open_keys(0);
		sim("key 0 1 2 1");
		CHECK_STR(key_events(fd, SCAN_MS), "1:705=1");
		/* A TM1650 goes on giving the code of this key. */
		sim("key 0 1 2 0");
		CHECK_STR(key_events(fd, 5 * SCAN_MS), "1:705=0");
		close(fd);
		put(DISPLAY "brightness", "8");
		CHECK_SIM("lit", "007f 007f 007f 007f" DARK_4);
	}
}

TEST(two_wires_a_tm1650_calls_its_brightest_level_0)
{
	start_chip("tm1650", "");
	put(DISPLAY "brightness", "8");
	CHECK_SIM("wire", "48 01;");
}

TEST(two_wires_a_tm1650_reports_the_one_chord_that_it_knows)
{
	int fd;

	start_chip("tm1650", "");
	fd = open_keys(0);
	sim("scan 0");
	sim("key 0 2 1 1");
	sim("key 0 2 2 1");
	CHECK_STR(key_events(fd, SCAN_MS), "8:711=1 9:712=1");
}

TEST(two_wires_the_refresh_and_a_resume_heal_the_chip)
{
	const struct part *part;

	for (part = parts; part < parts + ARRAY_SIZE(parts); part++) {
		context("%s", part->name);
		start_chip(part->name, "");
		say("1");
		put(DISPLAY "brightness", "0");
		say("7");
		put(DISPLAY "brightness", "2");
		CHECK_SIM("brightness", "2");
		sleep_ms(50 * slowness());
		check_lit(part, (u8[16]) { 0x07 });

		sim("power 0");
		put(DISPLAY "refresh_ms", "200");
		sleep_ms(1000);
		check_lit(part, (u8[16]) { 0x07 });

		if (part >= parts + 2 || !exists("/sys/power/pm_test"))
			continue;
		put(DISPLAY "refresh_ms", "0");
		sim("corrupt 0 ram");
		sim("zero");
		suspend_for(0);
		CHECK_INT(sim_number(0, "blanks"), 1);
		check_lit(part, (u8[16]) { 0x07 });
	}
}

/* A frame that breaks off leaves the chip anywhere, which is the fault's doing. */
TEST(two_wires_a_gpio_error_at_any_point_heals)
{
	const struct part *part = NULL;
	unsigned int good_calls;

	while (next_protocol(&part)) {
		start_chip(part->name, "");
		sim("key 0 1 7 1");
		for (good_calls = 0; good_calls < 260; good_calls += 1 + slowness() / 4) {
			context("%s after %u calls", part->name, good_calls);
			sim("fail %u 3", good_calls);
			try_put(DISPLAY "ram", format("%x", good_calls % 256));
			ping();
			sim("fail 0 0");
			sleep_ms(700);
			check_lit(part, (u8[16]) { good_calls % 256 });
			CHECK_INT(ping(), 0);
		}
		sim("forgive");
	}
}
