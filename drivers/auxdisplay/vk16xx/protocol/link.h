/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef _VK16XX_LINK_H
#define _VK16XX_LINK_H

#include "../transport/port.h"

/* The chip scans its keys in about 8 ms, so reads this far apart see different scans. */
#define VK16XX_KEY_CONFIRM_US	8500

/**
 * struct vk16xx_state - what a chip is to show
 * @ram: its display RAM
 * @brightness: 0 for dark
 * @keys_unused: the keys are no longer needed, so the chip may stop scanning them
 */
struct vk16xx_state {
	u8 ram[VK16XX_RAM_MAX];
	u8 brightness;
	bool keys_unused;
};

/**
 * struct vk16xx_link - protocol state for one chip
 * @chip: the chip
 * @mode: its display mode
 * @port: the transport that reaches the chip
 * @known: the chip is believed to hold @mode and @sent. Clear this to resend everything.
 * @reading: the chip may be in key read mode. It must be switched to write mode before RAM data is
 *	sent.
 * @unanswered: a frame of the present update was not acknowledged
 * @stale: bitmap of what must be resent even if it has not changed. Bit n stands for RAM address n.
 *	The bit STALE_CONTROL stands for the command that sets the brightness.
 * @sent: what the chip was last told
 */
struct vk16xx_link {
	const struct vk16xx_chip *chip;
	const struct vk16xx_mode *mode;
	struct vk16xx_port *port;
	bool known;
	bool reading;
	bool unanswered;
	u32 stale;
	struct vk16xx_state sent;
};

int vk16xx_link_send_part(struct vk16xx_link *link, const struct vk16xx_state *state,
			  unsigned int room);
int vk16xx_link_read_keys(struct vk16xx_link *link, u64 *pressed);
int vk16xx_link_ping(struct vk16xx_link *link);

static inline bool vk16xx_link_has_keys(const struct vk16xx_link *link)
{
	return link->chip->keys && !link->port->write_only;
}

/*
 * Whether the driver can detect a missing chip. There are two ways to do so:
 * - The port reports a missing acknowledge.
 * - A key read returns all ones, which is what the pull-up gives when no chip is there.
 *
 * Neither way works for a TM1651 on an I2C adapter. Its acknowledge is too brief for the adapter to
 * see, and all ones is its normal reply when no key is down.
 */
static inline bool vk16xx_link_can_ping(const struct vk16xx_link *link)
{
	return link->port->acknowledged ||
	       (vk16xx_link_has_keys(link) && !link->chip->wire->brief_acknowledge);
}

static inline int vk16xx_link_send(struct vk16xx_link *link, const struct vk16xx_state *state)
{
	return vk16xx_link_send_part(link, state, VK16XX_RAM_MAX);
}

/* A key takes a new state only when two reads in a row agree on it. */
static inline u64 vk16xx_debounce(u64 stable, u64 first, u64 second)
{
	return (first & second) | (stable & (first ^ second));
}

#endif
