/* SPDX-License-Identifier: GPL-2.0-only */
/* What the text rules put on some digits, as a message that stands still on those alone. */
#ifndef CTL_CELLS_H
#define CTL_CELLS_H

#include "panel/text.h"

/* A degree sign, a point and a colon for each digit */
#define SPELLING_SIZE	(4 * VK16XX_DIGITS_MAX + 1)

/* Of a digit, the character's code with the point and the colon; of a column, its dots */
unsigned int read_cell(const struct vk16xx_text *text, unsigned int wanted);
/* @part has the digits of @text's layout from @first on. The message fills them all. */
void spell_cells(const struct vk16xx_text *text, unsigned int first,
		 const struct vk16xx_layout *part, char message[SPELLING_SIZE]);
/* All of @text's digits, with each colon dark and all else in its place */
void spell_without_colons(const struct vk16xx_text *text, char message[SPELLING_SIZE]);

#endif
