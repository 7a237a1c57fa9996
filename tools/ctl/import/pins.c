// SPDX-License-Identifier: GPL-2.0-only
/* Translates OpenVFD's bank and line numbers into GPIO references for a device tree. */

#include <stdlib.h>

#include "pins.h"
#include "remarks.h"
#include "text/dts.h"

#define PULL_UP		0x10
#define NOT_WIRED	0xff

enum { BANK, LINE, FLAGS };

/*
 * Each GPIO controller's name in the kernel, and its label in the device tree. The first 6
 * entries are OpenVFD's banks 0 to 5.
 */
static const struct {
	const char *name;
	const char *label;
} controllers[] = {
	/* Amlogic */
	{ "periphs-banks", "gpio" },
	{ "aobus-banks", "gpio_ao" },
	/* Rockchip */
	{ "gpio0", "gpio0" },
	{ "gpio1", "gpio1" },
	{ "gpio2", "gpio2" },
	{ "gpio3", "gpio3" },
	{ "gpio4", "gpio4" },
	/* Allwinner H6 and H616, then H3, H5 and A64 */
	{ "300b000.pinctrl", "pio" },
	{ "7022000.pinctrl", "r_pio" },
	{ "1c20800.pinctrl", "pio" },
	{ "1f02c00.pinctrl", "r_pio" },
};

#define OPENVFD_BANKS	6

static const enum conf_key keys[DOUT] = { [STB] = CONF_STB, [CLK] = CONF_CLK, [DIO] = CONF_DAT };

bool banks_parse(struct banks *banks, const char *list)
{
	unsigned long bank;
	size_t length;
	char *label;

	do {
		bank = strtoul(list, &label, 10);
		if (!isdigit((unsigned char)*list) || bank >= BANKS || *label++ != '=')
			return false;

		length = strspn(label, CONF_NAME_LETTERS);
		if (!length || length > BANK_LABEL_MAX || isdigit((unsigned char)*label) ||
		    *banks->labels[bank])
			return false;

		memcpy(banks->labels[bank], label, length);
		list = label + length;
	} while (*list++ == ',');

	return !list[-1];
}

static int find_label(struct pin *pin, struct conf *conf, const struct banks *banks,
		      enum conf_key key)
{
	const char *name = conf->of[CONF_CHIP_NAME].text;
	u32 bank = conf->of[key].numbers[BANK];
	char escaped[ESCAPED_MAX];
	unsigned int i;

	if (bank >= BANKS)
		return conf_refuse(conf, key, "bank %u is too high; use 0 to %u", bank, BANKS - 1);

	pin->label = banks->labels[bank];
	if (*pin->label)
		return 0;

	/* If the file names a controller, that controller is used for every bank. */
	for (i = 0; i < ARRAY_SIZE(controllers); i++) {
		pin->label = controllers[i].label;
		if (*name ? !strcmp(controllers[i].name, name) : i == bank && i < OPENVFD_BANKS)
			return 0;
	}

	if (*name)
		return conf_refuse(conf, CONF_CHIP_NAME,
				   "'%s' is unknown; give its device tree label with --banks %u=LABEL",
				   escape_text(escaped, name), bank);

	return conf_refuse(conf, key,
			   "bank %u is unknown; give its device tree label with --banks %u=LABEL",
			   bank, bank);
}

static bool is_wired(const struct conf *conf, enum conf_key key)
{
	return conf->of[key].line && conf->of[key].numbers[FLAGS] != NOT_WIRED;
}

static int read_pin(struct pin pins[DOUT], enum role role, struct conf *conf,
		    const struct banks *banks, const struct vk16xx_chip *chip)
{
	static const u32 usual_flags[DOUT] = {
		[STB] = DTS_ACTIVE_LOW | DTS_PULL_UP,
		[DIO] = DTS_PULL_UP,
	};
	enum conf_key key = keys[role];
	const u32 *numbers = conf->of[key].numbers;
	struct pin *other, *pin = &pins[role];
	int ret;

	ret = conf_require(conf, key);
	if (ret)
		return ret;
	if (!is_wired(conf, key))
		return conf_refuse(conf, key, "the flags 0xFF mean no line, but the %s needs one",
				   chip->name);

	ret = find_label(pin, conf, banks, key);
	if (ret)
		return ret;

	pin->in_ports = !strcmp(pin->label, "pio") || !strcmp(pin->label, "r_pio");
	pin->line = numbers[LINE];
	pin->flags = usual_flags[role] | (numbers[FLAGS] & PULL_UP ? DTS_PULL_UP : 0);
	if (numbers[FLAGS] & ~PULL_UP)
		remark(conf->remarks,
		       "%s: of its flags 0x%02x, only a pull-up (0x10) is carried over",
		       conf_key_name(key), numbers[FLAGS]);

	for (other = pins; other < pin; other++)
		if (other->label && !strcmp(other->label, pin->label) && other->line == pin->line)
			return conf_refuse(conf, key, "%s has the same line",
					   conf_key_name(keys[other - pins]));

	return 0;
}

int pins_from_conf(struct pin pins[DOUT], struct conf *conf, const struct banks *banks,
		   const struct vk16xx_chip *chip)
{
	enum role role;
	int ret = 0;

	memset(pins, 0, DOUT * sizeof(*pins));
	for (role = chip->wire->two_wires ? CLK : STB; role < DOUT && !ret; role++)
		ret = read_pin(pins, role, conf, banks, chip);

	if (chip->wire->two_wires && is_wired(conf, CONF_STB))
		remark(conf->remarks, "vfd_gpio_stb is left out: the %s has no STB pin",
		       chip->name);
	if (conf->of[CONF_PROTOCOL].numbers[0])
		remark(conf->remarks,
		       "vfd_gpio_protocol is left out: OpenVFD, too, drives the %s through GPIO lines",
		       chip->name);

	return ret;
}
