/* SPDX-License-Identifier: GPL-2.0-only */
/* Digits drawn as segments, and a matrix as dots, in the terminal. */
#ifndef CTL_DRAW_DIGITS_H
#define CTL_DRAW_DIGITS_H

#include "panel/layout.h"

/* Returns the number of lines, which is 0 for a panel with no digits. */
unsigned int print_picture(const struct vk16xx_layout *layout, const u8 ram[VK16XX_RAM_MAX]);
/* Whether the standard output takes escape sequences */
bool on_terminal(void);

#endif
