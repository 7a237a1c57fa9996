// SPDX-License-Identifier: GPL-2.0-only
/* Today's tool, with a driver that has no GET_PANEL. */

#include "tool.h"

TEST(the_released_driver_still_tells_the_tool_its_colon_and_rotation)
{
	struct vk16xx_panel panel;
	char *upright;

	sim("chip 0 tm1637 - 27 17");
	load("board=tm1637-clock");
	CHECK_ERRNO(ioctl(open_file("/dev/vk16xx0", O_RDWR), VK16XX_IOC_GET_PANEL, &panel), ENOTTY);

	RUN("text 11:11");
	RUN("test -i 1");
	CHECK_SIM("lit", "0006 0086 0006 0006 0000 0000 0000 0000");
	RUN("show");
	CHECK_HAS(tool.out, "|.");
	upright = strdup(tool.out);

	put(DISPLAY "rotation", "180");
	CHECK_SIM("lit", "0030 00b0 0030 0030 0000 0000 0000 0000");
	RUN("show");
	CHECK_STR(tool.out, upright);
	free(upright);
}
