// SPDX-License-Identifier: GPL-2.0-only
/* Reads what a display shows, and tells whether that is still the text of its message attribute. */

#include "contents.h"

#include <linux/map_to_14segment.h>

#include "text/to-ram.h"

static bool matches_ram(struct vk16xx_text *text, const void *map, u32 hidden, const u8 *shown)
{
	u8 ram[VK16XX_RAM_MAX];
	unsigned int i;

	memcpy(ram, shown, sizeof(ram));
	text->hidden = hidden;
	vk16xx_text_draw(text, map, ram);

	/*
	 * Compare only the digits' own bits: a colon that is also an indicator may be lit without
	 * the text.
	 */
	for (i = 0; i < VK16XX_RAM_MAX; i++)
		if ((ram[i] ^ shown[i]) & text->layout->text_mask[i])
			return false;

	return true;
}

enum showing { SOMETHING_ELSE, THE_MESSAGE, ITS_END };

/*
 * A raw write to the RAM replaces the text on the panel but not the message attribute. So only
 * the RAM tells whether the message is still being shown.
 */
static enum showing find_view(struct display *display, const char *message, const u8 *shown)
{
	unsigned int views = scroll_steps(&display->view, &display->style, message) ?: 1;
	struct seg14_conversion_map map = { };
	const char *led = display->device->led;
	struct vk16xx_text text;
	unsigned int view;
	char list[128];
	u32 blink;

	file_read(&map, sizeof(map), "%s/map_seg%u", led, display->layout.num_segments);
	parse_digit_list(file_text(list, sizeof(list), "%s/blink", led), display->view.num_digits,
			 &blink);

	/* The last scroll position equals the first, unless the message scrolls only once. */
	vk16xx_text_set(&text, &display->view, &display->style, message, strlen(message));
	for (view = 0; view <= views; view++, vk16xx_text_step(&text))
		if (matches_ram(&text, &map, 0, shown) || matches_ram(&text, &map, blink, shown))
			return view < views ? THE_MESSAGE : ITS_END;

	return SOMETHING_ELSE;
}

/* A step of the FNV-1a hash */
static u32 hash_byte(u32 hash, u8 byte)
{
	return (hash ^ byte) * 16777619;
}

void contents_read(struct display *display, struct contents *contents)
{
	struct vk16xx_state state;
	u32 hash = 2166136261;
	enum showing showing;
	unsigned int i;

	display->ops->get_state(display, &state);
	file_text(contents->message, sizeof(contents->message), "%s/message", display->device->led);
	showing = find_view(display, contents->message, state.ram);

	for (i = 0; contents->message[i]; i++)
		hash = hash_byte(hash, contents->message[i]);
	for (i = 0; showing == SOMETHING_ELSE && i < VK16XX_RAM_MAX; i++)
		hash = hash_byte(hash, state.ram[i] & display->layout.text_mask[i]);

	contents->is_live = showing == THE_MESSAGE;
	contents->fingerprint = hash;
}
