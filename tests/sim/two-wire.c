// SPDX-License-Identifier: GPL-2.0-only
/* Start, stop, bits and acknowledge on two wires, and what they hold against the host. */

#include "tm1650.h"
#include "two-wire.h"

#define NEVER		0x7fffffffffffffffLL

/* Around a start or a stop. It is the TM1650's figure: the TM1637's sheet gives none. */
#define CONDITION_NS	100

void sim_two_wire_init(struct sim_two_wire *bus, struct sim_chip *chip, bool clk, bool dio)
{
	*bus = (struct sim_two_wire){
		.chip = chip,
		.circuit = SIM_DATASHEET_CIRCUIT,
		.drive = { clk ? SIM_RELEASED : SIM_LOW, dio ? SIM_RELEASED : SIM_LOW },
		.output_due = NEVER,
		.stopped = SIM_LONG_AGO,
	};
	sim_rc_init(&bus->line[SIM_CLK], clk);
	sim_rc_init(&bus->line[SIM_DIO], dio);
	chip->clk_rose = SIM_LONG_AGO;
}

static bool is_moving(const struct sim_rc *line)
{
	return line->level != line->target;
}

static enum sim_drive host_drive(const struct sim_two_wire *bus, enum sim_pin pin)
{
	return bus->circuit.shifter && bus->drive[pin] == SIM_HIGH ? SIM_RELEASED : bus->drive[pin];
}

/* A short wins over the chip, and the chip over a host that does not pull low itself. */
static void pull_line(struct sim_two_wire *bus, s64 now, enum sim_pin pin)
{
	enum sim_drive drive = bus->stuck[pin] ?: host_drive(bus, pin);
	const struct sim_circuit *circuit = &bus->circuit;
	u32 ohms = drive == SIM_RELEASED ? circuit->pull_up_ohms : circuit->host_ohms;

	if (pin == SIM_DIO && bus->output_low && !bus->stuck[pin] && drive != SIM_LOW) {
		drive = SIM_LOW;
		ohms = circuit->chip_ohms;
	}
	sim_rc_pull(&bus->line[pin], now, drive != SIM_LOW, ohms, circuit->load_pf);
}

/* The delays are upper limits, so the chip may pull at once and let go late. */
static void check_contention(struct sim_two_wire *bus)
{
	if (bus->chip->pulling || bus->output_low)
		sim_demand(bus->chip, host_drive(bus, SIM_DIO) != SIM_HIGH, SIM_CONTENTION);
}

static void set_output(struct sim_two_wire *bus, s64 now, bool pull)
{
	const struct sim_limits *limits = bus->chip->part->limits;

	if (pull == bus->chip->pulling)
		return;

	bus->chip->pulling = pull;
	bus->output_due = now + (pull ? limits->pull_ns : limits->release_ns);
	check_contention(bus);
}

static unsigned int clocks_per_byte(const struct sim_part *part)
{
	return part->ack == SIM_NO_NINTH_CLOCK ? 8 : 9;
}

/* The key byte of the TM1637 and its kin, which tells of one key only */
static u8 key_code(const struct sim_two_wire *bus)
{
	unsigned int k, ks, odd_bits = bus->quirks & SIM_ODD_KEY_BITS ? 0x30 : 0;

	if (bus->quirks & SIM_KEY_ONCE && bus->last_was_read)
		return 0xff;

	for (ks = 1; ks <= 8; ks++)
		for (k = 1; k <= 2; k++)
			if (bus->chip->latched[k] >> ks & 1)
				return ~(4 << k | (ks - 1) | (k == 1 ? odd_bits : 0));

	return 0xff;
}

static void take_byte(struct sim_two_wire *bus, s64 now)
{
	struct sim_chip *chip = bus->chip;

	if (bus->answering) {
		sim_log(chip, chip->byte);
		chip->phase = SIM_ANSWERED;
	} else if (chip->phase == SIM_ANSWERED) {
		sim_log(chip, chip->byte);
		sim_demand(chip, false, SIM_TOO_MANY_KEY_BYTES);
	} else if (chip->part->family == SIM_TM1650) {
		sim_tm1650_take_byte(chip, now);
	} else {
		sim_take_byte(chip, now);
		chip->reply[0] = key_code(bus);
		bus->last_was_read = chip->phase == SIM_REPLY;
		/* A fault can make a read command of any byte. */
		chip->read_mode_excused |= chip->frame_excused && chip->read_mode;
	}
	bus->bytes++;
}

static unsigned int bit_mask(const struct sim_chip *chip, unsigned int index)
{
	return chip->part->family == SIM_TM1650 ? 0x80 >> index : 1 << index;
}

