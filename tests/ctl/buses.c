// SPDX-License-Identifier: GPL-2.0-only
/* Displays on SPI and I2C, and in other drivers' hands. The device tree has buses.dts. */

#include <sys/syscall.h>

#include "tool.h"

static void start_spi(void)
{
	sim("chip 0 tm1638 23 27 17");
	bind_bus("spi-fast");
	quiet(0);
}

static void check_commands(const char *chip, const char *bus)
{
	RUN("text 1234");
	CHECK_SHOWS(plain_panel(4), "1234");
	RUN("list");
	CHECK_HAS(tool.out, chip);
	RUN("show");
	CHECK_HAS(tool.out, "brightness 4 of 8");
	RUN("test -i 1");
	CHECK_HAS(tool.out, format("The %s answers", chip));
	CHECK_SHOWS(plain_panel(4), "1234");

	tool_start("keys -n 1");
	sleep_ms(100);
	sim("key 0 1 2 1");
	CHECK_INT(tool_finish(), 0);
	CHECK_HAS(tool.out, "pressed row 0 column 1");
	sim("key 0 1 2 0");

	RUN("doctor -d 0");
	CHECK_HAS(tool.out, format("vk16xx0 is on %s, as %s of ", bus, device_of("vk16xx0")));
	CHECK_HAS(tool.out, format("the %s answers", chip));
}

static void check_missing_chip(const char *wires, const char *cable)
{
	sim("unplug 0");
	diagnose("-d 0", "does not answer", wires);
	CHECK_HAS(tool.out, cable);
	CHECK(!strstr(tool.out, "-gpios") && !strstr(tool.out, "clock_hz"));
}

TEST(on_a_bus_each_command_works_on_spi)
{
	start_spi();
	check_commands("tm1638", "SPI");
	CHECK_HAS(tool.out, "of spi-fast (vk16xx-sim-spi)");
	CHECK(!strstr(tool.out, "spi-gpio"));
	check_missing_chip("stb is chip select 1, clk is SCLK", "spi-max-frequency");
}

TEST(on_a_bus_each_command_works_on_i2c)
{
	start_on_bus("tm1650", "i2c-plain");
	check_commands("tm1650", "I2C");
	check_missing_chip("clk is SCL, and dio is SDA", "clock-frequency");
	REFUSED("text 1", 6, "the tm1650 does not answer");

	start_on_bus("tm1650", "i2c-stock");
	check_commands("tm1650", "I2C");
	check_missing_chip("dio is line 17 of vk16xx-sim", "i2c-gpio,delay-us");
}

TEST(on_a_bus_an_output_only_adapter_is_asked_nothing)
{
	start_on_bus("tm1650", "i2c-blind");
	RUN("text 1234");
	RUN("doctor -d 0");
	CHECK_HAS(tool.out, "whether the tm1650 is there; an output-only adapter");
	RUN("test -i 1");
	CHECK_HAS(tool.out, "is on an output-only adapter");
	REFUSED("keys", 8, "sda-output-only");
	CHECK_INT(tool_run("map /tmp/blind.dts"), 1);
	CHECK_HAS(tool.err, "output-only, so the keys are left out");
	CHECK_HAS(tool.out, "How many digits");
}

TEST(on_a_bus_a_display_with_no_node_works_but_is_not_mapped)
{
	plug_for_bus("tm1650");
	bind_bus("i2c-empty");
	put(first_match(DEVICES "i2c-empty/i2c-*/new_device"), "tm1650 0x24");
	check_commands("tm1650", "I2C");
	check_missing_chip("clk is SCL", "clock-frequency");
	REFUSED("map /tmp/none.dts", 8, "dtoverlay=vk16xx-i2c");

	put(I2C_DRIVER "unbind", device_of("vk16xx0"));
	diagnose("", "-0024: the probe failed, or the device was unbound", I2C_DRIVER "bind");
}

TEST(on_a_bus_doctor_sees_a_chip_select_that_is_active_high)
{
	bind_bus("spi-inverted");
	diagnose("-d 0", "STB is described as active high", "take spi-cs-high out");
	CHECK(!strstr(tool.out, "stb-gpios"));
}

TEST(on_a_bus_doctor_warns_of_spi_gpio)
{
	start_on_bus("tm1638", "spi-stock");
	say("1234");
	RUN("doctor -d 0");
	CHECK_HAS(tool.out, "unknown  vk16xx0: whether spi-gpio is slow enough");
	CHECK_HAS(tool.out, "under 500 ns");
	CHECK_HAS(tool.out, "within 1.8 us");
	CHECK_HAS(strstr(tool.out, "on the same pins") ?: "", "stb is line 22 of vk16xx-sim");
	unbind_buses();
	forgive_fast_clock();

	start_on_bus("vk1616", "spi-keyless");
	say("1234");
	RUN("doctor -d 0");
	CHECK_HAS(tool.out, "under 400 ns");
	CHECK(!strstr(tool.out, "Keys are"));
	unbind_buses();
	forgive_fast_clock();
}

