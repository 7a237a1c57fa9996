// SPDX-License-Identifier: GPL-2.0-only
/* map. Its overlays go to the host, which compiles them and boots again for the rebooted_ tests. */

#include <sys/stat.h>

#include "scrambled-panel.h"

#define QUESTIONS_MAX	28

static const struct recipe recipes[] = {
	{ "vk1628",  7, 0x03ff, CATHODE,   4,  7,  false, true,  8, 3 },
	{ "vk1628",  7, 0x03ff, ANODE,     5,  7,  false, false, 2, 1 },
	{ "tm1638",  8, 0x03ff, CATHODE,   8,  7,  true,  false, 8, 3 },
	{ "vk1629",  8, 0xffff, ANODE,     16, 7,  true,  false, 0, 2 },
	{ "vk1629",  8, 0xffff, CATHODE,   8,  14, true,  false, 1, 0 },
	/* With SEG12 to SEG14, which the chip's default mode has made grids of */
	{ "vk1624",  4, 0x3fff, CATHODE,   4,  14, false, false, 0, 0 },
	{ "vk1618",  4, 0x381f, CATHODE,   4,  7,  true,  false, 0, 0 },
	{ "vk1629d", 8, 0x0fff, IRREGULAR, 4,  7,  true,  true,  3, 0 },
	{ "tm1637",  6, 0x00ff, CATHODE,   4,  7,  false, true,  2, 3, true },
	{ "tm1650",  4, 0x00ff, IRREGULAR, 4,  7,  false, false, 1, 1, true },
	/* It has no SEG1. */
	{ "tm1630",  5, 0x00fe, CATHODE,   4,  7,  false, true,  1, 1 },
};

#define FIRST_WITHOUT_DRIVER	3
#define TM1637_RECIPE		8
#define TM1650_RECIPE		9

static const struct recipe small = { "vk1628", 7, 0x03ff, CATHODE, 4, 7, true, false, 1, 0 };

static const char *gpio_options(const struct scrambled_panel *scrambled)
{
	return format(GPIO " --chip %s %s --clk %u --dio %u", scrambled->recipe.chip,
		      scrambled->recipe.two_wires ? "" : format("--stb %u", scrambled->stb),
		      scrambled->stb + 1, scrambled->stb + 2);
}

static unsigned int finish_truthfully(const struct scrambled_panel *scrambled)
{
	unsigned int questions = answer_until(scrambled, NULL);

	CHECK_INT(tool_finish(), 0);
	CHECK_STR(tool.err, "");
	return questions;
}

static void map_within_bounds(const struct scrambled_panel *scrambled, const char *arguments)
{
	unsigned int questions;

	tool_start(format("map %s", arguments));
	questions = finish_truthfully(scrambled);
	printf("# %s with %u digits, %u icons and %u keys: %u questions\n", scrambled->recipe.chip,
	       scrambled->recipe.digits, scrambled->recipe.icons, scrambled->recipe.keys,
	       questions);
	CHECK(questions <= QUESTIONS_MAX + scrambled->recipe.icons + scrambled->recipe.keys);
}

TEST(mapping_through_the_driver)
{
	struct scrambled_panel scrambled;
	unsigned int i;

	for (i = 0; i < FIRST_WITHOUT_DRIVER; i++) {
		scrambled = scramble(&recipes[i], i, i);
		load(format("chip=%s stb=%u clk=%u dio=%u label=panel%u", recipes[i].chip,
			    scrambled.stb, scrambled.stb + 1, scrambled.stb + 2, i));
		map_within_bounds(&scrambled, format("/out/panel%u.dts", i));
		unload();
	}
}

TEST(libgpiod_maps_without_the_module)
{
	struct scrambled_panel scrambled;
	unsigned int i;

	for (i = FIRST_WITHOUT_DRIVER; i < ARRAY_SIZE(recipes); i++) {
		const char *path = format("/out/panel%u.dts", i);
		char *earlier = exists(path) ? strdup(get(path)) : NULL;

		scrambled = scramble(&recipes[i], i, i);
		map_within_bounds(&scrambled,
				  format("%s --force /out/panel%u.dts",
					 gpio_options(&scrambled), i));
		/* So what boots speaks for both versions. */
		if (earlier)
			CHECK_STR(get(format("/out/panel%u.dts", i)), earlier);
		free(earlier);
	}
}

