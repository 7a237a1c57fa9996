// SPDX-License-Identifier: GPL-2.0-only
/*
 * The input device. The chip has no interrupt line, so its keys are polled while the device is
 * open.
 *
 * The driver does not use input_setup_polling(), because key reads must take turns with other chips
 * on the bus, and must respect the CPU limit in schedule/bus.c. It does provide the same sysfs
 * attributes: poll, min and max.
 */

#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/input.h>
#include <linux/kstrtox.h>
#include <linux/mutex.h>
#include <linux/sysfs.h>

#include "user.h"

struct keypad {
	struct vk16xx *vk;
	struct input_dev *input;
	struct vk16xx_key_listener listener;
	char name[48];
	char phys[28];

	struct mutex lock;	/* guards what follows; never held while waiting for the bus */
	bool open;
	u64 down;
	u64 last_read;
	u16 codes[VK16XX_SCAN_CODES];	/* the key code last reported, by scan code */
};

/* If several keys share a key code, the code is down while any of them is. */
static bool is_held(struct keypad *keypad, u64 down, unsigned int code)
{
	for (; down; down &= down - 1)
		if (READ_ONCE(keypad->vk->config.keymap[__ffs64(down)]) == code)
			return true;

	return false;
}

/*
 * Reports the keys that changed. The input core releases held keys by itself in three cases: at
 * suspend, when the device is inhibited, and when a key is remapped. If such a key is still
 * physically down, report it as pressed again.
 */
static void report_keys(struct keypad *keypad, u64 down)
{
	u64 changed = keypad->down ^ down, seen = changed | (down & keypad->last_read);
	struct input_dev *input = keypad->input;
	unsigned int scan_code, code, old;
	bool reported = false;

	for (; seen; seen &= seen - 1) {
		scan_code = __ffs64(seen);
		code = READ_ONCE(keypad->vk->config.keymap[scan_code]);
		if (!(changed & BIT_ULL(scan_code)) && (!code || test_bit(code, input->key)) &&
		    code == keypad->codes[scan_code])
			continue;

		old = keypad->codes[scan_code];
		keypad->codes[scan_code] = code;
		input_event(input, EV_MSC, MSC_SCAN, scan_code);
		input_report_key(input, code, is_held(keypad, down, code));
		if (old != code)
			input_report_key(input, old, is_held(keypad, down, old));
		reported = true;
	}

	if (reported)
		input_sync(input);
	keypad->down = down;
}

static bool keypad_debounce(struct vk16xx_key_listener *listener, u64 pressed)
{
	struct keypad *keypad = container_of(listener, struct keypad, listener);
	u64 down;

	guard(mutex)(&keypad->lock);

	if (!keypad->open)
		return false;

	down = vk16xx_debounce(keypad->down, keypad->last_read, pressed);
	keypad->last_read = pressed;
	report_keys(keypad, down);

	return pressed != down;
}

/* Release all keys on close, or the next reader would get a release without a press. */
static void set_open(struct keypad *keypad, bool open)
{
	guard(mutex)(&keypad->lock);

	keypad->open = open;
	keypad->last_read = 0;
	report_keys(keypad, 0);
}

static void keypad_close(struct input_dev *input)
{
	struct keypad *keypad = input_get_drvdata(input);

	vk16xx_client_close_keys(&keypad->vk->client);
	set_open(keypad, false);
}

static int keypad_open(struct input_dev *input)
{
	struct keypad *keypad = input_get_drvdata(input);

	set_open(keypad, true);
	vk16xx_client_open_keys(&keypad->vk->client, &keypad->listener);
	return 0;
}

static ssize_t poll_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct keypad *keypad = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%u\n", READ_ONCE(keypad->listener.interval_ms));
}

static ssize_t poll_store(struct device *dev, struct device_attribute *attr, const char *buf,
			  size_t count)
{
	struct keypad *keypad = dev_get_drvdata(dev);
	unsigned int ms;
	int ret;

	ret = kstrtouint(buf, 0, &ms);
	if (ret)
		return ret;
	if (ms < VK16XX_POLL_MS_MIN || ms > VK16XX_POLL_MS_MAX)
		return -EINVAL;

	WRITE_ONCE(keypad->listener.interval_ms, ms);
	vk16xx_job_kick(&keypad->vk->client.poll);
	return count;
}
static DEVICE_ATTR_RW(poll);

static ssize_t min_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", VK16XX_POLL_MS_MIN);
}
static DEVICE_ATTR_RO(min);

static ssize_t max_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", VK16XX_POLL_MS_MAX);
}
static DEVICE_ATTR_RO(max);

static struct attribute *keypad_attrs[] = {
	&dev_attr_poll.attr,
	&dev_attr_min.attr,
	&dev_attr_max.attr,
	NULL
};
ATTRIBUTE_GROUPS(keypad);

/* The input device has been closed by now, but a last poll may still be using the keypad. */
static void stop_polling(void *job)
{
	vk16xx_job_stop(job);
}

int devm_vk16xx_keypad_register(struct vk16xx *vk)
{
	const struct vk16xx_keys *keys = vk16xx_chip(vk)->keys;
	struct input_dev *input;
	struct keypad *keypad;
	unsigned int i;
	int ret;

	if (!vk16xx_link_has_keys(&vk->link))
		return 0;

	keypad = devm_kzalloc(vk->dev, sizeof(*keypad), GFP_KERNEL);
	input = devm_input_allocate_device(vk->dev);
	if (!keypad || !input)
		return -ENOMEM;

	snprintf(keypad->name, sizeof(keypad->name), "%s keys", dev_name(vk->led.dev));
	snprintf(keypad->phys, sizeof(keypad->phys), "%s/input0", vk->name);
	keypad->vk = vk;
	keypad->input = input;
	keypad->listener.report = keypad_debounce;
	keypad->listener.interval_ms = vk->config.poll_ms;
	mutex_init(&keypad->lock);

	input_set_drvdata(input, keypad);
	input->name = keypad->name;
	input->phys = keypad->phys;
	input->id.bustype = BUS_HOST;
	input->dev.groups = keypad_groups;
	input->open = keypad_open;
	input->close = keypad_close;
	input->keycode = vk->config.keymap;
	input->keycodesize = sizeof(*vk->config.keymap);
	input->keycodemax = vk16xx_scan_code(keys, keys->rows, 0);

	input_set_capability(input, EV_MSC, MSC_SCAN);
	for (i = 0; i < input->keycodemax; i++)
		input_set_capability(input, EV_KEY, vk->config.keymap[i]);
	if (vk->config.autorepeat)
		__set_bit(EV_REP, input->evbit);

	ret = devm_add_action_or_reset(vk->dev, stop_polling, &vk->client.poll);
	if (ret)
		return ret;

	ret = input_register_device(input);
	return ret ? dev_err_probe(vk->dev, ret, "cannot register the keys\n") : 0;
}
