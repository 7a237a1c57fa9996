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
 * Limit background work, which no caller is waiting for, to 1/7 (14%) of a CPU. Each background
 * run of a job is charged 7 times its CPU time. Passing time pays off that debt, and a job that
 * owes too much is delayed.
 */
#define WORK_AND_REST	7
/* Overhead added to each run of a job, for its timer and context switches */
#define RUN_COST_NS	(15 * NSEC_PER_USEC)
/*
 * Cap a run's cost at the time needed to send this many bytes. No run sends nearly as many, so
 * any further time was spent preempted or waiting for a timeout.
 */
#define RUN_BYTES_MAX	128

static LIST_HEAD(buses);
static ktime_t rest_ends;
static DEFINE_MUTEX(buses_lock);	/* guards @buses, and the users of each */
static DEFINE_MUTEX(rest_lock);		/* guards @rest_ends */

/**
 * vk16xx_bus_charge() - account for work that the driver started by itself
 * @port: the port that did the work; the caller zeroed its slept_ns beforehand
 * @took: how long the work took
 *
 * A "rest" is the idle time that a job owes for the CPU time that it used. Each call, on any bus,
 * adds this work's rest to the global deadline rest_ends. The calling job then rests until the
 * returned time, even if other jobs push rest_ends further, so no job can starve another.
 *
 * Return: the time at which the rest for this work ends.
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
