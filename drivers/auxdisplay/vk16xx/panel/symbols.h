/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef _VK16XX_SYMBOLS_H
#define _VK16XX_SYMBOLS_H

#include "portable.h"

/* A symbol is an ASCII character, or one of these two. */
#define VK16XX_SYMBOL_BLANK	0x80
#define VK16XX_SYMBOL_DEGREE	0xb0

/**
 * struct vk16xx_symbols - a read position in a message
 * @bytes: the remaining UTF-8 text
 * @length: of @bytes; 0 at the end
 * @part: some characters expand to several symbols, such as a sharp s to "ss". This counts the
 *	symbols already taken from the first character of @bytes.
 * @column: on a dot matrix, how many columns of the next symbol have been consumed
 */
struct vk16xx_symbols {
	const u8 *bytes;
	size_t length;
	u8 part;
	u8 column;
};

u8 vk16xx_symbols_next(struct vk16xx_symbols *rest);

#endif
