// SPDX-License-Identifier: GPL-2.0-only
/* Builds the error messages for an invalid description. */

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

/*
 * Suggests a chip with the same part number. Such chips are usually compatible, but not always,
 * so the driver does not pick one by itself.
 */
void vk16xx_refuse_chip(struct vk16xx_error *error, const char *name)
{
	const struct vk16xx_chip *chip = vk16xx_chip_with_number_of(name);

	if (chip)
		vk16xx_refuse(error, "unknown chip; try %s. The supported chips are", chip->name);
	else
		vk16xx_refuse(error, "unknown chip; use one of");

	for (chip = vk16xx_chips; chip->name; chip++)
		vk16xx_refuse_more(error, " %s", chip->name);
}
