/* SPDX-License-Identifier: GPL-2.0-only WITH Linux-syscall-note */
/*
 * The char device of the VK16xx LED display driver, /dev/vk16xxN.
 *
 * The file is the chip's display RAM. Segment s of grid g is bit number
 * 16 * g + s, or 8 * g + s on a two-wire chip, and bit number n is bit n % 8 of
 * the byte at address n / 8.
 */
#ifndef _UAPI_LINUX_VK16XX_H
#define _UAPI_LINUX_VK16XX_H

#include <linux/ioctl.h>
#include <linux/types.h>

#define VK16XX_RAM_MAX		16
#define VK16XX_DIGITS_MAX	18
#define VK16XX_COLUMNS_MAX	18
#define VK16XX_ROWS_MAX		16
#define VK16XX_BRIGHTNESS_MAX	8

/* Indexes of a digit's LEDs: the segments count from 0, and the point and the colon follow. */
#define VK16XX_DIGIT_POINT	14
#define VK16XX_DIGIT_COLON	15
#define VK16XX_DIGIT_LEDS	16

/* In place of a bit number: the digit has no such LED */
#define VK16XX_NO_BIT		0xff

/* STB is described as active high, which is right only behind an inverter */
#define VK16XX_FLAG_STB_INVERTED	0x1

/**
 * struct vk16xx_info - the description of a chip
 * @chip: its name, in lower case and NUL-terminated
 * @flags: VK16XX_FLAG_*
 * @ram_size: the length of the file in bytes; it covers the chip's largest number of grids
 * @grids: grids in the current display mode
 * @digits: digits of the panel. On a dot matrix that shows text, the characters
 *	that fit, and at least 1. &struct vk16xx_wiring lists no LEDs for those characters.
 * @digit_segments: 7 or 14; 7 if the panel has no segments
 * @max_brightness: the highest brightness that can be set
 * @key_rows: rows of the key matrix; 0 if the chip has no keys
 * @key_columns: columns of the key matrix
 * @key_row_shift: a key's MSC_SCAN is (row << @key_row_shift) + column
 * @ram_mask: the RAM bits that can light an LED in the current display mode
 * @grid_bits: bits of RAM for each grid; 0 means 16
 * @reserved: zero
 */
struct vk16xx_info {
	char chip[16];
	__u32 flags;
	__u8 ram_size;
	__u8 grids;
	__u8 digits;
	__u8 digit_segments;
	__u8 max_brightness;
	__u8 key_rows;
	__u8 key_columns;
	__u8 key_row_shift;
	__u8 ram_mask[VK16XX_RAM_MAX];
	__u8 grid_bits;
	__u8 reserved[19];
};

/**
 * struct vk16xx_update - a change to some RAM bits, applied as one update
 * @mask: the bits to change; bytes from &vk16xx_info.ram_size on must be zero
 * @bits: their new values
 */
struct vk16xx_update {
	__u8 mask[VK16XX_RAM_MAX];
	__u8 bits[VK16XX_RAM_MAX];
};

/**
 * struct vk16xx_wiring - where the panel's LEDs are in RAM
 * @digit: the bit number of each LED of each digit, or VK16XX_NO_BIT
 * @indicators: the bits that are LED class devices of their own
 */
struct vk16xx_wiring {
	__u8 digit[VK16XX_DIGITS_MAX][VK16XX_DIGIT_LEDS];
	__u8 indicators[VK16XX_RAM_MAX];
};

/**
 * struct vk16xx_panel - details of a panel that &struct vk16xx_wiring has no room for
 * @columns: number of columns of a dot matrix; 0 on any other panel
 * @rows: number of rows of a dot matrix
 * @rotation: the angle at which the panel is mounted, in degrees counter-clockwise
 * @dot: the bit number of each row of each column before rotation, or VK16XX_NO_BIT
 * @next_in_colon: links the LEDs of a colon: indexed by one LED's bit number, gives the next
 *	LED's, or VK16XX_NO_BIT. &struct vk16xx_wiring gives the first LED.
 * @reserved: zero
 */
struct vk16xx_panel {
	__u8 columns;
	__u8 rows;
	__u16 rotation;
	__u8 dot[VK16XX_COLUMNS_MAX][VK16XX_ROWS_MAX];
	__u8 next_in_colon[8 * VK16XX_RAM_MAX];
	__u8 reserved[28];
};

#define VK16XX_IOC_MAGIC		0xB9

#define VK16XX_IOC_GET_INFO		_IOR(VK16XX_IOC_MAGIC, 0, struct vk16xx_info)
#define VK16XX_IOC_GET_BRIGHTNESS	_IOR(VK16XX_IOC_MAGIC, 1, __u32)
#define VK16XX_IOC_SET_BRIGHTNESS	_IOW(VK16XX_IOC_MAGIC, 2, __u32)
#define VK16XX_IOC_UPDATE		_IOW(VK16XX_IOC_MAGIC, 3, struct vk16xx_update)
#define VK16XX_IOC_GET_WIRING		_IOR(VK16XX_IOC_MAGIC, 4, struct vk16xx_wiring)
/*
 * Returns 0 if the chip answers. Fails with ENXIO if it does not, and with EOPNOTSUPP if the
 * chip cannot be detected, as when it has no keys and no acknowledge.
 */
#define VK16XX_IOC_PING			_IO(VK16XX_IOC_MAGIC, 5)
#define VK16XX_IOC_GET_PANEL		_IOR(VK16XX_IOC_MAGIC, 6, struct vk16xx_panel)

#endif /* _UAPI_LINUX_VK16XX_H */
