// SPDX-License-Identifier: GPL-2.0-only
/* An SPI controller with the limits of a real one. The core has its chip selects and delays. */

#include <linux/dma-mapping.h>
#include <linux/mm.h>
#include <linux/mod_devicetable.h>
#include <linux/pm_runtime.h>
#include <linux/property.h>
#include <linux/sched/task_stack.h>
#include <linux/spi/spi.h>
#include <linux/timekeeping.h>

#include "clocked.h"

#define FASTEST_HZ	100000000
#define AWAKE_MS	2000

struct model {
	const char *name;
	u32 mode_bits;
	bool sets_mode_late;	/* as a transfer begins, when the chip is selected already */
	bool has_short_words;
	bool needs_chip_select;	/* a transfer without one never ends */
	bool sleeps;		/* when idle and with the system, and then CLK falls */
	u32 slowest_hz;
	u16 flags;
};

static const struct model models[] = {
	{ "bcm2835", SPI_MODE_3 | SPI_3WIRE },
	{ "bcm2835-aux", SPI_CPOL },
	{ "rp1", SPI_MODE_3, .sets_mode_late = true, .has_short_words = true,
	  .needs_chip_select = true },
	{ "sleepy", SPI_MODE_3, .sets_mode_late = true, .has_short_words = true,
	  .needs_chip_select = true, .sleeps = true },
	{ "sun6i", SPI_MODE_3 | SPI_LSB_FIRST, .sets_mode_late = true, .sleeps = true,
	  .slowest_hz = 3000 },
	{ "meson-gx", SPI_MODE_3, .slowest_hz = 325000 },
	{ "hasty", SPI_MODE_3, .slowest_hz = 2000000 },
	{ "half-duplex", SPI_MODE_3, .flags = SPI_CONTROLLER_HALF_DUPLEX },
	{ "complete", SPI_MODE_3 | SPI_3WIRE | SPI_LSB_FIRST },
};

struct pins {
	const struct model *model;
	int sck, mosi;
	int miso;	/* negative if it is not wired, and then it reads low */
	int cs;		/* negative if the chip selects are GPIO lines */
};

static enum sim_drive level(bool high)
{
	return high ? SIM_HIGH : SIM_LOW;
}

static bool can_be_mapped(const void *buffer)
{
	return !buffer || (virt_addr_valid(buffer) && !object_is_on_stack(buffer));
}

/* In its cache line, only the message's other buffers may come before one that receives. */
static bool has_cache_line(struct spi_message *message, const void *rx)
{
	const void *line = PTR_ALIGN_DOWN(rx, dma_get_cache_alignment());
	struct spi_transfer *transfer;

	list_for_each_entry(transfer, &message->transfers, transfer_list)
		if (transfer->tx_buf == line || transfer->rx_buf == line)
			return true;

	return !rx;
}

static void join_through_resistor(const struct pins *pins, bool joined)
{
	raw_spin_lock_irq(&sim_lock);
	sim_bench.lines[pins->mosi].through_resistor = joined;
	raw_spin_unlock_irq(&sim_lock);
}

static void set_mode(const struct pins *pins, const struct spi_device *spi, s64 time)
{
	sim_drive_at(time, pins->sck, level(spi->mode & SPI_CPOL));
}

static void set_cs(struct spi_device *spi, bool high)
{
	const struct pins *pins = spi_controller_get_devdata(spi->controller);

	sim_drive_at(ktime_get_ns(), pins->cs, level(high));
}

static int prepare_message(struct spi_controller *host, struct spi_message *message)
{
	const struct pins *pins = spi_controller_get_devdata(host);
	struct spi_transfer *transfer;

	list_for_each_entry(transfer, &message->transfers, transfer_list)
		if (WARN_ONCE(!can_be_mapped(transfer->tx_buf) ||
			      !can_be_mapped(transfer->rx_buf) ||
			      !has_cache_line(message, transfer->rx_buf),
			      "a buffer is not safe for DMA"))
			return -EFAULT;

	join_through_resistor(pins, pins->miso == pins->mosi);
	if (!pins->model->sets_mode_late)
		set_mode(pins, message->spi, ktime_get_ns());
	return 0;
}

/* One clock from @time on, which ends with its second edge. Returns what @input read. */
static bool shift(const struct pins *pins, u32 mode, s64 time, u32 half, enum sim_drive out,
		  int input)
{
	bool idle = mode & SPI_CPOL, in = false;
	s64 sampled = time + (mode & SPI_CPHA ? 2 * half : half);

	if (mode & SPI_CPHA)
		sim_drive_at(sampled - half, pins->sck, level(!idle));
	sim_drive_at(sampled - half, pins->mosi, out);
	if (input >= 0)
		in = sim_read_at(sampled, input);
	if (!(mode & SPI_CPHA))
		sim_drive_at(sampled, pins->sck, level(!idle));
	sim_drive_at(time + 2 * half, pins->sck, level(idle));
	return in;
}

