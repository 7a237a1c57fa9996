/* SPDX-License-Identifier: GPL-2.0-only */
/* Escapes untrusted text for printing. A byte that is not safely printable becomes \ooo. */
#ifndef CTL_ESCAPE_H
#define CTL_ESCAPE_H

#include <kernel-shim.h>

/* Enough for a typical path. Longer text is cut, and ends in "...". */
#define ESCAPED_MAX	160

/* For messages and comments: keeps printable UTF-8 that cannot end a C comment or join lines. */
const char *escape_text(char escaped[ESCAPED_MAX], const char *text);
/* Keeps only what is printable in the locale's encoding, or in UTF-8 if no locale is set. */
__printf(2, 0) void print_escaped(FILE *out, const char *format, va_list args);

#endif
