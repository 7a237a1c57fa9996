/* SPDX-License-Identifier: GPL-2.0-only */
/* Writes map's result as overlay source, which dtc can compile without a preprocessor. */
#ifndef CTL_OVERLAY_H
#define CTL_OVERLAY_H

#include "interview.h"

/* Ends the program if an overlay could not refer to the display's GPIO lines or bus. */
void require_describable(const struct display *display);
void print_overlay(FILE *out, const struct display *display, const struct findings *found);

#endif
