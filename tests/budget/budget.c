// SPDX-License-Identifier: GPL-2.0-only
/* What the driver's own work may cost, who gets the bus, and that no wait is for ever. */

#include <signal.h>
#include <sys/resource.h>
#include <sys/stat.h>

#include "panel.h"

#define WRITERS		200
#define NS_PER_S	1000000000LL

static const char *file_of(unsigned int display, const char *name)
{
	return format(LEDS "vk16xx%u/%s", display, name);
}

static void start_chips(unsigned int chips, unsigned int clock_hz)
{
	char lines[64] = "";
	unsigned int i;

	context("%u chips at %u Hz", chips, clock_hz);
	unload();
	sim("reset");
	for (i = 0; i < chips; i++) {
		sim("chip %u vk1629d %u 27 17", i, i);
		sprintf(lines + strlen(lines), ",%u", i);
	}
	load(format("chip=vk1629d clock_hz=%u stb=%s", clock_hz, lines + 1));
	for (i = 0; i < chips; i++)
		quiet(i);
}

/* Has the display ask for all that it can. Returns its keys. */
static int make_greedy(unsigned int display)
{
	put(file_of(display, "refresh_ms"), "1");
	put(file_of(display, "scroll_step_ms"), "1");
	put(file_of(display, "message"), "0123456789");
	put(format("%s/poll", input_folder(display)), "1");
	return open_keys(display);
}

/* At the least priority, a loop gets only what nobody else wants. The time is the guest's. */
static double spins_per_ns(unsigned int ms)
{
	s64 start = now_ns(), took;
	unsigned int rounds = 0, i;

	CHECK_ERRNO(setpriority(PRIO_PROCESS, 0, 19), 0);
	do {
		for (i = 0; i < 20000; i++)
			asm volatile("");
		rounds++;
		took = now_ns() - start;
	} while (took < ms * 1000000LL);
	CHECK_ERRNO(setpriority(PRIO_PROCESS, 0, 0), 0);

	return (double)rounds / took;
}

static void check_a_fifth_at_most(double alone)
{
	double taken;

	/* The credit for a burst is used up first. */
	sleep_ms(400);
	taken = 100 * (1 - spins_per_ns(300) / alone);
	printf("# the driver takes %.1f%%\n", taken);
	CHECK(taken <= 20);
}

TEST(the_drivers_own_work_takes_a_fifth_of_the_cpu_at_most)
{
	static const unsigned int cases[][2] = {
		{ 2, 50000 }, { 16, 1000000 }, { 2, 40000 }, { 2, 10000 }
	};
	double alone = spins_per_ns(100);
	unsigned int i, chip;
	int keys[16];

	for (i = 0; i < ARRAY_SIZE(cases); i++) {
		start_chips(cases[i][0], cases[i][1]);
		for (chip = 0; chip < cases[i][0]; chip++)
			keys[chip] = make_greedy(chip);
		check_a_fifth_at_most(alone);
		while (chip--)
			close(keys[chip]);
	}
}

TEST(two_wire_chips_keep_to_the_budget_too)
{
	static const char *const parts[] = { "tm1637", "tm1650" };
	double alone = spins_per_ns(100);
	unsigned int i, chip;
	int keys[4];

	for (i = 0; i < ARRAY_SIZE(parts); i++) {
		unload();
		sim("reset");
		for (chip = 0; chip < 4; chip++)
			sim("chip %u %s - 27 %u", chip, parts[i], chip);
		sim("load %u", i ? 100 : 10000);
		sleep_ms(70);
		load(format("chip=%s dio=0,1,2,3", parts[i]));
		for (chip = 0; chip < 4; chip++)
			keys[chip] = make_greedy(chip);
		check_a_fifth_at_most(alone);
		while (chip--)
			close(keys[chip]);
	}
}

/* Their reads are long, but mostly asleep while a zero bit is given time to rise. */
TEST(four_tm1650s_with_open_keys_are_each_polled_on_time)
{
	unsigned int chip;

	if (on_debug_kernel())
		skip("a key read on this kernel takes more than the budget");

	for (chip = 0; chip < 4; chip++)
		sim("chip %u tm1650 - 27 %u", chip, chip);
	sleep_ms(70);
	load("chip=tm1650 dio=0,1,2,3");
	for (chip = 0; chip < 4; chip++)
		open_keys(chip);
	sleep_ms(1000);
	sim("zero");
	sleep_ms(1000);
	CHECK(sim_number(3, "key_reads") >= 45);
}

