/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The table that detects how a machine boots. The first row that matches is used. A row has:
 *
 *   the method, and a path that must exist (empty in the last row, which is the default),
 *   a file, if any, and an extended regular expression that one of its lines must match,
 *   the folder for overlays, and the file in which the user names an overlay.
 *
 * boot.c compiles this table, and the installer's setup.sh reads it as text, because the tool
 * cannot run in a cross build. So keep each row on 3 lines, with no backslash in its strings.
 */

/* These two rows come before Raspberry Pi OS, because these systems have its folders too. */
BOOT_METHOD(ARMBIAN_PI, "/boot/firmware/config.txt",
	    "/etc/armbian-release", "^(BOARD|LINUX)FAMILY=.?bcm2711",
	    "/boot/firmware/overlays", "/boot/firmware/config.txt")
BOOT_METHOD(DEBIAN_PI, "/boot/firmware/config.txt",
	    "/boot/firmware/config.txt", "^#.* /etc/default/raspi-firmware-custom",
	    "/boot/firmware/overlays", "/etc/default/raspi-firmware-custom")
BOOT_METHOD(PI_OS, "/boot/firmware/overlays",
	    "", "",
	    "/boot/firmware/overlays", "/boot/firmware/config.txt")

/*
 * U-Boot prefers extlinux.conf to a boot script, so these rows come before ARMBIAN_ENV. Systems
 * other than Armbian rewrite extlinux.conf at upgrades, so they count as UNKNOWN.
 */
BOOT_METHOD(ARMBIAN_EXTLINUX, "/etc/armbian-release",
	    "/boot/extlinux/extlinux.conf", "^[[:space:]]*(label|LABEL) Armbian",
	    "/boot/overlay-user", "/boot/extlinux/extlinux.conf")
BOOT_METHOD(UNKNOWN, "/boot/extlinux/extlinux.conf",
	    "", "",
	    "", "")

/* Look for user_overlays, because the boot scripts of some boards do not apply overlays. */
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
