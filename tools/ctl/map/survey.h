/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What is known of a panel's wiring. An LED lights with one GRID pin and with one
 * SEG pin, so naming what each pin lights finds every LED, however it is wired.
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
 * @whole: where a whole digit lit. That goes for its point too, if it turns out to have one.
 * @second_dots: of each colon, the pins that lit it besides those in @leds
 * @paired: a bit for each colon of which it is known which GRID goes with which SEG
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

/* These return 0, or -EINVAL and the cause. After a failure the survey is of no use. */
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
 * Two GRID pins and two SEG pins cross in four places, and a colon has two of them.
 * Returns the digit before such a colon that is not yet paired, or UNKNOWN.
 */
int survey_find_unpaired_colon(const struct survey *survey);
/* @first_is_right: the colon lights at its place in @survey->leds. */
void survey_pair_colon(struct survey *survey, unsigned int digit, bool first_is_right);

/* Builds a newly initialized @layout from a survey with no strays, with the driver's checks. */
int survey_to_layout(const struct survey *survey, struct vk16xx_layout *layout,
		     struct vk16xx_error *error);

#endif
