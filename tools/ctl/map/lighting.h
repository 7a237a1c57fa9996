/* SPDX-License-Identifier: GPL-2.0-only */
/* Lights the panel for each question of map, changing the display mode where that is allowed. */
#ifndef CTL_LIGHTING_H
#define CTL_LIGHTING_H

#include "backend/display.h"
#include "survey.h"

#define PINS_MAX	(VK16XX_GRIDS_MAX + VK16XX_SEGMENTS_MAX)

/* The pins that can be lit. Returns how many. */
unsigned int list_pins(const struct display *display, struct chip_pin pins[PINS_MAX]);

void light_everything(struct display *display);
void light_pin(struct display *display, struct chip_pin pin);
/*
 * Lights at most half of the LEDs in @bits, but at least one if any can be lit. Sets @lit to the
 * bits that it lit, and returns their number.
 */
unsigned int light_half(struct display *display, const u8 bits[VK16XX_RAM_MAX],
			u8 lit[VK16XX_RAM_MAX]);
/* Shows 1234... with every point, colon and icon, and sets @ram to that. */
void light_sample(struct display *display, const struct vk16xx_layout *layout,
		  u8 ram[VK16XX_RAM_MAX]);

#endif
