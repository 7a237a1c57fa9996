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

/* A message that shows as blank, and tells a running clock to draw again at once */
#define BACK_TO_THE_CLOCK	"\t"

/* For backend/driver.c. From a command's first write until it exits, clocks do not draw. */
void sharing_open(struct display *display, int fd);
void sharing_before_write(struct display *display);
/* @message is NULL after a raw write. */
void sharing_after_write(struct display *display, const char *message);

/* Starts watching for writes by other programs. Call it before the next two functions. */
void sharing_watch(struct display *display);
/* Whether another program has written the digits since the last call or our last write */
bool sharing_saw_write(struct display *display);
/* Whether the digits still show our last write */
bool sharing_shows_ours(struct display *display);

/*
 * A clock draws only while it holds this lock. Locking fails from another command's first write
 * until that command exits.
 */
bool sharing_lock_for_clock(struct display *display);
void sharing_unlock_for_clock(struct display *display);
/* Whether the digits show text that a running clock command drew */
bool sharing_shows_clock(struct display *display);

/* A display shows one notice (--for) at a time. Locking fails while another program has one. */
bool sharing_lock_for_notice(struct display *display);
void sharing_unlock_for_notice(struct display *display);

#endif
