/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A stand-in for the kernel's linedisp core, whose header is private and which
 * distributions do not build. It has the calls and members that the driver uses.
 */
#ifndef _VK16XX_LINE_DISPLAY_H
#define _VK16XX_LINE_DISPLAY_H

#include <linux/device.h>
#include <linux/map_to_14segment.h>
#include <linux/map_to_7segment.h>
#include <linux/mutex.h>
#include <linux/workqueue.h>

struct linedisp;

enum linedisp_map_type {
	LINEDISP_MAP_SEG7,
	LINEDISP_MAP_SEG14,
};

struct linedisp_map {
	union {
		struct seg7_conversion_map seg7;
		struct seg14_conversion_map seg14;
	} map;
	size_t size;
};

struct linedisp_ops {
	int (*get_map_type)(struct linedisp *linedisp);
	void (*update)(struct linedisp *linedisp);
};

enum {
	LINEDISP_MESSAGE,
	LINEDISP_NUM_CHARS,
	LINEDISP_SCROLL_STEP,
	LINEDISP_MAP,
	LINEDISP_ATTRIBUTES
};

/**
 * struct linedisp - a line of text on a display
 * @ops: the driver's callbacks
 * @num_chars: width of the display
 * @map: from ASCII to segments; points to @own_map, or is NULL if @ops lacks get_map_type()
 * @message: the text, or NULL
 * @message_len: its length in bytes
 * @scroll_pos: 0 for a new message. update() sets it to a multiple of @message_len, which
 *	stops, restarts or keeps the timer: see enum timer_request in user/message.c.
 * @scroll_rate: jiffies between steps, or 0
 * @lock: protects the map, the message and the scroll state; held while update() runs
 * @scrolling: the message is scrolling, so @step is to make another step
 * @step: the delayed work that makes each scroll step
 * @own_map: storage for @map
 * @attributes: the sysfs files; each one's var points to this structure
 * @attribute_list: NULL-terminated pointers to @attributes, for @group
 * @group: the attribute group added to the device
 */
struct linedisp {
	const struct linedisp_ops *ops;
	unsigned int num_chars;
	struct linedisp_map *map;
	char *message;
	unsigned int message_len;
	unsigned int scroll_pos;
	unsigned int scroll_rate;

	struct mutex lock;	/* see above */
	bool scrolling;
	struct delayed_work step;
	struct linedisp_map own_map;
	struct dev_ext_attribute attributes[LINEDISP_ATTRIBUTES];
	struct attribute *attribute_list[LINEDISP_ATTRIBUTES + 1];
	struct attribute_group group;
};

int linedisp_attach(struct linedisp *linedisp, struct device *dev, unsigned int num_chars,
		    const struct linedisp_ops *ops);
void linedisp_detach(struct device *dev);

#endif
