/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef _VK16XX_PROTOCOL_H
#define _VK16XX_PROTOCOL_H

#include "link.h"

/**
 * struct vk16xx_protocol - the commands of one family of chips
 * @send: implements vk16xx_link_send_part(); if link->known is false, link->stale is all ones
 * @read_keys: for vk16xx_link_read_keys(), which has cleared the result
 * @ping: sends a no-op frame; needed only for keyless chips that acknowledge
 */
struct vk16xx_protocol {
	int (*send)(struct vk16xx_link *link, const struct vk16xx_state *state, unsigned int room);
	int (*read_keys)(struct vk16xx_link *link, u64 *pressed);
	int (*ping)(struct vk16xx_link *link);
};

extern const struct vk16xx_protocol vk16xx_vk1628_protocol;
extern const struct vk16xx_protocol vk16xx_tm1637_protocol;
extern const struct vk16xx_protocol vk16xx_tm1650_protocol;

/* The TM1637 has the commands of the VK1628. */
#define VK1628_READ_KEYS	0x42
#define VK1628_ADDRESS		0xc0

int vk16xx_vk1628_send(struct vk16xx_link *link, const struct vk16xx_state *state,
		       unsigned int room);

/* In &vk16xx_link.stale */
#define STALE_CONTROL		BIT(VK16XX_RAM_MAX)

int vk16xx_link_write(struct vk16xx_link *link, const u8 *frame, size_t length);

#endif
