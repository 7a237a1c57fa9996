// SPDX-License-Identifier: GPL-2.0-only
/*
 * The GPIO transport: bit-bangs the frames of edges.h through gpiolib.
 *
 * A GPIO controller may post (buffer) its writes. So the driver reads CLK and STB back after each
 * edge, and starts the next delay only when that read has returned. There are three special cases:
 * - Controllers that are known not to post writes need no read.
 * - On a GPIO expander, CLK needs no read, because the write returns only when it is complete.
 * - An open-drain line is read repeatedly, until the pull-up has raised it.
 */

#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/gpio/driver.h>
#include <linux/sched.h>

#include "gpio.h"
#include "lines.h"
#include "timer.h"
#include "timing.h"

/* A GPIO call that takes at least this long is assumed to go to a GPIO expander. */
#define EXPANDER_CALL_NS	(10 * NSEC_PER_USEC)
#define CALLS_PER_CLOCK		3

/* Assume that the CPU is busy for 1/8 of a transfer to an expander, and free for the rest. */
#define EXPANDER_AWAKE_SHARE	8

/* Enough for 10 kOhm and 20 nF. A line that takes longer is stuck. */
#define OPEN_DRAIN_RISE_MAX_NS	(250 * NSEC_PER_USEC)

/**
 * struct pins - the lines of one chip
 * @gpio: indexed by role. STB is NULL for a two-wire chip. If there is no separate DOUT line, that
 *	entry is the same as DIO.
 * @no_readback: a bit for each role whose edges need not be read back
 * @open_drain: a bit for each role whose line is open drain
 * @sleeps: GPIO calls may sleep for at least one of the lines
 * @timer: for the waits
 */
struct pins {
	struct gpio_desc *gpio[VK16XX_ROLES];
	u8 no_readback;
	u8 open_drain;
	bool sleeps;
	struct timer timer;
};

struct gpio_port {
	struct vk16xx_port port;
	struct vk16xx_timing timing;
	struct pins pins;
	struct vk16xx_line *clk;
	struct vk16xx_line *dio;
};

static u64 pins_now(struct pins *pins)
{
	return timer_now(&pins->timer);
}

static void pins_wait(struct pins *pins, u64 deadline)
{
	timer_wait(&pins->timer, deadline);
}

/* Avoid the _cansleep calls if possible: their might_sleep() costs 5% of a clock period. */
static int set_level(const struct pins *pins, struct gpio_desc *gpio, int level)
{
	return pins->sleeps ? gpiod_set_value_cansleep(gpio, level) : gpiod_set_value(gpio, level);
}

static int get_level(const struct pins *pins, struct gpio_desc *gpio)
{
	return pins->sleeps ? gpiod_get_value_cansleep(gpio) : gpiod_get_value(gpio);
}

/*
 * Waits until an open-drain line reads as @level. It then waits the same time again. The chip may
 * need a higher voltage than the host to see the line as high, and a slow line reaches that voltage
 * later.
 */
static noinline int await_level(struct pins *pins, struct gpio_desc *gpio, int level)
{
	struct timer timer = { .time = ktime_get_ns() };
	u64 start = timer.time, waited = 0;
	int ret;

	while ((ret = get_level(pins, gpio)) == !level && waited < OPEN_DRAIN_RISE_MAX_NS) {
		waited = 2 * waited + SETUP_HOLD_NS;
		timer_wait(&timer, start + waited);
	}

	timer_wait(&timer, 2 * ktime_get_ns() - start);
	pins->timer.slept += timer.slept;
	return min(ret, 0);
}

static int pins_edge(struct pins *pins, enum vk16xx_role role, int level)
{
	struct gpio_desc *gpio = pins->gpio[role];
	int ret = set_level(pins, gpio, level);

	if (ret || pins->no_readback & BIT(role))
		return ret;
	if (pins->open_drain & BIT(role))
		return await_level(pins, gpio, level);

	ret = pins->sleeps ? gpiod_get_raw_value_cansleep(gpio) : gpiod_get_raw_value(gpio);
	return min(ret, 0);
}

