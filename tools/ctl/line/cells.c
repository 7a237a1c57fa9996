// SPDX-License-Identifier: GPL-2.0-only
/* Turns part of a laid-out message back into text, so that one display can show that part. */

#include "cells.h"

#include <linux/map_to_14segment.h>

#define SYMBOL_MASK	(BIT(VK16XX_DIGIT_POINT) - 1)
#define ASCII_END	0x80

/*
 * The driver's text code can only draw into RAM. So to read a cell, draw the text on a made-up
 * 14-segment panel, with a character map that maps each character to its own code. The wanted
 * digit is wired to RAM bits 0 to 15, so the first 2 bytes of RAM then hold the cell.
 */
unsigned int read_cell(const struct vk16xx_text *text, unsigned int wanted)
{
	struct vk16xx_layout probe = *text->layout;
	struct seg14_conversion_map codes = { };
	struct vk16xx_text copy = *text;
	u8 ram[VK16XX_RAM_MAX] = { };
	unsigned int digit, led, code;

	for (code = '!'; code < ASCII_END; code++)
		codes.table[code] = __cpu_to_be16(code);

	probe.num_segments = 14;
	memset(probe.next_in_colon, VK16XX_NO_BIT, sizeof(probe.next_in_colon));
	for (digit = 0; digit < probe.num_digits; digit++) {
		u8 *leds = probe.wiring.digit[digit];

		for (led = 0; led < VK16XX_DIGIT_LEDS; led++)
			if (led < VK16XX_DIGIT_POINT || leds[led] != VK16XX_NO_BIT)
				leds[led] = digit == wanted ? led : VK16XX_DIGIT_LEDS;
	}

	copy.layout = &probe;
	vk16xx_text_draw(&copy, &codes, ram);
	return ram[0] | ram[1] << 8;
}

/*
 * Writes @count cells as text. A colon that takes up a whole digit is written as @lone_colon. If
 * @lone_colon is a space, the colons between digits are left out too.
 */
static void spell(const struct vk16xx_text *text, unsigned int first, unsigned int count,
		  char lone_colon, char *message)
{
	while (count--) {
		unsigned int cell = read_cell(text, first++), symbol = cell & SYMBOL_MASK;

		/* The degree sign is the one glyph that is not from the map. */
		if (symbol >= ASCII_END)
			message = stpcpy(message, "°");
		else
			*message++ = symbol == ':' ? lone_colon : (char)symbol ?: ' ';
		if (cell & BIT(VK16XX_DIGIT_POINT))
			*message++ = '.';
		if (cell & BIT(VK16XX_DIGIT_COLON) && lone_colon != ' ')
			*message++ = ':';
	}

	*message = '\0';
}

void spell_without_colons(const struct vk16xx_text *text, char message[SPELLING_SIZE])
{
	spell(text, 0, text->layout->num_digits, ' ', message);
}

void spell_cells(const struct vk16xx_text *text, unsigned int first,
		 const struct vk16xx_layout *part, char message[SPELLING_SIZE])
{
	struct vk16xx_text placed;

	spell(text, first, part->num_digits, ':', message);

	/*
	 * The display may indent text to line a colon up with the panel's colon, which would
	 * shift scrolling text. In that case, write a colon that takes up a whole digit as '='.
	 */
	vk16xx_text_start(&placed, part, message, strlen(message));
	if (placed.indent)
		spell(text, first, part->num_digits, '=', message);
}
