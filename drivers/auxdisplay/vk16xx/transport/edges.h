/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Bit-banging primitives, shared by the driver and vk16xx-ctl. CLK idles high. The chip samples
 * a bit as CLK rises and outputs one as CLK falls. Every timing limit is a minimum, so being
 * preempted does no harm.
 *
 * The including file first defines struct pins and the functions below. They are not callbacks,
 * because an indirect call for each edge would slow the bus. Those that return int give a
 * negative errno on failure.
 *
 * u64 pins_now(pins)			a time in ns by which all previous edges have happened
 * void pins_wait(pins, deadline)
 * int pins_edge(pins, role, level)	sets CLK or STB and waits for it; STB 1 = selected
 * int pins_data(pins, from, to)	sets DIO to 0, 1 or VK16XX_RELEASED; from is its old state
 * int pins_read(pins)			the level of the reply
 * void pins_relax(void)		called between bytes, and may reschedule
 */
#ifndef _VK16XX_EDGES_H
#define _VK16XX_EDGES_H

#include "timing.h"

/**
 * struct frame - a frame in progress; after the first error, each further step does nothing
 * @pins: the lines
 * @timing: the minimum time of each step
 * @data: what DIO is driven to
 * @has_dout: the reply has a line of its own
 * @head_start: ns by which a read of the reply may start early, as the call itself takes time
 * @period: of the clock in this frame
 * @rose: time (upper bound) of the last CLK rise, frame start or frame end
 * @fell: time (upper bound) of the last CLK fall
 * @error: the first error in this frame, or 0
 */
struct frame {
	struct pins *pins;
	const struct vk16xx_timing *timing;
	int data;
	bool has_dout;
	u32 head_start;
	u32 period;
	u64 rose;
	u64 fell;
	int error;
};

/* Makes an edge no sooner than @deadline, and returns a time by which it has happened. */
static u64 edge(struct frame *frame, enum vk16xx_role role, int level, u64 deadline)
{
	if (frame->error)
		return 0;

	pins_wait(frame->pins, deadline);
	frame->error = pins_edge(frame->pins, role, level);
	return pins_now(frame->pins);
}

static void clock_fall(struct frame *frame, u32 high_ns)
{
	frame->fell = edge(frame, VK16XX_CLK, 0,
			   max(frame->rose + high_ns, frame->fell + frame->period));
}

static void clock_rise(struct frame *frame, u64 deadline)
{
	frame->rose = edge(frame, VK16XX_CLK, 1, max(deadline, frame->rose + frame->period));
}

static void set_data(struct frame *frame, int level, u64 deadline)
{
	if (frame->error || frame->data == level)
		return;

	pins_wait(frame->pins, deadline);
	frame->error = pins_data(frame->pins, frame->data, level);
	frame->data = level;
}

static bool sample(struct frame *frame, u64 deadline)
{
	int level;

	if (frame->error)
		return false;

	pins_wait(frame->pins, deadline);
	level = pins_read(frame->pins);
	frame->error = min(level, 0);
	return level > 0;
}

#endif
