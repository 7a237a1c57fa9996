/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef _VK16XX_USER_H
#define _VK16XX_USER_H

#include "../state.h"

/* For sysfs callbacks: returns the display that the LED class device @dev belongs to. */
static inline struct vk16xx *vk16xx_of_led(struct device *dev)
{
	return container_of(dev_get_drvdata(dev), struct vk16xx, led);
}

/* @init may be NULL. */
int devm_vk16xx_led_register(struct device *dev, struct led_classdev *led,
			     struct led_init_data *init);

/* The user-space interfaces, each in its own file */
int devm_vk16xx_display_register(struct vk16xx *vk);
int devm_vk16xx_message_register(struct vk16xx *vk);
int devm_vk16xx_style_register(struct vk16xx *vk);
int devm_vk16xx_segments_register(struct vk16xx *vk);
int devm_vk16xx_indicators_register(struct vk16xx *vk);
int devm_vk16xx_keypad_register(struct vk16xx *vk);
int devm_vk16xx_chardev_register(struct vk16xx *vk);

#endif
