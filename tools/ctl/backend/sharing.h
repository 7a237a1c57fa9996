/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * How commands that run at once share the digits of one of the driver's displays.
 * It is all done with locks on the char device, so a killed command leaves nothing behind.
 *
 * With --gpio one program has the lines to itself. Then these functions do nothing, and
 * answer as for a display that nobody else uses.
 */
#ifndef CTL_SHARING_H
#define CTL_SHARING_H

#include "display.h"

/* It shows as blank, and tells a clock to come back at once. */
#define BACK_TO_THE_CLOCK	"\t"

/* For the driver's back end. The first write keeps clocks off until the program ends. */
void sharing_open(struct display *display, int fd);
void sharing_before_write(struct display *display);
/* @message is NULL after a raw write. */
void sharing_after_write(struct display *display, const char *message);

/* Starts to look out for what other programs write; the rest of this group needs it. */
void sharing_watch(struct display *display);
/* Whether another program has written the digits since the last call or our last write */
bool sharing_saw_write(struct display *display);
/* Whether the digits still show our last write */
bool sharing_shows_ours(struct display *display);

/* A clock draws only between these two. The first fails while a command shows something. */
bool sharing_lock_for_clock(struct display *display);
void sharing_unlock_for_clock(struct display *display);
/* Whether the digits show the time of a clock that is running */
bool sharing_shows_clock(struct display *display);

/* A display has one notice at a time. The first fails while it has another program's. */
bool sharing_lock_for_notice(struct display *display);
void sharing_unlock_for_notice(struct display *display);

#endif
