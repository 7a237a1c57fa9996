// SPDX-License-Identifier: GPL-2.0-only
/*
 * Layouts against the manual's table of chips. An input picks a chip and describes a panel
 * in the order that probe reads one. The model lists every LED and judges the list whole;
 * the driver must accept the same panels, with the same bits and the brightest mode.
 */

#include "facts.h"
#include "fuzz.h"
#include "panel/layout.h"

#define LEDS_MAX	1024
#define INDICATOR	UINT32_MAX

struct led {
	u32 grid, segment;
	u32 digit;		/* or INDICATOR */
	unsigned int role;
};

static const struct facts *facts;
static struct vk16xx_layout layout;
static struct vk16xx_error error;
static bool refused;

static struct led leds[LEDS_MAX];
static unsigned int num_leds, num_digits, num_segments;
static u32 forced_grids;
static bool malformed, is_regular;

/* As probe does, stop at the first refusal. */
#define TRY(call)	(refused = refused || (call))

/* facts.c names the chip for the unit tests' harness. */
void context(const char *format, ...)
{
}

/* Mostly below @limit, and now and then any number at all */
static u32 take_number(struct input *in, u32 limit)
{
	u32 i, number = take_byte(in);

	if (number != 0xff)
		return number % limit;

	for (i = 0; i < 4; i++)
		number = number << 8 | take_byte(in);
	return number;
}

static void note(u32 grid, u32 segment, u32 digit, unsigned int role)
{
	assert(num_leds < LEDS_MAX);
	leds[num_leds++] = (struct led){ grid, segment, digit, role };
}

/* Zeros give a regular digit, so that valid panels are easy to reach. */
static void add_digit(struct input *in, unsigned int place)
{
	static const u8 usual[] = { 14, 16, 28, 30 };
	u32 digit = place ^ take_number(in, 32), choice = take_byte(in), i;
	u32 count = choice < 0xc0 ? usual[choice % 4] : choice % 33;
	u32 *cells = malloc(count * sizeof(*cells)), segments = count < 28 ? 7 : 14;

	for (i = 0; i < count; i++)
		cells[i] = i % 2 ? i / 2 ^ take_number(in, 17) : place ^ take_number(in, 9);
	for (i = 0; i < count / 2; i++)
		note(cells[2 * i], cells[2 * i + 1], digit, i < segments ? i : VK16XX_DIGIT_POINT);

	malformed |= !memchr(usual, count, sizeof(usual)) || digit == INDICATOR ||
		     (num_digits && segments != num_segments);
	num_segments = segments;
	num_digits++;
	TRY(vk16xx_layout_add_digit(&layout, digit, cells, count, &error));
	free(cells);

	if (take_byte(in) & 1) {
		u32 grid = take_number(in, 9), segment = take_number(in, 17);

		note(grid, segment, digit, VK16XX_DIGIT_COLON);
		TRY(vk16xx_layout_add_colon(&layout, digit, grid, segment, &error));
	}
}

static bool is_allowed(unsigned int mode)
{
	const struct led *led;

	for (led = leds; led < leds + num_leds; led++)
		if (led->segment > 15 || !(pins_of(facts, mode, led->grid) & BIT(led->segment)))
			return false;

	return !forced_grids || forced_grids == facts->leds->modes[mode].grids;
}

/* Notes a regular panel's LEDs, if it can be had in this mode. */
static bool note_shorthand(unsigned int mode, enum vk16xx_shape shape, u32 digits)
{
	unsigned int i, line, pins = 0, grids = facts->leds->modes[mode].grids, pin[16];
	bool anode = shape == VK16XX_COMMON_ANODE;

	for (i = 0; i < 16; i++)
		if (pins_of(facts, mode, 0) & BIT(i))
			pin[pins++] = i;

	num_segments = shape == VK16XX_14_SEGMENT ? 14 : 7;
	if (!is_allowed(mode) || digits > (anode ? pins : grids) ||
	    (digits && num_segments > (anode ? grids : pins)))
		return false;

	for (i = 0; i < digits; i++)
		for (line = 0; line <= num_segments && line < (anode ? grids : pins); line++)
			note(anode ? line : i, pin[anode ? i : line], i,
			     line < num_segments ? line : VK16XX_DIGIT_POINT);
	num_digits = digits;
	return true;
}

