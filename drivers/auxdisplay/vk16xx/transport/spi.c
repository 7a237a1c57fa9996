// SPDX-License-Identifier: GPL-2.0-only
/*
 * The SPI transport, for the three-wire chips. It uses SPI mode 3, with STB as the chip select. Few
 * controllers send the least significant bit first, so the bits are reversed here.
 */

#include <linux/bitrev.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/property.h>
#include <linux/spi/spi.h>
#include <linux/string.h>
#include <linux/timekeeping.h>

#include "spi.h"
#include "timing.h"

/* Read slowly: the pull-up has only half a clock period to raise DIO. */
#define REPLY_HZ_MAX	250000U

/*
 * A pause this long between two frames could have included a system suspend, which powers the
 * controller off.
 */
#define RESTED_NS	(100 * NSEC_PER_MSEC)

/*
 * Number of dummy clock pulses that are sent to bring CLK to its idle level (high). The chip
 * discards them, because they do not make a whole byte.
 */
#define IDLE_CLOCKS	4

/* One byte for the idle clocks, one for the command, and the RAM */
#define TX_SIZE		(2 + VK16XX_RAM_MAX)

/**
 * struct spi_port - one chip on a controller
 * @port: what the layers above see
 * @spi: the device
 * @turnaround: the pause before a reply
 * @clocks_unselected: send the idle clocks as a whole byte, with STB high
 * @rested_at: after this time (CLOCK_BOOTTIME), assume that the controller has been powered off
 * @tx: transmit buffer, allocated separately so that it is safe for DMA
 * @rx: receive buffer, allocated likewise
 */
struct spi_port {
	struct vk16xx_port port;
	struct spi_device *spi;
	struct spi_delay turnaround;
	bool clocks_unselected;
	u64 rested_at;
	u8 *tx;
	u8 *rx;
};

/*
 * CLK should be high between frames. But it may be low after a transfer to a device in another SPI
 * mode, or after the controller has been powered off. Some controllers then raise CLK only after
 * they have selected the chip, and the chip takes that edge as a data bit.
 *
 * To avoid this, a few dummy clocks ("idle clocks") are sent first, as a separate frame. They are
 * in the same SPI message as the real frame, so no other transfer can come in between.
 */
static bool needs_idle_clocks(const struct spi_port *port, u64 now)
{
	const struct spi_controller *controller = port->spi->controller;

	if (port->clocks_unselected)
		return true;

	return spi_is_bpw_supported(port->spi, IDLE_CLOCKS) &&
	       (controller->num_chipselect > 1 || controller->auto_runtime_pm ||
		now >= port->rested_at);
}

/*
 * Allwinner's controller can send only whole bytes, and the chip would take a whole dummy byte as a
 * command. So on this controller, the idle clocks are sent while the chip is deselected.
 *
 * Other controllers cannot be relied on to clock with no chip selected. Some ignore cs_off, and the
 * one in the Raspberry Pi 5 sends nothing unless a chip is selected. The SPI core has no flag for
 * this ability, so recognize Allwinner's controller by its compatible string.
 */
static bool is_sun6i(const struct spi_controller *controller)
{
	static const char *const compatibles[] = {
		"allwinner,sun6i-a31-spi", "allwinner,sun8i-h3-spi",
		"allwinner,sun50i-r329-spi", "allwinner,sun55i-a523-spi",
	};
	struct device *dev = controller->dev.parent;
	size_t i;

	for (i = 0; i < ARRAY_SIZE(compatibles); i++)
		if (device_property_match_string(dev, "compatible", compatibles[i]) >= 0)
			return true;

	return false;
}

static int vk16xx_spi_transfer(struct vk16xx_port *base, const u8 *tx, size_t tx_length, u8 *rx,
			       size_t rx_length)
{
	struct spi_port *port = container_of(base, struct spi_port, port);
	struct spi_device *spi = port->spi;
	u8 *frame = port->tx + 1;
	struct spi_transfer transfers[] = {
		{ .tx_buf = port->tx, .len = 1, .cs_off = port->clocks_unselected,
		  .bits_per_word = port->clocks_unselected ? 8 : IDLE_CLOCKS,
		  .cs_change = true, .cs_change_delay = spi->cs_inactive },
		{ .tx_buf = frame, .len = tx_length },
		{ .rx_buf = port->rx, .len = rx_length },
	};
	u64 now = ktime_get_boottime_ns();
	unsigned int first = !needs_idle_clocks(port, now);
	size_t i;
	int ret;

	memset(port->tx, 0xff, TX_SIZE);
	for (i = 0; i < tx_length; i++)
		frame[i] = bitrev8(tx[i]);

	if (rx_length) {
		transfers[1].delay = port->turnaround;
		transfers[2].speed_hz = min(spi->max_speed_hz,
					    max(spi->controller->min_speed_hz, REPLY_HZ_MAX));
	}

	/* Keep MOSI high during the reply: a resistor from MOSI to DIO may serve as the pull-up. */
	if (!(spi->mode & SPI_3WIRE) && !(spi->controller->flags & SPI_CONTROLLER_HALF_DUPLEX))
		transfers[2].tx_buf = frame + tx_length;

	ret = spi_sync_transfer(spi, transfers + first, (rx_length ? 3 : 2) - first);
	port->rested_at = ret ? 0 : now + RESTED_NS;
	for (i = 0; i < rx_length; i++)
		rx[i] = bitrev8(port->rx[i]);

	/*
	 * To the callers, -ENXIO means that the chip is missing. So if the controller fails with
	 * -ENXIO, return -EIO instead.
	 */
	return ret == -ENXIO ? -EIO : ret;
}

