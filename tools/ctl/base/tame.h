/* SPDX-License-Identifier: GPL-2.0-only */
/* Showing text that is not ours. A byte that could do more than show becomes \ooo. */
#ifndef CTL_TAME_H
#define CTL_TAME_H

#include <kernel-shim.h>

/* Enough for a path as people type it; what is longer is cut. */
#define TAMED_MAX	160

/* For a comment: printable UTF-8 that neither ends it nor joins lines */
const char *tame(char tamed[TAMED_MAX], const char *text);
/* For a terminal: what is printable in the locale's encoding, or in UTF-8 if it has none */
__printf(2, 0) void print_tamed(FILE *out, const char *format, va_list args);

#endif
