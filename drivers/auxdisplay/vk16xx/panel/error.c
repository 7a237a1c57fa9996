// SPDX-License-Identifier: GPL-2.0-only
/* The words with which a description is refused. */

#include "error.h"

/* Sets the error's text, and returns -EINVAL. */
int vk16xx_refuse(struct vk16xx_error *error, const char *format, ...)
{
	va_list args;

	va_start(args, format);
	vsnprintf(error->text, sizeof(error->text), format, args);
	va_end(args);

	return -EINVAL;
}

/* Appends to the error's text, and returns -EINVAL. */
int vk16xx_refuse_more(struct vk16xx_error *error, const char *format, ...)
{
	size_t used = strlen(error->text);
	va_list args;

	va_start(args, format);
	vsnprintf(error->text + used, sizeof(error->text) - used, format, args);
	va_end(args);

	return -EINVAL;
}

/* Chips with one number are mostly twins, but not always, so the choice is left to the user. */
void vk16xx_refuse_chip(struct vk16xx_error *error, const char *name)
{
	const struct vk16xx_chip *chip = vk16xx_chip_with_number_of(name);

	if (chip)
		vk16xx_refuse(error, "unknown chip; try %s, or another of", chip->name);
	else
		vk16xx_refuse(error, "unknown chip; use one of");

	for (chip = vk16xx_chips; chip->name; chip++)
		vk16xx_refuse_more(error, " %s", chip->name);
}
