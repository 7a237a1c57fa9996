// SPDX-License-Identifier: GPL-2.0-only
/* The wires: from the host's writes to the chips' pins, and back. Each line has a pull-up. */

#include <linux/bitops.h>
#include <linux/errno.h>

#include "bench.h"

/* A driven edge that is quicker than this takes no time at all, which keeps the bench quick. */
#define INSTANT_NS	10

struct sim_bench sim_bench;
DEFINE_RAW_SPINLOCK(sim_lock);

/* Takes the lowest chip off the set. for_each_set_bit() would show in the benchmark. */
static struct sim_socket *next_socket(unsigned long *set)
{
	struct sim_socket *socket = *set ? &sim_bench.sockets[__ffs(*set)] : NULL;

	*set &= *set - 1;
	return socket;
}

static bool level_of(const struct sim_line *line)
{
	return (line->stuck ?: line->drive) != SIM_LOW;
}

static u32 next_random(void)
{
	sim_bench.seed = sim_bench.seed * 22695477 + 1;
	return sim_bench.seed >> 8;
}

u32 sim_bench_violations(void)
{
	u32 total = sim_bench.past_violations;
	unsigned int i, kind;

	for (i = 0; i < SIM_CHIPS; i++)
		for (kind = 0; kind < SIM_VIOLATIONS; kind++)
			total += sim_bench.sockets[i].chip.violations[kind];

	return total;
}

/* The datasheets reckon a rise as 1.5 RC. A driven edge counts at 70% of its swing, or 1.2 RC. */
void sim_bench_set_circuit(const struct sim_circuit *circuit)
{
	u32 driven_ns = circuit->host_ohms * (circuit->load_pf / 10) / 100 * 6 / 5;
	unsigned int i;

	sim_bench.circuit = *circuit;
	sim_bench.rise_ns = circuit->pull_up_ohms * (circuit->load_pf / 10) / 100 * 3 / 2;
	sim_bench.driven_ns = driven_ns < INSTANT_NS ? 0 : driven_ns;
	for (i = 0; i < SIM_CHIPS; i++)
		sim_bench.sockets[i].bus.circuit = *circuit;
}

/* Removes every chip and fault. The host's drives stay, and so does the count of violations. */
void sim_bench_clear(void)
{
	struct sim_bench *bench = &sim_bench;
	unsigned int i;

	bench->past_violations = sim_bench_violations();
	memset(bench->sockets, 0, sizeof(bench->sockets));
	for (i = 0; i < SIM_LINES; i++) {
		enum sim_drive drive = bench->lines[i].written;

		bench->lines[i] = (struct sim_line){
			.drive = drive, .written = drive, .seen_low = drive == SIM_LOW,
		};
	}
	bench->absent = 0;
	bench->selected = 0;
	bench->two_wire = 0;
	bench->moving = 0;
	bench->call_ns = 0;
	sim_bench_set_circuit(&SIM_DATASHEET_CIRCUIT);
	bench->posted_ns = 0;
	bench->failures = 0;
	bench->aborts = 0;
	bench->traced = NULL;
	bench->trace_length = 0;
}

static enum sim_pin pin_of(const struct sim_socket *socket, unsigned int line)
{
	return line == socket->clk ? SIM_CLK : SIM_DIO;
}

static void plug_two_wire(unsigned int index, unsigned int clk, unsigned int dio)
{
	struct sim_socket *socket = &sim_bench.sockets[index];
	struct sim_line *lines = sim_bench.lines;
	struct sim_two_wire *bus = &socket->bus;

	socket->clk = clk;
	socket->din = dio;
	sim_two_wire_init(bus, &socket->chip, level_of(&lines[clk]), level_of(&lines[dio]));
	bus->circuit = sim_bench.circuit;
	bus->drive[SIM_CLK] = lines[clk].drive;
	bus->drive[SIM_DIO] = lines[dio].drive;
	bus->stuck[SIM_CLK] = lines[clk].stuck;
	bus->stuck[SIM_DIO] = lines[dio].stuck;
	socket->chip.frame_excused = lines[clk].stuck || lines[dio].stuck;

	lines[clk].two_wire_of |= BIT(index);
	lines[dio].two_wire_of |= BIT(index);
	lines[dio].ends_frames = true;
	sim_bench.two_wire |= BIT(index);
}

