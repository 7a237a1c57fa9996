/* SPDX-License-Identifier: GPL-2.0-only */
/* How this machine boots, and so where its overlays go. */
#ifndef CTL_BOOT_H
#define CTL_BOOT_H

#include <kernel-shim.h>

/* On Armbian on a Pi, the installer's kernel hook restores the user's overlays from here. */
#define KEPT_OVERLAYS	"/etc/vk16xx/overlays"
/*
 * Debian regenerates this file at each kernel upgrade, and appends the file that the "settings"
 * member of struct boot names.
 */
#define DEBIAN_CONFIG	"/boot/firmware/config.txt"

enum boot_method {
	BOOT_UNKNOWN,
	BOOT_PI_OS,
	BOOT_DEBIAN_PI,
	BOOT_ARMBIAN_PI,
	BOOT_ARMBIAN_ENV,
	BOOT_ARMBIAN_EXTLINUX,
};

/* The columns of boot-methods.h */
struct boot {
	enum boot_method method;
	const char *required, *searched, *expression;
	const char *overlays, *settings;
};

const struct boot *boot_of_machine(void);
/* Whether a Raspberry Pi's firmware applies the overlays, and so takes their parameters */
bool boot_is_pi(const struct boot *boot);

#endif
