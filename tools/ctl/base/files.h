/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Helpers for small files, such as sysfs attributes. Each path is given as a printf() format and
 * its arguments.
 */
#ifndef CTL_FILES_H
#define CTL_FILES_H

#include <glob.h>
#include <kernel-shim.h>
#include <limits.h>
#include <sys/types.h>

/* The most bytes that sysfs accepts in one write, not counting the newline */
#define MESSAGE_MAX	4095

__printf(2, 3) char *make_path(char path[PATH_MAX], const char *format, ...);
const char *last_part(const char *path);

__printf(1, 2) bool file_exists(const char *format, ...);
/* Expands wildcards, and sorts vk16xx2 before vk16xx10. The caller calls globfree(). */
__printf(1, 2) glob_t files_matching(const char *format, ...);
__printf(2, 3) bool first_file_matching(char path[PATH_MAX], const char *format, ...);

/* Returns the length, or a negative errno. */
__printf(3, 4) ssize_t file_read(void *data, size_t size, const char *format, ...);
/* Drops the last newline. @text is empty if the file cannot be read. */
__printf(3, 4) char *file_text(char *text, size_t size, const char *format, ...);
/* Returns 0 if the file cannot be read. */
__printf(1, 2) unsigned int file_number(const char *format, ...);
/* Writes @text and a newline in one write, as echo does. Returns 0 or a negative errno. */
__printf(2, 3) int file_put(const char *text, const char *format, ...);
/* Whether a line of the file matches an extended regular expression */
__printf(2, 3) bool file_has_line(const char *expression, const char *format, ...);

#endif
