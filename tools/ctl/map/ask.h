/* SPDX-License-Identifier: GPL-2.0-only */
/* Questions on the standard output, and answers from the standard input. */
#ifndef CTL_ASK_H
#define CTL_ASK_H

#include "backend/display.h"

/* These return the answer, trimmed; NULL at the end of the input, on quit or on a signal. */
const char *read_answer(void);
__printf(1, 2) const char *ask(const char *format, ...);

/* Waits for a key of the panel to go down. Returns false if there is an answer to read instead. */
bool await_press(struct display *display, struct key *key);

/* Whether @answer is one of the space-separated @words. Letter case is ignored. */
bool is_one_of(const char *answer, const char *words);
bool is_yes(const char *answer);
bool is_no(const char *answer);
bool is_undo(const char *answer);
/* Whether the answer is "redo", with or without a number after it */
bool is_redo(const char *answer);
bool is_help(const char *answer);

#endif
