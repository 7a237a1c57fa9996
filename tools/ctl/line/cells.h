/* SPDX-License-Identifier: GPL-2.0-only */
/* Turns cells of a laid-out message back into text that fits a display without scrolling. */
#ifndef CTL_CELLS_H
#define CTL_CELLS_H

#include "panel/text.h"

/* Room for a degree sign (2 bytes), a point and a colon for each digit, and a NUL */
#define SPELLING_SIZE	(4 * VK16XX_DIGITS_MAX + 1)

/*
 * Returns cell number @wanted. For a digit, that is its character code, plus the bits
 * VK16XX_DIGIT_POINT and VK16XX_DIGIT_COLON if lit. For a matrix column, it is a bit for each
 * dot.
 */
unsigned int read_cell(const struct vk16xx_text *text, unsigned int wanted);
/* Writes the message that fills @part, a display that starts at digit @first of @text. */
void spell_cells(const struct vk16xx_text *text, unsigned int first,
		 const struct vk16xx_layout *part, char message[SPELLING_SIZE]);
/* Writes a message for all of @text's digits, with the colons off and nothing else moved. */
void spell_without_colons(const struct vk16xx_text *text, char message[SPELLING_SIZE]);

#endif
