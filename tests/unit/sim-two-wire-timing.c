// SPDX-License-Identifier: GPL-2.0-only
/* The lines of the simulator's two-wire chips, and the limits that it holds the host to. */

#include "sim-host.h"

/* With no load an edge takes no time, so that a limit can be met to the nanosecond. */
static void plug_unloaded(const char *name)
{
	host_plug(name);
	bus.circuit.load_pf = 0;
}

static void check_limit(const char *name, u32 *time, u32 least, const char *kind)
{
	const char *frame = chip.part->family == SIM_TM1650 ? "68 54;" : "c0 54;";

	context("%s, %s at %u ns", name, kind, least);
	*time = least;
	host_send(frame);
	CHECK_STR(violations(), "");
	*time = least - 1;
	host_send(frame);
	CHECK_STR(violations(), kind);
}

TEST(sim_two_wire_limits_hold_to_the_nanosecond)
{
	static const struct {
		const char *name;
		u32 period, pulse, setup;
	} parts[] = {
		{ "tm1637", 2000, 400, 100 }, { "tm1651", 2000, 400, 100 },
		{ "tm1636", 1000, 400, 100 }, { "tm1640", 1000, 400, 100 },
		{ "hbs658", 1000, 400, 100 }, { "fd6551", 1000, 400, 100 },
		{ "tm1650", 250, 100, 30 }, { "ch455", 250, 100, 30 }, { "fd655", 500, 100, 30 },
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(parts); i++) {
		const char *name = parts[i].name;

		plug_unloaded(name);
		check_limit(name, &host.high, parts[i].pulse, "clock-pulse");
		plug_unloaded(name);
		check_limit(name, &host.setup, parts[i].setup, "data-setup");
		plug_unloaded(name);
		check_limit(name, &host.after_start, 100, "start");
		plug_unloaded(name);
		check_limit(name, &host.before_stop, 100, "stop");
		plug_unloaded(name);
		host.setup = parts[i].setup;
		check_limit(name, &host.low, parts[i].pulse, "clock-pulse");
		host.low = parts[i].period / 2;
		check_limit(name, &host.high, parts[i].period / 2, "clock-period");
	}
}

TEST(sim_tm1637_wants_a_slower_clock_for_its_key_byte)
{
	plug_unloaded("tm1637");
	host.low = 2000;
	host.high = 2000;
	host_read(0x42);
	CHECK_STR(violations(), "");
	host.high--;
	host_read(0x42);
	CHECK_STR(violations(), "key-clock");
}

TEST(sim_two_wire_catches_dio_moving_while_clk_is_high_inside_a_byte)
{
	u32 after;

	for (after = 99; after <= 100; after++) {
		plug_unloaded("tm1637");
		host_start();
		host_clock(SIM_LOW);
		host.high = after;
		host_clock(SIM_LOW);
		host_set(0, SIM_DIO, SIM_RELEASED);
		sim_two_wire_advance(&bus, now);
		CHECK_STR(violations(), after < 100 ? "data-hold" : "data-in-clock");
		CHECK_INT(chip.count.cut, 1);
	}
}

TEST(sim_tm1640_catches_dio_falling_in_the_eighth_clock)
{
	host_plug("tm1640");
	host_start();
	host_byte(0xc0);
	host_start();
	host_byte(0x55);
	host_stop();
	CHECK_STR(violations(), "data-in-clock");
	CHECK_STR(wire(), "c0 55;");
}

TEST(sim_two_wire_catches_dio_driven_high_against_the_acknowledge)
{
	u32 after;

	host_plug("tm1637");
	host.dio_high = SIM_HIGH;
	host_send("8f;");
	CHECK_STR(violations(), "");
	host.ninth_clock = false;
	host_start();
	host_byte(0x8f);
	host_clock(SIM_RELEASED);
	CHECK_STR(violations(), "contention");

	for (after = 299; after <= 300; after++) {
		plug_unloaded("tm1637");
		host_start();
		host_byte(0xc0);
		host.setup = host.low - after;
		host_clock(SIM_HIGH);
		CHECK_STR(violations(), after < 300 ? "contention" : "");
	}
}

/* ln(1 / 0.3) is 1.204, and ln(0.5 / 0.3) is 0.511. */
TEST(sim_lines_charge_as_a_capacitor_does)
{
	struct sim_rc line;

	sim_rc_init(&line, false);
	sim_rc_pull(&line, 0, true, 10000, 10000);
	CHECK(line.settled > 119200 && line.settled < 121600);

	/* Halfway up, a pin takes over. */
	sim_rc_pull(&line, 69315, true, 50, 10000);
	CHECK(line.settled > 69315 + 250 && line.settled < 69315 + 260);

	sim_rc_init(&line, true);
	sim_rc_pull(&line, 0, false, 50, 10000);
	CHECK(line.settled > 595 && line.settled < 609);
}

TEST(sim_slow_module_needs_a_slow_host_or_a_driven_line)
{
	host_plug("tm1637");
	bus.circuit.load_pf = 10000;
	host_send("c0 55;");
	CHECK_HAS(violations(), "data-setup");

	host_plug("tm1637");
	bus.circuit.load_pf = 10000;
	host.dio_high = SIM_HIGH;
	CHECK(host_send("c0 55;"));
	CHECK_STR(wire(), "c0 55;");

	host.dio_high = SIM_RELEASED;
	host.low = 124000;
	host.setup = 123000;
	host.before_start = 123000;
	sim_key(&chip, now, 1, 3, true);
	now += SIM_SCAN_NS;
	CHECK_INT(host_read(0x42), 0xf5);
}

TEST(sim_slow_module_loses_a_short_stop_and_a_short_clock)
{
	host_plug("tm1637");
	bus.circuit.load_pf = 10000;
	host.dio_high = SIM_HIGH;
	host_start();
	host_byte(0x40);
	host.dio_high = SIM_RELEASED;
	host_stop();
	host_start();
	CHECK_STR(violations(), "stop");
	CHECK_INT(chip.count.frames, 0);

	host.clk_high = SIM_RELEASED;
	host_clock(SIM_LOW);
	host_clock(SIM_LOW);
	CHECK_STR(violations(), "clock-pulse");
}

TEST(sim_two_wire_counts_clocks_and_time_from_start_to_stop)
{
	plug_unloaded("tm1637");
	host_send("c0 55;");
	CHECK_INT(chip.count.clocks, 18);
	CHECK_INT(chip.count.first_edge, 3000);
	CHECK_INT(chip.count.busy_ns, 3000 + 19 * 6000);
	CHECK_INT(chip.count.last_edge, 6000 + 19 * 6000);

	host_plug("tm1640");
	host_send("c0 55;");
	CHECK_INT(chip.count.clocks, 16);
}

TEST(sim_two_wire_does_not_blame_the_host_for_a_short)
{
	host_plug("tm1637");
	host_start();
	host_clock(SIM_LOW);
	host_clock(SIM_LOW);
	sim_two_wire_short(&bus, now, SIM_DIO, SIM_HIGH);
	CHECK(!host_send("8f;"));
	sim_two_wire_short(&bus, now, SIM_DIO, SIM_RELEASED);
	CHECK(host_send("8f;"));
	CHECK_STR(violations(), "");
	host_send("00;");
	CHECK_STR(violations(), "forbidden-command");
}
