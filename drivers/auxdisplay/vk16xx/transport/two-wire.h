/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Two-wire frames. As in I2C, a frame begins with a start condition (DIO falls while CLK is high)
 * and ends with a stop condition (DIO rises while CLK is high). See edges.h.
 *
 * Unlike in I2C, the host drives DIO high as well as low. That is fast even with 10 nF on the line.
 * The host releases DIO for the ninth clock of each byte, for replies and for bus recovery. Only
 * then does it wait for the slow pull-up.
 */
#ifndef _VK16XX_TWO_WIRE_H
#define _VK16XX_TWO_WIRE_H

#include "edges.h"

/*
 * Sets DIO to @level, and returns the time at which the line will have settled. DIO is read back to
 * flush a posted write.
 */
static u64 move_data(struct frame *frame, int level, u64 deadline)
{
	if (frame->data == level)
		return 0;

	set_data(frame, level, deadline);
	read_data(frame, 0);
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
 * Waits for the pull-up to raise DIO after its release. Returns the earliest time at which CLK may
 * rise.
 *
 * The chip's input threshold may be higher than the host's, so the chip can see a slow rise later
 * than the host does. If CLK were already high by then, the chip would see a stop condition. To
 * prevent that, CLK is delayed until twice the measured rise time has passed.
 */
static u64 await_rise(struct frame *frame, u64 since)
{
	u32 waited = frame->timing->sample, most = frame->timing->wire->slowest_rise_us * 1000;

	if (read_data(frame, since + waited))
		return 0;

	while (waited < most && !frame->error) {
		waited = min(4 * waited, most);
		if (read_data(frame, since + waited))
			return since + 2 * waited;
	}

	return 0;
}

/*
 * Releases DIO for the ninth clock of a byte, in which the chip acknowledges. Returns false if DIO
 * is stuck low. That can be detected only if the last data bit was 1.
 */
static bool begin_ninth_clock(struct frame *frame)
{
	const struct vk16xx_timing *timing = frame->timing;
	bool not_stuck = true;

	/*
	 * When to release DIO depends on the last data bit. After a 1, release it before CLK falls,
	 * because the chip starts to pull DIO low at that edge. After a 0, release it after CLK has
	 * fallen, because DIO rising while CLK is high would be a stop condition.
	 */
	if (frame->data == 1) {
		set_data(frame, VK16XX_RELEASED, frame->rose + timing->settle);
		not_stuck = read_data(frame, 0);
	}
	clock_fall(frame, timing->pulse);
	set_data(frame, VK16XX_RELEASED, frame->fell + timing->settle + SETUP_HOLD_NS);

	return not_stuck;
}

/* Sends the ninth clock with DIO left high, for a byte that the chip does not acknowledge. */
static void skip_acknowledge(struct frame *frame)
{
	begin_ninth_clock(frame);
	clock_rise(frame, await_rise(frame, frame->fell + frame->timing->settle));
}

/*
 * Returns true if the chip acknowledged, by pulling DIO low. This test is not reliable after a 0
 * bit. On a slow line, DIO may still be low from that bit even though no chip is there.
 */
static bool take_acknowledge(struct frame *frame)
{
	const struct vk16xx_timing *timing = frame->timing;
	/* A line that is stuck low must not count as an acknowledge. */
	bool not_stuck = begin_ninth_clock(frame);
	u64 usual = frame->fell + timing->settle + max(timing->settle, SAMPLE_NS);
	/*
	 * Sample DIO before CLK rises, because some chips end their acknowledge at that edge. If
	 * DIO is still high, wait and sample again. A chip with a weak output may need longer to
	 * pull it low.
	 */
	bool high = read_data(frame, usual) && read_data(frame, frame->fell + SLOWEST_PULL_NS);

	/*
	 * Drive DIO low before CLK rises. Otherwise, if no chip is holding DIO low, it could rise
	 * while CLK is high. That would be a stop condition.
	 */
	clock_rise(frame, move_data(frame, 0, 0));
	return not_stuck && !high;
}

static unsigned int nth_bit(const struct frame *frame, unsigned int n)
{
	return frame->timing->wire->msb_first ? 7 - n : n;
}

/* Returns false if an acknowledge was expected and did not come. */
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
		byte |= read_data(frame, frame->rose + timing->pulse) << nth_bit(frame, n);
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
	while (!read_data(frame, ready) && clocks++ < 9) {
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
