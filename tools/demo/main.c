// SPDX-License-Identifier: GPL-2.0-only
/*
 * The demo's program in the guest, for the board that $BOARD names:
 *
 *   panel wire CHIP        connect its chip to the simulated pins
 *   panel face             print what it has: digits, matrix or battery
 *   panel show             draw it once, in ASCII
 *   panel svg              draw it once, as a picture
 *   panel font             show each character in turn, and draw them all as a picture
 *   panel live COMMAND...  keep drawing it above the command; $UNICODE and $COLOR allow those
 *   panel press KEY...     press keys together, and release them
 */

#include <err.h>
#include <signal.h>
#include <stdlib.h>
#include <unistd.h>

#include "live.h"

#define EXIT_USAGE	2
#define MESSAGE		"/sys/class/leds/vk16xx0/message"
#define SETTLE_US	100000

static const char *const face_names[] = {
	[FACE_DIGITS] = "digits", [FACE_MATRIX] = "matrix", [FACE_BATTERY] = "battery",
};

static void show(const struct board *board, const struct view *view)
{
	struct look plain = { };
	unsigned int row;

	for (row = 0; row < draw_rows(board, plain); row++) {
		draw_row(board, view, plain, row);
		putchar('\n');
	}
}

static void show_font(const struct board *board)
{
	struct view glyphs[GLYPH_DEGREE + 1];
	int character;

	if (board->face == FACE_BATTERY)
		errx(EXIT_USAGE, "%s shows no text, so it has no font", board->name);

	for (character = ' '; character <= last_glyph(board); character++) {
		const char *text = character == GLYPH_DEGREE ? "°" : (char []){ character, '\0' };
		FILE *message = fopen(MESSAGE, "w");

		if (!message || fputs(text, message) == EOF || fclose(message))
			err(EXIT_FAILURE, MESSAGE);
		usleep(SETTLE_US);
		glyphs[character] = board_view(board);
	}
	draw_font_svg(board, glyphs);
}

static u16 key_named(const struct board *board, const char *name)
{
	char *end;
	unsigned long number = strtoul(name + (tolower(*name) == 's'), &end, 10);

	if (*end || number < 1 || number > board_keys(board))
		errx(EXIT_USAGE, "%s has no key \"%s\"; use S1 to S%u", board->name, name,
		     board_keys(board));

	return BIT(number - 1);
}

static void hold_keys(const struct board *board, u16 keys, bool down)
{
	unsigned int tick;

	board_set_keys(board, keys, down);
	for (tick = 0; tick < PRESS_TICKS; tick++)
		usleep(TICK_MS * 1000);
}

static void tap_keys(const struct board *board, char **names)
{
	u16 keys = 0;

	program_invocation_short_name = "press";
	if (!board_keys(board))
		errx(EXIT_USAGE, "%s has no keys", board->name);
	if (!*names)
		errx(EXIT_USAGE, "name keys from S1 to S%u, as in: press S1 S3", board_keys(board));
	while (*names)
		keys |= key_named(board, *names++);

	/* Ctrl-C must not leave a key down. */
	signal(SIGINT, SIG_IGN);
	hold_keys(board, keys, true);
	hold_keys(board, keys, false);
}

static void go_live(const struct board *board, char **command)
{
	struct screen screen = {
		.board = board, .unicode = getenv("UNICODE"), .look.color = getenv("COLOR"),
	};

	live(&screen, command);
}

int main(int argc, char **argv)
{
	const struct board *board = board_find(getenv("BOARD") ?: "");
	const char *verb = argc > 1 ? argv[1] : "";
	static char buffer[1 << 16];
	struct view view;

	if (!board)
		errx(EXIT_USAGE, "$BOARD names no board");

	if (!strcmp(verb, "wire") && argc > 2) {
		board_wire(argv[2]);
		return EXIT_SUCCESS;
	}

	/* One write for a whole picture, so that it does not tear. */
	setvbuf(stdout, buffer, _IOFBF, sizeof(buffer));
	view = board_view(board);

	if (!strcmp(verb, "show"))
		show(board, &view);
	else if (!strcmp(verb, "face"))
		puts(face_names[board->face]);
	else if (!strcmp(verb, "svg"))
		draw_svg(board, &view);
	else if (!strcmp(verb, "font"))
		show_font(board);
	else if (!strcmp(verb, "press"))
		tap_keys(board, argv + 2);
	else if (!strcmp(verb, "live") && argc > 2)
		go_live(board, argv + 2);
	else
		errx(EXIT_USAGE, "usage: panel show | svg | font | live COMMAND... | press KEY...");

	return EXIT_SUCCESS;
}