static void add_shorthand(enum vk16xx_shape shape, u32 digits)
{
	unsigned int mode = 0;

	while (mode < facts->leds->num_modes && !note_shorthand(mode, shape, digits))
		mode++;
	is_regular = mode < facts->leds->num_modes;
	TRY(vk16xx_layout_fill(&layout, shape, digits, &error));
}

static void describe(struct input *in)
{
	unsigned int i, indicators = take_byte(in) % 16, kind = take_byte(in);

	forced_grids = take_number(in, 10);
	if (forced_grids)
		TRY(vk16xx_layout_force_grids(&layout, forced_grids, &error));

	for (i = 0; i < indicators; i++) {
		u32 grid = take_number(in, 9);

		note(grid, take_number(in, 17), INDICATOR, 0);
		TRY(vk16xx_layout_require(&layout, grid, leds[i].segment, &error));
	}

	if (kind % 8 < VK16XX_DIGIT_SHAPES) {
		add_shorthand(kind % 8, take_number(in, 20));
	} else {
		for (i = 0; in->left && i < VK16XX_DIGITS_MAX + 2; i++)
			add_digit(in, i);
		TRY(vk16xx_layout_check_digits(&layout, &error));
	}

	for (i = 0; i < indicators; i++)
		TRY(vk16xx_layout_add_indicator(&layout, leds[i].grid, leds[i].segment, &error));
}

/* Fills in @wanted, and returns the number of grids; or 0 if the panel is impossible. */
static unsigned int judge(struct vk16xx_layout *wanted)
{
	u8 used[VK16XX_RAM_MAX] = { }, *slot;
	const struct led *led;
	unsigned int mode = 0;

	while (mode < facts->leds->num_modes && !is_allowed(mode))
		mode++;
	if (malformed || mode == facts->leds->num_modes || (!num_digits && !is_regular) ||
	    num_digits > VK16XX_DIGITS_MAX)
		return 0;

	memset(wanted->wiring.digit, VK16XX_NO_BIT, sizeof(wanted->wiring.digit));
	for (led = leds; led < leds + num_leds; led++) {
		unsigned int address = 2 * led->grid + led->segment / 8;
		u8 bit = BIT(led->segment % 8);

		if (used[address] & bit)
			return 0;
		used[address] |= bit;
		if (led->digit == INDICATOR) {
			wanted->wiring.indicators[address] |= bit;
			continue;
		}

		/* With none too high and none repeated, none is missing. */
		if (led->digit >= num_digits)
			return 0;
		slot = &wanted->wiring.digit[led->digit][led->role];
		if (*slot != VK16XX_NO_BIT)
			return 0;
		*slot = 16 * led->grid + led->segment;
		wanted->text_mask[address] |= bit;
	}

	return facts->leds->modes[mode].grids;
}

int LLVMFuzzerTestOneInput(const u8 *data, size_t size)
{
	struct vk16xx_layout wanted = { };
	struct input in = { data, size };
	unsigned int grids, skipped;

	facts = NULL;
	for (skipped = take_byte(&in) + 1; skipped; skipped -= !!facts)
		if (!next_chip(&facts))
			facts = NULL;

	num_leds = 0;
	num_digits = 0;
	malformed = false;
	is_regular = false;
	refused = false;
	*error.text = '\0';
	vk16xx_layout_init(&layout, vk16xx_chip_find(facts->name));
	describe(&in);

	grids = judge(&wanted);
	assert(refused == !grids);
	if (refused) {
		assert(*error.text && !strchr(error.text, '\n'));
		assert(strlen(error.text) < sizeof(error.text) - 1);
		return 0;
	}

	assert(vk16xx_layout_mode(&layout)->grids == grids);
	assert(layout.num_digits == num_digits);
	assert(!num_digits || layout.num_segments == num_segments);
	assert(!memcmp(&layout.wiring, &wanted.wiring, sizeof(wanted.wiring)));
	assert(!memcmp(layout.text_mask, wanted.text_mask, sizeof(wanted.text_mask)));
	return 0;
}
