/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Enforces minimum delays between edges, using the kernel's clock.
 *
 * A delay runs from the end of one GPIO call to the start of the next, but the edges happen
 * inside the calls. This adds about one call's duration to the time between edges. To win some
 * of that back, each delay is shortened by a credit of at most half of the quickest call so far.
 *
 * Two clock readings can overstate an interval by the clock's resolution, so each delay is
 * lengthened by that much. The first Raspberry Pi's clock counts microseconds, which about doubles
 * the time of a frame there.
 */
#ifndef _VK16XX_TIMER_H
#define _VK16XX_TIMER_H

#include <linux/delay.h>
#include <linux/minmax.h>
#include <linux/timekeeping.h>

/* A shorter wait costs less to spin through than to sleep through. */
#define SPIN_MAX_NS	(10 * NSEC_PER_USEC)

#define CREDIT_MAX_NS	180U

/**
 * struct timer - state for timing the edges of one chip's frames
 * @step: resolution of the kernel's clock, in ns
 * @quickest_call: the least time that an edge has taken; U32_MAX before the first
 * @credit: what is taken off each wait
 * @slept: the time in this frame in which the CPU was free
 * @time: the last reading of the clock
 */
struct timer {
	u32 step;
	u32 quickest_call;
	u32 credit;
	u64 slept;
	u64 time;
};

/*
 * Call before each frame. The first frame gets no credit, as too few calls have been timed to
 * trust their minimum.
 */
static void timer_start(struct timer *timer)
{
	u32 step = ktime_get_resolution_ns() + 1;

	/* Start afresh if the clocksource has changed. A difference of 1 ns is only NTP at work. */
	if (!timer->step || abs((int)(step - timer->step)) > 1)
		*timer = (struct timer){ .step = step, .quickest_call = U32_MAX };
	else
		timer->credit = min(timer->quickest_call / 2, CREDIT_MAX_NS);

	timer->slept = 0;
	timer->time = ktime_get_ns();
}

/* Call after an edge. Returns the time from which the next delay counts. */
static u64 timer_now(struct timer *timer)
{
	u64 now = ktime_get_ns(), took = now - timer->time;

	if (took < (u64)timer->quickest_call + timer->step) {
		timer->quickest_call = took > timer->step ? took - timer->step : 0;
		timer->credit = min(timer->credit, timer->quickest_call / 2);
	}

	timer->time = now;
	return now + timer->step - timer->credit;
}

/* Not inlined, to keep the divisions out of the busy-wait loop. */
static noinline void sleep_ns(u32 ns)
{
	u32 us = ns / NSEC_PER_USEC + 1;

	/* Not fsleep(), whose slack would halve the clock rate. */
	usleep_range(us, us + us / 16);
}

static void timer_wait(struct timer *timer, u64 deadline)
{
	while (timer->time < deadline) {
		timer->time = ktime_get_ns();
		if (timer->time + SPIN_MAX_NS < deadline) {
			sleep_ns(deadline - timer->time);
			/* Going to sleep costs CPU time, so do not count the whole wait. */
			timer->slept += deadline - timer->time - SPIN_MAX_NS / 2;
			timer->time = deadline;
		}
	}
}

#endif
