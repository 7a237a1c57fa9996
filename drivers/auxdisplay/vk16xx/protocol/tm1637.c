// SPDX-License-Identifier: GPL-2.0-only
/*
 * The TM1637 family. These two-wire chips use the same commands as the VK1628. A key read returns
 * one byte, which is the code of the pressed key.
 */

#include "protocol.h"

/* The fields of a key code. The chip sends the code inverted, so 0xff means that no key is down. */
#define KEY_COLUMN	0x07
#define KEY_ROW_K1	0x08
#define KEY_ROW_K2	0x10

/*
 * An address command with no data changes nothing, so it serves as a ping. The top bit of the
 * command is 1 and is sent last, so DIO is high just before the acknowledge. If DIO then reads low,
 * a chip must be pulling it down.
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
	 * Ping first, for two reasons. The key read alone cannot detect a missing chip, because
	 * 0xff also means "no key". And some chips stop reporting a held key unless another command
	 * is sent between two reads.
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

	/*
	 * Some chips set KEY_ROW_K2 as well when a key in row K1 is down. So if both row bits are
	 * set, the row is K1.
	 */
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
