/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef _VK16XX_HEXRAM_H
#define _VK16XX_HEXRAM_H

#include "portable.h"

/**
 * struct vk16xx_hex_list - values for consecutive places (RAM addresses, digits or columns)
 * @first: the first place that has a value
 * @end: the place after the last
 * @values: by place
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
