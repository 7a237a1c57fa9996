// SPDX-License-Identifier: GPL-2.0-only
/* The bench's controls and instruments. Documentation/simulator.md describes the files. */

#include <linux/debugfs.h>
#include <linux/kstrtox.h>
#include <linux/module.h>
#include <linux/seq_file.h>
#include <linux/uaccess.h>

#include "bench.h"
#include "clock.h"

#define WORDS_MAX	7

/* A line written to "control": the verb, then numbers, of which one may be a name. */
struct order {
	s64 now;
	const char *name;
	bool no_strobe;		/* a "-" stood for it */
	u32 number[WORDS_MAX];
	unsigned int numbers;
	struct sim_chip *chip;
	struct sim_two_wire *bus;	/* if the chip has two wires */
};

static struct dentry *folder;

static int do_reset(struct order *order)
{
	sim_bench_clear();
	return 0;
}

static int do_zero(struct order *order)
{
	unsigned int i;

	for (i = 0; i < SIM_CHIPS; i++)
		memset(&sim_bench.sockets[i].chip.count, 0, sizeof(struct sim_counters));
	return 0;
}

static int do_forgive(struct order *order)
{
	struct sim_socket *socket;

	for (socket = sim_bench.sockets; socket < sim_bench.sockets + SIM_CHIPS; socket++)
		memset(socket->chip.violations, 0, sizeof(socket->chip.violations));
	return 0;
}

static int do_chip(struct order *order)
{
	if (order->number[0] >= SIM_CHIPS || order->numbers > 5)
		return -EINVAL;
	if (order->no_strobe ? order->numbers != 3 : order->numbers < 4)
		return -EINVAL;

	return sim_bench_plug(order->number[0], order->name, order->number + 1, order->numbers - 1);
}

static int do_key(struct order *order)
{
	if (!sim_has_key(order->chip, order->number[1], order->number[2]))
		return -EINVAL;

	sim_key(order->chip, order->now, order->number[1], order->number[2], order->number[3]);
	return 0;
}

static int do_flicker(struct order *order)
{
	if (!sim_has_key(order->chip, order->number[1], order->number[2]))
		return -EINVAL;

	sim_flicker(order->chip, order->now, order->number[1], order->number[2], order->number[3]);
	return 0;
}

static int do_scan(struct order *order)
{
	sim_scan_keys(order->chip, order->now);
	order->chip->next_scan = order->now;
	return 0;
}

static int do_unplug(struct order *order)
{
	if (order->bus)
		sim_two_wire_unplug(order->bus, order->now);
	else
		sim_power_on(order->chip);
	sim_bench.absent |= BIT(order->number[0]);
	sim_bench.selected &= ~BIT(order->number[0]);
	return 0;
}

static int do_power(struct order *order)
{
	do_unplug(order);
	if (order->bus)
		sim_two_wire_power(order->bus, order->now);
	sim_bench.absent &= ~BIT(order->number[0]);
	return 0;
}

static int do_corrupt(struct order *order)
{
	struct sim_chip *chip = order->chip;
	bool tm1650 = chip->part->family == SIM_TM1650;

	sim_scan_keys(chip, order->now);
	if (!strcmp(order->name, "ram")) {
		sim_corrupt_ram(chip);
	} else if (!strcmp(order->name, "mode") && tm1650) {
		chip->seven_segments = !chip->seven_segments;
	} else if (!strcmp(order->name, "mode")) {
		do
			chip->mode = (chip->mode + 1) % 4;
		while (!sim_part_grids(chip->part, chip->mode));
	} else if (!strcmp(order->name, "control")) {
		chip->on = !chip->on;
		chip->duty ^= 0x05;
	} else if (!strcmp(order->name, "command")) {
		chip->read_mode = chip->part->key_byte && !tm1650;
		chip->fixed_address = !chip->part->lacks_fixed_address && !tm1650;
		chip->read_mode_excused = true;
	} else {
		return -EINVAL;
	}

	return 0;
}

static int do_stick(struct order *order)
{
	static const char *const levels[] = {
		[SIM_RELEASED] = "free", [SIM_LOW] = "low", [SIM_HIGH] = "high",
	};
	int level = match_string(levels, ARRAY_SIZE(levels), order->name);

	if (level < 0 || order->number[0] >= SIM_LINES)
		return -EINVAL;

	sim_bench_short(order->now, order->number[0], level);
	return 0;
}

static int do_claim(struct order *order)
{
	if (order->number[0] >= SIM_LINES)
		return -EINVAL;

	sim_bench.lines[order->number[0]].claimed = true;
	return 0;
}

static int do_lower(struct order *order)
{
	if (order->number[0] >= SIM_LINES)
		return -EINVAL;

	sim_bench_write(order->now, order->number[0], SIM_LOW);
	return 0;
}

static int do_rise(struct order *order)
{
	sim_bench.rise_ns = order->number[0];
	return 0;
}

