// SPDX-License-Identifier: GPL-2.0-only
/* The backend that goes through the kernel driver: its char device, sysfs and evdev. */

#include <fcntl.h>
#include <linux/input.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "base/report.h"
#include "base/wait.h"
#include "contents.h"
#include "display.h"
#include "sharing.h"
#include "system/devicetree.h"
#include "text/to-ram.h"

#define NO_SCAN	(-1)

struct driver_display {
	struct display display;
	int fd;

	char keys_node[PATH_MAX];
	int keys_fd;
	int scanned;	/* from an MSC_SCAN whose EV_KEY may come next, or NO_SCAN */
	u64 down;

	struct vk16xx_state saved;
	struct contents saved_text;
};

static struct driver_display *to_driver(struct display *display)
{
	return (struct driver_display *)display;
}

static void call(struct display *display, unsigned long request, void *argument)
{
	if (ioctl(to_driver(display)->fd, request, argument))
		die_device(errno, display->device->node, "gpio");
}

/* A missing chip is not a failed write: the driver keeps the data until the chip answers. */
static void call_to_write(struct display *display, unsigned long request, const void *argument)
{
	int ret = ioctl(to_driver(display)->fd, request, argument);

	if (ret && errno != ENXIO)
		die_device(errno, display->device->node, "gpio");

	display_note_write(display, !ret);
}

static void put_attribute(struct display *display, const char *name, const char *text)
{
	char path[PATH_MAX];
	int ret = file_put(text, "%s", make_path(path, "%s/%s", display->device->led, name));

	if (ret)
		die_device(-ret, path, "gpio");
}

/* Returns the index of the attribute's value in @names, or 0 if the driver lacks the attribute. */
static u32 get_choice(struct display *display, const char *attribute, const char *const *names,
		      u32 count)
{
	char text[16];

	file_text(text, sizeof(text), "%s/%s", display->device->led, attribute);
	while (--count && strcmp(text, names[count]))
		;

	return count;
}

/* An older driver lacks this ioctl. It supports no dot matrix, and only one LED for each colon. */
static void get_panel(struct display *display, struct vk16xx_panel *panel)
{
	if (!ioctl(to_driver(display)->fd, VK16XX_IOC_GET_PANEL, panel))
		return;
	if (errno != ENOTTY)
		die_device(errno, display->device->node, "gpio");

	memset(panel, 0, sizeof(*panel));
	memset(panel->next_in_colon, VK16XX_NO_BIT, sizeof(panel->next_in_colon));
	panel->rotation = file_number("%s/rotation", display->device->led);
}

static void read_view(struct display *display)
{
	struct vk16xx_panel panel;

	get_panel(display, &panel);
	vk16xx_layout_turn(&display->view, &display->layout, panel.rotation);
}

static void read_style(struct display *display)
{
	struct vk16xx_style *style = &display->style;

	style->align = get_choice(display, "align", vk16xx_align_names, VK16XX_ALIGNS);
	style->scroll = get_choice(display, "scroll_mode", vk16xx_scroll_names, VK16XX_SCROLLS);
	style->gap = file_number("%s/scroll_gap", display->device->led);
	display->scroll_ms = file_number("%s/scroll_step_ms", display->device->led);
}

static bool get_state(struct display *display, struct vk16xx_state *state)
{
	u32 brightness;

	read_view(display);
	read_style(display);
	call(display, VK16XX_IOC_GET_BRIGHTNESS, &brightness);
	*state = (struct vk16xx_state){ .brightness = brightness };
	if (pread(to_driver(display)->fd, state->ram, sizeof(state->ram), 0) < 0)
		die_device(errno, display->device->node, "gpio");

	return true;
}

static void set_brightness(struct display *display, unsigned int brightness)
{
	call_to_write(display, VK16XX_IOC_SET_BRIGHTNESS, &brightness);
}

static void set_ram(struct display *display, const struct vk16xx_update *update)
{
	sharing_before_write(display);
	call_to_write(display, VK16XX_IOC_UPDATE, update);
	sharing_after_write(display, NULL);
}

/*
 * Uses the segments attribute rather than a raw write. After a raw write, a lit colon would
 * belong to the colon's LED device, and stay on under the next text.
 */
static void set_segments(struct display *display, const char *values)
{
	char path[PATH_MAX];
	int ret;

	sharing_before_write(display);
	ret = file_put(values, "%s", make_path(path, "%s/segments", display->device->led));
	if (ret && ret != -ENXIO)
		die_device(-ret, path, "gpio");

	sharing_after_write(display, NULL);
	display_note_write(display, !ret);
}

