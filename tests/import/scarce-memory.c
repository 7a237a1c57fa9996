// SPDX-License-Identifier: GPL-2.0-only
/* For LD_PRELOAD: of a program's requests for memory, number $REFUSED_REQUEST fails. */

#include <errno.h>
#include <stdbool.h>
#include <stdlib.h>

#include "scarce-memory.h"

static bool is_refused(void)
{
	static long count;

	if (++count != strtol(getenv("REFUSED_REQUEST"), NULL, 10))
		return false;

	errno = ENOMEM;
	return true;
}

void *malloc(size_t size)
{
	return is_refused() ? NULL : __libc_malloc(size);
}

void *calloc(size_t count, size_t size)
{
	return is_refused() ? NULL : __libc_calloc(count, size);
}

void *realloc(void *old, size_t size)
{
	return is_refused() ? NULL : __libc_realloc(old, size);
}
