// SPDX-License-Identifier: GPL-2.0-only
/* Two-wire chips on i2c-gpio, which can bend the protocol, and on an adapter that cannot. */

#include "on-a-bus.h"
#include "parts.h"

#define CLIENTS	"/sys/bus/i2c/devices/"

static const struct {
	const char *name;
} chips[] = {
#define CHIP(name, ...)	{ #name },
#include "panel/chip-list.h"
};

/* Steps from -1 through the two-wire chips. */
static const struct sim_part *next_part(int *row)
{
	while (++*row < (int)ARRAY_SIZE(chips)) {
		context("%s", chips[*row].name);
		if (sim_part_find(chips[*row].name)->byte_grids)
			return sim_part_find(chips[*row].name);
	}

	return NULL;
}

TEST(i2c_gpio_drives_each_chip_that_has_a_ninth_clock)
{
	const struct sim_part *part;
	int row = -1;

	while ((part = next_part(&row))) {
		const char *name = chips[row].name;

		if (part->ack == SIM_NO_NINTH_CLOCK) {
			check_refused(name, format("i2c-stock-%s", name),
				      "does not use an acknowledge bit");
			continue;
		}
		start_on_bus(name, format("i2c-stock-%s", name));
		check_part(name);
		/* An adapter misses its acknowledge, and its 0xff for no key is no sign of life. */
		CHECK_INT(ping(), strcmp(name, "tm1651") ? 0 : EOPNOTSUPP);
		unbind_buses();
		CHECK_INT(sim_number(0, "brightness"), 0);
		CHECK_STR(new_log(), "");
	}
}

TEST(i2c_a_plain_adapter_drives_the_chips_that_are_like_i2c_and_refuses_the_rest)
{
	const struct sim_part *part;
	int row = -1;

	while ((part = next_part(&row))) {
		const char *name = chips[row].name;
		char bus[32];

		snprintf(bus, sizeof(bus), "i2c-plain-%s", name);
		if (part->ack == SIM_NO_NINTH_CLOCK) {
			check_refused(name, bus, "does not use an acknowledge bit");
		} else if (part->family != SIM_TM1650 || part->ack == SIM_ACK_HIGH) {
			check_refused(name, bus, "this adapter cannot");
		} else {
			start_on_bus(name, bus);
			check_part(name);
			CHECK_INT(ping(), 0);
			CHECK_STR(new_log(), "");
		}
	}
}

/* Steps from -1 through both protocols and both adapters, with a quiet display on each. */
static bool next_panel(int *index)
{
	static const char *const panels[][2] = {
		{ "tm1650", "i2c-stock" }, { "tm1650", "i2c-plain" }, { "tm1637", "i2c-mangled" },
	};

	if (++*index == ARRAY_SIZE(panels))
		return false;

	context("%s", panels[*index][1]);
	start_on_bus(panels[*index][0], panels[*index][1]);
	return true;
}

TEST(i2c_text_indicators_raw_ram_and_the_refresh_work)
{
	int index = -1;

	while (next_panel(&index))
		check_panel();
}

TEST(i2c_suspend_darkens_and_resume_restores)
{
	int index = -1;

	if (!exists("/sys/power/pm_test"))
		skip("this kernel cannot test suspend");

	while (next_panel(&index))
		check_suspend();
	CHECK_STR(new_log(), "");
}

static void check_one_warning(void)
{
	const char *log = new_log();

	CHECK_HAS(log, "does not answer");
	CHECK_INT(count_of(log, "\n"), 1);
}

TEST(i2c_a_missing_chip_is_one_warning_and_heals_within_a_second)
{
	int fd, index = -1;

	while (next_panel(&index)) {
		sim("unplug 0");
		fd = open_keys(0);
		CHECK_INT(try_put(DISPLAY "ram", "01: 5b"), ENXIO);
		CHECK_INT(ping(), ENXIO);
		CHECK_STR(key_events(fd, 300), "");
		close(fd);
		sleep_ms(3000);
		check_one_warning();

		sim("power 0");
		sleep_ms(1000);
		CHECK_STR(sim_text(0, "lit"), "0000 005b 0000 0000 0000 0000 0000 0000");
		CHECK_STR(new_log(), "");
	}
}

