/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Two-wire frames. As in I2C, a frame begins with a start condition (DIO falls while CLK is high)
 * and ends with a stop condition (DIO rises while CLK is high). See edges.h.
 *
 * DIO is driven push-pull, which is quick even with 10 nF on it. It is released whenever the
 * chip may pull it low, and only the chip's own bits wait for the pull-up.
 */
#ifndef _VK16XX_TWO_WIRE_H
#define _VK16XX_TWO_WIRE_H

#include "edges.h"

/* Returns a time by which DIO has @level. The read-back flushes a posted write. */
static u64 move_data(struct frame *frame, int level, u64 deadline)
{
	if (frame->data == level)
		return 0;

	set_data(frame, level, deadline);
	sample(frame, 0);
	return pins_now(frame->pins) + frame->timing->settle + SETUP_HOLD_NS;
}

static void clock_out(struct frame *frame, bool level)
{
	const struct vk16xx_timing *timing = frame->timing;
	u64 ready;

	clock_fall(frame, timing->pulse);
	ready = move_data(frame, level, frame->fell + timing->settle + SETUP_HOLD_NS);
	clock_rise(frame, max(ready, frame->fell + timing->pulse));
}

/*
 * Waits for the pull-up to raise a released DIO, and returns the earliest time for CLK to rise.
 * If DIO is slow to rise, CLK waits as long again, because the chip's threshold may be higher
 * than the host's. Otherwise the chip could see DIO rise while CLK is high: a stop condition.
 */
static u64 await_rise(struct frame *frame, u64 since)
{
	u32 waited = frame->timing->sample, most = frame->timing->wire->slowest_rise_us * 1000;

	if (sample(frame, since + waited))
		return 0;

	while (waited < most && !frame->error) {
		waited = min(4 * waited, most);
		if (sample(frame, since + waited))
			return since + 2 * waited;
	}

	return 0;
}

/* Releases DIO for the ninth clock. Returns false if the last bit was 1 but DIO reads low. */
static bool begin_ninth_clock(struct frame *frame)
{
	const struct vk16xx_timing *timing = frame->timing;
	bool followed = true;

	/*
	 * The chip pulls DIO low as CLK falls, so if DIO is driven high, release it before then.
	 * If it is driven low, hold it until CLK is low, or its rise would be a stop condition.
	 */
	if (frame->data == 1) {
		set_data(frame, VK16XX_RELEASED, frame->rose + timing->settle);
		followed = sample(frame, 0);
	}
	clock_fall(frame, timing->pulse);
	set_data(frame, VK16XX_RELEASED, frame->fell + timing->settle + SETUP_HOLD_NS);

	return followed;
}

/* Sends the ninth clock with DIO left high, for a byte that the chip does not acknowledge. */
static void skip_acknowledge(struct frame *frame)
{
	begin_ninth_clock(frame);
	clock_rise(frame, await_rise(frame, frame->fell + frame->timing->settle));
}

/*
 * Returns true if the chip acknowledged. After a 0 bit, a slowly rising DIO can look like an
 * acknowledge.
 */
static bool take_acknowledge(struct frame *frame)
{
	const struct vk16xx_timing *timing = frame->timing;
	/* A line that stayed low during a 1 bit must not count as an acknowledge. */
	bool followed = begin_ninth_clock(frame);
	u64 usual = frame->fell + timing->settle + max(timing->settle, SAMPLE_NS);
	/*
	 * Sample before CLK rises, because some chips release DIO then. If DIO is high, sample
	 * again later, as a chip with a weak output is slow to pull it low.
	 */
	bool high = sample(frame, usual) && sample(frame, frame->fell + SLOWEST_PULL_NS);

	/*
	 * Drive DIO low before CLK rises. If no chip held it low, it could rise while CLK is high,
	 * which is a stop condition.
	 */
	clock_rise(frame, move_data(frame, 0, 0));
	return followed && !high;
}

static unsigned int nth_bit(const struct frame *frame, unsigned int n)
{
	return frame->timing->wire->msb_first ? 7 - n : n;
}

/* Returns false if a chip that acknowledges did not. */
static bool send_byte(struct frame *frame, u8 byte)
{
	const struct vk16xx_wire *wire = frame->timing->wire;
	unsigned int n;

	for (n = 0; n < 8; n++)
		clock_out(frame, byte & BIT(nth_bit(frame, n)));
	pins_relax();

	if (wire->acknowledges)
		return take_acknowledge(frame);
	if (wire->ninth_clock)
		skip_acknowledge(frame);

	return true;
}

/*
 * The datasheets disagree on whether a bit is shifted out as CLK falls or as it rises. So take
 * each bit after the rise, when it is valid either way.
 */
static u8 receive_byte(struct frame *frame)
{
	const struct vk16xx_timing *timing = frame->timing;
	unsigned int n;
	u64 released;
	u8 byte = 0;

	for (n = 0; n < 8; n++) {
		clock_fall(frame, timing->pulse + (n ? 0 : timing->wire->turnaround_ns));
		released = move_data(frame, VK16XX_RELEASED, frame->fell + timing->settle);
		clock_rise(frame, await_rise(frame, max(frame->fell, released)));
		byte |= sample(frame, frame->rose + timing->pulse) << nth_bit(frame, n);
	}

	if (timing->wire->acknowledges_reply)
		take_acknowledge(frame);
	else
		skip_acknowledge(frame);

	return byte;
}

/*
 * Bus recovery: after an error the chip may be in the middle of a reply and hold DIO low. Clock
 * it until it releases the line.
 */
static void free_data(struct frame *frame)
{
	unsigned int clocks = 0;
	u64 ready;

	frame->rose = move_data(frame, VK16XX_RELEASED, frame->rose + frame->timing->pulse);
	ready = await_rise(frame, frame->rose);
	while (!sample(frame, ready) && clocks++ < 9) {
		clock_fall(frame, frame->timing->pulse);
		clock_rise(frame, await_rise(frame, frame->fell));
	}
	frame->rose = move_data(frame, 1, frame->rose + frame->timing->pulse);
}

/*
 * Returns -ENXIO if a byte was not acknowledged. The whole frame is sent anyway, because some
 * clones never acknowledge.
 */
static int two_wire_frame(struct frame *frame, const u8 *tx, size_t tx_length, u8 *rx,
			  size_t rx_length)
{
	const struct vk16xx_timing *timing = frame->timing;
	bool acknowledged = true;

	frame->period = max_t(u32, timing->period, rx_length ? timing->wire->read_period_ns : 0);
	if (frame->data != 1)
		free_data(frame);

	frame->rose = move_data(frame, 0, frame->rose + timing->strobe);
	while (tx_length--)
		acknowledged &= send_byte(frame, *tx++);
	while (rx_length--)
		*rx++ = receive_byte(frame);

	clock_out(frame, 0);
	frame->rose = move_data(frame, 1, frame->rose + timing->settle + timing->strobe);

	if (frame->error)
		return frame->error;

	return acknowledged ? 0 : -ENXIO;
}

#endif