/* @lines are CLK and DIO; or STB, CLK, DIO and, with four wires, DOUT. */
int sim_bench_plug(unsigned int index, const char *name, const u32 *lines, unsigned int num_lines)
{
	struct sim_socket *socket = &sim_bench.sockets[index];
	const struct sim_part *part = sim_part_find(name);
	unsigned int i;

	if (!part || (part->family == SIM_THREE_WIRE ? num_lines < 3 : num_lines != 2))
		return -EINVAL;
	if (num_lines == 2 && lines[0] == lines[1])
		return -EINVAL;
	for (i = 0; i < num_lines; i++)
		if (lines[i] >= SIM_LINES)
			return -EINVAL;
	if (socket->chip.part)
		return -EBUSY;

	sim_chip_init(&socket->chip, name, next_random());
	if (num_lines == 2) {
		plug_two_wire(index, lines[0], lines[1]);
		return 0;
	}

	socket->stb = lines[0];
	socket->clk = lines[1];
	socket->din = lines[2];
	socket->dout = lines[num_lines - 1];
	socket->chip.has_own_dout = socket->dout != socket->din;
	sim_bench.lines[socket->stb].stb_of |= BIT(index);
	sim_bench.lines[socket->stb].ends_frames = true;
	sim_bench.lines[socket->clk].clk_of |= BIT(index);
	sim_bench.lines[socket->din].din_of |= BIT(index);
	sim_bench.lines[socket->dout].dout_of |= BIT(index);
	return 0;
}

/* Records the levels at which a chip's lines will settle. */
static void record(s64 now)
{
	const struct sim_socket *socket = sim_bench.traced;
	const struct sim_line *lines = sim_bench.lines;

	if (!socket || socket->bus.chip || sim_bench.trace_length == SIM_TRACE)
		return;

	sim_bench.trace[sim_bench.trace_length++] = (struct sim_change){
		.time = now,
		.stb = level_of(&lines[socket->stb]),
		.clk = level_of(&lines[socket->clk]),
		.dio = level_of(&lines[socket->din]) &&
		       (socket->chip.has_own_dout || !socket->chip.pulling),
	};
}

/* A two-wire chip's edges are recorded as they cross the thresholds. */
static void record_two_wire(const struct sim_two_wire *bus, s64 now)
{
	if (bus != &sim_bench.traced->bus || sim_bench.trace_length == SIM_TRACE)
		return;

	sim_bench.trace[sim_bench.trace_length++] = (struct sim_change){
		now, true, bus->line[SIM_CLK].level, bus->line[SIM_DIO].level
	};
}

void sim_bench_trace(s64 now, struct sim_socket *socket)
{
	sim_bench.traced = socket;
	sim_bench.trace_length = 0;
	record(now);
	if (socket->bus.chip) {
		socket->bus.watch = record_two_wire;
		record_two_wire(&socket->bus, now);
	}
}

static bool is_driven(const struct sim_line *line)
{
	return line->drive == SIM_LOW || (line->drive == SIM_HIGH && !sim_bench.circuit.shifter);
}

static bool can_contend(const struct sim_line *line)
{
	return is_driven(line) && !line->through_resistor;
}

static void tell_din(struct sim_socket *socket, s64 now)
{
	const struct sim_line *din = &sim_bench.lines[socket->din];

	socket->chip.frame_excused |= din->stuck;
	sim_din(&socket->chip, now, !din->seen_low, can_contend(din), din->settled);
}

/* The host drives a line, or lets go of it, at once, though the level is still on its way. */
static void tell_drive(const struct sim_line *line, s64 now)
{
	unsigned long chips = line->din_of & sim_bench.selected;
	struct sim_socket *socket;

	while ((socket = next_socket(&chips)))
		sim_din(&socket->chip, now, socket->chip.din, can_contend(line),
			socket->chip.din_settled);
}

static void strobe(const struct sim_line *line, s64 now, bool level)
{
	unsigned long chips = line->stb_of & ~sim_bench.absent;
	struct sim_socket *socket;

	sim_bench.selected = level ? sim_bench.selected & ~chips : sim_bench.selected | chips;
	while ((socket = next_socket(&chips))) {
		socket->chip.rise_ns = sim_bench.rise_ns;
		if (!level)
			tell_din(socket, now);
		sim_stb(&socket->chip, now, level);
	}
}

/* Shows the three-wire chips the level that a line has reached. */
static void arrive(struct sim_line *line, s64 now)
{
	bool level = level_of(line);
	struct sim_socket *socket;
	unsigned long chips;

	if (level == line->seen_low) {
		line->seen_low = !level;
		if (line->stb_of)
			strobe(line, now, level);
		for (chips = line->clk_of & sim_bench.selected; (socket = next_socket(&chips));)
			sim_clk(&socket->chip, now, level);
	}
	for (chips = line->din_of & sim_bench.selected; (socket = next_socket(&chips));)
		tell_din(socket, now);
}

/* Lets the slow edges arrive that are due by @now, the earliest first. */
static void finish_edges(s64 now)
{
	while (sim_bench.moving) {
		struct sim_line *lines = sim_bench.lines, *first = NULL;
		u64 left;

		for (left = sim_bench.moving; left; left &= left - 1)
			if (!first || lines[__ffs64(left)].settled < first->settled)
				first = &lines[__ffs64(left)];
		if (first->settled > now)
			return;

		sim_bench.moving &= ~BIT_ULL(first - lines);
		arrive(first, first->settled);
	}
}

