/* SPDX-License-Identifier: GPL-2.0-only */
/* UTF-8 and Windows-1252, one character at a time. */
#ifndef CTL_ENCODINGS_H
#define CTL_ENCODINGS_H

#include <kernel-shim.h>

#define UTF8_MAX	4

/* The length of the character that @text begins with; 0 if that is not valid UTF-8. */
size_t utf8_length(const char *text);
bool utf8_valid(const char *text);
/* Returns the number of bytes written. */
size_t utf8_put(char bytes[UTF8_MAX], u32 code);
u32 from_windows_1252(u8 byte);

#endif
