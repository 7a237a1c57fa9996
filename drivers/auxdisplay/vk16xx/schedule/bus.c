// SPDX-License-Identifier: GPL-2.0-only
/* One workqueue for each bus, and one limit on CPU time that all buses share. */

#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/minmax.h>
#include <linux/mutex.h>
#include <linux/slab.h>
#include <linux/workqueue.h>

#include "bus.h"

/*
 * The CPU limit. Background work is work that no program is waiting for, such as scrolling and key
 * polling. It may use at most 1/7 (14%) of a CPU. To enforce that, each 1 ms of work adds 7 ms to a
 * period called the rest. client.c delays a job if too much of its rest is still left. On average,
 * jobs can therefore work for 1 ms in every 7 ms.
 */
#define WORK_AND_REST	7
/* Overhead added to each run of a job, for its timer and context switches */
#define RUN_COST_NS	(15 * NSEC_PER_USEC)
/*
 * A run is never charged more than the time needed to send this many bytes. Real runs send far
 * fewer. If a run takes longer than that, it must have been preempted or asleep, and was not using
 * the CPU.
 */
#define RUN_BYTES_MAX	128

static LIST_HEAD(buses);
static ktime_t rest_ends;
static DEFINE_MUTEX(buses_lock);	/* guards @buses, and the users of each */
static DEFINE_MUTEX(rest_lock);		/* guards @rest_ends */

/**
 * vk16xx_bus_charge() - count a run of background work against the CPU limit
 * @port: the port that did the work. Its slept_ns must have been zeroed before the run.
 * @took: how long the run took
 *
 * Computes the rest for this run. The limit applies to all buses together, so rests do not overlap.
 * If some job is still resting, the new rest begins when that one ends.
 *
 * Return: the time at which the new rest ends. Each job keeps its own copy of this time, so other
 * jobs cannot starve it by adding more rests.
 */
ktime_t vk16xx_bus_charge(const struct vk16xx_port *port, ktime_t took)
{
	s64 cost = clamp_t(s64, took - port->slept_ns, 0, (s64)RUN_BYTES_MAX * port->byte_ns);

	guard(mutex)(&rest_lock);

	rest_ends = max(rest_ends, ktime_get()) + (cost + RUN_COST_NS) * WORK_AND_REST;
	return rest_ends;
}

static struct vk16xx_bus *find_or_add_bus(struct device *dev, const void *wires)
{
	struct vk16xx_bus *bus;

	guard(mutex)(&buses_lock);

	list_for_each_entry(bus, &buses, node) {
		if (bus->wires == wires) {
			bus->users++;
			return bus;
		}
	}

	bus = kzalloc_obj(*bus);
	if (!bus)
		return NULL;

	bus->queue = alloc_ordered_workqueue("vk16xx/%s", WQ_FREEZABLE, dev_name(dev));
	if (!bus->queue) {
		kfree(bus);
		return NULL;
	}

	bus->wires = wires;
	bus->users = 1;
	list_add(&bus->node, &buses);
	return bus;
}

static void vk16xx_bus_put(void *data)
{
	struct vk16xx_bus *bus = data;

	guard(mutex)(&buses_lock);

	if (--bus->users)
		return;

	list_del(&bus->node);
	destroy_workqueue(bus->queue);
	kfree(bus);
}

/* Returns the bus that @port is on, or NULL if out of memory. */
struct vk16xx_bus *devm_vk16xx_bus_get(struct device *dev, const struct vk16xx_port *port)
{
	struct vk16xx_bus *bus = find_or_add_bus(dev, port->bus);

	if (!bus || devm_add_action_or_reset(dev, vk16xx_bus_put, bus))
		return NULL;

	return bus;
}
