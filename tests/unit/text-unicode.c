// SPDX-License-Identifier: GPL-2.0-only
/* UTF-8, well and badly formed. A blank cell looks as padding does, unless text follows it. */

#include "panel.h"

#define BOM	"\xef\xbb\xbf"

TEST(unicode_degree_sign_is_one_cell_also_in_latin_1)
{
	check_text(POINTS POINTS, "21.5°C", "2|1.|5|°|C|_|_|_");
	check_text(POINTS, "21\260C", "2|1|°|C");
	check_text(BARE, "\260°\260", "°|°|°|_");
}

TEST(unicode_lookalikes_of_the_degree_sign_are_one)
{
	check_text(BARE, "1º˚C", "1|°|°|C");
}

TEST(unicode_celsius_and_fahrenheit_are_two_cells)
{
	check_text(POINTS, "21℃", "2|1|°|C");
	check_text(POINTS, "7.0℉.", "7.|0|°|F.");
	check_text("88", "℃℉", "°|C / C|° / °|F / F|° / °|C");
}

TEST(unicode_signs_show_the_nearest_ascii)
{
	check_text(BARE, "\u00b5\u03bc×", "u|u|x|_");
	check_text(BARE, "m¹²³", "m|1|2|3");
	check_text(BARE, "ßẞ", "s|s|S|S");
	check_text(BARE "8", "‘’‚‛′", "'|'|'|'|'");
	check_text(BARE "8", "“”„‟″", "\"|\"|\"|\"|\"");
}

TEST(unicode_ellipsis_is_three_points)
{
	check_text(POINTS, "a…b", "a.|_.|_.|b");
	check_text(BARE, "a…", "a|.|.|.");
	check_text("8.8.", "…a", "_.|_. / _.|_. / _.|a / a|_. / _.|_.");
}

TEST(unicode_minus_and_dashes_are_a_hyphen)
{
	check_text(BARE, "\u2212\u2010\u2011\u2012", "-|-|-|-");
	check_text(BARE, "\u2013\u2014\u2015\uff0d", "-|-|-|-");
	check_text(BARE, "\ufe58\ufe63", "-|-|_|_");
}

TEST(unicode_no_break_spaces_are_a_space)
{
	check_text(BARE, "1\u00a0\u202f\u2007", "1| | | ");
}

TEST(unicode_accented_letters_show_their_base_letter)
{
	static const char *const letters[] = {
		"AÀÁÂÃÄÅĀĂĄǍẠẤ", "aàáâãäåāăąǎạấ", "CÇĆĈČ",
		"cçćĉč", "DĎĐḌ", "dďđḍ", "EÈÉÊËĒĖĘĚỆ", "eèéêëēėęěệ",
		"GĞĢ", "gğģ", "HĦḤ", "hħḥ", "IÌÍÎÏĪİỊ", "iìíîïīıị", "JĴ",
		"jĵ", "KĶ", "kķ", "LĹĻĽŁ", "lĺļľł", "NÑŃŅŇ", "nñńņň",
		"OÒÓÔÕÖØŐƠỢ", "oòóôõöøőơợ", "RŔŘ", "rŕř", "SŚŞŠȘ",
		"sśşšș", "TŢŤȚ", "tţťț", "UÙÚÛÜŪŮŰƯǛỰ",
		"uùúûüūůűưǜự", "WŴẀ", "wŵẁ", "YÝŸỸɎ", "yýÿỹɏ", "ZŹŻŽ",
		"zźżž", "AḀ", "yỿ",
	};
	const char *letter;
	unsigned int i;
	size_t length;

	for (i = 0; i < ARRAY_SIZE(letters); i++) {
		for (letter = letters[i] + 1; *letter; letter += length) {
			length = (u8)*letter < 0xe0 ? 2 : 3;
			check_bytes("8", letter, length, (char []){ letters[i][0], 0 });
		}
	}
}

