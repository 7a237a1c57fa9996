// SPDX-License-Identifier: GPL-2.0-only
/* The linedisp attributes and the text rules, as the panel shows them. */

#include <linux/map_to_14segment.h>
#include <linux/map_to_7segment.h>
#include <sys/utsname.h>

#include "panel.h"

#define FOREVER_MS	"1000000"

struct example {
	const char *message;
	const char *cells;
};

static struct panel start_four_digits(void)
{
	start("vk1628", "digits=4");
	return regular_panel("0123", false, 7, true);
}

/* Standing text is still there after several steps would have been due. */
static void check_standing(const struct panel *panel, const struct example *example)
{
	put(DISPLAY "scroll_step_ms", "10");
	for (; example->message; example++) {
		context("%s", example->message);
		say(example->message);
		CHECK_SHOWS(panel, example->cells);
		/* The last byte shows before its frame has ended. */
		sleep_ms(slowness());
		sim("zero");
		sleep_ms(50);
		CHECK_INT(sim_number(0, "frames"), 0);
	}
}

/* Setting the rate makes a step at once. */
static void check_steps(const struct panel *panel, const char *message, const char *const *steps)
{
	put(DISPLAY "scroll_step_ms", FOREVER_MS);
	say(message);
	for (; *steps; steps++) {
		context("%s at %s", message, *steps);
		CHECK_SHOWS(panel, *steps);
		put(DISPLAY "scroll_step_ms", FOREVER_MS);
	}
}

TEST(text_lights_the_datasheets_bits)
{
	start_four_digits();
	say("21.5°");
	CHECK_SIM("lit", "005b 0086 006d 0063 0000 0000 0000 0000");
	CHECK_STR(get(DISPLAY "message"), "21.5°");
	CHECK_STR(get(DISPLAY "num_chars"), "4");
	CHECK_STR(get(DISPLAY "scroll_step_ms"), "500");
}

TEST(points_join_the_character_before_them)
{
	struct panel panel = regular_panel("01234567", false, 7, true);

	start("vk1629d", "");
	check_standing(&panel, (struct example[]){
		{ "Hello...", "Hello. . ." },
		{ ".5", " .5" },
		{ "1..2", "1. .2" },
		{ "1,5", "1.5" },
		{ "1.2.3.4.5.6.7.8.", "1.2.3.4.5.6.7.8." },
		{ "12:34", "12\\:34" },
		{ }
	});
}

TEST(a_point_takes_a_cell_where_the_panel_has_none)
{
	struct panel panel = regular_panel("0123", false, 7, false);

	start("vk1616", "");
	check_standing(&panel, (struct example[]){ { "1.5", "1\\.5" }, { ",.", ",\\." }, { } });
	check_steps(&panel, "12.34", (const char *[]){ "12\\.3", "2\\.34", "\\.341", NULL });
}

TEST(utf8_counts_by_characters)
{
	struct panel panel = start_four_digits();

	check_standing(&panel, (struct example[]){
		{ "21.5°", "21.5~" },
		{ "1.5°C", "1.5~C" },
		{ "20\260C", "20~C" },
		{ "25°\u0421", "25~C" },
		{ "−5–—", "-5--" },
		{ "1\u00a02", "1 2" },
		{ "Éléa", "Elea" },
		{ "cafe\xcc\x81", "cafe" },
		{ "1€😀2", "1  2" },
		{ "\ufeff1234\r", "1234" },
		{ "1\342\2022", "1  2" },
		{ "12\xf0\x9f", "12" },
		{ "", "" },
		{ }
	});
}

TEST(the_degree_sign_is_one_of_four_cells)
{
	struct panel panel = regular_panel("01234", false, 7, true);

	start("vk1628", "digits=5");
	check_standing(&panel, (struct example[]){ { "21.5°C", "21.5~C" }, { } });
}

TEST(long_text_scrolls_by_cells_and_wraps)
{
	struct panel panel = start_four_digits();

	check_steps(&panel, "1.2°é.5", (const char *[]){
		"1.2~e.", "2~e.5", "~e.51.", "e.51.2", "51.2~", "1.2~e.", NULL
	});
	check_steps(&panel, ".abcd", (const char *[]){ " .abc", "abcd", "bcd .", NULL });
}

