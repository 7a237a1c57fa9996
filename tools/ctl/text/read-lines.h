/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The one place that reads the user's text: lines of UTF-8, UTF-16, UTF-32 or
 * Windows-1252 that end in LF, CR LF or CR. A line is handed on as UTF-8 as soon
 * as it is complete, so a pipe needs no more to come. Only an empty line that
 * ends in CR waits, for the character that tells it from CR CR LF.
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
	bool is_file;			/* a feed is a regular file, with all of its lines there */
	bool cuts_long_lines;		/* a line is passed on once it is over the limit */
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
 * For lines that go to a panel. They lose their colour codes. Unless they are from a file, a
 * zero byte is noise: it is dropped at either end of a line, and is DEL within it.
 */
void reader_open_feed(struct reader *reader, const char *path);
/* Returns NULL at the end, or on a signal. */
char *reader_next(struct reader *reader);
/* Whether part of the next line is already buffered, which polling the file would not show. */
bool reader_has_more(struct reader *reader);

#endif
