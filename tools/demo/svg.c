// SPDX-License-Identifier: GPL-2.0-only
/* A board, or a font, as an SVG picture. */

#include "draw.h"

#define PITCH		84
#define LEFT		44
#define LED_ROW		44
#define WINDOW		124
#define KEY_ROW		68

#define DOT_PITCH	14
#define BAR_PITCH	32

#define GLYPH_DOT_COLUMNS	5
#define GLYPH_DOT_ROWS		7

#define FONT_COLUMNS	16
#define FONT_PITCH	104
#define FONT_ROW	160

/* Around the digit's own middle */
static const char *const outlines[SEGMENTS] = {
	"M-19-40l5-5h28l5 5-5 5h-28z",
	"M21-38l5 5v26l-5 5-5-5v-26z",
	"M21 2l5 5v26l-5 5-5-5v-26z",
	"M-19 40l5-5h28l5 5-5 5h-28z",
	"M-21 2l5 5v26l-5 5-5-5v-26z",
	"M-21-38l5 5v26l-5 5-5-5v-26z",
	"M-19 0l5-5h28l5 5-5 5h-28z",
	"M32 40a5.5 5.5 0 1 0 11 0a5.5 5.5 0 1 0-11 0z",
};

static const char colon_outline[] =
	"M37-18a5 5 0 1 0 10 0a5 5 0 1 0-10 0zM37 18a5 5 0 1 0 10 0a5 5 0 1 0-10 0z";

static const char *const led_fills[] = {
	[0] = "#4a1d22", [LED_RED] = "#ff4030", [LED_GREEN] = "#40f060",
	[LED_RED | LED_GREEN] = "#ffc030",
};

static unsigned int middle_of(unsigned int place)
{
	return LEFT + place * PITCH + PITCH / 2;
}

static unsigned int face_width(const struct board *board)
{
	switch (board->face) {
	case FACE_MATRIX:
		return board->dot_columns * DOT_PITCH;
	case FACE_BATTERY:
		return (BARS + 2) * BAR_PITCH;
	default:
		return board_digits(board) * PITCH;
	}
}

static void draw_plate(const struct board *board, unsigned int height)
{
	unsigned int corner, width = 2 * LEFT + face_width(board);

	printf("<svg xmlns='http://www.w3.org/2000/svg' width='%u' height='%u'", width, height);
	printf(" viewBox='0 0 %u %u' font-family='sans-serif' font-size='12'", width, height);
	printf(" text-anchor='middle'>\n<title>A simulated %s board</title>\n", board->name);
	puts("<filter id='glow' filterUnits='userSpaceOnUse'>");
	puts("<feGaussianBlur stdDeviation='5'/>");
	puts("<feMerge><feMergeNode/><feMergeNode in='SourceGraphic'/></feMerge>\n</filter>");
	printf("<rect width='%u' height='%u' rx='14' fill='#14335c'/>\n", width, height);

	puts("<g fill='#0a1626' stroke='#c9a648' stroke-width='4'>");
	for (corner = 0; corner < 4; corner++)
		printf("<circle cx='%u' cy='%u' r='7'/>\n", corner % 2 ? width - 21 : 21,
		       corner / 2 ? height - 21 : 21);
	puts("</g>");
}

static void draw_leds(const struct view *view, unsigned int y)
{
	unsigned int i;

	for (i = 0; i < DIGITS; i++)
		printf("<circle cx='%u' cy='%u' r='9' fill='%s'%s/>\n", middle_of(i), y,
		       led_fills[view->leds[i]], view->leds[i] ? " filter='url(#glow)'" : "");
}

/* The segments that are lit, or those that are not */
static void draw_segments(const struct board *board, const struct view *view, unsigned int y,
			  bool lit)
{
	unsigned int i, segment;

	for (i = 0; i < board_digits(board); i++) {
		u8 chosen = lit ? view->digits[i] : ~view->digits[i];

		if (!chosen)
			continue;

		printf("<path transform='translate(%u %u) skewX(-7)' d='", middle_of(i) - 3, y);
		for (segment = 0; segment < SEGMENTS - (board->is_clock ? 1U : 0); segment++)
			if (chosen & BIT(segment))
				fputs(outlines[segment], stdout);
		if (board->is_clock && i == COLON_DIGIT && chosen & POINT)
			fputs(colon_outline, stdout);
		puts("'/>");
	}
}

static void draw_dots(const struct board *board, const struct view *view, unsigned int y, bool lit)
{
	unsigned int column, row, top = y - (DOT_ROWS - 1) * DOT_PITCH / 2;

	for (column = 0; column < board->dot_columns; column++)
		for (row = 0; row < DOT_ROWS; row++)
			if (!!(view->dots[column] & BIT(row)) == lit)
				printf("<circle cx='%u' cy='%u' r='5.5'/>\n",
				       LEFT + column * DOT_PITCH + DOT_PITCH / 2,
				       top + row * DOT_PITCH);
}

static void draw_battery(const struct view *view, unsigned int y, bool lit)
{
	unsigned int bar;

	for (bar = 0; bar < BARS; bar++)
		if (!!(view->bars & BIT(bar)) == lit)
			printf("<rect x='%u' y='%u' width='24' height='72'/>\n",
			       LEFT + (bar + 1) * BAR_PITCH, y - 36);
	if (view->outline == lit)
		printf("<path d='M%u %uh248v32h12v40h-12v32h-248zm6 6v92h236v-92z'/>\n", LEFT + 16,
		       y - 52);
}

/* The LEDs that are lit, or those that are not, around the height @y */
static void draw_face(const struct board *board, const struct view *view, unsigned int y, bool lit)
{
	if (board->face == FACE_MATRIX)
		draw_dots(board, view, y, lit);
	else if (board->face == FACE_BATTERY)
		draw_battery(view, y, lit);
	else
		draw_segments(board, view, y, lit);
}

