// SPDX-License-Identifier: GPL-2.0-only
/* Prints the properties and child nodes of a display as device tree source. */

#include "dts.h"

bool dts_is_compiled_name(const char *path)
{
	const char *ending = strrchr(path, '.');

	return ending && (!strcasecmp(ending, ".dtbo") || !strcasecmp(ending, ".dtb"));
}

void dts_print_string(FILE *out, const char *text)
{
	const u8 *byte;

	fputc('"', out);
	for (byte = (const u8 *)text; *byte; byte++) {
		if (*byte < ' ' || *byte > '~' || *byte == '?')
			fprintf(out, "\\%03o", *byte);
		else
			fprintf(out, "%s%c", strchr("\"\\", *byte) ? "\\" : "", *byte);
	}
	fputc('"', out);
}

static void print_pair(FILE *out, const char *before, unsigned int bit, unsigned int width)
{
	fprintf(out, "%s<%u %u>", before, bit / width, bit % width);
}

static void print_colon(FILE *out, const struct vk16xx_layout *layout, unsigned int first)
{
	unsigned int bit;

	for (bit = first; bit != VK16XX_NO_BIT; bit = layout->next_in_colon[bit])
		print_pair(out, bit == first ? ";\n\t\t\t\tvinka,colon = " : ", ", bit,
			   vk16xx_grid_bits(layout->chip));
}

void dts_print_digits(FILE *out, const struct vk16xx_layout *layout)
{
	unsigned int digit, led, width = vk16xx_grid_bits(layout->chip);

	fputs("\n\t\tdigits {\n\t\t\t#address-cells = <1>;\n\t\t\t#size-cells = <0>;\n", out);
	for (digit = 0; digit < layout->num_digits; digit++) {
		const u8 *bits = layout->wiring.digit[digit];

		fprintf(out, "\n\t\t\tdigit@%x {\n\t\t\t\treg = <%u>;\n", digit, digit);
		for (led = 0; led <= VK16XX_DIGIT_POINT; led++)
			if (bits[led] != VK16XX_NO_BIT)
				print_pair(out, led ? ", " : "\t\t\t\tsegments = ", bits[led],
					   width);
		print_colon(out, layout, bits[VK16XX_DIGIT_COLON]);
		fputs(";\n\t\t\t};\n", out);
	}
	fputs("\t\t};\n", out);
}

void dts_open_leds(FILE *out)
{
	fputs("\n\t\tleds {\n\t\t\t#address-cells = <2>;\n\t\t\t#size-cells = <0>;\n", out);
}

void dts_print_led(FILE *out, unsigned int grid, unsigned int segment, const char *function,
		   unsigned int enumerator, bool lit)
{
	fprintf(out, "\n\t\t\tled@%x,%x {\n\t\t\t\treg = <%u %u>;\n\t\t\t\tfunction = ",
		grid, segment, grid, segment);
	dts_print_string(out, function);
	if (enumerator)
		fprintf(out, ";\n\t\t\t\tfunction-enumerator = <%u>", enumerator);
	fprintf(out, ";\n%s\t\t\t};\n", lit ? "\t\t\t\tdefault-state = \"on\";\n" : "");
}

void dts_close_leds(FILE *out)
{
	fputs("\t\t};\n", out);
}
