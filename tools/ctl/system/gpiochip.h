/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What the kernel says about GPIO controllers and their lines. It asks the
 * kernel itself, because doctor must work in a build with no libgpiod.
 */
#ifndef CTL_GPIOCHIP_H
#define CTL_GPIOCHIP_H

#include <linux/gpio.h>

#include "roles.h"

#define GPIOCHIPS	"/sys/bus/gpio/devices"

/* @path is empty if the controller is missing. @info is zeroed if the user may not open it. */
struct gpiochip {
	char path[48];
	struct gpiochip_info info;
};

/* Where a chip is connected */
struct pinout {
	struct gpiochip gpiochips[ROLES];
	int lines[ROLES];
	enum role own;
	bool stb_inverted;
	u32 clock_hz;
};

extern const char *const role_names[ROLES];

/* @name is "gpiochipN". Returns 0 or a negative errno. */
int gpiochip_read(struct gpiochip *gpiochip, const char *name);
/*
 * Finds a controller by its label, name, path or number. With @wanted NULL, finds the controller
 * of a Raspberry Pi's header. Returns 0 or a negative errno.
 */
int gpiochip_find(struct gpiochip *gpiochip, const char *wanted);
/* The labels of all controllers, each after a space */
const char *gpiochip_labels(void);

/* The line's consumer, for use in a message; NULL if the line is free or cannot be queried */
const char *gpiochip_holder(const struct gpiochip *gpiochip, unsigned int line);
/* The line's place on a Raspberry Pi's header, or 0 */
unsigned int gpiochip_header_pin(const struct gpiochip *gpiochip, unsigned int line);

#endif
