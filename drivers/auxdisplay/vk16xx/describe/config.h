/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef _VK16XX_CONFIG_H
#define _VK16XX_CONFIG_H

#include <linux/types.h>

#include "../panel/boards.h"
#include "settings.h"

#define VK16XX_DRIVER_NAME	"vk16xx"

#define VK16XX_POLL_MS_MIN	1
#define VK16XX_POLL_MS_MAX	1000

struct device;

/**
 * struct vk16xx_config - the validated settings from the firmware node
 * @layout: the chip and its wiring
 * @board: the board preset, or NULL
 * @label: name of the LED device, or NULL
 * @clock_hz: upper limit of the bus clock
 * @brightness: brightness at the start
 * @max_brightness: the highest brightness that users may set
 * @poll_ms: time between key reads
 * @retain: leave the panel lit at shutdown and on removal
 * @autorepeat: held keys repeat
 * @settings: initial text settings, indexed by enum vk16xx_setting
 * @keymap: the key code of each scan code
 */
struct vk16xx_config {
	struct vk16xx_layout layout;
	const struct vk16xx_board *board;
	const char *label;
	u32 clock_hz;
	u32 brightness;
	u32 max_brightness;
	u32 poll_ms;
	bool retain;
	bool autorepeat;
	u32 settings[VK16XX_SETTINGS];
	u16 keymap[VK16XX_SCAN_CODES];
};

int vk16xx_config_read(struct device *dev, const struct vk16xx_chip *chip,
		       struct vk16xx_config *config);
void *vk16xx_refuse_bus(struct device *dev, const struct vk16xx_chip *chip, const char *cause);

#endif