static int set_circuit(struct order *order, size_t offset, u32 most)
{
	struct sim_circuit circuit = sim_bench.circuit;

	if (order->number[0] > most)
		return -EINVAL;

	*(u32 *)((u8 *)&circuit + offset) = order->number[0];
	sim_bench_set_circuit(&circuit);
	return 0;
}

static int do_load(struct order *order)
{
	return set_circuit(order, offsetof(struct sim_circuit, load_pf), SIM_MOST_PF);
}

static int do_host(struct order *order)
{
	return set_circuit(order, offsetof(struct sim_circuit, host_ohms), SIM_MOST_OHMS);
}

static int do_pull_down(struct order *order)
{
	return set_circuit(order, offsetof(struct sim_circuit, chip_ohms), SIM_MOST_OHMS);
}

static int do_pull_up(struct order *order)
{
	return set_circuit(order, offsetof(struct sim_circuit, pull_up_ohms), SIM_MOST_OHMS);
}

static int do_shifter(struct order *order)
{
	struct sim_circuit circuit = sim_bench.circuit;

	circuit.shifter = order->number[0];
	sim_bench_set_circuit(&circuit);
	return 0;
}

static int do_call(struct order *order)
{
	sim_bench.call_ns = order->number[0];
	return 0;
}

static int do_quirk(struct order *order)
{
	/* In the order of enum sim_quirk */
	static const char *const names[] = { "no-ack", "key-once", "odd-key-bits" };
	int quirk = match_string(names, ARRAY_SIZE(names), order->name);

	if (quirk < 0 || !order->bus)
		return -EINVAL;

	order->bus->quirks |= BIT(quirk);
	return 0;
}

static int do_posted(struct order *order)
{
	sim_bench.posted_ns = order->number[0];
	return 0;
}

static int do_fail(struct order *order)
{
	sim_bench.calls_before_failure = order->number[0];
	sim_bench.failures = order->number[1];
	return 0;
}

static int do_abort(struct order *order)
{
	bool timeout = !strcmp(order->name, "timeout");

	if (!timeout && strcmp(order->name, "error"))
		return -EINVAL;

	sim_bench.bytes_before_abort = order->number[0];
	sim_bench.aborts = order->number[1];
	sim_bench.abort_error = timeout ? -ETIMEDOUT : -EIO;
	return 0;
}

static int do_trace(struct order *order)
{
	sim_bench_trace(order->now, &sim_bench.sockets[order->number[0]]);
	return 0;
}

struct verb {
	const char *word;
	int (*run)(struct order *order);
	unsigned int least_numbers;
	bool first_is_chip;
};

static const struct verb verbs[] = {
	{ "reset", do_reset },
	{ "zero", do_zero },
	{ "forgive", do_forgive },
	{ "chip", do_chip, 3 },
	{ "key", do_key, 4, true },
	{ "flicker", do_flicker, 4, true },
	{ "scan", do_scan, 1, true },
	{ "unplug", do_unplug, 1, true },
	{ "power", do_power, 1, true },
	{ "corrupt", do_corrupt, 1, true },
	{ "trace", do_trace, 1, true },
	{ "stick", do_stick, 1 },
	{ "claim", do_claim, 1 },
	{ "lower", do_lower, 1 },
	{ "rise", do_rise, 1 },
	{ "load", do_load, 1 },
	{ "host", do_host, 1 },
	{ "pull-down", do_pull_down, 1 },
	{ "pull-up", do_pull_up, 1 },
	{ "shifter", do_shifter, 1 },
	{ "call", do_call, 1 },
	{ "quirk", do_quirk, 1, true },
	{ "posted", do_posted, 1 },
	{ "fail", do_fail, 2 },
	{ "abort", do_abort, 2 },
};

/* Takes the lock, with no write left on its way. */
static s64 lock_bench(void)
{
	s64 now;

	raw_spin_lock_irq(&sim_lock);
	do
		now = sim_now();
	while (now < sim_bench.arrival);
	sim_bench_settle(sim_bench_deliver(now));
	return now;
}

static int run(const struct verb *verb, struct order *order)
{
	if (order->numbers < verb->least_numbers)
		return -EINVAL;

	if (verb->first_is_chip) {
		if (order->number[0] >= SIM_CHIPS || !sim_bench.sockets[order->number[0]].chip.part)
			return -ENODEV;
		order->chip = &sim_bench.sockets[order->number[0]].chip;
		if (order->chip->part->family != SIM_THREE_WIRE)
			order->bus = &sim_bench.sockets[order->number[0]].bus;
	}

	return verb->run(order);
}

static ssize_t control_write(struct file *file, const char __user *buf, size_t count, loff_t *pos)
{
	struct order order = { .name = "" };
	char line[80] = "", *rest, *word;
	const struct verb *verb;
	int ret;

	if (count >= sizeof(line))
		return -EINVAL;
	if (copy_from_user(line, buf, count))
		return -EFAULT;

	rest = strim(line);
	word = strsep(&rest, " ");
	for (verb = verbs; strcmp(verb->word, word); verb++)
		if (verb == &verbs[ARRAY_SIZE(verbs) - 1])
			return -EINVAL;

	while ((word = strsep(&rest, " ")) && order.numbers < WORDS_MAX) {
		if (!strcmp(word, "-"))
			order.no_strobe = true;
		else if (kstrtou32(word, 10, &order.number[order.numbers]))
			order.name = word;
		else
			order.numbers++;
	}

	order.now = lock_bench();
	ret = run(verb, &order);
	raw_spin_unlock_irq(&sim_lock);
	if (ret)
		return ret;

	return count;
}

