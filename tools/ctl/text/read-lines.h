/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Reads all of the user's text input: lines of UTF-8, UTF-16, UTF-32 or Windows-1252 that end in
 * LF, CR LF or CR. Each line is returned as UTF-8 as soon as it is complete, without waiting for
 * more from a pipe. The exception is an empty line that ends in CR. Only the next character tells
 * whether that CR was part of a CR CR LF.
 */
#ifndef CTL_READ_LINES_H
#define CTL_READ_LINES_H

#include "base/files.h"
#include "encodings.h"

struct reader {
	int fd;
	const char *name;
	unsigned int line_number;
	bool typed;			/* a zero byte is no error, and is passed on as DEL */
	unsigned int kib_max;		/* longer input is refused; 0 for no limit */
	u64 total;
	bool is_feed;			/* see reader_open_feed() */
	bool is_file;			/* the feed is a regular file, not a pipe or a device */
	bool cuts_long_lines;		/* cut a line that is too long, instead of exiting */
	bool in_cut_line;

	u8 buffer[512];
	size_t next;
	size_t end;
	bool at_end;

	unsigned int unit_size;		/* 0 until the first bytes are seen */
	bool big_endian;
	bool after_cr;
	unsigned int empty_lines;	/* read, and not yet handed on */
	bool warned;

	char line[MESSAGE_MAX + UTF8_MAX + 1];
	size_t length;
};

/* "-" is the standard input. These end the program if the input is no text or cannot be read. */
void reader_open(struct reader *reader, const char *path);
/*
 * Opens a "feed": input whose lines go to a panel. Colour codes are removed from each line.
 * Unless the feed is a regular file, a zero byte counts as noise: it is dropped at either end of
 * a line, and becomes DEL within the line.
 */
void reader_open_feed(struct reader *reader, const char *path);
/* Returns NULL at the end, or on a signal. */
char *reader_next(struct reader *reader);
/* Whether part of the next line is already buffered, which polling the file would not show. */
bool reader_has_more(struct reader *reader);

#endif
