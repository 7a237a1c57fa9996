/* SPDX-License-Identifier: GPL-2.0-only */
/* Prints the steps that make this machine apply an overlay at boot. */
#ifndef CTL_OVERLAY_STEPS_H
#define CTL_OVERLAY_STEPS_H

#include <kernel-shim.h>

/* @source is the overlay's .dts file. With @on_bus, it changes a node that is on SPI or I2C. */
void print_overlay_steps(FILE *out, const char *source, bool on_bus);

#endif
