// SPDX-License-Identifier: GPL-2.0-only
/* Charging a capacitor, in fixed point. Times are within 1% of the exponential's. */

#include "rc.h"

#define ONE		65536
#define THRESHOLD	(ONE * 3 / 10)

void sim_rc_init(struct sim_rc *rc, bool level)
{
	*rc = (struct sim_rc){ level, level, SIM_LONG_AGO, .settled = SIM_LONG_AGO };
}

static u32 distance_at(const struct sim_rc *rc, s64 now)
{
	u64 halvings, part;

	if (now - rc->since >= 16LL * rc->half_life_ns)
		return 0;

	/* A parabola stands in for 2^-x between 0 and 1. */
	halvings = div64_s64((now - rc->since) * ONE, rc->half_life_ns);
	part = halvings % ONE;
	part = ONE - part * (44012 - 11244 * part / ONE) / ONE;
	return rc->distance * part / ONE >> halvings / ONE;
}

static u32 time_to_threshold(const struct sim_rc *rc)
{
	u64 part = rc->distance * (ONE / 2) / (THRESHOLD / 2), whole = 0;

	for (; part >= 2 * ONE; part /= 2)
		whole += ONE;

	/* And another for log2(1 + x). */
	part -= ONE;
	return (whole + part * (88250 - 22714 * part / ONE) / ONE) * rc->half_life_ns / ONE;
}

/* From @now on, the line is pulled to @target through @ohms. See rc.h for the limits. */
void sim_rc_pull(struct sim_rc *rc, s64 now, bool target, u32 ohms, u32 pf)
{
	/* 45426 / ONE is ln 2, and the rest turns picoseconds into nanoseconds. */
	u32 half_life = (u64)(ohms * (pf / 10) / 100) * 45426 / ONE;
	u32 distance;

	if (target == rc->target && half_life == rc->half_life_ns)
		return;

	distance = distance_at(rc, now);
	rc->distance = target == rc->target ? distance : ONE - distance;
	rc->since = now;
	rc->half_life_ns = half_life;
	if (rc->distance > THRESHOLD)
		rc->settled = now + time_to_threshold(rc);
	else if (target != rc->level || rc->settled > now)
		rc->settled = now;
	rc->target = target;
}
