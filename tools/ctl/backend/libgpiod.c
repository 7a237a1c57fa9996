// SPDX-License-Identifier: GPL-2.0-only
/* Wraps libgpiod. No other file uses the library, or has to tell 1.6 from 2.x. */

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>

#ifndef WITHOUT_LIBGPIOD
#include <gpiod.h>
#endif

#include "libgpiod.h"

#define CONSUMER	"vk16xx-ctl"

#ifdef WITHOUT_LIBGPIOD

const char *pin_library(void)
{
	return "no libgpiod";
}

static int unsupported(void)
{
	errno = EOPNOTSUPP;
	return -1;
}

struct pin *pin_request(const char *path, unsigned int line, bool output)
{
	unsupported();
	return NULL;
}

void pin_release(struct pin *pin)
{
}

int pin_get(struct pin *pin)
{
	return unsupported();
}

int pin_set(struct pin *pin, bool level)
{
	return unsupported();
}

int pin_make_output(struct pin *pin, bool level)
{
	return unsupported();
}

int pin_make_input(struct pin *pin)
{
	return unsupported();
}

#else

/* libgpiod has no version macro, but only 1.x defines this limit on line bulks. */
#ifdef GPIOD_LINE_BULK_MAX_LINES

#define PULL_UP		GPIOD_LINE_REQUEST_FLAG_BIAS_PULL_UP
#define library_version	gpiod_version_string

struct pin {
	struct gpiod_chip *chip;
	struct gpiod_line *line;
};

static int take_line(struct pin *pin, unsigned int line, bool output)
{
	pin->line = gpiod_chip_get_line(pin->chip, line);
	if (!pin->line)
		return -1;

	return output ? gpiod_line_request_output_flags(pin->line, CONSUMER, PULL_UP, 1) :
			gpiod_line_request_input_flags(pin->line, CONSUMER, PULL_UP);
}

static void put_line(struct pin *pin)
{
	if (pin->line && gpiod_line_is_requested(pin->line))
		gpiod_line_release(pin->line);
}

int pin_get(struct pin *pin)
{
	return gpiod_line_get_value(pin->line);
}

int pin_set(struct pin *pin, bool level)
{
	return gpiod_line_set_value(pin->line, level);
}

int pin_make_output(struct pin *pin, bool level)
{
	return gpiod_line_set_config(pin->line, GPIOD_LINE_REQUEST_DIRECTION_OUTPUT, PULL_UP,
				     level);
}

int pin_make_input(struct pin *pin)
{
	return gpiod_line_set_config(pin->line, GPIOD_LINE_REQUEST_DIRECTION_INPUT, PULL_UP, 0);
}

#else

#define library_version	gpiod_api_version

/* DIO changes direction in every key read, so each line configuration is built only once. */
enum { DRIVE_LOW, DRIVE_HIGH, LISTEN, CONFIGS };

struct pin {
	struct gpiod_chip *chip;
	struct gpiod_line_request *request;
	struct gpiod_line_config *configs[CONFIGS];
	unsigned int line;
};

static enum gpiod_line_value to_value(bool level)
{
	return level ? GPIOD_LINE_VALUE_ACTIVE : GPIOD_LINE_VALUE_INACTIVE;
}

static int make_config(struct pin *pin, unsigned int which)
{
	struct gpiod_line_settings *settings = gpiod_line_settings_new();
	int ret = -1;

	pin->configs[which] = gpiod_line_config_new();
	if (settings && pin->configs[which]) {
		gpiod_line_settings_set_bias(settings, GPIOD_LINE_BIAS_PULL_UP);
		gpiod_line_settings_set_direction(settings, which == LISTEN ?
						  GPIOD_LINE_DIRECTION_INPUT :
						  GPIOD_LINE_DIRECTION_OUTPUT);
		gpiod_line_settings_set_output_value(settings, to_value(which == DRIVE_HIGH));
		ret = gpiod_line_config_add_line_settings(pin->configs[which], &pin->line, 1,
							  settings);
	}

	gpiod_line_settings_free(settings);
	return ret;
}

static int take_line(struct pin *pin, unsigned int line, bool output)
{
	struct gpiod_request_config *request_config;
	unsigned int which;

	pin->line = line;
	for (which = 0; which < CONFIGS; which++)
		if (make_config(pin, which))
			return -1;

	request_config = gpiod_request_config_new();
	if (!request_config)
		return -1;

	gpiod_request_config_set_consumer(request_config, CONSUMER);
	pin->request = gpiod_chip_request_lines(pin->chip, request_config,
						pin->configs[output ? DRIVE_HIGH : LISTEN]);
	gpiod_request_config_free(request_config);
	return pin->request ? 0 : -1;
}

static void put_line(struct pin *pin)
{
	unsigned int which;

	gpiod_line_request_release(pin->request);
	for (which = 0; which < CONFIGS; which++)
		gpiod_line_config_free(pin->configs[which]);
}

int pin_get(struct pin *pin)
{
	return gpiod_line_request_get_value(pin->request, pin->line);
}

int pin_set(struct pin *pin, bool level)
{
	return gpiod_line_request_set_value(pin->request, pin->line, to_value(level));
}

int pin_make_output(struct pin *pin, bool level)
{
	return gpiod_line_request_reconfigure_lines(pin->request,
						    pin->configs[level ? DRIVE_HIGH : DRIVE_LOW]);
}

int pin_make_input(struct pin *pin)
{
	return gpiod_line_request_reconfigure_lines(pin->request, pin->configs[LISTEN]);
}

#endif

const char *pin_library(void)
{
	static char name[32];

	snprintf(name, sizeof(name), "libgpiod %s", library_version());
	return name;
}

struct pin *pin_request(const char *path, unsigned int line, bool output)
{
	struct pin *pin = calloc(1, sizeof(*pin));
	int error;

	if (!pin)
		return NULL;

	pin->chip = gpiod_chip_open(path);
	if (pin->chip && !take_line(pin, line, output))
		return pin;

	error = errno;
	pin_release(pin);
	errno = error;
	return NULL;
}

void pin_release(struct pin *pin)
{
	if (!pin)
		return;

	put_line(pin);
	if (pin->chip)
		gpiod_chip_close(pin->chip);
	free(pin);
}

#endif