TEST(mapping_two_wires_through_the_driver_gives_what_gpio_gave)
{
	struct scrambled_panel scrambled;
	unsigned int i;

	for (i = TM1637_RECIPE; i <= TM1650_RECIPE; i++) {
		scrambled = scramble(&recipes[i], i, i);
		load(format("chip=%s clk=%u dio=%u", recipes[i].chip, scrambled.stb + 1,
			    scrambled.stb + 2));
		map_within_bounds(&scrambled, "--force /tmp/two.dts");
		CHECK(!strstr(get("/tmp/two.dts"), "stb"));
		CHECK_STR(get("/tmp/two.dts"), get(format("/out/panel%u.dts", i)));
		unload();
	}
}

static const char *pair_of(u8 bit)
{
	return format("<%u %u>", bit / 16, bit % 16);
}

/* Until the dots have shared a GRID, shared a SEG, and shared no pin in both of the two ways */
TEST(mapping_finds_both_dots_of_a_colon)
{
	struct recipe recipe = { "tm1638", 8, 0x03ff, CATHODE, 4, 7, .colon = true,
				 .two_dots = true };
	unsigned int seed, kinds_seen = 0;

	for (seed = 0; kinds_seen != 0xf; seed++) {
		struct scrambled_panel scrambled;
		unsigned int kind;
		const char *colon;
		u8 low, high;

		sim("reset");
		scrambled = scramble(&recipe, 0, seed);
		low = min(scrambled.panel.bit[1][COLON], scrambled.second_dot);
		high = max(scrambled.panel.bit[1][COLON], scrambled.second_dot);
		kind = low / 16 == high / 16 ? 0 : low % 16 == high % 16 ? 1 :
		       low % 16 < high % 16 ? 2 : 3;
		if (kinds_seen & BIT(kind))
			continue;

		kinds_seen |= BIT(kind);
		load("chip=tm1638 stb=0 clk=1 dio=2");
		map_within_bounds(&scrambled, "--force /tmp/colon.dts");
		colon = format("vinka,colon = %s, %s;", pair_of(low), pair_of(high));
		CHECK_HAS(get("/tmp/colon.dts"), colon);
		unload();
	}
}

static const char *folder_of(const struct scrambled_panel *scrambled)
{
	if (scrambled->recipe.two_wires)
		return format(DEVICES "vk16xx-dio%u", scrambled->stb + 2);

	return format(DEVICES "vk16xx-stb%u", scrambled->stb);
}

static const char *name_of(const struct scrambled_panel *scrambled)
{
	const char *attribute = first_match(format("%s/leds/*/chip", folder_of(scrambled)));
	char *name = strdup(strstr(attribute, "/leds/") + strlen("/leds/"));

	*strchr(name, '/') = '\0';
	return name;
}

static void check_icons(const struct scrambled_panel *scrambled, const char *name)
{
	unsigned int i;

	RUN(format("text -d %s ''", name));
	for (i = 0; i < scrambled->recipe.icons; i++) {
		u16 lit[8] = { };
		char path[128];

		snprintf(path, sizeof(path), LEDS "%s::%s/brightness", name,
			 icon_names[i].in_sysfs);
		lit[scrambled->icon_bits[i] / 16] = BIT(scrambled->icon_bits[i] % 16);
		put(path, "1");
		/* Polling the keys of so many panels can use up the CPU limit and delay this. */
		CHECK_CHIP(scrambled->panel.chip, "lit",
			   format("%04x %04x %04x %04x %04x %04x %04x %04x", lit[0], lit[1], lit[2],
				  lit[3], lit[4], lit[5], lit[6], lit[7]));
		put(path, "0");
	}
}

static void check_keys(const struct scrambled_panel *scrambled, const char *name)
{
	unsigned int i;

	for (i = 0; i < scrambled->recipe.keys; i++) {
		tool_start(format("keys -d %s -n 1", name));
		sleep_ms(100);
		sim("key %u %s 1", scrambled->panel.chip, panel_keys[i].pins);
		CHECK_INT(tool_finish(), 0);
		CHECK_HAS(tool.out, panel_keys[i].reported);
		sim("key %u %s 0", scrambled->panel.chip, panel_keys[i].pins);
	}
}

