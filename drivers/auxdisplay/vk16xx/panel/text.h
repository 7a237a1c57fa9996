/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef _VK16XX_TEXT_H
#define _VK16XX_TEXT_H

#include "layout.h"
#include "symbols.h"

#define VK16XX_GAP_MAX	255

/* Default time to scroll a dot matrix by one column. This gives about two characters a second. */
#define VK16XX_COLUMN_STEP_MS	80

enum vk16xx_align { VK16XX_LEFT, VK16XX_RIGHT, VK16XX_ALIGNS };
enum vk16xx_scroll { VK16XX_LOOP, VK16XX_ONCE, VK16XX_TICKER, VK16XX_SCROLLS };

extern const char *const vk16xx_align_names[VK16XX_ALIGNS];
extern const char *const vk16xx_scroll_names[VK16XX_SCROLLS];

/**
 * struct vk16xx_style - how text is aligned and scrolled; all zero is the default
 * @align: an enum vk16xx_align, for text that fits
 * @scroll: an enum vk16xx_scroll, for text that does not
 * @gap: number of blank digits or columns between repeats of scrolling text
 */
struct vk16xx_style {
	u32 align;
	u32 scroll;
	u32 gap;
};

/**
 * struct vk16xx_text - a message and its scroll position
 * @layout: the panel
 * @style: its alignment and scrolling
 * @whole: the whole message; points into the caller's buffer
 * @rest: the part of the message that has not yet scrolled off the left edge
 * @blanks: how much of the gap after the message has scrolled off the left edge
 * @steps: number of scroll steps since the message was last at its starting position
 * @indent: number of blank digits to the left of a message that does not scroll
 * @colon_is_point: draw ':' as a decimal point, because the text fits only that way
 * @scrolls: the message is too long for the panel
 * @moves: the message is scrolling, and has not come to a stop
 * @hidden: bitmap of the digits to leave dark, set by the caller for blinking. Colons stay lit.
 *
 * A cell is what one digit, or one column of a dot matrix, shows. Cells are decoded as they are
 * drawn, so the cost of a step does not grow with the length of the message.
 */
struct vk16xx_text {
	const struct vk16xx_layout *layout;
	struct vk16xx_style style;
	struct vk16xx_symbols whole;
	struct vk16xx_symbols rest;
	unsigned int blanks;
	unsigned int steps;
	unsigned int indent;
	bool colon_is_point;
	bool scrolls;
	bool moves;
	u32 hidden;
};

unsigned int vk16xx_text_width(const struct vk16xx_layout *layout);
void vk16xx_text_set(struct vk16xx_text *text, const struct vk16xx_layout *layout,
		     const struct vk16xx_style *style, const char *message, size_t length);
void vk16xx_text_step(struct vk16xx_text *text);
void vk16xx_text_seek(struct vk16xx_text *text, unsigned int steps);
void vk16xx_text_draw(const struct vk16xx_text *text, const void *map, u8 ram[VK16XX_RAM_MAX]);

/* vk16xx_text_set() with the default style */
static inline void vk16xx_text_start(struct vk16xx_text *text, const struct vk16xx_layout *layout,
				     const char *message, size_t length)
{
	vk16xx_text_set(text, layout, &(struct vk16xx_style){ }, message, length);
}

#endif
