// SPDX-License-Identifier: GPL-2.0-only
/* Collects the remarks that an import has for its user. */

#include "remarks.h"

void remark(FILE *remarks, const char *format, ...)
{
	va_list args;

	va_start(args, format);
	vfprintf(remarks, format, args);
	va_end(args);
	fputc('\n', remarks);
}
