// SPDX-License-Identifier: GPL-2.0-only
/* Reads, writes and finds small files, such as sysfs attributes. */

#include <fcntl.h>
#include <regex.h>
#include <stdlib.h>
#include <sys/uio.h>
#include <unistd.h>

#include "files.h"

/*
 * Formats the caller's printf-style arguments into @path. The caller's last named parameter
 * must be called "format".
 */
#define PRINT_PATH(path) ({ \
	va_list args; \
	va_start(args, format); \
	vsnprintf(path, PATH_MAX, format, args); \
	va_end(args); \
})

char *make_path(char path[PATH_MAX], const char *format, ...)
{
	PRINT_PATH(path);
	return path;
}

const char *last_part(const char *path)
{
	const char *slash = strrchr(path, '/');

	return slash ? slash + 1 : path;
}

bool file_exists(const char *format, ...)
{
	char path[PATH_MAX];

	PRINT_PATH(path);
	return !access(path, F_OK);
}

static int compare_paths(const void *a, const void *b)
{
	return strverscmp(*(char *const *)a, *(char *const *)b);
}

glob_t files_matching(const char *format, ...)
{
	char pattern[PATH_MAX];
	glob_t found = { };

	PRINT_PATH(pattern);
	if (!glob(pattern, GLOB_NOSORT, NULL, &found))
		qsort(found.gl_pathv, found.gl_pathc, sizeof(*found.gl_pathv), compare_paths);
	return found;
}

bool first_file_matching(char path[PATH_MAX], const char *format, ...)
{
	glob_t found;

	PRINT_PATH(path);
	found = files_matching("%s", path);
	make_path(path, "%s", found.gl_pathc ? found.gl_pathv[0] : "");
	globfree(&found);
	return *path;
}

ssize_t file_read(void *data, size_t size, const char *format, ...)
{
	char path[PATH_MAX];
	ssize_t length;
	int fd;

	PRINT_PATH(path);
	fd = open(path, O_RDONLY);
	if (fd < 0)
		return -errno;

	length = read(fd, data, size);
	if (length < 0)
		length = -errno;
	close(fd);
	return length;
}

char *file_text(char *text, size_t size, const char *format, ...)
{
	char path[PATH_MAX];
	ssize_t length;

	PRINT_PATH(path);
	length = file_read(text, size - 1, "%s", path);
	if (length > 0 && text[length - 1] == '\n')
		length--;
	text[max(length, 0)] = '\0';
	return text;
}

unsigned int file_number(const char *format, ...)
{
	char path[PATH_MAX], text[16];

	PRINT_PATH(path);
	return strtoul(file_text(text, sizeof(text), "%s", path), NULL, 10);
}

int file_put(const char *text, const char *format, ...)
{
	struct iovec line[] = { { (char *)text, strlen(text) }, { "\n", 1 } };
	char path[PATH_MAX];
	int fd, ret;

	PRINT_PATH(path);
	fd = open(path, O_WRONLY);
	if (fd < 0)
		return -errno;

	ret = writev(fd, line, ARRAY_SIZE(line)) < 0 ? -errno : 0;
	close(fd);
	return ret;
}

bool file_has_line(const char *expression, const char *format, ...)
{
	char path[PATH_MAX], *line = NULL;
	bool found = false;
	size_t size = 0;
	regex_t regex;
	FILE *file;

	PRINT_PATH(path);
	file = fopen(path, "r");
	if (!file)
		return false;

	if (!regcomp(&regex, expression, REG_EXTENDED | REG_NOSUB | REG_NEWLINE)) {
		while (!found && getline(&line, &size, file) > 0)
			found = !regexec(&regex, line, 0, NULL, 0);
		regfree(&regex);
	}
	free(line);
	fclose(file);
	return found;
}
