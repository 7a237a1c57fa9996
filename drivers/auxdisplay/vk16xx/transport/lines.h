/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef _VK16XX_LINES_H
#define _VK16XX_LINES_H

#include <linux/gpio/consumer.h>
#include <linux/list.h>
#include <linux/mutex.h>
#include <linux/property.h>
#include <linux/types.h>

/**
 * struct vk16xx_line - a GPIO line that several chips may share
 * @node: in the list of all lines
 * @users: devices that hold it
 * @role: "clk", "dio" or "dout"
 * @source: the GPIO specifier from the firmware node; empty for module parameters
 * @group: devices may share the line only if they are in the same group
 * @gpio: the line
 * @level: for a data line, its current output level
 * @lock: unused in a data line. In a clock line, it locks the whole bus and is held during each
 *	frame. It guards the members below, and also @level of the bus's data lines.
 * @idle_since: when the last frame on the bus ended
 * @idle: CLK and every STB are known to be high
 * @selected: the STB line that a failed frame may have left low; used only if @idle is false
 */
struct vk16xx_line {
	struct list_head node;
	unsigned int users;
	const char *role;
	struct fwnode_reference_args source;
	const void *group;
	struct gpio_desc *gpio;
	int level;
	struct mutex lock;	/* see above */
	u64 idle_since;
	bool idle;
	struct gpio_desc *selected;
};

struct gpio_desc *devm_vk16xx_stb_get(struct device *dev);
struct vk16xx_line *devm_vk16xx_line_get(struct device *dev, const char *role,
					 const void *group, enum gpiod_flags flags);

bool vk16xx_stb_is_open_drain(struct device *dev);
bool vk16xx_line_is_open_drain(const struct vk16xx_line *line);

#endif
