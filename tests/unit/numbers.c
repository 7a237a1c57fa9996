// SPDX-License-Identifier: GPL-2.0-only
/* What vk16xx-ctl makes of a number, against arithmetic on whole numbers, which is exact. */

#include "check.h"
#include "panel/font.h"
#include "text/fit-number.h"

#define ROUNDS	20000

static struct vk16xx_layout layout;

/* Digits of seven segments, with a point on each that has its bit in @points */
static void wire(unsigned int digits, u32 points)
{
	struct vk16xx_error error;
	unsigned int digit;

	vk16xx_layout_init(&layout, VK16XX_CHIP(tm1640));
	CHECK_INT(vk16xx_layout_fill(&layout, VK16XX_COMMON_CATHODE, digits, &error), 0);
	for (digit = 0; digit < digits; digit++)
		if (!(points & BIT(digit)))
			layout.wiring.digit[digit][VK16XX_DIGIT_POINT] = VK16XX_NO_BIT;
}

/* The message, or else the cause of the dashes */
static const char *fitted(const char *text, struct number_format style)
{
	static char message[FITTED_SIZE];
	struct decimal number;
	const char *fault = decimal_parse(&number, text);

	context("'%.60s' on %u digits", text, layout.num_digits);
	return fault ?: fit_number(&layout, &style, &number, message) ? message : "too big";
}

static const char *plain(const char *text)
{
	return fitted(text, (struct number_format){ "", INT_MAX });
}

static __int128 ten_to(int power)
{
	return power > 0 ? 10 * ten_to(power - 1) : 1;
}

/* What @value / 10^@scale must look like on @room digits */
static const char *exactly(s64 value, int scale, int room, u32 points, struct number_format style)
{
	static char text[64];
	char figures[32];
	int decimals;

	for (decimals = scale > 0 ? scale : 0; decimals >= 0; decimals--) {
		__int128 over = (value < 0 ? -value : value) * ten_to(decimals - scale);
		__int128 under = ten_to(scale - decimals);
		__int128 rounded = (2 * over + under) / (2 * under);
		s64 whole = rounded / ten_to(decimals);
		bool minus = value < 0 && rounded;
		int length;

		if (decimals > style.decimals || decimals >= room ||
		    (decimals && !(points & BIT(room - 1 - decimals))))
			continue;

		length = sprintf(figures, "%s%0*lld", minus ? "-" : "",
				 style.zeros ? room - decimals - minus : 1, (long long)whole);
		if (length + decimals > room)
			continue;

		length = sprintf(text, "%*s", room - decimals, figures);
		if (decimals)
			length += sprintf(text + length, ".%0*lld", decimals,
					  (long long)(rounded % ten_to(decimals)));
		strcpy(text + length, style.unit);
		return text;
	}

	return "too big";
}

static void check_stands_the_same_either_way(const char *message)
{
	u8 ram[VK16XX_ALIGNS][VK16XX_RAM_MAX] = { };
	struct vk16xx_style style = { };
	struct vk16xx_text text;

	for (; style.align < VK16XX_ALIGNS; style.align++) {
		vk16xx_text_set(&text, &layout, &style, message, strlen(message));
		CHECK(!text.scrolls);
		vk16xx_text_draw(&text, &vk16xx_font, ram[style.align]);
	}
	CHECK(!memcmp(ram[VK16XX_LEFT], ram[VK16XX_RIGHT], VK16XX_RAM_MAX));
}

/* Mostly the figures that make ties and carries */
static char *put_figures(char *text, int count, s64 *value)
{
	while (count--) {
		*text = "0004599990123456789"[random_below(19)];
		*value = 10 * *value + *text++ - '0';
	}

	return text;
}

static void write_random_number(char *text, s64 *value, int *scale)
{
	static const char *const signs[] = { "-", " -", "", "+", "\t " };
	unsigned int sign = random_below(ARRAY_SIZE(signs));
	int exponent = random_below(3) ? 0 : (int)random_below(13) - 6;

	*value = 0;
	*scale = random_below(7);
	text += sprintf(text, "%s", signs[sign]);
	text = put_figures(text, !*scale + random_below(6), value);
	if (*scale)
		*text++ = *scale != 3 && random_below(2) ? ',' : '.';
	text = put_figures(text, *scale, value);
	sprintf(text, exponent ? "e%d " : "", exponent);
	*scale -= exponent;
	if (sign < 2)
		*value = -*value;
}

