// SPDX-License-Identifier: GPL-2.0-only
/* Draws, scrolls and blinks one line of text across one or more displays. */

#include "base/wait.h"
#include "cells.h"
#include "line.h"
#include "notice.h"
#include "text/to-ram.h"

#define BLINK_MS	500

static unsigned int step_ms(const struct line *line)
{
	return line->parts[0]->scroll_ms;
}

static bool moves(const struct line *line)
{
	return line->text.moves && step_ms(line);
}

static bool needs_no_help(const struct line *line)
{
	if (line->num_parts > 1 || line->blink)
		return false;

	return line->text.scrolls ? !line->once : line->style.align == line->parts[0]->style.align;
}

static void tick(void *data);

static void write_dots(struct line *line, const u16 *columns)
{
	unsigned int i, column;

	for (i = 0; i < line->num_parts; i++) {
		struct display *part = line->parts[i];
		struct vk16xx_update update = { };

		memcpy(update.mask, part->view.text_mask, sizeof(update.mask));
		for (column = 0; column < part->view.num_digits; column++)
			vk16xx_layout_light(&part->view, column, *columns++, update.bits);
		part->ops->set_ram(part, &update);
	}
}

/* A message cannot start in the middle of a character, so a matrix is sent raw dots. */
static void draw_columns(struct line *line)
{
	u16 columns[VK16XX_COLUMNS_MAX];
	unsigned int i;

	for (i = 0; i < line->view.num_digits; i++)
		columns[i] = read_cell(&line->text, i);
	write_dots(line, columns);
}

static void draw_digits(struct line *line)
{
	char message[SPELLING_SIZE];
	unsigned int i, first = 0;

	for (i = 0; i < line->num_parts; i++) {
		struct display *part = line->parts[i];

		spell_cells(&line->text, first, &part->view, message);
		part->ops->set_text(part, message);
		first += part->view.num_digits;
	}
}

static void draw(struct line *line)
{
	s64 due = moves(line) ? line->step_due : INT64_MAX;

	if (line->view.is_matrix)
		draw_columns(line);
	else
		draw_digits(line);

	if (line->blink)
		due = min(due, line->blink_due);
	repeat_while_waiting(due == INT64_MAX ? NULL : tick, line, max(due - now_ms(), 0));
}

static void tick(void *data)
{
	struct line *line = data;
	s64 now = now_ms();

	if (moves(line) && now >= line->step_due) {
		vk16xx_text_step(&line->text);
		line->step_due = now + step_ms(line);
	}
	if (line->blink && now >= line->blink_due) {
		line->text.hidden ^= line->blink;
		line->blink_due = now + BLINK_MS;
	}

	draw(line);
}

static void start_over(struct line *line)
{
	vk16xx_text_set(&line->text, &line->view, &line->style, line->message,
			strlen(line->message));
}

static void present(struct line *line)
{
	if (needs_no_help(line)) {
		repeat_while_waiting(NULL, NULL, 0);
		line->parts[0]->ops->set_text(line->parts[0], line->message);
	} else {
		draw(line);
	}
}

static void require_acknowledges(const struct line *line)
{
	unsigned int i;

	for (i = 0; i < line->num_parts; i++)
		display_require_acknowledge(line->parts[i]);
}

void line_show(struct line *line, const char *message)
{
	bool goes_on = line->style.scroll == VK16XX_TICKER && moves(line);
	struct vk16xx_text before = line->text;

	snprintf(line->message, sizeof(line->message), "%s", message);
	start_over(line);
	if (goes_on)
		vk16xx_text_seek(&line->text, before.steps);
	else
		line->step_due = now_ms() + step_ms(line);

	/* Keep the blink phase across messages, or text that changes quickly would never blink. */
	line->text.hidden = before.hidden;
	if (!before.layout)
		line->blink_due = now_ms() + BLINK_MS;

	present(line);
	line->shown_at = now_ms();
	require_acknowledges(line);
}

void line_show_dots(struct line *line, const u16 *columns)
{
	write_dots(line, columns);
	require_acknowledges(line);
}

/*
 * How long the message takes to scroll back to its start or, if it scrolls once, to show its end.
 * Returns 0 if the message does not scroll.
 */
static s64 line_scroll_time(const struct line *line)
{
	s64 steps = scroll_steps(&line->view, &line->style, line->message);

	return (steps + (steps && line->style.scroll == VK16XX_ONCE)) * step_ms(line);
}

bool line_await_scroll(struct line *line)
{
	if (line->style.scroll != VK16XX_ONCE || !line->text.scrolls || needs_no_help(line))
		return wait_ms(line_scroll_time(line));

	/* Count scroll steps rather than time, because each step may come late. */
	while (moves(line))
		if (!wait_ms(max(line->step_due - now_ms(), 0)))
			return false;

	return wait_ms(step_ms(line));
}

bool line_scrolls_alone(const struct line *line)
{
	return line->num_parts == 1 && line->parts[0]->device && !line->once;
}

void line_leave(struct line *line)
{
	bool was_helped = !needs_no_help(line);

	/* Empty input shows no message, but --brightness may have been written. */
	require_acknowledges(line);
	if (line->notice_ms) {
		notice_end(line);
		return;
	}
	if (!line->text.layout || (!was_helped && (line_scrolls_alone(line) || !moves(line))))
		return;

	line->blink = 0;
	line->text.hidden = 0;
	if (line->style.scroll != VK16XX_ONCE)
		start_over(line);
	present(line);
	repeat_while_waiting(NULL, NULL, 0);
}
