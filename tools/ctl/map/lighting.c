// SPDX-License-Identifier: GPL-2.0-only
/* Lights the LEDs that each question of the map command is about. */

#include "lighting.h"
#include "text/to-ram.h"

static int pins_on(const struct display *display, enum axis axis)
{
	const struct vk16xx_chip *chip = display->layout.chip;

	return axis == GRID ? vk16xx_chip_grids(chip) : vk16xx_grid_bits(chip);
}

/* Returns a permitted display mode that drives both pins of the bit, or NULL. */
static const struct vk16xx_mode *mode_for(const struct display *display, unsigned int bit)
{
	const struct vk16xx_matrix *matrix = display->layout.chip->matrix;
	int i = matrix->num_modes;
	u8 mask[VK16XX_RAM_MAX];

	while (i--) {
		vk16xx_mode_mask(display->layout.chip, &matrix->modes[i], mask);
		if (display->modes & BIT(i) && vk16xx_ram_test(mask, bit))
			return &matrix->modes[i];
	}

	return NULL;
}

static unsigned int crossing(const struct display *display, struct chip_pin pin, unsigned int other)
{
	const struct vk16xx_chip *chip = display->layout.chip;

	return pin.axis == GRID ? vk16xx_bit(chip, pin.index, other) :
				  vk16xx_bit(chip, other, pin.index);
}

/*
 * The first GRID or SEG pin that exists in every display mode. That is not always index 0: a
 * TM1630 has no SEG1.
 */
static unsigned int first_pin(const struct display *display, enum axis axis)
{
	const struct vk16xx_matrix *matrix = display->layout.chip->matrix;

	return axis == GRID ? 0 : __ffs(matrix->modes[matrix->num_modes - 1].segments);
}

static enum axis across(struct chip_pin pin)
{
	return pin.axis == GRID ? SEGMENT : GRID;
}

unsigned int list_pins(const struct display *display, struct chip_pin pins[PINS_MAX])
{
	unsigned int count = 0;
	struct chip_pin pin;

	for (pin.axis = GRID; pin.axis < AXES; pin.axis++)
		for (pin.index = 0; pin.index < pins_on(display, pin.axis); pin.index++)
			if (mode_for(display,
				     crossing(display, pin, first_pin(display, across(pin)))))
				pins[count++] = pin;

	return count;
}

void light_everything(struct display *display)
{
	u8 ram[VK16XX_RAM_MAX];

	display->mode = mode_for(display, first_pin(display, SEGMENT));
	vk16xx_mode_mask(display->layout.chip, display->mode, ram);
	display_light(display, ram);
}

/* Lights the pin's LEDs, in the display mode in which the pin crosses the most other pins. */
void light_pin(struct display *display, struct chip_pin pin)
{
	u8 ram[VK16XX_RAM_MAX] = { };
	int other;

	for (other = 0; other < pins_on(display, across(pin)); other++) {
		display->mode = mode_for(display, crossing(display, pin, other)) ?: display->mode;
		vk16xx_ram_assign(ram, crossing(display, pin, other), true);
	}

	display_light(display, ram);
}

unsigned int light_half(struct display *display, const u8 bits[VK16XX_RAM_MAX],
			u8 lit[VK16XX_RAM_MAX])
{
	unsigned int bit, i, left[RAM_BITS], num_left = 0, num_lit = 0;
	u8 mask[VK16XX_RAM_MAX];

	memset(lit, 0, VK16XX_RAM_MAX);
	for (bit = 0; bit < RAM_BITS; bit++)
		if (vk16xx_ram_test(bits, bit) && mode_for(display, bit))
			left[num_left++] = bit;
	if (!num_left)
		return 0;

	display->mode = mode_for(display, left[0]);
	vk16xx_mode_mask(display->layout.chip, display->mode, mask);
	for (i = 0; i < max(num_left / 2, 1); i++) {
		vk16xx_ram_assign(lit, left[i], vk16xx_ram_test(mask, left[i]));
		num_lit += vk16xx_ram_test(mask, left[i]);
	}

	display_light(display, lit);
	return num_lit;
}

void light_sample(struct display *display, const struct vk16xx_layout *layout,
		  u8 ram[VK16XX_RAM_MAX])
{
	char text[VK16XX_DIGITS_MAX + 1];
	unsigned int i;

	render_counting(layout, text, ram);
	for (i = 0; i < layout->num_digits; i++)
		render_leds(layout, i, VK16XX_DIGIT_POINT, ram);
	for (i = 0; i < VK16XX_RAM_MAX; i++)
		ram[i] |= layout->wiring.indicators[i];

	display->mode = &layout->chip->matrix->modes[__ffs(layout->modes & display->modes)];
	display_light(display, ram);
}
