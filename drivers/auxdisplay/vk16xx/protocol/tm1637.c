// SPDX-License-Identifier: GPL-2.0-only
/* The two-wire chips that have the VK1628's commands, and answer with the code of one key. */

#include "protocol.h"

/* Each field is sent inverted, so 0xff is no key. */
#define KEY_COLUMN	0x07
#define KEY_ROW_K1	0x08
#define KEY_ROW_K2	0x10

/*
 * An address command with no data changes nothing. Its last bit is 1, so a DIO line that is
 * slow to rise cannot be mistaken for the acknowledge.
 */
static int tm1637_ping(struct vk16xx_link *link)
{
	return link->port->transfer(link->port, &(u8){ VK1628_ADDRESS }, 1, NULL, 0);
}

static int tm1637_read_keys(struct vk16xx_link *link, u64 *pressed)
{
	unsigned int row, column;
	u8 code;
	int ret;

	/*
	 * Ping first, because the reply is 0xff both for no key and for no chip. Also, some
	 * chips stop reporting a held key if two reads come with no other command between them.
	 */
	ret = tm1637_ping(link);
	if (ret)
		return ret;

	link->reading = true;
	ret = link->port->transfer(link->port, &(u8){ VK1628_READ_KEYS }, 1, &code, 1);
	if (ret)
		return ret;

	/* DIO is stuck low. */
	if (!code)
		return -ENXIO;

	/* Test K1 first: for a K1 key, some chips clear other high bits too. */
	code = ~code;
	row = code & KEY_ROW_K1 ? 0 : 1;
	column = code & KEY_COLUMN;
	if (code & (KEY_ROW_K1 | KEY_ROW_K2) && vk16xx_chip_has_key(link->chip, row, column))
		*pressed = BIT_ULL(vk16xx_scan_code(link->chip->keys, row, column));

	return 0;
}

const struct vk16xx_protocol vk16xx_tm1637_protocol = {
	.send = vk16xx_vk1628_send,
	.read_keys = tm1637_read_keys,
	.ping = tm1637_ping,
};
