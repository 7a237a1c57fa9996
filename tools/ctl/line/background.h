/* SPDX-License-Identifier: GPL-2.0-only */
/* A line of text that yields to whatever other programs show. The clock uses it. */
#ifndef CTL_BACKGROUND_H
#define CTL_BACKGROUND_H

#include "line.h"

/**
 * struct background - a line in the background
 * @line: the displays
 * @hold_ms: the least time that another program's text stays on a display
 * @held_until: for each display, the now_ms() at which the line may be drawn again
 */
struct background {
	struct line *line;
	u32 hold_ms;
	s64 held_until[VK16XX_DIGITS_MAX];
};

void background_start(struct background *background, struct line *line, u32 hold_ms);
/* Returns whether the line may be drawn now. If so, draw it and call background_unlock(). */
bool background_lock(struct background *background);
void background_unlock(struct background *background);
/* Clears the displays that still show the line, and no others. */
void background_clear(struct background *background);

#endif
