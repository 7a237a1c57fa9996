/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef _VK16XX_ERROR_H
#define _VK16XX_ERROR_H

#include "chips.h"

/**
 * struct vk16xx_error - an error message about an invalid panel description
 * @text: one line, with no newline
 */
struct vk16xx_error {
	char text[384];
};

__printf(2, 3) int vk16xx_refuse(struct vk16xx_error *error, const char *format, ...);
__printf(2, 3) int vk16xx_refuse_more(struct vk16xx_error *error, const char *format, ...);
void vk16xx_refuse_chip(struct vk16xx_error *error, const char *name);

#endif
