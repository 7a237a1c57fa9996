// SPDX-License-Identifier: GPL-2.0-only
/* Parses and formats the segments attribute: one hex value for each digit or column. */

#include "hexram.h"
#include "segments.h"

#define POINT		BIT(VK16XX_DIGIT_POINT)
#define COLON		BIT(VK16XX_DIGIT_COLON)
#define ALL_LEDS	(BIT(VK16XX_DIGIT_LEDS) - 1)

/*
 * For a 7-segment digit, bits 0 to 6 are the segments, bit 7 is the point and bit 8 is the colon.
 */
#define SEG7_SEGMENTS	0x7f
#define SEG7_MARK_SHIFT	(VK16XX_DIGIT_POINT - 7)

static bool is_seg7(const struct vk16xx_layout *view)
{
	return !view->is_matrix && view->num_segments == 7;
}

static unsigned int leds_of(const struct vk16xx_layout *view, unsigned int digit,
			    unsigned int leds)
{
	if (is_seg7(view))
		leds = (leds & SEG7_SEGMENTS) | (leds << SEG7_MARK_SHIFT & (POINT | COLON));

	/*
	 * If the user asks for a decimal point that the digit does not have, light its colon
	 * instead. Arduino libraries do the same.
	 */
	if (!view->is_matrix && leds & POINT &&
	    view->wiring.digit[digit][VK16XX_DIGIT_POINT] == VK16XX_NO_BIT)
		leds |= COLON;

	return leds;
}

/* Returns 0, or -EINVAL if the text is malformed or goes past the last digit. */
int vk16xx_segments_parse(const struct vk16xx_layout *view, const char *text, size_t length,
			  struct vk16xx_update *update)
{
	struct vk16xx_hex_list list;
	unsigned int digit;

	memset(update, 0, sizeof(*update));
	if (vk16xx_hex_list_parse(text, length, view->num_digits, 4, &list))
		return -EINVAL;

	for (digit = list.first; digit < list.end; digit++) {
		vk16xx_layout_light(view, digit, ALL_LEDS, update->mask);
		vk16xx_layout_light(view, digit, leds_of(view, digit, list.values[digit]),
				    update->bits);
	}

	return 0;
}

static unsigned int value_of(const struct vk16xx_layout *view, unsigned int digit, const u8 *ram)
{
	unsigned int led, bit, leds = 0;

	for (led = 0; led < VK16XX_DIGIT_LEDS; led++)
		for (bit = view->wiring.digit[digit][led]; bit != VK16XX_NO_BIT;
		     bit = view->next_in_colon[bit])
			leds |= vk16xx_ram_test(ram, bit) << led;

	if (is_seg7(view))
		return (leds & SEG7_SEGMENTS) | (leds & (POINT | COLON)) >> SEG7_MARK_SHIFT;

	return leds;
}

/* Formats the segments that @ram lights, in the syntax of vk16xx_segments_parse(). */
void vk16xx_segments_format(const struct vk16xx_layout *view, const u8 ram[VK16XX_RAM_MAX],
			    char text[VK16XX_SEGMENTS_TEXT_SIZE])
{
	unsigned int digit, used = 0;

	*text = '\0';
	for (digit = 0; digit < view->num_digits; digit++)
		used += snprintf(text + used, VK16XX_SEGMENTS_TEXT_SIZE - used, "%s%02x",
				 digit ? " " : "", value_of(view, digit, ram));
}
