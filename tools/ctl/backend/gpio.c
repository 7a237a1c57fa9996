// SPDX-License-Identifier: GPL-2.0-only
/* The --gpio backend, which drives the chip through libgpiod. The RAM cannot be read back. */

#include <linux/input-event-codes.h>

#include "base/report.h"
#include "base/wait.h"
#include "gpio-options.h"
#include "gpio-port.h"
#include "panel/segments.h"
#include "system/pinmux.h"
#include "text/to-ram.h"

#define DEFAULT_SCROLL_MS	500
/*
 * The time between key reads. It is long enough for two reads to see different key scans of the
 * chip, even if a wait ends 1 ms early.
 */
#define POLL_MS			(DIV_ROUND_UP(VK16XX_KEY_CONFIRM_US, 1000) + 1)
#define FIRST_SCAN_MS		80

struct gpio_display {
	struct display display;
	const struct vk16xx_board *board;
	struct pins pins;
	struct vk16xx_link link;
	struct vk16xx_state state;
	bool written;

	char message[MESSAGE_MAX + 1];
	struct vk16xx_text text;

	u64 last_read;
	u64 down;
	u64 reported;
};

static struct gpio_display *to_gpio(struct display *display)
{
	return (struct gpio_display *)display;
}

/* Returns whether the chip is there. Any other failure ends the program. */
static bool is_there(struct display *display, int ret)
{
	if (ret && ret != -ENXIO)
		die_device(-ret, display->pinout.gpiochips[CLK].path, "gpio");

	return !ret;
}

static void send_changes(struct gpio_display *gpio)
{
	struct display *display = &gpio->display;

	display_note_write(display, is_there(display, vk16xx_link_send(&gpio->link, &gpio->state)));
}

static void send_state(struct gpio_display *gpio)
{
	struct vk16xx_link *link = &gpio->link;
	u8 mask[VK16XX_RAM_MAX];
	unsigned int i;

	if (!gpio->written || link->mode != gpio->display.mode)
		link->known = false;
	link->mode = gpio->display.mode;
	gpio->written = true;

	vk16xx_mode_mask(link->chip, link->mode, mask);
	for (i = 0; i < VK16XX_RAM_MAX; i++)
		gpio->state.ram[i] &= mask[i];

	send_changes(gpio);
}

static bool get_state(struct display *display, struct vk16xx_state *state)
{
	return false;
}

static void set_brightness(struct display *display, unsigned int brightness)
{
	struct gpio_display *gpio = to_gpio(display);
	struct vk16xx_link *link = &gpio->link;

	gpio->state.brightness = brightness;

	/*
	 * On the first write, treat everything else as already sent, so that what an earlier
	 * run wrote stays. The previous brightness is set to an impossible level: if it were 0,
	 * a TM1650 would be sent its RAM again.
	 */
	if (!gpio->written) {
		link->known = true;
		link->sent = gpio->state;
		link->sent.brightness = VK16XX_BRIGHTNESS_MAX + 1;
	}
	send_changes(gpio);
}

static void set_ram(struct display *display, const struct vk16xx_update *update)
{
	struct gpio_display *gpio = to_gpio(display);
	u8 *ram = gpio->state.ram;
	unsigned int i;

	repeat_while_waiting(NULL, NULL, 0);
	for (i = 0; i < VK16XX_RAM_MAX; i++)
		ram[i] = (ram[i] & ~update->mask[i]) | (update->bits[i] & update->mask[i]);
	send_state(gpio);
}

static void set_segments(struct display *display, const char *values)
{
	struct vk16xx_update update;

	vk16xx_segments_parse(&display->view, values, strlen(values), &update);
	set_ram(display, &update);
}

/* Sends the whole state every time. Like the driver's refresh, that repairs a disturbed chip. */
static void draw_text(struct gpio_display *gpio)
{
	vk16xx_text_draw(&gpio->text, default_map(&gpio->display.layout), gpio->state.ram);
	gpio->link.known = false;
	send_state(gpio);
}

