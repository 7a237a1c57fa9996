// SPDX-License-Identifier: GPL-2.0-only
/* Works out each LED's GRID and SEG pin from what the user saw lit on each pin. */

#include "survey.h"

static const struct place nowhere = { { UNKNOWN, UNKNOWN } };

const char *led_letters(const struct survey *survey, unsigned int led)
{
	static const char *const letters[VK16XX_DIGIT_LEDS] = {
		"a", "b", "c", "d", "e", "f", "g1", "g2", "h", "i", "j", "k", "l", "m", "p", ":",
	};

	if (survey->num_segments == 14 || led < 6 || led >= VK16XX_DIGIT_POINT)
		return letters[led];

	return led == 6 ? "g" : NULL;
}

static void name_led(const struct survey *survey, unsigned int digit, unsigned int led, char *name,
		     size_t size)
{
	if (led == VK16XX_DIGIT_COLON)
		snprintf(name, size, "the colon after digit %u", digit + 1);
	else if (led == VK16XX_DIGIT_POINT)
		snprintf(name, size, "the point of digit %u", digit + 1);
	else
		snprintf(name, size, "segment %s of digit %u", led_letters(survey, led), digit + 1);
}

static int known_axes(struct place place)
{
	return (place.on[GRID] != UNKNOWN) + (place.on[SEGMENT] != UNKNOWN);
}

static struct place place_of(const struct survey *survey, unsigned int digit, unsigned int led)
{
	struct place place = survey->leds[digit][led];
	enum axis axis;

	if (led == VK16XX_DIGIT_POINT && known_axes(place))
		for (axis = GRID; axis < AXES; axis++)
			if (place.on[axis] == UNKNOWN)
				place.on[axis] = survey->whole[digit].on[axis];

	return place;
}

/*
 * The place of a colon's second dot; unknown if the colon is one LED. If the colon was seen on
 * only one pin of an axis, both dots share that pin.
 */
static struct place second_dot_of(const struct survey *survey, unsigned int digit)
{
	struct place first = survey->leds[digit][VK16XX_DIGIT_COLON];
	struct place second = survey->second_dots[digit];
	enum axis axis;

	if (!known_axes(second) || known_axes(first) != AXES)
		return nowhere;

	for (axis = GRID; axis < AXES; axis++)
		if (second.on[axis] == UNKNOWN)
			second.on[axis] = first.on[axis];

	return second;
}

void survey_init(struct survey *survey, unsigned int digits, unsigned int segments)
{
	*survey = (struct survey){ .num_digits = digits, .num_segments = segments };
	memset(survey->leds, UNKNOWN, sizeof(survey->leds));
	memset(survey->whole, UNKNOWN, sizeof(survey->whole));
	memset(survey->second_dots, UNKNOWN, sizeof(survey->second_dots));
}

static void remove_unseen_icons(struct survey *survey)
{
	unsigned int i, kept = 0;

	for (i = 0; i < survey->num_icons; i++)
		if (known_axes(survey->icons[i].place))
			survey->icons[kept++] = survey->icons[i];

	survey->num_icons = kept;
}

static void forget(struct place *place, struct chip_pin pin)
{
	if (place->on[pin.axis] == pin.index)
		place->on[pin.axis] = UNKNOWN;
}

static void forget_colon(struct survey *survey, unsigned int digit, struct chip_pin pin)
{
	int8_t *first = &survey->leds[digit][VK16XX_DIGIT_COLON].on[pin.axis];
	int8_t *second = &survey->second_dots[digit].on[pin.axis];

	if (*first != pin.index && *second != pin.index)
		return;

	if (*first == pin.index)
		*first = *second;
	*second = UNKNOWN;
	survey->paired &= ~BIT(digit);
}

void survey_forget(struct survey *survey, struct chip_pin pin)
{
	unsigned int i, led;

	for (i = 0; i < survey->num_digits; i++) {
		forget(&survey->whole[i], pin);
		forget_colon(survey, i, pin);
		for (led = 0; led < VK16XX_DIGIT_COLON; led++)
			forget(&survey->leds[i][led], pin);
	}

	for (i = 0; i < survey->num_icons; i++)
		forget(&survey->icons[i].place, pin);
	remove_unseen_icons(survey);
}

static int record(struct place *place, struct chip_pin pin, const char *name,
		  struct vk16xx_error *error)
{
	int before = place->on[pin.axis];

	if (before != UNKNOWN && before != pin.index)
		return vk16xx_refuse(error, "%s was lit by %s%d, so it cannot be lit now", name,
				     pin.axis == GRID ? "GRID" : "SEG", before + 1);

	place->on[pin.axis] = pin.index;
	return 0;
}

int survey_saw_led(struct survey *survey, struct chip_pin pin, unsigned int digit,
		   unsigned int led, struct vk16xx_error *error)
{
	struct place *place = &survey->leds[digit][led];
	int before = place->on[pin.axis];
	char name[64];

	if (led == VK16XX_DIGIT_COLON && before != UNKNOWN && before != pin.index)
		place = &survey->second_dots[digit];

	name_led(survey, digit, led, name, sizeof(name));
	return record(place, pin, name, error);
}

int survey_saw_digit(struct survey *survey, struct chip_pin pin, unsigned int digit,
		     struct vk16xx_error *error)
{
	unsigned int led;
	int ret = 0;

	survey->whole[digit].on[pin.axis] = pin.index;
	for (led = 0; led < survey->num_segments && !ret; led++)
		ret = survey_saw_led(survey, pin, digit, led, error);

	return ret;
}

