/* SPDX-License-Identifier: GPL-2.0-only */
/* The dialogue of the map command, and its result. */
#ifndef CTL_INTERVIEW_H
#define CTL_INTERVIEW_H

#include "backend/display.h"
#include "survey.h"

/**
 * struct findings - a panel as the user has described it
 * @survey: its LEDs, with the icons' names
 * @layout: the same LEDs, as a layout for the driver
 * @num_keys: length of @keys
 * @keys: in the order in which they were pressed
 */
struct findings {
	struct survey survey;
	struct vk16xx_layout layout;
	unsigned int num_keys;
	struct key keys[VK16XX_SCAN_CODES];
};

/* Returns false if the user quit before the end. */
bool interview(struct display *display, bool with_keys, struct findings *findings);

#endif
