// SPDX-License-Identifier: GPL-2.0-only
/* The command led, and a read-only /sys. The Debian guest has the hardware for --auto. */

#include <sched.h>
#include <sys/mount.h>
#include <sys/stat.h>

#include "tool.h"

#define DARK_6	" 0000 0000 0000 0000 0000 0000"
#define BATTERY	GPIO " --board tm1651-battery"

static void plug_battery(void)
{
	sim("chip 0 tm1651 - 27 17");
}

TEST(indicators_are_listed_and_set)
{
	start("tm1638", "board=led-and-key");
	put(DISPLAY "message", "1");
	RUN("led indicator-2 on");
	CHECK_SIM("lit", "0006 0100" DARK_6);
	RUN("led vk16xx0::indicator-1 timer");
	RUN("led");
	CHECK_HAS(tool.out, " timer\nindicator-2         on  none\nindicator-3         off none\n");
	RUN("led indicator-1 on");
	CHECK_HAS(get(LEDS "vk16xx0::indicator-1/trigger"), "[none]");
	RUN("led indicator-2 off");
	CHECK_SIM("lit", "0106 0000" DARK_6);

	REFUSED("led usb on", 3, "no indicator is called 'usb'");
	REFUSED("led indicator-1 time", 7, "'time' is not on, off or a trigger");
	REFUSED("led indicator-1 ''", 7, "is not on, off or a trigger");
	REFUSED("led indicator-1", 2, "give on, off or a trigger");
	REFUSED("led --level 1 --auto", 2, "only one of");
	RUN("led --auto");
	CHECK_HAS(tool.out, "Nothing to set");
	CHECK_SIM("lit", "0106 0000" DARK_6);
}

TEST(indicators_of_two_colours_need_the_colour_and_make_one_bar)
{
	start("tm1638", "board=jy-lkm1638");
	REFUSED("led indicator-1 on", 2, "as in red:indicator-1");
	RUN("led green:indicator-2 on");
	CHECK_SIM("lit", "0000 0200" DARK_6);
	RUN("led --level 1");
	CHECK_SIM("lit", "0300 0000" DARK_6);

	start("vk1628", "digits=4");
	REFUSED("led", 8, "has no indicators");
}

TEST(indicators_of_a_battery_make_a_bar_without_the_frame)
{
	plug_battery();
	load("board=tm1651-battery");
	RUN("led --level 7");
	CHECK_SIM("lit", "007f 0000" DARK_6);
	RUN("led --level 4");
	CHECK_SIM("lit", "000f 0000" DARK_6);
	REFUSED("led --level 8", 2, "from 0 to 7");
	RUN("led frame on");
	CHECK_SIM("lit", "000f 0040" DARK_6);
	RUN("led --level 0");
	CHECK_SIM("lit", "0000 0040" DARK_6);
	sim("unplug 0");
	REFUSED("led --level 1", 6, "does not answer");
}

TEST(indicators_of_a_board_work_without_the_module)
{
	plug_battery();
	RUN("led " BATTERY);
	CHECK_HAS(tool.out, "indicator-7\nframe\n");
	RUN("led --level 4 " BATTERY);
	CHECK_SIM("lit", "000f 0000" DARK_6);
	RUN("led frame on " BATTERY);
	CHECK_SIM("lit", "0000 0040" DARK_6);
	REFUSED("led frame timer " BATTERY, 8, "need the driver");
	REFUSED("led --auto " BATTERY, 8, "need the driver");
	REFUSED("led " GPIO, 8, "a --board that has some");
}

TEST(indicators_and_text_name_a_read_only_sys_and_the_folder_that_cures_it)
{
	char *folder;

	start("tm1638", "board=led-and-key");
	put(DISPLAY "message", "1");
	folder = realpath(DISPLAY "..", NULL);
	/* As a container has it, and for this test's process alone */
	CHECK_ERRNO(unshare(CLONE_NEWNS), 0);
	CHECK_ERRNO(mount(NULL, "/sys", NULL, MS_REMOUNT | MS_BIND | MS_RDONLY, NULL), 0);

	diagnose("", "/sys is mounted read-only", format("bind %s read-write", folder));
	CHECK(!strstr(tool.out, "udev") && !strstr(tool.out, "usermod"));
	REFUSED("text 2", 1, format("/sys is mounted read-only; in a container, bind %s ", folder));
	REFUSED("led indicator-1 on", 1, "/sys is mounted read-only");
	REFUSED("led indicator-1 timer", 1, "/sys is mounted read-only");

	tool_user = NOBODY;
	diagnose("", "/sys is mounted read-only", "the host's group gpio");
	CHECK(!strstr(tool.out, "udev"));
	chmod("/dev/vk16xx0", 0666);
	REFUSED("text 2", 4, "/sys is mounted read-only");
	tool_user = 0;

	CHECK_ERRNO(mount(folder, folder, NULL, MS_BIND, NULL), 0);
	CHECK_ERRNO(mount(NULL, folder, NULL, MS_REMOUNT | MS_BIND, NULL), 0);
	RUN("doctor");
	RUN("text 7");
	RUN("led indicator-2 on");
	CHECK_SIM("lit", "0007 0100" DARK_6);
}
