/* SPDX-License-Identifier: GPL-2.0-only */
/* The chip, the panel and the lines as the options of --gpio give them. */
#ifndef CTL_GPIO_OPTIONS_H
#define CTL_GPIO_OPTIONS_H

#include "display.h"
#include "panel/boards.h"

/*
 * Fills in the layout, the modes and the pinout, with the overlay's defaults, or
 * ends the program. It touches no line. Returns the board, if one is named.
 */
const struct vk16xx_board *describe_hardware(struct display *display, const struct arguments *args);
/* Returns only the chip that the options name, or ends the program. */
const struct vk16xx_chip *describe_chip(const struct arguments *args);

#endif
