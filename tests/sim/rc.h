/* SPDX-License-Identifier: GPL-2.0-only */
/* A line with a capacitor on it, as an input that switches at 0.3 and 0.7 of the supply sees it. */
#ifndef SIM_RC_H
#define SIM_RC_H

#ifdef __KERNEL__
#include <linux/kernel.h>
#include <linux/math64.h>
#include <linux/string.h>
#include <linux/types.h>
#else
#include <kernel-shim.h>
#define div64_s64(a, b)	((a) / (b))
#endif

#define SIM_LONG_AGO	(-1000000000LL)

/* What is on each line. The values of SIM_DATASHEET_CIRCUIT are typical; real ones vary. */
struct sim_circuit {
	u32 host_ohms;		/* of the host's pin while it drives */
	u32 chip_ohms;		/* of the chip's pull-down */
	u32 pull_up_ohms;
	u32 load_pf;
	bool shifter;		/* behind a MOSFET level shifter, only the pull-up raises a line */
};

#define SIM_DATASHEET_CIRCUIT	((struct sim_circuit){ 50, 50, 10000, 100 })
#define SIM_MOST_OHMS		40000
#define SIM_MOST_PF		1000000

struct sim_rc {
	bool level;		/* the last threshold that it reached */
	bool target;
	s64 since;		/* when it set out for the target */
	u32 distance;		/* from the target then, in 65536ths of the supply */
	u32 half_life_ns;
	s64 settled;		/* when it is past the target's threshold */
};

void sim_rc_init(struct sim_rc *rc, bool level);
void sim_rc_pull(struct sim_rc *rc, s64 now, bool target, u32 ohms, u32 pf);

#endif
