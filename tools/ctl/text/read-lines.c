// SPDX-License-Identifier: GPL-2.0-only
/* Reads lines from a file or a pipe, detects their encoding, and converts them to UTF-8. */

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/report.h"
#include "base/wait.h"
#include "panel/portable.h"
#include "read-lines.h"
#include "showable.h"

#define DOS_END_OF_FILE	0x1a
#define DEL		0x7f

void reader_open(struct reader *reader, const char *path)
{
	*reader = (struct reader){ .fd = STDIN_FILENO, .name = "standard input" };
	if (!strcmp(path, "-"))
		return;

	/* Without O_NONBLOCK, opening a FIFO would wait for a writer. */
	reader->name = path;
	reader->fd = open(path, O_RDONLY | O_NONBLOCK | O_NOCTTY);
	if (reader->fd < 0)
		die_errno(errno, "cannot read %s", path);
}

void reader_open_feed(struct reader *reader, const char *path)
{
	struct stat status;

	reader_open(reader, path);
	reader->is_feed = true;
	reader->is_file = !fstat(reader->fd, &status) && S_ISREG(status.st_mode);
}

/*
 * Whether to treat a zero byte as noise rather than as an error. A serial port or a sensor may
 * send a stray zero byte, and then go on with good lines.
 */
static bool may_be_noisy(const struct reader *reader)
{
	return reader->is_feed && !reader->is_file;
}

/* Waits until @count bytes are in the buffer. Returns false if they will never be. */
static bool fill(struct reader *reader, size_t count)
{
	ssize_t length;

	while (reader->end - reader->next < count) {
		if (reader->at_end || wait_readable(reader->fd, NO_FD, FOREVER) == NO_FD)
			return false;

		reader->end -= reader->next;
		memmove(reader->buffer, reader->buffer + reader->next, reader->end);
		reader->next = 0;

		length = read(reader->fd, reader->buffer + reader->end,
			      sizeof(reader->buffer) - reader->end);
		if (length < 0 && errno != EINTR && errno != EAGAIN)
			die_errno(errno, "cannot read %s", reader->name);

		reader->total += max(length, 0);
		if (reader->kib_max && reader->total > reader->kib_max * 1024ULL)
			die(STATUS_BAD_INPUT, "%s is larger than %u KiB; is it the right file?",
			    reader->name, reader->kib_max);

		reader->end += max(length, 0);
		reader->at_end = !length;
	}

	return true;
}

/*
 * Tells a stray zero byte from the start of UTF-16 or UTF-32. In those encodings, ASCII text has
 * at least 2 zeros in its first 4 bytes.
 */
static bool starts_with_stray_zero(struct reader *reader)
{
	const u8 *bytes = reader->buffer;
	unsigned int i, plain = 0;

	if (!may_be_noisy(reader) || (bytes[0] && bytes[1]))
		return false;

	fill(reader, 4);
	for (i = 0; i < 4; i++)
		plain += i >= reader->end || (bytes[i] >= ' ' && bytes[i] < DEL) ||
			 (bytes[i] && strchr("\t\r\n\033", bytes[i]));

	return plain == 3 && reader->end > 2;
}

/* Goes by the byte-order mark, or else by the zero bytes that ASCII has in UTF-16 and UTF-32. */
static void detect_encoding(struct reader *reader)
{
	const u8 *bytes = reader->buffer;

	reader->unit_size = 1;
	if (!fill(reader, 1))
		return;
	/* If the first byte ends a line, do not wait for a second byte to detect the encoding. */
	if ((reader->end == 1 && (bytes[0] == '\n' || bytes[0] == '\r')) || !fill(reader, 2))
		return;
	if (starts_with_stray_zero(reader))
		return;

	if (!bytes[0] || !memcmp(bytes, "\xfe\xff", 2)) {
		reader->big_endian = true;
		reader->unit_size = bytes[1] ? 2 : 4;
	} else if (!bytes[1] || !memcmp(bytes, "\xff\xfe", 2)) {
		reader->unit_size = fill(reader, 4) && !bytes[2] && !bytes[3] ? 4 : 2;
	}
}

static u32 peek_unit(const struct reader *reader)
{
	const u8 *bytes = reader->buffer + reader->next;
	unsigned int i, size = reader->unit_size;
	u32 unit = 0;

	for (i = 0; i < size; i++)
		unit = unit << 8 | bytes[reader->big_endian ? i : size - 1 - i];

	return unit;
}

/*
 * Reads the next UTF-16 or UTF-32 character, or else a byte. Avoids iconv(), which needs gconv
 * modules for those encodings.
 */
