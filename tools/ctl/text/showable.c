// SPDX-License-Identifier: GPL-2.0-only
/* Removes terminal escape sequences from text, and warns of characters that a panel lacks. */

#include "base/report.h"
#include "panel/symbols.h"
#include "showable.h"

#define ESCAPE		0x1b
/* On some terminals, the sequence that resets the colours ends in this byte. */
#define SHIFT_IN	0x0f

static const char *skip_range(const char *text, char first, char last)
{
	while (*text >= first && *text <= last)
		text++;

	return text;
}

/* Skips what follows the ESC of an escape sequence, as ECMA-48 defines it. */
static const char *skip_sequence(const char *text)
{
	/* ESC ] starts a window title or a hyperlink, which ends at a BEL or at the next ESC. */
	if (*text == ']') {
		text += strcspn(text, "\a\033");
		return text + (*text == '\a');
	}

	text = *text == '[' ? skip_range(text + 1, ' ', '?') : skip_range(text, ' ', '/');
	return text + (*text >= '0' && *text <= '~');
}

void drop_colour_codes(char *text)
{
	const char *next = text;

	while (*next) {
		char byte = *next++;

		if (byte == ESCAPE)
			next = skip_sequence(next);
		else if (byte != SHIFT_IN)
			*text++ = byte;
	}

	*text = '\0';
}

void warn_of_unshowable(const char *text)
{
	size_t bom = vk16xx_bom_length(text, strlen(text));
	struct vk16xx_symbols rest = { (const u8 *)text + bom, strlen(text) - bom };
	static bool warned;

	while (rest.length && !warned) {
		const u8 *character = rest.bytes;
		u8 symbol = vk16xx_symbols_next(&rest);

		warned = symbol == VK16XX_SYMBOL_BLANK ||
			 (symbol < VK16XX_SYMBOL_BLANK && iscntrl(symbol) && !isspace(symbol));
		if (warned)
			note("cannot show '%.*s'; it and any others like it are left blank",
			     (int)(rest.bytes - character), character);
	}
}