/*
 * A write to sysfs does not wait for the chip, so it cannot report a missing acknowledge.
 * PING can, and unlike a raw write it leaves a scrolling message running.
 */
static void set_text(struct display *display, const char *text)
{
	sharing_before_write(display);
	put_attribute(display, "message", text);
	sharing_after_write(display, text);
	if (!display->layout.chip->wire->acknowledges)
		return;

	/* EOPNOTSUPP: this bus cannot see an acknowledge. The driver retries after other errors. */
	if (!ioctl(to_driver(display)->fd, VK16XX_IOC_PING))
		display_note_write(display, true);
	else if (errno == ENXIO)
		display_note_write(display, false);
	else if (errno != EOPNOTSUPP && !display->reached)
		die_device(errno, display->device->node, "gpio");
}

static void set_scroll_ms(struct display *display, unsigned int ms)
{
	char text[16];

	snprintf(text, sizeof(text), "%u", ms);
	put_attribute(display, "scroll_step_ms", text);
	/* Read the value back, because the driver rounds it. */
	display->scroll_ms = file_number("%s/scroll_step_ms", display->device->led);
}

static bool can_answer(struct display *display)
{
	const struct vk16xx_chip *chip = display->layout.chip;

	return !display->output_only && (chip->keys || chip->wire->acknowledges);
}

static bool answers(struct display *display)
{
	if (!ioctl(to_driver(display)->fd, VK16XX_IOC_PING))
		return true;
	if (errno != ENXIO)
		die_device(errno, display->device->node, "gpio");

	return false;
}

static void open_keys(struct display *display, bool grab)
{
	struct driver_display *driver = to_driver(display);

	if (!device_keys_node(display->device, driver->keys_node))
		die(STATUS_NOT_FOUND, "the keys have no event device; run 'sudo modprobe evdev'");

	driver->scanned = NO_SCAN;
	driver->keys_fd = open(driver->keys_node, O_RDONLY | O_NONBLOCK);
	if (driver->keys_fd < 0)
		die_device(errno, driver->keys_node, "input");

	/* Only a grab reveals that another program has grabbed the keys. */
	if (ioctl(driver->keys_fd, EVIOCGRAB, 1))
		note("another program has grabbed %s; no key shows until it lets go",
		     driver->keys_node);
	else if (!grab)
		ioctl(driver->keys_fd, EVIOCGRAB, 0);
}

/*
 * The driver sends an MSC_SCAN for each press and release. An EV_KEY follows only if the keymap
 * has the key.
 */
static bool take_event(struct driver_display *driver, const struct input_event *event,
		       struct key *key)
{
	unsigned int shift = driver->display.layout.chip->keys->row_shift;
	bool mapped = event->type == EV_KEY;
	int scan_code = driver->scanned;

	driver->scanned = event->type == EV_MSC && event->code == MSC_SCAN ? event->value : NO_SCAN;
	if (scan_code < 0 || scan_code >= VK16XX_SCAN_CODES)
		return false;

	key->row = scan_code >> shift;
	key->column = scan_code % BIT(shift);
	key->code = mapped ? event->code : KEY_RESERVED;
	key->down = mapped ? event->value != 0 : !(driver->down & BIT_ULL(scan_code));
	driver->down = (driver->down & ~BIT_ULL(scan_code)) | (u64)key->down << scan_code;
	return true;
}

/*
 * The driver reports keys that are already down before the first open() returns. So reading the
 * queued events skips those presses.
 */
static void skip_held_keys(struct display *display)
{
	struct driver_display *driver = to_driver(display);
	struct input_event event;
	struct key key;

	while (read(driver->keys_fd, &event, sizeof(event)) > 0)
		take_event(driver, &event, &key);
}

static bool next_key(struct display *display, struct key *key, int other_fd)
{
	struct driver_display *driver = to_driver(display);
	struct input_event event;

	while (wait_readable(driver->keys_fd, other_fd, FOREVER) == driver->keys_fd) {
		if (read(driver->keys_fd, &event, sizeof(event)) < 0) {
			if (errno != EAGAIN)
				die_device(errno, driver->keys_node, "input");
		} else if (take_event(driver, &event, key)) {
			return true;
		}
	}

	return false;
}

static bool lights_a_colon_led(const struct display *display, const u8 *ram)
{
	unsigned int i;

	for (i = 0; i < VK16XX_RAM_MAX; i++)
		if (ram[i] & display->layout.colon_mask[i])
			return true;

	return false;
}