TEST(rebooted_overlays_read_1234_and_have_their_icons_and_keys)
{
	struct scrambled_panel all[ARRAY_SIZE(recipes)], *scrambled;
	const char *name, *text;
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(recipes); i++)
		all[i] = scramble(&recipes[i], i, i);
	load("");

	for (scrambled = all; scrambled < all + ARRAY_SIZE(all); scrambled++) {
		name = name_of(scrambled);
		RUN(format("text -d %s 1234", name));
		CHECK_SHOWS(&scrambled->panel, "1234");

		text = scrambled->recipe.colon ? "56:78" :
		       scrambled->recipe.points ? "5.67.8" : "5678";
		RUN(format("text -d %s %s", name, text));
		CHECK_SHOWS(&scrambled->panel, text);
		check_icons(scrambled, name);
		check_keys(scrambled, name);
	}
}

/* Their lines are those that scramble() gives this chip. */
#define BUS_CHIP	11

static const struct {
	const char *bus;
	const char *name;
	unsigned int recipe;
} on_buses[] = { { "spi-to-map", "on-spi", 2 }, { "i2c-to-map", "on-i2c", TM1650_RECIPE } };

static struct scrambled_panel scramble_on_bus(unsigned int i)
{
	struct scrambled_panel scrambled;

	unbind_buses();
	sim("reset");
	scrambled = scramble(&recipes[on_buses[i].recipe], BUS_CHIP, i);
	bind_bus(on_buses[i].bus);
	return scrambled;
}

TEST(on_a_bus_map_writes_an_overlay_to_add)
{
	struct scrambled_panel scrambled;
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(on_buses); i++) {
		scrambled = scramble_on_bus(i);
		map_within_bounds(&scrambled, format("/out/%s.dts", on_buses[i].name));
		CHECK_HAS(tool.out, "which sets the bus up");
	}
	CHECK_HAS(get("/out/on-spi.dts"), "spi-3wire;\n\t\tspi-max-frequency = <500000>;");
}

TEST(rebooted_overlays_for_a_bus_read_1234_and_can_be_mapped_again)
{
	struct scrambled_panel scrambled;
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(on_buses); i++) {
		scrambled = scramble_on_bus(i);
		RUN(format("text -d %s 1234", on_buses[i].name));
		CHECK_SHOWS(&scrambled.panel, "1234");
		check_icons(&scrambled, on_buses[i].name);
		check_keys(&scrambled, on_buses[i].name);
	}

	/* A TM1650 takes two scans to see that the key was let go. */
	sleep_ms(200);
	map_within_bounds(&scrambled, "-d on-i2c /tmp/twice.dts");
	CHECK_INT(count_of(get("/tmp/twice.dts"), "\"disabled\""), 2);
	CHECK_HAS(get("/tmp/twice.dts"), "panel-2@24 {\n\t\tcompatible");
}

TEST(on_a_bus_or_not_map_gives_each_line_its_controller)
{
	static const struct recipe four_wires = { "vk1629", 8, 0xffff, CATHODE, 4, 7 };
	struct scrambled_panel scrambled = scramble(&four_wires, 0, 1);

	sim("reset");
	sim("chip 0 vk1629 0 1 2 3");
	load("chip=vk1629 stb=vk16xx-sim:0 clk=1 dio=2 dout=" SECOND ":5");
	map_within_bounds(&scrambled, "/tmp/spread.dts");
	CHECK_HAS(get("/tmp/spread.dts"), "stb-gpios = <&gpio 0 17>;\n");
	CHECK_HAS(get("/tmp/spread.dts"), "dout-gpios = <&second 5 16>;\n");
}

TEST(mapping_guesses_no_label_for_one_of_several_controllers)
{
	load("chip=vk1628 stb=" SECOND ":5");
	REFUSED("map /tmp/spread.dts", 8, "stb is on " SECOND ", which has no label");
}

TEST(rebooted_clock_blinks_the_colon)
{
	struct scrambled_panel scrambled = scramble(&recipes[0], 0, 0);

	load("");
	set_time(12, 34, 0);
	tool_start("clock -d panel0");
	CHECK_SHOWS(&scrambled.panel, "12:34");
	CHECK_SHOWS(&scrambled.panel, "1234");
	CHECK_INT(tool_signal(SIGINT), KILLED + SIGINT);
}

