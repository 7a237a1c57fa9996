/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef _VK16XX_PORT_H
#define _VK16XX_PORT_H

#include "../panel/chips.h"

/**
 * struct vk16xx_port - the interface through which a transport (GPIO, SPI or I2C) reaches a chip
 * @name: of the kind of bus, for messages
 * @transfer: sends @tx and then reads @rx_length bytes, all in one frame. Returns 0 or an errno.
 *	-ENXIO means that a byte was not acknowledged; the rest of the frame is still sent if
 *	the bus allows it.
 * @bus: identifies the bus; chips with the same value must be accessed one at a time
 * @byte_ns: roughly what a byte takes on the wire
 * @slept_ns: each transfer adds the time that it slept; the caller may zero it
 * @acknowledged: a frame to a missing chip fails
 * @write_only: no reply can be read
 * @stb_inverted: STB is described as active high
 */
struct vk16xx_port {
	const char *name;
	int (*transfer)(struct vk16xx_port *port, const u8 *tx, size_t tx_length, u8 *rx,
			size_t rx_length);
	const void *bus;
	u32 byte_ns;
	u64 slept_ns;
	bool acknowledged;
	bool write_only;
	bool stb_inverted;
};

#endif