TEST(numbers_agree_with_exact_arithmetic)
{
	static const char *const units[] = { "", "V", "°C" };
	unsigned int round, shown = 0;

	seed_random(21);
	for (round = 0; round < ROUNDS; round++) {
		u32 points = random_below(2) ? ~0 : random_below(2) ? random_below(BIT(16)) : 0;
		int room = 1 + random_below(10), unit = random_below(ARRAY_SIZE(units)), scale;
		struct number_format style = { units[unit], random_below(12), !random_below(4) };
		const char *message;
		char text[64];
		s64 value;

		wire(room + unit, points);
		write_random_number(text, &value, &scale);
		message = fitted(text, style);
		CHECK_STR(message, exactly(value, scale, room, points, style));
		if (strcmp(message, "too big")) {
			check_stands_the_same_either_way(message);
			shown++;
		}
	}
	CHECK(shown > ROUNDS / 2 && shown < ROUNDS * 9 / 10);
}

TEST(numbers_on_four_digits)
{
	static const char *const cases[][2] = {
		{ "37.096", "37.10" }, { "999.96", "1000" }, { "1.0005", "1.001" },
		{ "-1.005", "-1.01" }, { "9999.5", "too big" }, { "-999.5", "too big" },
		{ "-0.004", " 0.00" }, { "-0", "   0" }, { "5.", "   5" }, { "0,234", "0.234" },
		{ "1234,567", "1235" }, { "1,234E2", "123.4" }, { "\u00a0\u22123\r", "  -3" },
		{ "1e99999999999999999999", "too big" }, { "0e99999999999", "   0" },
		{ "\"21.5\"", " 21.5" },
		{ "1e-99999999999", "0.000" }, { "0.00049999999999999999999999", "0.000" },
	};
	unsigned int i;

	wire(4, ~0);
	for (i = 0; i < ARRAY_SIZE(cases); i++)
		CHECK_STR(plain(cases[i][0]), cases[i][1]);
}

TEST(numbers_that_are_unclear_are_refused_with_the_cause)
{
	static const char *const cases[][2] = {
		{ "1,234", "decimal comma or a thousands" }, { "-999,000 ", "decimal comma or" },
		{ "1,234.5", "no thousands" }, { "1.234,5", "no thousands" },
		{ "1 234", "no thousands" }, { "1'234", "no thousands" }, { "21°C", "--unit" },
		{ "", "not a number" }, { "-", "not a number" }, { ".", "not a number" },
		{ "nan", "not a number" }, { "1e", "not a number" }, { "0x10", "not a number" },
		{ "+-1", "not a number" }, { "10²", "not a number" }, { "1\1772", "not a number" },
	};
	char ones[MESSAGE_MAX + 2] = "";
	unsigned int i;

	wire(4, ~0);
	for (i = 0; i < ARRAY_SIZE(cases); i++)
		CHECK_HAS(plain(cases[i][0]), cases[i][1]);
	CHECK_STR(plain(memset(ones, '1', MESSAGE_MAX)), "too big");
	CHECK_HAS(plain(memset(ones, '1', MESSAGE_MAX + 1)), "too long");
}

TEST(numbers_on_a_matrix_give_the_point_a_place)
{
	struct vk16xx_error error;

	vk16xx_layout_init(&layout, VK16XX_CHIP(vk1629));
	CHECK_INT(vk16xx_layout_fill_matrix(&layout, VK16XX_MATRIX_ROWS, 16, 8, &error), 0);
	CHECK_STR(plain("1.5"), " 2");
	CHECK_STR(plain("99.5"), "too big");
	/* As wide as a line of two can be */
	layout.num_digits = 17;
	CHECK_STR(plain("1.25"), "1.3");
	CHECK_STR(plain("-1.5"), " -2");
}
