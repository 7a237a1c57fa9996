/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef _VK16XX_PORT_H
#define _VK16XX_PORT_H

#include "../panel/chips.h"

/**
 * struct vk16xx_port - the interface through which a transport (GPIO, SPI or I2C) reaches a chip
 * @name: "GPIO", "SPI" or "I2C", for log messages
 * @transfer: sends @tx and then reads @rx_length bytes, all in one frame. Returns 0 or an errno.
 *	-ENXIO means that a byte was not acknowledged; the rest of the frame is still sent if
 *	the bus allows it.
 * @bus: identifies the bus; chips with the same value must be accessed one at a time
 * @byte_ns: approximate time to send one byte
 * @slept_ns: total time that transfers have spent asleep. Only the GPIO transport counts it. The
 *	caller may reset it to 0.
 * @acknowledged: the port can see the acknowledge, so a frame to a missing chip fails
 * @write_only: no reply can be read
 * @stb_inverted: the firmware declares the STB line active high instead of active low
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
