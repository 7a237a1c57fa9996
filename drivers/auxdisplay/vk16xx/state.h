/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef _VK16XX_STATE_H
#define _VK16XX_STATE_H

#include <linux/leds.h>
#include <linux/spinlock.h>

#include "describe/config.h"
#include "schedule/client.h"

/**
 * struct vk16xx - one chip and its panel
 * @dev: the device
 * @id: the N of @name
 * @name: "vk16xxN"
 * @config: its description; constant after probe, except for the keymap
 * @ram_mask: the RAM bits that can drive an LED in the chosen display mode
 * @led: the display's LED class device
 * @message: its text; NULL if the panel cannot show any
 * @link: protocol state, including what was last sent to the chip
 * @client: schedules the chip's display updates and key polls
 * @lock: guards the members that follow
 * @wanted: the RAM contents and brightness that the chip should have
 * @colons: the indicators that the text lights, on top of @wanted
 * @steady_text: the last text that was drawn, with its blinking digits lit
 * @text_stopped: scrolling and blinking must not redraw the text; set by a raw or segments
 *	write, at shutdown and at removal, and cleared by a new message
 *
 * Locking: to change the display, modify @wanted under @lock and kick the update job. This is
 * allowed in any context. The job copies @wanted, and sends the chip whatever has changed since
 * the last update. A caller that needs the result waits in vk16xx_client_sync().
 *
 * Lifetime: everything is device-managed, and is undone in the reverse order of probe. So the char
 * device, keys, indicators and text are removed before the jobs of @client stop, and the jobs stop
 * before the GPIO lines are released. Only an open file of the char device outlives this
 * structure; chardev.c clears its pointer at removal.
 */
struct vk16xx {
	struct device *dev;
	int id;
	char name[20];
	struct vk16xx_config config;
	u8 ram_mask[VK16XX_RAM_MAX];
	struct led_classdev led;
	struct vk16xx_message *message;

	struct vk16xx_link link;
	struct vk16xx_client client;

	raw_spinlock_t lock;	/* raw, as triggers fire in hard interrupts on PREEMPT_RT too */
	/*
	 * Keep a scalar right after the lock. On a uniprocessor build the lock has size 0, so an
	 * array here would share its address. GCC would then warn that writes to the array overflow
	 * the lock.
	 */
	bool text_stopped;
	struct vk16xx_state wanted;
	u8 colons[VK16XX_RAM_MAX];
	u8 steady_text[VK16XX_RAM_MAX];
};

static inline const struct vk16xx_chip *vk16xx_chip(const struct vk16xx *vk)
{
	return vk->config.layout.chip;
}

/* From any context */
struct vk16xx_state vk16xx_get_state(struct vk16xx *vk);
void vk16xx_set_brightness(struct vk16xx *vk, unsigned int brightness);
bool vk16xx_get_bit(struct vk16xx *vk, unsigned int bit);
void vk16xx_set_bit(struct vk16xx *vk, unsigned int bit, bool on);
bool vk16xx_set_digits(struct vk16xx *vk, const u8 shown[VK16XX_RAM_MAX],
		       const u8 steady[VK16XX_RAM_MAX], bool new_message);
void vk16xx_stop_text(struct vk16xx *vk);

/* These may sleep. */
int devm_vk16xx_state_start(struct vk16xx *vk, struct vk16xx_port *port);
int vk16xx_write_raw(struct vk16xx *vk, const struct vk16xx_update *update);
int vk16xx_write_segments(struct vk16xx *vk, const struct vk16xx_update *update);

#endif
