// SPDX-License-Identifier: GPL-2.0-only
/* A stand-in for the kernel's linedisp core: its sysfs attributes and its scroll timer. */

#include <linux/cleanup.h>
#include <linux/jiffies.h>
#include <linux/kstrtox.h>
#include <linux/module.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include <generated/utsrelease.h>

#include "line-display.h"

#define DEFAULT_STEP_MS	500

static char *boot_message = "Linux " UTS_RELEASE "       ";
module_param(boot_message, charp, 0444);
MODULE_PARM_DESC(boot_message, "Text shown until the first write; empty for none");

static const SEG7_DEFAULT_MAP(default_seg7);
static const SEG14_DEFAULT_MAP(default_seg14);

static struct linedisp *to_linedisp(struct device_attribute *attr)
{
	return container_of(attr, struct dev_ext_attribute, attr)->var;
}

static void linedisp_update(struct linedisp *linedisp)
{
	lockdep_assert_held(&linedisp->lock);

	linedisp->ops->update(linedisp);
	linedisp->scrolling = linedisp->scroll_rate && linedisp->scroll_pos > linedisp->message_len;

	if (!linedisp->scrolling)
		cancel_delayed_work(&linedisp->step);
	else if (linedisp->scroll_pos > 2 * linedisp->message_len)
		queue_delayed_work(system_freezable_wq, &linedisp->step, linedisp->scroll_rate);
	else
		mod_delayed_work(system_freezable_wq, &linedisp->step, linedisp->scroll_rate);
}

static void linedisp_step(struct work_struct *work)
{
	struct linedisp *linedisp = container_of(to_delayed_work(work), struct linedisp, step);

	guard(mutex)(&linedisp->lock);

	/*
	 * If the work is pending again, a write restarted the timer while we waited for the
	 * lock.
	 */
	if (linedisp->scrolling && !delayed_work_pending(&linedisp->step))
		linedisp_update(linedisp);
}

static int set_message(struct linedisp *linedisp, const char *text, size_t length)
{
	char *copy = NULL;

	if (length && text[length - 1] == '\n')
		length--;

	if (length) {
		copy = kmemdup_nul(text, length, GFP_KERNEL);
		if (!copy)
			return -ENOMEM;
	}

	guard(mutex)(&linedisp->lock);

	kfree(linedisp->message);
	linedisp->message = copy;
	linedisp->message_len = length;
	linedisp->scroll_pos = 0;
	linedisp_update(linedisp);
	return 0;
}

static ssize_t message_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct linedisp *linedisp = to_linedisp(attr);

	guard(mutex)(&linedisp->lock);

	return sysfs_emit(buf, "%s\n", linedisp->message ?: "");
}

static ssize_t message_store(struct device *dev, struct device_attribute *attr, const char *buf,
			     size_t count)
{
	int ret = set_message(to_linedisp(attr), buf, count);

	if (ret)
		return ret;

	return count;
}

static ssize_t num_chars_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", to_linedisp(attr)->num_chars);
}

static ssize_t scroll_step_ms_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct linedisp *linedisp = to_linedisp(attr);

	guard(mutex)(&linedisp->lock);

	return sysfs_emit(buf, "%u\n", jiffies_to_msecs(linedisp->scroll_rate));
}

static ssize_t scroll_step_ms_store(struct device *dev, struct device_attribute *attr,
				    const char *buf, size_t count)
{
	struct linedisp *linedisp = to_linedisp(attr);
	unsigned int ms;
	int ret;

	ret = kstrtouint(buf, 10, &ms);
	if (ret)
		return ret;

	guard(mutex)(&linedisp->lock);

	/* As in the kernel's linedisp core, setting the rate makes one step at once. */
	linedisp->scroll_rate = msecs_to_jiffies(min_t(unsigned int, ms, INT_MAX));
	if (linedisp->message)
		linedisp_update(linedisp);

	return count;
}

static ssize_t map_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct linedisp *linedisp = to_linedisp(attr);

	guard(mutex)(&linedisp->lock);

	memcpy(buf, &linedisp->map->map, linedisp->map->size);
	return linedisp->map->size;
}

