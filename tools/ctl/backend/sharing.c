// SPDX-License-Identifier: GPL-2.0-only
/*
 * Lets several vk16xx-ctl processes share a display, by three locks on its char device:
 *
 * 1. flock(). Commands that show something take it shared, and a clock takes it exclusively while
 *    it draws.
 * 2. A write lock on byte 0, held while a notice (text shown with --for) is up.
 * 3. A read lock by which a clock publishes what it drew. The offset of the locked byte is
 *    FIRST_TIME_BYTE plus the fingerprint of the clock's text. A notice tests the byte for the
 *    fingerprint of what the digits show now. So a notice can tell the clock's text from other
 *    text, even before the clock has seen that its text was replaced.
 */

#include <fcntl.h>
#include <sys/file.h>
#include <sys/inotify.h>
#include <unistd.h>

#include "base/wait.h"
#include "contents.h"
#include "sharing.h"

#define NOTICE_BYTE	0
#define FIRST_TIME_BYTE	1
/*
 * How long a command waits for flock() before it writes anyway. A clock holds the lock for far
 * less time, but a suspended clock must not block a command.
 */
#define LOCK_PATIENCE_MS	500
#define LOCK_RETRY_US		2000

/**
 * struct sharing - what this program knows of other programs that use the display
 * @fd: the char device
 * @events: an inotify descriptor for the text attributes; sees even a write that changes nothing
 * @has_written: sharing_before_write() has already tried to take the shared flock()
 * @watches: sharing_watch() has been called
 * @is_clock: this program is a clock
 * @ours: the digits show our last write
 * @unreported: another program has written, and sharing_saw_write() has not yet reported it
 * @seen: the fingerprint of the digits at the last look
 */
struct sharing {
	int fd;
	int events;
	bool has_written;
	bool watches;
	bool is_clock;
	bool ours;
	bool unreported;
	u32 seen;
};

void sharing_open(struct display *display, int fd)
{
	display->sharing = display_allocate(sizeof(*display->sharing));
	*display->sharing = (struct sharing){ .fd = fd, .events = NO_FD };
}

/* A @length of 0 means all bytes from @start on. */
static bool lock_bytes(const struct sharing *sharing, short type, off_t start, off_t length)
{
	struct flock lock = { .l_type = type, .l_start = start, .l_len = length };

	return !fcntl(sharing->fd, F_OFD_SETLK, &lock) || errno != EAGAIN;
}

static bool try_flock(const struct sharing *sharing, int operation)
{
	return !flock(sharing->fd, operation | LOCK_NB) || errno != EWOULDBLOCK;
}

static bool take_events(const struct sharing *sharing)
{
	struct inotify_event events[16];
	bool any = false;

	while (read(sharing->events, events, sizeof(events)) > 0)
		any = true;

	return any;
}

void sharing_before_write(struct display *display)
{
	struct sharing *sharing = display->sharing;
	s64 deadline = now_ms() + LOCK_PATIENCE_MS;

	if (!sharing || sharing->is_clock || sharing->has_written)
		return;

	sharing->has_written = true;
	while (!try_flock(sharing, LOCK_SH) && now_ms() < deadline)
		usleep(LOCK_RETRY_US);
}

void sharing_after_write(struct display *display, const char *message)
{
	struct sharing *sharing = display->sharing;
	struct contents contents;

	if (!sharing->watches)
		return;

	take_events(sharing);
	contents_read(display, &contents);
	sharing->seen = contents.fingerprint;
	/* Another program's text may have come right after ours. */
	sharing->ours = !message || !*message || !strcmp(message, contents.message);
	sharing->unreported = !sharing->ours;

	if (sharing->is_clock && sharing->ours) {
		lock_bytes(sharing, F_UNLCK, FIRST_TIME_BYTE, 0);
		lock_bytes(sharing, F_RDLCK, (off_t)FIRST_TIME_BYTE + sharing->seen, 1);
	}
}

/* If inotify is unavailable, only a write that changes nothing goes unnoticed. */
void sharing_watch(struct display *display)
{
	static const char *const attributes[] = { "message", "segments" };
	struct sharing *sharing = display->sharing;
	struct contents contents;
	char path[PATH_MAX];
	unsigned int i;

	if (!sharing)
		return;

	sharing->watches = true;
	sharing->events = inotify_init1(IN_NONBLOCK);
	for (i = 0; i < ARRAY_SIZE(attributes); i++) {
		make_path(path, "%s/%s", display->device->led, attributes[i]);
		inotify_add_watch(sharing->events, path, IN_MODIFY);
	}

	contents_read(display, &contents);
	sharing->seen = contents.fingerprint;
}

static void look_for_writes(struct display *display)
{
	struct sharing *sharing = display->sharing;
	struct contents contents;

	/* Read the events after the contents, to narrow the window in which a write is missed. */
	contents_read(display, &contents);
	if (take_events(sharing) || contents.fingerprint != sharing->seen) {
		sharing->ours = false;
		sharing->unreported = true;
		lock_bytes(sharing, F_UNLCK, FIRST_TIME_BYTE, 0);
	}
	sharing->seen = contents.fingerprint;
}

bool sharing_saw_write(struct display *display)
{
	bool saw;

	if (!display->sharing)
		return false;

	look_for_writes(display);
	saw = display->sharing->unreported;
	display->sharing->unreported = false;
	return saw;
}

bool sharing_shows_ours(struct display *display)
{
	if (!display->sharing)
		return display->reached || display->lost;

	look_for_writes(display);
	return display->sharing->ours;
}

bool sharing_lock_for_clock(struct display *display)
{
	if (!display->sharing)
		return true;

	display->sharing->is_clock = true;
	return try_flock(display->sharing, LOCK_EX);
}

void sharing_unlock_for_clock(struct display *display)
{
	if (display->sharing)
		flock(display->sharing->fd, LOCK_UN);
}

bool sharing_shows_clock(struct display *display)
{
	struct flock lock = { .l_type = F_WRLCK, .l_len = 1 };
	struct contents contents;

	if (!display->sharing)
		return false;

	contents_read(display, &contents);
	lock.l_start = (off_t)FIRST_TIME_BYTE + contents.fingerprint;
	return !fcntl(display->sharing->fd, F_OFD_GETLK, &lock) && lock.l_type != F_UNLCK;
}

bool sharing_lock_for_notice(struct display *display)
{
	return !display->sharing || lock_bytes(display->sharing, F_WRLCK, NOTICE_BYTE, 1);
}

void sharing_unlock_for_notice(struct display *display)
{
	if (display->sharing)
		lock_bytes(display->sharing, F_UNLCK, NOTICE_BYTE, 1);
}
