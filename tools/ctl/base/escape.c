// SPDX-License-Identifier: GPL-2.0-only
/* Escapes untrusted text, so that it is safe on a terminal or in a comment of an overlay. */

#include <langinfo.h>
#include <wchar.h>
#include <wctype.h>

#include "escape.h"

/* Code points to escape: controls, invisible ones, line and direction marks, and non-characters */
static const struct {
	u32 first;
	u32 last;
} unfit[] = {
	{ 0, 0x1f }, { 0x7f, 0x9f }, { 0xad, 0xad }, { 0x61c, 0x61c }, { 0x200b, 0x200f },
	{ 0x2028, 0x202e }, { 0x2060, 0x206f }, { 0xd800, 0xdfff }, { 0xfeff, 0xfeff },
	{ 0xfff9, 0xfffb }, { 0xfffe, 0xffff }, { 0xe0000, 0xe007f }, { 0x110000, UINT32_MAX },
};

/* These return the length of the first character, or 0 if its first byte must be escaped. */
static size_t fit_as_utf8(const char *text)
{
	static const u32 least_of_length[] = { 0, 0, 0x80, 0x800, 0x10000 };
	size_t i, length = 0;
	u32 code = (u8)*text;

	/*
	 * Count and clear the first byte's leading 1 bits. Their number is the character's length
	 * in bytes, or 0 for ASCII.
	 */
	for (; code & 0x80 >> length; length++)
		code ^= 0x80 >> length;
	if (length == 1 || length > 4)
		return 0;

	for (i = 1; i < length; i++) {
		if ((text[i] & 0xc0) != 0x80)
			return 0;
		code = code << 6 | (text[i] & 0x3f);
	}

	for (i = 0; i < ARRAY_SIZE(unfit); i++)
		if (code >= unfit[i].first && code <= unfit[i].last)
			return 0;

	return code < least_of_length[length] ? 0 : length ?: 1;
}

static size_t fit_for_comment(const char *text)
{
	return strchr("*?\\", *text) ? 0 : fit_as_utf8(text);
}

static size_t fit_for_terminal(const char *text)
{
	const char *encoding = nl_langinfo(CODESET);
	size_t length, left = strnlen(text, 4);
	mbstate_t state = { };
	wchar_t character;

	/* ASCII means that no locale is set or installed, as is usual on a small board. */
	if (!strcmp(encoding, "UTF-8") || !strcmp(encoding, "ANSI_X3.4-1968") ||
	    !strcmp(encoding, "ASCII"))
		return fit_as_utf8(text);

	length = mbrtowc(&character, text, left, &state);
	return length <= left && iswprint(character) ? length : 0;
}

static const char *escape(char *escaped, size_t size, const char *text,
			  size_t (*fit)(const char *text))
{
	char *end = escaped;
	size_t length;

	for (; *text && end + sizeof("\\ooo...") <= escaped + size; text += length ?: 1) {
		length = fit(text);
		memcpy(end, text, length);
		end += length ?: (size_t)sprintf(end, "\\%03o", (u8)*text);
	}

	strcpy(end, *text ? "..." : "");
	return escaped;
}

const char *escape_text(char escaped[ESCAPED_MAX], const char *text)
{
	return escape(escaped, ESCAPED_MAX, text, fit_for_comment);
}

void print_escaped(FILE *out, const char *format, va_list args)
{
	/*
	 * The buffer is large so that a long path does not cut off the advice at a message's end.
	 */
	static char text[8192], escaped[4 * sizeof(text)];

	vsnprintf(text, sizeof(text), format, args);
	fputs(escape(escaped, sizeof(escaped), text, fit_for_terminal), out);
}
