/* SPDX-License-Identifier: GPL-2.0-only */
/* Reads the chip, the panel and the GPIO lines from the options that go with --gpio. */
#ifndef CTL_GPIO_OPTIONS_H
#define CTL_GPIO_OPTIONS_H

#include "display.h"
#include "panel/boards.h"

/*
 * Fills in @display's layout, modes and pinout, or ends the program. Options that are not given
 * have the same defaults as in the vk16xx overlay. No GPIO line is requested. Returns the board
 * that --board names, or NULL.
 */
const struct vk16xx_board *describe_hardware(struct display *display, const struct arguments *args);
/* Returns only the chip that the options name, or ends the program. */
const struct vk16xx_chip *describe_chip(const struct arguments *args);

#endif
