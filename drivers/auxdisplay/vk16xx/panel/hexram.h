/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef _VK16XX_HEXRAM_H
#define _VK16XX_HEXRAM_H

#include "portable.h"

/**
 * struct vk16xx_hex_list - a parsed list of hex values
 * @first: index of the first value. An index is a RAM address, a digit or a column.
 * @end: the index after the last value
 * @values: the values, each stored at its index
 */
struct vk16xx_hex_list {
	unsigned int first;
	unsigned int end;
	u16 values[VK16XX_DIGITS_MAX];
};

int vk16xx_hex_list_parse(const char *text, size_t length, unsigned int places, int hex_digits,
			  struct vk16xx_hex_list *list);
int vk16xx_hexram_parse(const char *text, size_t length, unsigned int ram_size,
			struct vk16xx_update *update);

#endif
