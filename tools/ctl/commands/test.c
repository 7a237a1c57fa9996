// SPDX-License-Identifier: GPL-2.0-only
/* The test command: lights every segment, every digit and every brightness level. */

#include "backend/display.h"
#include "base/wait.h"
#include "command.h"
#include "text/to-ram.h"

#define STEP_MS	700

static bool light_all(struct display *display, u32 ms)
{
	u8 ram[VK16XX_RAM_MAX];

	puts("all segments and LEDs");
	vk16xx_mode_mask(display->layout.chip, display->mode, ram);
	display_light(display, ram);
	display->ops->set_brightness(display, display_default_brightness(display));
	return wait_ms(2LL * ms);
}

static bool light_each_digit(struct display *display, u32 ms)
{
	const struct vk16xx_layout *layout = &display->view;
	unsigned int digit;

	for (digit = 0; digit < layout->num_digits; digit++) {
		u8 ram[VK16XX_RAM_MAX] = { };

		render_leds(layout, digit, 0, ram);
		printf("%s %u of %u, from the left\n", layout->is_matrix ? "column" : "digit",
		       digit + 1, layout->num_digits);
		display_light(display, ram);
		if (!wait_ms(ms))
			return false;
	}

	return true;
}

static bool try_each_brightness(struct display *display, u32 ms)
{
	char text[VK16XX_DIGITS_MAX + 1] = "all LEDs";
	u8 ram[VK16XX_RAM_MAX];
	unsigned int level;

	if (vk16xx_text_width(&display->view))
		render_counting(&display->view, text, ram);
	else
		vk16xx_mode_mask(display->layout.chip, display->mode, ram);
	display_light(display, ram);
	for (level = 1; level <= display->max_brightness; level++) {
		printf("%s at brightness %u of %u\n", text, level, display->max_brightness);
		display->ops->set_brightness(display, level);
		if (!wait_ms(ms))
			return false;
	}

	return true;
}

static enum status run_test(const struct arguments *args)
{
	u32 ms = option_number(args, OPT_INTERVAL, 0, INT_MAX, STEP_MS);
	struct display *display = display_open(args);
	const struct vk16xx_chip *chip = display->layout.chip;

	display_borrow(display);
	display_defer_report(display);
	if (!light_all(display, ms) || !light_each_digit(display, ms) ||
	    !try_each_brightness(display, ms))
		return STATUS_OK;

	/*
	 * Check for an answer last: a panel behind a one-way level shifter lights up but never
	 * answers, and its user should still see the test.
	 */
	display_require_acknowledge(display);
	display_require_answer(display);
	if (display->ops->can_answer(display))
		printf("The %s answers.\n", chip->name);
	else
		printf("The %s %s and so cannot answer: only you can tell if it is there.\n",
		       chip->name, display->output_only ? "is on an output-only adapter" :
		       "has no keys");
	printf("A dark panel is a case for '" PROGRAM " doctor'%s.\n",
	       display->layout.is_matrix || !display->layout.num_digits ? "" :
	       ", a garbled one for 'map'");
	return STATUS_OK;
}

const struct command test_command = {
	.name = "test",
	.summary = "light all segments, each digit and each brightness level",
	.help = "Light all segments, then each digit or column, then try each brightness level,\n"
		"and ask the chip for an answer. The panel's old contents are then restored.\n\n"
		"  " PROGRAM " test\n"
		"  " PROGRAM " test --gpio --board led-and-key --stb 22 --clk 27 --dio 17\n",
	.options = DISPLAY_OPTIONS | BIT_ULL(OPT_INTERVAL),
	.run = run_test,
};
