// SPDX-License-Identifier: GPL-2.0-only
/* Dispatches updates, key reads and pings to the chip's protocol. */

#include "protocol.h"

static const struct vk16xx_protocol *const protocols[VK16XX_PROTOCOLS] = {
	[VK16XX_PROTOCOL_VK1628] = &vk16xx_vk1628_protocol,
#ifdef CONFIG_VK16XX_TWO_WIRE
	[VK16XX_PROTOCOL_TM1637] = &vk16xx_tm1637_protocol,
	[VK16XX_PROTOCOL_TM1650] = &vk16xx_tm1650_protocol,
#endif
};

/*
 * Sends one frame of an update. A missing acknowledge is recorded but not returned, so that the
 * remaining frames are still sent.
 */
int vk16xx_link_write(struct vk16xx_link *link, const u8 *frame, size_t length)
{
	int ret = link->port->transfer(link->port, frame, length, NULL, 0);

	if (ret != -ENXIO)
		return ret;

	link->unanswered = true;
	return 0;
}

/*
 * Brings the chip to @state by sending only what has changed. One call sends at most @room bytes of
 * RAM. @state must not set any RAM bit that the display mode does not use.
 *
 * Returns 0 when done, 1 if it must be called again to send the rest, or a negative errno. -ENXIO
 * means that everything was sent, but some frame was not acknowledged.
 */
int vk16xx_link_send_part(struct vk16xx_link *link, const struct vk16xx_state *state,
			  unsigned int room)
{
	int ret;

	if (!link->known) {
		link->stale = ~0U;
		link->unanswered = false;
	}

	ret = protocols[link->chip->protocol]->send(link, state, room);
	if (!ret && link->unanswered)
		ret = -ENXIO;

	link->known = ret >= 0;
	return ret;
}

/* Sets a bit for each scan code that is down, and none on failure. -ENXIO means no chip. */
int vk16xx_link_read_keys(struct vk16xx_link *link, u64 *pressed)
{
	*pressed = 0;
	return protocols[link->chip->protocol]->read_keys(link, pressed);
}

/* Requires vk16xx_link_can_ping(). Returns 0, -ENXIO if no chip answers, or another errno. */
int vk16xx_link_ping(struct vk16xx_link *link)
{
	u64 pressed;

	if (link->chip->keys)
		return vk16xx_link_read_keys(link, &pressed);

	return protocols[link->chip->protocol]->ping(link);
}
