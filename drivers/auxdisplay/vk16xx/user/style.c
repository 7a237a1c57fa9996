// SPDX-License-Identifier: GPL-2.0-only
/* The attributes that say how the message is shown. */

#include <linux/device.h>
#include <linux/sysfs.h>

#include "message.h"

struct style_attribute {
	struct device_attribute attr;
	enum vk16xx_setting setting;
};

static enum vk16xx_setting setting_of(struct device_attribute *attr)
{
	return container_of(attr, struct style_attribute, attr)->setting;
}

static ssize_t style_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	enum vk16xx_setting setting = setting_of(attr);
	struct vk16xx *vk = vk16xx_of_led(dev);
	unsigned long value = vk16xx_message_get(vk->message, setting);

	switch (setting) {
	case VK16XX_ALIGN:
		return sysfs_emit(buf, "%s\n", vk16xx_align_names[value]);
	case VK16XX_SCROLL_MODE:
		return sysfs_emit(buf, "%s\n", vk16xx_scroll_names[value]);
	case VK16XX_BLINK:
		return sysfs_emit(buf, "%*pbl\n", vk->config.layout.num_digits, &value);
	default:
		return sysfs_emit(buf, "%lu\n", value);
	}
}

static ssize_t style_store(struct device *dev, struct device_attribute *attr, const char *buf,
			   size_t count)
{
	struct vk16xx *vk = vk16xx_of_led(dev);
	struct vk16xx_error error;
	u32 value;

	if (strlen(buf) != count ||
	    vk16xx_setting_parse(setting_of(attr), buf, &vk->config.layout, &value, &error))
		return -EINVAL;

	vk16xx_message_set(vk->message, setting_of(attr), value);
	return count;
}

static struct style_attribute attributes[] = {
	{ __ATTR(align, 0644, style_show, style_store), VK16XX_ALIGN },
	{ __ATTR(scroll_mode, 0644, style_show, style_store), VK16XX_SCROLL_MODE },
	{ __ATTR(scroll_gap, 0644, style_show, style_store), VK16XX_SCROLL_GAP },
	{ __ATTR(blink, 0644, style_show, style_store), VK16XX_BLINK },
	{ __ATTR(rotation, 0644, style_show, style_store), VK16XX_ROTATION },
};

static struct attribute *style_attrs[] = {
	&attributes[0].attr.attr,
	&attributes[1].attr.attr,
	&attributes[2].attr.attr,
	&attributes[3].attr.attr,
	&attributes[4].attr.attr,
	NULL
};

static const struct attribute_group style_group = { .attrs = style_attrs };

static void remove_group(void *dev)
{
	device_remove_group(dev, &style_group);
}

/*
 * These attributes cannot be in led->groups. They use vk->message, which is freed before the LED is
 * unregistered.
 */
int devm_vk16xx_style_register(struct vk16xx *vk)
{
	int ret;

	if (!vk->message)
		return 0;

	ret = device_add_group(vk->led.dev, &style_group);
	if (ret)
		return ret;

	return devm_add_action_or_reset(vk->dev, remove_group, vk->led.dev);
}
