/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Finds the device that uses a pin for a function other than GPIO. A pin controller that is not
 * "strict" reports such a line as free, and requesting the line disconnects the device from the
 * pin.
 */
#ifndef CTL_PINMUX_H
#define CTL_PINMUX_H

#include "gpiochip.h"

/*
 * Returns the device's name, such as "3f804000.i2c", or NULL if there is none or no way to know.
 * The line is not requested.
 */
const char *pinmux_owner(const struct gpiochip *gpiochip, int line);

#endif
