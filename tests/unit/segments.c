// SPDX-License-Identifier: GPL-2.0-only
/* Segments and matrices on random wirings, at each rotation. */

#include "check.h"
#include "panel/font.h"
#include "panel/segments.h"
#include "panel/text.h"

#include <linux/map_to_14segment.h>

#define ROUNDS	3000

static struct vk16xx_layout layout, view;
static struct vk16xx_error error;
static u8 free_bits[128];
static unsigned int num_free;

static void take_pairs(u32 *cells, unsigned int count)
{
	while (count--) {
		unsigned int i = random_below(num_free), bit = free_bits[i];

		free_bits[i] = free_bits[--num_free];
		*cells++ = bit / 16;
		*cells++ = bit % 16;
	}
}

static void start_wiring(void)
{
	vk16xx_layout_init(&layout, VK16XX_CHIP(vk1629));
	for (num_free = 0; num_free < ARRAY_SIZE(free_bits); num_free++)
		free_bits[num_free] = num_free;
}

/* Each digit may have a point, and a colon of up to two LEDs. */
static void wire_digits(void)
{
	unsigned int segments = random_below(2) ? 7 : 14, digit, pairs, leds;
	unsigned int digits = 1 + random_below(128 / (segments + 3));
	u32 cells[32];

	start_wiring();
	for (digit = 0; digit < digits; digit++) {
		pairs = segments + random_below(2);
		take_pairs(cells, pairs);
		CHECK_INT(vk16xx_layout_add_digit(&layout, digit, cells, 2 * pairs, &error), 0);
		for (leds = random_below(3); leds; leds--) {
			take_pairs(cells, 1);
			CHECK(!vk16xx_layout_add_colon(&layout, digit, cells[0], cells[1], &error));
		}
	}
	vk16xx_layout_turn(&view, &layout, 180 * random_below(2));
}

/* Returns the rotation. Every other matrix is square. */
static unsigned int wire_matrix(unsigned int least_rows)
{
	unsigned int rows = least_rows + random_below(17 - least_rows), column, degrees;
	unsigned int columns = 1 + random_below(min(18, 128 / rows));
	u32 cells[32];

	if (rows <= 11 && random_below(2))
		columns = rows;

	start_wiring();
	for (column = 0; column < columns; column++) {
		take_pairs(cells, rows);
		CHECK_INT(vk16xx_layout_add_column(&layout, column, cells, 2 * rows, &error), 0);
	}

	degrees = columns == rows ? 90 * random_below(4) : 180 * random_below(2);
	CHECK(vk16xx_layout_can_turn(&layout, degrees));
	CHECK_INT(vk16xx_layout_can_turn(&layout, 270), columns == rows);
	vk16xx_layout_turn(&view, &layout, degrees);
	return degrees;
}

static const char *spell(const u16 *values, unsigned int first, unsigned int end)
{
	static char text[128];
	int used = first ? sprintf(text, "%x: ", first) : 0;

	for (; first < end; first++)
		used += sprintf(text + used, "%02x ", values[first]);
	text[used - 1] = '\0';
	return text;
}

static void write_segments(const char *text, u8 *ram)
{
	struct vk16xx_update update;
	unsigned int i;

	context("%s", text);
	CHECK_INT(vk16xx_segments_parse(&view, text, strlen(text), &update), 0);
	for (i = 0; i < VK16XX_RAM_MAX; i++)
		ram[i] = (ram[i] & ~update.mask[i]) | update.bits[i];
}

static void check_reads(const u8 *ram, const u16 *values)
{
	char text[VK16XX_SEGMENTS_TEXT_SIZE];

	vk16xx_segments_format(&view, ram, text);
	CHECK_STR(text, spell(values, 0, view.num_digits));
}

static bool has_led(unsigned int digit, unsigned int led)
{
	return view.wiring.digit[digit][led] != VK16XX_NO_BIT;
}

/* The bit of a value that lights @led */
static u16 value_bit(unsigned int led)
{
	return BIT(!view.is_matrix && view.num_segments == 7 && led >= 14 ? led - 7 : led);
}

TEST(segments_light_what_text_lights_on_any_wiring_of_digits)
{
	static SEG14_DEFAULT_MAP(seg14);
	unsigned int round, digit;

	for (round = 0; round < ROUNDS; round++) {
		u8 by_text[VK16XX_RAM_MAX] = { }, by_segments[VK16XX_RAM_MAX] = { };
		char message[64], *end = message;
		struct vk16xx_text text;
		u16 values[18];

		wire_digits();
		for (digit = 0; digit < view.num_digits; digit++) {
			*end = "0123456789AHLPU-"[random_below(16)];
			values[digit] = view.num_segments == 7 ? vk16xx_font.table[(int)*end] :
								 map_to_seg14(&seg14, *end);
			end++;
			if (has_led(digit, VK16XX_DIGIT_POINT) && random_below(2)) {
				*end++ = '.';
				values[digit] |= value_bit(VK16XX_DIGIT_POINT);
			}
			if (has_led(digit, VK16XX_DIGIT_COLON) && random_below(2)) {
				*end++ = ':';
				values[digit] |= value_bit(VK16XX_DIGIT_COLON);
			}
		}

		vk16xx_text_start(&text, &view, message, end - message);
		vk16xx_text_draw(&text, view.num_segments == 7 ? (void *)&vk16xx_font : &seg14,
				 by_text);
		write_segments(spell(values, 0, view.num_digits), by_segments);
		CHECK(!memcmp(by_text, by_segments, sizeof(by_text)));
		check_reads(by_text, values);
	}
}