static int pins_data(struct pins *pins, int from, int to)
{
	struct gpio_desc *gpio = pins->gpio[VK16XX_DIO];
	int ret;

	if (to == VK16XX_RELEASED)
		return gpiod_direction_input(gpio);

	ret = from < 0 ? gpiod_direction_output(gpio, to) : set_level(pins, gpio, to);
	if (!ret && pins->open_drain & BIT(VK16XX_DIO))
		ret = await_level(pins, gpio, to);

	return ret;
}

static int pins_read(const struct pins *pins)
{
	return get_level(pins, pins->gpio[VK16XX_DOUT]);
}

static void pins_relax(void)
{
	cond_resched();
}

#include "three-wire.h"
#include "two-wire.h"

/*
 * Puts the lines in their idle state. This is needed on a new bus, and after an error has
 * interrupted a frame. The chip is deselected first, so that it discards any partial byte.
 *
 * No frame is sent on the bus until this function succeeds. A chip that is still selected would
 * obey frames that are meant for other chips.
 */
static int make_idle(struct gpio_port *port)
{
	struct vk16xx_line *clk = port->clk;
	/*
	 * The STB line may belong to another chip, whose properties are not known here. So use the
	 * settings that work for every line.
	 */
	struct pins pins = {
		.gpio = { [VK16XX_STB] = clk->selected, [VK16XX_CLK] = clk->gpio },
		.open_drain = BIT(VK16XX_STB) | BIT(VK16XX_CLK),
		.sleeps = true,
		.timer.step = ktime_get_resolution_ns() + 1,
	};
	struct frame frame = { .pins = &pins, .timing = &port->timing, .rose = pins_now(&pins) };
	unsigned int i;

	/*
	 * Deselect twice. A controller that is just recovering from a failure may drop the first
	 * write without reporting an error.
	 */
	for (i = 0; clk->selected && i < 2; i++)
		select_chip(&frame, false);
	clk->idle_since = make_edge(&frame, VK16XX_CLK, 1, frame.rose + port->timing.strobe);
	clk->idle = !frame.error;

	return frame.error;
}

/*
 * gpiod_cansleep() alone does not identify a GPIO expander, because some fast SoC controllers are
 * marked as sleeping too. So check also that the calls are slow.
 */
static bool is_expander(const struct pins *pins)
{
	return pins->sleeps && pins->timer.quickest_call >= EXPANDER_CALL_NS;
}

static void learn_speed(struct gpio_port *port)
{
	struct pins *pins = &port->pins;
	u32 call_ns = min_t(u32, pins->timer.quickest_call, NSEC_PER_SEC / 100);

	port->port.byte_ns = 8 * max(port->timing.period, CALLS_PER_CLOCK * call_ns);
	if (!gpiod_cansleep(pins->gpio[VK16XX_CLK]) || pins->open_drain & BIT(VK16XX_CLK))
		return;

	pins->no_readback &= ~BIT(VK16XX_CLK);
	if (is_expander(pins))
		pins->no_readback |= BIT(VK16XX_CLK);
}

static int vk16xx_gpio_transfer(struct vk16xx_port *base, const u8 *tx, size_t tx_length, u8 *rx,
				size_t rx_length)
{
	struct gpio_port *port = container_of(base, struct gpio_port, port);
	struct vk16xx_line *clk = port->clk;
	struct pins *pins = &port->pins;
	struct frame frame = {
		.pins = pins,
		.timing = &port->timing,
		.has_dout = pins->gpio[VK16XX_DOUT] != pins->gpio[VK16XX_DIO],
	};
	u64 start, now;
	int ret;

	guard(mutex)(&clk->lock);

	ret = clk->idle ? 0 : make_idle(port);
	if (ret)
		return ret;

	timer_start(&pins->timer);
	start = pins->timer.time;
	frame.head_start = pins->timer.credit;
	frame.data = port->dio->level;
	frame.rose = clk->idle_since;
	if (IS_ENABLED(CONFIG_VK16XX_TWO_WIRE) && port->timing.wire->two_wires)
		ret = two_wire_frame(&frame, tx, tx_length, rx, rx_length);
	else
		ret = three_wire_frame(&frame, tx, tx_length, rx, rx_length);
	port->dio->level = frame.error ? VK16XX_UNKNOWN : frame.data;
	now = ktime_get_ns() + pins->timer.step;
	clk->idle_since = max(frame.rose, now);
	learn_speed(port);
	if (is_expander(pins))
		base->slept_ns += now - start - (now - start) / EXPANDER_AWAKE_SHARE;
	else
		base->slept_ns += pins->timer.slept;

	if (frame.error) {
		clk->selected = pins->gpio[VK16XX_STB];
		make_idle(port);
	}

	return ret;
}

