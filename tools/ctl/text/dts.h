/* SPDX-License-Identifier: GPL-2.0-only */
/* Parts of a display's node in the source of an overlay, for dtc with no preprocessor. */
#ifndef CTL_DTS_H
#define CTL_DTS_H

#include "panel/layout.h"

#define DTS_ACTIVE_LOW	1
#define DTS_PULL_UP	16

/*
 * Whether @path is named like a compiled overlay. Source saved under such a name would be
 * copied to the boot folder, and ignored there.
 */
bool dts_is_compiled_name(const char *path);
#define DTS_NAME_ADVICE \
	"is a name for a compiled overlay, but the output is source; end the name in .dts"

/* Prints @text in quotes, escaped so that both dtc and a C preprocessor read it as one string. */
void dts_print_string(FILE *out, const char *text);
void dts_print_digits(FILE *out, const struct vk16xx_layout *layout);

void dts_open_leds(FILE *out);
/* An @enumerator other than 0 goes after the function in the LED's name, as in colon-2. */
void dts_print_led(FILE *out, unsigned int grid, unsigned int segment, const char *function,
		   unsigned int enumerator, bool lit);
void dts_close_leds(FILE *out);

#endif
