// SPDX-License-Identifier: GPL-2.0-only
/* The char device: the display RAM as a file, and its ioctls. */

#include <linux/device.h>
#include <linux/fs.h>
#include <linux/kref.h>
#include <linux/miscdevice.h>
#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/rwsem.h>
#include <linux/slab.h>
#include <linux/uaccess.h>

#include "message.h"

/*
 * Reference counted, because open files outlive the device. User memory is never accessed under
 * @lock, so a stalled page fault cannot block an unbind.
 */
struct chardev {
	struct miscdevice misc;
	struct kref kref;
	unsigned int size;
	struct rw_semaphore lock;	/* guards @vk; file operations hold it for reading */
	struct vk16xx *vk;	/* NULL once the device has gone */
};

union argument {
	struct vk16xx_info info;
	struct vk16xx_update update;
	struct vk16xx_wiring wiring;
	struct vk16xx_panel panel;
	struct vk16xx_state state;
	u32 brightness;
};

static struct chardev *file_to_chardev(struct file *file)
{
	return container_of(file->private_data, struct chardev, misc);
}

static int chardev_call(struct chardev *chardev,
			int (*operation)(struct vk16xx *vk, union argument *arg),
			union argument *arg)
{
	int ret;

	if (down_read_killable(&chardev->lock))
		return -EINTR;

	ret = chardev->vk ? operation(chardev->vk, arg) : -ENODEV;
	up_read(&chardev->lock);
	return ret;
}

static bool is_gone(struct chardev *chardev)
{
	return !READ_ONCE(chardev->vk);
}

static int get_state(struct vk16xx *vk, union argument *arg)
{
	arg->state = vk16xx_get_state(vk);
	return 0;
}

static int get_info(struct vk16xx *vk, union argument *arg)
{
	const struct vk16xx_layout *layout = &vk->config.layout;
	const struct vk16xx_chip *chip = vk16xx_chip(vk);
	struct vk16xx_info *info = &arg->info;

	strscpy(info->chip, chip->name, sizeof(info->chip));
	info->flags = vk->link.port->stb_inverted ? VK16XX_FLAG_STB_INVERTED : 0;
	info->ram_size = vk16xx_chip_ram_size(chip);
	info->grids = vk->link.mode->grids;
	/* For compatibility with existing programs, a grid_bits value of 0 stands for 16. */
	info->grid_bits = vk16xx_grid_bits(chip) % 16;
	info->digits = vk16xx_text_width(layout);
	info->digit_segments = !layout->is_matrix && layout->num_segments == 14 ? 14 : 7;
	info->max_brightness = vk->config.max_brightness;
	if (vk16xx_link_has_keys(&vk->link)) {
		info->key_rows = chip->keys->rows;
		info->key_columns = chip->keys->columns;
		info->key_row_shift = chip->keys->row_shift;
	}
	memcpy(info->ram_mask, vk->ram_mask, sizeof(info->ram_mask));
	return 0;
}

static int get_wiring(struct vk16xx *vk, union argument *arg)
{
	arg->wiring = vk->config.layout.wiring;
	if (vk->config.layout.is_matrix)
		memset(arg->wiring.digit, VK16XX_NO_BIT, sizeof(arg->wiring.digit));
	return 0;
}

static int get_panel(struct vk16xx *vk, union argument *arg)
{
	const struct vk16xx_layout *layout = &vk->config.layout;
	struct vk16xx_panel *panel = &arg->panel;

	BUILD_BUG_ON(sizeof(panel->dot) != sizeof(layout->wiring.digit));

	panel->rotation = vk16xx_rotation(vk);
	memcpy(panel->next_in_colon, layout->next_in_colon, sizeof(panel->next_in_colon));
	memset(panel->dot, VK16XX_NO_BIT, sizeof(panel->dot));
	if (layout->is_matrix) {
		panel->columns = layout->num_digits;
		panel->rows = layout->num_segments;
		memcpy(panel->dot, layout->wiring.digit, sizeof(panel->dot));
	}
	return 0;
}

static int get_brightness(struct vk16xx *vk, union argument *arg)
{
	arg->brightness = vk16xx_get_state(vk).brightness;
	return 0;
}

/* Like a write to the brightness attribute, but waits until the chip has the new level. */
static int set_brightness(struct vk16xx *vk, union argument *arg)
{
	if (arg->brightness > vk->config.max_brightness)
		return -EINVAL;

	if (mutex_lock_killable(&vk->led.led_access))
		return -EINTR;

	if (!arg->brightness)
		led_trigger_remove(&vk->led);
	led_set_brightness(&vk->led, arg->brightness);
	/*
	 * Set the brightness directly as well. While the LED is blinking, led_set_brightness()
	 * alone takes effect only when the LED next turns on.
	 */
	vk16xx_set_brightness(vk, arg->brightness);
	mutex_unlock(&vk->led.led_access);

	return vk16xx_client_sync(&vk->client);
}

static int update_ram(struct vk16xx *vk, union argument *arg)
{
	unsigned int size = vk16xx_chip_ram_size(vk16xx_chip(vk));

	if (memchr_inv(arg->update.mask + size, 0, VK16XX_RAM_MAX - size))
		return -EINVAL;

	return vk16xx_write_raw(vk, &arg->update);
}

/*
 * Reports only whether the chip answers. The state of the keys is deliberately not returned.
 * Reading keys should require permission to open the input device.
 */
