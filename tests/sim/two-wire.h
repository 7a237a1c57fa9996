/* SPDX-License-Identifier: GPL-2.0-only */
/* A chip with no strobe, together with its two lines. Times must not go back. */
#ifndef SIM_TWO_WIRE_H
#define SIM_TWO_WIRE_H

#include "model.h"

enum sim_pin { SIM_CLK, SIM_DIO, SIM_PINS };

/* What users have reported of real chips, and no datasheet says */
enum sim_quirk {
	SIM_NO_ACK = 1 << 0,		/* it takes every frame, but never acknowledges */
	SIM_KEY_ONCE = 1 << 1,		/* two key reads in a row: the second finds no key */
	SIM_ODD_KEY_BITS = 1 << 2,	/* the keys of K1 read as 0xc7 to 0xc0 */
};

struct sim_two_wire {
	struct sim_chip *chip;
	struct sim_circuit circuit;
	unsigned int quirks;
	s64 deaf_until;
	/* If set, it is called after each edge. */
	void (*watch)(const struct sim_two_wire *bus, s64 now);

	struct sim_rc line[SIM_PINS];
	enum sim_drive drive[SIM_PINS];
	enum sim_drive stuck[SIM_PINS];

	/* The output follows chip->pulling after a delay. */
	bool output_low;
	s64 output_due;

	unsigned int clock;	/* rises of CLK in this byte */
	unsigned int bytes;	/* whole ones in this frame */
	bool answering;		/* this byte is the chip's */
	bool last_was_read;	/* the last command was the key read */
	s64 started, stopped;
};

void sim_two_wire_init(struct sim_two_wire *bus, struct sim_chip *chip, bool clk, bool dio);
void sim_two_wire_unplug(struct sim_two_wire *bus, s64 now);
void sim_two_wire_power(struct sim_two_wire *bus, s64 now);

/* Takes every edge up to @now. The calls below do so themselves. */
void sim_two_wire_advance(struct sim_two_wire *bus, s64 now);
void sim_two_wire_drive(struct sim_two_wire *bus, s64 now, enum sim_pin pin, enum sim_drive drive);
void sim_two_wire_short(struct sim_two_wire *bus, s64 now, enum sim_pin pin, enum sim_drive stuck);
bool sim_two_wire_read(struct sim_two_wire *bus, s64 now, enum sim_pin pin);

#endif
