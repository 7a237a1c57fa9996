// SPDX-License-Identifier: GPL-2.0-only
/* Three-wire chips on SPI. The simulated controllers keep time, so no violation is excused. */

#include "facts.h"
#include "on-a-bus.h"

TEST(spi_each_three_wire_chip_has_its_ram_levels_and_keys)
{
	const struct facts *part = NULL;

	while (next_chip(&part)) {
		start_on_bus(part->name, format("spi-%s", part->name));
		check_part(part->name);
		unbind_buses();
		CHECK_INT(sim_number(0, "brightness"), 0);
	}
	CHECK_STR(new_log(), "");
}

TEST(spi_each_controller_works_with_or_without_the_mode_in_the_node)
{
	static const char *const buses[] = {
		"spi-bcm2835", "spi-rp1", "spi-complete",
		"spi-bcm2835-told", "spi-rp1-told", "spi-complete-told",
	};
	size_t i;

	for (i = 0; i < ARRAY_SIZE(buses); i++) {
		context("%s", buses[i]);
		start_on_bus("tm1638", buses[i]);
		check_panel();
		check_key("tm1638", 3, 1);
		check_key("tm1638", 1, 8);
	}
	CHECK_STR(new_log(), "");
}

/* These raise CLK to its idle level after STB has fallen, which a chip would take for a bit. */
TEST(spi_the_first_frame_arrives_whole)
{
	static const char *const buses[] = { "spi-rp1-alone", "spi-stock" };
	size_t i;

	for (i = 0; i < ARRAY_SIZE(buses); i++) {
		context("%s", buses[i]);
		plug_for_bus("tm1638");
		bind_bus(buses[i]);
		unbind_buses();
		CHECK_HAS(get(SIM "chip0"), "\nwire; 40; c0 00 ");
		CHECK_INT(sim_number(0, "cut"), 1);
	}
	forgive_fast_clock();
}

TEST(spi_a_neighbour_in_mode_0_spoils_no_frame)
{
	start_on_bus("tm1638", "spi-rp1");
	put(DISPLAY "ram", "01");
	sim("lower 27");
	put(DISPLAY "ram", "02");
	CHECK_HAS(get(SIM "chip0"), "\nwire; c0 01;; c0 02;");
}

/* Each lets CLK fall as it goes to sleep. A chip sees the short word that "sleepy" is sent. */
static const struct {
	const char *bus, *wire;
} sleepers[] = {
	{ "spi-sun6i", "\nwire c0 6f;" },
	{ "spi-sun6i-gpio", "\nwire c0 6f;" },
	{ "spi-sleepy", "\nwire; c0 6f;" },
};

TEST(spi_a_controller_that_wakes_spoils_no_frame)
{
	size_t i;

	for (i = 0; i < ARRAY_SIZE(sleepers); i++) {
		const char *bus = sleepers[i].bus;

		context("%s", bus);
		start_on_bus("tm1638", bus);
		put(format(DEVICES "%s/power/autosuspend_delay_ms", bus), "0");
		sleep_ms(20);
		CHECK_STR(get(format(DEVICES "%s/power/runtime_status", bus)), "suspended");
		put(DISPLAY "ram", "6f");
		CHECK_HAS(get(SIM "chip0"), sleepers[i].wire);
		CHECK_STR(sim_text(0, "lit"), "006f 0000 0000 0000 0000 0000 0000 0000");
		check_key("tm1638", 3, 1);
	}
	CHECK_STR(new_log(), "");
}

TEST(spi_a_controller_that_wakes_with_the_system_spoils_no_frame)
{
	size_t i;

	if (!exists("/sys/power/pm_test"))
		skip("this kernel cannot test suspend");

	for (i = 0; i < ARRAY_SIZE(sleepers); i++) {
		context("%s", sleepers[i].bus);
		start_on_bus("tm1638", sleepers[i].bus);
		check_suspend();
		CHECK_INT(sim_number(0, "cut"), sim_number(0, "stubs"));
	}
	CHECK_STR(new_log(), "");
}

