// SPDX-License-Identifier: GPL-2.0-only
/* What the keys cost, and how soon they are seen, also during a burst of messages. */

#include <poll.h>

#include "bench.h"

#define PRESSES		200
#define BURST		10000
/* A second, which has a whole number of polls and one refresh */
#define SPINS		500000000

/* From the scan in which the chip sees the change to the event's time stamp. */
static s64 key_latency(int fd, bool down)
{
	struct pollfd keys = { .fd = fd, .events = POLLIN };
	struct input_event event;
	s64 scanned;

	sim("key 0 1 1 %d", down);
	sim("scan 0");
	scanned = sim_number(0, "next_scan_ns");
	do {
		CHECK_INT(poll(&keys, 1, 1000), 1);
		CHECK_INT(read(fd, &event, sizeof(event)), sizeof(event));
	} while (event.type != EV_KEY);
	CHECK_INT(event.value, down);

	return event.input_event_sec * 1000000000LL + event.input_event_usec * 1000LL - scanned;
}

static double worst_latency_ms(int fd, int presses)
{
	s64 worst = 0, took;
	int round;

	for (round = 1; round <= presses; round++) {
		usleep(random_below(30000));
		took = key_latency(fd, round % 2);
		worst = max(worst, took);
	}

	return worst / 1e6;
}

TEST(key_latency)
{
	start_on_pi4();
	row("Key press to evdev",
	    format("%.1f ms at worst", worst_latency_ms(open_keys(0), PRESSES)));
}

/* All that the kernel does meanwhile makes this slower, interrupts and task switches too. */
static s64 time_to_spin(void)
{
	s64 start = now_ns();
	unsigned int i;

	for (i = 0; i < SPINS; i++)
		asm volatile("");
	return now_ns() - start;
}

TEST(cpu)
{
	double alone = time_to_spin();

	start_on_pi4();
	put(DISPLAY "refresh_ms", "1000");
	open_keys(0);
	row("CPU with keys open", format("%.3f %%", 100 * (1 - alone / time_to_spin())));
}

TEST(cpu_on_two_wires)
{
	static const unsigned int loads_pf[] = { 100, 10000 };
	double alone = time_to_spin();
	size_t i;
	int keys;

	relabel_controller(PI4_GPIO);
	for (i = 0; i < ARRAY_SIZE(loads_pf); i++) {
		unload();
		sim("reset");
		sim("chip 0 tm1637 - 27 17");
		sim("load %u", loads_pf[i]);
		load("chip=tm1637");
		keys = open_keys(0);
		row(format("CPU with keys open, TM1637 with %u pF", loads_pf[i]),
		    format("%.3f %%", 100 * (1 - alone / time_to_spin())));
		close(keys);
	}
}

static long long kernel_kib(void)
{
	return atoll(field(get("/proc/meminfo"), "SUnreclaim:"));
}

static void write_numbers(int fd, unsigned int from, unsigned int to)
{
	while (from < to)
		CHECK_INT(dprintf(fd, "%8u\n", ++from), 9);
}

static int message_file;

static void flood(unsigned int round)
{
	write_numbers(message_file, round, round + 1);
}

TEST(burst)
{
	struct panel panel = regular_panel("01234567", false, 7, true);
	long long kib;
	pid_t writer;
	s64 took;

	start_on_pi4();
	message_file = open_file(DISPLAY "message", O_WRONLY);
	kib = kernel_kib();
	took = now_ns();
	write_numbers(message_file, 0, BURST);
	took = now_ns() - took;
	kib = kernel_kib() - kib;
	CHECK_SHOWS(&panel, "   10000");
	row("10,000 messages in a burst", format("%.0f ms, %lld frames, %+lld KiB", took / 1e6,
						 sim_number(0, "frames"), kib));

	writer = keep_doing(flood);
	row("Key press to evdev during an endless burst",
	    format("%.1f ms at worst", worst_latency_ms(open_keys(0), PRESSES / 10)));
	stop_doing(writer);
}
