// SPDX-License-Identifier: GPL-2.0-only
/* The map command: finds a panel's wiring by asking the user, and saves it as an overlay. */

#include <libgen.h>
#include <stdlib.h>
#include <unistd.h>

#include "base/replace-file.h"
#include "base/string-builder.h"
#include "command.h"
#include "map/ask.h"
#include "map/overlay.h"
#include "system/overlay-steps.h"
#include "text/dts.h"

/* Fails now if the file cannot be written, rather than after all the questions. */
static void check_writable(const char *path)
{
	char folder[PATH_MAX];

	if (!file_exists("%s", path) && access(dirname(make_path(folder, "%s", path)), W_OK))
		die_errno(errno, "cannot write %s", path);
}

static bool can_ask_for_keys(struct display *display)
{
	char path[PATH_MAX];

	if (!display->layout.chip->keys)
		return false;

	if (display->output_only)
		note("the I2C adapter is output-only, so the keys are left out");
	else if (!display->ops->answers(display))
		note("the chip does not answer, so its keys are left out");
	else if (display->device &&
		 (!device_keys_node(display->device, path) || access(path, R_OK)))
		note("the keys cannot be read, and are left out; '" PROGRAM " doctor' says why");
	else
		return true;

	return false;
}

static void introduce(const struct display *display)
{
	const struct vk16xx_chip *chip = display->layout.chip;

	printf("Mapping the panel on a %s.\n"
	       "This is for panels of digits. For a dot matrix or a bar, type quit, and see\n"
	       "matrices.md in the manual.\n", chip->name);
	if (display->device && chip->matrix->num_modes > 1)
		printf("The driver keeps the chip in its %u-grid mode. If part of the panel\n"
		       "never lights, %s.\n", display->mode->grids,
		       display->bus == ON_GPIO ?
		       "unload it and map with --gpio, which tries every mode" :
		       "give its node another vinka,grids and map again");
}

/* Returns 0 or an errno. */
static int write_overlay(const char *path, bool overwrite, const struct display *display,
			 const struct findings *found)
{
	struct string_builder builder;
	char *text;
	int error;

	if (!builder_open(&builder))
		return errno;

	print_overlay(builder.file, display, found);
	text = builder_close(&builder);
	error = text ? save_file(path, text, overwrite) : ENOMEM;
	free(text);
	return error;
}

/* The answers are too much work to lose, so this asks for another path until saving succeeds. */
static bool save(char path[PATH_MAX], bool overwrite, const struct display *display,
		 const struct findings *found)
{
	const char *answer;
	int error;

	while ((error = write_overlay(path, overwrite, display, found))) {
		if (error == EEXIST)
			answer = ask("    %s exists. Type y to overwrite it, or another name.",
				     path);
		else
			answer = ask("    %s: %s. Type another name.", path, strerror(error));

		if (!answer) {
			print_overlay(stdout, display, found);
			return false;
		}

		overwrite = error == EEXIST && is_yes(answer);
		if (is_undo(answer) || is_redo(answer) || is_help(answer))
			puts("    The questions are over. Type quit to have the overlay printed.");
		else if (dts_is_compiled_name(answer))
			puts("    That " DTS_NAME_ADVICE ".");
		else if (*answer && !is_yes(answer) && !is_no(answer))
			make_path(path, "%s", answer);
	}

	return true;
}

static enum status run_map(const struct arguments *args)
{
	struct display *display;
	struct findings found;
	char path[PATH_MAX];
	bool with_keys;

	if (args->num_words && dts_is_compiled_name(args->words[0]))
		die(STATUS_USAGE, "%s " DTS_NAME_ADVICE, args->words[0]);

	display = display_open(args);
	require_describable(display);
	check_writable(make_path(path, "%s", args->num_words ? args->words[0] : "panel.dts"));
	with_keys = can_ask_for_keys(display);
	introduce(display);
	display_borrow(display);
	if (display->device)
		display->ops->set_brightness(display, display_default_brightness(display));

	if (!interview(display, with_keys, &found) ||
	    !save(path, args->value[OPT_FORCE], display, &found)) {
		note("stopped; no file was written");
		return STATUS_FAILED;
	}

	printf("\nWrote %s. ", path);
	print_overlay_steps(stdout, path, display->bus != ON_GPIO);
	return STATUS_OK;
}

const struct command map_command = {
	.name = "map",
	.operands = " [FILE]",
	.summary = "find the wiring of digits, and write an overlay for it",
	.help = "Light one pin at a time, ask what you see and which keys there are, and write a\n"
		"device tree overlay to FILE (default panel.dts). Type undo to take an answer back.\n\n"
		"  " PROGRAM " map\n"
		"  " PROGRAM " map --gpio --chip tm1628 dvd-player.dts\n",
	.options = (DISPLAY_OPTIONS | BIT_ULL(OPT_FORCE)) &
		   ~(BIT_ULL(OPT_LAYOUT) | BIT_ULL(OPT_DIGITS) | BIT_ULL(OPT_COLUMNS) |
		     BIT_ULL(OPT_ROWS)),
	.max_words = 1,
	.run = run_map,
};