TEST(several_buses_share_one_budget_and_each_gets_its_part)
{
	double alone = spins_per_ns(100);
	long long first, second;

	sim("chip 0 vk1628 22 27 17");
	sim("chip 1 vk1628 40 41 42");
	load("chip=vk1628");
	bind_node("far-bus");
	make_greedy(0);
	make_greedy(1);
	check_a_fifth_at_most(alone);

	sim("zero");
	sleep_ms(1000);
	first = sim_number(0, "clocks");
	second = sim_number(1, "clocks");
	CHECK(first < 2 * second && second < 2 * first);
}

TEST(the_bus_is_run_at_ordinary_priority)
{
	start("vk1628", "");
	put(DISPLAY "ram", "01");
	/* The priority, nice value and policy of each worker that last ran for the bus */
	CHECK_INT(system("grep -h vk16xx/ /proc/[0-9]*/stat | cut -d' ' -f18,19,41 >/tmp/ps"), 0);
	CHECK_INT(system("sort -u -o /tmp/ps /tmp/ps"), 0);
	CHECK_STR(get("/tmp/ps"), "20 0 0");
}

TEST(the_last_state_arrives_whatever_the_neighbours_ask_for)
{
	static const unsigned int rates[] = { 1000, 50000 };
	struct panel panel = regular_panel("01234567", false, 7, true);
	unsigned int i, chip;
	int keys[3];

	for (i = 0; i < ARRAY_SIZE(rates); i++) {
		start_chips(3, rates[i]);
		for (chip = 0; chip < 3; chip++)
			keys[chip] = make_greedy(chip);
		sleep_ms(1000);

		for (chip = 0; chip < 3; chip++)
			put(file_of(chip, "message"), format("%u7654321", chip));
		sleep_ms(3000);
		for (panel.chip = 0; panel.chip < 3; panel.chip++) {
			CHECK_SHOWS(&panel, format("%u7654321", panel.chip));
			close(keys[panel.chip]);
		}
	}
}

static void check_presses(int fd, int count)
{
	while (count--) {
		usleep(random_below(30000));
		sim("scan 0");
		usleep(random_below(8000));
		sim("key 0 0 1 1");
		sleep_ms(50);
		sim("key 0 0 1 0");
		CHECK_STR(key_events(fd, 2 * KEY_MS), "0:704=1 0:704=0");
	}
}

static void write_neighbour(unsigned int round)
{
	u8 ram[16];

	memset(ram, round % 16, sizeof(ram));
	CHECK_INT(try_write("/dev/vk16xx1", ram, sizeof(ram)), 0);
}

TEST(a_greedy_neighbour_costs_no_key_press)
{
	static const unsigned int rates[] = { 40000, 10000 };
	unsigned int i;
	int keys, others;
	pid_t writer;

	if (on_debug_kernel())
		skip("a key read on this kernel takes more than the budget");

	for (i = 0; i < ARRAY_SIZE(rates); i++) {
		start_chips(2, rates[i]);
		others = make_greedy(1);
		keys = open_keys(0);
		check_presses(keys, 24);
		close(others);

		writer = keep_doing(write_neighbour);
		check_presses(keys, 6);
		stop_doing(writer);
		close(keys);
	}
}

static void keep_a_cpu_busy(unsigned int round)
{
}

static int writers_nice;

static void write_neighbour_nicely(unsigned int round)
{
	if (!round)
		CHECK_ERRNO(setpriority(PRIO_PROCESS, 0, writers_nice), 0);
	write_neighbour(round);
}