static void save(struct display *display)
{
	struct driver_display *driver = to_driver(display);
	char *message = driver->saved_text.message;
	struct vk16xx_state without_text;
	unsigned int i;

	sharing_before_write(display);
	get_state(display, &driver->saved);
	if (!vk16xx_text_width(&display->layout))
		return;

	contents_read(display, &driver->saved_text);
	/* Do not save the clock's text: it will be out of date, and the clock may have exited. */
	if (sharing_shows_clock(display))
		driver->saved_text = (struct contents){ BACK_TO_THE_CLOCK, .is_live = true };
	if (!lights_a_colon_led(display, driver->saved.ram))
		return;

	/*
	 * Save the RAM without the text. Otherwise the raw write that restores it would hand
	 * the text's colon to the colon's LED device, where it would stay on.
	 */
	put_attribute(display, "message", "");
	get_state(display, &without_text);
	put_attribute(display, "message", message);
	for (i = 0; i < VK16XX_RAM_MAX; i++)
		driver->saved.ram[i] &= without_text.ram[i] | ~display->layout.colon_mask[i];
}

static void restore(struct display *display)
{
	struct driver_display *driver = to_driver(display);
	u32 brightness = driver->saved.brightness;

	if (pwrite(driver->fd, driver->saved.ram, sizeof(driver->saved.ram), 0) < 0 &&
	    errno != ENXIO)
		return;

	ioctl(driver->fd, VK16XX_IOC_SET_BRIGHTNESS, &brightness);
	if (driver->saved_text.is_live)
		file_put(driver->saved_text.message, "%s/message", display->device->led);
}

static const struct display_ops driver_ops = {
	.get_state = get_state,
	.set_brightness = set_brightness,
	.set_ram = set_ram,
	.set_segments = set_segments,
	.set_text = set_text,
	.set_scroll_ms = set_scroll_ms,
	.can_answer = can_answer,
	.answers = answers,
	.open_keys = open_keys,
	.skip_held_keys = skip_held_keys,
	.next_key = next_key,
	.save = save,
	.restore = restore,
};

static void read_layout(struct display *display, const struct vk16xx_info *info)
{
	const struct vk16xx_chip *chip = vk16xx_chip_find(info->chip);
	struct vk16xx_layout *layout = &display->layout;
	struct vk16xx_error error;
	struct vk16xx_panel panel;
	unsigned int digit, i;

	if (chip)
		vk16xx_layout_init(layout, chip);
	if (!chip || vk16xx_layout_force_grids(layout, info->grids, &error))
		die(STATUS_UNSUPPORTED,
		    "this tool does not know the %s; install the tool that came with the driver",
		    info->chip);

	call(display, VK16XX_IOC_GET_WIRING, &layout->wiring);
	get_panel(display, &panel);
	memcpy(layout->next_in_colon, panel.next_in_colon, sizeof(layout->next_in_colon));
	layout->is_matrix = panel.columns;
	layout->num_digits = layout->is_matrix ? panel.columns : info->digits;
	layout->num_segments = layout->is_matrix ? panel.rows : info->digit_segments;
	if (layout->is_matrix)
		memcpy(layout->wiring.digit, panel.dot, sizeof(layout->wiring.digit));

	for (digit = 0; digit < layout->num_digits; digit++)
		render_leds(layout, digit, 0, layout->text_mask);
	for (i = 0; i < VK16XX_RAM_MAX; i++) {
		layout->colon_mask[i] = layout->text_mask[i] & layout->wiring.indicators[i];
		layout->text_mask[i] &= ~layout->colon_mask[i];
	}
}

struct display *driver_display_open(const struct device *device)
{
	struct driver_display *driver = display_allocate(sizeof(*driver));
	struct display *display = &driver->display;
	struct vk16xx_info info;

	*display = (struct display){ .ops = &driver_ops, .device = device };
	driver->fd = open(device->node, O_RDWR);
	if (driver->fd < 0)
		die_device(errno, device->node, "gpio");

	sharing_open(display, driver->fd);
	call(display, VK16XX_IOC_GET_INFO, &info);
	read_layout(display, &info);
	read_view(display);
	read_style(display);
	display->mode = vk16xx_layout_mode(&display->layout);
	display->modes = display->layout.modes;
	display->max_brightness = info.max_brightness;
	display->bus = device_bus(device->parent);
	display->output_only = file_exists("%s/../of_node/i2c-gpio,sda-output-only",
					   device->parent);
	described_pinout(device->parent, display->layout.chip, &display->pinout);
	display->pinout.stb_inverted = info.flags & VK16XX_FLAG_STB_INVERTED;
	return display;
}
