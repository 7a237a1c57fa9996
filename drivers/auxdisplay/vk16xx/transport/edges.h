/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Bit-banging primitives, shared by the driver and vk16xx-ctl. CLK idles high. The chip samples a
 * bit as CLK rises. Every timing limit is a minimum, so being preempted does no harm.
 *
 * Before including this header, a source file must define struct pins and the functions listed
 * below. They are not callbacks, because an indirect call for each edge would slow the bus. The int
 * functions return a negative errno on failure.
 *
 * u64 pins_now(pins)
 *	Returns the time in ns. All previous edges have happened by that time.
 * void pins_wait(pins, deadline)
 *	Waits until the deadline.
 * int pins_edge(pins, role, level)
 *	Sets CLK or STB, and waits until the line has changed. For STB, level 1 selects the chip.
 * int pins_data(pins, from, to)
 *	Changes DIO from its old state to a new one: 0, 1 or VK16XX_RELEASED.
 * int pins_read(pins)
 *	Returns the level of the line on which the chip replies.
 * void pins_relax(void)
 *	Is called between bytes, and may reschedule.
 */
#ifndef _VK16XX_EDGES_H
#define _VK16XX_EDGES_H

#include "timing.h"

/**
 * struct frame - a frame in progress; after the first error, each further step does nothing
 * @pins: the lines
 * @timing: the minimum time of each step
 * @data: the current state of DIO
 * @has_dout: the chip replies on a separate DOUT line, not on DIO
 * @head_start: a read may start this many ns early, because the GPIO call itself takes time
 * @period: the clock period for this frame
 * @rose: when CLK last rose. The start and the end of a frame also set this time.
 * @fell: when CLK last fell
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

/* Waits until @deadline and then sets CLK or STB. Returns the time just after the edge. */
static u64 make_edge(struct frame *frame, enum vk16xx_role role, int level, u64 deadline)
{
	if (frame->error)
		return 0;

	pins_wait(frame->pins, deadline);
	frame->error = pins_edge(frame->pins, role, level);
	return pins_now(frame->pins);
}

static void clock_fall(struct frame *frame, u32 high_ns)
{
	frame->fell = make_edge(frame, VK16XX_CLK, 0,
				max(frame->rose + high_ns, frame->fell + frame->period));
}

static void clock_rise(struct frame *frame, u64 deadline)
{
	frame->rose = make_edge(frame, VK16XX_CLK, 1, max(deadline, frame->rose + frame->period));
}

static void set_data(struct frame *frame, int level, u64 deadline)
{
	if (frame->error || frame->data == level)
		return;

	pins_wait(frame->pins, deadline);
	frame->error = pins_data(frame->pins, frame->data, level);
	frame->data = level;
}

static bool read_data(struct frame *frame, u64 deadline)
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
