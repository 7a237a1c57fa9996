// SPDX-License-Identifier: GPL-2.0-only
/* Waits for input or for time to pass, and catches the signals that stop the program. */

#include <poll.h>
#include <signal.h>
#include <stdatomic.h>
#include <time.h>

#include "report.h"
#include "wait.h"

static atomic_int caught;
static sigset_t stop_signals;

static struct {
	void (*job)(void *data);
	void *data;
	unsigned int ms;
	s64 due;
} repeater;

static void record_signal(int signal)
{
	caught = signal;
}

void catch_signals(void)
{
	static const int signals[] = { SIGINT, SIGTERM, SIGHUP, SIGPIPE };
	struct sigaction before, action = { .sa_handler = record_signal };
	unsigned int i;

	/*
	 * With SIGXFSZ ignored, a write past ulimit -f returns an error instead of killing the
	 * program. The caller can then remove the half-written file.
	 */
	signal(SIGXFSZ, SIG_IGN);

	sigemptyset(&stop_signals);
	for (i = 0; i < ARRAY_SIZE(signals); i++) {
		sigaddset(&stop_signals, signals[i]);
		/* A signal that is already ignored, as under nohup, stays ignored. */
		if (!sigaction(signals[i], NULL, &before) && before.sa_handler != SIG_IGN)
			sigaction(signals[i], &action, NULL);
	}
}

int stop_signal(void)
{
	return caught;
}

s64 now_ms(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * 1000LL + now.tv_nsec / 1000000;
}

/*
 * The stop signals are blocked from the test of "caught" until ppoll() sleeps. Otherwise a signal
 * between the two would not end the wait.
 */
static bool poll_until(struct pollfd fds[2], s64 deadline)
{
	s64 ms = deadline - now_ms();
	struct timespec timeout = { };
	sigset_t usual;
	int ready;

	if (ms > 0) {
		timeout.tv_sec = min(ms / 1000, INT_MAX);
		timeout.tv_nsec = ms % 1000 * 1000000;
	}

	sigprocmask(SIG_BLOCK, &stop_signals, &usual);
	ready = caught ? 0 : ppoll(fds, 2, &timeout, &usual);
	if (ready < 0 && errno != EINTR)
		die_errno(errno, "cannot wait");
	sigprocmask(SIG_SETMASK, &usual, NULL);

	return ready > 0;
}

int wait_readable(int fd, int other_fd, s64 ms)
{
	struct pollfd fds[] = { { fd, POLLIN, 0 }, { other_fd, POLLIN, 0 } };
	s64 deadline = ms == FOREVER ? INT64_MAX : now_ms() + ms;

	/* Flush first: the program that feeds our input may be waiting for our output. */
	if (flush_output() && !caught)
		die_errno(flush_output(), "cannot write the output");

	do {
		if (poll_until(fds, repeater.job ? min(deadline, repeater.due) : deadline))
			return fds[0].revents ? fd : other_fd;

		if (repeater.job && now_ms() >= repeater.due) {
			repeater.due = now_ms() + repeater.ms;
			repeater.job(repeater.data);
		}
	} while (!caught && now_ms() < deadline);

	return NO_FD;
}

bool wait_ms(s64 ms)
{
	wait_readable(NO_FD, NO_FD, ms);
	return !caught;
}

void repeat_while_waiting(void (*job)(void *data), void *data, unsigned int ms)
{
	repeater.job = job;
	repeater.data = data;
	repeater.ms = ms;
	repeater.due = now_ms() + ms;
}