static void draw_window(const struct board *board, const struct view *view, unsigned int top)
{
	printf("<rect x='%u' y='%u' width='%u' height='%u' rx='6' fill='#0b0809'/>\n", LEFT - 6,
	       top, face_width(board) + 12, WINDOW);
	puts("<g fill='#211618'>");
	draw_face(board, view, top + WINDOW / 2, false);
	printf("</g>\n<g fill='%s' opacity='%.2f' filter='url(#glow)'>\n", led_fills[LED_RED],
	       0.36 + 0.08 * view->brightness);
	draw_face(board, view, top + WINDOW / 2, true);
	puts("</g>");
}

static void draw_key(unsigned int key, bool down, unsigned int top)
{
	unsigned int x = middle_of(key % KEYS_PER_ROW), y = top + key / KEYS_PER_ROW * KEY_ROW;

	printf("<rect x='%u' y='%u' width='36' height='36' rx='4' fill='#b9c0c8'/>\n", x - 18, y);
	printf("<circle cx='%u' cy='%u' r='11' fill='%s'/>\n", x, y + 18,
	       down ? "#6b7480" : "#1b1d21");
	printf("<text x='%u' y='%u' fill='#dfe8f4'>S%u</text>\n", x, y + 52, key + 1);
}

void draw_svg(const struct board *board, const struct view *view)
{
	unsigned int window = 14 + (board->led_colors ? LED_ROW : 0), keys = window + WINDOW + 16;
	unsigned int i;

	draw_plate(board, keys + board_keys(board) / KEYS_PER_ROW * KEY_ROW);
	if (board->led_colors)
		draw_leds(view, window / 2 + 2);
	draw_window(board, view, window);
	for (i = 0; i < board_keys(board); i++)
		draw_key(i, view->keys & BIT(i), keys);
	puts("</svg>");
}

static void use_segments(u8 segments)
{
	unsigned int segment;

	for (segment = 0; segment < SEGMENTS; segment++)
		if (segments & BIT(segment))
			printf("<use href='#%c'/>", 'a' + segment);
}

/* Each shape is written once, which keeps the file small. */
static void define_segments(void)
{
	unsigned int segment;

	puts("<defs>");
	for (segment = 0; segment < SEGMENTS; segment++)
		printf("<path id='%c' transform='skewX(-7)' d='%s'/>\n", 'a' + segment,
		       outlines[segment]);
	printf("<g id='z' fill='#211618'>");
	use_segments(0xff);
	puts("</g>\n</defs>");
}

/* A line of no length with round ends is the shortest way to write a dot. */
static void trace_dots(const u8 *dots, unsigned int columns, const char *color)
{
	unsigned int column, row;

	printf("<path transform='scale(%u)' stroke='%s' d='", DOT_PITCH, color);
	for (column = 0; column < columns; column++)
		for (row = 0; row < DOT_ROWS; row++)
			if (dots[column] & BIT(row))
				printf("M%d %dh0", (int)column - GLYPH_DOT_COLUMNS / 2,
				       (int)row - GLYPH_DOT_ROWS / 2);
	printf("'/>");
}

static void define_dots(void)
{
	u8 all[GLYPH_DOT_COLUMNS];

	printf("<defs><g id='z'>");
	memset(all, BIT(GLYPH_DOT_ROWS) - 1, sizeof(all));
	trace_dots(all, sizeof(all), "#2c1d20");
	puts("</g></defs>");
}

static void draw_glyph(const struct board *board, int character, const struct view *view)
{
	unsigned int place = character - ' ';

	printf("<g transform='translate(%u %u)'><use href='#z'/>",
	       place % FONT_COLUMNS * FONT_PITCH + FONT_PITCH / 2,
	       place / FONT_COLUMNS * FONT_ROW + WINDOW / 2);
	if (board->face == FACE_MATRIX)
		trace_dots(view->dots, board->dot_columns, led_fills[LED_RED]);
	else
		use_segments(view->digits[0]);
	printf("<text y='80'>");
	if (character == ' ')
		printf("space");
	else if (character == GLYPH_DEGREE)
		printf("&#176;");
	else
		printf(strchr("<>&", character) ? "&#%d;" : "%c", character);
	puts("</text></g>");
}

void draw_font_svg(const struct board *board, const struct view *glyphs)
{
	unsigned int width = FONT_COLUMNS * FONT_PITCH;
	unsigned int height = ((last_glyph(board) - ' ') / FONT_COLUMNS + 1) * FONT_ROW + 8;
	bool is_matrix = board->face == FACE_MATRIX;
	int character;

	printf("<svg xmlns='http://www.w3.org/2000/svg' width='%u' height='%u'", width / 2,
	       height / 2);
	printf(" viewBox='0 0 %u %u' font-family='monospace' font-size='30'", width, height);
	if (is_matrix)
		printf(" stroke-width='.85' stroke-linecap='round'");
	printf(" text-anchor='middle' fill='%s'>\n", led_fills[LED_RED]);
	printf("<title>Each character of ASCII%s</title>\n",
	       is_matrix ? ", and the degree sign, in 5 by 7 dots" : " on seven segments");
	puts("<style>text{fill:#dfe8f4}</style>");
	if (is_matrix)
		define_dots();
	else
		define_segments();
	printf("<rect width='%u' height='%u' rx='14' fill='#0b0809'/>\n", width, height);
	for (character = ' '; character <= last_glyph(board); character++)
		draw_glyph(board, character, &glyphs[character]);
	puts("</svg>");
}
