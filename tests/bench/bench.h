/* SPDX-License-Identifier: GPL-2.0-only */
/* Each TEST() here prints figures. It fails if the chip shows the wrong thing, never for speed. */
#ifndef BENCH_H
#define BENCH_H

#include "panel.h"

#define CHIP	"vk1629d"
/* A Raspberry Pi 4's controller, whose edges are not read back */
#define PI4_GPIO	"pinctrl-bcm2711"

/* DIO changes at most clocks. */
#define FULL_FRAME	"55 05 55 05 55 05 55 05 55 05 55 05 55 05 55 05\n"
#define FULL_FRAME_LIT	"0555 0555 0555 0555 0555 0555 0555 0555"

static inline void start_on_pi4(void)
{
	relabel_controller(PI4_GPIO);
	start(CHIP, "");
}

static inline void row(const char *what, const char *figure)
{
	printf("%-46s %s\n", what, figure);
}

/* What went over the wire since the counters were zeroed. The limit is 1 us a clock. */
static inline void wire_row(const char *what)
{
	long long clocks = sim_number(0, "clocks");
	double us = sim_number(0, "busy_ns") / 1e3;

	row(what, clocks ? format("%3lld clocks, %5.1f us, %.2f us each", clocks, us, us / clocks) :
	    "  0 clocks");
}

static inline void key_read_row(const char *what)
{
	sim("zero");
	CHECK_INT(ping(), 0);
	wire_row(format("%s: key read", what));
}

/* Returns the time from the call to the last edge, having kept off the CPU meanwhile. */
static inline s64 timed_write(const char *path, const char *text)
{
	int fd = open_file(path, O_WRONLY);
	s64 start;

	sleep_ms(40);
	sim("zero");
	start = now_ns();
	CHECK_INT(write(fd, text, strlen(text)), strlen(text));
	close(fd);
	sleep_ms(10);
	return sim_number(0, "last_edge_ns") - start;
}

#endif
