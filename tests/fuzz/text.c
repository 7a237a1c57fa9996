// SPDX-License-Identifier: GPL-2.0-only
/*
 * The text rules against text-model.h, at every step of a scroll. An input is three bytes
 * that describe the panel and the style, and then the message, whose checksum gives the
 * gap, the blinking digits and a place to go on from.
 *
 * The base letter of a Latin letter is taken from how the driver draws that one alone:
 * the unit tests check the letters, and this checks that neighbours make no difference.
 */

#include <linux/map_to_7segment.h>
#include <linux/map_to_14segment.h>

#include "fuzz.h"
#include "panel/text.h"
#include "text-model.h"

static struct seg14_conversion_map seg14;
static struct seg7_conversion_map seg7;
static struct model model;

/* Digit d is on grid d, so that a grid's word is its glyph, point and colon. */
static void wire(struct vk16xx_layout *layout, const struct model *panel)
{
	struct vk16xx_error error;
	u32 digit, i, cells[30];
	int ret = 0;

	vk16xx_layout_init(layout, vk16xx_chip_find("vk1629"));
	for (digit = 0; digit < panel->digits; digit++) {
		unsigned int pairs = panel->segments + (panel->points >> digit & 1);

		for (i = 0; i < pairs; i++) {
			cells[2 * i] = digit;
			cells[2 * i + 1] = i < panel->segments ? i : VK16XX_DIGIT_POINT;
		}
		ret |= vk16xx_layout_add_digit(layout, digit, cells, 2 * pairs, &error);
		if (panel->colons & BIT(digit))
			ret |= vk16xx_layout_add_colon(layout, digit, digit, VK16XX_DIGIT_COLON,
						       &error);
	}
	assert(!ret);
}

static u8 base_letter(u32 code)
{
	static const struct model one = { .digits = 1, .segments = 7 };
	u8 bytes[3], ram[VK16XX_RAM_MAX] = { };
	size_t i, length = utf8_length(code);
	static struct vk16xx_layout layout;
	struct vk16xx_text text;

	if ((code < 0xc0 || code >= 0x250) && (code < 0x380 || code >= 0x460) && code >> 8 != 0x1e)
		return SYMBOL_BLANK;
	if (!layout.chip)
		wire(&layout, &one);

	for (i = length - 1; i; i--, code >>= 6)
		bytes[i] = 0x80 | (code & 0x3f);
	bytes[0] = 0xff00 >> length | code;

	vk16xx_text_start(&text, &layout, (char *)bytes, length);
	vk16xx_text_draw(&text, &seg7, ram);
	assert(!text.scrolls && (!ram[0] || isalpha(ram[0])));
	return ram[0] ?: SYMBOL_BLANK;
}

/* A font in which each character's glyph is its code, twice over on 14 segments */
static void make_font(void)
{
	unsigned int i;

	for (i = 0; i < 128; i++) {
		seg7.table[i] = i;
		seg14.table[i] = __cpu_to_be16(i << 7 | i);
		model.font[i] = model.segments == 14 ? i << 7 | i : i;
	}
}

static u16 own_bits(unsigned int digit)
{
	if (digit >= model.digits)
		return 0;

	return (BIT(model.segments) - 1) | (model.points & BIT(digit) ? WORD_POINT : 0) |
	       (model.colons & BIT(digit) ? WORD_COLON : 0);
}

/* Over RAM of all ones, so that a digit's bits must be cleared and the others kept. */
static void check_view(struct vk16xx_text *text, bool dark)
{
	u16 words[MODEL_DIGITS];
	u8 ram[VK16XX_RAM_MAX];
	unsigned int digit;

	assert(text->scrolls == !model.fits && text->moves == model_moves(&model));
	assert(text->steps == model.steps);

	memset(ram, 0xff, sizeof(ram));
	text->hidden = dark ? model.blink : 0;
	vk16xx_text_draw(text, model.segments == 14 ? (void *)&seg14 : &seg7, ram);
	model_picture(&model, dark, words);

	for (digit = 0; digit < VK16XX_RAM_MAX / 2; digit++)
		assert((ram[2 * digit] | ram[2 * digit + 1] << 8) ==
		       (u16)(words[digit] | ~own_bits(digit)));
}

static u32 checksum(struct input in)
{
	u32 sum = 0;

	while (in.left)
		sum = (sum + take_byte(&in)) * 2654435761u;
	return sum ^ sum >> 16;
}

int LLVMFuzzerTestOneInput(const u8 *data, size_t size)
{
	static const u32 modes[MODES] = { VK16XX_LOOP, VK16XX_ONCE, VK16XX_TICKER };
	struct input in = { data, size < MODEL_BYTES ? size : MODEL_BYTES };
	struct vk16xx_layout built, layout;
	u32 step, sum = checksum(in);
	u8 first = take_byte(&in);
	struct vk16xx_style style;
	struct vk16xx_text text;
	const char *message;

	model.digits = 1 + first % 8;
	model.segments = first & 8 ? 14 : 7;
	model.right = first & 16;
	model.turned = first & 32;
	model.mode = (first >> 6) % MODES;
	model.points = take_byte(&in);
	model.colons = take_byte(&in);
	model.blink = sum & 0xff;
	model.gap = sum >> 8 & (sum >> 16 & 31 ? 3 : MODEL_GAP);
	model.base_letter = base_letter;
	model.steps = 0;
	make_font();
	model_write(&model, in.left ? (const char *)in.next : "", in.left);

	wire(&built, &model);
	layout = built;
	if (model.turned)
		vk16xx_layout_turn(&layout, &built, 180);
	style.align = model.right ? VK16XX_RIGHT : VK16XX_LEFT;
	style.scroll = modes[model.mode];
	style.gap = model.gap;
	message = in.left ? (const char *)in.next : NULL;
	vk16xx_text_set(&text, &layout, &style, message, in.left);

	/* Until it has come round, or else has been stepped where it stands still */
	for (step = 0; step <= model.num_stops; step++) {
		check_view(&text, (step ^ sum >> 21) & 1);
		vk16xx_text_step(&text);
		model_step(&model);
	}

	model.steps = (sum >> 22) % (2 * model.num_stops);
	vk16xx_text_set(&text, &layout, &style, message, in.left);
	vk16xx_text_seek(&text, model.steps);
	model_restyle(&model);
	check_view(&text, false);
	return 0;
}
