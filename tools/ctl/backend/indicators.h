/* SPDX-License-Identifier: GPL-2.0-only */
/* The single LEDs of a display: the driver's LED class devices, or a --board's with --gpio. */
#ifndef CTL_INDICATORS_H
#define CTL_INDICATORS_H

#include "display.h"

#define INDICATORS_MAX	(8 * VK16XX_RAM_MAX)

/**
 * struct indicator - one LED
 * @name: the LED's name without the display's, such as usb or, with a colour, red:indicator-1
 * @folder: in sysfs; NULL with --gpio
 * @bit: its place in the RAM; only with --gpio
 */
struct indicator {
	char name[NAME_MAX + 1];
	const char *folder;
	unsigned int bit;
};

/*
 * Lists the indicators of the display that the options name, without opening the display.
 * Returns their number.
 */
unsigned int indicators_list(const struct arguments *args,
			     struct indicator indicators[INDICATORS_MAX]);
/* The indicator's name without its colour */
const char *indicator_function(const struct indicator *indicator);

/* The functions below work only on the driver's indicators, not with --gpio. */
const char *indicator_trigger(const struct indicator *indicator, char trigger[NAME_MAX + 1]);
bool indicator_offers(const struct indicator *indicator, const char *trigger);
/* Returns 0 or a negative errno. */
int indicator_try_put(const struct indicator *indicator, const char *file, const char *text);
/* Ends the program if it fails. */
void indicator_put(const struct indicator *indicator, const char *file, const char *text);

#endif
