/* SPDX-License-Identifier: GPL-2.0-only */
/* The checks of doctor, and its report. */
#ifndef CTL_DOCTOR_H
#define CTL_DOCTOR_H

#include "backend/display.h"

/* A finding is one line; advice goes below the finding that it belongs to. */
__printf(1, 2) void fine(const char *format, ...);
__printf(1, 2) void unknown(const char *format, ...);
__printf(1, 2) void problem(const char *format, ...);
__printf(1, 2) void advise(const char *format, ...);
unsigned int problems_found(void);

/* Advises with the kernel's last complaint that matches the shell pattern, and returns it. */
const char *quote_log(const char *pattern);

/* Returns whether the driver is there. */
bool check_module(void);
/* Reports the nodes that have no display, or that there is none. */
void check_nodes(bool have_driver, unsigned int num_displays);
/* Returns whether no device has one of the pins for I2C, SPI, a UART or the like. */
bool check_owners(const char *name, const struct pinout *pinout);
/* Returns whether the lines can be had. With @shares, those of the driver's own bus can. */
bool check_lines(const char *name, const struct pinout *pinout, bool shares);
/* Reports the nodes of which the kernel has made no device, and returns how many there are. */
unsigned int check_waiting_nodes(void);

/* For a machine with no display: how to describe one, by the way that it boots */
void advise_on_boot_files(void);
/* Reports a line that will not survive a kernel upgrade. */
void check_boot_files(void);

/* These return whether they found tm16xx, OpenVFD or a bus to blame, and then they advise. */
bool explain_rival_driver(const char *folder);
bool explain_rival_holder(const struct gpiochip *gpiochip, int line, const char *holder);
bool explain_rival_panel(void);

/* Says which bus it is on, and what is wrong with that. */
void check_bus(const char *name, const struct display *display);
/* For a chip that may not be there: which wires to follow, and how to slow the clock */
void advise_on_wiring(const struct display *display);

void check_device(const struct device *device);
void check_gpio(const struct arguments *args);

#endif
