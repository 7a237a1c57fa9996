/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef _VK16XX_SEGMENTS_H
#define _VK16XX_SEGMENTS_H

#include "layout.h"

/* Four hex digits and a space for each value, and the terminating NUL */
#define VK16XX_SEGMENTS_TEXT_SIZE	(5 * VK16XX_DIGITS_MAX + 1)

int vk16xx_segments_parse(const struct vk16xx_layout *view, const char *text, size_t length,
			  struct vk16xx_update *update);
void vk16xx_segments_format(const struct vk16xx_layout *view, const u8 ram[VK16XX_RAM_MAX],
			    char text[VK16XX_SEGMENTS_TEXT_SIZE]);

#endif
