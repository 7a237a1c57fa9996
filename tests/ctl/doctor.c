// SPDX-License-Identifier: GPL-2.0-only
/* Each diagnosis, provoked. Those named rebooted_ have nodes.dts in their device tree. */

#include <sys/stat.h>
#include <sys/utsname.h>

#include "tool.h"

#define OLD_KERNEL	"/lib/modules/6.6.0-old"
#define NO_OVERLAY	"PROBLEM  no overlay"

static void start_healthy(const char *part)
{
	start(part, "digits=4");
	say("1234");
}

static const char *release(void)
{
	static struct utsname kernel;

	uname(&kernel);
	return kernel.release;
}

static const char *moved_modules;

static void move_modules(const char *to)
{
	CHECK_ERRNO(rename(moved_modules ?: format("/lib/modules/%s", release()), to), 0);
	moved_modules = to;
}

static void put_modules_back(void)
{
	rename(moved_modules, format("/lib/modules/%s", release()));
}

TEST(diagnosis_of_a_healthy_display_changes_nothing_and_admits_its_limits)
{
	start_healthy("vk1628");
	RUN("doctor");
	CHECK_HAS(tool.out, "the vk1628 answers");
	CHECK_HAS(tool.out, "vk16xx0 is on GPIO lines");
	CHECK_HAS(tool.out, "No chip can tell whether its LEDs light");
	CHECK_SHOWS(plain_panel(4), "1234");

	start_healthy("vk1616");
	sim("unplug 0");
	RUN("doctor");
	CHECK_HAS(tool.out, "unknown  vk16xx0: whether the vk1616 is there");
}

TEST(diagnosis_module_not_loaded)
{
	diagnose("", "installed, but not loaded", "Type: sudo modprobe vk16xx");
	CHECK_HAS(strstr(tool.out, "modprobe -r vk16xx") ?: "", "modprobe vk16xx chip=");
	CHECK_INT(try_load("chip=vk1628 gpiochip=vk16xx-sim digits=9"), EINVAL);
	diagnose("", "installed, but not loaded", "cannot drive 9 common-cathode digits");

	CHECK(!strstr(tool.out, "doctor --gpio"));
	CHECK_INT(try_load("chip=vk1628 gpiochip=vk16xx-sim stb=5,5"), EINVAL);
	diagnose("", "installed, but not loaded", "stb=5: also given for stb");

	mkdir("/etc/modprobe.d", 0755);
	save_file("/etc/modprobe.d/old.conf", "blacklist vk16xx\n", 17);
	diagnose("", "installed, but not loaded", "old.conf blacklists it");
	unlink("/etc/modprobe.d/old.conf");
}

TEST(diagnosis_module_not_built_for_this_kernel_or_not_installed)
{
	atexit(put_modules_back);
	move_modules(OLD_KERNEL);
	diagnose("", format("built for Linux 6.6.0-old, but not for the running %s", release()),
		 format("sudo apt install linux-headers-%s\n", release()));
	CHECK_HAS(tool.out, "sudo dkms autoinstall");

	move_modules("/tmp/modules");
	diagnose("", "is not installed", "sudo make install");
	CHECK_INT(system("mkdir -p /usr/src/vk16xx-1.0.0"), 0);
	diagnose("", "is not built for the running", "sudo dkms autoinstall");
	rmdir("/usr/src/vk16xx-1.0.0");
}

TEST(diagnosis_no_overlay)
{
	load("");
	diagnose("", NO_OVERLAY, "dtoverlay=vk16xx,chip=");
	CHECK_HAS(tool.out, "1 problem found");

	CHECK_INT(system("mkdir -p /boot/overlays; echo '#dtoverlay=vk16xx' >/boot/config.txt"), 0);
	diagnose("", NO_OVERLAY, "/boot/overlays has no vk16xx.dtbo");
	save_file("/boot/overlays/vk16xx.dtbo", "", 0);
	diagnose("", NO_OVERLAY, "add such a line to /boot/config.txt");
	put("/boot/config.txt", "[all]\r\ndtoverlay=vk16xx,digits=4\r\n");
	diagnose("", NO_OVERLAY, "sudo reboot");

	put("/boot/config.txt", "dtoverlay=vk16xx-spi,board=led-and-key\n");
	diagnose("", NO_OVERLAY, "/boot/overlays has no vk16xx-spi.dtbo");
	put("/boot/config.txt", "dtoverlay=vk16xx-i2c,chip=tm1650,digits=4\n");
	diagnose("", NO_OVERLAY, "/boot/overlays has no vk16xx-i2c.dtbo");
	save_file("/boot/overlays/vk16xx-i2c.dtbo", "", 0);
	diagnose("", NO_OVERLAY, "config.txt names the overlay");
	CHECK_INT(system("rm -r /boot"), 0);
}

TEST(diagnosis_no_permission)
{
	start_healthy("vk1628");
	tool_user = NOBODY;
	diagnose("", "no permission to use /dev/vk16xx0", "usermod -aG gpio");
	CHECK_HAS(tool.out, "udev rule is missing");
	chmod("/dev/vk16xx0", 0666);
	diagnose("", "no permission to use " DISPLAY "message", "usermod -aG gpio");
	chmod(DISPLAY "message", 0666);
	diagnose("", "no permission to use /dev/input/event0", "usermod -aG input");
	chmod("/dev/input/event0", 0666);
	RUN("doctor");
}

