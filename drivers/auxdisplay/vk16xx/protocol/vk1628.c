// SPDX-License-Identifier: GPL-2.0-only
/*
 * The VK1628 protocol, which all three-wire chips use. The TM1637 family shares its write commands.
 * Display changes are sent in as few bytes as possible.
 */

#include "protocol.h"

#define CMD_WRITE		0x40
#define CMD_CONTROL		0x80
#define CMD_CONTROL_ON		BIT(3)

static int send_command(struct vk16xx_link *link, u8 command)
{
	return vk16xx_link_write(link, &command, 1);
}

static int send_span(struct vk16xx_link *link, const u8 *ram, unsigned int address,
		     unsigned int length)
{
	u8 frame[1 + VK16XX_RAM_MAX];
	int ret;

	if (link->reading) {
		ret = send_command(link, CMD_WRITE);
		if (ret)
			return ret;
		link->reading = false;
	}

	frame[0] = VK1628_ADDRESS | address;
	memcpy(frame + 1, ram + address, length);
	return vk16xx_link_write(link, frame, 1 + length);
}

/*
 * Sends the changed bytes. Each frame starts with an address byte, so starting a new frame to skip
 * a single unchanged byte would save nothing. A frame therefore runs on until two bytes in a row
 * are unchanged, or until @room is used up.
 */
static int vk1628_send_ram(struct vk16xx_link *link, const u8 *ram, unsigned int room)
{
	unsigned int address, length;
	u32 changed = 0;
	int ret;

	for (address = 0; address <= link->chip->matrix->last_address; address++)
		if (link->stale & BIT(address) || ram[address] != link->sent.ram[address])
			changed |= BIT(address);

	for (; changed && room; room -= length) {
		address = __ffs(changed);
		for (length = 1; length < room && changed >> (address + length) & 0x3; length++)
			;
		ret = send_span(link, ram, address, length);
		if (ret)
			return ret;

		memcpy(link->sent.ram + address, ram + address, length);
		changed &= ~(BIT(address + length) - 1);
		link->stale &= ~(BIT(address + length) - 1);
	}

	return !!changed;
}

static int send_control(struct vk16xx_link *link, u8 brightness)
{
	u8 control = brightness ? CMD_CONTROL_ON | (brightness - 1) : 0;

	if (!(link->stale & STALE_CONTROL) && brightness == link->sent.brightness)
		return 0;

	link->stale = 0;
	link->sent.brightness = brightness;
	return send_command(link, CMD_CONTROL | control);
}

/*
 * Send the display mode first, then the RAM, and the brightness last. This order hides garbage
 * while a corrupted chip is being restored. Changing the mode turns the display off, and only the
 * brightness command turns it on again.
 */
int vk16xx_vk1628_send(struct vk16xx_link *link, const struct vk16xx_state *state,
		       unsigned int room)
{
	int ret = 0;

	if (!link->known) {
		link->reading = true;
		if (link->mode->command != VK16XX_NO_COMMAND)
			ret = send_command(link, link->mode->command);
	}
	if (!ret)
		ret = vk1628_send_ram(link, state->ram, room);
	if (!ret)
		ret = send_control(link, state->brightness);

	return ret;
}

static u64 decode_keys(const struct vk16xx_keys *keys, const u8 *reply)
{
	unsigned int row, column;
	u64 pressed = 0;

	for (column = keys->first_column; column < keys->columns; column++) {
		u8 bits = reply[column / 2] >> (column % 2 * keys->odd_shift);

		for (row = 0; bits && row < keys->rows; row++)
			if (bits & keys->row_bit[row])
				pressed |= BIT_ULL(vk16xx_scan_code(keys, row, column));
	}

	return pressed;
}

/*
 * Returns true if the reply looks as if no chip is connected. With no chip, the pull-up makes every
 * bit read as 1. A weak pull-up raises the line slowly, so the first bits may still read as 0. Real
 * key presses can also give zeros followed by a few ones, so require at least 8 ones.
 */
static bool is_pull_up(const struct vk16xx_keys *keys, const u8 *reply)
{
	unsigned int i = 0;
	u8 ones;

	while (i < keys->bytes - 1U && !reply[i])
		i++;
	for (ones = reply[i] | (reply[i] - 1); i < keys->bytes - 1U; i++)
		ones &= reply[i + 1];

	return (ones & reply[i]) == 0xff;
}

static int vk1628_read_keys(struct vk16xx_link *link, u64 *pressed)
{
	const struct vk16xx_keys *keys = link->chip->keys;
	u8 reply[VK16XX_KEY_BYTES_MAX], command = VK1628_READ_KEYS;
	int ret;

	link->reading = true;
	ret = link->port->transfer(link->port, &command, 1, reply, keys->bytes);
	if (ret)
		return ret;
	if (is_pull_up(keys, reply))
		return -ENXIO;

	*pressed = decode_keys(keys, reply);
	return 0;
}

const struct vk16xx_protocol vk16xx_vk1628_protocol = {
	.send = vk16xx_vk1628_send,
	.read_keys = vk1628_read_keys,
};