TEST(text_scrolls_by_itself_until_the_rate_is_zero)
{
	struct panel panel = start_four_digits();

	put(DISPLAY "scroll_step_ms", "200");
	say("abcdef");
	CHECK_SHOWS(&panel, "abcd");
	CHECK_SHOWS(&panel, "bcde");
	CHECK_SHOWS(&panel, "cdef");
	put(DISPLAY "scroll_step_ms", "0");
	sleep_ms(1000);
	CHECK_STR(sim_text(0, "lit"), lit_for(&panel, "cdef"));
	CHECK_INT(try_put(DISPLAY "scroll_step_ms", "fast"), EINVAL);
	CHECK_STR(get(DISPLAY "scroll_step_ms"), "0");
}

static long long switches(void)
{
	return atoll(field(get("/proc/stat"), "ctxt"));
}

static double idle_seconds(void)
{
	return atof(strchr(get("/proc/uptime"), ' '));
}

/* A step each jiffy makes 100 switches a second or more. Steps with no pause leave no idle time. */
static bool machine_rests(void)
{
	long long switches_before = switches();
	double idle_before = idle_seconds();

	sleep_ms(1000);
	return switches() - switches_before < 50 && idle_seconds() - idle_before > 0.5;
}

TEST(text_that_does_not_move_wakes_nobody)
{
	if (on_kernel_linedisp())
		skip("the kernel's core keeps its timer running");

	start_four_digits();
	put(DISPLAY "scroll_step_ms", "1");
	say("1234");
	CHECK(machine_rests());

	put(DISPLAY "scroll_step_ms", "0");
	say("12345");
	CHECK(machine_rests());

	put(DISPLAY "scroll_step_ms", "1");
	CHECK(!machine_rests());
}

TEST(a_step_of_more_than_24_days_is_cut_to_that)
{
	if (on_kernel_linedisp())
		skip("the kernel's core has no limit");

	start_four_digits();
	put(DISPLAY "scroll_step_ms", "4294967295");
	CHECK_INT(atoll(get(DISPLAY "scroll_step_ms")) / 1000, INT32_MAX / 1000);
}

TEST(the_same_message_starts_over)
{
	struct panel panel = start_four_digits();

	check_steps(&panel, "12345", (const char *[]){ "1234", "2345", NULL });
	check_steps(&panel, "12345", (const char *[]){ "1234", "2345", NULL });
}

TEST(a_message_may_fill_a_page)
{
	struct panel panel = start_four_digits();
	char message[4096];
	int step;

	memset(message, '-', sizeof(message));
	memcpy(message, "AB", 2);
	memcpy(message + sizeof(message) - 2, "12", 2);
	put(DISPLAY "scroll_step_ms", FOREVER_MS);
	CHECK_INT(try_write(DISPLAY "message", message, sizeof(message)), 0);

	for (step = 0; step < 4094; step++)
		put(DISPLAY "scroll_step_ms", FOREVER_MS);
	CHECK_SHOWS(&panel, "12AB");
}

TEST(a_raw_write_stops_scrolling_until_the_next_message)
{
	struct panel panel = start_four_digits();
	static const char *const files[] = { DISPLAY "ram", "/dev/vk16xx0" };
	static const char *const data[] = { "40", "\x40" };
	int i;

	put(DISPLAY "scroll_step_ms", "20");
	for (i = 0; i < 2; i++) {
		say("8888888888888888888888888888888888881");
		CHECK_SHOWS(&panel, "8888");
		put(files[i], data[i]);
		put(DISPLAY "scroll_step_ms", "20");
		sleep_ms(1000);
		CHECK_STR(sim_text(0, "lit"), lit_for(&panel, "-888"));
	}

	put(DISPLAY "scroll_step_ms", "200");
	say("12345");
	CHECK_SHOWS(&panel, "2345");
}

