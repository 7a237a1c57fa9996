// SPDX-License-Identifier: GPL-2.0-only
/*
 * The rows are: an edge, the LEDs if any, the digits, a gap and the keys if any, an edge.
 * A dot matrix or a battery has only itself between the edges.
 */

#include "draw.h"

/* Of the 256 colors */
enum { BLACK = 16, UNLIT = 235, FRAME = 242, LABEL = 250, WHITE = 231, KEY = 238 };

static const u8 glow[] = { UNLIT, 52, 88, 124, 160, 196, 203, 209, 216 };
static const u8 led_glow[] = { [LED_RED] = 196, [LED_GREEN] = 46, [LED_RED | LED_GREEN] = 220 };

/* A character belongs to one segment at most, so it needs only one color. */
struct font {
	unsigned int width, height;
	const char *segments[5];	/* a to g, h for the point, or a space */
	const char *shapes[5];		/* ^, v and # stand for the half and the full blocks */
	const char *colon;		/* its shape in each row, in the column of the point */
	const char *corners[4], *across, *down, *led_on, *led_off;
	const char *dot_on, *dot_off, *bar_on, *bar_off;
	const char *battery_top, *battery_left, *battery_right, *battery_bottom;
};

static const struct font small = {
	4, 3,
	{ " a  ", "fgb ", "edch" },
	{ " _  ", "|_| ", "|_|." },
	" ..",
	{ "+", "+", "+", "+" }, "-", "|", "*", "o",
	"#", ".", "##", "..",
	".----------------------. ", "| ", "|]", "'----------------------' ",
};

static const struct font large = {
	9, 5,
	{ "  aaaa   ", " f    b  ", " fggggb  ", " e    c  ", " eddddc h" },
	{ "  vvvv   ", " #    #  ", " ^vvvv^  ", " #    #  ", " ^vvvv^ v" },
	" v ^ ",
	{ "╭", "╮", "╰", "╯" }, "─", "│", "●", "○",
	"●", "·", "██", "░░",
	"┏━━━━━━━━━━━━━━━━━━━━━━┓ ",
	"┃ ", "┃▌",
	"┗━━━━━━━━━━━━━━━━━━━━━━┛ ",
};

#define MARGIN	2	/* the frame and a space */

#define DOT_WIDTH	2	/* a character is about twice as high as wide */
#define BATTERY_ROWS	4
#define BATTERY_WIDTH	25

static const struct font *font_of(struct look look)
{
	return look.large ? &large : &small;
}

unsigned int draw_columns(struct look look)
{
	return DIGITS * font_of(look)->width + 2 * MARGIN;
}

unsigned int draw_rows(const struct board *board, struct look look)
{
	unsigned int key_rows = board_keys(board) / KEYS_PER_ROW;
	bool gap = key_rows && look.large;

	if (board->face != FACE_DIGITS)
		return 2 + (board->face == FACE_MATRIX ? DOT_ROWS : BATTERY_ROWS);

	return 2 + !!board->led_colors + font_of(look)->height + gap + key_rows;
}

static int key_row(const struct board *board, struct look look, unsigned int row)
{
	return row + 1 + board_keys(board) / KEYS_PER_ROW - draw_rows(board, look);
}

u16 draw_key_at(const struct board *board, struct look look, unsigned int row, unsigned int column)
{
	unsigned int place = (column - MARGIN) / font_of(look)->width;

	if (key_row(board, look, row) < 0 || row + 1 >= draw_rows(board, look) ||
	    place >= KEYS_PER_ROW)
		return 0;

	return BIT(key_row(board, look, row) * KEYS_PER_ROW + place);
}

static void pen(struct look look, u8 ink, u8 paper)
{
	if (look.color)
		printf("\033[38;5;%u;48;5;%um", ink, paper);
}

/* @words are ASCII. */
static void draw_edge(struct look look, const char *const corners[2], const char *words)
{
	const char *across = font_of(look)->across;
	unsigned int column;

	printf("%s%s", corners[0], across);
	pen(look, LABEL, BLACK);
	column = MARGIN + printf(" %s ", words);
	pen(look, FRAME, BLACK);
	while (++column < draw_columns(look))
		fputs(across, stdout);
	fputs(corners[1], stdout);
}

static void draw_led(struct look look, u8 colors)
{
	const struct font *font = font_of(look);
	unsigned int before = (font->width - 1) / 2;
	const char *mark = colors ? font->led_on : font->led_off;

	/* With no color to tell them apart: G is green, and Y is both. */
	if (!look.color && colors & LED_GREEN)
		mark = colors & LED_RED ? "Y" : "G";

	pen(look, colors ? led_glow[colors] : FRAME, BLACK);
	printf("%*s%s%*s", before, "", mark, font->width - 1 - before, "");
}

static void draw_shape(char shape)
{
	if (shape == '^' || shape == 'v' || shape == '#')
		fputs(shape == '^' ? "▀" : shape == 'v' ? "▄" : "█", stdout);
	else
		putchar(shape);
}

