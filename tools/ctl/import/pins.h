/* SPDX-License-Identifier: GPL-2.0-only */
/* Translates OpenVFD's bank and line numbers into GPIO references for a device tree. */
#ifndef CTL_PINS_H
#define CTL_PINS_H

#include "conf.h"
#include "system/roles.h"

#define BANKS		16
#define BANK_LABEL_MAX	31

/* The device tree label that --banks gives each bank; empty for the default */
struct banks {
	char labels[BANKS][BANK_LABEL_MAX + 1];
};

/**
 * struct pin - one of the chip's lines
 * @label: of its controller in the device tree; NULL for an STB that the chip lacks
 * @in_ports: the device tree gives the line as a port of 32 lines and an offset (Allwinner)
 * @line: its offset in the controller
 * @flags: for the device tree
 */
struct pin {
	const char *label;
	bool in_ports;
	u32 line;
	u32 flags;
};

/* Parses the value of --banks, such as 0=gpio,1=gpio_ao. Returns false if it is invalid. */
bool banks_parse(struct banks *banks, const char *list);
/* @pins is indexed by STB, CLK and DIO. The labels in @pins may point into @banks. */
int pins_from_conf(struct pin pins[DOUT], struct conf *conf, const struct banks *banks,
		   const struct vk16xx_chip *chip);

#endif
