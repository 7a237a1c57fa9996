/* SPDX-License-Identifier: GPL-2.0-only */
/* Numbers as people and programs write them. They stay decimal: a double would round 1.005 down. */
#ifndef CTL_DECIMAL_H
#define CTL_DECIMAL_H

#include "base/files.h"

/**
 * struct decimal - a number, figure by figure
 * @negative: it was written with a minus
 * @figures: from the first that is not 0; none for zero
 * @count: how many
 * @decimals: the places after the point, as written; below 0 if an exponent adds zeros
 */
struct decimal {
	bool negative;
	char figures[MESSAGE_MAX];
	int count;
	int decimals;
};

/* Returns NULL, or what is wrong with @text, as the rest of a sentence. */
const char *decimal_parse(struct decimal *number, const char *text);
/*
 * Writes @number with so many @decimals, rounded half away from zero, in exactly @width
 * characters besides the point. @pad is a space or a zero. Returns false if it needs more.
 */
bool decimal_print(const struct decimal *number, int decimals, int width, char pad, char *text);

#endif