TEST(spi_a_neighbour_in_mode_0_spoils_no_frame_on_allwinner)
{
	start_on_bus("tm1638", "spi-sun6i");
	put(DISPLAY "ram", "01");
	sim("lower 27");
	put(DISPLAY "ram", "02");
	CHECK_STR(sim_text(0, "wire"), "c0 01; c0 02;");
}

TEST(spi_a_clock_under_the_controllers_slowest_is_refused_with_both_rates)
{
	check_refused("tm1638", "spi-under-slowest",
		      "clock-frequency: 324999 Hz is below this controller's slowest clock, 325000 Hz");
	check_refused("tm1638", "spi-max-under-slowest",
		      "spi-max-frequency: 100000 Hz is below this controller's slowest clock, 325000 Hz");
	check_refused("tm1638", "spi-hasty",
		      "the chip's clock: 1000000 Hz is below this controller's slowest clock, 2000000 Hz");

	start_on_bus("tm1638", "spi-at-slowest");
	put(DISPLAY "ram", "55");
	CHECK_STR(sim_text(0, "wire"), "c0 55;");
}

/* Its slowest clock leaves a reply's bit less time than the datasheet's pull-up needs. */
TEST(spi_keys_are_read_at_the_slowest_clock_that_a_controller_has)
{
	start_on_bus("tm1638", "spi-meson-gx");
	sim("rise 1200");
	check_key("tm1638", 3, 1);
}

TEST(spi_keys_are_read_on_a_half_duplex_controller)
{
	sim("chip 0 vk1629 22 27 17 25");
	bind_bus("spi-half-duplex");
	check_key("vk1629", 3, 1);
}

/* It reads a bit too soon for 10 kOhm, so the keys need a stronger pull-up. */
TEST(spi_gpio_works_but_for_the_rate_of_its_clock)
{
	static const char *const buses[] = { "spi-stock", "spi-stock-told" };
	size_t i;

	for (i = 0; i < ARRAY_SIZE(buses); i++) {
		context("%s", buses[i]);
		start_on_bus("tm1638", buses[i]);
		sim("rise 100");
		check_panel();
		check_part("tm1638");
		unbind_buses();
		forgive_fast_clock();
	}
	CHECK_STR(new_log(), "");
}

TEST(spi_three_chips_share_a_controller)
{
	int fd;

	plug_for_bus("vk1628");
	sim("chip 1 tm1638 23 27 17");
	sim("chip 2 vk1616 24 27 17");
	bind_bus("spi-three-chips");
	fd = open_keys(1);
	put(LEDS "first/message", "1");
	put(LEDS "second/message", "2");
	put(LEDS "third/message", "3");
	CHECK_CHIP(0, "lit", "0006 0000 0000 0000 0000 0000 0000 0000");
	CHECK_CHIP(1, "lit", "005b 0000 0000 0000 0000 0000 0000 0000");
	CHECK_CHIP(2, "lit", "004f 0000 0000 0000 0000 0000 0000 0000");
	check_key("vk1628", 2, 10);
	sim("key 1 1 1 1");
	CHECK_STR(key_events(fd, KEY_MS), "0:704=1");

	put(SPI_DRIVER "unbind", device_of("first"));
	put(LEDS "third/message", "1");
	CHECK_CHIP(2, "lit", "0006 0000 0000 0000 0000 0000 0000 0000");
	sim("key 1 1 1 0");
	CHECK_STR(key_events(fd, KEY_MS), "0:704=0");
	CHECK_INT(sim_number(0, "brightness"), 0);
}

TEST(spi_a_vk1629_answers_on_miso)
{
	static const char *const buses[] = { "spi-bcm2835-dout", "spi-rp1-dout" };
	size_t i;

	for (i = 0; i < ARRAY_SIZE(buses); i++) {
		context("%s", buses[i]);
		unbind_buses();
		sim("reset");
		sim("chip 0 vk1629 22 27 17 25");
		bind_bus(buses[i]);
		check_part("vk1629");
	}
}

