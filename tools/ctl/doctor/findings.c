// SPDX-License-Identifier: GPL-2.0-only
/* Prints doctor's findings and advice, counts the problems, and quotes the kernel log. */

#include <fcntl.h>
#include <fnmatch.h>
#include <stdlib.h>
#include <syslog.h>
#include <unistd.h>

#include "base/escape.h"
#include "base/report.h"
#include "doctor.h"

/*
 * Prints the caller's printf-style arguments after @verdict. The caller's last named parameter
 * must be called "format".
 */
#define PRINT_LINE(verdict) ({ \
	va_list args; \
	va_start(args, format); \
	printf("%-9s", verdict); \
	print_escaped(stdout, format, args); \
	putchar('\n'); \
	va_end(args); \
})

static unsigned int problems;

void fine(const char *format, ...)
{
	PRINT_LINE("ok");
}

void unknown(const char *format, ...)
{
	PRINT_LINE("unknown");
}

void problem(const char *format, ...)
{
	problems++;
	PRINT_LINE("PROBLEM");
}

void advise(const char *format, ...)
{
	PRINT_LINE("");
}

unsigned int problems_found(void)
{
	return problems;
}

/*
 * Log messages not worth quoting: the taint notice that any out-of-tree module causes, and the
 * driver core's repeat of a probe's errno.
 */
static bool is_routine(const char *message)
{
	return strstr(message, "taint") || strstr(message, "failed with error");
}

const char *quote_log(const char *pattern)
{
	int fd = open("/dev/kmsg", O_RDONLY | O_NONBLOCK);
	char record[8192], *message;
	static char last[1024];
	ssize_t length;

	*last = '\0';
	if (fd < 0) {
		advise("The kernel's log may tell more, but needs root: sudo " PROGRAM " doctor");
		return last;
	}

	/* A record is "level,...;message\n". EPIPE only means that old ones were lost. */
	while ((length = read(fd, record, sizeof(record) - 1)) > 0 ||
	       (length < 0 && errno == EPIPE)) {
		record[max(length, 0)] = '\0';
		record[strcspn(record, "\n")] = '\0';
		message = strchr(record, ';');
		if (message++ && atoi(record) <= LOG_WARNING && !fnmatch(pattern, message, 0) &&
		    !is_routine(message))
			snprintf(last, sizeof(last), "%s", message);
	}

	close(fd);
	if (*last)
		advise("The kernel last said: %s", last);
	return last;
}
