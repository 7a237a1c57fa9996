// SPDX-License-Identifier: GPL-2.0-only
/* The ram command: prints or writes the chip's display RAM. */

#include "backend/display.h"
#include "command.h"
#include "panel/hexram.h"

static void print_ram(struct display *display, unsigned int size)
{
	struct vk16xx_state state;
	unsigned int address;

	if (!display->ops->get_state(display, &state))
		die(STATUS_UNSUPPORTED, "a chip's RAM cannot be read; give bytes to write");

	for (address = 0; address < size; address++)
		printf("%02x%c", state.ram[address], address + 1 < size ? ' ' : '\n');
}

static void parse_words(char **words, int count, unsigned int size, struct vk16xx_update *update)
{
	char text[256];
	size_t used = 0;
	int i;

	for (i = 0; i < count && used < sizeof(text); i++)
		used += snprintf(text + used, sizeof(text) - used, "%s%s", i ? " " : "", words[i]);

	if (!used || used >= sizeof(text) || vk16xx_hexram_parse(text, used, size, update))
		die(STATUS_BAD_INPUT,
		    "'%s' does not fit the RAM; give hex bytes for addresses 00 to %02x, as in '3f 00 06' or '02: 5b'",
		    used ? text : "", size - 1);
}

static enum status run_ram(const struct arguments *args)
{
	struct display *display = display_open(args);
	unsigned int size = vk16xx_chip_ram_size(display->layout.chip);
	bool get = !args->num_words || (args->num_words == 1 && !strcmp(args->words[0], "get"));
	int skipped = !get && !strcmp(args->words[0], "set");
	struct vk16xx_update update;

	if (!get)
		parse_words(args->words + skipped, args->num_words - skipped, size, &update);

	display_defer_report(display);
	display_apply_options(display, args);
	if (!get)
		display->ops->set_ram(display, &update);
	display_require_acknowledge(display);

	if (get)
		print_ram(display, size);

	return STATUS_OK;
}

const struct command ram_command = {
	.name = "ram",
	.operands = " [get] | [set] [ADDRESS:] BYTE...",
	.summary = "print or set the display RAM",
	.help = "Print the display RAM, or write hex bytes to it. Grid g is at addresses 2g and\n"
		"2g+1, or at g on a two-wire chip. With --gpio the other bytes are cleared.\n\n"
		"  " PROGRAM " ram\n"
		"  " PROGRAM " ram 3f 00 06 00\n"
		"  " PROGRAM " ram 04: 5b\n",
	.options = DISPLAY_OPTIONS | BIT_ULL(OPT_BRIGHTNESS),
	.max_words = INT_MAX,
	.run = run_ram,
};
