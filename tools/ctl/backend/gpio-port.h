/* SPDX-License-Identifier: GPL-2.0-only */
/* The driver's GPIO transport in user space. It prints nothing. */
#ifndef CTL_GPIO_PORT_H
#define CTL_GPIO_PORT_H

#include "system/roles.h"
#include "transport/port.h"

/**
 * struct pins - the lines of one chip
 * @port: the transport that the protocol code calls
 * @timing: the minimum duration of each step on the wire
 * @by_role: NULL for a line that is not wired
 * @bus: the chip that keeps @idle_since for all the chips that share CLK
 * @data_owner: the chip that keeps @data for this DIO line; chips with an STB share one DIO
 * @data: what DIO is driven to
 * @idle_since: when the last frame ended
 * @writes_not_posted: a pin has changed when the write returns, so edges are not read back
 * @refused: after pins_open() fails, the role of the line that it could not get
 */
struct pins {
	struct vk16xx_port port;
	struct vk16xx_timing timing;
	struct pin *by_role[ROLES];
	struct pins *bus;
	struct pins *data_owner;
	int data;
	u64 idle_since;
	bool writes_not_posted;
	enum role refused;
};

/* The caller must zero @pins first. @path is a /dev/gpiochipN. Returns 0 or a negative errno. */
int pins_open(struct pins *pins, const struct vk16xx_chip *chip, const char *path,
	      const int lines[ROLES], u32 clock_hz);
/*
 * Opens another chip of the same type on the bus of @first. @line is the one line that the new
 * chip does not share, and @own says whether that is its STB or its DIO. The chip is never
 * closed.
 */
int pins_open_beside(struct pins *pins, struct pins *first, const char *path, enum role own,
		     int line);
void pins_close(struct pins *pins);

#endif
