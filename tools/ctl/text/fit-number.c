// SPDX-License-Identifier: GPL-2.0-only
/* Formats a number and its unit so that they exactly fill a panel. */

#include "fit-number.h"

static bool stands_still(const struct vk16xx_layout *view, const char *message)
{
	struct vk16xx_text text;

	vk16xx_text_start(&text, view, message, strlen(message));
	return !text.scrolls;
}

/* Asks the driver's text code, because a character of the unit may take two digits, or none. */
int room_for_number(const struct vk16xx_layout *view, const char *unit)
{
	char message[FITTED_SIZE];
	int room;

	for (room = vk16xx_text_width(view); room; room--) {
		snprintf(message, sizeof(message), "%*s%s", room, "", unit);
		if (stands_still(view, message))
			break;
	}

	return room;
}

static bool has_point(const struct vk16xx_layout *view, int digit)
{
	return view->is_matrix || view->wiring.digit[digit][VK16XX_DIGIT_POINT] != VK16XX_NO_BIT;
}

bool fit_number(const struct vk16xx_layout *view, const struct number_format *format,
		const struct decimal *number, char message[FITTED_SIZE])
{
	int room = room_for_number(view, format->unit);
	int written = max(number->decimals, 0), decimals = min(format->decimals, room - 1);

	for (decimals = min(decimals, written); decimals >= 0; decimals--) {
		/* On a matrix the point is a character of its own. */
		int width = room - (decimals && view->is_matrix);

		if (decimals && !has_point(view, room - 1 - decimals))
			continue;
		if (!decimal_print(number, decimals, width, format->zeros ? '0' : ' ', message))
			continue;

		strcat(message, format->unit);
		if (stands_still(view, message))
			return true;
	}

	return false;
}

void fill_with_dashes(const struct vk16xx_layout *view, char message[FITTED_SIZE])
{
	memset(message, 0, FITTED_SIZE);
	memset(message, '-', vk16xx_text_width(view));
}
