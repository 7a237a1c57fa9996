// SPDX-License-Identifier: GPL-2.0-only
/* The segments attribute. It lights segments or dots by their position on the panel. */

#include <linux/device.h>
#include <linux/sysfs.h>

#include "../panel/segments.h"
#include "message.h"

static ssize_t segments_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct vk16xx *vk = vk16xx_of_led(dev);
	struct vk16xx_state state = vk16xx_get_state(vk);
	char text[VK16XX_SEGMENTS_TEXT_SIZE];
	struct vk16xx_layout view;

	vk16xx_layout_turn(&view, &vk->config.layout, vk16xx_rotation(vk));
	vk16xx_segments_format(&view, state.ram, text);
	return sysfs_emit(buf, "%s\n", text);
}

static ssize_t segments_store(struct device *dev, struct device_attribute *attr, const char *buf,
			      size_t count)
{
	struct vk16xx *vk = vk16xx_of_led(dev);
	struct vk16xx_update update;
	struct vk16xx_layout view;
	int ret;

	vk16xx_layout_turn(&view, &vk->config.layout, vk16xx_rotation(vk));
	ret = vk16xx_segments_parse(&view, buf, count, &update);
	if (!ret)
		ret = vk16xx_write_segments(vk, &update);
	if (ret)
		return ret;

	return count;
}
static DEVICE_ATTR_RW(segments);

static void remove_segments(void *dev)
{
	device_remove_file(dev, &dev_attr_segments);
}

/*
 * This attribute cannot be in led->groups. It uses vk->message, which is created after the LED is
 * registered.
 */
int devm_vk16xx_segments_register(struct vk16xx *vk)
{
	int ret;

	if (!vk->config.layout.num_digits)
		return 0;

	ret = device_create_file(vk->led.dev, &dev_attr_segments);
	if (ret)
		return ret;

	return devm_add_action_or_reset(vk->dev, remove_segments, vk->led.dev);
}
