/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Formats a number as a message that exactly fills a panel. Such a message does not scroll, and
 * the display's alignment cannot move it.
 */
#ifndef CTL_FIT_NUMBER_H
#define CTL_FIT_NUMBER_H

#include "decimal.h"
#include "panel/text.h"

#define UNIT_MAX	128
/* Room for the digits, a point, the unit and a NUL */
#define FITTED_SIZE	(VK16XX_DIGITS_MAX + 1 + UNIT_MAX + 1)

/**
 * struct number_format - how numbers are to look
 * @unit: follows the number; up to UNIT_MAX bytes
 * @decimals: the most that are wanted
 * @zeros: pad with zeros
 */
struct number_format {
	const char *unit;
	int decimals;
	bool zeros;
};

/* How many characters @unit leaves for the number */
int room_for_number(const struct vk16xx_layout *view, const char *unit);
/* Returns false if it does not fit, even as a whole number. */
bool fit_number(const struct vk16xx_layout *view, const struct number_format *format,
		const struct decimal *number, char message[FITTED_SIZE]);
void fill_with_dashes(const struct vk16xx_layout *view, char message[FITTED_SIZE]);

#endif
