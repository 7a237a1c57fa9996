// SPDX-License-Identifier: GPL-2.0-only
/* Runs the driver's bit-banging code in user space, on lines from libgpiod. */

#include <time.h>

#include "gpio-port.h"
#include "libgpiod.h"

#define NS_PER_S	1000000000ULL

/* Waking from a sleep takes about this long, so shorter waits are busy loops. */
#define SPIN_MAX_NS	100000

static u64 now_ns(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * NS_PER_S + now.tv_nsec;
}

/* The current time, rounded up so that it is never early on a clock with microsecond steps */
static u64 pins_now(const struct pins *pins)
{
	u64 after, before = now_ns();

	do
		after = now_ns();
	while (after == before);

	return after;
}

static void pins_wait(const struct pins *pins, u64 deadline)
{
	u64 now;

	while ((now = now_ns()) < deadline)
		if (deadline - now > SPIN_MAX_NS)
			nanosleep(&(struct timespec){ .tv_nsec = deadline - now }, NULL);
}

static int checked(int ret)
{
	return ret < 0 ? -errno : ret;
}

static int pins_edge(const struct pins *pins, enum vk16xx_role role, int level)
{
	struct pin *pin = pins->by_role[role];

	if (pin_set(pin, role == VK16XX_STB ? !level : level) < 0 ||
	    (!pins->writes_not_posted && pin_get(pin) < 0))
		return -errno;

	return 0;
}

static int pins_data(const struct pins *pins, int from, int to)
{
	struct pin *dio = pins->by_role[DIO];

	if (to == VK16XX_RELEASED)
		return checked(pin_make_input(dio));

	return checked(from < 0 ? pin_make_output(dio, to) : pin_set(dio, to));
}

static int pins_read(const struct pins *pins)
{
	return checked(pin_get(pins->by_role[DOUT] ?: pins->by_role[DIO]));
}

static void pins_relax(void)
{
}

#include "transport/three-wire.h"
#include "transport/two-wire.h"

static int transfer(struct vk16xx_port *port, const u8 *tx, size_t tx_length, u8 *rx,
		    size_t rx_length)
{
	struct pins *pins = (struct pins *)port;
	struct frame frame = {
		.pins = pins,
		.timing = &pins->timing,
		.data = pins->data_owner->data,
		.has_dout = pins->by_role[DOUT],
		.rose = pins->bus->idle_since,
	};
	int ret;

	if (pins->timing.wire->two_wires)
		ret = two_wire_frame(&frame, tx, tx_length, rx, rx_length);
	else
		ret = three_wire_frame(&frame, tx, tx_length, rx, rx_length);

	if (frame.error) {
		frame.error = 0;
		frame.data = VK16XX_UNKNOWN;
		frame.rose = pins_now(pins);
		if (pins->by_role[STB])
			select_chip(&frame, false);
	}

	pins->data_owner->data = frame.data;
	pins->bus->idle_since = frame.rose;
	return ret;
}

int pins_open(struct pins *pins, const struct vk16xx_chip *chip, const char *path,
	      const int lines[ROLES], u32 clock_hz)
{
	enum role role;
	int ret;

	for (role = STB; role < ROLES; role++) {
		if (lines[role] == NO_LINE)
			continue;

		pins->by_role[role] = pin_request(path, lines[role], role != DOUT);
		if (!pins->by_role[role]) {
			ret = -errno;
			pins->refused = role;
			pins_close(pins);
			return ret;
		}
	}

	vk16xx_timing_init(&pins->timing, chip, clock_hz);
	pins->port.transfer = transfer;
	pins->bus = pins;
	pins->data_owner = pins;
	pins->port.acknowledged = chip->wire->acknowledges;
	pins->data = 1;
	pins->idle_since = pins_now(pins);
	return 0;
}

int pins_open_beside(struct pins *pins, struct pins *first, const char *path, enum role own,
		     int line)
{
	*pins = *first;
	pins->refused = own;
	pins->by_role[own] = pin_request(path, line, true);
	if (!pins->by_role[own])
		return -errno;

	if (own == DIO) {
		pins->data_owner = pins;
		pins->data = 1;
	}

	first->idle_since = pins_now(pins);
	return 0;
}

void pins_close(struct pins *pins)
{
	int role;

	for (role = ROLES - 1; role >= STB; role--) {
		pin_release(pins->by_role[role]);
		pins->by_role[role] = NULL;
	}
}
