// SPDX-License-Identifier: GPL-2.0-only
/* Renders text into display RAM with the driver's own text code. */

#include "to-ram.h"

#include <linux/map_to_14segment.h>

#include "panel/font.h"

const void *default_map(const struct vk16xx_layout *layout)
{
	static const SEG14_DEFAULT_MAP(seg14);

	return layout->num_segments == 14 ? (const void *)&seg14 : &vk16xx_font;
}

void render_leds(const struct vk16xx_layout *layout, unsigned int digit, unsigned int first,
		 u8 ram[VK16XX_RAM_MAX])
{
	vk16xx_layout_light(layout, digit, BIT(VK16XX_DIGIT_LEDS) - BIT(first), ram);
}

void render_counting(const struct vk16xx_layout *layout, char text[VK16XX_DIGITS_MAX + 1],
		     u8 ram[VK16XX_RAM_MAX])
{
	struct vk16xx_text cells;

	snprintf(text, VK16XX_DIGITS_MAX + 1, "%.*s", (int)vk16xx_text_width(layout),
		 "123456789012345678");
	memset(ram, 0, VK16XX_RAM_MAX);
	vk16xx_text_start(&cells, layout, text, strlen(text));
	vk16xx_text_draw(&cells, default_map(layout), ram);
}

unsigned int scroll_steps(const struct vk16xx_layout *layout, const struct vk16xx_style *style,
			  const char *message)
{
	struct vk16xx_text text;
	unsigned int steps;

	vk16xx_text_set(&text, layout, style, message, strlen(message));
	for (steps = 0; text.moves && (!steps || text.steps); steps++)
		vk16xx_text_step(&text);

	return steps;
}