TEST(spi_the_clock_is_the_slowest_of_the_chips_and_the_nodes)
{
	static const struct {
		const char *bus;
		int period_ns, rise_ns;
	} cases[] = {
		{ "spi-no-limit", 1000, 1500 },
		{ "spi-10-mhz", 1000, 1500 },
		{ "spi-500-khz", 2000, 1500 },
		{ "spi-lower-of-two", 10000, 1500 },
		{ "spi-40-khz", 25000, 10000 },
		{ "spi-slow-clock", 25000, 10000 },
	};
	size_t i;

	for (i = 0; i < ARRAY_SIZE(cases); i++) {
		context("%s", cases[i].bus);
		start_on_bus("tm1638", cases[i].bus);
		sim("rise %d", cases[i].rise_ns);
		put(DISPLAY "ram", "55");
		check_key("tm1638", 3, 1);
		check_key("tm1638", 1, 8);
		CHECK_INT(sim_number(0, "least_period_ns"), cases[i].period_ns);
	}
}

/* At full speed the kernel's own work between two frames would hide a missing delay. */
TEST(spi_a_slow_clock_gives_stb_time_to_rise)
{
	start_on_bus("tm1638", "spi-slow-clock");
	put(DISPLAY "ram", "01 00 00 00 02");
	CHECK_STR(sim_text(0, "wire"), "c0 01; c4 02;");
	CHECK(sim_number(0, "last_edge_ns") - sim_number(0, "first_edge_ns") >=
	      sim_number(0, "busy_ns") + 12000);
}

TEST(spi_a_missing_chip_is_one_warning_and_heals)
{
	static const char *const buses[] = { "spi-bcm2835", "spi-rp1" };
	size_t i;
	int fd;

	for (i = 0; i < ARRAY_SIZE(buses); i++) {
		context("%s", buses[i]);
		start_on_bus("tm1638", buses[i]);
		say("1");
		fd = open_keys(0);
		sim("unplug 0");
		CHECK_INT(ping(), ENXIO);
		CHECK_STR(key_events(fd, 1000), "");
		CHECK_INT(count_of(new_log(), "does not answer"), 1);
		sim("power 0");
		CHECK_SIM("lit", "0006 0000 0000 0000 0000 0000 0000 0000");
		close(fd);
	}
}

TEST(spi_a_failed_or_timed_out_transfer_is_reported_and_heals)
{
	start_on_bus("tm1638", "spi-bcm2835");
	check_aborts_heal("error", EIO, "SPI error");
	start_on_bus("tm1638", "spi-rp1");
	check_aborts_heal("timeout", ETIMEDOUT, "SPI error");
}

TEST(spi_suspend_darkens_and_resume_restores)
{
	if (!exists("/sys/power/pm_test"))
		skip("this kernel cannot test suspend");

	start_on_bus("tm1638", "spi-bcm2835");
	check_suspend();
	CHECK_STR(new_log(), "");
}

TEST(spi_what_cannot_work_is_refused_with_the_cause)
{
	check_refused("tm1638", "spi-aux", "mode 3");
	check_refused("fd6551", "spi-two-wires", "has no STB pin");
	check_refused("tm1638", "spi-own-lines", "clk-gpios");
}

TEST(spi_tables_leave_out_a_two_wire_chip_with_no_warning)
{
	plug_for_bus("fd6551");
	unload();
	new_log();
	load("");
	CHECK_STR(new_log(), "");
	bind_bus("spi-two-wires");
	CHECK_HAS(new_log(), "the fd6551 has no STB pin");
	unload();
	load("");
	CHECK_HAS(new_log(), "the fd6551 has no STB pin");
	CHECK(exists(DEVICES "spi-two-wires/spi_master/*/spi*.0"));
	CHECK(!exists(DEVICES "spi-two-wires/spi_master/*/spi*.0/driver"));
	CHECK_INT(sim_number(0, "clocks"), 0);
}

TEST(spi_the_modalias_loads_the_module)
{
	check_modalias("tm1638", "spi-bcm2835");
}
