// SPDX-License-Identifier: GPL-2.0-only
/*
 * Takes text from the kernel's line display library (linedisp), and draws, scrolls and blinks it.
 *
 * There are two versions of linedisp. An in-tree build uses the kernel's own. An out-of-tree build
 * uses a stand-in with the same interface.
 */

#include <linux/device.h>
#include <linux/jiffies.h>
#include <linux/module.h>
#include <linux/slab.h>
#include <linux/spinlock.h>
#include <linux/workqueue.h>

#include "../panel/font.h"
#include "../panel/text.h"
#include "line-display.h"
#include "message.h"

/* Shortest scroll step. Faster scrolling cannot be read, and would only waste CPU time. */
#define LEAST_STEP_MS	8
#define BLINK_MS	500
#define SHORT_BYTES	256

/*
 * linedisp sets scroll_pos to 0 for a new message, and vk16xx_message_update() relies on that to
 * recognize one. So scroll_pos must not return to 0 during scrolling. To prevent it,
 * vk16xx_message_update() overwrites scroll_pos at the end of each call.
 *
 * The new value is a multiple of the message length. The kernel's linedisp then computes
 * (scroll_pos + 1) % length, which gives 1 and not 0.
 *
 * The multiplier is one of the codes below. The stand-in reads it to decide what to do with its
 * scroll timer.
 */
enum timer_request {
	TIMER_STOP = 1,		/* stop the timer, because the text does not scroll */
	TIMER_RESTART = 2,	/* restart the timer with a full period */
	TIMER_KEEP = 3,		/* leave the running timer as it is */
};

/**
 * struct vk16xx_message - the text of one display
 * @vk: the display
 * @linedisp: provides the message attribute and the scroll timer
 * @blinker: flips @dark while any digit blinks
 * @lock: guards what follows; also taken by linedisp's scroll timer, in a softirq
 * @settings: by enum vk16xx_setting
 * @view: the layout with the rotation applied
 * @bytes: the driver's own copy of the text. The kernel's linedisp can free its copy at any time.
 * @short_bytes: storage for @bytes, until a text longer than SHORT_BYTES arrives
 * @page: storage for @bytes from then on
 * @length: of @bytes
 * @text: the state of drawing and scrolling
 * @stepped_at: time of the last scroll step or restart, in jiffies
 * @resting: the text is not scrolling, so linedisp may have stopped its timer
 * @dark: the blinking digits are off
 */
struct vk16xx_message {
	struct vk16xx *vk;
	struct linedisp linedisp;
	struct delayed_work blinker;
	spinlock_t lock;	/* see above */
	u32 settings[VK16XX_SETTINGS];
	struct vk16xx_layout view;
	char *bytes;
	char short_bytes[SHORT_BYTES];
	char *page;
	size_t length;
	struct vk16xx_text text;
	unsigned long stepped_at;
	bool resting;
	bool dark;
};

static void set_text(struct vk16xx_message *message, unsigned int steps)
{
	struct vk16xx_style style = {
		.align = message->settings[VK16XX_ALIGN],
		.scroll = message->settings[VK16XX_SCROLL_MODE],
		.gap = message->settings[VK16XX_SCROLL_GAP],
	};

	vk16xx_text_set(&message->text, &message->view, &style, message->bytes, message->length);
	vk16xx_text_seek(&message->text, steps);
}

static void set_view(struct vk16xx_message *message)
{
	vk16xx_layout_turn(&message->view, &message->vk->config.layout,
			   message->settings[VK16XX_ROTATION]);
}

static void message_draw(struct vk16xx_message *message, bool is_new)
{
	u8 shown[VK16XX_RAM_MAX] = { }, steady[VK16XX_RAM_MAX] = { };
	const void *map = message->view.is_matrix ? NULL : &message->linedisp.map->map;

	message->text.hidden = 0;
	vk16xx_text_draw(&message->text, map, steady);
	if (message->dark) {
		message->text.hidden = message->settings[VK16XX_BLINK];
		vk16xx_text_draw(&message->text, map, shown);
	}

	if (!vk16xx_set_digits(message->vk, message->dark ? shown : steady, steady, is_new) ||
	    !message->text.moves)
		message->resting = true;
}

static void vk16xx_message_blink(struct work_struct *work)
{
	struct vk16xx_message *message = container_of(work, struct vk16xx_message, blinker.work);

	spin_lock_bh(&message->lock);
	/*
	 * A write to the blink attribute may have just queued this work again, to restart the blink
	 * period. Skip this run in that case.
	 */
	if (message->settings[VK16XX_BLINK] && !delayed_work_pending(&message->blinker)) {
		message->dark = !message->dark;
		message_draw(message, false);
		queue_delayed_work(system_freezable_wq, &message->blinker,
				   msecs_to_jiffies(BLINK_MS));
	}
	spin_unlock_bh(&message->lock);
}

u32 vk16xx_message_get(struct vk16xx_message *message, enum vk16xx_setting setting)
{
	return READ_ONCE(message->settings[setting]);
}

/* The caller has validated @value. Redraws the text at its current scroll position. */
void vk16xx_message_set(struct vk16xx_message *message, enum vk16xx_setting setting, u32 value)
{
	spin_lock_bh(&message->lock);
	if (setting == VK16XX_BLINK && value != message->settings[setting]) {
		message->dark = false;
		if (value)
			mod_delayed_work(system_freezable_wq, &message->blinker,
					 msecs_to_jiffies(BLINK_MS));
		else
			cancel_delayed_work(&message->blinker);
	}

	WRITE_ONCE(message->settings[setting], value);
	set_view(message);
	set_text(message, message->text.steps);
	message_draw(message, false);
	spin_unlock_bh(&message->lock);
}

