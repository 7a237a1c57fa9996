/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Functions that wait. A signal such as SIGINT ends the wait early, so that a command can clean
 * up before it exits.
 */
#ifndef CTL_WAIT_H
#define CTL_WAIT_H

#include <kernel-shim.h>

#define FOREVER	(-1)
#define NO_FD	(-1)

void catch_signals(void);
/* The signal that asked the program to stop, or 0 */
int stop_signal(void);

/* On CLOCK_MONOTONIC */
s64 now_ms(void);
/* Returns whichever descriptor is readable, or NO_FD after @ms or on a signal. */
int wait_readable(int fd, int other_fd, s64 ms);
/* Returns false on a signal. */
bool wait_ms(s64 ms);

/* Calls @job every @ms during later waits. A new job replaces the old one; NULL removes it. */
void repeat_while_waiting(void (*job)(void *data), void *data, unsigned int ms);

#endif
