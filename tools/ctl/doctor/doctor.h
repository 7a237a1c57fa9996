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

/* Prints and returns the last complaint in the kernel log that matches the shell pattern. */
const char *quote_log(const char *pattern);

/* Returns whether the driver is there. */
bool check_module(void);
/* Reports the nodes that have no display, or that there is none. */
void check_nodes(bool have_driver, unsigned int num_displays);
/* Returns true if none of the pins is in use for I2C, SPI, a UART or a similar function. */
bool check_owners(const char *name, const struct pinout *pinout);
/* Returns whether the lines are free. With @shares, the driver's shared bus lines count as free. */
bool check_lines(const char *name, const struct pinout *pinout, bool shares);
/* Reports the nodes of which the kernel has made no device, and returns how many there are. */
unsigned int check_waiting_nodes(void);

/* For a machine with no display: how to describe one, by the way that it boots */
void advise_on_boot_files(void);
/* Reports a line that will not survive a kernel upgrade. */
void check_boot_files(void);

/* These return whether they found tm16xx, OpenVFD or a bus to blame, and then they advise. */
bool explain_other_driver(const char *folder);
bool explain_other_holder(const struct gpiochip *gpiochip, int line, const char *holder);
bool explain_other_panel(void);

/* Prints which bus the display is on, and any problem with that bus. */
void check_bus(const char *name, const struct display *display);
/* For a chip that may not be there: which wires to follow, and how to slow the clock */
void advise_on_wiring(const struct display *display);

void check_device(const struct device *device);
void check_gpio(const struct arguments *args);

#endif