static const struct file_operations control_fops = {
	.owner = THIS_MODULE,
	.write = control_write,
};

static void show_log(struct seq_file *out, const struct sim_counters *count)
{
	unsigned int i;

	seq_puts(out, "wire");
	for (i = 0; i < count->logged; i++) {
		if (count->log[i] == SIM_LOG_END)
			seq_putc(out, ';');
		else
			seq_printf(out, " %02x", count->log[i]);
	}
	seq_putc(out, '\n');
}

static void show_chip(struct seq_file *out, const struct sim_chip *chip)
{
	const struct sim_counters *count = &chip->count;
	unsigned int i, byte_grids = chip->part->byte_grids;

	seq_printf(out, "part %s\nwires %u\nram %*ph\nlit", chip->name, byte_grids ? 2 : 3,
		   byte_grids ?: (chip->part->last_address + 2) & ~1, chip->ram);
	for (i = 0; i < max(byte_grids, 8U); i++)
		seq_printf(out, " %04x", sim_lit(chip, i));
	seq_printf(out, "\ngrids %u\nbrightness %u\npressed",
		   sim_part_grids(chip->part, chip->mode), chip->on ? chip->duty + 1 : 0);
	for (i = 0; i < SIM_K_PINS; i++)
		seq_printf(out, " %04x", chip->pressed[i] >> 1);

	seq_printf(out, "\nstubs %u", count->stubs);
	seq_printf(out, "\nframes %u\nclocks %u\nkey_reads %u\ncut %u\nblanks %u\nstale %u\n",
		   count->frames, count->clocks, count->key_reads, count->cut, count->blanks,
		   count->stale);
	seq_printf(out, "first_edge_ns %lld\nlast_edge_ns %lld\nbusy_ns %lld\n", count->first_edge,
		   count->last_edge, count->busy_ns);
	seq_printf(out, "least_period_ns %lld\nnext_scan_ns %lld\n", count->least_period,
		   chip->next_scan);
	show_log(out, count);

	for (i = 0; i < SIM_VIOLATIONS; i++)
		if (chip->violations[i])
			seq_printf(out, "violation %s %u\n", sim_violation_names[i],
				   chip->violations[i]);
}

static int chip_show(struct seq_file *out, void *unused)
{
	const struct sim_chip *chip = out->private;

	lock_bench();
	if (chip->part)
		show_chip(out, chip);
	raw_spin_unlock_irq(&sim_lock);
	return 0;
}
DEFINE_SHOW_ATTRIBUTE(chip);

static int bench_show(struct seq_file *out, void *unused)
{
	lock_bench();
	seq_printf(out, "violations %u\natomic_calls %u\nfailures_left %u\n",
		   sim_bench_violations(), sim_bench.atomic_calls, sim_bench.failures);
	raw_spin_unlock_irq(&sim_lock);
	return 0;
}
DEFINE_SHOW_ATTRIBUTE(bench);

static int vcd_show(struct seq_file *out, void *unused)
{
	const struct sim_change *change, *first = sim_bench.trace;
	s64 time = 0;

	seq_puts(out, "$timescale 1 ns $end\n$scope module bus $end\n");
	seq_puts(out, "$var wire 1 s STB $end\n$var wire 1 c CLK $end\n$var wire 1 d DIO $end\n");
	seq_puts(out, "$upscope $end\n$enddefinitions $end\n");

	lock_bench();
	for (change = first; change < first + sim_bench.trace_length; change++) {
		time = change->time - first->time;
		seq_printf(out, "#%lld\n%ds\n%dc\n%dd\n", time, change->stb, change->clk,
			   change->dio);
	}
	raw_spin_unlock_irq(&sim_lock);

	/* A reader shows the last levels only if they last a while. */
	seq_printf(out, "#%lld\n", time + NSEC_PER_USEC);
	return 0;
}
DEFINE_SHOW_ATTRIBUTE(vcd);

void sim_debugfs_init(void)
{
	char name[16];
	unsigned int i;

	folder = debugfs_create_dir("vk16xx-sim", NULL);
	debugfs_create_file("control", 0200, folder, NULL, &control_fops);
	debugfs_create_file("bench", 0400, folder, NULL, &bench_fops);
	debugfs_create_file("wire.vcd", 0400, folder, NULL, &vcd_fops);

	for (i = 0; i < SIM_CHIPS; i++) {
		snprintf(name, sizeof(name), "chip%u", i);
		debugfs_create_file(name, 0400, folder, &sim_bench.sockets[i].chip, &chip_fops);
	}
}

void sim_debugfs_exit(void)
{
	debugfs_remove(folder);
}