TEST(a_writer_of_any_priority_costs_no_key_press_on_a_busy_machine)
{
	static const int cases[][2] = { { 1000000, 19 }, { 1000000, 10 }, { 1000000, -20 },
					{ 10000, 19 } };
	pid_t hog, writer;
	unsigned int i;
	int keys;

	if (on_debug_kernel())
		skip("a key read on this kernel takes more than the budget");

	for (i = 0; i < ARRAY_SIZE(cases); i++) {
		start_chips(2, cases[i][0]);
		writers_nice = cases[i][1];
		context("%d Hz, nice %d", cases[i][0], writers_nice);
		keys = open_keys(0);
		hog = keep_doing(keep_a_cpu_busy);
		writer = keep_doing(write_neighbour_nicely);
		check_presses(keys, 6);
		stop_doing(writer);
		stop_doing(hog);
		close(keys);
	}
}

TEST(a_press_of_50_ms_is_not_lost_on_a_controller_that_sleeps)
{
	if (on_debug_kernel())
		skip("a key read on this kernel takes more than the budget");

	rebind_controller("sleeps", "1");
	start("vk1629d", "");
	put(DISPLAY "refresh_ms", "1000");
	check_presses(open_keys(0), 60);
	rebind_controller("sleeps", "0");
}

static void use_the_bus(unsigned int round)
{
	u8 ram[16];
	u32 level = round % 8 + 1;
	int fd = open_file("/dev/vk16xx0", O_RDWR);

	memset(ram, (round + getpid()) % 16, sizeof(ram));
	switch (getpid() % 8) {
	case 0:
		CHECK_ERRNO(write(fd, ram, sizeof(ram)), 0);
		break;
	case 1:
		CHECK_ERRNO(ioctl(fd, VK16XX_IOC_SET_BRIGHTNESS, &level), 0);
		break;
	case 2:
		CHECK_ERRNO(ioctl(fd, VK16XX_IOC_PING), 0);
		break;
	case 3:
		put(DISPLAY "refresh_ms", "1");
		break;
	default:
		put(DISPLAY "ram", format("%x 0 %x 0 %x", ram[0], ram[0], ram[0]));
	}
	close(fd);
	sleep_ms(100);
}

static void open_and_close_keys(unsigned int round)
{
	close(open_keys(0));
}

static void start_crowd(pid_t crowd[WRITERS])
{
	unsigned int i;

	start_chips(1, 1000);
	put(DISPLAY "refresh_ms", "1");
	for (i = 0; i < WRITERS; i++)
		crowd[i] = keep_doing(i ? use_the_bus : open_and_close_keys);
	sleep_ms(1000);
}

static void stop_crowd(const pid_t crowd[WRITERS])
{
	unsigned int i;

	for (i = 0; i < WRITERS; i++)
		kill(crowd[i], SIGKILL);
	for (i = 0; i < WRITERS; i++)
		stop_doing(crowd[i]);
}

TEST(a_crowd_of_writers_on_a_slow_bus_dies_when_it_is_killed)
{
	pid_t crowd[WRITERS];
	s64 start;

	start_crowd(crowd);
	start = now_ns();
	stop_crowd(crowd);
	/* A frame that has begun is finished. Ending 200 processes takes its own time. */
	CHECK(now_ns() - start < (on_debug_kernel() ? 3000 : 500) * 1000000LL);
}

TEST(suspend_succeeds_under_a_crowd_of_writers)
{
	pid_t crowd[WRITERS];

	if (!exists("/sys/power/pm_test"))
		skip("this kernel cannot test suspend");

	start_crowd(crowd);
	suspend_for(0);
	stop_crowd(crowd);
}

static int shared_file;

static void write_shared_file(unsigned int round)
{
	unsigned int byte = (round + getpid()) % 16;

	CHECK(dprintf(shared_file, "%x %x %x %x %x %x %x %x %x %x %x %x %x %x %x %x", byte, byte,
		      byte, byte, byte, byte, byte, byte, byte, byte, byte, byte, byte, byte, byte,
		      byte) > 0);
}

TEST(suspend_succeeds_under_writers_that_share_one_file)
{
	pid_t crowd[WRITERS];
	unsigned int i;

	if (!exists("/sys/power/pm_test"))
		skip("this kernel cannot test suspend");

	start_chips(1, 1000);
	shared_file = open_file(DISPLAY "ram", O_WRONLY);
	for (i = 0; i < WRITERS; i++)
		crowd[i] = keep_doing(write_shared_file);
	sleep_ms(500);
	suspend_for(0);
	stop_crowd(crowd);
}

