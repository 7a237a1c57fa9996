/* SPDX-License-Identifier: GPL-2.0-only */
/* Text that was meant for a terminal, on its way to a panel. */
#ifndef CTL_SHOWABLE_H
#define CTL_SHOWABLE_H

/* And with them the other escape sequences that programs send to a terminal */
void drop_colour_codes(char *text);
/* Names the first character that will be a blank, once in a run of the program. */
void warn_of_unshowable(const char *text);

#endif
