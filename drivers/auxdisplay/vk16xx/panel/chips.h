/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef _VK16XX_CHIPS_H
#define _VK16XX_CHIPS_H

#include "portable.h"

#define VK16XX_GRIDS_MAX	16
#define VK16XX_SEGMENTS_MAX	16
#define VK16XX_MODES_MAX	4
#define VK16XX_NO_COMMAND	0xff

#define VK16XX_CLOCK_HZ_MIN	1000
#define VK16XX_CLOCK_HZ_MAX	1000000
/*
 * Default two-wire clock. A third of its period is enough for a weak pin (200 Ohm) to charge
 * the 12 nF that many modules have on each line.
 */
#define VK16XX_TWO_WIRE_HZ	80000

#define VK16XX_FIRST_ADDRESS	0x20

#define VK16XX_KEY_ROWS_MAX	4
#define VK16XX_KEY_BYTES_MAX	5
#define VK16XX_SCAN_CODES	48

/**
 * struct vk16xx_mode - one way to share the pins between grids and segments
 * @command: the byte that selects it, or VK16XX_NO_COMMAND
 * @grids: number of grids
 * @segments: the bits of a grid that have a pin
 */
struct vk16xx_mode {
	u8 command;
	u8 grids;
	u16 segments;
};

/**
 * struct vk16xx_matrix - the LED side of a chip
 * @last_address: the highest RAM address
 * @num_modes: length of @modes
 * @modes: sorted by rising number of grids, and so by falling number of segments
 * @levels: the control byte for each brightness from 1 up; all zero if the chip uses the
 *	VK1628's display control command, which has 8 levels
 * @on_before_ram: the display must be on when the RAM is written
 * @first_alias: segment numbers from @first_alias to 7 have no pin, and are accepted as
 *	aliases: n stands for n + 6. 0 if the chip has no aliases.
 */
struct vk16xx_matrix {
	u8 last_address;
	u8 num_modes;
	struct vk16xx_mode modes[VK16XX_MODES_MAX];
	u8 levels[VK16XX_BRIGHTNESS_MAX];
	bool on_before_ram;
	u8 first_alias;
};

/**
 * struct vk16xx_keys - a chip's key matrix; byte i of its key bitmap holds columns 2i and 2i + 1
 * @bytes: length of the chip's key bitmap; 0 if the chip replies with one key's code instead
 * @rows: number of K (key input) lines, including any that have no pin on this package
 * @columns: KS pins
 * @first_column: the lowest column that has a pin
 * @row_shift: a scan code is (row << @row_shift) + column
 * @odd_shift: shift @row_bit left by this much for an odd column
 * @row_bit: each row's bit for an even column; 0 for a pin that is left out
 * @has_dout: the reply has a pin of its own, which a board may tie to DIN
 */
struct vk16xx_keys {
	u8 bytes;
	u8 rows;
	u8 columns;
	u8 first_column;
	u8 row_shift;
	u8 odd_shift;
	u8 row_bit[VK16XX_KEY_ROWS_MAX];
	bool has_dout;
};

/**
 * struct vk16xx_wire - what a transport must know of a chip
 * @two_wires: it has no STB, so a start and a stop on DIO frame its bytes
 * @msb_first: the most significant bit goes first
 * @ninth_clock: each byte has one more clock
 * @acknowledges: the chip pulls DIO low during the ninth clock
 * @brief_acknowledge: the acknowledge ends as CLK rises, too soon for an I2C adapter to see
 * @acknowledges_reply: the chip also acknowledges the key byte that it sends
 * @period_ns: shortest clock period
 * @pulse_ns: shortest time for CLK high, and for CLK low
 * @turnaround_ns: from the last CLK rise of the key command to the next fall
 * @read_period_ns: shortest clock period in a key read, if longer than @period_ns
 * @slowest_rise_us: how long a reply bit is given to rise before it counts as 0
 * @addresses: the I2C addresses that its commands occupy, as a bitmap that starts at
 *	VK16XX_FIRST_ADDRESS; 0 if the chip responds to every address
 */
