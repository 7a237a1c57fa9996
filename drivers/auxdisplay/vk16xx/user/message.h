/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef _VK16XX_MESSAGE_H
#define _VK16XX_MESSAGE_H

#include "user.h"

/* These may sleep. */
u32 vk16xx_message_get(struct vk16xx_message *message, enum vk16xx_setting setting);
void vk16xx_message_set(struct vk16xx_message *message, enum vk16xx_setting setting, u32 value);

/*
 * If the panel cannot show text, it has no rotation attribute. The rotation from the firmware node
 * applies then.
 */
static inline u32 vk16xx_rotation(struct vk16xx *vk)
{
	return vk->message ? vk16xx_message_get(vk->message, VK16XX_ROTATION) :
			     vk->config.settings[VK16XX_ROTATION];
}

#endif
