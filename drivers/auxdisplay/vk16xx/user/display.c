// SPDX-License-Identifier: GPL-2.0-only
/* The display's LED class device: brightness, and the attributes of the chip. */

#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/kstrtox.h>
#include <linux/sysfs.h>

#include "../panel/hexram.h"
#include "user.h"

static struct vk16xx *led_to_vk16xx(struct led_classdev *led)
{
	return container_of(led, struct vk16xx, led);
}

static ssize_t chip_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", vk16xx_chip(vk16xx_of_led(dev))->name);
}
static DEVICE_ATTR_RO(chip);

static ssize_t ram_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct vk16xx *vk = vk16xx_of_led(dev);
	struct vk16xx_state state = vk16xx_get_state(vk);

	return sysfs_emit(buf, "%*ph\n", vk16xx_chip_ram_size(vk16xx_chip(vk)), state.ram);
}

static ssize_t ram_store(struct device *dev, struct device_attribute *attr, const char *buf,
			 size_t count)
{
	struct vk16xx *vk = vk16xx_of_led(dev);
	struct vk16xx_update update;
	int ret;

	ret = vk16xx_hexram_parse(buf, count, vk16xx_chip_ram_size(vk16xx_chip(vk)), &update);
	if (!ret)
		ret = vk16xx_write_raw(vk, &update);
	if (ret)
		return ret;

	return count;
}
static DEVICE_ATTR_RW(ram);

static ssize_t refresh_ms_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", READ_ONCE(vk16xx_of_led(dev)->client.refresh_ms));
}

static ssize_t refresh_ms_store(struct device *dev, struct device_attribute *attr, const char *buf,
				size_t count)
{
	unsigned int ms;
	int ret;

	ret = kstrtouint(buf, 10, &ms);
	if (!ret)
		ret = vk16xx_client_set_refresh(&vk16xx_of_led(dev)->client, ms);
	if (ret)
		return ret;

	return count;
}
static DEVICE_ATTR_RW(refresh_ms);

static struct attribute *display_attrs[] = {
	&dev_attr_chip.attr,
	&dev_attr_ram.attr,
	&dev_attr_refresh_ms.attr,
	NULL
};
ATTRIBUTE_GROUPS(display);

static void brightness_set(struct led_classdev *led, enum led_brightness brightness)
{
	vk16xx_set_brightness(led_to_vk16xx(led), min_t(u32, brightness, led->max_brightness));
}

static enum led_brightness brightness_get(struct led_classdev *led)
{
	return vk16xx_get_state(led_to_vk16xx(led)).brightness;
}

static void disable_led_files(void *data)
{
	struct led_classdev *led = data;

	guard(mutex)(&led->led_access);

	led_sysfs_disable(led);
}

/*
 * Registers an LED, and works around a race at its removal. The LED core detaches the trigger
 * first, and removes the sysfs files afterwards. In between, a write to the files could attach a
 * new trigger. To prevent that, disable the files before the LED is unregistered.
 */
int devm_vk16xx_led_register(struct device *dev, struct led_classdev *led,
			     struct led_init_data *init)
{
	int ret;

	ret = devm_led_classdev_register_ext(dev, led, init);
	if (ret)
		return ret;

	return devm_add_action_or_reset(dev, disable_led_files, led);
}

int devm_vk16xx_display_register(struct vk16xx *vk)
{
	struct led_classdev *led = &vk->led;
	int ret;

	led->name = vk->config.label ?: vk->name;
	led->max_brightness = vk->config.max_brightness;
	led->flags = vk->config.retain ? LED_RETAIN_AT_SHUTDOWN : 0;
	led->brightness_set = brightness_set;
	led->brightness_get = brightness_get;
	led->groups = display_groups;

	ret = devm_vk16xx_led_register(vk->dev, led, NULL);
	return ret ? dev_err_probe(vk->dev, ret, "cannot register the LED %s\n", led->name) : 0;
}
