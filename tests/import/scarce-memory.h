/* SPDX-License-Identifier: GPL-2.0-only */
/* glibc's allocator, under the names that it exports but does not declare. */
#ifndef SCARCE_MEMORY_H
#define SCARCE_MEMORY_H

#include <stddef.h>

void *__libc_malloc(size_t size);
void *__libc_calloc(size_t count, size_t size);
void *__libc_realloc(void *old, size_t size);

#endif
