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
 * @id: the number of the display, counted from 0
 * @name: "vk16xx" followed by @id
 * @config: the settings from the firmware node; constant after probe, except for the keymap
 * @ram_mask: the RAM bits that can drive an LED in the chosen display mode
 * @led: the display's LED class device
 * @message: the text on the panel; NULL if the panel cannot show text
 * @link: protocol state, including what was last sent to the chip
 * @client: schedules the chip's display updates and key polls
 * @lock: guards the members that follow
 * @wanted: the RAM contents and brightness that the chip should have
 * @colons: RAM bits to light in addition to @wanted. A colon may be registered as an indicator.
 *	User space can then light it in two independent ways: through its LED device, which sets a
 *	bit in @wanted, or with a ':' in the message, which sets a bit here.
 * @steady_text: the last text that was drawn, with its blinking digits lit
 * @text_stopped: if true, scrolling and blinking must not redraw the text. Raw writes, writes to
 *	the segments attribute, shutdown and removal all set this flag. A new message clears the
 *	flag.
 *
 * Locking: to change the display, modify @wanted under @lock and call vk16xx_client_changed(). This
 * is allowed in any context. A background job then copies @wanted and sends the changes to the
 * chip. To wait for the result, call vk16xx_client_sync().
 *
 * Lifetime: everything is device-managed, and is undone in the reverse order of probe. The
 * user-space interfaces are removed first. Then the background jobs stop, and finally the GPIO
 * lines are released. An open file of the char device can outlive this structure, so chardev.c
 * detaches such files at removal.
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

	raw_spinlock_t lock;	/* raw: LED triggers can run in hard IRQs, even on PREEMPT_RT */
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
