/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Three-wire frames. STB is low during a frame, and bytes are sent least significant bit first. See
 * edges.h.
 */
#ifndef _VK16XX_THREE_WIRE_H
#define _VK16XX_THREE_WIRE_H

#include "edges.h"

static void select_chip(struct frame *frame, bool selected)
{
	frame->rose = make_edge(frame, VK16XX_STB, selected, frame->rose + frame->timing->strobe);
}

/*
 * Change DIO while CLK is still high. The host is waiting then anyway, so the GPIO call costs no
 * extra time.
 */
static void write_byte(struct frame *frame, u8 byte)
{
	unsigned int bit;

	for (bit = 0; bit < 8; bit++) {
		set_data(frame, byte >> bit & 1, frame->rose + frame->timing->hold);
		clock_fall(frame, frame->timing->pulse);
		clock_rise(frame, frame->fell + frame->timing->pulse);
	}
	pins_relax();
}

static void read_reply(struct frame *frame, u8 *reply, size_t length)
{
	const struct vk16xx_timing *timing = frame->timing;
	unsigned int bit;
	bool level;

	/*
	 * Drive DIO high before releasing it. If the chip is missing, the pull-up alone would raise
	 * DIO slowly, and the reply could look like pressed keys.
	 */
	if (!frame->has_dout) {
		set_data(frame, 1, frame->rose + timing->hold);
		set_data(frame, VK16XX_RELEASED, 0);
	}

	/* The chip holds a bit until the next falling edge, so it can be sampled with CLK high. */
	for (bit = 0; bit < 8 * length; bit++) {
		clock_fall(frame, bit ? timing->pulse : timing->turnaround);
		clock_rise(frame, frame->fell + frame->timing->pulse);
		level = read_data(frame, frame->fell + timing->sample - frame->head_start);
		vk16xx_ram_assign(reply, bit, level);
	}
}

/* After an error STB may still be low. */
static int three_wire_frame(struct frame *frame, const u8 *tx, size_t tx_length, u8 *rx,
			    size_t rx_length)
{
	frame->period = frame->timing->period;
	select_chip(frame, true);
	while (tx_length--)
		write_byte(frame, *tx++);
	if (rx_length)
		read_reply(frame, rx, rx_length);
	select_chip(frame, false);

	return frame->error;
}

#endif