TEST(diagnosis_brightness_0_or_nothing_to_show_with_a_cure_that_works)
{
	start("vk1628", "digits=4");
	put(DISPLAY "brightness", "0");
	diagnose("", "the brightness is 0", "Type: vk16xx-ctl");
	diagnose("", "nothing to show", "Type: vk16xx-ctl");
	CHECK_INT(system("vk16xx-ctl doctor | sed -n 's/^ *Type: //p' | sh"), 0);
	CHECK_SHOWS(plain_panel(4), "1234");
	RUN("doctor");
}

TEST(diagnosis_no_device_file)
{
	start_healthy("vk1628");
	unlink("/dev/vk16xx0");
	diagnose("", "/dev/vk16xx0 is missing", "devtmpfs");
}

TEST(diagnosis_no_evdev)
{
	int status;

	start_healthy("vk1628");
	CHECK_INT(system("rmmod evdev"), 0);
	status = tool_run("doctor");
	CHECK_INT(system("modprobe evdev"), 0);
	CHECK_INT(status, DIAGNOSED);
	CHECK_HAS(tool.out, "Type: sudo modprobe evdev");
}

TEST(diagnosis_a_chip_that_does_not_answer_with_its_own_wires)
{
	sim("chip 0 vk1628 22 27 17");
	load("chip=vk1628 stb=22,23");
	diagnose("", "PROBLEM  vk16xx1: the vk1628 does not answer",
		 "stb is line 23 of vk16xx-sim");
	CHECK_HAS(tool.out, "1 problem found");
	RUN("doctor -d 0");
}

TEST(diagnosis_names_the_controller_of_each_line)
{
	load("chip=vk1628 stb=22," SECOND ":5 clk=" SECOND ":6 dio=vk16xx-sim:17");
	diagnose("-d 0", "stb is line 22 of vk16xx-sim", "clk is line 6 of " SECOND);
	diagnose("-d 1", "stb is line 5 of " SECOND, "dio is line 17 of vk16xx-sim");
}

TEST(diagnosis_on_a_pi_gives_the_places_on_the_header)
{
	int status;

	relabel_controller("pinctrl-rp1");
	status = tool_run("doctor --gpio");
	CHECK_INT(status, DIAGNOSED);
	CHECK_HAS(tool.out, "the vk1628 does not answer");
	CHECK_HAS(tool.out, "stb is GPIO22, which is pin 15 of the header");
	CHECK_HAS(tool.out, "dio is GPIO17, which is pin 11 of the header");
}

TEST(diagnosis_without_the_module_checks_lines_and_chip)
{
	sim("chip 0 vk1628 22 27 17");
	RUN("text " GPIO " -b 2 --digits 4 1234");
	RUN("doctor " GPIO);
	CHECK_HAS(tool.out, "the vk1628 answers");
	CHECK_SHOWS(plain_panel(4), "1234");
	CHECK_SIM("brightness", "2");
	load("chip=vk1628");
	diagnose(GPIO, "stb is line 22 of vk16xx-sim", "held by vk16xx-stb");
}

TEST(rebooted_doctor_names_what_holds_a_line)
{
	load("");
	diagnose("", "on-a-held-line: dio is line 53 of vk16xx-sim", "held by pump-relay\n");
	REFUSED("test " GPIO " --stb 53", 5, "held by pump-relay");

	unload();
	CHECK_INT(try_load("chip=vk1628 gpiochip=vk16xx-sim stb=53"), EBUSY);
	diagnose("", "stb: the line is in use", "vk16xx-ctl doctor --gpio");
	diagnose(GPIO " --stb 53", "stb is line 53", "held by pump-relay");
}

TEST(rebooted_doctor_quotes_why_a_probe_failed)
{
	load("");
	diagnose("", "too-many-digits: the probe failed",
		 "said: vk16xx too-many-digits: error -EINVAL: vinka,digits: the vk1628 cannot");
	tool_user = NOBODY;
	diagnose("", "too-many-digits: the probe failed", "needs root: sudo vk16xx-ctl doctor");
}

TEST(rebooted_doctor_gives_a_hint_for_an_unknown_compatible)
{
	load("");
	diagnose("", "unknown-marking: vinka,vk1638 is an unknown chip", "try titanmec,tm1638");
	CHECK(!strstr(tool.out, "adc1638"));
}

TEST(rebooted_doctor_sees_a_deferred_probe)
{
	load("");
	/* The kernel empties this list while it tries them again, as it does after each bind. */
	sleep_ms(500);
	CHECK_HAS(get("/sys/kernel/debug/devices_deferred"), "on-an-expander");
	diagnose("", "on-an-expander: the probe is deferred", "GPIO controller of stb");
	diagnose("", "needs-a-clock: the probe is deferred", "devices_deferred");
}

TEST(rebooted_doctor_sees_the_polarity_of_stb)
{
	load("");
	diagnose("-d inverted", "STB is described as active high", "GPIO_ACTIVE_LOW");
}

TEST(rebooted_doctor_sees_a_line_that_does_not_exist_and_an_override)
{
	diagnose("", "off-the-end: stb is line 54", "has only 0 to 53");
	CHECK_HAS(tool.out, "ok       stb-active-high describes a vk1628");
	CHECK(!strstr(tool.out, NO_OVERLAY));

	hold_node("stb-active-high", true);
	tool_run("doctor");
	hold_node("stb-active-high", false);
	CHECK_HAS(tool.out, "stb-active-high: another driver has it");
}