static void scroll(void *data)
{
	struct gpio_display *gpio = data;

	vk16xx_text_step(&gpio->text);
	draw_text(gpio);
}

static void set_text(struct display *display, const char *text)
{
	struct gpio_display *gpio = to_gpio(display);

	snprintf(gpio->message, sizeof(gpio->message), "%s", text);
	vk16xx_text_start(&gpio->text, &display->layout, gpio->message, strlen(gpio->message));
	draw_text(gpio);
	repeat_while_waiting(gpio->text.scrolls && display->scroll_ms ? scroll : NULL, gpio,
			     display->scroll_ms);
}

static void set_scroll_ms(struct display *display, unsigned int ms)
{
	display->scroll_ms = ms;
}

/* Returns whether the chip is there. If it is not, @pressed has no key down. */
static bool read_keys(struct display *display, u64 *pressed)
{
	return is_there(display, vk16xx_link_read_keys(&to_gpio(display)->link, pressed));
}

static bool is_like_tm1650(const struct display *display)
{
	return display->layout.chip->protocol == VK16XX_PROTOCOL_TM1650;
}

/*
 * Whether the chip's presence can be tested. Some chips without keys can only be tested by
 * sending the brightness again, so for them the brightness must be known.
 */
static bool can_answer(struct display *display)
{
	struct gpio_display *gpio = to_gpio(display);

	return vk16xx_link_can_ping(&gpio->link) &&
	       (gpio->link.chip->keys || gpio->written || !is_like_tm1650(display));
}

static bool answers(struct display *display)
{
	return is_there(display, vk16xx_link_ping(&to_gpio(display)->link));
}

/*
 * A TM1650 and compatible chips scan keys only while the display is on. So turn the display on if
 * nothing has been written yet, and wait for the first scan.
 */
static void open_keys(struct display *display, bool grab)
{
	if (!is_like_tm1650(display) || to_gpio(display)->written)
		return;

	set_brightness(display, display_default_brightness(display));
	wait_ms(FIRST_SCAN_MS);
}

/* The key code that the driver would report if it had no keymap */
static unsigned int code_of(struct gpio_display *gpio, const struct key *key)
{
	const struct vk16xx_keys *keys = gpio->display.layout.chip->keys;
	unsigned int i;

	if (!gpio->board || !gpio->board->num_keys)
		return BTN_TRIGGER_HAPPY1 + key->row * keys->columns + key->column;

	for (i = 0; i < gpio->board->num_keys; i++)
		if (gpio->board->keys[i] == vk16xx_scan_code(keys, key->row, key->column))
			return BTN_TRIGGER_HAPPY1 + i;

	return KEY_RESERVED;
}

static void skip_held_keys(struct display *display)
{
	struct gpio_display *gpio = to_gpio(display);

	read_keys(display, &gpio->last_read);
	gpio->down = gpio->last_read;
	gpio->reported = gpio->down;
}

static bool next_key(struct display *display, struct key *key, int other_fd)
{
	unsigned int scan_code, shift = display->layout.chip->keys->row_shift;
	struct gpio_display *gpio = to_gpio(display);
	u64 pressed;

	while (gpio->down == gpio->reported) {
		if (wait_readable(other_fd, NO_FD, POLL_MS) != NO_FD || stop_signal())
			return false;

		read_keys(display, &pressed);
		gpio->down = vk16xx_debounce(gpio->down, gpio->last_read, pressed);
		gpio->last_read = pressed;
	}

	scan_code = __builtin_ctzll(gpio->down ^ gpio->reported);
	gpio->reported ^= BIT_ULL(scan_code);
	key->row = scan_code >> shift;
	key->column = scan_code % BIT(shift);
	key->code = code_of(gpio, key);
	key->down = gpio->down & BIT_ULL(scan_code);
	return true;
}

