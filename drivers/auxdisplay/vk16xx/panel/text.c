// SPDX-License-Identifier: GPL-2.0-only
/*
 * Lays text out on a panel. Symbols (see symbols.h) are grouped into cells, and cells are drawn as
 * RAM bits.
 */

#include "font.h"
#include "text.h"

#include <linux/map_to_7segment.h>
#include <linux/map_to_14segment.h>

#define POINT		BIT(VK16XX_DIGIT_POINT)
#define COLON		BIT(VK16XX_DIGIT_COLON)

#define DEGREE_SEG7	(BIT(BIT_SEG7_A) | BIT(BIT_SEG7_B) | BIT(BIT_SEG7_F) | BIT(BIT_SEG7_G))
#define DEGREE_SEG14	(BIT(BIT_SEG14_A) | BIT(BIT_SEG14_B) | BIT(BIT_SEG14_F) | \
			 BIT(BIT_SEG14_G1) | BIT(BIT_SEG14_G2))

/* What one digit shows, or one column of a dot matrix */
struct cell {
	u8 symbol;
	u16 marks;	/* extra LEDs to light: point and colon, or the dots of a column */
};

const char *const vk16xx_align_names[VK16XX_ALIGNS] = { "left", "right" };
const char *const vk16xx_scroll_names[VK16XX_SCROLLS] = { "loop", "once", "ticker" };

/* Moves past the next symbol if it is @one or @other. */
static bool accept_symbol(struct vk16xx_symbols *rest, u8 one, u8 other)
{
	struct vk16xx_symbols after = *rest;
	u8 symbol;

	/* Fast path: an ASCII byte can be compared without decoding. */
	if (!rest->length || (*rest->bytes < 0x80 && *rest->bytes != one && *rest->bytes != other))
		return false;

	symbol = vk16xx_symbols_next(&after);
	if (symbol != one && symbol != other)
		return false;

	*rest = after;
	return true;
}

static struct cell next_column(struct vk16xx_symbols *rest)
{
	struct vk16xx_symbols after = *rest;
	u8 dots = vk16xx_dot_font_column(vk16xx_symbols_next(&after), rest->column);

	if (++rest->column == VK16XX_DOT_FONT_PITCH) {
		*rest = after;
		rest->column = 0;
	}

	return (struct cell){ .symbol = VK16XX_SYMBOL_BLANK, .marks = dots };
}

/* Whether @rest is empty. On a matrix, the blank column after the last character does not count. */
static bool shows_nothing_more(struct vk16xx_symbols rest)
{
	if (rest.column == VK16XX_DOT_FONT_PITCH - 1)
		next_column(&rest);

	return !rest.length;
}

/* Consumes and returns the cell that @digit would show. @rest must not be empty. */
static struct cell next_cell(const struct vk16xx_text *text, struct vk16xx_symbols *rest,
			     unsigned int digit)
{
	const u8 *leds = text->layout->wiring.digit[digit];
	bool has_point = leds[VK16XX_DIGIT_POINT] != VK16XX_NO_BIT;
	struct cell cell = { .symbol = VK16XX_SYMBOL_BLANK, .marks = POINT };

	if (text->layout->is_matrix)
		return next_column(rest);

	if (!has_point || !accept_symbol(rest, '.', ',')) {
		cell.symbol = vk16xx_symbols_next(rest);
		cell.marks = has_point && accept_symbol(rest, '.', ',') ? POINT : 0;
	}

	if (leds[VK16XX_DIGIT_COLON] != VK16XX_NO_BIT)
		cell.marks |= accept_symbol(rest, ':', ':') ? COLON : 0;
	else if (text->colon_is_point && has_point && !cell.marks && accept_symbol(rest, ':', ':'))
		cell.marks = POINT;

	return cell;
}

/*
 * Consumes as much of @rest as fits on the panel, starting at digit @first. Returns the number of
 * colons that this text lights.
 */
static unsigned int consume_visible(const struct vk16xx_text *text, struct vk16xx_symbols *rest,
				    unsigned int first)
{
	unsigned int digit, colons = 0;

	for (digit = first; digit < text->layout->num_digits && rest->length; digit++)
		colons += !!(next_cell(text, rest, digit).marks & COLON);

	return colons;
}

/*
 * Chooses the indent. It prefers an indent that lines up each ':' with a colon on the panel, as for
 * "9:41" on a clock. If several indents are equally good, the align setting decides. Returns false
 * if the text does not fit.
 */
static bool place_text(struct vk16xx_text *text, bool has_colon)
{
	bool right = text->style.align == VK16XX_RIGHT;
	struct vk16xx_symbols rest = text->whole;
	unsigned int indent, colons, most;
	bool fits;

	most = consume_visible(text, &rest, 0);
	fits = shows_nothing_more(rest);

	for (indent = 1; indent < text->layout->num_digits && (right || has_colon); indent++) {
		rest = text->whole;
		colons = consume_visible(text, &rest, indent);
		if (!rest.length && (colons > most || (colons == most && fits && right))) {
			text->indent = indent;
			most = colons;
			fits = true;
		}
	}

	return fits;
}

