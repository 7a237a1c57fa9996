// SPDX-License-Identifier: GPL-2.0-only
/* Converts UTF-8 text to symbols, which are the characters that the fonts can draw. */

#include "symbols.h"

#define NOT_A_CHARACTER	0xfffd
#define TABLE_ROW	64

/* Skip at most this many combining accents after a letter, to bound the time for one cell. */
#define ACCENTS_MAX	4

/* Maps each accented Latin letter to the plain letter. An underscore means that there is none. */
static const char latin_from_00c0[][TABLE_ROW + 1] = {
	"AAAAAA_CEEEEIIII_NOOOOO_OUUUUY__aaaaaa_ceeeeiiii_nooooo_ouuuuy_y",
	"AaAaAaCcCcCcCcDdDdEeEeEeEeEeGgGgGgGgHhHhIiIiIiIiIi__JjKk_LlLlLlL",
	"lLlNnNnNn___OoOoOo__RrRrRrSsSsSsSsTtTtTtUuUuUuUuUuUuWwYyYZzZzZz_",
	"bBBb___Cc_DDd____FfG___IKkl__NnOOo__Pp_____tTtTUu_VYyZz_________",
	"_____________AaIiOoUuUuUuUuUu_AaAa__GgGgKkOoOo__j___Gg__NnAa__Oo",
	"AaAaEeEeIiIiOoOoRrRrUuUuSsTt__HhNd__ZzAaEeOoOoOoOoYylnt___ACcLTs",
	"z__B__EeJj_qRrYy",
};

static const char latin_from_1e00[][TABLE_ROW + 1] = {
	"AaBbBbBbCcDdDdDdDdDdEeEeEeEeEeFfGgHhHhHhHhHhIiIiKkKkKkLlLlLlLlMm",
	"MmMmNnNnNnNnOoOoOoOoPpPpRrRrRrRrSsSsSsSsSsTtTtTtTtUuUuUuUuUuVvVv",
	"WwWwWwWwWwXxXxYyZzZzZzhtwya_____AaAaAaAaAaAaAaAaAaAaAaAaEeEeEeEe",
	"EeEeEeEeIiIiOoOoOoOoOoOoOoOoOoOoOoOoUuUuUuUuUuUuUuYyYyYyYy____Yy",
};

/* The Greek and Cyrillic letters that look like a Latin one */
static const char greek_from_0380[][TABLE_ROW + 1] = {
	"______A_EHI_O_Y__AB__EZH_IK_MN_O_P__TY_X__IY_____a_______ik__v_o",
	"_p___u_x____o___",
};

static const char cyrillic_from_0400[][TABLE_ROW + 1] = {
	"_E___SIIJ_______A_B__E____K_MHO_PCTY_X__________a____e________o_",
	"pc_y_x___________e___siij_______",
};

/* Replacement symbols for the characters from @first to @last */
static const struct {
	u16 first;
	u16 last;
	char symbols[4];
} likenesses[] = {
	{ 0x00a0, 0x00a0, " " }, { 0x2007, 0x2007, " " }, { 0x202f, 0x202f, " " },
	{ 0x2010, 0x2015, "-" }, { 0x2212, 0x2212, "-" }, { 0xfe58, 0xfe58, "-" },
	{ 0xfe63, 0xfe63, "-" }, { 0xff0d, 0xff0d, "-" },
	{ 0x00b0, 0x00b0, "\260" }, { 0x00ba, 0x00ba, "\260" }, { 0x02da, 0x02da, "\260" },
	{ 0x2103, 0x2103, "\260C" }, { 0x2109, 0x2109, "\260F" },
	{ 0x00b9, 0x00b9, "1" }, { 0x00b2, 0x00b2, "2" }, { 0x00b3, 0x00b3, "3" },
	{ 0x00b5, 0x00b5, "u" }, { 0x03bc, 0x03bc, "u" }, { 0x00d7, 0x00d7, "x" },
	{ 0x00df, 0x00df, "ss" }, { 0x1e9e, 0x1e9e, "SS" }, { 0x2026, 0x2026, "..." },
	{ 0x2018, 0x201b, "'" }, { 0x2032, 0x2032, "'" },
	{ 0x201c, 0x201f, "\"" }, { 0x2033, 0x2033, "\"" },
};

/* Decodes one UTF-8 character and moves past it. An invalid byte counts as one character. */
static u32 next_character(struct vk16xx_symbols *rest)
{
	static const u32 smallest[] = { 0, 0x80, 0x800, 0x10000 };
	const u8 *bytes = rest->bytes++;
	unsigned int i, following;
	u32 code;

	rest->length--;
	if (bytes[0] < 0x80 || bytes[0] == VK16XX_SYMBOL_DEGREE)
		return bytes[0];
	if (bytes[0] < 0xc0 || bytes[0] >= 0xf8)
		return NOT_A_CHARACTER;

	following = 1 + (bytes[0] >= 0xe0) + (bytes[0] >= 0xf0);
	if (following > rest->length)
		return NOT_A_CHARACTER;

	code = bytes[0] & (0x3f >> following);
	for (i = 1; i <= following; i++) {
		if ((bytes[i] & 0xc0) != 0x80)
			return NOT_A_CHARACTER;
		code = code << 6 | (bytes[i] & 0x3f);
	}

	rest->bytes += following;
	rest->length -= following;
	return code < smallest[following] ? NOT_A_CHARACTER : code;
}

static u8 base_letter(u32 code)
{
	char letter = '_';

	if (code >= 0x00c0 && code <= 0x024f)
		letter = latin_from_00c0[(code - 0x00c0) / TABLE_ROW][code % TABLE_ROW];
	else if (code >= 0x0380 && code <= 0x03cf)
		letter = greek_from_0380[(code - 0x0380) / TABLE_ROW][code % TABLE_ROW];
	else if (code >= 0x0400 && code <= 0x045f)
		letter = cyrillic_from_0400[(code - 0x0400) / TABLE_ROW][code % TABLE_ROW];
	else if (code >= 0x1e00 && code <= 0x1eff)
		letter = latin_from_1e00[(code - 0x1e00) / TABLE_ROW][code % TABLE_ROW];

	return letter == '_' ? VK16XX_SYMBOL_BLANK : letter;
}

static const char *likeness_of(u32 code)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(likenesses); i++)
		if (code >= likenesses[i].first && code <= likenesses[i].last)
			return likenesses[i].symbols;

	return NULL;
}

/*
 * Skips combining accents. macOS, for example, writes an accented letter as the plain letter
 * followed by a combining accent.
 */
static void skip_accents(struct vk16xx_symbols *rest)
{
	struct vk16xx_symbols after = *rest;
	unsigned int i;

	for (i = 0; i < ACCENTS_MAX && after.length; i++) {
		u32 code = next_character(&after);

		if (code < 0x0300 || code > 0x036f)
			return;
		*rest = after;
	}
}

/* Consumes and returns one symbol. @rest must not be empty. */
u8 vk16xx_symbols_next(struct vk16xx_symbols *rest)
{
	struct vk16xx_symbols after = { .bytes = rest->bytes, .length = rest->length };
	u32 code = next_character(&after);
	const char *likeness = code < 0x80 ? NULL : likeness_of(code);
	u8 symbol;

	if (likeness) {
		symbol = likeness[rest->part++];
		if (likeness[rest->part])
			return symbol;
	} else {
		symbol = code < 0x80 ? code : base_letter(code);
	}

	*rest = after;
	if (symbol < VK16XX_SYMBOL_BLANK && isalpha(symbol))
		skip_accents(rest);

	return symbol;
}
