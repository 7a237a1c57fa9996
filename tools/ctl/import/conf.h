/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Parses OpenVFD's vfd.conf, a list of assignments that is normally read by a shell or by
 * systemd.
 */
#ifndef CTL_CONF_H
#define CTL_CONF_H

#include "panel/layout.h"

#define CONF_NUMBERS_MAX	8
#define CONF_TEXT_MAX		255
/* The characters allowed in a shell variable's name, and in a device tree label */
#define CONF_NAME_LETTERS	"abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_"

enum conf_key {
	CONF_STB,
	CONF_CLK,
	CONF_DAT,
	CONF_CHARS,
	CONF_DOT_BITS,
	CONF_DISPLAY_TYPE,
	CONF_PROTOCOL,
	CONF_CHIP_NAME,
	CONF_FUNCTIONS,
	CONF_KEYS
};

/**
 * struct setting - the last assignment to a key
 * @line: its line number, from 1; 0 if the key is not assigned, or its value is empty
 * @numbers: the value of a key that takes a list; its length has been checked for that key
 * @text: for the other keys
 */
struct setting {
	unsigned int line;
	u32 numbers[CONF_NUMBERS_MAX];
	char text[CONF_TEXT_MAX + 1];
};

/**
 * struct conf - a parsed vfd.conf, with the remarks and the error from importing it
 * @of: each key's setting
 * @remarks: for remark()
 * @line_remarks: how many lines of the file called for a remark, printed or not
 * @error: why the last function failed
 *
 * Functions that take a struct conf return 0, -EINVAL for an invalid file, or -EOPNOTSUPP for
 * a display that the driver cannot drive.
 */
struct conf {
	struct setting of[CONF_KEYS];
	FILE *remarks;
	unsigned int line_remarks;
	struct vk16xx_error error;
};

/* @line has no line end, and is overwritten. */
int conf_add_line(struct conf *conf, unsigned int number, char *line);
int conf_require(struct conf *conf, enum conf_key key);
/* Sets @conf->error to the key's line number, its name and the message. Returns -EINVAL. */
__printf(3, 4) int conf_refuse(struct conf *conf, enum conf_key key, const char *format, ...);
const char *conf_key_name(enum conf_key key);

#endif
