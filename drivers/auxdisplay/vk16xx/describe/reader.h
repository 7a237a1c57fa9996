/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef _VK16XX_READER_H
#define _VK16XX_READER_H

#include "config.h"

/**
 * struct vk16xx_reader - state for reading one firmware node
 * @dev: the device that the node describes
 * @config: what has been read so far
 * @layout: shorthand for the layout in @config
 * @error: holds an error message until it is logged
 *
 * On failure, the functions below log the cause and return -EINVAL.
 */
struct vk16xx_reader {
	struct device *dev;
	struct vk16xx_config *config;
	struct vk16xx_layout *layout;
	struct vk16xx_error error;
};

int vk16xx_blame(struct vk16xx_reader *in, const char *property);
int vk16xx_reject(struct vk16xx_reader *in, const char *property, const char *cause);
bool vk16xx_has(struct vk16xx_reader *in, const char *property);
int vk16xx_read_string(struct vk16xx_reader *in, const char *property, const char **value);
int vk16xx_read_number(struct vk16xx_reader *in, const char *property, u32 least, u32 most,
		       u32 *value);

int vk16xx_read_wiring(struct vk16xx_reader *in);

#endif
