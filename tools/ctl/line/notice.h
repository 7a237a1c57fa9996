/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * --for: a line that is shown for a while, and then gives way to what was there before.
 * line_apply_options() and line_leave() call these, so a command need only accept the option.
 */
#ifndef CTL_NOTICE_H
#define CTL_NOTICE_H

#include "line.h"

/* Waits until no other notice is up, and notes what the displays show. */
void notice_begin(struct line *line, const struct arguments *args);
/*
 * Waits until the last message has been up for the --for time, and restores what notice_begin()
 * saved.
 */
void notice_end(struct line *line);

#endif
