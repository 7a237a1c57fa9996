/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Parses and prints numbers. They are kept as decimal digits, because a double would round 1.005
 * down to 1.00.
 */
#ifndef CTL_DECIMAL_H
#define CTL_DECIMAL_H

#include "base/files.h"

/**
 * struct decimal - a number, as a string of decimal digits
 * @negative: it was written with a minus
 * @figures: the digits in ASCII, without leading zeros; empty for the number 0
 * @count: how many
 * @decimals: the places after the point, as written; below 0 if an exponent adds zeros
 */
struct decimal {
	bool negative;
	char figures[MESSAGE_MAX];
	int count;
	int decimals;
};

/* Returns NULL, or an error such as "is too long for a number", to be printed after @text. */
const char *decimal_parse(struct decimal *number, const char *text);
/*
 * Writes @number with @decimals decimal places, rounded half away from zero. The result has
 * exactly @width characters, not counting the point, and is padded with @pad: a space or '0'.
 * Returns false if the number does not fit.
 */
bool decimal_print(const struct decimal *number, int decimals, int width, char pad, char *text);

#endif