TEST(on_a_bus_doctor_explains_a_chip_on_the_wrong_bus)
{
	bind_bus("spi-two-wires");
	diagnose("", ".0: the tm1650 has no STB pin, so it cannot be on SPI", "on GPIO lines");
	CHECK(!strstr(tool.out, "the probe failed"));

	/* No alias loads the module for such a node. */
	unload();
	diagnose("", ".0: the tm1650 has no STB pin, so it cannot be on SPI", "on GPIO lines");
	unbind_buses();

	bind_bus("i2c-empty");
	put(first_match(DEVICES "i2c-empty/i2c-*/new_device"), "tm1638 0x24");
	put(first_match(DEVICES "i2c-empty/i2c-*/new_device"), "tm1640 0x25");
	diagnose("", "-0024: the tm1638 has a STB pin, so it cannot be on I2C", "on GPIO lines");
	CHECK_HAS(tool.out,
		  "-0025: the tm1640 does not use an acknowledge bit, so it cannot be on I2C");
}

TEST(on_a_bus_doctor_quotes_why_a_node_was_refused)
{
	bind_bus("spi-refused");
	diagnose("", ".0: the probe failed", "not allowed on SPI or I2C");
	CHECK_HAS(tool.out, SPI_DRIVER "bind");
	unbind_buses();

	bind_bus("i2c-refused");
	diagnose("", "-0024: the probe failed", "the tm1637 needs non-standard transfers");
	unbind_buses();

	bind_bus("spi-unfit");
	diagnose("", "/spi-unfit/display@0: the kernel made no device", "Take spi-3wire");
	CHECK_HAS(tool.out, "Failed to create SPI device for /spi-unfit/display@0");
}

/* Types what the last output advises after the finding, up to the next one. */
static void take_advice(const char *finding)
{
	const char *line = strstr(tool.out, finding);

	while (*(line = strchr(line, '\n') + 1) == ' ')
		if (!strncmp(line + strspn(line, " "), "Type: ", 6))
			CHECK_INT(system(format("sudo() { \"$@\"; }; (%.*s) >/dev/null",
						(int)strcspn(strchr(line, ':') + 1, "\n"),
						strchr(line, ':') + 1)), 0);
}

static void check_waits_for(const char *bus, const char *module)
{
	char finding[96];

	snprintf(finding, sizeof(finding), "it waits for its bus %s, which has no driver", bus);
	load("");
	CHECK_INT(system(format("rmmod %s", module)), 0);
	hold_node(bus, false);
	diagnose("", finding, format("Type: sudo modprobe %s\n", module));
	take_advice(finding);
	CHECK(exists("/dev/vk16xx0"));
	tool_run("doctor");
	CHECK(!strstr(tool.out, finding));
	unload();
	unbind_buses();
}

TEST(on_a_bus_doctor_names_the_bus_driver_that_a_node_waits_for)
{
	check_waits_for("spi-stock", "spi_gpio");
	check_waits_for("i2c-to-map", "i2c_gpio");

	diagnose("", "/spi-off/display@0: it waits for /spi-off, which is disabled", "\"okay\"");
	CHECK_HAS(tool.out, "its bus spi-fast, which has no driver bound\n         No module has");
	CHECK(!strstr(tool.out, "spi-unused") && !strstr(tool.out, "no overlay"));
}

static void unload_rivals(void)
{
	syscall(SYS_delete_module, "rivals", O_NONBLOCK);
}

static void load_rivals(const char *parameters)
{
	atexit(unload_rivals);
	CHECK_INT(system(format("insmod /rivals.ko %s", parameters)), 0);
}

static void check_takes_over(const char *part, const char *bus)
{
	plug_for_bus(part);
	bind_bus(bus);
	CHECK(!exists(DISPLAY));
	diagnose("", "the tm16xx driver has it", "tm16xx tm16xx_spi tm16xx_i2c");
	take_advice("the tm16xx driver has it");
	RUN("text 1234");
	CHECK_SHOWS(plain_panel(4), "1234");
	unbind_buses();
}

TEST(on_a_bus_doctor_takes_a_display_from_tm16xx)
{
	load_rivals("");
	check_takes_over("tm1650", "i2c-stock");
	check_takes_over("tm1638", "spi-stock");
	forgive_fast_clock();

	sim("reset");
	bind_bus("spi-stock");
	diagnose(GPIO, "stb is line 22", "SPI bus spi-stock, with the display spi");
	CHECK_HAS(tool.out, "of the tm16xx driver");
	unbind_buses();
	bind_bus("i2c-stock");
	diagnose(GPIO, "clk is line 27", "-0024 of the tm16xx driver");
}

TEST(on_a_bus_doctor_sees_that_openvfd_keeps_a_bus_from_its_lines)
{
	load_rivals("openvfd=27");
	load("");
	hold_node("spi-stock", false);
	CHECK(try_put("/sys/bus/platform/drivers/spi_gpio/bind", "spi-stock"));
	tool_run("doctor");
	hold_node("spi-stock", true);
	CHECK_HAS(tool.out, "The module spi_gpio is loaded");
	CHECK_HAS(tool.out, "spi-stock: clk is line 27 of vk16xx-sim, which is held by openvfd");
}

/* This one has no buses.dts. */
TEST(diagnosis_openvfd_has_the_panel_or_a_line)
{
	load_rivals("");
	diagnose("", "no overlay", "dtoverlay=vk16xx,");
	CHECK(!strstr(tool.out, "OpenVFD"));
	unload_rivals();

	load_rivals("openvfd=17");
	diagnose("", "OpenVFD drives a panel here", "vk16xx-ctl import");
	diagnose(GPIO, "dio is line 17 of vk16xx-sim, which is held by openvfd", "rmmod openvfd");
}