static void restore(struct display *display)
{
	struct gpio_display *gpio = to_gpio(display);

	memset(gpio->state.ram, 0, sizeof(gpio->state.ram));
	if (gpio->written)
		vk16xx_link_send(&gpio->link, &gpio->state);
}

static const struct display_ops gpio_ops = {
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
	.restore = restore,
};

static void explain_refusal(const struct pinout *pinout, enum role role, int error)
{
	const struct gpiochip *gpiochip = &pinout->gpiochips[role];
	const char *holder = gpiochip_holder(gpiochip, pinout->lines[role]);

	if (error == EOPNOTSUPP)
		die(STATUS_UNSUPPORTED,
		    "this build has no --gpio; run 'sudo apt install libgpiod-dev' and build it again");
	if (!holder)
		die_device(error, gpiochip->path, "gpio");
	if (!strncmp(holder, "vk16xx-", strlen("vk16xx-")) && strcmp(holder, PROGRAM))
		die(STATUS_BUSY,
		    "--%s %d: the driver holds this line as %s; leave --gpio out, or run 'sudo rmmod vk16xx'",
		    role_names[role], pinout->lines[role], holder);

	die(STATUS_BUSY, "--%s %d: the line is held by %s; stop that, or wire another line",
	    role_names[role], pinout->lines[role], holder);
}

/* Call this before requesting any line: the request alone takes the pin from its owner. */
static void refuse_owned_pins(const struct pinout *pinout, bool own_only, bool forced)
{
	const char *owner;
	enum role role;
	bool held;

	for (role = STB; role < ROLES; role++) {
		owner = pinmux_owner(&pinout->gpiochips[role], pinout->lines[role]);
		if (!owner || (own_only && role != pinout->own))
			continue;

		/* If a strict pin controller holds the line, even --take-pins cannot get it. */
		held = gpiochip_holder(&pinout->gpiochips[role], pinout->lines[role]);
		if (held || !forced)
			die(STATUS_BUSY, "--%s %d: the pin is in use by %s; wire another line%s",
			    role_names[role], pinout->lines[role], owner,
			    held ? "" :
			    ", or add --take-pins, which disconnects that device until a reboot");
	}
}

struct display *gpio_display_open_beside(struct display *first, const struct arguments *args)
{
	struct gpio_display *gpio = display_allocate(sizeof(*gpio));
	struct display *display = &gpio->display;
	struct pinout *pinout = &display->pinout;
	int ret;

	display->ops = &gpio_ops;
	display->max_brightness = vk16xx_chip_levels(describe_chip(args));
	gpio->state.brightness = option_number(args, OPT_BRIGHTNESS, 0, display->max_brightness,
					       display_default_brightness(display));
	/*
	 * Without this, brightness 0 would blank the RAM of a TM1650, and a later run of the
	 * program could not restore it.
	 */
	gpio->state.keys_unused = true;
	gpio->board = describe_hardware(display, args);
	gpio->link.chip = display->layout.chip;
	gpio->link.mode = display->mode;
	gpio->link.port = &gpio->pins.port;
	display->view = display->layout;
	display->scroll_ms = display->layout.is_matrix ? VK16XX_COLUMN_STEP_MS : DEFAULT_SCROLL_MS;

	refuse_owned_pins(pinout, first, args->value[OPT_TAKE_PINS]);
	if (first)
		ret = pins_open_beside(&gpio->pins, &to_gpio(first)->pins,
				       pinout->gpiochips[CLK].path, pinout->own,
				       pinout->lines[pinout->own]);
	else
		ret = pins_open(&gpio->pins, gpio->link.chip, pinout->gpiochips[CLK].path,
				pinout->lines, pinout->clock_hz);
	if (ret)
		explain_refusal(pinout, gpio->pins.refused, -ret);

	gpio->pins.writes_not_posted = vk16xx_writes_at_once(pinout->gpiochips[CLK].info.label);
	return display;
}

struct display *gpio_display_open(const struct arguments *args)
{
	return gpio_display_open_beside(NULL, args);
}