TEST(the_seg7_map_can_be_replaced)
{
	struct seg7_conversion_map map;

	start_four_digits();
	CHECK(!exists(DISPLAY "map_seg14"));
	CHECK_INT(read(open_file(DISPLAY "map_seg7", O_RDONLY), &map, sizeof(map)), sizeof(map));
	CHECK_INT(map.table['7'], 0x07);

	say("7");
	map.table['7'] = 0x27;
	CHECK_INT(try_write(DISPLAY "map_seg7", &map, sizeof(map) - 1), EINVAL);
	CHECK_INT(try_write(DISPLAY "map_seg7", format("%129s", ""), sizeof(map) + 1), EINVAL);
	CHECK_SIM("lit", "0007 0000 0000 0000 0000 0000 0000 0000");
	CHECK_INT(try_write(DISPLAY "map_seg7", &map, sizeof(map)), 0);
	if (on_kernel_linedisp())
		say("7");
	CHECK_SIM("lit", "0027 0000 0000 0000 0000 0000 0000 0000");
}

TEST(the_manuals_commands_give_the_7_a_serif)
{
	start_four_digits();
	CHECK_INT(system("set -e; cd " DISPLAY "\n"
			 "cp map_seg7 /tmp/map\n"
			 "printf '\\047' | dd of=/tmp/map bs=1 seek=55 conv=notrunc 2>/dev/null\n"
			 "cat /tmp/map > map_seg7"), 0);
	say("7");
	CHECK_SIM("lit", "0027 0000 0000 0000 0000 0000 0000 0000");
}

static void rewrite_map(void)
{
	struct seg7_conversion_map map;

	CHECK_INT(read(open_file(DISPLAY "map_seg7", O_RDONLY), &map, sizeof(map)), sizeof(map));
	CHECK_INT(try_write(DISPLAY "map_seg7", &map, sizeof(map)), 0);
}

TEST(a_new_map_is_no_scroll_step)
{
	struct panel panel = start_four_digits();

	put(DISPLAY "scroll_step_ms", FOREVER_MS);
	say("12345");
	rewrite_map();
	sleep_ms(100);
	CHECK_STR(sim_text(0, "lit"), lit_for(&panel, "1234"));
}

TEST(a_new_map_or_rate_with_no_message_leaves_raw_bits_alone)
{
	start_four_digits();
	put(DISPLAY "ram", "49");
	rewrite_map();
	put(DISPLAY "scroll_step_ms", "20");
	sleep_ms(100);
	CHECK_STR(sim_text(0, "lit"), "0049 0000 0000 0000 0000 0000 0000 0000");
}

TEST(fourteen_segments_have_their_own_map)
{
	struct panel panel = regular_panel("01234567", false, 14, true);
	struct seg14_conversion_map map;

	start("vk1629", "layout=14-segment");
	check_standing(&panel, (struct example[]){ { "MW.K21.5°C", "MW.K21.5~C" }, { } });

	CHECK(!exists(DISPLAY "map_seg7"));
	CHECK_INT(read(open_file(DISPLAY "map_seg14", O_RDONLY), &map, sizeof(map)), sizeof(map));
	map.table['x'] = __cpu_to_be16(0x2001);
	CHECK_INT(try_write(DISPLAY "map_seg14", &map, sizeof(map)), 0);
	say("x");
	CHECK_SIM("lit", "2001 0000 0000 0000 0000 0000 0000 0000");
}

TEST(the_banner_shows_until_the_first_write)
{
	struct panel panel = regular_panel("0123", false, 7, true);
	struct utsname kernel;

	uname(&kernel);
	sim("chip 0 vk1628 22 27 17");
	load("chip=vk1628 digits=4");
	CHECK_SHOWS(&panel, "Linu");
	CHECK_HAS(get(DISPLAY "message"), kernel.release);
	if (on_kernel_linedisp())
		return;

	unload();
	load("chip=vk1628 digits=4 boot_message=\"h i.\"");
	CHECK_SHOWS(&panel, "h i.");
	CHECK_STR(get(DISPLAY "message"), "h i.");
	unload();
	load("chip=vk1628 digits=4 boot_message=");
	CHECK_SHOWS(&panel, "");
	CHECK_STR(get(DISPLAY "message"), "");
	unload();
	load("boot_message=node");
	bind_node("shared-a");
	CHECK_SHOWS(&panel, "node");
}
