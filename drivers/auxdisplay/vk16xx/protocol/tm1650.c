// SPDX-License-Identifier: GPL-2.0-only
/* The TM1650 family, whose protocol resembles I2C: each frame is a command and one data byte. */

#include "protocol.h"

#define CMD_CONTROL	0x48
#define CMD_READ_KEYS	0x4f
#define CMD_LAST_GRID	0x6e

#define KEY_ROW		0x03
#define KEY_COLUMN_SHIFT 3
#define KEY_COLUMN_BOTH	7	/* two keys are down, in columns KI1 and KI2 */
#define KEY_DOWN	BIT(6)
#define KEY_NEVER	BIT(7)	/* a chip never sets this bit */

static int send_pair(struct vk16xx_link *link, u8 command, u8 byte)
{
	return vk16xx_link_write(link, (u8[]){ command, byte }, 2);
}

static u8 control_byte(const struct vk16xx_link *link, u8 brightness)
{
	return brightness ? link->chip->matrix->levels[brightness - 1] : 0;
}

static int send_control(struct vk16xx_link *link, u8 brightness)
{
	if (!(link->stale & STALE_CONTROL) && brightness == link->sent.brightness)
		return 0;

	link->stale &= ~STALE_CONTROL;
	link->sent.brightness = brightness;
	return send_pair(link, CMD_CONTROL, control_byte(link, brightness));
}

static int tm1650_send_ram(struct vk16xx_link *link, const u8 *ram, unsigned int room)
{
	unsigned int grid, last = link->chip->matrix->last_address;
	int ret;

	for (grid = 0; grid <= last; grid++) {
		if (!(link->stale & BIT(grid)) && ram[grid] == link->sent.ram[grid])
			continue;
		if (!room--)
			return 1;

		ret = send_pair(link, CMD_LAST_GRID - 2 * (last - grid), ram[grid]);
		if (ret)
			return ret;

		link->sent.ram[grid] = ram[grid];
		link->stale &= ~BIT(grid);
	}

	return 0;
}

static int tm1650_send_state(struct vk16xx_link *link, const struct vk16xx_state *state,
			     unsigned int room)
{
	static const struct vk16xx_state blank = { .brightness = 1 };
	int ret = 0;

	/*
	 * These chips scan keys only while the display is on. To keep the keys working at
	 * brightness 0, leave the display on and clear all LEDs.
	 */
	if (!state->brightness && vk16xx_link_has_keys(link) && !state->keys_unused)
		state = &blank;

	/*
	 * While the display is off, the chip may lose its RAM or ignore writes. So resend
	 * everything when turning the display on.
	 */
	if (state->brightness && !link->sent.brightness && !link->stale)
		link->stale = ~0U;

	if (link->chip->matrix->on_before_ram)
		ret = send_control(link, state->brightness);
	if (!ret)
		ret = tm1650_send_ram(link, state->ram, DIV_ROUND_UP(room, 2));
	if (!ret)
		ret = send_control(link, state->brightness);
	if (!ret)
		link->stale = 0;

	return ret;
}

static int tm1650_read_keys(struct vk16xx_link *link, u64 *pressed)
{
	unsigned int column;
	u8 code;
	int ret;

	ret = link->port->transfer(link->port, &(u8){ CMD_READ_KEYS }, 1, &code, 1);
	if (ret)
		return ret;

	/* DIO is stuck low, or no chip is there and the pull-up gave all ones. */
	if (!code || code & KEY_NEVER)
		return -ENXIO;

	/*
	 * The chip keeps sending the code of the last key after its release, with KEY_DOWN clear.
	 */
	if (!(code & KEY_DOWN))
		return 0;

	column = code >> KEY_COLUMN_SHIFT & 7;
	*pressed = (column == KEY_COLUMN_BOTH ? 0x3ULL : BIT_ULL(column))
		   << vk16xx_scan_code(link->chip->keys, code & KEY_ROW, 0);
	return 0;
}

static int tm1650_ping(struct vk16xx_link *link)
{
	const u8 frame[] = { CMD_CONTROL, control_byte(link, link->sent.brightness) };

	return link->port->transfer(link->port, frame, sizeof(frame), NULL, 0);
}

const struct vk16xx_protocol vk16xx_tm1650_protocol = {
	.send = tm1650_send_state,
	.read_keys = tm1650_read_keys,
	.ping = tm1650_ping,
};
