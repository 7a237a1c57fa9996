/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Enforces minimum delays between edges, using the kernel's clock.
 *
 * The GPIO calls that make the edges take time themselves, which slows the bus down. To compensate,
 * the timer subtracts a small credit from each delay. To be safe, the credit is at most half the
 * duration of the quickest call so far.
 *
 * The clocksource has a limited resolution, so a measured interval can be longer than the real one.
 * The timer therefore adds the resolution to each delay. On the first Raspberry Pi the resolution
 * is 1 us, and this roughly doubles the duration of a frame.
 */
#ifndef _VK16XX_TIMER_H
#define _VK16XX_TIMER_H

#include <linux/delay.h>
#include <linux/minmax.h>
#include <linux/timekeeping.h>

/* Busy-wait for delays up to this length. Sleeping would cost more CPU time. */
#define SPIN_MAX_NS	(10 * NSEC_PER_USEC)

#define CREDIT_MAX_NS	180U

/**
 * struct timer - state for timing the edges of one chip's frames
 * @step: the resolution of the clocksource, in ns
 * @quickest_call: the shortest duration of a GPIO call so far; U32_MAX at the start
 * @credit: the time that is subtracted from each delay
 * @slept: the time spent asleep during this frame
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
 * Call before each frame. The first frame gets no credit, because @quickest_call is not yet
 * reliable.
 */
static void timer_start(struct timer *timer)
{
	u32 step = ktime_get_resolution_ns() + 1;

	/*
	 * Discard the measurements if the clocksource has changed. Ignore a difference of 1 ns,
	 * which NTP adjustments can cause.
	 */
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

	/* Do not use fsleep() here. On some kernels, it may sleep twice as long as requested. */
	usleep_range(us, us + us / 16);
}

static void timer_wait(struct timer *timer, u64 deadline)
{
	while (timer->time < deadline) {
		timer->time = ktime_get_ns();
		if (timer->time + SPIN_MAX_NS < deadline) {
			sleep_ns(deadline - timer->time);
			/* SPIN_MAX_NS / 2 is the estimated CPU cost of a sleep. */
			timer->slept += deadline - timer->time - SPIN_MAX_NS / 2;
			timer->time = deadline;
		}
	}
}

#endif