static void check_clock(struct sim_two_wire *bus, s64 now, bool level)
{
	struct sim_chip *chip = bus->chip;
	const struct sim_limits *limits = chip->part->limits;
	s64 period = now - (level ? chip->clk_rose : chip->clk_fell);
	s64 pulse = now - (level ? chip->clk_fell : chip->clk_rose);

	sim_demand(chip, pulse >= limits->pulse_ns, SIM_CLOCK_PULSE);
	/* A period that began before the start is not one of this frame. */
	if (now - period < bus->started)
		return;

	if (sim_demand(chip, period >= limits->period_ns, SIM_CLOCK_PERIOD) &&
	    bus->answering && bus->clock)
		sim_demand(chip, period >= limits->key_period_ns, SIM_KEY_CLOCK);
	if (!chip->count.least_period || period < chip->count.least_period)
		chip->count.least_period = period;
}

static void clock_rises(struct sim_two_wire *bus, s64 now)
{
	const struct sim_rc *dio = &bus->line[SIM_DIO];
	struct sim_chip *chip = bus->chip;

	if (++bus->clock == 9) {
		if (chip->part->ack == SIM_ACK_UNTIL_RISE)
			set_output(bus, now, false);
		return;
	}

	sim_demand(chip, now - dio->settled >= chip->part->limits->setup_ns, SIM_DATA_SETUP);
	if (bus->clock == 1)
		chip->byte = 0;
	if (bus->answering ? !chip->pulling : dio->level)
		chip->byte |= bit_mask(chip, bus->clock - 1);
	if (bus->clock == clocks_per_byte(chip->part))
		take_byte(bus, now);
}

static bool acknowledges(const struct sim_two_wire *bus)
{
	const struct sim_part *part = bus->chip->part;

	if (bus->quirks & SIM_NO_ACK)
		return false;

	return part->ack != SIM_ACK_HIGH && !(bus->answering && part->family == SIM_TM1650);
}

static void clock_falls(struct sim_two_wire *bus, s64 now)
{
	struct sim_chip *chip = bus->chip;

	if (!bus->clock) {
		sim_demand(chip, now - bus->started >= CONDITION_NS, SIM_START);
		return;
	}

	chip->count.clocks++;
	if (bus->clock == clocks_per_byte(chip->part)) {
		bus->clock = 0;
		bus->answering = chip->phase == SIM_REPLY;
	}

	if (bus->clock == 8) {
		take_byte(bus, now);
		set_output(bus, now, acknowledges(bus));
	} else {
		set_output(bus, now,
			   bus->answering && !(chip->reply[0] & bit_mask(chip, bus->clock)));
	}
}

/* The host has let DIO go for a stop, and it has yet to get there. */
static bool is_stopping(const struct sim_two_wire *bus)
{
	const struct sim_rc *dio = &bus->line[SIM_DIO];

	return bus->chip->phase != SIM_IDLE && bus->clock == 1 && is_moving(dio) && dio->target &&
	       dio->since > bus->chip->clk_rose && bus->line[SIM_CLK].level;
}

static void clk_edge(struct sim_two_wire *bus, s64 now, bool level)
{
	struct sim_chip *chip = bus->chip;

	if (!level)
		sim_demand(chip, !is_stopping(bus) && now - bus->stopped >= CONDITION_NS, SIM_STOP);

	if (chip->phase != SIM_IDLE) {
		check_clock(bus, now, level);
		if (level)
			clock_rises(bus, now);
		else
			clock_falls(bus, now);
	}
	*(level ? &chip->clk_rose : &chip->clk_fell) = now;
}

static void end_frame(struct sim_two_wire *bus, s64 now)
{
	struct sim_chip *chip = bus->chip;
	bool in_last_clock = bus->clock == clocks_per_byte(chip->part);
	bool wants_more = chip->phase == SIM_REPLY ||
			  (chip->part->family == SIM_TM1650 && bus->bytes == 1 &&
			   chip->phase != SIM_DONE);

	/* One rise of CLK after a byte belongs to the stop. */
	if (bus->clock > 1 && !in_last_clock) {
		chip->count.cut++;
		sim_demand(chip, false, now - chip->clk_rose < chip->part->limits->hold_ns ?
					SIM_DATA_HOLD : SIM_DATA_IN_CLOCK);
	} else {
		sim_demand(chip, !wants_more, SIM_FRAME_LENGTH);
	}

	chip->count.clocks += in_last_clock;
	chip->count.frames++;
	chip->count.busy_ns += now - bus->started;
	chip->count.last_edge = now;
	sim_log(chip, SIM_LOG_END);
	chip->phase = SIM_IDLE;
	set_output(bus, now, false);
}

