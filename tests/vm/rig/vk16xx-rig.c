// SPDX-License-Identifier: GPL-2.0-only
/*
 * What the guest's tests cannot do from user space, in debugfs under vk16xx-rig/:
 *
 *   trigger   write a brightness to fire the LED trigger "rig" in a hard interrupt
 *   slow      write N to add a device that takes N ms to suspend; 0 removes it
 *   overlay   write a .dtbo to apply it; closing the file removes it again
 */

#include <linux/debugfs.h>
#include <linux/delay.h>
#include <linux/irq_work.h>
#include <linux/leds.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/platform_device.h>
#include <linux/slab.h>

static struct dentry *folder;
static struct led_trigger trigger = { .name = "rig" };
static unsigned int brightness;

static void fire(struct irq_work *work)
{
	led_trigger_event(&trigger, READ_ONCE(brightness));
}

static struct irq_work interrupt = IRQ_WORK_INIT_HARD(fire);

static int trigger_set(void *data, u64 value)
{
	WRITE_ONCE(brightness, value);
	irq_work_queue(&interrupt);
	irq_work_sync(&interrupt);
	return 0;
}
DEFINE_DEBUGFS_ATTRIBUTE(trigger_fops, NULL, trigger_set, "%llu\n");

static struct platform_device *slow_device;
static unsigned int slow_ms;

static int suspend_slowly(struct device *dev)
{
	msleep(slow_ms);
	return 0;
}

static struct dev_pm_domain slow_domain = { .ops.suspend = suspend_slowly };

static int slow_set(void *data, u64 value)
{
	platform_device_unregister(slow_device);
	slow_ms = value;
	slow_device = value ? platform_device_register_simple("vk16xx-rig", 0, NULL, 0) : NULL;
	if (!IS_ERR_OR_NULL(slow_device))
		slow_device->dev.pm_domain = &slow_domain;

	return PTR_ERR_OR_ZERO(slow_device);
}
DEFINE_DEBUGFS_ATTRIBUTE(slow_fops, NULL, slow_set, "%llu\n");

#ifdef CONFIG_OF_OVERLAY
static ssize_t overlay_write(struct file *file, const char __user *buf, size_t count, loff_t *pos)
{
	void *blob = memdup_user(buf, count);
	int ret, id = 0;

	if (IS_ERR(blob))
		return PTR_ERR(blob);

	ret = of_overlay_fdt_apply(blob, count, &id, NULL);
	kfree(blob);
	file->private_data = (void *)(long)id;
	if (ret)
		return ret;

	return count;
}

static int overlay_release(struct inode *inode, struct file *file)
{
	int id = (long)file->private_data;

	return of_overlay_remove(&id);
}

static const struct file_operations overlay_fops = {
	.owner = THIS_MODULE,
	.write = overlay_write,
	.release = overlay_release,
};
#endif

static int __init rig_init(void)
{
	int ret = led_trigger_register(&trigger);

	if (ret)
		return ret;

	folder = debugfs_create_dir("vk16xx-rig", NULL);
	debugfs_create_file_unsafe("trigger", 0200, folder, NULL, &trigger_fops);
	debugfs_create_file_unsafe("slow", 0200, folder, NULL, &slow_fops);
#ifdef CONFIG_OF_OVERLAY
	debugfs_create_file("overlay", 0200, folder, NULL, &overlay_fops);
#endif
	return 0;
}
module_init(rig_init);

static void __exit rig_exit(void)
{
	debugfs_remove(folder);
	platform_device_unregister(slow_device);
	led_trigger_unregister(&trigger);
}
module_exit(rig_exit);

MODULE_DESCRIPTION("Kernel-side helpers for the vk16xx guest tests");
MODULE_LICENSE("GPL");
