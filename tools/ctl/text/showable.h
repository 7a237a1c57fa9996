/* SPDX-License-Identifier: GPL-2.0-only */
/* Prepares text that was meant for a terminal to be shown on a panel. */
#ifndef CTL_SHOWABLE_H
#define CTL_SHOWABLE_H

/* Removes colour codes and all other terminal escape sequences, in place. */
void drop_colour_codes(char *text);
/* Warns of the first character that will show as a blank, at most once per run. */
void warn_of_unshowable(const char *text);

#endif