static bool next_code(struct reader *reader, u32 *code)
{
	if (!fill(reader, reader->unit_size)) {
		if (reader->next < reader->end && !stop_signal())
			die(STATUS_BAD_INPUT, "%s ends in the middle of a UTF-%u character",
			    reader->name, 8 * reader->unit_size);
		return false;
	}

	*code = peek_unit(reader);
	reader->next += reader->unit_size;
	if (reader->unit_size == 2 && *code >> 10 == 0xd800 >> 10 && fill(reader, 2) &&
	    peek_unit(reader) >> 10 == 0xdc00 >> 10) {
		*code = 0x10000 + ((*code & 0x3ff) << 10 | (peek_unit(reader) & 0x3ff));
		reader->next += 2;
	}

	return true;
}

static void append(struct reader *reader, u32 code, bool encode)
{
	if (reader->length > MESSAGE_MAX)
		return;

	if (!code && (reader->typed || may_be_noisy(reader)))
		code = DEL;
	if (!code)
		die(STATUS_BAD_INPUT, "%s: line %u has a zero byte; save it as plain text",
		    reader->name, reader->line_number);

	if (encode)
		reader->length += utf8_put(reader->line + reader->length, code);
	else
		reader->line[reader->length++] = code;

	if (reader->length > MESSAGE_MAX && !reader->cuts_long_lines)
		die(STATUS_BAD_INPUT, "%s: line %u is longer than %u bytes; split it", reader->name,
		    reader->line_number, MESSAGE_MAX);
	reader->line[reader->length] = '\0';
}

static void convert_code_page(struct reader *reader)
{
	char bytes[sizeof(reader->line)], *byte;

	if (!reader->warned)
		note("%s: line %u is not UTF-8; read as Windows-1252 (iconv converts others)",
		     reader->name, reader->line_number);
	reader->warned = true;

	strcpy(bytes, reader->line);
	reader->length = 0;
	for (byte = bytes; *byte; byte++)
		append(reader, from_windows_1252(*byte), true);
}

/*
 * Consumes the rest of a line end that began with CR. Further CRs are empty lines, unless an LF
 * follows: CR CR LF is a CR LF that was converted twice. Without @wait, the decision may be
 * left for later.
 */
static void finish_line_end(struct reader *reader, bool wait)
{
	u32 unit;

	while (reader->after_cr && (wait ? fill(reader, reader->unit_size) :
					   reader->end - reader->next >= reader->unit_size)) {
		unit = peek_unit(reader);
		reader->after_cr = unit == '\r';
		if (unit != '\r' && unit != '\n')
			return;

		reader->empty_lines = unit == '\r' ? reader->empty_lines + 1 : 0;
		reader->next += reader->unit_size;
	}
}

static void skip_rest_of_cut_line(struct reader *reader)
{
	u32 code;

	while (reader->in_cut_line && next_code(reader, &code)) {
		reader->after_cr = code == '\r';
		reader->in_cut_line = code != '\r' && code != '\n';
	}
}

static char *drop_noise(char *text)
{
	size_t length;

	drop_colour_codes(text);
	for (length = strlen(text); length && text[length - 1] == DEL; length--)
		text[length - 1] = '\0';
	while (*text == DEL)
		text++;

	return text;
}

char *reader_next(struct reader *reader)
{
	bool ended;
	char *text;
	u32 code;

	if (!reader->unit_size)
		detect_encoding(reader);

	skip_rest_of_cut_line(reader);
	finish_line_end(reader, true);
	ended = reader->empty_lines;
	reader->empty_lines -= ended;

	reader->line_number++;
	reader->length = 0;
	reader->line[0] = '\0';
	while (!ended && next_code(reader, &code)) {
		reader->after_cr = code == '\r';
		ended = code == '\r' || code == '\n';
		if (!ended && code != DOS_END_OF_FILE)
			append(reader, code, reader->unit_size > 1);
		reader->in_cut_line = reader->length > MESSAGE_MAX;
		if (reader->in_cut_line)
			return reader->line;
	}

	if (stop_signal() || (!ended && !reader->length))
		return NULL;
	if (!utf8_valid(reader->line))
		convert_code_page(reader);

	/* Concatenated files have a byte-order mark in the middle too. */
	text = reader->line + vk16xx_bom_length(reader->line, reader->length);
	if (!reader->is_feed)
		return text;

	/* A zero byte or a colour code after the last line end is not one more line. */
	text = drop_noise(text);
	return ended || *text ? text : NULL;
}

bool reader_has_more(struct reader *reader)
{
	finish_line_end(reader, false);
	return reader->next < reader->end;
}
