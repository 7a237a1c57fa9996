// SPDX-License-Identifier: GPL-2.0-only
/* Wake-ups and memory, as the kernel's own trace events report them. */

#include <sys/mount.h>

#include "bench.h"

#define TRACING		"/sys/kernel/tracing/"
#define IDLE_SECONDS	60
#define ALLOCATIONS_MAX	4096

static void start_trace(const char *const *events)
{
	if (!exists(TRACING "trace"))
		CHECK_ERRNO(mount("trace", TRACING, "tracefs", 0, NULL), 0);
	while (*events)
		put(TRACING "set_event", *events++);
	close(open_file(TRACING "trace", O_WRONLY | O_TRUNC));
}

static FILE *end_trace(void)
{
	close(open_file(TRACING "set_event", O_WRONLY | O_TRUNC));
	return fdopen(open_file(TRACING "trace", O_RDONLY), "r");
}

static void idle_row(const char *refresh_ms)
{
	static const char *const events[] = {
		"timer_expire_entry", "hrtimer_expire_entry", "workqueue_execute_start", NULL
	};
	int timers = 0, works = 0;
	char line[512];
	FILE *trace;

	put(DISPLAY "refresh_ms", refresh_ms);
	sleep_ms(100);
	sim("zero");
	start_trace(events);
	sleep_ms(IDLE_SECONDS * 1000);
	trace = end_trace();
	while (fgets(line, sizeof(line), trace))
		if (strstr(line, "[vk16xx]") || strstr(line, "vk16xx_job_"))
			++*(strstr(line, "workqueue_execute") ? &works : &timers);
	fclose(trace);

	row(format("An idle minute, keys closed, refresh_ms %s", refresh_ms),
	    format("%d timers, %d works, %lld frames", timers, works, sim_number(0, "frames")));
}

TEST(idle)
{
	start(CHIP, "");
	say("12345678");
	idle_row("1000");
	idle_row("0");
}

struct allocation {
	char address[32];
	long bytes;
};

/* What the driver asks for itself, directly or through the helpers that it calls for that */
static bool is_ours(const char *line)
{
	return strstr(line, "[vk16xx]") || strstr(line, "call_site=devm_k") ||
	       strstr(line, "call_site=__devm_add_action");
}

static long bytes_kept(FILE *trace)
{
	static struct allocation kept[ALLOCATIONS_MAX];
	char line[512], address[32];
	size_t i, count = 0;
	long total = 0;

	while (fgets(line, sizeof(line), trace)) {
		const char *pointer = strstr(line, " ptr=");

		if (!pointer || sscanf(pointer, " ptr=%31s", address) != 1)
			continue;

		for (i = 0; i < count; i++)
			if (!strcmp(kept[i].address, address))
				kept[i].bytes = 0;

		if (strstr(line, " kmalloc: ") && is_ours(line)) {
			CHECK(count < ALLOCATIONS_MAX);
			strcpy(kept[count].address, address);
			kept[count++].bytes = atol(strchr(strstr(line, "bytes_alloc="), '=') + 1);
		}
	}

	for (i = 0; i < count; i++)
		total += kept[i].bytes;
	return total;
}

TEST(memory)
{
	static const char *const events[] = { "kmalloc", "kfree", NULL };

	sim("chip 0 " CHIP " 22 27 17");
	start_trace(events);
	load("chip=" CHIP);
	row("Memory of a display", format("%ld bytes", bytes_kept(end_trace())));
}
