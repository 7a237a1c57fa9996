// SPDX-License-Identifier: GPL-2.0-only
/* Detects how this machine boots, from the table in boot-methods.h. */

#include "base/files.h"
#include "boot.h"

#define BOOT_METHOD(method, ...) { BOOT_##method, __VA_ARGS__ },

static const struct boot methods[] = {
#include "boot-methods.h"
};

static bool fits_machine(const struct boot *boot)
{
	return file_exists("%s", boot->required) &&
	       (!*boot->searched || file_has_line(boot->expression, "%s", boot->searched));
}

const struct boot *boot_of_machine(void)
{
	size_t i = 0;

	while (i < ARRAY_SIZE(methods) - 1 && !fits_machine(&methods[i]))
		i++;

	return &methods[i];
}

bool boot_is_pi(const struct boot *boot)
{
	return boot->method == BOOT_PI_OS || boot->method == BOOT_DEBIAN_PI ||
	       boot->method == BOOT_ARMBIAN_PI;
}
