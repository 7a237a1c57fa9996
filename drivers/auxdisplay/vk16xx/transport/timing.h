/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef _VK16XX_TIMING_H
#define _VK16XX_TIMING_H

#include "../describe/pi-labels.h"
#include "../panel/chips.h"

/**
 * struct vk16xx_timing - the minimum time of each step on the wire, in nanoseconds
 * @wire: the chip's framing and timing limits
 * @period: one clock period
 * @pulse: how long CLK stays high, and how long it stays low
 * @hold: from a CLK rise to a change of DIO
 * @strobe: from the last CLK rise to the rise of STB; also the pause between frames
 * @turnaround: from the last CLK rise of a command to the first fall of its reply
 * @sample: from a CLK fall to reading the reply's bit
 * @settle: time for a driven line to reach its level; two-wire chips only
 */
struct vk16xx_timing {
	const struct vk16xx_wire *wire;
	u32 period;
	u32 pulse;
	u32 hold;
	u32 strobe;
	u32 turnaround;
	u32 sample;
	u32 settle;
};

#define SETUP_HOLD_NS		100
#define STROBE_NS		1000U
/* The chip's output delay, plus the time for a 10 kOhm pull-up to charge 100 pF */
#define SAMPLE_NS		1800U
/* Time for a 50 Ohm pin to charge 10 nF to 70%, plus margin */
#define SETTLE_NS		650U
/*
 * The longest wait for the chip to pull DIO low. A weak chip (500 Ohm) on a heavily loaded line (12
 * nF) needs about half of this.
 */
#define SLOWEST_PULL_NS		20000U

/*
 * Users lower the clock rate when their lines have slow edges. So every delay grows with the clock
 * period.
 */
static inline void vk16xx_timing_init(struct vk16xx_timing *timing, const struct vk16xx_chip *chip,
				      u32 clock_hz)
{
	timing->wire = chip->wire;
	timing->period = max_t(u32, chip->wire->period_ns, DIV_ROUND_UP(1000000000U, clock_hz));
	timing->pulse = max_t(u32, chip->wire->pulse_ns, timing->period / 2 - SETUP_HOLD_NS);
	timing->hold = timing->pulse - chip->wire->pulse_ns + SETUP_HOLD_NS;
	timing->strobe = max(timing->pulse, STROBE_NS);
	/*
	 * Before the chip replies, two things must happen. The hold time of the last command bit
	 * must pass, and then DIO needs one pulse width to rise.
	 */
	timing->turnaround = max_t(u32, timing->hold + timing->pulse, chip->wire->turnaround_ns);
	timing->sample = max(timing->pulse, SAMPLE_NS);
	if (!chip->wire->two_wires)
		return;

	/* A bit is three edges, one after the other: CLK falls, DIO moves, and CLK rises. */
	timing->settle = max(timing->period / 3, SETTLE_NS);
	timing->pulse = timing->settle + chip->wire->pulse_ns;
	timing->sample = max(timing->sample, min(2 * timing->period, SLOWEST_PULL_NS));
}

/*
 * Returns true for GPIO controllers that are known to apply each write immediately: those of the
 * Raspberry Pi 1 to 4. Other controllers may post (buffer) their writes, as the Pi 5's does. On
 * those, the driver must read the line back to be sure that a write has arrived.
 */
static inline bool vk16xx_writes_at_once(const char *label)
{
	return label &&
	       (!strcmp(label, VK16XX_PI_1_TO_3_LABEL) || !strcmp(label, VK16XX_PI_4_LABEL));
}

/*
 * The lines, in the order in which they are requested. Requesting a line can cause a glitch on it.
 * STB comes first, so that the chip is already deselected when the other lines glitch.
 */
enum vk16xx_role { VK16XX_STB, VK16XX_CLK, VK16XX_DIO, VK16XX_DOUT, VK16XX_ROLES };

/* States of DIO other than 0 and 1. A released line is an input, so that the chip can drive it. */
#define VK16XX_RELEASED		(-1)
#define VK16XX_UNKNOWN		(-2)

#endif
