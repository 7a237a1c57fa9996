/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * How to tell the way that a machine boots. The first row that fits counts. Its columns are:
 *
 *   the method, a path, if any, that must exist,
 *   a file, if any, and an extended regular expression that one of its lines must match,
 *   the folder for overlays, and the file in which the user names an overlay.
 *
 * boot.c compiles this table, and the installer's setup.sh reads it as text, because the tool
 * cannot run in a cross build. So keep each row on 3 lines, with no backslash in its strings.
 */

/* These two come before Raspberry Pi OS, whose folders they have too. */
BOOT_METHOD(ARMBIAN_PI, "/boot/firmware/config.txt",
	    "/etc/armbian-release", "^(BOARD|LINUX)FAMILY=.?bcm2711",
	    "/boot/firmware/overlays", "/boot/firmware/config.txt")
BOOT_METHOD(DEBIAN_PI, "/boot/firmware/config.txt",
	    "/boot/firmware/config.txt", "^#.* /etc/default/raspi-firmware-custom",
	    "/boot/firmware/overlays", "/etc/default/raspi-firmware-custom")
BOOT_METHOD(PI_OS, "/boot/firmware/overlays",
	    "", "",
	    "/boot/firmware/overlays", "/boot/firmware/config.txt")

/* U-Boot prefers extlinux.conf to a boot script. Other systems rewrite that file at upgrades. */
BOOT_METHOD(ARMBIAN_EXTLINUX, "/etc/armbian-release",
	    "/boot/extlinux/extlinux.conf", "^[[:space:]]*(label|LABEL) Armbian",
	    "/boot/overlay-user", "/boot/extlinux/extlinux.conf")
BOOT_METHOD(UNKNOWN, "/boot/extlinux/extlinux.conf",
	    "", "",
	    "", "")

/* The boot scripts of some boards take no overlays. */
BOOT_METHOD(ARMBIAN_ENV, "/boot/armbianEnv.txt",
	    "/boot/boot.cmd", "^[^#]*user_overlays",
	    "/boot/overlay-user", "/boot/armbianEnv.txt")

/* Raspberry Pi OS before bookworm */
BOOT_METHOD(PI_OS, "/boot/overlays",
	    "", "",
	    "/boot/overlays", "/boot/config.txt")

BOOT_METHOD(UNKNOWN, "",
	    "", "",
	    "", "")
