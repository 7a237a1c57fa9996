// SPDX-License-Identifier: GPL-2.0-only
/* The show command: draws in the terminal what the panel shows. */

#include "backend/display.h"
#include "base/wait.h"
#include "command.h"
#include "text/draw-digits.h"

#define WATCH_MS	50

/* These two functions print at most one line, and return the number of lines printed. */
static unsigned int print_indicators(const struct device *device)
{
	glob_t all = device_indicators(device);
	unsigned int lit = 0;
	size_t i;

	for (i = 0; i < all.gl_pathc; i++) {
		const char *name = last_part(all.gl_pathv[i]);

		/* The name is display:colour:function. Leave out the display's part. */
		if (!strncmp(name, device->name, strlen(device->name)))
			name += strlen(device->name);
		if (file_number("%s/brightness", all.gl_pathv[i]))
			printf("%s%s", lit++ ? ", " : "lit: ", name + strspn(name, ":"));
	}

	globfree(&all);
	return lit && putchar('\n');
}

static unsigned int print_other_bits(const struct vk16xx_layout *layout, const u8 *ram)
{
	unsigned int bit, lit = 0, width = vk16xx_grid_bits(layout->chip);

	for (bit = 0; bit < 8 * VK16XX_RAM_MAX; bit++)
		if (vk16xx_ram_test(ram, bit) && !vk16xx_ram_test(layout->text_mask, bit) &&
		    !vk16xx_ram_test(layout->wiring.indicators, bit))
			printf("%s %u,%u", lit++ ? "" : "other bits (grid,segment):",
			       bit / width, bit % width);

	return lit && putchar('\n');
}

/* Returns the number of lines. */
static unsigned int print_panel(const struct display *display, const struct vk16xx_state *state)
{
	static const u8 dark[VK16XX_RAM_MAX];
	unsigned int lines = 1 + print_picture(&display->view,
					       state->brightness ? state->ram : dark);

	if (state->brightness) {
		lines += print_indicators(display->device);
		lines += print_other_bits(&display->layout, state->ram);
	}
	printf("brightness %u of %u%s\n", state->brightness, display->max_brightness,
	       state->brightness ? "" : ": the panel is off");
	return lines;
}

static enum status run_show(const struct arguments *args)
{
	struct display *display = display_open(args);
	bool in_place = args->value[OPT_WATCH] && on_terminal();
	struct vk16xx_state state, drawn;
	struct vk16xx_wiring way_up;
	unsigned int lines = 0;

	do {
		display->ops->get_state(display, &state);
		if (lines && !memcmp(&state, &drawn, sizeof(state)) &&
		    !memcmp(&display->view.wiring, &way_up, sizeof(way_up)))
			continue;

		/*
		 * Move back to the top. Wrapping is turned off, as it would spoil the line
		 * count.
		 */
		if (in_place && lines)
			printf("\r\033[%uA\033[J", lines);
		fputs(in_place ? "\033[?7l" : "", stdout);
		lines = print_panel(display, &state);
		fputs(in_place ? "\033[?7h" : "", stdout);
		drawn = state;
		way_up = display->view.wiring;
	} while (args->value[OPT_WATCH] && wait_ms(WATCH_MS));

	return STATUS_OK;
}

const struct command show_command = {
	.name = "show",
	.summary = "draw in the terminal what the panel shows",
	.help = "Draw what the driver has told the panel to show. If the panel looks different,\n"
		"the wiring is not as it is described.\n\n"
		"  " PROGRAM " show --watch\n",
	.options = BIT_ULL(OPT_DEVICE) | BIT_ULL(OPT_WATCH),
	.run = run_show,
};
