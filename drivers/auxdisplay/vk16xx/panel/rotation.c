// SPDX-License-Identifier: GPL-2.0-only
/* Computes the wiring of a rotated panel, as the viewer sees it. */

#include "layout.h"

bool vk16xx_layout_can_turn(const struct vk16xx_layout *layout, u32 degrees)
{
	if (degrees == 90 || degrees == 270)
		return layout->is_matrix && layout->num_digits == layout->num_segments;

	return !degrees || degrees == 180;
}

/*
 * Returns the RAM bit that lights @led of @digit when the panel is upside down.
 *
 * Decimal points and colons need special care. They stay in their gap between two digits, while the
 * digits on either side swap places. Take physical digits 0 and 1, with the point of digit 0
 * between them. Upside down, the viewer sees digit 1, the point, and then digit 0. So digit 1 must
 * use the point of digit 0.
 */
static u8 turned_segment(const struct vk16xx_layout *layout, unsigned int digit, unsigned int led)
{
	/*
	 * Maps each segment to the one that takes its place when the digit is upside down. The
	 * order is a to f, g1, g2, h to m. With 7 segments, g stays where it is.
	 */
	static const u8 opposite[] = { 3, 4, 5, 0, 1, 2, 7, 6, 13, 12, 11, 10, 9, 8 };
	unsigned int from = layout->num_digits - 1 - digit;

	if (led >= VK16XX_DIGIT_POINT)
		return from ? layout->wiring.digit[from - 1][led] : VK16XX_NO_BIT;
	if (led < layout->num_segments && opposite[led] < layout->num_segments)
		led = opposite[led];

	return layout->wiring.digit[from][led];
}

static u8 turned_dot(const struct vk16xx_layout *layout, unsigned int column, unsigned int row,
		     u32 degrees)
{
	unsigned int from_right = layout->num_digits - 1 - column;
	unsigned int from_bottom = layout->num_segments - 1 - row;

	if (row >= layout->num_segments)
		return VK16XX_NO_BIT;
	if (degrees == 90)
		return layout->wiring.digit[from_bottom][column];
	if (degrees == 270)
		return layout->wiring.digit[row][from_right];

	return layout->wiring.digit[from_right][from_bottom];
}

/*
 * Fills @view with @layout as seen on a panel that is mounted @degrees counter-clockwise. The
 * caller has checked @degrees with vk16xx_layout_can_turn().
 */
void vk16xx_layout_turn(struct vk16xx_layout *view, const struct vk16xx_layout *layout,
			u32 degrees)
{
	unsigned int digit, led;

	*view = *layout;
	for (digit = 0; degrees && digit < layout->num_digits; digit++)
		for (led = 0; led < VK16XX_DIGIT_LEDS; led++)
			view->wiring.digit[digit][led] = layout->is_matrix ?
				turned_dot(layout, digit, led, degrees) :
				turned_segment(layout, digit, led);
}
