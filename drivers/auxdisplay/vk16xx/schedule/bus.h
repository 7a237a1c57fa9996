/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef _VK16XX_SCHEDULE_BUS_H
#define _VK16XX_SCHEDULE_BUS_H

#include <linux/atomic.h>
#include <linux/ktime.h>
#include <linux/list.h>

#include "../transport/port.h"

struct device;

/**
 * struct vk16xx_bus - a group of chips that share wires, and so are accessed one at a time
 * @node: in the list of all buses
 * @wires: identifies the bus; see &vk16xx_port.bus
 * @users: number of devices on the bus
 * @queue: runs the jobs of those devices, one at a time; frozen during suspend
 * @polled_chips: number of chips on the bus whose input device is open
 */
struct vk16xx_bus {
	struct list_head node;
	const void *wires;
	unsigned int users;
	struct workqueue_struct *queue;
	atomic_t polled_chips;
};

struct vk16xx_bus *devm_vk16xx_bus_get(struct device *dev, const struct vk16xx_port *port);
ktime_t vk16xx_bus_charge(const struct vk16xx_port *port, ktime_t took);

#endif