struct vk16xx_wire {
	bool two_wires;
	bool msb_first;
	bool ninth_clock;
	bool acknowledges;
	bool brief_acknowledge;
	bool acknowledges_reply;
	u16 period_ns;
	u16 pulse_ns;
	u16 turnaround_ns;
	u16 read_period_ns;
	u16 slowest_rise_us;
	u32 addresses;
};

/* Each protocol is named after one chip that uses it. */
enum vk16xx_protocol_id {
	VK16XX_PROTOCOL_VK1628,
	VK16XX_PROTOCOL_TM1637,
	VK16XX_PROTOCOL_TM1650,
	VK16XX_PROTOCOLS
};

struct vk16xx_chip {
	const char *vendor;
	const char *name;
	enum vk16xx_protocol_id protocol;
	const struct vk16xx_matrix *matrix;
	const struct vk16xx_keys *keys;		/* NULL if it has none */
	const struct vk16xx_wire *wire;
};

enum {
#define CHIP(name, ...)	vk16xx_index_of_##name,
#include "chip-list.h"
#undef CHIP
	VK16XX_CHIPS
};

/* Terminated by an entry whose name is NULL. */
extern const struct vk16xx_chip vk16xx_chips[VK16XX_CHIPS + 1];

#define VK16XX_CHIP(name)	(&vk16xx_chips[vk16xx_index_of_##name])

const struct vk16xx_chip *vk16xx_chip_find(const char *name);
const struct vk16xx_chip *vk16xx_chip_with_number_of(const char *marking);
unsigned int vk16xx_chip_grids(const struct vk16xx_chip *chip);
bool vk16xx_chip_has_key(const struct vk16xx_chip *chip, unsigned int row, unsigned int column);
unsigned int vk16xx_chip_levels(const struct vk16xx_chip *chip);
void vk16xx_mode_mask(const struct vk16xx_chip *chip, const struct vk16xx_mode *mode,
		      u8 mask[VK16XX_RAM_MAX]);

static inline u32 vk16xx_default_clock_hz(const struct vk16xx_chip *chip)
{
	return chip->wire->two_wires ? VK16XX_TWO_WIRE_HZ : VK16XX_CLOCK_HZ_MAX;
}

static inline unsigned int vk16xx_grid_bits(const struct vk16xx_chip *chip)
{
	return chip->wire->two_wires ? 8 : 16;
}

static inline unsigned int vk16xx_chip_ram_size(const struct vk16xx_chip *chip)
{
	return vk16xx_chip_grids(chip) * vk16xx_grid_bits(chip) / 8;
}

static inline unsigned int vk16xx_scan_code(const struct vk16xx_keys *keys, unsigned int row,
					    unsigned int column)
{
	return (row << keys->row_shift) + column;
}

/*
 * Some chips have a gap in their SEG pin numbers. Device trees written for the tm16xx driver
 * number the pins consecutively, so the pins after the gap have aliases. Translates such an
 * alias to the segment's bit in RAM.
 */
static inline u32 vk16xx_true_segment(const struct vk16xx_chip *chip, u32 segment)
{
	u8 first = chip->matrix->first_alias;

	return first && segment >= first && segment < 8 ? segment + 6 : segment;
}

static inline unsigned int vk16xx_bit(const struct vk16xx_chip *chip, unsigned int grid,
				      unsigned int segment)
{
	return grid * vk16xx_grid_bits(chip) + segment;
}

static inline bool vk16xx_ram_test(const u8 *ram, unsigned int bit)
{
	return ram[bit / 8] & BIT(bit % 8);
}

static inline void vk16xx_ram_assign(u8 *ram, unsigned int bit, bool on)
{
	ram[bit / 8] = (ram[bit / 8] & ~BIT(bit % 8)) | on << bit % 8;
}

#endif