static void close_port(void *data)
{
	struct gpio_port *port = data;

	guard(mutex)(&port->clk->lock);

	if (port->clk->selected == port->pins.gpio[VK16XX_STB])
		port->clk->selected = NULL;
}

static int get_lines(struct device *dev, struct gpio_port *port, bool two_wires)
{
	struct gpio_desc **gpio = port->pins.gpio;
	struct vk16xx_line *dout;

	gpio[VK16XX_STB] = two_wires ? NULL : devm_vk16xx_stb_get(dev);
	if (IS_ERR(gpio[VK16XX_STB]))
		return PTR_ERR(gpio[VK16XX_STB]);

	port->clk = devm_vk16xx_line_get(dev, "clk", NULL, GPIOD_OUT_HIGH);
	if (IS_ERR(port->clk))
		return PTR_ERR(port->clk);

	/* Two-wire chips have no chip select, so each needs its own DIO line. */
	port->dio = devm_vk16xx_line_get(dev, "dio", two_wires ? (void *)port : port->clk,
					 GPIOD_OUT_HIGH);
	if (IS_ERR(port->dio))
		return PTR_ERR(port->dio);

	dout = port->dio;
	if (gpiod_count(dev, "dout") > 0)
		dout = devm_vk16xx_line_get(dev, "dout", port->clk, GPIOD_IN);
	if (IS_ERR(dout))
		return PTR_ERR(dout);

	gpio[VK16XX_CLK] = port->clk->gpio;
	gpio[VK16XX_DIO] = port->dio->gpio;
	gpio[VK16XX_DOUT] = dout->gpio;
	port->pins.open_drain = (!two_wires && vk16xx_stb_is_open_drain(dev)) << VK16XX_STB |
				vk16xx_line_is_open_drain(port->clk) << VK16XX_CLK |
				vk16xx_line_is_open_drain(port->dio) << VK16XX_DIO;
	return devm_add_action_or_reset(dev, close_port, port);
}

/* Returns the port with its lines idle, or an error pointer after logging the cause. */
struct vk16xx_port *devm_vk16xx_gpio_open(struct device *dev, const struct vk16xx_config *config)
{
	const struct vk16xx_wire *wire = config->layout.chip->wire;
	struct gpio_port *port;
	enum vk16xx_role role;
	struct pins *pins;
	int ret;

	port = devm_kzalloc(dev, sizeof(*port), GFP_KERNEL);
	if (!port)
		return ERR_PTR(-ENOMEM);

	ret = get_lines(dev, port, wire->two_wires);
	if (ret)
		return ERR_PTR(ret);

	pins = &port->pins;
	for (role = wire->two_wires ? VK16XX_CLK : VK16XX_STB; role < VK16XX_ROLES; role++) {
		struct gpio_desc *gpio = pins->gpio[role];

		pins->sleeps |= gpiod_cansleep(gpio);
		if (vk16xx_writes_at_once(gpio_device_get_label(gpiod_to_gpio_device(gpio))))
			pins->no_readback |= BIT(role) & ~pins->open_drain;
	}

	vk16xx_timing_init(&port->timing, config->layout.chip, config->clock_hz);
	port->port.name = "GPIO";
	port->port.transfer = vk16xx_gpio_transfer;
	port->port.bus = port->clk;
	port->port.byte_ns = 8 * port->timing.period;
	port->port.acknowledged = wire->acknowledges;
	port->port.stb_inverted = !wire->two_wires && !gpiod_is_active_low(pins->gpio[VK16XX_STB]);
	if (port->port.stb_inverted)
		dev_warn(dev, "stb-gpios: use GPIO_ACTIVE_LOW unless the line is inverted\n");

	return &port->port;
}
