// SPDX-License-Identifier: GPL-2.0-only
/* Checks and writes UTF-8, and converts from Windows-1252. */

#include <iconv.h>

#include "base/report.h"
#include "encodings.h"

#define REPLACEMENT	0xfffd
#define LAST_CODE	0x10ffff	/* glibc's iconv() accepts higher codes too */

/* Converts what fits in the four bytes of @out, and returns how many it wrote. Advances @in. */
static size_t recode(const char *to, const char *from, char **in, size_t size, char *out)
{
	iconv_t converter = iconv_open(to, from);
	size_t room = UTF8_MAX;

	if (converter == (iconv_t)-1)
		die_errno(errno, "cannot convert %s to %s", from, to);

	iconv(converter, in, &size, &out, &room);
	iconv_close(converter);
	return UTF8_MAX - room;
}

size_t utf8_length(const char *text)
{
	char *end = (char *)text;
	u32 code = 0;

	/* Handle ASCII here, because opening an iconv converter takes time and memory. */
	if (isascii(*text))
		return !!*text;

	recode("WCHAR_T", "UTF-8", &end, strnlen(text, UTF8_MAX), (char *)&code);
	return code <= LAST_CODE ? end - text : 0;
}

bool utf8_valid(const char *text)
{
	size_t length;

	while ((length = utf8_length(text)))
		text += length;

	return !*text;
}

size_t utf8_put(char bytes[UTF8_MAX], u32 code)
{
	char *in = (char *)&code;

	if (code > LAST_CODE)
		code = REPLACEMENT;

	return recode("UTF-8", "WCHAR_T", &in, sizeof(code), bytes) ?: utf8_put(bytes, REPLACEMENT);
}

/*
 * Avoids iconv(), which loads a gconv module for Windows-1252. A static build of the program
 * would then depend on that file.
 */
u32 from_windows_1252(u8 byte)
{
	static const u16 from_0x80[] = {
		0x20ac, 0xfffd, 0x201a, 0x0192, 0x201e, 0x2026, 0x2020, 0x2021,
		0x02c6, 0x2030, 0x0160, 0x2039, 0x0152, 0xfffd, 0x017d, 0xfffd,
		0xfffd, 0x2018, 0x2019, 0x201c, 0x201d, 0x2022, 0x2013, 0x2014,
		0x02dc, 0x2122, 0x0161, 0x203a, 0x0153, 0xfffd, 0x017e, 0x0178,
	};

	return byte >= 0x80 && byte < 0xa0 ? from_0x80[byte - 0x80] : byte;
}
