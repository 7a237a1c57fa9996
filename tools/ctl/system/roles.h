/* SPDX-License-Identifier: GPL-2.0-only */
/* The roles of a chip's lines: STB, CLK, DIO and DOUT. */
#ifndef CTL_ROLES_H
#define CTL_ROLES_H

#include "transport/timing.h"

enum role { STB = VK16XX_STB, CLK, DIO, DOUT, ROLES };

#define NO_LINE		(-1)
#define NO_LINES	{ NO_LINE, NO_LINE, NO_LINE, NO_LINE }

/* The one line that a chip needs for itself. Several chips may share all their other lines. */
static inline enum role own_role(const struct vk16xx_chip *chip)
{
	return chip->wire->two_wires ? DIO : STB;
}

#endif
