// SPDX-License-Identifier: GPL-2.0-only
/* Saves a file so that a failed write leaves the old contents in place. */

#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

#include "files.h"
#include "replace-file.h"

static int put(FILE *file, const char *text)
{
	return fputs(text, file) == EOF || fflush(file) ? errno : 0;
}

static int put_and_close(FILE *file, const char *text, bool sync)
{
	int error;

	if (!file)
		return errno;

	error = put(file, text);
	if (!error && sync && fsync(fileno(file)))
		error = errno;

	return fclose(file) && !error ? errno : error;
}

static int create(const char *path, const char *text, const char *mode)
{
	FILE *file = fopen(path, mode);
	char target[PATH_MAX];
	int error = put_and_close(file, text, true);

	/* @path may have been a dangling symlink, so remove the file that it now points to. */
	if (error && file && realpath(path, target))
		unlink(target);

	return error;
}

/*
 * Copies the old file's owner and mode where possible. Only root may change the owner, and FAT
 * has neither owners nor modes.
 */
static int inherit(int fd, const struct stat *old)
{
	if (fchown(fd, old->st_uid, old->st_gid) && fchown(fd, -1, old->st_gid) && errno == EIO)
		return errno;

	return fchmod(fd, old->st_mode & ACCESSPERMS) && errno == EIO ? errno : 0;
}

static int replace(const char *path, const char *text, const struct stat *old)
{
	char target[PATH_MAX], temporary[PATH_MAX];
	int fd, error;

	/* rename() would replace a symlink instead of its target, and ignore a read-only mode. */
	if (!realpath(path, target) || access(target, W_OK))
		return errno;

	make_path(temporary, "%.*s.vk16xx-XXXXXX", (int)(last_part(target) - target), target);
	fd = mkstemp(temporary);
	if (fd < 0)
		return errno;

	error = inherit(fd, old);
	error = put_and_close(fdopen(fd, "w"), text, true) ?: error;
	if (!error && rename(temporary, target))
		error = errno;
	if (error)
		unlink(temporary);

	return error;
}

static bool is_stream(const struct stat *status, FILE *stream)
{
	struct stat own;

	return !fstat(fileno(stream), &own) && own.st_dev == status->st_dev &&
	       own.st_ino == status->st_ino;
}

int save_file(const char *path, const char *text, bool overwrite)
{
	struct stat old;

	if (!overwrite)
		return create(path, text, "wx");
	if (stat(path, &old))
		return errno == ENOENT ? create(path, text, "w") : errno;
	/* A device, a pipe or a deleted file cannot be replaced by a rename, so write to it. */
	if (!S_ISREG(old.st_mode) || !old.st_nlink)
		return put_and_close(fopen(path, "w"), text, false);
	/* /dev/stdout may be redirected to a file that the rest of the output goes to as well. */
	if (is_stream(&old, stdout))
		return put(stdout, text);
	if (is_stream(&old, stderr))
		return put(stderr, text);

	return replace(path, text, &old);
}
