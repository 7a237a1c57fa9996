/* SPDX-License-Identifier: GPL-2.0-only */
/* What the digits of one of the driver's displays show, whoever wrote it. */
#ifndef CTL_CONTENTS_H
#define CTL_CONTENTS_H

#include "display.h"

/**
 * struct contents - a snapshot of a display that can show text
 * @message: the message attribute in sysfs, which a raw write does not change
 * @is_live: the digits show @message; false once a message that scrolls only once has ended
 * @fingerprint: a hash of the contents; scrolling and blinking do not change it
 */
struct contents {
	char message[MESSAGE_MAX + 2];
	bool is_live;
	u32 fingerprint;
};

/* Fills in @contents. Also refreshes the view, the style and the scroll speed in @display. */
void contents_read(struct display *display, struct contents *contents);

#endif
