// SPDX-License-Identifier: GPL-2.0-only
/* Text and keys at each combination of the outer values in Documentation/wiring.md. */

#include <poll.h>

#include "tool.h"

#define CORNERS		32
/* A GPIO call takes 320 ns in the emulator, so this makes it 10 ns. */
#define QUICK_CPU	"32"
#define SLOW_CALL_NS	(1000 - 320)

/* One chip of each two-wire protocol, and one that has no ninth clock */
static const struct part {
	const char *name;
	bool has_keys;
} parts[] = { { "tm1637", true }, { "tm1650", true }, { "tm1640" } };

static void plug_at_corner(const struct part *part, unsigned int corner)
{
	unsigned int host = corner & 1 ? 200 : 25, chip = corner & 2 ? 500 : 25;
	unsigned int pull_up = corner & 4 ? 10000 : 4700, load_pf = corner & 8 ? 12000 : 100;
	bool quick = corner & 16;

	context("%s: host %u Ohm, chip %u Ohm, pull-up %u Ohm, %u pF, %s calls", part->name, host,
		chip, pull_up, load_pf, quick ? "quick" : "slow");
	sim("reset");
	sim("host %u", host);
	sim("pull-down %u", chip);
	sim("pull-up %u", pull_up);
	sim("load %u", load_pf);
	sim("call %u", quick ? 0 : SLOW_CALL_NS);
	sim("chip 0 %s - 27 17", part->name);
	put(SIM_PARAMETERS "cpu_speed", quick ? QUICK_CPU : "1");
}

static void check_clean_text(void)
{
	CHECK_STR(format("%.19s", sim_text(0, "lit")), "0006 00db 004f 0066");
	if (strstr(get(SIM "chip0"), "violation"))
		FAIL("%s", get(SIM "chip0"));
}

static void sweep(void (*try_corner)(const struct part *part))
{
	const struct part *part;
	unsigned int corner;

	/* No edge is read back on this one, so the edges come as early as they can. */
	relabel_controller("pinctrl-bcm2711");
	for (part = parts; part < parts + ARRAY_SIZE(parts); part++) {
		for (corner = 0; corner < CORNERS; corner++) {
			/* A chip with no output has no use for its pull-down, or the pull-up. */
			if (!part->has_keys && corner & 6)
				continue;

			plug_at_corner(part, corner);
			try_corner(part);
			check_clean_text();
			put(SIM_PARAMETERS "cpu_speed", "1");
			unload();
		}
	}
}

/* The key's code has both zeros and ones, in either protocol. */
static void try_module(const struct part *part)
{
	struct pollfd keys = { .events = POLLIN };
	int down;

	load(format("chip=%s digits=4 boot_message=12.34", part->name));
	keys.fd = part->has_keys ? open_keys(0) : -1;
	for (down = 1; down >= 0 && part->has_keys; down--) {
		sim("key 0 1 3 %d", down);
		CHECK_INT(poll(&keys, 1, 2000), 1);
		CHECK_STR(key_events(keys.fd, 0), format("2:706=%d", down));
	}
	close(keys.fd);
	put(DISPLAY "ram", "06");
	CHECK_STR(new_log(), "");
}

static void try_tool(const struct part *part)
{
	RUN(format("text --gpio --chip %s --digits 4 12.34", part->name));
	if (!part->has_keys)
		return;

	tool_start(format("keys --gpio --chip %s --count 1", part->name));
	while (!sim_number(0, "key_reads"))
		sleep_ms(20);
	sleep_ms(10);
	sim("key 0 1 3 1");
	CHECK_INT(tool_finish(), 0);
	CHECK_STR(tool.out, "BTN_TRIGGER_HAPPY3 pressed row 0 column 2\n");
}

TEST(the_module_works_at_every_corner)
{
	sweep(try_module);
}

TEST(the_tool_works_at_every_corner)
{
	sweep(try_tool);
}