static bool end_is_in_view(const struct vk16xx_text *text)
{
	struct vk16xx_symbols rest = text->rest;

	consume_visible(text, &rest, 0);
	return shows_nothing_more(rest);
}

/* The caller has already removed any trailing LF from @message. A trailing CR is removed here. */
void vk16xx_text_set(struct vk16xx_text *text, const struct vk16xx_layout *layout,
		     const struct vk16xx_style *style, const char *message, size_t length)
{
	size_t bom = vk16xx_bom_length(message, length);
	bool has_colon;

	if (length && message[length - 1] == '\r')
		length--;

	*text = (struct vk16xx_text){ .layout = layout, .style = *style };
	text->whole.bytes = length ? (const u8 *)message + bom : NULL;
	text->whole.length = length - bom;
	text->rest = text->whole;

	has_colon = length && memchr(message, ':', length);
	if (place_text(text, has_colon))
		return;

	text->colon_is_point = true;
	if (has_colon && place_text(text, true))
		return;

	text->colon_is_point = false;
	text->scrolls = true;
	text->moves = true;
}

/* Returns the next cell of a scrolling loop: the message, then the gap, then the message again. */
static struct cell next_of_loop(const struct vk16xx_text *text, struct vk16xx_symbols *rest,
				unsigned int *blanks, unsigned int digit)
{
	struct cell cell = { .symbol = VK16XX_SYMBOL_BLANK };

	if (rest->length)
		cell = next_cell(text, rest, digit);
	else
		++*blanks;

	if (!rest->length && *blanks == text->style.gap && text->moves &&
	    text->style.scroll != VK16XX_ONCE) {
		*rest = text->whole;
		*blanks = 0;
	}

	return cell;
}

/* Moves a scrolling message one cell to the left. */
void vk16xx_text_step(struct vk16xx_text *text)
{
	if (!text->moves)
		return;

	next_of_loop(text, &text->rest, &text->blanks, 0);
	text->steps++;
	if (text->rest.length == text->whole.length && !text->rest.part && !text->rest.column)
		text->steps = 0;
	if (text->style.scroll == VK16XX_ONCE)
		text->moves = !end_is_in_view(text);
}

/*
 * Advances the scroll position by @steps. This lets a new message continue at the position of the
 * previous one. If the new message is too short for that, it is shown from its start.
 */
void vk16xx_text_seek(struct vk16xx_text *text, unsigned int steps)
{
	while (steps-- && text->moves) {
		vk16xx_text_step(text);
		if (!text->steps)
			return;
	}
}

static u16 glyph_for(u8 symbol, unsigned int segments, const void *map)
{
	const struct seg14_conversion_map *seg14 = map;
	const struct seg7_conversion_map *seg7 = map;

	if (symbol == VK16XX_SYMBOL_BLANK)
		return 0;
	if (symbol == VK16XX_SYMBOL_DEGREE)
		return segments == 14 ? DEGREE_SEG14 : DEGREE_SEG7;

	/* The decimal point is bit 7 in a seg7 map, and bit 14 in a seg14 map. */
	if (segments == 14)
		return __be16_to_cpu(seg14->table[symbol]) & ~COLON;
	return (seg7->table[symbol] & 0x7f) | (seg7->table[symbol] >> 7) << VK16XX_DIGIT_POINT;
}

/*
 * Draws the text into @ram. Only the bits of digits and colons are changed. @map is the font: a
 * seg7 or seg14 map, or NULL for a matrix.
 */
void vk16xx_text_draw(const struct vk16xx_text *text, const void *map, u8 ram[VK16XX_RAM_MAX])
{
	const struct vk16xx_layout *layout = text->layout;
	struct vk16xx_symbols rest = text->rest;
	unsigned int i, digit, blanks = text->blanks;

	for (i = 0; i < VK16XX_RAM_MAX; i++)
		ram[i] &= ~(layout->text_mask[i] | layout->colon_mask[i]);

	for (digit = text->indent; digit < layout->num_digits; digit++) {
		struct cell cell = next_of_loop(text, &rest, &blanks, digit);
		unsigned int lit = glyph_for(cell.symbol, layout->num_segments, map) | cell.marks;

		if (text->hidden & BIT(digit))
			lit &= layout->is_matrix ? 0 : COLON;

		vk16xx_layout_light(layout, digit, lit, ram);
	}
}

/* Returns how many characters fit on the panel (at least 1), or 0 if it cannot show text. */
unsigned int vk16xx_text_width(const struct vk16xx_layout *layout)
{
	if (!layout->is_matrix)
		return layout->num_digits;
	if (layout->num_segments < VK16XX_DOT_FONT_ROWS)
		return 0;

	return (layout->num_digits + 1) / VK16XX_DOT_FONT_PITCH ?: 1;
}