static int ping_chip(struct vk16xx *vk, union argument *arg)
{
	return vk16xx_link_can_ping(&vk->link) ? vk16xx_client_ping(&vk->client) : -EOPNOTSUPP;
}

static const struct {
	unsigned int command;
	int (*operation)(struct vk16xx *vk, union argument *arg);
} ioctls[] = {
	{ VK16XX_IOC_GET_INFO, get_info },
	{ VK16XX_IOC_GET_BRIGHTNESS, get_brightness },
	{ VK16XX_IOC_SET_BRIGHTNESS, set_brightness },
	{ VK16XX_IOC_UPDATE, update_ram },
	{ VK16XX_IOC_GET_WIRING, get_wiring },
	{ VK16XX_IOC_PING, ping_chip },
	{ VK16XX_IOC_GET_PANEL, get_panel },
};

static long chardev_ioctl(struct file *file, unsigned int command, unsigned long address)
{
	struct chardev *chardev = file_to_chardev(file);
	void __user *user = (void __user *)address;
	size_t i, size = _IOC_SIZE(command);
	union argument arg;
	int ret;

	if (is_gone(chardev))
		return -ENODEV;

	for (i = 0; i < ARRAY_SIZE(ioctls) && ioctls[i].command != command; i++)
		;
	if (i == ARRAY_SIZE(ioctls) || size > sizeof(arg))
		return -ENOTTY;

	memset(&arg, 0, sizeof(arg));
	if (_IOC_DIR(command) & _IOC_WRITE) {
		if (!(file->f_mode & FMODE_WRITE))
			return -EBADF;
		if (copy_from_user(&arg, user, size))
			return -EFAULT;
	}

	ret = chardev_call(chardev, ioctls[i].operation, &arg);
	if (!ret && _IOC_DIR(command) & _IOC_READ && copy_to_user(user, &arg, size))
		return -EFAULT;

	return ret;
}

static ssize_t chardev_read(struct file *file, char __user *buf, size_t count, loff_t *position)
{
	struct chardev *chardev = file_to_chardev(file);
	union argument arg;
	int ret;

	ret = chardev_call(chardev, get_state, &arg);
	if (ret)
		return ret;

	return simple_read_from_buffer(buf, count, position, arg.state.ram, chardev->size);
}

static ssize_t chardev_write(struct file *file, const char __user *buf, size_t count,
			     loff_t *position)
{
	struct chardev *chardev = file_to_chardev(file);
	union argument arg = { .update = { } };
	loff_t start = *position;
	int ret;

	if (is_gone(chardev))
		return -ENODEV;
	if (!count)
		return 0;
	if (start >= chardev->size)
		return -ENOSPC;

	count = min_t(size_t, count, chardev->size - start);
	if (copy_from_user(arg.update.bits + start, buf, count))
		return -EFAULT;
	memset(arg.update.mask + start, 0xff, count);

	ret = chardev_call(chardev, update_ram, &arg);
	if (ret)
		return ret;

	*position = start + count;
	return count;
}

static loff_t chardev_llseek(struct file *file, loff_t offset, int whence)
{
	struct chardev *chardev = file_to_chardev(file);

	if (is_gone(chardev))
		return -ENODEV;

	return generic_file_llseek_size(file, offset, whence, MAX_LFS_FILESIZE, chardev->size);
}

static void free_chardev(struct kref *kref)
{
	kfree(container_of(kref, struct chardev, kref));
}

/* This cannot race with removal, because the misc core serializes it with misc_deregister(). */
static int chardev_open(struct inode *inode, struct file *file)
{
	kref_get(&file_to_chardev(file)->kref);
	return 0;
}

static int chardev_release(struct inode *inode, struct file *file)
{
	kref_put(&file_to_chardev(file)->kref, free_chardev);
	return 0;
}

static const struct file_operations chardev_fops = {
	.owner = THIS_MODULE,
	.open = chardev_open,
	.release = chardev_release,
	.read = chardev_read,
	.write = chardev_write,
	.llseek = chardev_llseek,
	.unlocked_ioctl = chardev_ioctl,
	.compat_ioctl = compat_ptr_ioctl,
};

static void chardev_unregister(void *data)
{
	struct chardev *chardev = data;

	misc_deregister(&chardev->misc);

	down_write(&chardev->lock);
	WRITE_ONCE(chardev->vk, NULL);
	up_write(&chardev->lock);

	kref_put(&chardev->kref, free_chardev);
}

int devm_vk16xx_chardev_register(struct vk16xx *vk)
{
	struct chardev *chardev;
	int ret;

	chardev = kzalloc_obj(*chardev);
	if (!chardev)
		return -ENOMEM;

	kref_init(&chardev->kref);
	init_rwsem(&chardev->lock);
	chardev->vk = vk;
	chardev->size = vk16xx_chip_ram_size(vk16xx_chip(vk));
	chardev->misc.minor = MISC_DYNAMIC_MINOR;
	chardev->misc.name = vk->name;
	chardev->misc.fops = &chardev_fops;
	chardev->misc.parent = vk->dev;

	ret = misc_register(&chardev->misc);
	if (ret) {
		kref_put(&chardev->kref, free_chardev);
		return dev_err_probe(vk->dev, ret, "cannot register /dev/%s\n", vk->name);
	}

	return devm_add_action_or_reset(vk->dev, chardev_unregister, chardev);
}
