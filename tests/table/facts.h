/* SPDX-License-Identifier: GPL-2.0-only */
/* The manual's table of chips: what both the driver and the simulator are held to. */
#ifndef FACTS_H
#define FACTS_H

#include "check.h"

#define NO_COMMAND	(-1)
#define K_PINS		4

struct mode_facts {
	int command;
	unsigned int segments;
	unsigned int grids;
};

struct key_facts {
	unsigned int bytes;
	unsigned int ks_pins;
	unsigned int first_k;		/* the K pin that is row 0 */
	u8 bits[K_PINS][2];		/* for the first and the second KS pin of a byte */
	bool lacks_ks1;
};

struct led_facts {
	unsigned int last_address;
	u16 seg_bits;
	unsigned int num_modes;
	struct mode_facts modes[4];
};

struct facts {
	const char *name;
	const struct led_facts *leds;
	const struct key_facts *keys;
};

/* Each steps from NULL through the driver's three-wire chips, and names the chip for a failure. */
bool next_chip(const struct facts **facts);
bool next_chip_with_keys(const struct facts **facts);

bool is_vinka(const struct facts *facts);
bool has_earlier_twin(const struct facts *facts);
bool has_key(const struct facts *facts, unsigned int k, unsigned int ks);

/* The bits of that grid which have a pin in that mode */
u16 pins_of(const struct facts *facts, unsigned int mode, unsigned int grid);

#endif
