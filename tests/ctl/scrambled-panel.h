/* SPDX-License-Identifier: GPL-2.0-only */
/* Panels with scrambled wiring, and an owner who tells map what the simulator lights. */
#ifndef SCRAMBLED_PANEL_H
#define SCRAMBLED_PANEL_H

#include "tool.h"

#define ICONS_MAX	8
#define KEYS_MAX	3

enum polarity { CATHODE, ANODE, IRREGULAR };

struct recipe {
	const char *chip;
	unsigned int grids;
	u16 segment_pins;
	enum polarity polarity;
	unsigned int digits;
	unsigned int segments;
	bool points;
	bool colon;
	unsigned int icons;
	unsigned int keys;
	bool two_wires;
	bool two_dots;
};

/* A randomly wired panel, for map to work out */
struct scrambled_panel {
	struct recipe recipe;
	struct panel panel;
	u8 icon_bits[ICONS_MAX];
	u8 second_dot;		/* of the colon, or NONE */
	unsigned int stb;	/* CLK and DIO are the next two lines; unused with two wires */
};

struct icon_name {
	const char *typed;
	const char *in_sysfs;
};

struct panel_key {
	const char *pins;	/* as the simulator takes them */
	const char *typed;
	const char *reported;
};

extern const struct icon_name icon_names[ICONS_MAX];
extern const struct panel_key panel_keys[KEYS_MAX];

/* Wires it as the simulator's chip number @chip. The same seed gives the same wiring. */
struct scrambled_panel scramble(const struct recipe *recipe, unsigned int chip, u32 seed);

/* The line that map is waiting at; NULL once it has ended. */
const char *next_question(void);
const char *true_answer(const struct scrambled_panel *scrambled, const char *question);
/* Answers until a question has @words in it, or to the end. Returns how many it answered. */
unsigned int answer_until(const struct scrambled_panel *scrambled, const char *words);

#endif
