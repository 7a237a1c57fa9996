/* SPDX-License-Identifier: GPL-2.0-only */
/* The description of a command, and the list of all commands. */
#ifndef CTL_COMMAND_H
#define CTL_COMMAND_H

#include "base/options.h"
#include "base/report.h"

/**
 * struct command - a subcommand of vk16xx-ctl
 * @name: the command's name on the command line
 * @operands: the operands, as the usage line of its help shows them
 * @summary: its line in the list of commands
 * @help: more about it, with examples
 * @options: a bit for each enum option_id that it takes
 * @max_words: how many operands it takes
 * @run: runs the command; args->words holds the operands, without the command's name
 */
struct command {
	const char *name;
	const char *operands;
	const char *summary;
	const char *help;
	u64 options;
	int max_words;
	enum status (*run)(const struct arguments *args);
};

extern const struct command brightness_command, clock_command, doctor_command, import_command,
	keys_command, led_command, list_command, map_command, ram_command, show_command,
	test_command, text_command;
extern const struct command number_command, segments_command;

#endif
