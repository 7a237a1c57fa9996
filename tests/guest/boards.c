// SPDX-License-Identifier: GPL-2.0-only
/* Board presets, wiring from nodes, and the examples of the manual. */

#include <glob.h>

#include "panel.h"

static const struct board {
	const char *name;
	const char *commons;
	bool anode;
	const char *keys;	/* K and KS of S1, S2 and so on */
	const char *colors[2];	/* of the LEDs on segments 8 and 9 */
} boards[] = {
	{ "led-and-key", "01234567", false, "3133353732343638", { "" } },
	{ "jy-lkm1638", "01234567", false, "3133353732343638", { "red", "green" } },
	{ "qyf-tm1638", "76543210", true, "11121314151617182122232425262728", { } },
	{ "qyf-tm1638-v1", "32107654", true, "11121314151617182122232425262728", { } },
};

static void check_board_leds(const struct board *board)
{
	unsigned int row, grid;
	u16 wanted[8] = { };
	glob_t found;

	for (row = 0; row < 2 && board->colors[row]; row++) {
		for (grid = 0; grid < 8; grid++) {
			put(format(LEDS "vk16xx0:%s:indicator-%u/brightness", board->colors[row],
				   grid + 1), "1");
			wanted[grid] |= BIT(8 + row);
			CHECK_SIM("lit", format("%04x %04x %04x %04x %04x %04x %04x %04x",
						wanted[0], wanted[1], wanted[2], wanted[3],
						wanted[4], wanted[5], wanted[6], wanted[7]));
		}
	}

	CHECK(!glob(LEDS "*", 0, NULL, &found));
	CHECK_INT(found.gl_pathc, 1 + 8 * row);
}

static void check_board(const struct board *board)
{
	struct panel panel = regular_panel(board->commons, board->anode, 7, true);
	int fd = open_keys(0);
	unsigned int key;

	quiet(0);
	CHECK_STR(get(DISPLAY "chip"), "tm1638");
	say("123.45678");
	CHECK_SHOWS(&panel, "123.45678");
	say("");
	check_board_leds(board);

	for (key = 0; board->keys[2 * key]; key++) {
		sim("key 0 %c %c 1", board->keys[2 * key], board->keys[2 * key + 1]);
		CHECK_HAS(key_events(fd, KEY_MS), format(":%u=1", BTN_TRIGGER_HAPPY1 + key));
	}
	close(fd);
}

TEST(each_board_has_its_digits_leds_and_keys_by_both_ways_in)
{
	size_t i;

	for (i = 0; i < 2 * ARRAY_SIZE(boards); i++) {
		const struct board *board = &boards[i / 2];

		context("%s from %s", board->name, i % 2 ? "a node" : "parameters");
		unload();
		sim("reset");
		sim("chip 0 tm1638 22 27 17");
		if (i % 2)
			bind_node(board->name);
		else
			load(format("board=%s", board->name));
		check_board(board);
	}
}

TEST(the_common_anode_shorthand_is_the_transpose)
{
	struct panel panel = regular_panel("0123456789ab", true, 7, true);

	start("vk1629d", "layout=common-anode");
	say("0123456789A.b");
	CHECK_SHOWS(&panel, "0123456789A.b");
}

TEST(the_manuals_common_anode_panel_shows_text)
{
	struct panel panel = regular_panel("3210", true, 7, true);

	start_node("vk1629d", "anode-panel");
	say("12.34");
	CHECK_SHOWS(&panel, "12.34");
}

TEST(the_manuals_clock_lights_its_colon)
{
	struct panel panel = node_panel("wall-clock");
	int fd;

	start_node("vk1628", "wall-clock");
	say("12:34");
	CHECK_SIM("lit", "0006 00db 004f 0066 0000 0000 0000 0000");
	say("123:");
	CHECK_SHOWS(&panel, "123\\:");

	put(DISPLAY "scroll_step_ms", "1000000");
	say("12:34:56");
	CHECK_SHOWS(&panel, "12:34");
	put(DISPLAY "scroll_step_ms", "1000000");
	CHECK_SHOWS(&panel, "2\\:34");

	say("");
	put(LEDS "vk16xx0::alarm/brightness", "1");
	CHECK_SIM("lit", "0000 0000 0000 0080 0000 0000 0000 0000");

	fd = open_keys(0);
	sim("key 0 1 2 1");
	CHECK_STR(key_events(fd, KEY_MS), format("1:%d=1", KEY_UP));
}

TEST(the_manuals_14_segment_display_shows_text)
{
	struct panel panel = regular_panel("01", false, 14, true);

	start_node("vk1629", "letters");
	say("K.W");
	CHECK_SHOWS(&panel, "K.W");
}

/* Makes a message that fits, and the cells that it must give. */
static void random_text(const struct panel *panel, char *message, char *cells)
{
	static const char *const characters[][2] = {
		{ "0", "0" }, { "1", "1" }, { "8", "8" }, { "A", "A" }, { "h", "h" }, { "W", "W" },
		{ " ", " " }, { "°", "~" }, { "ñ", "n" }, { "–", "-" }, { "€", " " },
	};
	unsigned int digit, length = random_below(panel->digits + 1);
	bool point_is_free = false;

	*message = '\0';
	*cells = '\0';
	for (digit = 0; digit < length; digit++) {
		const char *const *character = characters[random_below(ARRAY_SIZE(characters))];
		bool has_point = panel->bit[digit][POINT] != NONE;
		bool lone_point = !point_is_free && !random_below(4);
		bool point = has_point && !lone_point && random_below(2);
		bool colon = panel->bit[digit][COLON] != NONE && random_below(2);

		message += sprintf(message, "%s%s%s", lone_point ? "." : character[0],
				   point ? "," : "", colon ? ":" : "");
		cells += sprintf(cells, "%s%s%s", !lone_point ? character[1] :
				 has_point ? " ." : "\\.", point ? "." : "", colon ? ":" : "");
		point_is_free = has_point && !lone_point && !point && !colon;
	}
}

static int fewest_grids(const struct panel *panel, const char *part)
{
	int grids = strstr(part, "1629") || strstr(part, "1638") ? 8 : 4;
	unsigned int digit, led;

	for (digit = 0; digit < panel->digits; digit++)
		for (led = 0; led < 16; led++)
			if (panel->bit[digit][led] != NONE)
				grids = max(grids, panel->bit[digit][led] / 16 + 1);

	return grids;
}

TEST(random_wirings_show_random_text)
{
	char node[32], part[16], message[128], cells[128];
	unsigned int seed, round;

	for (seed = 0; snprintf(node, sizeof(node), "random-%u", seed),
	     exists(format(DEVICES "%s", node)); seed++) {
		struct panel panel = node_panel(node);

		snprintf(part, sizeof(part), "%s",
			 strchr(get(format(DEVICES "%s/of_node/compatible", node)), ',') + 1);
		context("%s", node);
		start_node(part, node);
		CHECK_INT(sim_number(0, "grids"), fewest_grids(&panel, part));

		for (round = 0; round < 10; round++) {
			random_text(&panel, message, cells);
			context("%s with \"%s\"", node, message);
			say(message);
			CHECK_SHOWS(&panel, cells);
		}
		unbind_node(node);
	}
	CHECK_INT(seed, 40);
}