TEST(rebooted_map_takes_the_lines_from_a_node)
{
	struct scrambled_panel scrambled = scramble(&recipes[2], 2, 2);

	load("");
	map_within_bounds(&scrambled, "-d panel2 /tmp/again.dts");
	CHECK_STR(get("/tmp/again.dts"), get("/overlays/panel2.dts"));
}

/* Maps the small panel with no mistake into /tmp/right.dts, and starts again for /tmp/panel.dts. */
static struct scrambled_panel start_second_try(void)
{
	struct scrambled_panel scrambled = scramble(&small, 0, 7);

	tool_start(format("map %s --force /tmp/right.dts", gpio_options(&scrambled)));
	finish_truthfully(&scrambled);
	unlink("/tmp/panel.dts");
	tool_start(format("map %s /tmp/panel.dts", gpio_options(&scrambled)));
	return scrambled;
}

static void check_same_result(const struct scrambled_panel *scrambled)
{
	finish_truthfully(scrambled);
	CHECK_STR(get("/tmp/panel.dts"), get("/tmp/right.dts"));
}

TEST(mapping_takes_back_any_wrong_answer)
{
	struct scrambled_panel scrambled = start_second_try();
	const char *question;

	CHECK(next_question());
	tool_type("undo");
	while (!strstr(question = next_question(), "look like this")) {
		char asked[128];

		snprintf(asked, sizeof(asked), "%s", question);
		tool_type(strstr(asked, "what is lit") ? "wrong" : "14");
		next_question();
		tool_type("UNDO\r");
		CHECK_STR(next_question(), asked);
		tool_type(true_answer(&scrambled, asked));
	}

	tool_type("y");
	check_same_result(&scrambled);
	CHECK_HAS(tool.out, "nothing to take back");
}

TEST(mapping_asks_one_question_again_when_the_sample_is_wrong)
{
	struct scrambled_panel scrambled = start_second_try();
	char numbers[2][8];
	unsigned int found = 0;
	const char *question;

	/* The owner takes b for f, and f for b. */
	while (!strstr(question = next_question(), "look like this")) {
		char *answer = strdup(true_answer(&scrambled, question));

		if (strstr(question, "SEG") && *answer == ' ' && strchr("bf", answer[1])) {
			answer[1] ^= 'b' ^ 'f';
			sprintf(numbers[found++], "%d", atoi(question));
		}
		tool_type(answer);
	}

	CHECK_STR(true_answer(&scrambled, question), "n");
	tool_type("n");
	CHECK_HAS(next_question(), "Which question");
	tool_type(numbers[0]);
	tool_type(true_answer(&scrambled, next_question()));
	next_question();
	CHECK_HAS(tool.out, "That cannot be: segment");
	tool_type(format("redo %s", numbers[1]));
	check_same_result(&scrambled);
}

TEST(mapping_hunts_an_icon_that_was_overlooked_and_drops_a_misspelt_one)
{
	struct scrambled_panel scrambled = start_second_try();
	const char *question;
	char *answer;

	while (!strstr(question = next_question(), "look like this")) {
		answer = strdup(!strstr(question, "ubs") ? true_answer(&scrambled, question) :
				strstr(question, "Leave it out") ? "y" : "n");
		if (strstr(question, "SEG") && strstr(answer, "usb"))
			strcpy(strstr(answer, "usb"), "ubs");
		tool_type(answer);
	}

	tool_type("y");
	check_same_result(&scrambled);
}

TEST(mapping_explains_an_answer_that_it_cannot_take)
{
	static const char *const cases[][2] = {
		{ "5", "the digits are 1 to 4" }, { "24h", "quote an icon" },
		{ "2x", "x is no segment" }, { "ok colon", "as in 2:" },
		{ "\"open", "closing quote" }, { "\033[A", "control character" },
		{ "a-name-that-goes-on-and-on-and-on", "31 bytes" },
		{ "redo 99", "from 1 to 22" }, { "help", "the colon after digit 2" },
	};
	struct scrambled_panel scrambled = start_second_try();
	size_t i, before;

	answer_until(&scrambled, "GRID1");
	for (i = 0; i < ARRAY_SIZE(cases); i++) {
		before = tool.length;
		tool_type(cases[i][0]);
		next_question();
		CHECK_HAS(tool.out + before, cases[i][1]);
	}

	/* Ctrl-Space */
	tool_send("2\0usb\n", 6);
	CHECK_HAS(next_question(), "control character");

	tool_type("redo 1");
	check_same_result(&scrambled);
}

