/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef _VK16XX_TIMING_H
#define _VK16XX_TIMING_H

#include "../describe/pi-labels.h"
#include "../panel/chips.h"

/**
 * struct vk16xx_timing - the minimum time of each step on the wire, in nanoseconds
 * @wire: how the chip frames its bytes
 * @period: from a CLK edge to the next of the same kind
 * @pulse: CLK high, and CLK low
 * @hold: from a CLK rise to a change of DIO
 * @strobe: from the last CLK rise to the rise of STB, and from there to the next frame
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
/* The chip's output delay, and the rise of a line with 10 kOhm and 100 pF */
#define SAMPLE_NS		1800U
/* Time for a 50 Ohm pin to charge 10 nF to 70%, plus margin */
#define SETTLE_NS		650U
/* Twice the time that a weak (500 Ohm) output needs to pull 12 nF low after a slow CLK edge */
#define SLOWEST_PULL_NS		20000U

/* Users slow the clock down because their lines are slow, so every delay scales with it. */
static inline void vk16xx_timing_init(struct vk16xx_timing *timing, const struct vk16xx_chip *chip,
				      u32 clock_hz)
{
	timing->wire = chip->wire;
	timing->period = max_t(u32, chip->wire->period_ns, DIV_ROUND_UP(1000000000U, clock_hz));
	timing->pulse = max_t(u32, chip->wire->pulse_ns, timing->period / 2 - SETUP_HOLD_NS);
	timing->hold = timing->pulse - chip->wire->pulse_ns + SETUP_HOLD_NS;
	timing->strobe = max(timing->pulse, STROBE_NS);
	/* Allow the hold time before DIO is released, plus one pulse width for it to rise. */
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
 * Whether the GPIO controller with this label changes a line as soon as it is written, as on a
 * Raspberry Pi 1 to 4. Any other controller may post (buffer) its writes and deliver several at
 * once, as the Pi 5's does. There, only a read proves that a write has arrived.
 */
static inline bool vk16xx_writes_at_once(const char *label)
{
	return label &&
	       (!strcmp(label, VK16XX_PI_1_TO_3_LABEL) || !strcmp(label, VK16XX_PI_4_LABEL));
}

/* The lines, in request order. STB is first, so that the chip ignores glitches on the rest. */
enum vk16xx_role { VK16XX_STB, VK16XX_CLK, VK16XX_DIO, VK16XX_DOUT, VK16XX_ROLES };

/* What DIO is driven to, besides 0 and 1 */
#define VK16XX_RELEASED		(-1)
#define VK16XX_UNKNOWN		(-2)

#endif
