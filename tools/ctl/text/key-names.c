// SPDX-License-Identifier: GPL-2.0-only
/* Converts between key codes and their names. */

#include <kernel-shim.h>

#include "key-names.h"

/* Generated from the kernel's header. libevdev lacks names such as BTN_MISC, and newer keys. */
static const struct {
	const char *name;
	unsigned int code;
} keys[] = {
#include "keynames.inc"
};

/*
 * Returns the last of a code's names. The kernel's header defines the name of a range, such as
 * BTN_MISC, before the name of the range's first key, BTN_0.
 */
const char *key_name(unsigned int code)
{
	size_t i = ARRAY_SIZE(keys);

	while (i--)
		if (keys[i].code == code)
			return keys[i].name;

	return NULL;
}

static bool same_letters(const char *a, const char *b)
{
	for (;; a++, b++) {
		a += strspn(a, " _-");
		b += strspn(b, " _-");
		if (!*a || toupper((unsigned char)*a) != toupper((unsigned char)*b))
			return !*a && !*b;
	}
}

unsigned int key_code(const char *name)
{
	size_t i;

	for (i = 0; i < ARRAY_SIZE(keys); i++)
		if (same_letters(name, keys[i].name) ||
		    (keys[i].name[0] == 'K' && same_letters(name, keys[i].name + strlen("KEY_"))))
			return keys[i].code;

	return 0;
}
