/* SPDX-License-Identifier: GPL-2.0-only */
/* The checks that the doctor command runs, and the functions that print their findings. */
#ifndef CTL_DOCTOR_H
#define CTL_DOCTOR_H

#include "backend/display.h"

/* A finding is one line; advice goes below the finding that it belongs to. */
__printf(1, 2) void fine(const char *format, ...);
__printf(1, 2) void unknown(const char *format, ...);
__printf(1, 2) void problem(const char *format, ...);
__printf(1, 2) void advise(const char *format, ...);
unsigned int problems_found(void);

/*
 * Prints and returns the last warning or error in the kernel log that matches the shell pattern.
 * Returns "" if there is none.
 */
const char *quote_log(const char *pattern);

/* Returns whether the driver is there. */
bool check_module(void);
/* Reports each device tree node that did not become a display, or that no display is described. */
void check_nodes(bool have_driver, unsigned int num_displays);
/* Returns true if none of the pins is in use for I2C, SPI, a UART or a similar function. */
bool check_owners(const char *name, const struct pinout *pinout);
/* Returns whether the lines are free. With @shares, the driver's shared bus lines count as free. */
bool check_lines(const char *name, const struct pinout *pinout, bool shares);
/*
 * Reports the device tree nodes for which the kernel created no device, and returns their number.
 */
unsigned int check_waiting_nodes(void);

/* For a machine with no display: advises how to describe one in this machine's boot files. */
void advise_on_boot_files(void);
/* Reports a dtoverlay= line that Debian's next kernel upgrade will drop from config.txt. */
void check_boot_files(void);

/*
 * These check whether tm16xx, OpenVFD or a bit-banged bus has the device, the line or a panel. If
 * so, they print advice and return true.
 */
bool explain_other_driver(const char *folder);
bool explain_other_holder(const struct gpiochip *gpiochip, int line, const char *holder);
bool explain_other_panel(void);

/* Prints which bus the display is on, and any problem with that bus. */
void check_bus(const char *name, const struct display *display);
/* For a chip that may be missing: advises which wires to check, and how to slow the clock. */
void advise_on_wiring(const struct display *display);

void check_device(const struct device *device);
void check_gpio(const struct arguments *args);

#endif
