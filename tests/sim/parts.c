// SPDX-License-Identifier: GPL-2.0-only
/* The parts that can be simulated. */

#include "parts.h"

#define SEG(first, last)	((1 << (last)) - (1 << ((first) - 1)))

#define TM1637(grids, times)	.family = SIM_TM1637, .byte_grids = (grids), .limits = (times)
#define TM1650(grids, times)	.family = SIM_TM1650, .byte_grids = (grids), .limits = (times)

static const struct sim_limits tm1637_limits = { 2000, 4000, 400, 100, 100, 100, 300 };
static const struct sim_limits megahertz_limits = { 1000, 1000, 400, 100, 100, 100, 300 };
static const struct sim_limits tm1650_limits = { 250, 250, 100, 30, 10, 30, 40, 60 };
static const struct sim_limits fd655_limits = { 500, 500, 100, 30, 10, 30, 40, 50 };

static const struct sim_control tm1650_control = { "81234567", 4, 0x82, 0x04, 0x08, 0x06 };
static const struct sim_control ch455_control = { "81234567", 4, 0x82, 0x04, 0x08 };
static const struct sim_control fd655_control = { "3123", 5, 0x1c, 0x80 };
static const struct sim_control fd6551_control = { "87654321", 1, 0xf0, .takes_bursts = true };

static const struct sim_part parts[] = {
	{ " vk1616 ", "---4", 0x06, true, SEG(1, 7) },
	{ " tm1616 ", "4---", 0x06, true, SEG(1, 7) },
	{ " vk1618 tm1618 aip1618 ", "4567", 0x0d, false, SEG(1, 5) | SEG(12, 14), 5, "-2--2---" },
	{ " vk1620 tm1620 ", "456-", 0x0b, false, SEG(1, 8) | SEG(13, 14) },
	{ " tm1620b ", "4567", 0x0d, false, SEG(1, 6) | SEG(12, 14), 6, "-2--2---" },
	{ " vk1624 tm1624 ", "4567", 0x0d, false, SEG(1, 14) },
	{ " vk1s68c vk1q68d vk1628 vk1628a vk1668 tm1628 tm1668 pt6964 fd628 aip1628 ",
	  "4567", 0x0d, false, SEG(1, 10) | SEG(12, 14), 10, "12-12---" },
	{ " vk1629 tm1629 ", NULL, 0x0f, false, SEG(1, 16), 8, "32103210" },
	{ " tm1629c ", NULL, 0x0f, false, SEG(1, 15), 8, "---0---0" },
	{ " vk1629d tm1629d ", NULL, 0x0f, false, SEG(1, 12), 8, "32103210" },
	{ " tm1629a ", NULL, 0x0f, false, SEG(1, 16) },
	{ " tm1638 ", NULL, 0x0f, false, SEG(1, 10), 8, "321-321-" },
	{ " fd620 ", "45--", 0x09, false, SEG(1, 7) | SEG(14, 14), 7, "1--1----",
	  .lacks_fixed_address = true, .starts_in_mode_0 = true },
	{ " tm1630 ", "4--5", 0x09, false, SEG(2, 8) | SEG(14, 14), 8, "-2--2---",
	  .lacks_ks1 = true },
	{ " tm1639 ", NULL, 0x0f, false, SEG(1, 4) | SEG(9, 12), 4, "--10--10" },
	{ " tm1623 ", "4567", 0x0d, false, SEG(1, 14), 10, "123123--" },
	{ " pt6961 ", "--67", 0x0d, false, SEG(1, 12), 10, "123123--" },

	{ " tm1637 ", NULL, 0x05, false, SEG(1, 8), 8, "12", TM1637(6, &tm1637_limits) },
	{ " tm1636 ", NULL, 0x05, false, SEG(1, 8), 8, "12", TM1637(4, &megahertz_limits) },
	{ " tm1651 ", NULL, 0x03, false, SEG(1, 7), 7, "1", TM1637(4, &tm1637_limits),
	  .ack = SIM_ACK_UNTIL_RISE },
	{ " tm1640 vk1640 tm1640b aip1640 ", NULL, 0x0f, false, SEG(1, 8),
	  TM1637(16, &megahertz_limits), .ack = SIM_NO_NINTH_CLOCK },
	{ " hbs658 ", NULL, 0x05, false, SEG(1, 8), 8, "1", TM1637(5, &megahertz_limits) },

	{ " tm1650 aip650 ", NULL, 0x03, false, SEG(1, 8), 7, "1234", TM1650(4, &tm1650_limits),
	  &tm1650_control },
	{ " fd650 ", NULL, 0x03, false, SEG(1, 8), 7, "1234", TM1650(4, &tm1650_limits),
	  &ch455_control },
	{ " ch455 ", NULL, 0x03, false, SEG(1, 8), 7, "1234", TM1650(4, &tm1650_limits),
	  &ch455_control, .ack = SIM_ACK_HIGH },
	{ " fd655 ", NULL, 0x04, false, SEG(1, 7), TM1650(5, &fd655_limits), &fd655_control },
	{ " fd6551 ", NULL, 0x04, false, SEG(1, 7), TM1650(5, &megahertz_limits), &fd6551_control },
};

const struct sim_part *sim_part_find(const char *name)
{
	char word[20];
	size_t i;

	if (strchr(name, ' '))
		return NULL;

	snprintf(word, sizeof(word), " %s ", name);
	for (i = 0; i < ARRAY_SIZE(parts); i++)
		if (strstr(parts[i].names, word))
			return &parts[i];

	return NULL;
}

/* 0 for a mode that the part does not have. */
unsigned int sim_part_grids(const struct sim_part *part, unsigned int mode)
{
	if (!part->grids)
		return part->byte_grids ?: 8;

	return part->grids[mode] == '-' ? 0 : part->grids[mode] - '0';
}
