/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef _VK16XX_PROTOCOL_H
#define _VK16XX_PROTOCOL_H

#include "link.h"

/**
 * struct vk16xx_protocol - the commands of one family of chips
 * @send: implements vk16xx_link_send_part(). If link->known is false, the caller has set all bits
 *	of link->stale.
 * @read_keys: implements vk16xx_link_read_keys(). The caller has zeroed *pressed.
 * @ping: sends a frame that changes nothing, to see whether the chip acknowledges it. Chips with
 *	keys are pinged with a key read instead.
 */
struct vk16xx_protocol {
	int (*send)(struct vk16xx_link *link, const struct vk16xx_state *state, unsigned int room);
	int (*read_keys)(struct vk16xx_link *link, u64 *pressed);
	int (*ping)(struct vk16xx_link *link);
};

extern const struct vk16xx_protocol vk16xx_vk1628_protocol;
extern const struct vk16xx_protocol vk16xx_tm1637_protocol;
extern const struct vk16xx_protocol vk16xx_tm1650_protocol;

/* The TM1637 uses the same commands as the VK1628, so the two protocols share these. */
#define VK1628_READ_KEYS	0x42
#define VK1628_ADDRESS		0xc0

int vk16xx_vk1628_send(struct vk16xx_link *link, const struct vk16xx_state *state,
		       unsigned int room);

/* In &vk16xx_link.stale */
#define STALE_CONTROL		BIT(VK16XX_RAM_MAX)

int vk16xx_link_write(struct vk16xx_link *link, const u8 *frame, size_t length);

#endif
