// SPDX-License-Identifier: GPL-2.0-only
/* Prints warnings and fatal errors on stderr, and picks the exit status for an errno. */

#include <stdlib.h>

#include "escape.h"
#include "mounts.h"
#include "report.h"

int flush_output(void)
{
	static int error;

	/*
	 * Check ferror() too: after an earlier failed write, fflush() may have nothing left to
	 * fail on.
	 */
	if ((fflush(stdout) || ferror(stdout)) && !error)
		error = errno ?: EIO;

	return error;
}

static void print_message(const char *format, va_list args, int error)
{
	flush_output();
	fputs(PROGRAM ": ", stderr);
	print_escaped(stderr, format, args);
	if (error)
		fprintf(stderr, ": %s", strerror(error));
	fputc('\n', stderr);
}

void note(const char *format, ...)
{
	va_list args;

	va_start(args, format);
	print_message(format, args, 0);
	va_end(args);
}

void die(enum status status, const char *format, ...)
{
	va_list args;

	va_start(args, format);
	print_message(format, args, 0);
	va_end(args);
	exit(status);
}

void die_errno(int error, const char *format, ...)
{
	va_list args;

	va_start(args, format);
	print_message(format, args, error);
	va_end(args);
	exit(error == EACCES || error == EPERM ? STATUS_DENIED : STATUS_FAILED);
}

void die_device(int error, const char *path, const char *group)
{
	char mount[PATH_MAX], folder[PATH_MAX];

	if ((error == EROFS || error == EACCES) && led_is_read_only(path, mount, folder))
		die(error == EROFS ? STATUS_FAILED : STATUS_DENIED,
		    "cannot write %s: %s is mounted read-only; in a container, bind %s read-write at the same path",
		    path, mount, folder);
	if (error == EACCES || error == EPERM)
		die(STATUS_DENIED,
		    "no permission to use %s; use sudo, or run 'sudo usermod -aG %s $USER' and log in again",
		    path, group);
	if (error == ENODEV || error == ENOENT)
		die(STATUS_NOT_FOUND, "%s has gone; run '" PROGRAM " doctor'", path);

	die_errno(error, "cannot use %s", path);
}