/* What a read gives after @value was written */
static u16 with_leds(unsigned int digit, u16 value)
{
	unsigned int led;
	u16 kept = 0;

	if (!view.is_matrix && !has_led(digit, VK16XX_DIGIT_POINT) &&
	    value & value_bit(VK16XX_DIGIT_POINT))
		value |= value_bit(VK16XX_DIGIT_COLON);

	for (led = 0; led < VK16XX_DIGIT_LEDS; led++)
		if (has_led(digit, led))
			kept |= value & value_bit(led);

	return kept;
}

TEST(segments_read_back_what_was_written_and_change_only_the_digits_named)
{
	unsigned int round, write, digit, first, end;

	for (round = 0; round < ROUNDS; round++) {
		u16 values[18], lit[18] = { };
		u8 ram[VK16XX_RAM_MAX] = { };

		if (round % 2)
			wire_digits();
		else
			wire_matrix(1);
		for (digit = 0; digit < num_free; digit++)
			vk16xx_ram_assign(ram, free_bits[digit], true);

		for (write = 0; write < 3; write++) {
			first = random_below(view.num_digits);
			end = first + 1 + random_below(view.num_digits - first);
			for (digit = first; digit < end; digit++) {
				values[digit] = random_below(0x10000);
				lit[digit] = with_leds(digit, values[digit]);
			}
			write_segments(spell(values, first, end), ram);
			check_reads(ram, lit);
		}

		for (digit = 0; digit < num_free; digit++)
			CHECK(vk16xx_ram_test(ram, free_bits[digit]));
	}
}

/* Turns a dot of the panel counter-clockwise, a quarter at a time. */
static void mount(unsigned int degrees, unsigned int *column, unsigned int *row)
{
	unsigned int width = layout.num_digits, height = layout.num_segments, old;

	for (; degrees; degrees -= 90) {
		old = *column;
		*column = *row;
		*row = width - 1 - old;
		old = width;
		width = height;
		height = old;
	}
}

TEST(segments_of_a_matrix_are_where_a_reader_of_the_turned_panel_sees_them)
{
	unsigned int round, degrees, column, row, bit;

	for (round = 0; round < ROUNDS; round++) {
		u8 ram[VK16XX_RAM_MAX] = { };
		u16 values[18] = { };

		degrees = wire_matrix(1);
		column = random_below(layout.num_digits);
		row = random_below(layout.num_segments);
		bit = layout.wiring.digit[column][row];
		vk16xx_ram_assign(ram, bit, true);
		mount(degrees, &column, &row);
		values[column] = BIT(row);
		check_reads(ram, values);
	}
}

/* The model is a strip of columns, at which the panel looks through a window. */
TEST(matrix_text_is_a_window_on_its_columns_in_any_style)
{
	unsigned int round, step, i, width, length, start, indent, characters;

	for (round = 0; round < ROUNDS; round++) {
		struct vk16xx_style style = { random_below(2), random_below(3), random_below(9) };
		u8 strip[64] = { }, by_text[VK16XX_RAM_MAX], by_segments[VK16XX_RAM_MAX];
		struct vk16xx_text text;
		char message[8];
		u16 values[18];
		bool fits;

		wire_matrix(7);
		width = view.num_digits;
		characters = 1 + random_below(5);
		length = 6 * characters;
		for (i = 0; i < characters; i++)
			message[i] = ' ' + random_below(95);
		for (i = 0; i < length; i++)
			strip[i] = vk16xx_dot_font_column(message[i / 6], i % 6);

		fits = length - 1 <= width;
		indent = style.align == VK16XX_RIGHT && length < width ? width - length : 0;
		vk16xx_text_set(&text, &view, &style, message, characters);
		text.hidden = random_below(2) ? random_below(BIT(width)) : 0;
		for (step = 0; step < 50; step++, vk16xx_text_step(&text)) {
			bool loops = !fits && style.scroll != VK16XX_ONCE;

			start = fits ? 0 : loops ? step : min(step, length - 1 - width);
			for (i = 0; i < width; i++)
				values[i] = i < indent || text.hidden & BIT(i) ? 0 :
					    strip[loops ? (start + i) % (length + style.gap) :
							  start + i - indent];

			memset(by_text, 0, sizeof(by_text));
			memset(by_segments, 0, sizeof(by_segments));
			vk16xx_text_draw(&text, NULL, by_text);
			write_segments(spell(values, 0, width), by_segments);
			CHECK(!memcmp(by_text, by_segments, sizeof(by_text)));
		}
	}
}

TEST(matrix_font_has_a_glyph_of_its_own_for_each_character_and_the_degree_sign)
{
	u64 glyphs[96] = { };
	unsigned int i, j;

	for (i = 0; i < 96; i++) {
		u8 symbol = i < 95 ? ' ' + i : VK16XX_SYMBOL_DEGREE;

		context("symbol %#x", symbol);
		for (j = 0; j < 5; j++)
			glyphs[i] = glyphs[i] << 8 | vk16xx_dot_font_column(symbol, j);
		CHECK(!(glyphs[i] & 0x8080808080) && !vk16xx_dot_font_column(symbol, 5));
		for (j = 0; j < i; j++)
			CHECK(glyphs[i] != glyphs[j]);
	}
	CHECK_INT(glyphs[0], 0);
}
