/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SIM_CLOCK_H
#define SIM_CLOCK_H

#include <linux/timekeeping.h>

extern bool sim_clock_is_ours;

int sim_clock_choose(bool coarse, unsigned int cpu_speed);
s64 sim_clock_fine_ns(void);

/* CLOCK_MONOTONIC, but as fine as ever while the kernel has the coarse clock */
static inline s64 sim_now(void)
{
	return sim_clock_is_ours ? sim_clock_fine_ns() : ktime_get_ns();
}

#endif