TEST(unicode_greek_and_cyrillic_letters_that_look_latin_show_as_those)
{
	static const char *const pairs[][2] = {
		{ "ΑΒΕΖΗΙΚΜΝΟΡΤΥΧ", "ABEZHIKMNOPTYX" },
		{ "ΆΈΉΊΌΎΪΫ", "AEHIOYIY" },
		{ "αικνοόρυχ", "aikvoopux" },
		{ "АВЕЁЅІЇЈКМНОРСТУХ", "ABEESIIJKMHOPCTYX" },
		{ "аеёѕіїјорсух", "aeesiijopcyx" },
		{ "\u0380ΩЯя\u03cf\u03d0\u045f\u0460", "________" },
	};
	unsigned int i, n;

	for (i = 0; i < ARRAY_SIZE(pairs); i++)
		for (n = 0; pairs[i][1][n]; n++)
			check_bytes("8", pairs[i][0] + 2 * n, 2, (char []){ pairs[i][1][n], 0 });
}

TEST(unicode_combining_accents_stay_with_their_letter)
{
	check_text(POINTS, "Cafe\u0301.", "C|a|f|e.");
	check_text(BARE, "e\u0323\u0302ê\u0300x\u036fy", "e|e|x|y");
	check_text(BARE, "\u03011\u0301y", "_|1|_|y");
	check_text(BARE, "a\u02ffy", "a|_|y|_");
	check_text(BARE, "a\u0370y", "a|_|y|_");
}

/* A cell of any length would make a scroll step cost as much as the message. */
TEST(unicode_pile_of_accents_does_not_make_one_endless_cell)
{
	check_text(BARE, "e\u0301\u0301\u0301\u0301\u0301x", "e|_|x|_");
}

TEST(unicode_other_characters_are_one_blank_cell)
{
	check_text(BARE, "€1😀2", "_|1|_|2");
	check_text(BARE, "þ÷æЖ", "_|_|_|_");
	check_text(BARE, "中\U0010ffff\u00bf1", "_|_|_|1");
	check_text(BARE, "\u0250\u1dff\u1f001", "_|_|_|1");
}

TEST(unicode_character_that_ends_in_the_byte_of_a_degree_is_not_one)
{
	check_text(BARE, "Ұ‰ð1", "_|_|_|1");
}

TEST(unicode_byte_order_mark_is_dropped_only_at_the_start)
{
	check_text(POINTS, BOM "1234", "1|2|3|4");
	check_text(POINTS, BOM ".5", "_.|5|_|_");
	check_text(POINTS, BOM, "_|_|_|_");
	check_text(POINTS, BOM "\r", "_|_|_|_");
	check_text(POINTS, BOM BOM "1" BOM "2", "_|1|_|2");
}

TEST(unicode_stray_byte_is_one_blank_cell)
{
	unsigned int byte;

	for (byte = 0x80; byte <= 0xff; byte++)
		if (byte != 0xb0)
			check_text(BARE, (char []){ byte, '1', '2', byte, 0 }, "_|1|2|_");
}

TEST(unicode_cut_character_swallows_nothing_after_it)
{
	check_text(POINTS, "\xe2\x88.5", "_|_.|5|_");
	check_text(POINTS, "\xf0\x9f\x98x", "_|_|_|x");
	check_text(POINTS, "\xc3°", "_|°|_|_");
}

TEST(unicode_cut_character_at_the_end_is_not_read_past)
{
	check_text(BARE, "1\xf0\x9f\x98", "1|_|_|_");
	check_text(BARE, "a\xcc", "a|_|_|_");
	check_text(BARE, "\xef\xbb", "_|_|_|_");
}

TEST(unicode_overlong_form_or_surrogate_shows_nothing)
{
	check_text(POINTS, "1\xc0\xaey", "1|_|y|_");
	check_text(POINTS, "\xc1\x81y", "_|y|_|_");
	check_text(POINTS, "\xe0\x83\xa9y", "_|y|_|_");
	check_text(POINTS, "\xf0\x82\x88\x92y", "_|y|_|_");
	check_text(POINTS, "\xed\xa0\x80y", "_|y|_|_");
	check_text(POINTS, "\xf8\x80\x80\x80x", "_|_|_|_ / _|_|_|x");
}
