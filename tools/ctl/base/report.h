/* SPDX-License-Identifier: GPL-2.0-only */
/* Messages on stderr, and the exit statuses. */
#ifndef CTL_REPORT_H
#define CTL_REPORT_H

#include <kernel-shim.h>

#define PROGRAM	"vk16xx-ctl"

/* Scripts rely on these numbers. */
enum status {
	STATUS_OK,
	STATUS_FAILED,
	STATUS_USAGE,
	STATUS_NOT_FOUND,
	STATUS_DENIED,
	STATUS_BUSY,
	STATUS_NO_ANSWER,
	STATUS_BAD_INPUT,
	STATUS_UNSUPPORTED,
	STATUS_DIAGNOSED,
};

/* Returns 0, or the errno of the first write to stdout that failed. */
int flush_output(void);
__printf(1, 2) void note(const char *format, ...);
__printf(2, 3) _Noreturn void die(enum status status, const char *format, ...);
/* Appends strerror(@error) to the message, and picks the exit status from @error. */
__printf(2, 3) _Noreturn void die_errno(int error, const char *format, ...);
/* Explains why the device file @path cannot be used. Members of @group have access to it. */
_Noreturn void die_device(int error, const char *path, const char *group);

#endif
