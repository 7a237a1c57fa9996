// SPDX-License-Identifier: GPL-2.0-only
/* Parses the text settings, with the same checks for firmware properties and for sysfs. */

#include <linux/bitmap.h>
#include <linux/kstrtox.h>
#include <linux/string.h>

#include "settings.h"

static int parse_name(const char *const *names, size_t count, const char *text, u32 *value,
		      struct vk16xx_error *error)
{
	vk16xx_refuse(error, "unknown; use one of");
	for (*value = 0; *value < count; ++*value) {
		if (sysfs_streq(names[*value], text))
			return 0;
		vk16xx_refuse_more(error, " %s", names[*value]);
	}

	return -EINVAL;
}

static int parse_digits(const struct vk16xx_layout *layout, const char *text, u32 *value,
			struct vk16xx_error *error)
{
	const char *end = strchrnul(text, '\n');
	unsigned long digits;

	/* Reject a second line, which bitmap_parselist() would silently ignore. */
	if ((*end && end[1]) || bitmap_parselist(text, &digits, layout->num_digits))
		return vk16xx_refuse(error, "not a list of %s; use 0 to %u, as in 0-1,3",
				     layout->is_matrix ? "columns" : "digits",
				     layout->num_digits - 1);

	*value = digits;
	return 0;
}

static int parse_rotation(const struct vk16xx_layout *layout, const char *text, u32 *value,
			  struct vk16xx_error *error)
{
	if (!kstrtou32(text, 10, value) && vk16xx_layout_can_turn(layout, *value))
		return 0;

	if (!layout->is_matrix)
		return vk16xx_refuse(error, "unsupported for digits; use 0 or 180");

	return vk16xx_refuse(error, "use 0 or 180; a square matrix also allows 90 and 270");
}

/* @text may end in a newline. Returns 0, or -EINVAL with the cause in @error. */
int vk16xx_setting_parse(enum vk16xx_setting setting, const char *text,
			 const struct vk16xx_layout *layout, u32 *value,
			 struct vk16xx_error *error)
{
	/*
	 * Rotation also affects the segments attribute. So allow it on every matrix, even on one
	 * that is too small for text.
	 */
	if (!vk16xx_text_width(layout) && !(setting == VK16XX_ROTATION && layout->is_matrix))
		return vk16xx_refuse(error,
				     "this panel shows no text; text needs digits, or a matrix of at least 7 rows");

	switch (setting) {
	case VK16XX_ALIGN:
		return parse_name(vk16xx_align_names, VK16XX_ALIGNS, text, value, error);
	case VK16XX_SCROLL_MODE:
		return parse_name(vk16xx_scroll_names, VK16XX_SCROLLS, text, value, error);
	case VK16XX_BLINK:
		return parse_digits(layout, text, value, error);
	case VK16XX_SCROLL_GAP:
		if (kstrtou32(text, 10, value) || *value > VK16XX_GAP_MAX)
			return vk16xx_refuse(error, "out of range; use 0 to %u", VK16XX_GAP_MAX);
		return 0;
	default:
		return parse_rotation(layout, text, value, error);
	}
}