TEST(i2c_a_chip_that_is_missing_at_first_does_not_fail_the_probe)
{
	plug_for_bus("tm1650");
	sim("unplug 0");
	bind_bus("i2c-plain");
	say("1");
	sleep_ms(3000);
	check_one_warning();
	sim("power 0");
	sleep_ms(1000);
	CHECK_STR(sim_text(0, "lit"), "0006 0000 0000 0000 0000 0000 0000 0000");
}

static void start_clone(const char *part, const char *bus)
{
	context("%s on %s", part, bus);
	plug_for_bus(part);
	sim("quirk 0 no-ack");
	bind_bus(bus);
	say("123");
	sleep_ms(100 * slowness());
}

/*
 * An adapter stops at the missing acknowledge. That leaves a TM1650 a command with no data,
 * or breaks off its reply. No other violation is allowed.
 */
static void stop_clone(void)
{
	const char *state;

	unbind_buses();
	state = get(SIM "chip0");
	CHECK_INT(count_of(state, "\nviolation "),
		  count_of(state, "\nviolation frame-length ") +
		  count_of(state, "\nviolation data-in-clock "));
	sim("forgive");
}

TEST(i2c_a_clone_that_never_acknowledges_shows_text_on_i2c_gpio)
{
	static const char *const panels[][2] = {
		{ "tm1650", "i2c-stock" }, { "tm1637", "i2c-mangled" },
	};
	size_t i;

	for (i = 0; i < ARRAY_SIZE(panels); i++) {
		start_clone(panels[i][0], panels[i][1]);
		CHECK_STR(sim_text(0, "lit"), "0006 005b 004f 0000 0000 0000 0000 0000");

		CHECK_INT(try_put(DISPLAY "ram", "07 66"), ENXIO);
		CHECK_STR(sim_text(0, "lit"), "0007 0066 004f 0000 0000 0000 0000 0000");
		CHECK_INT(ping(), ENXIO);
		check_one_warning();
		stop_clone();
	}
}

/* The chip goes on with a reply that the adapter has given up, and may hold SDA low. */
TEST(i2c_a_clone_that_never_acknowledges_has_no_keys_and_no_reply_spoils_a_write)
{
	unsigned int key;
	int fd;

	start_clone("tm1650", "i2c-stock");
	fd = open_keys(0);
	for (key = 0; key < 4 * 7; key++) {
		unsigned int dig = 1 + key / 7, ki = 1 + key % 7;
		int down;

		for (down = 1; down >= 0; down--) {
			unsigned int byte = 2 * key + down;

			context("DIG%u with KI%u is %s", dig, ki, down ? "down" : "up");
			sim("key 0 %u %u %d", dig, ki, down);
			CHECK_STR(key_events(fd, 130), "");
			CHECK_INT(try_put(DISPLAY "ram", format("%x", byte)), ENXIO);
			CHECK_STR(sim_text(0, "lit"),
				  format("%04x 005b 004f 0000 0000 0000 0000 0000", byte));
		}
	}
	close(fd);
	stop_clone();
}

TEST(i2c_a_clone_that_never_acknowledges_is_dark_and_reported_on_a_plain_adapter)
{
	start_clone("tm1650", "i2c-plain");
	CHECK_INT(try_put(DISPLAY "ram", "07"), ENXIO);
	CHECK_STR(sim_text(0, "lit"), "0000 0000 0000 0000 0000 0000 0000 0000");
	check_one_warning();
	stop_clone();
}

TEST(i2c_a_failed_or_timed_out_transfer_is_reported_and_heals)
{
	start_on_bus("tm1650", "i2c-plain");
	check_aborts_heal("error", EIO, "I2C error");
	start_on_bus("tm1650", "i2c-plain");
	check_aborts_heal("timeout", ETIMEDOUT, "I2C error");
}

TEST(i2c_an_adapter_that_cannot_read_sda_shows_text_and_has_no_keys)
{
	if (!strncmp(get("/proc/sys/kernel/osrelease"), "6.1.", 4))
		skip("this kernel's i2c-gpio always reads SDA");

	start_on_bus("tm1650", "i2c-blind");
	new_log();
	say("12");
	CHECK_SIM("lit", "0006 005b 0000 0000 0000 0000 0000 0000");
	CHECK(!exists(DISPLAY "device/input"));
	CHECK_INT(ping(), EOPNOTSUPP);
	CHECK_STR(new_log(), "");
}

