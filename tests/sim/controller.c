// SPDX-License-Identifier: GPL-2.0-only
/* The GPIO controller through which the host reaches the bench. */

#include <linux/delay.h>
#include <linux/gpio/driver.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/platform_device.h>

#include "clock.h"
#include "clocked.h"

#define EXPANDER_US	50

struct controller {
	struct gpio_chip chip;
	DECLARE_BITMAP(outputs, SIM_LINES);
	bool sleeps;
};

static char *label = "vk16xx-sim";
module_param(label, charp, 0644);
MODULE_PARM_DESC(label, "Label of the controller, from its next bind");

static bool sleeps;
module_param(sleeps, bool, 0644);
MODULE_PARM_DESC(sleeps, "Sleep in each call as an I2C expander does, from the next bind");

static bool can_sleep;
module_param(can_sleep, bool, 0644);
MODULE_PARM_DESC(can_sleep, "Only claim to sleep, as Amlogic's does, from the next bind");

static bool report_shutdown;
module_param(report_shutdown, bool, 0644);
MODULE_PARM_DESC(report_shutdown, "Print each chip's brightness when the machine shuts down");

/* For a machine whose device tree has no node for the controller */
static struct platform_device *own_device;

static bool fails(void)
{
	if (!sim_bench.failures)
		return false;

	if (sim_bench.calls_before_failure) {
		sim_bench.calls_before_failure--;
		return false;
	}

	sim_bench.failures--;
	sim_bench_excuse(sim_now());
	return true;
}

static bool is_expander(struct gpio_chip *chip)
{
	return container_of(chip, struct controller, chip)->sleeps;
}

/* What a call costs before it reaches the line */
static void spend_call(struct gpio_chip *chip)
{
	u32 ns = READ_ONCE(sim_bench.call_ns);
	s64 end = ns ? sim_now() + ns : 0;

	if (is_expander(chip))
		fsleep(EXPANDER_US);
	while (end && sim_now() < end)
		cpu_relax();
}

static int write_line(struct gpio_chip *chip, unsigned int line, enum sim_drive drive)
{
	bool atomic = irqs_disabled() || preempt_count();
	unsigned long flags;
	int ret = -EIO;

	spend_call(chip);
	raw_spin_lock_irqsave(&sim_lock, flags);
	sim_bench.atomic_calls += atomic;
	if (!fails()) {
		sim_bench_write(sim_now(), line, drive);
		ret = 0;
	}
	raw_spin_unlock_irqrestore(&sim_lock, flags);
	return ret;
}

static noinline int read_line(struct gpio_chip *chip, unsigned int line)
{
	unsigned long flags;
	int ret = -EIO;
	s64 now;

	spend_call(chip);
	raw_spin_lock_irqsave(&sim_lock, flags);
	if (!fails()) {
		/* A read returns only when the writes before it have arrived. */
		do
			now = sim_now();
		while (now < sim_bench.arrival);
		ret = sim_bench_read(sim_bench_deliver(now), line);
	}
	raw_spin_unlock_irqrestore(&sim_lock, flags);
	return ret;
}

/* With no fault about, a driven line reads as written, and as cheaply as on a real controller. */
static int sim_get(struct gpio_chip *chip, unsigned int line)
{
	enum sim_drive drive = READ_ONCE(sim_bench.lines[line].written);

	if (drive == SIM_RELEASED || is_expander(chip) || READ_ONCE(sim_bench.lines[line].stuck) ||
	    READ_ONCE(sim_bench.posted_ns) || READ_ONCE(sim_bench.failures) ||
	    READ_ONCE(sim_bench.call_ns))
		return read_line(chip, line);

	return drive == SIM_HIGH;
}

static unsigned long *outputs(struct gpio_chip *chip)
{
	return container_of(chip, struct controller, chip)->outputs;
}

static int sim_direction_output(struct gpio_chip *chip, unsigned int line, int value)
{
	int ret = write_line(chip, line, value ? SIM_HIGH : SIM_LOW);

	if (!ret)
		set_bit(line, outputs(chip));
	return ret;
}

static int sim_direction_input(struct gpio_chip *chip, unsigned int line)
{
	int ret = write_line(chip, line, SIM_RELEASED);

	if (!ret)
		clear_bit(line, outputs(chip));
	return ret;
}

