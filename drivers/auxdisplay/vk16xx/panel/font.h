/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef _VK16XX_FONT_H
#define _VK16XX_FONT_H

#include <linux/map_to_7segment.h>

#include "portable.h"

#define VK16XX_DOT_FONT_ROWS	7
/* Five columns of dots, and a blank one */
#define VK16XX_DOT_FONT_PITCH	6

extern const struct seg7_conversion_map vk16xx_font;

u8 vk16xx_dot_font_column(u8 symbol, unsigned int column);

#endif