TEST(mapping_takes_back_a_key_and_counts_none_twice)
{
	struct scrambled_panel scrambled = start_second_try();
	static const char *const steps[][2] = {
		{ "no such", "Which key" }, { "play", "Press key 2" }, { NULL, "Press key 2" },
		{ "undo", "Press key 1" },
	};
	unsigned int i;

	answer_until(&scrambled, "Press key 1");
	sim("key 0 1 1 1");
	next_question();
	for (i = 0; i < ARRAY_SIZE(steps); i++) {
		if (steps[i][0]) {
			tool_type(steps[i][0]);
		} else {
			sim("key 0 1 1 0");
			sleep_ms(100);
			sim("key 0 1 1 1");
		}
		CHECK_HAS(next_question(), steps[i][1]);
	}

	tool_type("");
	check_same_result(&scrambled);
}

TEST(mapping_overwrites_nothing_unasked)
{
	static const char *const commands[] = { "undo", "redo 5", "help", "/tmp/new.dtbo" };
	struct scrambled_panel scrambled = start_second_try();
	unsigned int i;

	save_file("/tmp/panel.dts", "mine", 4);
	answer_until(&scrambled, "exists");
	tool_type("n");
	CHECK_HAS(next_question(), "exists");
	tool_type("");
	CHECK_HAS(next_question(), "exists");
	for (i = 0; i < ARRAY_SIZE(commands); i++) {
		tool_type(commands[i]);
		CHECK_HAS(next_question(), "exists");
		CHECK(!exists(commands[i]));
	}
	tool_type("/none/x.dts");
	CHECK_HAS(next_question(), "No such file");
	tool_type("/tmp/it's $mine.dts");
	CHECK_INT(tool_finish(), 0);
	CHECK_HAS(tool.out, "-o panel.dtbo '/tmp/it'\\''s $mine.dts' &&\n");
	CHECK_STR(get("/tmp/it's $mine.dts"), get("/tmp/right.dts"));
	CHECK_STR(get("/tmp/panel.dts"), "mine");

	/* An overlay of the system's is no more replaced than the user's file. */
	CHECK_INT(system("mkdir -p /boot/firmware/overlays"), 0);
	save_file("/boot/firmware/overlays/panel.dtbo", "", 0);
	tool_start(format("map %s /tmp/panel.dts", gpio_options(&scrambled)));
	answer_until(&scrambled, "exists");
	tool_type("y");
	check_same_result(&scrambled);
	REFUSED(format("map %s /none/x.dts", gpio_options(&scrambled)), 1, "cannot write /none/");
}

TEST(mapping_leaves_no_stump_on_a_full_disk)
{
	struct scrambled_panel scrambled = start_second_try();

	CHECK_INT(system("mkdir /tmp/full && mount -t tmpfs -o size=1 full /tmp/full"), 0);
	save_file("/tmp/full/filler", "x", 1);
	save_file("/tmp/panel.dts", "mine", 4);
	answer_until(&scrambled, "exists");
	tool_type("/tmp/full/panel.dts");
	CHECK_HAS(next_question(), "No space left");
	CHECK(!exists("/tmp/full/panel.dts"));

	unlink("/tmp/full/filler");
	tool_type("");
	CHECK_INT(tool_finish(), 0);
	CHECK_INT(system("rm -r /boot"), 0);
	CHECK_HAS(tool.out, "overlays/panel-2.dtbo");
	CHECK_HAS(tool.out, "dtoverlay=panel-2 ");
	CHECK_STR(get("/tmp/full/panel.dts"), get("/tmp/right.dts"));
}