/* An edge of CLK or STB that is taken back before it arrives is lost to the chips. */
static void lose_edge(const struct sim_line *line)
{
	unsigned long chips = (line->clk_of & sim_bench.selected) | line->stb_of;
	struct sim_socket *socket;

	while ((socket = next_socket(&chips)))
		sim_demand(&socket->chip, false, line->stb_of ? SIM_STROBE_PULSE : SIM_CLOCK_PULSE);
}

static void propagate(struct sim_line *line, s64 now, bool was)
{
	u64 bit = BIT_ULL(line - sim_bench.lines);

	if (level_of(line) != was) {
		line->settled = now + (line->stuck || is_driven(line) ? sim_bench.driven_ns :
									sim_bench.rise_ns);
		if (sim_bench.moving & bit) {
			lose_edge(line);
			line->settled = now;
		}
		sim_bench.moving &= ~bit;
		if (line->settled > now)
			sim_bench.moving |= bit;
	}

	if (sim_bench.moving & bit)
		tell_drive(line, now);
	else
		arrive(line, now);
	record(now);
}

static void apply(s64 now, unsigned int index, enum sim_drive drive)
{
	struct sim_line *line = &sim_bench.lines[index];
	unsigned long chips = line->two_wire_of;
	bool was = level_of(line);
	struct sim_socket *socket;

	finish_edges(now);
	line->drive = drive;
	while ((socket = next_socket(&chips)))
		sim_two_wire_drive(&socket->bus, now, pin_of(socket, index), drive);
	propagate(line, now, was);
}

/* Shows the chips every write so far, and returns a time by which all have arrived. */
s64 sim_bench_deliver(s64 now)
{
	const struct sim_write *write = sim_bench.queue;

	for (; sim_bench.num_queued; sim_bench.num_queued--, write++)
		apply(write->time, write->line, write->drive);

	now = max(now, sim_bench.arrival);
	finish_edges(now);
	return now;
}

/* Shows the two-wire chips the edges that have arrived since the last write. */
void sim_bench_settle(s64 now)
{
	unsigned long chips = sim_bench.two_wire;
	struct sim_socket *socket;

	while ((socket = next_socket(&chips)))
		sim_two_wire_advance(&socket->bus, now);
}

/* With no strobe, a host whose call has failed cannot leave the frame cleanly. */
void sim_bench_excuse(s64 now)
{
	unsigned long chips = sim_bench.two_wire;
	struct sim_socket *socket;

	if (chips)
		sim_bench_settle(sim_bench_deliver(now));
	while ((socket = next_socket(&chips)))
		socket->chip.frame_excused = true;
}

/* Whether the rise of this line ends a frame. That of DIO does so only while CLK is high. */
static bool ends_frame(const struct sim_line *line)
{
	unsigned long chips = line->two_wire_of;

	return line->stb_of || sim_bench.lines[next_socket(&chips)->clk].written != SIM_LOW;
}

void sim_bench_write(s64 now, unsigned int line, enum sim_drive drive)
{
	struct sim_bench *bench = &sim_bench;

	/* Half of the posted writes find the link awake. */
	if (bench->posted_ns && now >= bench->arrival)
		bench->arrival = now + next_random() % bench->posted_ns * (next_random() >> 23);

	bench->lines[line].written = drive;
	bench->queue[bench->num_queued++] =
		(struct sim_write){ max(now, bench->arrival), line, drive };

	bench->replying &= !bench->lines[line].stb_of;
	if (bench->num_queued == SIM_QUEUE || (bench->replying && drive == SIM_HIGH) ||
	    (bench->lines[line].ends_frames && drive != SIM_LOW && ends_frame(&bench->lines[line])))
		sim_bench_deliver(now);
}

bool sim_bench_read(s64 now, unsigned int index)
{
	const struct sim_line *line = &sim_bench.lines[index];
	unsigned long chips = line->dout_of & sim_bench.selected;
	bool level = now >= line->settled;
	struct sim_socket *socket;

	if (line->stuck || line->drive == SIM_LOW ||
	    (line->drive == SIM_HIGH && !line->through_resistor))
		return level_of(line);

	if (line->two_wire_of) {
		level = true;
		for (chips = line->two_wire_of; (socket = next_socket(&chips));)
			level &= sim_two_wire_read(&socket->bus, now, pin_of(socket, index));
		return level;
	}

	sim_bench.replying = chips;
	while ((socket = next_socket(&chips)))
		level &= sim_sample(&socket->chip, now);

	return level;
}

void sim_bench_short(s64 now, unsigned int index, enum sim_drive stuck)
{
	struct sim_line *line = &sim_bench.lines[index];
	unsigned long chips = line->two_wire_of;
	bool was = level_of(line);
	struct sim_socket *socket;

	line->stuck = stuck;
	while ((socket = next_socket(&chips)))
		sim_two_wire_short(&socket->bus, now, pin_of(socket, index), stuck);
	propagate(line, now, was);
}
