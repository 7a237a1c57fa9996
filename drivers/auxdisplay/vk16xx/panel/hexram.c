// SPDX-License-Identifier: GPL-2.0-only
/* Parses lists of hex values with an optional start position, such as "02: 5b, 0x4F". */

#include "hexram.h"

struct scanner {
	const char *next;
	const char *end;
};

static bool accept_char(struct scanner *in, char wanted)
{
	if (in->next == in->end || *in->next != wanted)
		return false;

	in->next++;
	return true;
}

static void skip_space(struct scanner *in)
{
	while (in->next < in->end && isascii(*in->next) && isspace(*in->next))
		in->next++;
}

/* Parses a number of at most @most hex digits, and skips any white space after it. */
static int take_value(struct scanner *in, int most)
{
	int digits, value = 0;

	if (in->end - in->next > 2 && in->next[0] == '0' && (in->next[1] | 0x20) == 'x')
		in->next += 2;

	for (digits = 0; in->next < in->end && hex_to_bin(*in->next) >= 0; digits++) {
		if (digits == most)
			return -EINVAL;
		value = value << 4 | hex_to_bin(*in->next++);
	}

	skip_space(in);
	return digits ? value : -EINVAL;
}

/*
 * @places is the number of valid indexes, at most VK16XX_DIGITS_MAX. @hex_digits is the greatest
 * length of a value, at most 4. Returns 0, or -EINVAL if the text is malformed or has too many
 * values.
 */
int vk16xx_hex_list_parse(const char *text, size_t length, unsigned int places, int hex_digits,
			  struct vk16xx_hex_list *list)
{
	struct scanner in = { text + vk16xx_bom_length(text, length), text + length };
	int value;

	list->first = 0;
	skip_space(&in);
	value = take_value(&in, hex_digits);
	if (value >= 0 && accept_char(&in, ':')) {
		list->first = value;
		skip_space(&in);
		value = take_value(&in, hex_digits);
	}

	for (list->end = list->first; value >= 0 && list->end < places;
	     value = take_value(&in, hex_digits)) {
		list->values[list->end++] = value;

		accept_char(&in, ',');
		skip_space(&in);
		if (in.next == in.end)
			return 0;
	}

	return -EINVAL;
}

/* Returns 0, or -EINVAL if the text is malformed or goes past @ram_size. */
int vk16xx_hexram_parse(const char *text, size_t length, unsigned int ram_size,
			struct vk16xx_update *update)
{
	struct vk16xx_hex_list list;
	unsigned int address;

	memset(update, 0, sizeof(*update));
	if (vk16xx_hex_list_parse(text, length, ram_size, 2, &list))
		return -EINVAL;

	for (address = list.first; address < list.end; address++) {
		update->mask[address] = 0xff;
		update->bits[address] = list.values[address];
	}

	return 0;
}