static void start(struct sim_two_wire *bus, s64 now)
{
	struct sim_chip *chip = bus->chip;

	if (chip->phase != SIM_IDLE) {
		/* The eighth clock of a TM1640 still carries a bit, so its frame goes on. */
		if (!sim_demand(chip, chip->part->ack != SIM_NO_NINTH_CLOCK || bus->clock != 8,
				SIM_DATA_IN_CLOCK))
			return;
		end_frame(bus, now);
	}
	sim_demand(chip, now - max(chip->clk_rose, bus->stopped) >= CONDITION_NS, SIM_START);

	chip->phase = SIM_COMMAND;
	bus->clock = 0;
	bus->bytes = 0;
	bus->answering = false;
	bus->started = now;
	if (!chip->count.first_edge)
		chip->count.first_edge = now;
}

static void stop(struct sim_two_wire *bus, s64 now)
{
	struct sim_chip *chip = bus->chip;

	if (bus->clock <= 1)
		sim_demand(chip, now - chip->clk_rose >= CONDITION_NS, SIM_STOP);
	end_frame(bus, now);
	bus->stopped = now;
	chip->frame_excused = bus->stuck[SIM_CLK] || bus->stuck[SIM_DIO];
}

static void dio_edge(struct sim_two_wire *bus, s64 now, bool level)
{
	const struct sim_chip *chip = bus->chip;

	if (!bus->line[SIM_CLK].level || now < bus->deaf_until)
		return;

	/* The chip does not take the edges of its own output for a start or a stop. */
	if (!level && !bus->output_low)
		start(bus, now);
	else if (level && chip->phase != SIM_IDLE &&
		 !(bus->clock == 9 && chip->part->ack == SIM_ACK_UNTIL_RISE))
		stop(bus, now);
}

static s64 next_edge(const struct sim_rc *line)
{
	return is_moving(line) ? line->settled : NEVER;
}

void sim_two_wire_advance(struct sim_two_wire *bus, s64 now)
{
	for (;;) {
		s64 clk = next_edge(&bus->line[SIM_CLK]), dio = next_edge(&bus->line[SIM_DIO]);
		struct sim_rc *line = &bus->line[clk <= dio ? SIM_CLK : SIM_DIO];
		s64 time = min(clk, dio);

		if (bus->output_due <= min(time, now)) {
			bus->output_low = bus->chip->pulling;
			pull_line(bus, bus->output_due, SIM_DIO);
			bus->output_due = NEVER;
			continue;
		}
		if (time > now)
			return;

		if (clk <= dio)
			clk_edge(bus, time, line->target);
		else
			dio_edge(bus, time, line->target);
		line->level = line->target;
		if (bus->watch)
			bus->watch(bus, time);
	}
}

void sim_two_wire_drive(struct sim_two_wire *bus, s64 now, enum sim_pin pin, enum sim_drive drive)
{
	const struct sim_rc *clk = &bus->line[SIM_CLK];
	struct sim_chip *chip = bus->chip;

	sim_two_wire_advance(bus, now);

	/* An edge that is taken back before it reaches the threshold is lost. */
	if (pin == SIM_CLK && chip->phase != SIM_IDLE && is_moving(clk))
		sim_demand(chip, clk->target == (drive != SIM_LOW), SIM_CLOCK_PULSE);
	if (pin == SIM_DIO && drive == SIM_LOW)
		sim_demand(chip, !is_stopping(bus), SIM_STOP);

	bus->drive[pin] = drive;
	pull_line(bus, now, pin);
	if (pin == SIM_DIO)
		check_contention(bus);
}

void sim_two_wire_short(struct sim_two_wire *bus, s64 now, enum sim_pin pin, enum sim_drive stuck)
{
	sim_two_wire_advance(bus, now);
	bus->chip->frame_excused |= stuck || bus->stuck[pin];
	bus->stuck[pin] = stuck;
	pull_line(bus, now, pin);
}

bool sim_two_wire_read(struct sim_two_wire *bus, s64 now, enum sim_pin pin)
{
	sim_two_wire_advance(bus, now);
	return bus->line[pin].level;
}

/* The pull-ups and the capacitors stay. */
void sim_two_wire_unplug(struct sim_two_wire *bus, s64 now)
{
	sim_two_wire_advance(bus, now);
	sim_scan_keys(bus->chip, now);
	sim_power_on(bus->chip);
	bus->output_due = now;
	bus->deaf_until = NEVER;
}

void sim_two_wire_power(struct sim_two_wire *bus, s64 now)
{
	sim_two_wire_unplug(bus, now);
	bus->deaf_until = now + bus->chip->part->limits->reset_ms * 1000000LL;
}
