/* SPDX-License-Identifier: GPL-2.0-only */
/* Renders text into display RAM with the driver's text code and its default character maps. */
#ifndef CTL_TO_RAM_H
#define CTL_TO_RAM_H

#include "panel/text.h"

const void *default_map(const struct vk16xx_layout *layout);
/* Sets the bits of a digit's LEDs in @ram, from LED number @first on. */
void render_leds(const struct vk16xx_layout *layout, unsigned int digit, unsigned int first,
		 u8 ram[VK16XX_RAM_MAX]);
/* Sets @text to 1234... for as many characters as fit, and @ram to show that alone. */
void render_counting(const struct vk16xx_layout *layout, char text[VK16XX_DIGITS_MAX + 1],
		     u8 ram[VK16XX_RAM_MAX]);
/*
 * The number of scroll steps until the message is back at its start, or has stopped at its end.
 * Returns 0 if the message does not scroll.
 */
unsigned int scroll_steps(const struct vk16xx_layout *layout, const struct vk16xx_style *style,
			  const char *message);

#endif
