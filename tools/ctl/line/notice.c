// SPDX-License-Identifier: GPL-2.0-only
/* Implements --for: shows a notice for a while, then restores what was there before. */

#include <signal.h>
#include <stdlib.h>

#include "backend/contents.h"
#include "backend/sharing.h"
#include "base/wait.h"
#include "notice.h"

#define QUEUE_POLL_MS	20

/*
 * What a display showed before the notice. With --gpio that cannot be read, so this stays zeroed.
 */
struct before {
	struct contents contents;
	char segments[8 * VK16XX_DIGITS_MAX];
	struct vk16xx_state state;
	unsigned int scroll_ms;
};

static struct {
	struct line *line;
	bool sets_brightness;
	bool sets_scroll;
	struct before parts[VK16XX_DIGITS_MAX];
} notice;

/* Locks all displays or none. Otherwise two notices could deadlock, each holding one display. */
static bool lock_parts(struct line *line)
{
	unsigned int locked = 0;

	while (locked < line->num_parts && sharing_lock_for_notice(line->parts[locked]))
		locked++;
	if (locked == line->num_parts)
		return true;

	while (locked--)
		sharing_unlock_for_notice(line->parts[locked]);
	return false;
}

static void note_part(struct display *part, struct before *before)
{
	sharing_before_write(part);
	sharing_watch(part);
	part->ops->get_state(part, &before->state);
	contents_read(part, &before->contents);
	file_text(before->segments, sizeof(before->segments), "%s/segments", part->device->led);
	before->scroll_ms = part->scroll_ms;

	/* Do not save the clock's text: it will be out of date, and the clock may have exited. */
	if (sharing_shows_clock(part))
		before->contents = (struct contents){ BACK_TO_THE_CLOCK, .is_live = true };
}

static void put_part_back(struct display *part, const struct before *before)
{
	/* If another program has written since, its text is newer and stays. */
	if (sharing_shows_ours(part)) {
		part->ops->set_text(part, before->contents.is_live ? before->contents.message : "");
		if (!before->contents.is_live && *before->segments)
			file_put(before->segments, "%s/segments", part->device->led);
	}

	if (part->device && notice.sets_scroll)
		part->ops->set_scroll_ms(part, before->scroll_ms);
	if (part->device && notice.sets_brightness)
		part->ops->set_brightness(part, before->state.brightness);
}

static void put_line_back(void)
{
	struct line *line = notice.line;
	unsigned int i;

	notice.line = NULL;
	repeat_while_waiting(NULL, NULL, 0);
	for (i = 0; line && i < line->num_parts; i++)
		put_part_back(line->parts[i], &notice.parts[i]);
}

void notice_begin(struct line *line, const struct arguments *args)
{
	unsigned int i;

	line->notice_ms = option_seconds(args, OPT_FOR, 1, 0);
	while (!lock_parts(line)) {
		/* Nothing has changed yet, so there is nothing to tidy up. */
		if (!wait_ms(QUEUE_POLL_MS)) {
			signal(stop_signal(), SIG_DFL);
			raise(stop_signal());
		}
	}

	for (i = 0; i < line->num_parts; i++)
		if (line->parts[i]->device)
			note_part(line->parts[i], &notice.parts[i]);

	notice.line = line;
	notice.sets_brightness = args->value[OPT_BRIGHTNESS];
	notice.sets_scroll = args->value[OPT_SCROLL];
	/* An error, such as bad input further down a pipe, must not leave the notice up. */
	atexit(put_line_back);
}

void notice_end(struct line *line)
{
	if (line->text.layout)
		wait_ms(max(line->shown_at + line->notice_ms - now_ms(), 0));
	put_line_back();
}
