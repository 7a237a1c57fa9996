// SPDX-License-Identifier: GPL-2.0-only
/* Every chip, by both ways in: each mode, RAM bit, duty and key. */

#include "facts.h"
#include "panel.h"

/* Returns false for a mode in which the chip has too few pins for any digit. */
static bool start_mode(const struct facts *part, unsigned int mode, bool by_node)
{
	unsigned int grids = part->leds->modes[mode].grids;
	bool anode = part->leds->modes[mode].segments < 7;
	const char *name = part->name;

	context("%s with %u grids", name, grids);
	if (anode && grids < 7)
		return false;

	if (!by_node) {
		start(name, format("grids=%u %s", grids, anode ? "layout=common-anode" : ""));
		return true;
	}

	if (exists("/dev/vk16xx0"))
		unbind_node(device_of("vk16xx0"));
	start_node(name, format("%s-%u%s", name, grids, anode ? "-anode" : ""));
	return true;
}

static void check_ram_bits(const struct facts *part, unsigned int mode)
{
	int fd = open_file("/dev/vk16xx0", O_RDWR);
	unsigned int bit, size = 2 * part->leds->modes[part->leds->num_modes - 1].grids;
	u16 ram[8], wanted[8], lit[8];

	CHECK_INT(sim_number(0, "grids"), part->leds->modes[mode].grids);
	CHECK_INT(lseek(fd, 0, SEEK_END), size);

	for (bit = 0; bit < 8 * size; bit++) {
		memset(ram, 0, sizeof(ram));
		memset(wanted, 0, sizeof(wanted));
		ram[bit / 16] = BIT(bit % 16);
		wanted[bit / 16] = BIT(bit % 16) & pins_of(part, mode, bit / 16);

		CHECK_INT(pwrite(fd, ram, size, 0), size);
		CHECK_INT(pread(fd, ram, sizeof(ram), 0), size);
		sim_lit(0, lit);
		if (memcmp(lit, wanted, sizeof(lit)) || memcmp(ram, wanted, sizeof(ram)))
			FAIL("bit %u lights %s and reads %s", bit, sim_text(0, "lit"),
			     get(DISPLAY "ram"));
	}
	close(fd);
}

static void check_duties(void)
{
	static const char *const commands[] = {
		"80;", "88;", "89;", "8a;", "8b;", "8c;", "8d;", "8e;", "8f;",
	};
	unsigned int brightness;

	CHECK_STR(get(DISPLAY "max_brightness"), "8");
	CHECK_STR(get(DISPLAY "brightness"), "4");
	CHECK_SIM("brightness", "4");

	for (brightness = 0; brightness <= 8; brightness++) {
		sim("zero");
		put(DISPLAY "brightness", format("%u\n", brightness));
		CHECK_SIM("wire", commands[brightness]);
		CHECK_INT(sim_number(0, "brightness"), brightness);
	}
}

static void check_keys(const struct facts *part)
{
	unsigned int row, column, columns, stride, k;
	int fd, down;

	if (!part->keys) {
		CHECK(!exists(DISPLAY "device/input"));
		return;
	}

	columns = part->keys->ks_pins;
	stride = columns > 8 ? 16 : columns > 4 ? 8 : 4;
	fd = open_keys(0);
	for (row = 0, k = part->keys->first_k; k < K_PINS; row++, k++) {
		for (column = 0; column < columns; column++) {
			for (down = 1; down >= 0 && has_key(part, k, column + 1); down--) {
				sim("key 0 %u %u %d", k, column + 1, down);
				CHECK_STR(key_events(fd, 50),
					  format("%u:%u=%d", row * stride + column,
						 BTN_TRIGGER_HAPPY1 + row * columns + column,
						 down));
			}
		}
	}
	close(fd);
}

static void check_every_chip(bool by_node)
{
	const struct facts *part = NULL;
	unsigned int mode;

	while (next_chip(&part)) {
		/* A twin's other modes and its keys are tried once, from parameters. */
		bool briefly = by_node && !is_vinka(part) && has_earlier_twin(part);

		for (mode = 0; mode < (briefly ? 1 : part->leds->num_modes); mode++)
			if (start_mode(part, mode, by_node))
				check_ram_bits(part, mode);

		CHECK_STR(get(DISPLAY "chip"), part->name);
		check_duties();
		if (!briefly)
			check_keys(part);
	}
	CHECK_STR(new_log(), "");
}

TEST(every_mode_bit_duty_and_key_works_from_parameters)
{
	check_every_chip(false);
}

TEST(every_mode_bit_duty_and_key_works_from_a_node)
{
	check_every_chip(true);
}

/* Owners type what is printed on their chip, and not the name of its twin. */
TEST(markings_from_field_reports_load_and_show_text)
{
	static const struct {
		const char *name, *stb;
	} markings[] = { { "aip1640", "-" }, { "tm1629d", "22" } };
	size_t i;

	for (i = 0; i < ARRAY_SIZE(markings); i++) {
		context("%s", markings[i].name);
		unload();
		sim("reset");
		sim("chip 0 %s %s 27 17", markings[i].name, markings[i].stb);
		load(format("chip=%s digits=4", markings[i].name));
		CHECK_STR(get(DISPLAY "chip"), markings[i].name);
		say("1234");
		sleep_ms(30 * slowness());
		CHECK_HAS(sim_text(0, "lit"), "0006 005b 004f 0066 0000");
	}
}

TEST(vk1629_reads_its_keys_on_a_fourth_wire)
{
	const struct facts *part = NULL;

	while (next_chip(&part) && strcmp(part->name, "vk1629"))
		;
	sim("chip 0 vk1629 22 27 17 23");
	load("chip=VK1629 dout=23");
	check_keys(part);
	unload();
	bind_node("four-wires");
	check_keys(part);
}

TEST(ram_is_written_before_the_display_is_turned_on)
{
	const struct facts *part = NULL;

	while (next_chip(&part)) {
		unload();
		sim("reset");
		sim("chip 0 %s 22 27 17", part->name);
		load(format("chip=%s", part->name));
		CHECK_INT(sim_number(0, "brightness"), 4);
		CHECK_INT(sim_number(0, "stale"), 0);
	}
}

TEST(the_mode_has_the_fewest_grids_that_cover_the_digits)
{
	static const struct {
		const char *part, *parameters, *digits;
		int grids;
	} cases[] = {
		{ "vk1628", "", "7", 7 },
		{ "vk1628", "digits=1", "1", 4 },
		{ "vk1628", "digits=5", "5", 5 },
		{ "vk1628", "digits=4 grids=6", "4", 6 },
		{ "vk1628", "grids=5", "5", 5 },
		{ "vk1628", "layout=common-anode", "10", 7 },
		{ "vk1618", "", "5", 5 },
		{ "vk1624", "layout=14-segment", "4", 4 },
		{ "vk1629", "layout=common-anode", "16", 8 },
	};
	size_t i;

	for (i = 0; i < ARRAY_SIZE(cases); i++) {
		context("%s %s", cases[i].part, cases[i].parameters);
		start(cases[i].part, cases[i].parameters);
		CHECK_STR(get(DISPLAY "num_chars"), cases[i].digits);
		CHECK_INT(sim_number(0, "grids"), cases[i].grids);
	}
}

TEST(digits_skip_the_pins_that_a_chip_lacks)
{
	/* Segments f and g and the point are on SEG12 to SEG14. */
	start("vk1618", "digits=4");
	say("8.1-");
	CHECK_SIM("lit", "381f 0006 1000 0000 0000 0000 0000 0000");
}
