// SPDX-License-Identifier: GPL-2.0-only
/* What both backends share: opening and closing a display, and reporting a silent chip. */

#include <stdlib.h>

#include "base/report.h"
#include "display.h"

static struct display *borrowed;

void *display_allocate(size_t size)
{
	void *memory = calloc(1, size);

	if (!memory)
		die_errno(ENOMEM, "cannot open the display");

	return memory;
}

struct display *display_open(const struct arguments *args)
{
	static struct device device;

	if (args->value[OPT_GPIO])
		return gpio_display_open(args);

	device_choose(&device, args->value[OPT_DEVICE]);
	return driver_display_open(&device);
}

void display_apply_options(struct display *display, const struct arguments *args)
{
	u32 brightness = option_number(args, OPT_BRIGHTNESS, 0, display->max_brightness, 0);
	u32 scroll_ms = option_number(args, OPT_SCROLL, 0, SCROLL_MS_MAX, 0);

	if (args->value[OPT_SCROLL])
		display->ops->set_scroll_ms(display, scroll_ms);
	/*
	 * With --gpio, the brightness is sent with the first write, so that stale RAM never
	 * shows.
	 */
	if (args->value[OPT_BRIGHTNESS] && display->device)
		display->ops->set_brightness(display, brightness);
}

void display_borrow(struct display *display)
{
	if (display->ops->save)
		display->ops->save(display);
	borrowed = display;
	atexit(display_close);
}

void display_close(void)
{
	if (borrowed)
		borrowed->ops->restore(borrowed);
	borrowed = NULL;
}

bool display_has_keys(const struct display *display)
{
	return display->layout.chip->keys && !display->output_only;
}

unsigned int display_default_brightness(const struct display *display)
{
	return min(DEFAULT_BRIGHTNESS, display->max_brightness);
}

void display_light(struct display *display, const u8 ram[VK16XX_RAM_MAX])
{
	struct vk16xx_update update = { };

	memset(update.mask, 0xff, vk16xx_chip_ram_size(display->layout.chip));
	memcpy(update.bits, ram, sizeof(update.bits));
	display->ops->set_ram(display, &update);
}

static void die_unanswered(const struct display *display)
{
	die(STATUS_NO_ANSWER,
	    "the %s does not answer; check its power and wiring, or run '%s doctor%s'",
	    display->layout.chip->name, PROGRAM, display->device ? "" : " --gpio ...");
}

void display_defer_report(struct display *display)
{
	display->report_deferred = true;
}

void display_require_acknowledge(const struct display *display)
{
	if (display->lost && !display->reached)
		die_unanswered(display);
}

/* A loose wire must not end a clock, or lose the answers that map has been given. */
void display_note_write(struct display *display, bool acknowledged)
{
	if (!acknowledged && display->reached && !display->lost)
		note("the %s has stopped answering; check its power and wiring",
		     display->layout.chip->name);

	display->reached |= acknowledged;
	display->lost = !acknowledged;
	if (!display->report_deferred)
		display_require_acknowledge(display);
}

void display_require_answer(struct display *display)
{
	if (display->ops->can_answer(display) && !display->ops->answers(display))
		die_unanswered(display);
}
