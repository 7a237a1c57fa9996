// SPDX-License-Identifier: GPL-2.0-only
/*
 * A clock source for the kernel. It can count in microseconds, as a Raspberry Pi
 * Zero's does. It can also run slow, which to the kernel is a quicker CPU.
 */

#include <linux/clocksource.h>
#include <linux/math64.h>
#include <linux/moduleparam.h>
#include <linux/sched/clock.h>

#include "clock.h"

bool sim_clock_is_ours;

static bool coarse_clock;
static unsigned int cpu_speed = 1;

/* This clock read @start_ns when local_clock() read @start_local. */
static s64 start_ns;
static u64 start_local;

s64 sim_clock_fine_ns(void)
{
	return start_ns + div_u64(local_clock() - start_local, cpu_speed);
}

static u64 read_counter(struct clocksource *source)
{
	return div_u64(sim_clock_fine_ns(), coarse_clock ? NSEC_PER_USEC : 1);
}

static struct clocksource source = {
	.name = "vk16xx-sim",
	.rating = 499,
	.read = read_counter,
	.mask = CLOCKSOURCE_MASK(48),
	.flags = CLOCK_SOURCE_IS_CONTINUOUS,
};

/* For guests with one CPU. A change of speed alone is as sudden as a real CPU's. */
int sim_clock_choose(bool coarse, unsigned int speed)
{
	bool wanted = coarse || speed > 1;
	int ret;

	if (sim_clock_is_ours && (!wanted || coarse != coarse_clock)) {
		ret = clocksource_unregister(&source);
		if (ret)
			return ret;
		sim_clock_is_ours = false;
	}

	local_irq_disable();
	start_ns = sim_now();
	start_local = local_clock();
	cpu_speed = speed;
	coarse_clock = coarse;
	local_irq_enable();

	if (!wanted || sim_clock_is_ours)
		return 0;

	sim_clock_is_ours = true;
	return clocksource_register_hz(&source, coarse ? USEC_PER_SEC : NSEC_PER_SEC);
}

static int set_coarse(const char *text, const struct kernel_param *param)
{
	bool coarse;

	return kstrtobool(text, &coarse) ?: sim_clock_choose(coarse, cpu_speed);
}

static const struct kernel_param_ops coarse_ops = { .set = set_coarse, .get = param_get_bool };
module_param_cb(coarse_clock, &coarse_ops, &coarse_clock, 0644);
MODULE_PARM_DESC(coarse_clock, "Give the kernel a clock that counts in microseconds");

static int set_speed(const char *text, const struct kernel_param *param)
{
	unsigned int speed;

	if (kstrtouint(text, 10, &speed) || !speed)
		return -EINVAL;

	return sim_clock_choose(coarse_clock, speed);
}

static const struct kernel_param_ops speed_ops = { .set = set_speed, .get = param_get_uint };
module_param_cb(cpu_speed, &speed_ops, &cpu_speed, 0644);
MODULE_PARM_DESC(cpu_speed, "Make the CPU so many times quicker, by slowing the kernel's clock");