static const char *taken_addresses(void)
{
	static char list[3 * 128];
	unsigned int address;
	char *end = list;

	for (address = 0; address < 128; address++)
		if (exists(format(CLIENTS "*-%04x", address)))
			end += sprintf(end, " %02x", address);
	*end = '\0';
	return list + (end > list);
}

TEST(i2c_each_address_of_a_chip_is_claimed_until_it_is_unbound)
{
	static const char *const cases[][3] = {
		{ "tm1650", "i2c-stock-tm1650", "24 25 26 27 34 35 36 37" },
		{ "ch455", "i2c-stock-ch455", "24 25 26 27 34 35 36 37" },
		{ "fd655", "i2c-plain-fd655", "24 25 26 27 33 34 35 36 37" },
		{ "fd6551", "i2c-stock-fd6551", "24 25 26 27 33 34 35 36 37" },
	};
	size_t i;

	for (i = 0; i < ARRAY_SIZE(cases); i++) {
		context("%s", cases[i][0]);
		start_on_bus(cases[i][0], cases[i][1]);
		CHECK_STR(taken_addresses(), cases[i][2]);
		unload();
		CHECK_STR(taken_addresses(), "24");
	}
}

TEST(i2c_an_address_that_is_taken_is_named)
{
	check_refused("tm1650", "i2c-other-first", "0x36");
	CHECK_STR(taken_addresses(), "24 36");
	check_refused("fd655", "i2c-other-at-33", "0x33");
	CHECK_STR(taken_addresses(), "24 33");

	/* With the module there first, the display is probed before the other node is seen. */
	plug_for_bus("tm1650");
	bind_bus("i2c-other-last");
	CHECK_HAS(new_log(), "0x36");

	start_on_bus("tm1650", "i2c-with-other");
	CHECK_STR(taken_addresses(), "24 25 26 27 33 34 35 36 37");
}

TEST(i2c_a_tm1637_must_be_alone_on_its_adapter)
{
	check_refused("tm1637", "i2c-mangled-other-first", "cannot share an adapter");
	check_refused("tm1637", "i2c-mangled-other-last", "cannot share an adapter");
}

TEST(i2c_a_tm1637_is_refused_beside_a_device_that_has_no_node)
{
	plug_for_bus("tm1637");
	bind_bus("i2c-empty");
	put(first_match(DEVICES "i2c-empty/i2c-*/new_device"), "other 0x50");
	put(first_match(DEVICES "i2c-empty/i2c-*/new_device"), "tm1637 0x24");
	check_unbound("cannot share an adapter");
}

TEST(i2c_a_clock_on_the_display_is_a_warning)
{
	start_on_bus("tm1650", "i2c-own-clock");
	CHECK_HAS(new_log(), "clock-frequency: ignored");
}

TEST(i2c_a_three_wire_chip_is_refused_with_the_cause)
{
	check_refused("vk1628", "i2c-three-wires", "has a STB pin");
}

TEST(i2c_a_chip_can_be_added_by_its_name)
{
	plug_for_bus("tm1650");
	bind_bus("i2c-empty");
	put(first_match(DEVICES "i2c-empty/i2c-*/new_device"), "tm1650 0x24");
	say("1");
	CHECK_SIM("lit", "0006 0000 0000 0000 0000 0000 0000 0000");
}

TEST(i2c_the_modalias_loads_the_module)
{
	check_modalias("tm1650", "i2c-stock");
}

TEST(i2c_and_spi_tables_give_an_alias_only_to_a_chip_that_can_be_there)
{
	const char *aliases;
	size_t i;

	CHECK_INT(system("(modinfo -F alias vk16xx | grep -v ^of:; echo end) >/tmp/aliases"), 0);
	for (i = 0; i < ARRAY_SIZE(chips); i++) {
		const char *name = chips[i].name;
		const struct sim_part *part = sim_part_find(name);
		bool on_spi = part->family == SIM_THREE_WIRE;

		context("%s", name);
		aliases = get("/tmp/aliases");
		CHECK_INT(count_of(aliases, format("spi:%s\n", name)), on_spi);
		CHECK_INT(count_of(aliases, format("i2c:%s\n", name)),
			  !on_spi && part->ack != SIM_NO_NINTH_CLOCK);
	}
}
