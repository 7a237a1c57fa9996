// SPDX-License-Identifier: GPL-2.0-only
/* Parses, rounds and prints decimal numbers digit by digit, without floating point. */

#include "decimal.h"

#define FIGURES		"0123456789"
/* An exponent this large already puts any number beyond any panel, so larger ones are clamped. */
#define EXPONENT_MAX	(10 * MESSAGE_MAX)

/* Characters to skip around a number. Quotes count too, as jq and CSV files add them. */
static const char *const spaces[] = {
	" ", "\t", "\r", "\n", "\u00a0", "\u2009", "\u202f", "\"", NULL
};

static const char *const minuses[] = { "-", "\u2212", "\u2013", NULL };
static const char *const pluses[] = { "+", NULL };

static bool take_prefix(const char **text, const char *const *choices)
{
	for (; *choices; choices++) {
		if (!strncmp(*text, *choices, strlen(*choices))) {
			*text += strlen(*choices);
			return true;
		}
	}

	return false;
}

static void skip_spaces(const char **text)
{
	while (take_prefix(text, spaces))
		;
}

static bool take_sign(const char **text)
{
	return !take_prefix(text, pluses) && take_prefix(text, minuses);
}

/* Consumes a run of digits, and returns how many there were. */
static int take_figures(const char **text, struct decimal *number)
{
	int i, length = strspn(*text, FIGURES);

	for (i = 0; i < length; i++)
		if (number->count || (*text)[i] != '0')
			number->figures[number->count++] = (*text)[i];

	*text += length;
	return length;
}

static bool take_exponent(const char **text, struct decimal *number)
{
	bool negative = take_sign(text);
	const char *first = *text;
	int exponent = 0;

	for (; isdigit((unsigned char)**text); ++*text)
		exponent = min(10 * exponent + **text - '0', EXPONENT_MAX);

	number->decimals += negative ? exponent : -exponent;
	return *text != first;
}

const char *decimal_parse(struct decimal *number, const char *text)
{
	static const char no_number[] = "is not a number such as 21.5, -3 or 1e3";
	bool may_be_thousands;
	int whole;

	if (strlen(text) > sizeof(number->figures))
		return "is too long for a number";

	skip_spaces(&text);
	number->negative = take_sign(&text);
	number->count = 0;
	number->decimals = 0;
	whole = take_figures(&text, number);
	may_be_thousands = *text == ',' && whole && whole <= 3 && number->count == whole;
	if (*text == '.' || *text == ',') {
		text++;
		number->decimals = take_figures(&text, number);
	}
	if (!whole && !number->decimals)
		return no_number;

	may_be_thousands &= number->decimals == 3;
	if (*text == 'e' || *text == 'E') {
		text++;
		may_be_thousands = false;
		if (!take_exponent(&text, number))
			return no_number;
	}

	while (*text == '\'' || take_prefix(&text, spaces))
		if (*text == '\'' || isdigit((unsigned char)*text))
			return "has figures in groups; use no thousands separator";
	if (*text == '.' || *text == ',')
		return "has a point or comma too many; use no thousands separator";
	if (*text)
		return isalpha((unsigned char)*text) || *text == '%' || !strncmp(text, "°", 2) ?
		       "is not a number alone; a unit goes in --unit" : no_number;

	return may_be_thousands ?
	       "could have a decimal comma or a thousands separator; use a point, or no comma" :
	       NULL;
}

/* The digit in the place that is worth 10 to the power of @power */
static int figure_at(const struct decimal *number, int power)
{
	int i = number->count - 1 - number->decimals - power;

	return i >= 0 && i < number->count ? number->figures[i] - '0' : 0;
}

bool decimal_print(const struct decimal *number, int decimals, int width, char pad, char *text)
{
	int i, carry = figure_at(number, -decimals - 1) >= 5, whole = width - decimals, first;
	bool minus;

	if (whole < 1 || (number->count && number->count - number->decimals > whole))
		return false;

	for (i = width - 1; i >= 0; i--) {
		carry += figure_at(number, whole - 1 - i);
		text[i] = '0' + carry % 10;
		carry /= 10;
	}
	text[width] = '\0';

	first = strspn(text, "0");
	minus = number->negative && first < width;
	first = min(first, whole - 1);
	if (carry || (minus && !first))
		return false;

	memset(text, pad, first);
	if (minus)
		text[pad == '0' ? 0 : first - 1] = '-';
	if (decimals) {
		memmove(text + whole + 1, text + whole, decimals + 1);
		text[whole] = '.';
	}

	return true;
}
