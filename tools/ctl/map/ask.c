// SPDX-License-Identifier: GPL-2.0-only
/* Prints a question, reads the answer, and recognizes answers such as yes and undo. */

#include <unistd.h>

#include "ask.h"
#include "text/read-lines.h"

static struct reader *answers(void)
{
	static struct reader reader;

	if (!reader.name) {
		reader_open(&reader, "-");
		reader.typed = true;
	}

	return &reader;
}

static char *trim(char *text)
{
	char *end = text + strlen(text);

	while (end > text && strchr(" \t", end[-1]))
		*--end = '\0';

	return text + strspn(text, " \t");
}

/* An arrow key leaves control characters in a line, which must not end up in a name. */
static bool has_control_character(const char *text)
{
	for (; *text; text++)
		if ((*text != '\t' && (u8)*text < ' ') || *text == 0x7f)
			return true;

	return false;
}

const char *read_answer(void)
{
	char *line;

	while ((line = reader_next(answers())) && has_control_character(line))
		fputs("That has a control character in it. Type it again. > ", stdout);

	/* A terminal has already echoed the newline; otherwise print one. */
	if (!line || !isatty(STDIN_FILENO))
		putchar('\n');

	return line && !is_one_of(trim(line), "quit") ? trim(line) : NULL;
}

const char *ask(const char *format, ...)
{
	va_list args;

	va_start(args, format);
	vprintf(format, args);
	va_end(args);
	fputs(" > ", stdout);
	return read_answer();
}

bool await_press(struct display *display, struct key *key)
{
	while (!reader_has_more(answers()) && display->ops->next_key(display, key, STDIN_FILENO))
		if (key->down)
			return true;

	return false;
}

bool is_one_of(const char *answer, const char *words)
{
	size_t length;

	for (; *words; words += length + !!words[length]) {
		length = strcspn(words, " ");
		if (length == strlen(answer) && !strncasecmp(answer, words, length))
			return true;
	}

	return false;
}

bool is_yes(const char *answer)
{
	return is_one_of(answer, "y yes");
}

bool is_no(const char *answer)
{
	return is_one_of(answer, "n no");
}

bool is_undo(const char *answer)
{
	return is_one_of(answer, "undo back");
}

bool is_redo(const char *answer)
{
	return !strncasecmp(answer, "redo", 4) && strchr(" \t0123456789", answer[4]);
}

bool is_help(const char *answer)
{
	return is_one_of(answer, "help ?");
}
