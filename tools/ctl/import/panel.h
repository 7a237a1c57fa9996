/* SPDX-License-Identifier: GPL-2.0-only */
/* Which of a chip's outputs OpenVFD lights for each segment and each icon. */
#ifndef CTL_IMPORT_PANEL_H
#define CTL_IMPORT_PANEL_H

#include "conf.h"

/* Seven in the icons' place, and the points of four digits */
#define PANEL_ICONS_MAX	11

struct panel_icon {
	char name[16];
	u8 grid;
	u8 segment;
	u8 enumerator;	/* from 2 up for the further LEDs of the colon; otherwise 0 */
	bool lit;
};

/**
 * struct panel - a display as the driver will take it
 * @layout: its chip and its digits, which have passed the driver's checks with @icons
 * @grids: of OpenVFD's display mode; 0 where the driver is to choose
 * @clock_hz: OpenVFD's rate, which the board is known to carry
 * @num_icons: length of @icons
 * @icons: the colon is the first
 */
struct panel {
	struct vk16xx_layout layout;
	unsigned int grids;
	u32 clock_hz;
	unsigned int num_icons;
	struct panel_icon icons[PANEL_ICONS_MAX];
};

int panel_from_conf(struct panel *panel, struct conf *conf);

#endif
