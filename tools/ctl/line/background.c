// SPDX-License-Identifier: GPL-2.0-only
/* Decides when the clock may draw, and when it must leave another program's text alone. */

#include "backend/contents.h"
#include "backend/sharing.h"
#include "background.h"
#include "base/wait.h"
#include "text/to-ram.h"

void background_start(struct background *background, struct line *line, u32 hold_ms)
{
	unsigned int i;

	*background = (struct background){ .line = line, .hold_ms = hold_ms };
	for (i = 0; i < line->num_parts; i++)
		sharing_watch(line->parts[i]);
}

/* How long text that another program has just written stays before the clock returns */
static s64 time_to_leave(struct display *part, s64 hold_ms)
{
	struct contents contents;
	s64 steps;

	contents_read(part, &contents);
	if (!contents.is_live)
		return hold_ms;
	if (!strcmp(contents.message, BACK_TO_THE_CLOCK))
		return 0;

	/* Text that scrolls once keeps its last position for one more step. */
	steps = scroll_steps(&part->view, &part->style, contents.message);
	steps += steps && part->style.scroll == VK16XX_ONCE;
	return max(hold_ms, steps * part->scroll_ms);
}

bool background_lock(struct background *background)
{
	struct line *line = background->line;
	bool is_free = true;
	unsigned int i;

	for (i = 0; i < line->num_parts; i++) {
		struct display *part = line->parts[i];
		s64 *held_until = &background->held_until[i];

		is_free &= sharing_lock_for_clock(part);
		if (sharing_saw_write(part))
			*held_until = time_to_leave(part, background->hold_ms) + now_ms();
		is_free &= now_ms() >= *held_until;
	}

	/* Clear the line's other displays, or they would show a stale part of the line. */
	if (!is_free)
		background_clear(background);

	return is_free;
}

void background_unlock(struct background *background)
{
	unsigned int i;

	for (i = 0; i < background->line->num_parts; i++)
		sharing_unlock_for_clock(background->line->parts[i]);
}

void background_clear(struct background *background)
{
	unsigned int i;

	for (i = 0; i < background->line->num_parts; i++) {
		struct display *part = background->line->parts[i];

		if (sharing_lock_for_clock(part) && sharing_shows_ours(part))
			part->ops->set_text(part, "");
		sharing_unlock_for_clock(part);
	}
}
