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
 * Default clock for two-wire chips. Many modules have a 10 nF capacitor on each line. At this rate,
 * a weak host pin (200 Ohm) can charge even 12 nF within a third of a clock period.
 */
#define VK16XX_TWO_WIRE_HZ	80000

#define VK16XX_FIRST_ADDRESS	0x20

#define VK16XX_KEY_ROWS_MAX	4
#define VK16XX_KEY_BYTES_MAX	5
#define VK16XX_SCAN_CODES	48

/**
 * struct vk16xx_mode - a display mode: which pins are GRID pins and which are SEG pins
 * @command: the byte that selects it, or VK16XX_NO_COMMAND
 * @grids: number of grids
 * @segments: mask of the usable segments. Each grid has 8 or 16 bits of RAM, but only these bits
 *	are connected to a SEG pin.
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
 * @modes: sorted from the fewest grids to the most. A mode with more grids has fewer segments.
 * @levels: for the TM1650 family, the control byte for each brightness level, starting with level
 *	1. Other chips leave this empty, and have 8 levels.
 * @on_before_ram: the display must be on when the RAM is written
 * @first_alias: some segments have a second number, for compatibility with another driver. This is
 *	the lowest such number, or 0 if there is none. See vk16xx_true_segment().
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
 * struct vk16xx_keys - a chip's key matrix, and the format of its reply to a key read
 * @bytes: length of the reply, if it is a bitmap of all keys. Each byte holds one even and one odd
 *	column. For chips that reply with the code of a single key, this is 0.
 * @rows: number of key inputs (K pins), including any that the package lacks
 * @columns: number of key scan outputs (KS pins), including any that the package lacks
 * @first_column: the lowest column that has a pin
 * @row_shift: a scan code is (row << @row_shift) + column
 * @odd_shift: for an odd column, shift the masks in @row_bit left by this much
 * @row_bit: the bit mask of each row within a reply byte, for an even column. The mask is 0 if the
 *	package lacks the row's pin.
 * @has_dout: the chip replies on a separate DOUT pin. A board may join DOUT to the chip's DIN pin,
 *	to form a single DIO line.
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
 * struct vk16xx_wire - a chip's framing and timing limits
 * @two_wires: the chip has no STB pin. Frames begin and end with I2C-like start and stop
 *	conditions.
 * @msb_first: the most significant bit goes first
 * @ninth_clock: each byte is followed by a ninth clock pulse, as in I2C
 * @acknowledges: the chip pulls DIO low during the ninth clock
 * @brief_acknowledge: the acknowledge ends as CLK rises, too soon for an I2C adapter to see
 * @acknowledges_reply: unlike in I2C, the chip pulls DIO low in the ninth clock of its own reply
 *	too
 * @period_ns: shortest clock period
 * @pulse_ns: shortest time for CLK high, and for CLK low
 * @turnaround_ns: from the last CLK rise of the key command to the next fall
 * @read_period_ns: shortest clock period in a key read, if longer than @period_ns
 * @slowest_rise_us: how long to wait for DIO to rise before reading a reply bit as 0
 * @addresses: on an I2C bus, the chip's commands look like addresses. This is a bitmap of those
 *	addresses, where bit 0 is VK16XX_FIRST_ADDRESS. An empty bitmap means that the chip responds
 *	to every address.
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
 * Some chips have a gap in their SEG pin numbers. The VK1618, for example, has segments 0 to 4 and
 * 11 to 13. Device trees written for the tm16xx driver ignore the gap, and call the last three
 * segments 5 to 7. This function converts such an alias to the real segment number.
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