TEST(mapping_keeps_the_old_file_if_the_new_one_does_not_fit)
{
	struct scrambled_panel scrambled = scramble(&small, 0, 7);
	unsigned int forced;

	CHECK_INT(system("mkdir /tmp/tight && mount -t tmpfs -o size=1 tight /tmp/tight"), 0);
	save_file("/tmp/tight/old.dts", "mine", 4);
	for (forced = 0; forced < 2; forced++) {
		tool_start(format("map %s %s /tmp/tight/old.dts", gpio_options(&scrambled),
				  forced ? "--force" : ""));
		if (!forced) {
			answer_until(&scrambled, "exists");
			tool_type("y");
		}
		answer_until(&scrambled, "No space left");
		CHECK_INT(tool_finish(), 1);
		CHECK_STR(get("/tmp/tight/old.dts"), "mine");
		CHECK(!exists("/tmp/tight/.vk*"));
	}
}

static void map_by_force(const struct scrambled_panel *scrambled, const char *path)
{
	tool_start(format("map %s --force %s", gpio_options(scrambled), path));
	finish_truthfully(scrambled);
}

TEST(mapping_replaces_a_file_whole_and_keeps_its_link_mode_and_owner)
{
	struct scrambled_panel scrambled = scramble(&small, 0, 7);
	struct stat status;
	char old[8] = "";
	int reader;

	CHECK_ERRNO(symlink("target.dts", "/tmp/link.dts"), 0);
	map_by_force(&scrambled, "/tmp/link.dts");
	CHECK_HAS(get("/tmp/target.dts"), "/plugin/;");

	save_file("/tmp/target.dts", "mine", 4);
	CHECK(!chmod("/tmp/target.dts", 0640) && !chown("/tmp/target.dts", NOBODY, NOBODY));
	reader = open_file("/tmp/target.dts", O_RDONLY);
	map_by_force(&scrambled, "/tmp/link.dts");
	CHECK_INT(read(reader, old, sizeof(old) - 1), 4);
	CHECK_HAS(get("/tmp/target.dts"), "/plugin/;");
	CHECK(!lstat("/tmp/link.dts", &status) && S_ISLNK(status.st_mode));
	CHECK_ERRNO(stat("/tmp/target.dts", &status), 0);
	CHECK_INT(status.st_mode, S_IFREG | 0640);
	CHECK(status.st_uid == NOBODY && status.st_gid == NOBODY);
}

/* These are what /dev/stdout and /dev/stderr lead to: here a pipe, and a file. */
TEST(mapping_writes_through_to_its_own_streams)
{
	struct scrambled_panel scrambled = scramble(&small, 0, 7);

	map_by_force(&scrambled, "/proc/self/fd/1");
	CHECK_HAS(tool.out, "/plugin/;");
	save_file("/tmp/log", "before\n", 7);
	map_by_force(&scrambled, "/proc/self/fd/2 2>>/tmp/log");
	CHECK_HAS(get("/tmp/log"), "before\n");
	CHECK_HAS(get("/tmp/log"), "/plugin/;");
}

TEST(mapping_on_gpio_quits_with_no_file_and_a_blank_panel)
{
	sim("chip 0 vk1628 22 27 17");
	tool_start("map " GPIO " /tmp/quit.dts");
	next_question();
	CHECK(strcmp(sim_text(0, "lit"), DARK));
	tool_type("quit");
	CHECK(!next_question());
	CHECK_INT(tool_finish(), 1);
	CHECK_SIM("lit", DARK);
	CHECK(!exists("/tmp/quit.dts"));
}

TEST(mapping_broken_off_writes_nothing_and_puts_the_panel_back)
{
	start("vk1628", "digits=4");
	RUN("text -b 2 Hi");
	tool_start("map /tmp/none.dts");
	next_question();
	CHECK_SIM("lit", "3bff 3bff 3bff 3bff 0000 0000 0000 0000");
	CHECK_INT(tool_signal(SIGINT), KILLED + SIGINT);
	CHECK_SHOWS(plain_panel(4), "Hi");
	CHECK_SIM("brightness", "2");

	CHECK_INT(tool_run("map /tmp/none.dts"), 1);
	CHECK_HAS(tool.err, "no file was written");
	tool_start("map /tmp/none.dts");
	tool_type("0");
	CHECK_INT(tool_finish(), 6);
	CHECK_SHOWS(plain_panel(4), "Hi");
	CHECK(!exists("/tmp/none.dts"));
}
