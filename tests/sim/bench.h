/* SPDX-License-Identifier: GPL-2.0-only */
/* The bench: the lines of one GPIO controller, and the chips that are wired to them. */
#ifndef SIM_BENCH_H
#define SIM_BENCH_H

#include <linux/spinlock.h>

#include "two-wire.h"

#define SIM_LINES	54
#define SIM_CHIPS	16
#define SIM_QUEUE	1024
#define SIM_TRACE	8192

struct sim_line {
	enum sim_drive drive;
	enum sim_drive written;	/* what the drive will be when the queue is empty */
	enum sim_drive stuck;	/* a short circuit, which the host's drive cannot overcome */
	bool claimed;		/* by a pin function, on a controller that is strict about it */
	bool through_resistor;	/* the host drives it so, and a chip may pull it low */
	/* As three-wire chips see it: a slow edge is on its way until @settled. */
	bool seen_low;
	s64 settled;
	/* The chips that have it as each of their pins, a bit each */
	unsigned long stb_of, clk_of, din_of, dout_of;
	unsigned long two_wire_of;
	bool ends_frames;	/* it is a STB, or the DIO of a two-wire chip */
};

struct sim_socket {
	struct sim_chip chip;
	struct sim_two_wire bus;	/* in use if it has a chip */
	u8 stb, clk, din, dout;
};

struct sim_write {
	s64 time;
	u8 line;
	enum sim_drive drive;
};

struct sim_change {
	s64 time;
	bool stb, clk, dio;
};

struct sim_bench {
	struct sim_line lines[SIM_LINES];
	struct sim_socket sockets[SIM_CHIPS];
	unsigned long absent;
	unsigned long selected;
	unsigned long two_wire;
	struct sim_circuit circuit;
	u32 call_ns;		/* added to each call of the controller */

	/* For three-wire chips: how long an edge takes, and the lines that have one on its way */
	u32 rise_ns, driven_ns;
	u64 moving;

	/* The chips catch up after each frame, so that their work takes none of its time. */
	struct sim_write queue[SIM_QUEUE];
	unsigned int num_queued;

	/* In a reply they do so at each rise of CLK, while the host waits for DIO anyway. */
	bool replying;

	/* Posted writes arrive together, up to so late. */
	u32 posted_ns;
	s64 arrival;

	/* After so many good calls of the controller, so many fail */
	u32 calls_before_failure;
	u32 failures;

	/* After so many bytes on an SPI controller or an I2C adapter, so many transfers fail */
	u32 bytes_before_abort;
	u32 aborts;
	int abort_error;

	struct sim_socket *traced;
	struct sim_change trace[SIM_TRACE];
	unsigned int trace_length;

	u32 past_violations;
	u32 atomic_calls;
	u32 seed;
};

/* The lock guards all of the bench, and is held for the calls below. */
extern struct sim_bench sim_bench;
extern raw_spinlock_t sim_lock;

void sim_bench_clear(void);
void sim_bench_set_circuit(const struct sim_circuit *circuit);
int sim_bench_plug(unsigned int index, const char *name, const u32 *lines, unsigned int num_lines);
void sim_bench_write(s64 now, unsigned int line, enum sim_drive drive);
bool sim_bench_read(s64 now, unsigned int line);
s64 sim_bench_deliver(s64 now);
void sim_bench_settle(s64 now);
void sim_bench_excuse(s64 now);
void sim_bench_short(s64 now, unsigned int line, enum sim_drive stuck);
void sim_bench_trace(s64 now, struct sim_socket *socket);
u32 sim_bench_violations(void);

void sim_debugfs_init(void);
void sim_debugfs_exit(void);

#endif
