/* SPDX-License-Identifier: GPL-2.0-only */
/* The labels of the GPIO controllers behind the 40-pin header of a Raspberry Pi. */
#ifndef _VK16XX_PI_LABELS_H
#define _VK16XX_PI_LABELS_H

#define VK16XX_PI_1_TO_3_LABEL	"pinctrl-bcm2835"
#define VK16XX_PI_4_LABEL	"pinctrl-bcm2711"
#define VK16XX_PI_5_LABEL	"pinctrl-rp1"

/* All of the labels, as the initializer of an array */
#define VK16XX_PI_LABELS	{ VK16XX_PI_5_LABEL, VK16XX_PI_4_LABEL, VK16XX_PI_1_TO_3_LABEL }

#endif