static ssize_t map_store(struct device *dev, struct device_attribute *attr, const char *buf,
			 size_t count)
{
	struct linedisp *linedisp = to_linedisp(attr);

	if (count != linedisp->map->size)
		return -EINVAL;

	guard(mutex)(&linedisp->lock);

	memcpy(&linedisp->map->map, buf, count);
	if (linedisp->message && !linedisp->scrolling)
		linedisp_update(linedisp);

	return count;
}

static const struct device_attribute templates[LINEDISP_ATTRIBUTES] = {
	[LINEDISP_MESSAGE] = __ATTR_RW(message),
	[LINEDISP_NUM_CHARS] = __ATTR_RO(num_chars),
	[LINEDISP_SCROLL_STEP] = __ATTR_RW(scroll_step_ms),
	[LINEDISP_MAP] = __ATTR(map_seg7, 0644, map_show, map_store),
};

static void init_attributes(struct linedisp *linedisp)
{
	unsigned int i;

	for (i = 0; i < LINEDISP_ATTRIBUTES; i++) {
		linedisp->attributes[i].attr = templates[i];
		linedisp->attributes[i].var = linedisp;
		linedisp->attribute_list[i] = &linedisp->attributes[i].attr.attr;
		sysfs_attr_init(linedisp->attribute_list[i]);
	}
	linedisp->group.attrs = linedisp->attribute_list;
}

static void init_map(struct linedisp *linedisp)
{
	bool seg14 = linedisp->ops->get_map_type(linedisp) == LINEDISP_MAP_SEG14;
	struct linedisp_map *map = &linedisp->own_map;

	linedisp->map = map;
	if (seg14)
		linedisp->attribute_list[LINEDISP_MAP]->name = "map_seg14";
	map->size = seg14 ? sizeof(default_seg14) : sizeof(default_seg7);
	memcpy(&map->map, seg14 ? (const void *)&default_seg14 : &default_seg7, map->size);
}

static void free_message(struct linedisp *linedisp)
{
	cancel_delayed_work_sync(&linedisp->step);
	kfree(linedisp->message);
	mutex_destroy(&linedisp->lock);
}

/*
 * Remove the attributes first. The removal waits for reads and writes in progress, so nothing can
 * queue the scroll work again after free_message() has cancelled it.
 */
static void linedisp_release(struct device *dev, void *resource)
{
	struct linedisp *linedisp = *(struct linedisp **)resource;

	device_remove_group(dev, &linedisp->group);
	free_message(linedisp);
}

/**
 * linedisp_attach() - add the line display attributes to a device
 * @linedisp: storage for the display, which need not be initialized
 * @dev: the device
 * @num_chars: width of the display
 * @ops: the callbacks; update() is first called before this returns
 *
 * Context: may sleep.
 * Return: 0 or an errno.
 */
int linedisp_attach(struct linedisp *linedisp, struct device *dev, unsigned int num_chars,
		    const struct linedisp_ops *ops)
{
	struct linedisp **resource;
	int ret;

	/* linedisp_detach() finds the display through this devres entry. */
	resource = devres_alloc(linedisp_release, sizeof(*resource), GFP_KERNEL);
	if (!resource)
		return -ENOMEM;

	memset(linedisp, 0, sizeof(*linedisp));
	linedisp->ops = ops;
	linedisp->num_chars = num_chars;
	linedisp->scroll_rate = msecs_to_jiffies(DEFAULT_STEP_MS);
	mutex_init(&linedisp->lock);
	INIT_DELAYED_WORK(&linedisp->step, linedisp_step);
	init_attributes(linedisp);
	if (ops->get_map_type)
		init_map(linedisp);
	else
		linedisp->attribute_list[LINEDISP_MAP] = NULL;

	ret = set_message(linedisp, boot_message, strlen(boot_message));
	if (!ret)
		ret = device_add_group(dev, &linedisp->group);
	if (ret) {
		free_message(linedisp);
		devres_free(resource);
		return ret;
	}

	*resource = linedisp;
	devres_add(dev, resource);
	return 0;
}

/**
 * linedisp_detach() - undo linedisp_attach()
 * @dev: the device
 *
 * Context: may sleep. update() is not called after this returns.
 */
void linedisp_detach(struct device *dev)
{
	devres_release(dev, linedisp_release, NULL, NULL);
}
