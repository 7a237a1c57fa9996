// SPDX-License-Identifier: GPL-2.0-only
/* The same frames from user space, by the code of vk16xx-ctl --gpio. */

#include "backend/gpio-port.h"
#include "bench.h"
#include "protocol/link.h"

static void send_state(struct vk16xx_link *link, const struct vk16xx_state *state)
{
	sim("zero");
	CHECK_INT(vk16xx_link_send(link, state), 0);
}

static void libgpiod_rows(const char *what, const char *label)
{
	static const int lines[ROLES] = { 22, 27, 17, NO_LINE };
	const struct vk16xx_chip *chip = vk16xx_chip_find(CHIP);
	struct pins pins = { .writes_not_posted = vk16xx_writes_at_once(label) };
	struct vk16xx_link link = { .chip = chip, .mode = chip->matrix->modes, .port = &pins.port };
	const char *name = strrchr(first_match(DEVICES "vk16xx-sim/gpiochip*"), '/');
	struct vk16xx_state state = { .brightness = 4 };
	unsigned int i;
	u64 pressed;

	sim("reset");
	sim("chip 0 " CHIP " 22 27 17");
	CHECK_INT(pins_open(&pins, chip, format("/dev%s", name), lines, VK16XX_CLOCK_HZ_MAX), 0);
	send_state(&link, &state);

	state.ram[14] = 0x6f;
	send_state(&link, &state);
	wire_row(format("%s: one digit", what));

	for (i = 0; i < VK16XX_RAM_MAX; i++)
		state.ram[i] = i % 2 ? 0x05 : 0x55;
	send_state(&link, &state);
	wire_row(format("%s: full frame", what));
	CHECK_SIM("lit", FULL_FRAME_LIT);

	sim("zero");
	CHECK_INT(vk16xx_link_read_keys(&link, &pressed), 0);
	wire_row(format("%s: key read", what));
	pins_close(&pins);
}

TEST(libgpiod)
{
	libgpiod_rows("libgpiod", PI4_GPIO);
	libgpiod_rows("libgpiod, read back", "vk16xx-sim");
}