static int get_map_type(struct linedisp *linedisp)
{
	struct vk16xx_message *message = container_of(linedisp, struct vk16xx_message, linedisp);

	return message->view.num_segments == 14 ? LINEDISP_MAP_SEG14 : LINEDISP_MAP_SEG7;
}

static void message_step(struct vk16xx_message *message)
{
	message->stepped_at = jiffies;
	if (message->linedisp.scroll_rate && !message->resting)
		vk16xx_text_step(&message->text);
}

/* Takes a new message. Returns true if the scroll timer should keep its current deadline. */
static bool take_text(struct vk16xx_message *message, const char *bytes, size_t length)
{
	bool goes_on = message->settings[VK16XX_SCROLL_MODE] == VK16XX_TICKER && !message->resting;

	message->bytes = memcpy(message->page ?: message->short_bytes, bytes ?: "", length);
	message->length = length;
	message->resting = false;
	set_text(message, goes_on ? message->text.steps : 0);

	/*
	 * The kernel's linedisp restarts its scroll timer at each write. If a program rewrites a
	 * ticker more often than the timer fires, the text would never move. So if a scroll step is
	 * overdue, make it here.
	 */
	if (!goes_on)
		message->stepped_at = jiffies;
	else if (time_is_before_eq_jiffies(message->stepped_at + message->linedisp.scroll_rate))
		message_step(message);
	else
		return true;

	return false;
}

/*
 * Returns how many bytes of the text can be stored. The update callback may neither sleep nor
 * fail, so the text is truncated if the allocation fails.
 */
static size_t reserve_storage(struct vk16xx_message *message, size_t length)
{
	if (length > SHORT_BYTES && !message->page)
		message->page = kmalloc(PAGE_SIZE, GFP_ATOMIC);

	return min_t(size_t, length, message->page ? PAGE_SIZE : SHORT_BYTES);
}

static void set_defaults(struct vk16xx_message *message)
{
	if (message->view.is_matrix)
		message->linedisp.scroll_rate = msecs_to_jiffies(VK16XX_COLUMN_STEP_MS);
	else if (message->view.num_segments == 7)
		message->linedisp.map->map.seg7 = vk16xx_font;
}

/*
 * The update callback of linedisp. It is called once for a new message, with scroll_pos 0, and then
 * once for each scroll step. Concurrent writers can corrupt scroll_pos, so the text is also
 * compared with the stored copy to detect a new message.
 *
 * The driver keeps its own scroll position, because linedisp counts in bytes and not in digits. For
 * example, "1." is two bytes but takes only one digit.
 */
static void vk16xx_message_update(struct linedisp *linedisp)
{
	struct vk16xx_message *message = container_of(linedisp, struct vk16xx_message, linedisp);
	const char *bytes = READ_ONCE(linedisp->message);
	size_t length, whole = bytes ? linedisp->message_len : 0;
	bool is_new, keep_timer = false;
	enum timer_request timer;

	spin_lock_bh(&message->lock);

	/*
	 * Set the defaults in the first call. The sysfs attributes do not exist yet, so no user
	 * setting is overwritten.
	 */
	if (!message->text.layout)
		set_defaults(message);

	length = reserve_storage(message, whole);
	is_new = !length || !linedisp->scroll_pos || length != message->length ||
		 memcmp(bytes, message->bytes, length);
	if (is_new)
		keep_timer = take_text(message, bytes, length);
	else
		message_step(message);

	message_draw(message, is_new);
	if (message->resting)
		timer = TIMER_STOP;
	else
		timer = keep_timer ? TIMER_KEEP : TIMER_RESTART;
	spin_unlock_bh(&message->lock);

	if (linedisp->scroll_rate && linedisp->scroll_rate < msecs_to_jiffies(LEAST_STEP_MS))
		linedisp->scroll_rate = msecs_to_jiffies(LEAST_STEP_MS);

	linedisp->scroll_pos = timer * whole;
}

static const struct linedisp_ops matrix_ops = {
	.update = vk16xx_message_update,
};

static const struct linedisp_ops digit_ops = {
	.get_map_type = get_map_type,
	.update = vk16xx_message_update,
};

/* The style attributes are already removed, so nothing can restart the blinker. */
static void vk16xx_message_detach(void *data)
{
	struct vk16xx_message *message = data;

	cancel_delayed_work_sync(&message->blinker);
	linedisp_detach(message->vk->led.dev);
	vk16xx_stop_text(message->vk);
	kfree(message->page);
}

int devm_vk16xx_message_register(struct vk16xx *vk)
{
	unsigned int width = vk16xx_text_width(&vk->config.layout);
	struct vk16xx_message *message;
	int ret;

	if (!width)
		return 0;

	message = devm_kzalloc(vk->dev, sizeof(*message), GFP_KERNEL);
	if (!message)
		return -ENOMEM;

	vk->message = message;
	message->vk = vk;
	message->resting = true;
	spin_lock_init(&message->lock);
	INIT_DELAYED_WORK(&message->blinker, vk16xx_message_blink);
	memcpy(message->settings, vk->config.settings, sizeof(message->settings));
	set_view(message);

	ret = linedisp_attach(&message->linedisp, vk->led.dev, width,
			      message->view.is_matrix ? &matrix_ops : &digit_ops);
	if (ret) {
		kfree(message->page);
		return dev_err_probe(vk->dev, ret, "cannot attach the line display\n");
	}

	if (message->settings[VK16XX_BLINK])
		queue_delayed_work(system_freezable_wq, &message->blinker,
				   msecs_to_jiffies(BLINK_MS));

	return devm_add_action_or_reset(vk->dev, vk16xx_message_detach, message);
}

MODULE_IMPORT_NS("LINEDISP");