static int transfer_one(struct spi_controller *host, struct spi_device *spi,
			struct spi_transfer *transfer)
{
	const struct pins *pins = spi_controller_get_devdata(host);
	u32 half = DIV_ROUND_UP((u32)NSEC_PER_SEC / 2, transfer->speed_hz);
	const u8 *tx = transfer->tx_buf;
	u8 *rx = transfer->rx_buf;
	bool turned = rx && spi->mode & SPI_3WIRE;
	int error, input = turned ? pins->mosi : rx ? pins->miso : -1;
	s64 time = ktime_get_ns();
	unsigned int i, bit;

	if (pins->model->needs_chip_select && transfer->cs_off)
		return 1;

	if (pins->model->sets_mode_late)
		set_mode(pins, spi, time);
	if (turned)
		sim_drive_at(time, pins->mosi, SIM_RELEASED);

	for (i = 0; i < transfer->len; i++) {
		u8 out = tx ? tx[i] : 0, in = 0;

		/* After a 1 the core waits for an interrupt, which never comes. */
		error = sim_next_byte();
		if (error)
			return error == -ETIMEDOUT ? 1 : error;

		for (bit = 8 - transfer->bits_per_word; bit < 8; bit++, time += 2 * half) {
			u8 mask = spi->mode & SPI_LSB_FIRST ? BIT(bit) : 0x80 >> bit;

			if (shift(pins, spi->mode, time, half,
				  turned ? SIM_RELEASED : level(out & mask), input))
				in |= mask;
		}
		if (rx)
			rx[i] = in;
	}

	return 0;
}

static void release_pins(void *data)
{
	const struct pins *pins = data;

	sim_drive_at(ktime_get_ns(), pins->sck, SIM_RELEASED);
	sim_drive_at(ktime_get_ns(), pins->mosi, SIM_RELEASED);
	if (pins->cs >= 0)
		sim_drive_at(ktime_get_ns(), pins->cs, SIM_RELEASED);
	join_through_resistor(pins, false);
}

static int sim_spi_suspend(struct device *dev)
{
	const struct pins *pins = dev_get_drvdata(dev);

	if (pins->model->sleeps)
		sim_drive_at(ktime_get_ns(), pins->sck, SIM_LOW);
	return 0;
}

static int let_sleep(struct spi_controller *host, struct device *dev)
{
	host->auto_runtime_pm = true;
	pm_runtime_set_autosuspend_delay(dev, AWAKE_MS);
	pm_runtime_use_autosuspend(dev);
	return devm_pm_runtime_enable(dev);
}

static int sim_spi_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct spi_controller *host;
	struct pins *pins;
	unsigned int i;
	int ret;

	/* Its wrapper has another name in each kernel. */
	host = __devm_spi_alloc_controller(dev, sizeof(*pins), false);
	if (!host)
		return -ENOMEM;

	pins = spi_controller_get_devdata(host);
	dev_set_drvdata(dev, pins);
	for (i = 0; i < ARRAY_SIZE(models); i++)
		if (!device_property_match_string(dev, "test,model", models[i].name))
			pins->model = &models[i];

	pins->sck = sim_line_of(dev, "test,sck");
	pins->mosi = sim_line_of(dev, "test,mosi");
	pins->miso = sim_line_of(dev, "test,miso");
	pins->cs = sim_line_of(dev, "test,cs");
	if (!pins->model || pins->sck < 0 || pins->mosi < 0)
		return dev_err_probe(dev, -EINVAL, "needs test,model, test,sck and test,mosi\n");

	sim_drive_at(ktime_get_ns(), pins->sck, SIM_LOW);
	sim_drive_at(ktime_get_ns(), pins->mosi, SIM_LOW);
	if (pins->cs >= 0) {
		sim_drive_at(ktime_get_ns(), pins->cs, SIM_HIGH);
		host->set_cs = set_cs;
	}
	ret = devm_add_action_or_reset(dev, release_pins, pins);
	if (!ret && pins->model->sleeps)
		ret = let_sleep(host, dev);
	if (ret)
		return ret;

	host->dev.of_node = dev->of_node;
	host->bus_num = -1;
	host->use_gpio_descriptors = true;
	host->mode_bits = pins->model->mode_bits | SPI_CS_HIGH;
	host->flags = pins->model->flags;
	host->bits_per_word_mask = SPI_BPW_RANGE_MASK(pins->model->has_short_words ? 4 : 8, 8);
	host->min_speed_hz = pins->model->slowest_hz;
	host->max_speed_hz = FASTEST_HZ;
	host->prepare_message = prepare_message;
	host->transfer_one = transfer_one;
	return devm_spi_register_controller(dev, host);
}

static const struct of_device_id sim_spi_of_match[] = {
	{ .compatible = "test,vk16xx-sim-spi" },
	{ }
};

static const struct dev_pm_ops sim_spi_pm_ops = {
	.suspend = sim_spi_suspend,
	.runtime_suspend = sim_spi_suspend,
};

struct platform_driver sim_spi_driver = {
	.probe = sim_spi_probe,
	.driver = {
		.name = "vk16xx-sim-spi",
		.of_match_table = sim_spi_of_match,
		.pm = &sim_spi_pm_ops,
	},
};
