/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef _VK16XX_SETTINGS_H
#define _VK16XX_SETTINGS_H

#include "../panel/text.h"

/*
 * Settings for how text is shown. Each has a firmware property and a sysfs attribute. The default
 * of each is 0.
 */
enum vk16xx_setting {
	VK16XX_ALIGN,		/* an enum vk16xx_align */
	VK16XX_SCROLL_MODE,	/* an enum vk16xx_scroll */
	VK16XX_SCROLL_GAP,	/* number of blank digits or columns */
	VK16XX_BLINK,		/* a bit for each digit */
	VK16XX_ROTATION,	/* degrees */
	VK16XX_SETTINGS
};

int vk16xx_setting_parse(enum vk16xx_setting setting, const char *text,
			 const struct vk16xx_layout *layout, u32 *value,
			 struct vk16xx_error *error);

#endif
