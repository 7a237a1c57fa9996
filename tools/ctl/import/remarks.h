/* SPDX-License-Identifier: GPL-2.0-only */
/* What an import tells its user, on the terminal and in a comment of the overlay. */
#ifndef CTL_REMARKS_H
#define CTL_REMARKS_H

#include "base/escape.h"

/* Appends one line to @remarks. Pass any text from the user through escape_text() first. */
__printf(2, 3) void remark(FILE *remarks, const char *format, ...);

#endif
