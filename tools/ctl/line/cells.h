/* SPDX-License-Identifier: GPL-2.0-only */
/* Turns cells of a laid-out message back into text that fits a display without scrolling. */
#ifndef CTL_CELLS_H
#define CTL_CELLS_H

#include "panel/text.h"

/* A degree sign, a point and a colon for each digit */
#define SPELLING_SIZE	(4 * VK16XX_DIGITS_MAX + 1)

/* For a digit, returns its character code with the point and colon; for a column, its dots. */
unsigned int read_cell(const struct vk16xx_text *text, unsigned int wanted);
/* Writes the message that fills @part, a display that starts at digit @first of @text. */
void spell_cells(const struct vk16xx_text *text, unsigned int first,
		 const struct vk16xx_layout *part, char message[SPELLING_SIZE]);
/* Writes a message for all of @text's digits, with the colons off and nothing else moved. */
void spell_without_colons(const struct vk16xx_text *text, char message[SPELLING_SIZE]);

#endif
