// SPDX-License-Identifier: GPL-2.0-only
/* The keys command: prints presses and releases of the panel's keys. */

#include <sys/timerfd.h>
#include <unistd.h>

#include "backend/display.h"
#include "base/wait.h"
#include "command.h"
#include "text/key-names.h"

#define REPEAT_DELAY_MS		400
#define REPEAT_PERIOD_MS	100

/* A key that is down, and has not yet been reported as a long press */
struct press {
	struct key key;
	s64 long_at;
};

static void print_key(const struct key *key, const char *what)
{
	if (!key->code)
		fputs("unmapped", stdout);
	else if (key_name(key->code))
		fputs(key_name(key->code), stdout);
	else
		printf("%u", key->code);

	printf(" %s row %u column %u\n", what, key->row, key->column);
}

static unsigned int scan_code(const struct display *display, const struct key *key)
{
	return vk16xx_scan_code(display->layout.chip->keys, key->row, key->column);
}

/* Sets @timer to expire when now_ms() reaches @ms. 0 disarms the timer. */
static void set_timer(int timer, s64 ms)
{
	struct itimerspec when = { .it_value = { ms / 1000, ms % 1000 * 1000000 } };

	if (timer < 0 || timerfd_settime(timer, TFD_TIMER_ABSTIME, &when, NULL))
		die_errno(errno, "cannot time the keys");
}

/*
 * The tool times key repeats itself. --gpio has no repeats, and the driver has them only with
 * autorepeat and for keys that have a key code.
 */
static void print_changes(struct display *display, u32 count, bool repeat)
{
	int timer = repeat ? timerfd_create(CLOCK_MONOTONIC, 0) : NO_FD;
	struct key key, newest = { };
	u32 presses = 0;
	u64 seen = 0;

	while (!count || presses < count) {
		if (!display->ops->next_key(display, &key, timer)) {
			if (stop_signal() || !repeat)
				break;
			print_key(&newest, "repeated");
			set_timer(timer, now_ms() + REPEAT_PERIOD_MS);
			continue;
		}

		if (key.down) {
			seen |= BIT_ULL(scan_code(display, &key));
			newest = key;
		}
		if (!count || seen & BIT_ULL(scan_code(display, &key)))
			print_key(&key, key.down ? "pressed" : "released");
		if (repeat && scan_code(display, &key) == scan_code(display, &newest))
			set_timer(timer, key.down ? now_ms() + REPEAT_DELAY_MS : 0);
		presses += key.down;
	}

	if (repeat)
		close(timer);
}

/* Sets @timer to expire when the oldest press becomes a long press, and returns that press. */
static struct press *time_oldest(int timer, struct press presses[VK16XX_SCAN_CODES])
{
	struct press *press, *oldest = NULL;

	for (press = presses; press < presses + VK16XX_SCAN_CODES; press++)
		if (press->key.down && (!oldest || press->long_at < oldest->long_at))
			oldest = press;

	set_timer(timer, oldest ? oldest->long_at : 0);
	return oldest;
}

static void print_lengths(struct display *display, u32 count, u32 long_ms)
{
	struct press *press, presses[VK16XX_SCAN_CODES] = { };
	int timer = timerfd_create(CLOCK_MONOTONIC, 0);
	u32 printed = 0;
	struct key key;
	bool changed;

	while (!count || printed < count) {
		press = time_oldest(timer, presses);
		changed = display->ops->next_key(display, &key, timer);
		if (stop_signal())
			break;

		if (changed)
			press = &presses[scan_code(display, &key)];
		if (changed && key.down) {
			*press = (struct press){ key, now_ms() + long_ms };
		} else if (press && press->key.down) {
			print_key(&press->key, changed ? "short" : "long");
			press->key.down = false;
			printed++;
		}
	}

	close(timer);
}

static enum status run_keys(const struct arguments *args)
{
	u32 count = option_number(args, OPT_COUNT, 1, INT_MAX, 0);
	u32 long_ms = option_number(args, OPT_LONG, 1, INT_MAX, 0);
	struct display *display;

	if (long_ms && args->value[OPT_REPEAT])
		die(STATUS_USAGE, "--long and --repeat cannot be combined; use one");

	display = display_open(args);
	if (!display->layout.chip->keys)
		die(STATUS_UNSUPPORTED, "the %s has no keys", display->layout.chip->name);
	if (display->output_only)
		die(STATUS_UNSUPPORTED,
		    "the I2C adapter has i2c-gpio,sda-output-only, so it cannot read the keys");

	display->ops->open_keys(display, false);
	if (count || long_ms)
		display->ops->skip_held_keys(display);
	display_require_answer(display);
	if (isatty(STDOUT_FILENO) && !count)
		note("press keys on the panel; Ctrl-C stops");

	if (long_ms)
		print_lengths(display, count, long_ms);
	else
		print_changes(display, count, args->value[OPT_REPEAT]);

	return STATUS_OK;
}

const struct command keys_command = {
	.name = "keys",
	.summary = "print keys as they are pressed",
	.help = "Print a line for each press and release: the key's name, row and column.\n"
		"With --long, print one line per press: long once held for MS, or else short.\n"
		"With --repeat, a held key is also printed as repeated, ten times a second.\n"
		"--count and --long ignore a key that is down at the start.\n\n"
		"  " PROGRAM " keys\n"
		"  " PROGRAM " keys --count 1 | cut -d' ' -f1\n"
		"  " PROGRAM " keys --long 1000 | while read -r key how _; do ...; done\n",
	.options = DISPLAY_OPTIONS | BIT_ULL(OPT_COUNT) | BIT_ULL(OPT_LONG) | BIT_ULL(OPT_REPEAT),
	.run = run_keys,
};
