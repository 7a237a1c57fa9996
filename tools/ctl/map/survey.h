/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What is known of a panel's wiring. Each LED is wired to one GRID pin and one SEG pin. So once
 * the user has named what each pin lights, both pins of every LED are known, however the panel is
 * wired.
 */
#ifndef CTL_SURVEY_H
#define CTL_SURVEY_H

#include "panel/layout.h"

#define RAM_BITS	(8 * VK16XX_RAM_MAX)
#define ICON_NAME_MAX	31
#define UNKNOWN		(-1)

enum axis { GRID, SEGMENT, AXES };

/* A pin of the chip: GRID1 is index 0 of the axis GRID. */
struct chip_pin {
	enum axis axis;
	int index;
};

/* The pin on each axis that lights an LED, or UNKNOWN */
struct place {
	int8_t on[AXES];
};

struct icon {
	char name[ICON_NAME_MAX + 1];
	struct place place;
};

/**
 * struct survey - what the user has seen so far
 * @num_digits: digits of the panel
 * @num_segments: 7 or 14
 * @leds: each LED of each digit, numbered as in struct vk16xx_wiring
 * @whole: the pin that lit each digit as a whole. If the digit turns out to have a point,
 *	the point is taken to be on that pin too.
 * @second_dots: for each colon, the pins that lit it other than those in @leds
 * @paired: a bit for each two-dot colon, set once it is known which GRID goes with which SEG
 * @num_icons: length of @icons
 * @icons: all other LEDs
 */
struct survey {
	unsigned int num_digits;
	unsigned int num_segments;
	struct place leds[VK16XX_DIGITS_MAX][VK16XX_DIGIT_LEDS];
	struct place whole[VK16XX_DIGITS_MAX];
	struct place second_dots[VK16XX_DIGITS_MAX];
	u32 paired;
	unsigned int num_icons;
	struct icon icons[RAM_BITS];
};

/* An LED that must exist, or was seen on one pin, but whose two pins are not both known yet */
struct stray {
	char name[64];
	struct place *place;
	bool required;
};

/* The letters by which users know a digit's LEDs; NULL for one that it cannot have. */
const char *led_letters(const struct survey *survey, unsigned int led);

void survey_init(struct survey *survey, unsigned int digits, unsigned int segments);
/* Forgets what was seen on the pin, and any icon that was seen on no other pin. */
void survey_forget(struct survey *survey, struct chip_pin pin);

/*
 * These return 0, or -EINVAL with the cause in @error. After a failure the survey may be half
 * updated, and must be discarded.
 */
int survey_saw_led(struct survey *survey, struct chip_pin pin, unsigned int digit,
		   unsigned int led, struct vk16xx_error *error);
int survey_saw_digit(struct survey *survey, struct chip_pin pin, unsigned int digit,
		     struct vk16xx_error *error);
int survey_saw_icon(struct survey *survey, struct chip_pin pin, const char *name,
		    struct vk16xx_error *error);

bool survey_find_stray(struct survey *survey, struct stray *stray);
struct place place_of_bit(const struct vk16xx_chip *chip, unsigned int bit);
/* Whether the stray could be at @spot, which is known on both axes */
bool survey_allows(const struct survey *survey, const struct stray *stray, struct place spot);
/* Forgets a stray LED that was reported but need not exist. */
void survey_drop(struct survey *survey, const struct stray *stray);

/*
 * A colon that was seen on 2 GRID pins and 2 SEG pins has its dots at 2 of their 4 crossings.
 * Finds such a colon for which those 2 are not yet known. Returns the digit before it, or
 * UNKNOWN.
 */
int survey_find_unpaired_colon(const struct survey *survey);
/*
 * Settles which 2 crossings have the dots. @first_is_right says that a dot lit at the colon's
 * place in @survey->leds; if not, the two dots swap their SEG pins.
 */
void survey_pair_colon(struct survey *survey, unsigned int digit, bool first_is_right);

/*
 * Fills in @layout from the survey, and applies the driver's checks. @layout must be newly
 * initialized, and the survey must have no strays left.
 */
int survey_to_layout(const struct survey *survey, struct vk16xx_layout *layout,
		     struct vk16xx_error *error);

#endif