static int sim_get_direction(struct gpio_chip *chip, unsigned int line)
{
	return test_bit(line, outputs(chip)) ? GPIO_LINE_DIRECTION_OUT : GPIO_LINE_DIRECTION_IN;
}

/* As on real controllers, an input ignores this. */
static int sim_set(struct gpio_chip *chip, unsigned int line, int value)
{
	if (!test_bit(line, outputs(chip)))
		return 0;

	return write_line(chip, line, value ? SIM_HIGH : SIM_LOW);
}

#ifdef GPIO_SET_IS_VOID
static void sim_set_void(struct gpio_chip *chip, unsigned int line, int value)
{
	sim_set(chip, line, value);
}

#define sim_set	sim_set_void
#endif

static int sim_request(struct gpio_chip *chip, unsigned int line)
{
	return READ_ONCE(sim_bench.lines[line].claimed) ? -EINVAL : 0;
}

/* A Raspberry Pi makes a freed line an input. */
static void sim_free(struct gpio_chip *chip, unsigned int line)
{
	sim_direction_input(chip, line);
}

static int sim_probe(struct platform_device *pdev)
{
	struct controller *sim = devm_kzalloc(&pdev->dev, sizeof(*sim), GFP_KERNEL);

	if (!sim)
		return -ENOMEM;

	sim->chip.label = devm_kstrdup(&pdev->dev, label, GFP_KERNEL);
	sim->chip.parent = &pdev->dev;
	sim->chip.owner = THIS_MODULE;
	sim->chip.base = -1;
	sim->chip.ngpio = SIM_LINES;
	sim->sleeps = sleeps;
	sim->chip.can_sleep = sleeps || can_sleep;
	sim->chip.request = sim_request;
	sim->chip.free = sim_free;
	sim->chip.get_direction = sim_get_direction;
	sim->chip.direction_input = sim_direction_input;
	sim->chip.direction_output = sim_direction_output;
	sim->chip.get = sim_get;
	sim->chip.set = sim_set;

	return devm_gpiochip_add_data(&pdev->dev, &sim->chip, NULL);
}

/* It runs after the shutdown of the devices that use the lines, when no process is left to look. */
static void sim_shutdown(struct platform_device *pdev)
{
	unsigned int i;

	raw_spin_lock_irq(&sim_lock);
	sim_bench_settle(sim_bench_deliver(sim_now()));
	raw_spin_unlock_irq(&sim_lock);

	for (i = 0; report_shutdown && i < SIM_CHIPS; i++) {
		const struct sim_chip *chip = &sim_bench.sockets[i].chip;

		if (chip->part)
			pr_emerg("vk16xx-sim: chip%u is left at brightness %u\n", i,
				 chip->on ? chip->duty + 1 : 0);
	}
}

static const struct of_device_id sim_of_match[] = {
	{ .compatible = "test,vk16xx-sim" },
	{ }
};
MODULE_DEVICE_TABLE(of, sim_of_match);

static struct platform_driver sim_driver = {
	.probe = sim_probe,
	.shutdown = sim_shutdown,
	.driver = { .name = "vk16xx-sim", .of_match_table = sim_of_match },
};

static struct platform_driver *const drivers[] = { &sim_driver, &sim_spi_driver, &sim_i2c_driver };

static int __init sim_init(void)
{
	struct device_node *node = of_find_matching_node(NULL, sim_of_match);
	int ret;

	sim_bench_clear();

	if (!node)
		own_device = platform_device_register_simple("vk16xx-sim", -1, NULL, 0);
	of_node_put(node);
	if (IS_ERR(own_device))
		return PTR_ERR(own_device);

	ret = platform_register_drivers(drivers, ARRAY_SIZE(drivers));
	if (ret) {
		platform_device_unregister(own_device);
		return ret;
	}

	sim_debugfs_init();
	return 0;
}
module_init(sim_init);

static void __exit sim_exit(void)
{
	sim_debugfs_exit();
	sim_clock_choose(false, 1);
	platform_unregister_drivers(drivers, ARRAY_SIZE(drivers));
	platform_device_unregister(own_device);
}
module_exit(sim_exit);

MODULE_DESCRIPTION("Pin-level simulator of VK16xx chips, for tests");
MODULE_LICENSE("GPL");
