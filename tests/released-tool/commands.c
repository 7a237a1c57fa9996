// SPDX-License-Identifier: GPL-2.0-only
/* Every command that uses a display must end well, and light nothing that nobody asked for. */

#include "tool.h"

#define ALL_LIT		"03ff 03ff 03ff 03ff 03ff 03ff 03ff 03ff"
#define WATCH_MS	1200
#define SAMPLE_MS	5
#define VIEWS_MAX	16
#define STOPPED		(KILLED + SIGINT)

static const struct command {
	const char *arguments;
	bool runs_until_stopped;
} commands[] = {
	{ "list" }, { "list --json" }, { "show" }, { "show --watch", true }, { "doctor" },
	{ "brightness" }, { "brightness 4" }, { "ram" }, { "ram 0f: 00" }, { "keys", true },
	{ "test -i 30" }, { "map /tmp/panel.dts </dev/null" }, { "clock", true }, { "text 1" },
	{ "text --scroll 100 1" }, { "text --align right 1" }, { "text --blink all -i 600 1" },
	{ "text --once 1" }, { "text -f /tmp/line" }, { "text - </tmp/line" }, { "text ''" },
	{ "text --once --scroll 50 '1    '" },
};

/* What the panel may show while a command runs */
static char views[VIEWS_MAX][sizeof(DARK)];
static unsigned int num_views;

static void allow(const char *lit)
{
	CHECK(num_views < VIEWS_MAX);
	strcpy(views[num_views++], lit);
}

static bool is_allowed(const char *lit)
{
	unsigned int i;

	for (i = 0; i < num_views; i++)
		if (!strcmp(lit, views[i]))
			return true;

	return false;
}

/* A frame that is on its way shows a mix of two views, so noise is what lasts for two samples. */
static void check_for_noise(void)
{
	char lit[sizeof(DARK)];

	strcpy(lit, sim_text(0, "lit"));
	sleep_ms(SAMPLE_MS);
	if (!is_allowed(lit) && !strcmp(lit, sim_text(0, "lit")))
		FAIL("the panel shows %s", lit);
}

static bool tool_has_ended(void)
{
	siginfo_t child = { };

	CHECK_ERRNO(waitid(P_PID, tool.pid, &child, WEXITED | WNOHANG | WNOWAIT), 0);
	return child.si_pid;
}

static void watch_command(const struct command *command)
{
	unsigned int ms;
	int status;

	tool_start(command->arguments);
	for (ms = 0; ms < WATCH_MS && !tool_has_ended(); ms += SAMPLE_MS)
		check_for_noise();

	/* Both fail the test if the tool does not end. */
	status = command->runs_until_stopped ? tool_signal(SIGINT) : tool_finish();
	if (status > DIAGNOSED && !(command->runs_until_stopped && status == STOPPED))
		FAIL("status %d: %s", status, tool.err);
	check_for_noise();
}

static void try_every_command(void)
{
	const struct command *command;

	allow(DARK);
	allow(ALL_LIT);
	save_file("/tmp/line", "1\n", 2);
	for (command = commands; command < commands + ARRAY_SIZE(commands); command++) {
		set_time(11, 11, 0);
		watch_command(command);
	}
}

/* As the driver shows it */
static void allow_message(const char *message)
{
	struct vk16xx_update nothing = { };
	int fd = open_file("/dev/vk16xx0", O_RDWR);

	say(message);
	CHECK_ERRNO(ioctl(fd, VK16XX_IOC_UPDATE, &nothing), 0);
	close(fd);
	CHECK(strcmp(sim_text(0, "lit"), DARK));
	allow(sim_text(0, "lit"));
}

static void try_matrix(const char *rotation)
{
	start("tm1638", format("layout=matrix rows=8 rotation=%s", rotation));
	allow_message("1");
	try_every_command();
}

static void try_without_text(const char *parameters)
{
	sim("chip 0 tm1638 22 27 17");
	load(format("chip=tm1638 %s", parameters));
	put(DISPLAY "ram", "15");
	allow(sim_text(0, "lit"));
	try_every_command();
	CHECK_SIM("lit", "0015 0000 0000 0000 0000 0000 0000 0000");
}

TEST(the_released_tool_behaves_on_a_matrix)
{
	try_matrix("0");
}

TEST(the_released_tool_behaves_on_a_turned_matrix)
{
	try_matrix("90");
}

TEST(the_released_tool_behaves_on_a_matrix_upside_down)
{
	try_matrix("180");
}

TEST(the_released_tool_behaves_on_a_low_matrix)
{
	try_without_text("layout=matrix rows=5 rotation=180");
}

TEST(the_released_tool_behaves_with_no_digits)
{
	try_without_text("digits=0");
}

TEST(the_released_tool_behaves_on_a_colon_of_two_leds)
{
	start_on_bus("tm1638", "spi-two-dots");
	/* Its test lights each digit, with the one LED of the colon that it knows, and then 12. */
	allow("017f 0000 0000 0000 0000 0000 0000 0000");
	allow("0000 007f 0000 0000 0000 0000 0000 0000");
	allow_message("12");
	allow_message(" 1");
	allow_message("1");
	allow_message("1:1");
	RUN("test -i 1");
	CHECK_SIM("lit", "0306 0006 0000 0000 0000 0000 0000 0000");
	try_every_command();
}