static void draw_digit(const struct board *board, const struct view *view, struct look look,
		       unsigned int digit, unsigned int row)
{
	const struct font *font = font_of(look);
	unsigned int i, ink = 0;

	for (i = 0; i < font->width; i++) {
		char segment = font->segments[row][i], shape = font->shapes[row][i];
		bool lit;

		if (board->is_clock && i == font->width - 1) {
			shape = digit == COLON_DIGIT ? font->colon[row] : ' ';
			segment = shape == ' ' ? ' ' : 'h';
		}

		lit = segment != ' ' && view->digits[digit] & BIT(segment - 'a');
		if (segment != ' ' && ink != glow[lit ? view->brightness : 0]) {
			ink = glow[lit ? view->brightness : 0];
			pen(look, ink, BLACK);
		}
		/* Some terminals raise the contrast of dim text, but not of dim blocks. */
		draw_shape(lit || (look.color && look.large) ? shape : ' ');
	}
}

static void draw_key(struct look look, unsigned int key, bool down)
{
	char name[16];

	sprintf(name, "S%u", key + 1);
	if (look.large)
		putchar(' ');

	pen(look, down ? BLACK : LABEL, down ? WHITE : KEY);
	if (look.large)
		printf(down ? "> %-3s<" : look.color ? "  %-4s" : "[ %-3s]", name);
	else
		printf("%-3s", down ? "###" : name);
	pen(look, LABEL, BLACK);
	fputs(look.large ? "  " : " ", stdout);
}

static void draw_dots(const struct board *board, const struct view *view, struct look look,
		      unsigned int row)
{
	const struct font *font = font_of(look);
	unsigned int column;

	for (column = 0; column < board->dot_columns; column++) {
		bool lit = view->dots[column] & BIT(row);

		pen(look, lit ? glow[view->brightness] : FRAME, BLACK);
		printf("%s ", lit ? font->dot_on : font->dot_off);
	}
}

/* With no color to dim it, an outline that is not lit is left out. */
static void draw_outline(const struct view *view, struct look look, const char *part, int width)
{
	pen(look, glow[view->outline ? view->brightness : 0], BLACK);
	if (view->outline || (look.color && look.large))
		fputs(part, stdout);
	else
		printf("%*s", width, "");
}

static void draw_battery(const struct view *view, struct look look, unsigned int row)
{
	const struct font *font = font_of(look);
	unsigned int bar;

	if (!row || row == BATTERY_ROWS - 1) {
		draw_outline(view, look, row ? font->battery_bottom : font->battery_top,
			     BATTERY_WIDTH);
		return;
	}

	draw_outline(view, look, font->battery_left, 2);
	for (bar = 0; bar < BARS; bar++) {
		bool lit = view->bars & BIT(bar);

		pen(look, lit ? glow[view->brightness] : KEY, BLACK);
		printf("%s ", lit ? font->bar_on : font->bar_off);
	}
	draw_outline(view, look, font->battery_right, 2);
}

/* A row of a dot matrix or of a battery, in the middle of the frame */
static void draw_centered(const struct board *board, const struct view *view, struct look look,
			  unsigned int row)
{
	bool is_matrix = board->face == FACE_MATRIX;
	int width = is_matrix ? board->dot_columns * DOT_WIDTH : BATTERY_WIDTH;
	int spare = draw_columns(look) - 2 * MARGIN - width;

	printf("%*s", spare / 2, "");
	if (is_matrix)
		draw_dots(board, view, look, row);
	else
		draw_battery(view, look, row);
	printf("%*s", spare - spare / 2, "");
}

static void draw_inside(const struct board *board, const struct view *view, struct look look,
			unsigned int row)
{
	int digit_row = row - 1 - !!board->led_colors, keys = key_row(board, look, row);
	const struct font *font = font_of(look);
	unsigned int i;

	for (i = 0; i < DIGITS; i++) {
		unsigned int digit = i - (DIGITS - board_digits(board)) / 2;
		unsigned int key = keys * KEYS_PER_ROW + i;

		if (digit_row < 0)
			draw_led(look, view->leds[i]);
		else if (digit_row < (int)font->height && digit < board_digits(board))
			draw_digit(board, view, look, digit, digit_row);
		else if (keys >= 0)
			draw_key(look, key, view->keys & BIT(key));
		else
			printf("%*s", font->width, "");
	}
}

void draw_row(const struct board *board, const struct view *view, struct look look,
	      unsigned int row)
{
	const struct font *font = font_of(look);
	char words[48];

	pen(look, FRAME, BLACK);
	if (!row) {
		snprintf(words, sizeof(words), "%s, simulated", board->name);
		draw_edge(look, font->corners, words);
	} else if (row == draw_rows(board, look) - 1) {
		snprintf(words, sizeof(words), "brightness %u of 8", view->brightness);
		draw_edge(look, font->corners + 2, words);
	} else {
		printf("%s ", font->down);
		if (board->face == FACE_DIGITS)
			draw_inside(board, view, look, row);
		else
			draw_centered(board, view, look, row - 1);
		pen(look, FRAME, BLACK);
		printf(" %s", font->down);
	}

	if (look.color)
		fputs("\033[m", stdout);
}