static struct spi_delay delay_of(u32 ns)
{
	return (struct spi_delay){ DIV_ROUND_UP(ns, NSEC_PER_USEC), SPI_DELAY_UNIT_USECS };
}

static void lengthen(struct spi_delay *delay, u32 ns)
{
	if (spi_delay_to_ns(delay, NULL) < (int)ns)
		*delay = delay_of(ns);
}

static int vk16xx_spi_setup(struct spi_port *port, const struct vk16xx_config *config)
{
	const struct vk16xx_chip *chip = config->layout.chip;
	struct spi_device *spi = port->spi;
	struct vk16xx_timing timing;

	spi->max_speed_hz = min_not_zero(spi->max_speed_hz, config->clock_hz);
	vk16xx_timing_init(&timing, chip, max(spi->max_speed_hz, VK16XX_CLOCK_HZ_MIN + 0U));
	port->port.byte_ns = 8 * timing.period;
	port->turnaround = delay_of(timing.turnaround);
	lengthen(&spi->cs_hold, timing.strobe);
	lengthen(&spi->cs_inactive, timing.strobe);

	spi->bits_per_word = 8;
	spi->mode = (spi->mode & ~SPI_LSB_FIRST) | SPI_MODE_3;

	/*
	 * A chip that replies on DIO needs a bidirectional data line, so use SPI_3WIRE if the
	 * controller supports it. For all other chips, keep the setting from the firmware node.
	 */
	if (chip->keys && !chip->keys->has_dout)
		spi->mode |= spi->controller->mode_bits & SPI_3WIRE;

	return spi_setup(spi);
}

/*
 * If the clock is slower than the controller supports, the SPI core fails every transfer without
 * saying why. Check it here, to log a clear message.
 */
static int check_clock(struct spi_device *spi, const struct vk16xx_config *config)
{
	u32 hz = min_not_zero(spi->max_speed_hz, config->clock_hz);
	u32 slowest = spi->controller->min_speed_hz;
	const char *limit = "spi-max-frequency";

	if (hz >= slowest)
		return 0;

	if (hz == config->clock_hz)
		limit = device_property_present(&spi->dev, "clock-frequency") ?
			"clock-frequency" : "the chip's clock";

	return dev_err_probe(&spi->dev, -EINVAL,
			     "%s: %u Hz is below this controller's slowest clock, %u Hz; GPIO lines can go slower\n",
			     limit, hz, slowest);
}

/* Returns the port, or an error pointer after logging the cause. */
struct vk16xx_port *devm_vk16xx_spi_open(struct device *dev, const struct vk16xx_config *config)
{
	const struct vk16xx_chip *chip = config->layout.chip;
	struct spi_device *spi = to_spi_device(dev);
	struct spi_port *port;
	int ret;

	/* The SPI tables list no two-wire chip, but driver_override could still bind one. */
	if (chip->wire->two_wires)
		return vk16xx_refuse_bus(dev, chip, "has no STB pin, so it cannot be on SPI");
	if (~spi->controller->mode_bits & SPI_MODE_3)
		return vk16xx_refuse_bus(dev, chip, "needs mode 3, which this controller lacks");

	ret = check_clock(spi, config);
	if (ret)
		return ERR_PTR(ret);

	port = devm_kzalloc(dev, sizeof(*port), GFP_KERNEL);
	if (!port)
		return ERR_PTR(-ENOMEM);

	port->tx = devm_kzalloc(dev, TX_SIZE, GFP_KERNEL);
	port->rx = devm_kzalloc(dev, VK16XX_KEY_BYTES_MAX, GFP_KERNEL);
	if (!port->tx || !port->rx)
		return ERR_PTR(-ENOMEM);

	port->spi = spi;
	port->clocks_unselected = is_sun6i(spi->controller);
	port->port.name = "SPI";
	port->port.transfer = vk16xx_spi_transfer;
	port->port.bus = spi->controller;

	ret = vk16xx_spi_setup(port, config);
	return ret ? ERR_PTR(dev_err_probe(dev, ret, "cannot set up SPI\n")) : &port->port;
}