int survey_saw_icon(struct survey *survey, struct chip_pin pin, const char *name,
		    struct vk16xx_error *error)
{
	struct icon *icon = survey->icons, *end = icon + survey->num_icons;

	if (strlen(name) > ICON_NAME_MAX)
		return vk16xx_refuse(error, "a name can have %u bytes at most", ICON_NAME_MAX);

	while (icon < end && strcasecmp(icon->name, name))
		icon++;

	if (icon == end) {
		if (survey->num_icons == ARRAY_SIZE(survey->icons))
			return vk16xx_refuse(error, "no chip has so many LEDs");
		survey->num_icons++;
		strcpy(icon->name, name);
		icon->place = nowhere;
	}

	return record(&icon->place, pin, icon->name, error);
}

bool survey_find_stray(struct survey *survey, struct stray *stray)
{
	unsigned int i, led;
	int known;

	for (i = 0; i < survey->num_digits; i++) {
		for (led = 0; led < VK16XX_DIGIT_LEDS; led++) {
			known = known_axes(place_of(survey, i, led));
			stray->required = led < survey->num_segments;
			if (known == AXES || (!known && !stray->required))
				continue;

			stray->place = &survey->leds[i][led];
			name_led(survey, i, led, stray->name, sizeof(stray->name));
			return true;
		}
	}

	for (i = 0; i < survey->num_icons; i++) {
		if (known_axes(survey->icons[i].place) == AXES)
			continue;

		*stray = (struct stray){ .place = &survey->icons[i].place };
		snprintf(stray->name, sizeof(stray->name), "the icon %s", survey->icons[i].name);
		return true;
	}

	return false;
}

struct place place_of_bit(const struct vk16xx_chip *chip, unsigned int bit)
{
	return (struct place){ { bit / vk16xx_grid_bits(chip), bit % vk16xx_grid_bits(chip) } };
}

static bool could_be(struct place place, struct place spot)
{
	return (place.on[GRID] == UNKNOWN || place.on[GRID] == spot.on[GRID]) &&
	       (place.on[SEGMENT] == UNKNOWN || place.on[SEGMENT] == spot.on[SEGMENT]);
}

static bool is_at(struct place place, struct place spot)
{
	return known_axes(place) == AXES && could_be(place, spot);
}

bool survey_allows(const struct survey *survey, const struct stray *stray, struct place spot)
{
	unsigned int i, led;

	for (i = 0; i < survey->num_digits; i++) {
		if (is_at(second_dot_of(survey, i), spot))
			return false;
		for (led = 0; led < VK16XX_DIGIT_LEDS; led++)
			if (is_at(place_of(survey, i, led), spot))
				return false;
	}

	for (i = 0; i < survey->num_icons; i++)
		if (is_at(survey->icons[i].place, spot))
			return false;

	return could_be(*stray->place, spot);
}

void survey_drop(struct survey *survey, const struct stray *stray)
{
	unsigned int digit;

	*stray->place = nowhere;
	remove_unseen_icons(survey);
	for (digit = 0; digit < survey->num_digits; digit++)
		if (stray->place == &survey->leds[digit][VK16XX_DIGIT_COLON])
			survey->second_dots[digit] = nowhere;
}

int survey_find_unpaired_colon(const struct survey *survey)
{
	unsigned int digit;

	for (digit = 0; digit < survey->num_digits; digit++)
		if (known_axes(survey->second_dots[digit]) == AXES &&
		    !(survey->paired & BIT(digit)))
			return digit;

	return UNKNOWN;
}

void survey_pair_colon(struct survey *survey, unsigned int digit, bool first_is_right)
{
	int8_t *first = &survey->leds[digit][VK16XX_DIGIT_COLON].on[SEGMENT];
	int8_t *second = &survey->second_dots[digit].on[SEGMENT], other = *second;

	survey->paired |= BIT(digit);
	if (!first_is_right) {
		*second = *first;
		*first = other;
	}
}

static int add_colon_dot(struct vk16xx_layout *layout, unsigned int digit, struct place dot,
			 struct vk16xx_error *error)
{
	if (!known_axes(dot))
		return 0;

	return vk16xx_layout_add_colon(layout, digit, dot.on[GRID], dot.on[SEGMENT], error);
}

static int add_digit(const struct survey *survey, unsigned int digit, struct vk16xx_layout *layout,
		     struct vk16xx_error *error)
{
	struct place place, colon = place_of(survey, digit, VK16XX_DIGIT_COLON);
	u32 cells[2 * VK16XX_DIGIT_LEDS];
	unsigned int led, count = 0;

	for (led = 0; led <= VK16XX_DIGIT_POINT; led++) {
		place = place_of(survey, digit, led);
		if (known_axes(place)) {
			cells[count++] = place.on[GRID];
			cells[count++] = place.on[SEGMENT];
		}
	}

	return vk16xx_layout_add_digit(layout, digit, cells, count, error) ?:
	       add_colon_dot(layout, digit, colon, error) ?:
	       add_colon_dot(layout, digit, second_dot_of(survey, digit), error);
}

int survey_to_layout(const struct survey *survey, struct vk16xx_layout *layout,
		     struct vk16xx_error *error)
{
	const struct icon *icon;
	unsigned int digit;
	int ret = 0;

	for (digit = 0; digit < survey->num_digits && !ret; digit++)
		ret = add_digit(survey, digit, layout, error);

	for (icon = survey->icons; icon < survey->icons + survey->num_icons && !ret; icon++)
		ret = vk16xx_layout_add_indicator(layout, icon->place.on[GRID],
						  icon->place.on[SEGMENT], error);

	return ret;
}
