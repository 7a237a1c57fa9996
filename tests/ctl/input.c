// SPDX-License-Identifier: GPL-2.0-only
/* Text from files and pipes. */

#include <uchar.h>

#include "tool.h"

static void save_text(const char *text)
{
	save_file("/tmp/text", text, strlen(text));
}

static void send_text(const char *text)
{
	tool_send(text, strlen(text));
}

static void check_file_reads_right(void)
{
	say("");
	RUN("text -f /tmp/text");
	CHECK_SHOWS(plain_panel(5), "-1.5~e");
	say("");
	RUN("text - </tmp/text");
	CHECK_STR(get(DISPLAY "message"), "–1.5°é");
}

TEST(input_is_taken_as_editors_save_it)
{
	static const char *const narrow[] = {
		"–1.5°é",
		"\ufeff–1.5°é\r\n",
		"first\r–1.5°é\r",
		"first\r\r\n–1.5°é\r\r\n",
		"first\n\ufeff–1.5°é \t\r\n\r\n\n\x1a",
	};
	unsigned int i;

	start("vk1628", "digits=5");
	for (i = 0; i < ARRAY_SIZE(narrow); i++) {
		save_text(narrow[i]);
		check_file_reads_right();
	}
}

TEST(input_in_utf16_and_utf32_needs_no_mark_and_has_either_byte_order)
{
	static const wchar_t text[] = L"\ufefffirst\r\n–1.5°é\r\n";
	unsigned int form, size, byte;
	const wchar_t *c;
	u8 bytes[128];

	start("vk1628", "digits=5");
	for (form = 0; form < 8; form++) {
		unsigned int unit = form & 1 ? 4 : 2, flip = form & 2 ? unit - 1 : 0;

		for (size = 0, c = form & 4 ? text + 1 : text; *c; c++)
			for (byte = 0; byte < unit; byte++)
				bytes[size++] = *c >> 8 * (byte ^ flip);
		save_file("/tmp/text", bytes, size);
		check_file_reads_right();
	}
}

TEST(input_in_a_code_page_is_converted_with_a_warning)
{
	start("vk1628", "digits=5");
	save_text("ok\r\n\2261.5\xb0\xe9\r\n");
	REFUSED("text -f /tmp/text", 0, "line 2 is not UTF-8; read as Windows-1252");
	CHECK_SHOWS(plain_panel(5), "-1.5~e");
}

TEST(input_beyond_unicode_is_not_passed_on)
{
	start("vk1628", "digits=4");
	save_file("/tmp/text", "A\0\0\0\0\xd8\0\0\0\0\x11\0", 12);
	REFUSED("text -f /tmp/text", 0, "cannot show");
	CHECK_STR(get(DISPLAY "message"), "A\ufffd\ufffd");
	save_text("\xf4\x90\x80\x80");
	REFUSED("text -f /tmp/text", 0, "line 1 is not UTF-8");
}

TEST(input_from_a_pipe_shows_each_line_as_it_comes)
{
	start("vk1628", "digits=4");
	tool_start("text -");
	tool_type("1");
	CHECK_SHOWS(plain_panel(4), "1");
	send_text("2");
	sleep_ms(100);
	CHECK_SHOWS(plain_panel(4), "1");
	send_text("3\r");
	CHECK_SHOWS(plain_panel(4), "23");
	send_text("\n");
	sleep_ms(100);
	CHECK_SHOWS(plain_panel(4), "23");
	tool_type("");
	CHECK_SHOWS(plain_panel(4), "");

	send_text("half");
	sleep_ms(100);
	CHECK_INT(tool_signal(SIGINT), KILLED + SIGINT);
	CHECK_STR(get(DISPLAY "message"), "");
}

/* The second letter has an LF for one of its bytes. */
TEST(input_in_utf16_may_come_a_byte_at_a_time)
{
	static const char16_t text[] = u"\ufeffAĊ😀B\r\n";
	size_t i;

	start("vk1628", "digits=4");
	tool_start("text -");
	for (i = 0; i < sizeof(text) - sizeof(*text); i++) {
		tool_send((const char *)text + i, 1);
		sleep_ms(20);
	}
	CHECK_SHOWS(plain_panel(4), "AC B");
	CHECK_INT(tool_finish(), 0);
	CHECK_STR(get(DISPLAY "message"), "AĊ😀B");
}

TEST(input_from_a_file_stays_long_enough_to_be_read)
{
	static const char *const seen[] = { "one", "", "ABCD", "BCDE", "EABC", "end" };
	unsigned int i;

	start("vk1628", "digits=4");
	save_text("one\n\nABCDE\nend\n");
	tool_start("text --interval 200 --scroll 100 --file /tmp/text");
	for (i = 0; i < ARRAY_SIZE(seen); i++)
		CHECK_SHOWS(plain_panel(4), seen[i]);
	CHECK_INT(tool_finish(), 0);
}

TEST(input_keeps_its_empty_lines_whatever_ends_them)
{
	static const char *const ends[] = { "\n", "\r\n", "\r\r\n", "\r" };
	unsigned int i;

	start("vk1628", "digits=4");
	for (i = 0; i < ARRAY_SIZE(ends); i++) {
		const char *end = ends[i];

		save_text(format("1%s%s2%s%s", end, end, end, end));
		tool_start("text -i 200 -f /tmp/text");
		CHECK_SHOWS(plain_panel(4), "1");
		CHECK_SHOWS(plain_panel(4), "");
		CHECK_INT(tool_finish(), 0);
		CHECK_SHOWS(plain_panel(4), "2");

		save_text(format("1%s%s%s2%s\xe9", end, end, end, end));
		REFUSED("text -i 0 -f /tmp/text", 0, "line 5 is not UTF-8");

		tool_start("text -");
		send_text(format("1%s%s", end, end));
		CHECK_INT(tool_finish(), 0);
		CHECK_STR(get(DISPLAY "message"), "");
	}
}

TEST(input_that_is_no_text_is_refused_with_its_place)
{
	start("vk1628", "digits=4");
	REFUSED("text -f /bin/busybox", 7, "line 1 has a zero byte");
	save_file("/tmp/text", "\xff\xfeX\0Y", 5);
	REFUSED("text -f /tmp/text", 7, "middle of a UTF-16 character");
	save_file("/tmp/text", format("%04096d", 0), 4096);
	REFUSED("text - </tmp/text", 7, "line 1 is longer than 4095 bytes");
	REFUSED("text -f /tmp", 1, "Is a directory");
	CHECK_SIM("frames", "0");
}
