// SPDX-License-Identifier: GPL-2.0-only
/* Time on the wire through an SPI controller or an I2C adapter. */

#include "bench.h"

TEST(spi_gpio)
{
	struct panel panel = regular_panel("01234567", false, 7, true);

	start_on_bus(CHIP, "spi-stock");
	forgive_fast_clock();
	timed_write(DISPLAY "message", "12345678\n");
	CHECK_SHOWS(&panel, "12345678");
	wire_row("spi-gpio: eight digits");
	row("spi-gpio: eight digits, timing violations", format("%u", forgive_fast_clock()));

	key_read_row("spi-gpio");
	unbind_buses();
	forgive_fast_clock();
}

TEST(spi_controller)
{
	start_on_bus(CHIP, "spi-1-mhz");
	timed_write(DISPLAY "message", "5\n");
	wire_row("SPI at 1 MHz: one digit");
	CHECK_SIM("lit", "006d 0000 0000 0000 0000 0000 0000 0000");
	timed_write(DISPLAY "ram", FULL_FRAME);
	wire_row("SPI at 1 MHz: full frame");
	CHECK_SIM("lit", FULL_FRAME_LIT);
	key_read_row("SPI at 1 MHz");
}

TEST(i2c_gpio)
{
	static const char *const cases[][3] = {
		{ "TM1650 on i2c-gpio", "tm1650", "i2c-tm1650" },
		{ "TM1637 on i2c-gpio", "tm1637", "i2c-tm1637" },
	};
	size_t i;

	for (i = 0; i < ARRAY_SIZE(cases); i++) {
		start_on_bus(cases[i][1], cases[i][2]);
		timed_write(DISPLAY "message", "5\n");
		wire_row(format("%s: one digit", cases[i][0]));
		CHECK_SIM("lit", "006d 0000 0000 0000 0000 0000 0000 0000");
		key_read_row(cases[i][0]);
	}
}