static void write_own_byte(unsigned int round)
{
	put(DISPLAY "ram", format("%x", (round + getpid()) % 256));
	CHECK_INT(write(shared_file, "x", 1), 1);
}

TEST(writers_that_wait_together_share_a_frame)
{
	struct stat done;
	pid_t crowd[WRITERS];
	unsigned int i;

	start_chips(1, 1000);
	shared_file = open("/tmp/done", O_CREAT | O_TRUNC | O_WRONLY | O_APPEND, 0600);
	for (i = 0; i < WRITERS; i++)
		crowd[i] = keep_doing(write_own_byte);
	sleep_ms(500);
	stop_crowd(crowd);
	CHECK_ERRNO(fstat(shared_file, &done), 0);
	context("%lld writes in %lld frames", (long long)done.st_size, sim_number(0, "frames"));
	CHECK(done.st_size > 10 * sim_number(0, "frames"));
}

static unsigned int waiter;

static void wait_for_the_bus(unsigned int round)
{
	u32 level = 7;

	if (waiter == 0)
		put(DISPLAY "ram", "3f");
	else if (waiter == 1)
		try_write("/dev/vk16xx0", "\x06", 1);
	else if (waiter == 2)
		ioctl(open_file("/dev/vk16xx0", O_RDWR), VK16XX_IOC_SET_BRIGHTNESS, &level);
	else if (waiter == 3)
		ioctl(open_file("/dev/vk16xx0", O_RDWR), VK16XX_IOC_PING);
	else if (waiter == 4)
		put(DISPLAY "refresh_ms", "0");
	else
		open_keys(0);
	FAIL("the bus was free");
}

/* Each is killed while one frame of the neighbour holds the bus. */
TEST(each_wait_for_the_bus_is_killable_and_its_change_still_arrives)
{
	pid_t writer, victim;
	long long frames;

	start_chips(2, 1000);
	for (waiter = 0; waiter < 6; waiter++) {
		context("waiter %u", waiter);
		put(file_of(1, "ram"), "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1");
		writer = keep_doing(write_neighbour);
		sleep_ms(20);
		frames = sim_number(1, "frames");
		victim = keep_doing(wait_for_the_bus);
		sleep_ms(30);
		stop_doing(victim);
		CHECK_INT(sim_number(1, "frames"), frames);
		stop_doing(writer);
		CHECK_SIM("ram", get(DISPLAY "ram"));
	}
	CHECK_SIM("lit", "0006 0000 0000 0000 0000 0000 0000 0000");
	CHECK_SIM("brightness", "7");
}

TEST(a_slow_frame_is_cut_only_while_keys_are_polled)
{
	start_chips(2, 10000);
	put(DISPLAY "ram", "1 2 3 4 5");
	CHECK_STR(sim_text(0, "wire"), "c0 01 02 03 04 05;");
	open_keys(1);
	sim("zero");
	put(DISPLAY "ram", "5 4 2 3 1");
	CHECK_STR(sim_text(0, "wire"), "c0 05 04; c2 02 03; c4 01;");
}

TEST(a_write_ends_though_each_poll_finds_the_chip_gone_or_back)
{
	unsigned int round;
	pid_t writer;

	start_chips(2, 4000);
	open_keys(1);
	writer = fork();
	if (!writer) {
		put(file_of(1, "ram"), "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1");
		exit(EXIT_SUCCESS);
	}

	for (round = 0; waitpid(writer, NULL, WNOHANG) != writer; round++) {
		CHECK(round < 100);
		sim("stick 17 %s", round % 2 ? "free" : "high");
		sleep_ms(25);
	}
	sim("stick 17 free");
	sim("forgive");
}

TEST(writes_that_only_wake_the_worker_leave_it_no_debt)
{
	s64 start = now_ns();
	int fd;

	start_chips(1, 1000000);
	fd = open_file(DISPLAY "refresh_ms", O_WRONLY);
	while (now_ns() - start < NS_PER_S) {
		CHECK_INT(pwrite(fd, "900", 3, 0), 3);
		usleep(1);
	}
	say("1");
	sleep_ms(10);
	say("2");
	sleep_ms(30);
	CHECK_HAS(sim_text(0, "lit"), "005b ");
}
