/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * One line of text, on one display or across several. Where a display's own settings would not
 * scroll, align or blink the text as asked, this code draws each step itself, so that the
 * settings need not change.
 */
#ifndef CTL_LINE_H
#define CTL_LINE_H

#include "backend/display.h"

/**
 * struct line - displays side by side
 * @parts: from the left
 * @num_parts: how many
 * @view: the digits of all @parts in a row; says which LEDs exist, but not on which chip
 * @style: the first display's style; the caller may change it
 * @once: --once: this program scrolls long text to its end, and stops there
 * @blink: a bit for each digit that blinks; set by the caller
 * @notice_ms: --for, or 0
 * @message: the last that was shown
 * @shown_at: when @message was shown
 * @text: @message as cells
 * @step_due: when the text next scrolls
 * @blink_due: when the blinking digits change next
 */
struct line {
	struct display *parts[VK16XX_DIGITS_MAX];
	unsigned int num_parts;
	struct vk16xx_layout view;
	struct vk16xx_style style;
	bool once;
	u32 blink;
	u32 notice_ms;

	char message[MESSAGE_MAX + 1];
	s64 shown_at;
	struct vk16xx_text text;
	s64 step_due;
	s64 blink_due;
};

/*
 * Opens the displays that --device, --stb or --dio lists, and changes nothing on them. The line
 * is never freed.
 */
struct line *line_open(const struct arguments *args);
/* Applies --brightness, --scroll and --for. */
void line_apply_options(struct line *line, const struct arguments *args);

/*
 * Shows @message. It scrolls and blinks while the program is in wait_ms() or wait_readable().
 * After writing to every display, this ends the program if one has never acknowledged a write.
 */
void line_show(struct line *line, const char *message);
/*
 * Shows a picture on a dot matrix, and checks for acknowledges as line_show() does. @columns has
 * a value for each column, with the top row in bit 0.
 */
void line_show_dots(struct line *line, const u16 *columns);
/* Waits until the message has scrolled past. Returns false on a signal. */
bool line_await_scroll(struct line *line);
/* Whether the driver would keep scrolling the message after this program has ended */
bool line_scrolls_alone(const struct line *line);
/*
 * Puts the message in its final state: no digit blinked off, and not halfway through a scroll.
 * With --for, waits out that time instead and restores what was shown before.
 */
void line_leave(struct line *line);

#endif
