// SPDX-License-Identifier: GPL-2.0-only

#include <stdlib.h>

#include "facts.h"
#include "model.h"

static const struct led_facts vk1616 = { 0x06, 0x007f, 1, { { 0x03, 7, 4 } } };
static const struct led_facts tm1616 = { 0x06, 0x007f, 1, { { 0x00, 7, 4 } } };
static const struct led_facts vk1629 = { 0x0f, 0xffff, 1, { { NO_COMMAND, 16, 8 } } };
static const struct led_facts tm1629c = { 0x0f, 0x7fff, 1, { { NO_COMMAND, 15, 8 } } };
static const struct led_facts vk1629d = { 0x0f, 0x0fff, 1, { { NO_COMMAND, 12, 8 } } };
static const struct led_facts tm1638 = { 0x0f, 0x03ff, 1, { { NO_COMMAND, 10, 8 } } };

static const struct led_facts vk1618 = {
	0x0d, 0x381f, 4, { { 0x00, 8, 4 }, { 0x01, 7, 5 }, { 0x02, 6, 6 }, { 0x03, 5, 7 } }
};

static const struct led_facts vk1620 = {
	0x0b, 0x30ff, 3, { { 0x00, 10, 4 }, { 0x01, 9, 5 }, { 0x02, 8, 6 } }
};

static const struct led_facts tm1620b = {
	0x0d, 0x383f, 4, { { 0x00, 9, 4 }, { 0x01, 8, 5 }, { 0x02, 7, 6 }, { 0x03, 6, 7 } }
};

static const struct led_facts vk1624 = {
	0x0d, 0x3fff, 4, { { 0x00, 14, 4 }, { 0x01, 13, 5 }, { 0x02, 12, 6 }, { 0x03, 11, 7 } }
};

static const struct led_facts vk1s68c = {
	0x0d, 0x3bff, 4, { { 0x00, 13, 4 }, { 0x01, 12, 5 }, { 0x02, 11, 6 }, { 0x03, 10, 7 } }
};

static const struct led_facts fd620 = { 0x09, 0x207f, 2, { { 0x00, 8, 4 }, { 0x01, 7, 5 } } };
static const struct led_facts tm1630 = { 0x09, 0x20fe, 2, { { 0x00, 8, 4 }, { 0x03, 7, 5 } } };
static const struct led_facts tm1639 = { 0x0f, 0x0f0f, 1, { { NO_COMMAND, 8, 8 } } };
static const struct led_facts pt6961 = { 0x0d, 0x0fff, 2, { { 0x02, 12, 6 }, { 0x03, 11, 7 } } };

static const struct key_facts keys_1x7 = { 4, 7, 1, { [1] = { 0x01, 0x08 } } };
static const struct key_facts keys_from_ks2 = { 4, 8, 1, { [2] = { 0x02, 0x10 } }, true };
static const struct key_facts keys_2x4 = { 2, 4, 0, { { 0x08, 0x80 }, { 0x04, 0x40 } } };

static const struct key_facts keys_3x10 = {
	5, 10, 1, { [1] = { 0x01, 0x08 }, [2] = { 0x02, 0x10 }, [3] = { 0x04, 0x20 } }
};

static const struct key_facts keys_1x5 = { 3, 5, 1, { [2] = { 0x02, 0x10 } } };
static const struct key_facts keys_1x6 = { 3, 6, 1, { [2] = { 0x02, 0x10 } } };
static const struct key_facts keys_1x8 = { 4, 8, 0, { { 0x08, 0x80 } } };

static const struct key_facts keys_2x10 = {
	5, 10, 1, { [1] = { 0x01, 0x08 }, [2] = { 0x02, 0x10 } }
};

static const struct key_facts keys_3x8 = {
	4, 8, 1, { [3] = { 0x01, 0x10 }, [2] = { 0x02, 0x20 }, [1] = { 0x04, 0x40 } }
};

static const struct key_facts keys_4x8 = {
	4, 8, 0, { { 0x08, 0x80 }, { 0x04, 0x40 }, { 0x02, 0x20 }, { 0x01, 0x10 } }
};

/* One of each kind. Which chips are twins is the simulator's to say. */
static const struct facts kinds[] = {
	{ "vk1616", &vk1616, NULL },
	{ "tm1616", &tm1616, NULL },
	{ "vk1s68c", &vk1s68c, &keys_2x10 },
	{ "vk1629", &vk1629, &keys_4x8 },
	{ "vk1629d", &vk1629d, &keys_4x8 },
	{ "vk1618", &vk1618, &keys_1x5 },
	{ "vk1620", &vk1620, NULL },
	{ "vk1624", &vk1624, NULL },
	{ "tm1629a", &vk1629, NULL },
	{ "tm1638", &tm1638, &keys_3x8 },
	{ "fd620", &fd620, &keys_1x7 },
	{ "tm1630", &tm1630, &keys_from_ks2 },
	{ "tm1639", &tm1639, &keys_2x4 },
	{ "tm1623", &vk1624, &keys_3x10 },
	{ "pt6961", &pt6961, &keys_3x10 },
	{ "tm1620b", &tm1620b, &keys_1x6 },
	{ "tm1629c", &tm1629c, &keys_1x8 },
};

#define ROW_VK1628(name, ...)	{ name },
#define ROW_TM1637(...)
#define ROW_TM1650(...)

static struct facts table[] = {
#define CHIP(name, vendor, protocol, ...)	ROW_##protocol(#name, #vendor)
#include "panel/chip-list.h"
};

static bool learn(struct facts *facts)
{
	const struct facts *kind;

	for (kind = kinds; kind < kinds + ARRAY_SIZE(kinds); kind++) {
		if (sim_part_find(kind->name) == sim_part_find(facts->name)) {
			facts->leds = kind->leds;
			facts->keys = kind->keys;
			return true;
		}
	}

	return false;
}

bool next_chip(const struct facts **facts)
{
	size_t row = *facts ? *facts - table + 1 : 0;

	if (row == ARRAY_SIZE(table))
		return false;

	if (!learn(&table[row])) {
		printf("# no facts are known of the %s\n", table[row].name);
		exit(1);
	}

	*facts = &table[row];
	context("%s", (*facts)->name);
	return true;
}

bool next_chip_with_keys(const struct facts **facts)
{
	while (next_chip(facts))
		if ((*facts)->keys)
			return true;

	return false;
}

bool is_vinka(const struct facts *facts)
{
	return !strncmp(facts->name, "vk", 2);
}

bool has_earlier_twin(const struct facts *facts)
{
	const struct facts *earlier;

	for (earlier = table; earlier < facts; earlier++)
		if (sim_part_find(earlier->name) == sim_part_find(facts->name))
			return true;

	return false;
}

bool has_key(const struct facts *facts, unsigned int k, unsigned int ks)
{
	return facts->keys && k < K_PINS && facts->keys->bits[k][0] &&
	       ks > facts->keys->lacks_ks1 && ks <= facts->keys->ks_pins;
}

u16 pins_of(const struct facts *facts, unsigned int mode, unsigned int grid)
{
	const struct mode_facts *size = &facts->leds->modes[mode];
	u16 pins = facts->leds->seg_bits;

	/* The highest SEG pins are the ones that turn into grids. */
	while (hweight16(pins) > size->segments)
		pins &= ~BIT(31 - __builtin_clz(pins));

	return grid < size->grids ? pins : 0;
}
