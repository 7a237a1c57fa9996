/* SPDX-License-Identifier: GPL-2.0-only */
/* A board as lines of characters or as SVG, on standard output. */
#ifndef DRAW_H
#define DRAW_H

#include "board.h"

struct look {
	bool large;	/* in Unicode's blocks, rather than in ASCII */
	bool color;
};

unsigned int draw_columns(struct look look);
unsigned int draw_rows(const struct board *board, struct look look);

void draw_row(const struct board *board, const struct view *view, struct look look,
	      unsigned int row);

/* The bit of the key that is drawn at this place, counted from 0; or 0. */
u16 draw_key_at(const struct board *board, struct look look, unsigned int row,
		unsigned int column);

void draw_svg(const struct board *board, const struct view *view);

/* A font is the printable characters of ASCII, and on a dot matrix the degree sign after them. */
#define GLYPH_DEGREE	('~' + 1)

static inline int last_glyph(const struct board *board)
{
	return board->face == FACE_MATRIX ? GLYPH_DEGREE : '~';
}

/* @glyphs has, at each character's code, the view of the board while it shows that alone. */
void draw_font_svg(const struct board *board, const struct view *glyphs);

#endif
