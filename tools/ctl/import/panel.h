/* SPDX-License-Identifier: GPL-2.0-only */
/* Which of a chip's outputs OpenVFD lights for each segment and each icon. */
#ifndef CTL_IMPORT_PANEL_H
#define CTL_IMPORT_PANEL_H

#include "conf.h"

/* 7 LEDs in OpenVFD's byte of icons, plus the decimal points of 4 digits */
#define PANEL_ICONS_MAX	11

struct panel_icon {
	char name[16];
	u8 grid;
	u8 segment;
	u8 enumerator;	/* from 2 up for the further LEDs of the colon; otherwise 0 */
	bool lit;
};

/**
 * struct panel - the imported display, as the overlay will describe it to the driver
 * @layout: the chip and the digits; these and @icons have passed the driver's checks
 * @grids: number of grids in OpenVFD's display mode; 0 lets the driver choose
 * @clock_hz: OpenVFD's clock rate, which is known to work on the board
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
