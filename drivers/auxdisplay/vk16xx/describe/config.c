// SPDX-License-Identifier: GPL-2.0-only
/* Reads and checks a device's firmware node. Module parameters arrive as a software node. */

#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/input.h>
#include <linux/input/matrix_keypad.h>
#include <linux/platform_device.h>
#include <linux/property.h>

#include "reader.h"

#define DEFAULT_BRIGHTNESS	4U
#define DEFAULT_POLL_MS		20
#define KEYS_MAX		32

/* An indicator is named "<label>:<color>:<function>", and that must fit in LED_MAX_NAME_SIZE. */
#define LABEL_MAX		32

static int check_lines(struct vk16xx_reader *in)
{
	const struct vk16xx_chip *chip = in->layout->chip;

	if (chip->wire->two_wires && !IS_ENABLED(CONFIG_VK16XX_TWO_WIRE))
		return vk16xx_reject(in, "compatible",
				     "the driver was built without the two-wire chips");

	if (!dev_is_platform(in->dev) && gpiod_count(in->dev, "clk") > 0)
		return vk16xx_reject(in, "clk-gpios",
				     "not allowed on SPI or I2C, where the controller drives CLK");

	if (chip->wire->two_wires && gpiod_count(in->dev, "stb") > 0) {
		vk16xx_refuse(&in->error, "the %s has no STB pin; use clk and dio alone",
			      chip->name);
		return vk16xx_blame(in, "stb-gpios");
	}

	if (gpiod_count(in->dev, "dout") > 0 && !(chip->keys && chip->keys->has_dout)) {
		vk16xx_refuse(&in->error, "the %s has no DOUT pin; use dio alone", chip->name);
		return vk16xx_blame(in, "dout-gpios");
	}

	return 0;
}

/*
 * By default, the keys are reported as joystick buttons. With keyboard codes, the console would
 * keep the input device open, and the driver would have to poll the keys all the time.
 */
static void default_keymap(struct vk16xx_config *config)
{
	const struct vk16xx_chip *chip = config->layout.chip;
	const struct vk16xx_keys *keys = chip->keys;
	unsigned int i;

	if (config->board && config->board->num_keys) {
		for (i = 0; i < config->board->num_keys; i++)
			config->keymap[config->board->keys[i]] = BTN_TRIGGER_HAPPY1 + i;
		return;
	}

	for (i = 0; keys && i < keys->rows * keys->columns; i++) {
		unsigned int row = i / keys->columns, column = i % keys->columns;

		if (vk16xx_chip_has_key(chip, row, column))
			config->keymap[vk16xx_scan_code(keys, row, column)] =
				BTN_TRIGGER_HAPPY1 + i;
	}
}

static int add_key(struct vk16xx_reader *in, u32 entry)
{
	unsigned int row = KEY_ROW(entry), column = KEY_COL(entry), code = KEY_VAL(entry);
	const struct vk16xx_chip *chip = in->layout->chip;
	u16 *slot;

	if (!vk16xx_chip_has_key(chip, row, column))
		return vk16xx_refuse(&in->error,
				     "the %s has no key at row %u column %u; use rows %u to %u and columns %u to %u",
				     chip->name, row, column, !vk16xx_chip_has_key(chip, 0, 1),
				     chip->keys->rows - 1, chip->keys->first_column,
				     chip->keys->columns - 1);
	if (code > KEY_MAX)
		return vk16xx_refuse(&in->error, "key code %u is too high; use 0 to %u", code,
				     KEY_MAX);

	slot = &in->config->keymap[vk16xx_scan_code(chip->keys, row, column)];
	if (*slot)
		return vk16xx_refuse(&in->error, "row %u column %u is repeated", row, column);

	*slot = code;
	return 0;
}

/*
 * This does not use matrix_keypad_build_keymap(), because that function does not check key codes.
 * It would also add a dependency on another module.
 */
static int read_keymap(struct vk16xx_reader *in)
{
	static const char property[] = "linux,keymap";
	int i, count = device_property_count_u32(in->dev, property);
	u32 entries[KEYS_MAX];

	if (!IS_ENABLED(CONFIG_VK16XX_KEYS))
		return 0;

	if (!vk16xx_has(in, property)) {
		default_keymap(in->config);
		return 0;
	}

	if (!in->layout->chip->keys)
		return vk16xx_reject(in, property, "this chip has no keys");
	if (count <= 0 || count > ARRAY_SIZE(entries) ||
	    device_property_read_u32_array(in->dev, property, entries, count))
		return vk16xx_reject(in, property, "must be one MATRIX_KEY() for each key");

	for (i = 0; i < count; i++)
		if (add_key(in, entries[i]))
			return vk16xx_blame(in, property);

	return 0;
}

/* The label becomes the name of a folder in sysfs. */
static int read_label(struct vk16xx_reader *in)
{
	const char *label = NULL, *c;
	int ret;

	ret = vk16xx_read_string(in, "label", &label);
	if (ret || !label)
		return ret;

	for (c = label; *c && *c != '/' && !(isascii(*c) && iscntrl(*c)); c++)
		;
	if (*c || c == label || c - label > LABEL_MAX || label[0] == '.') {
		vk16xx_refuse(&in->error,
			      "not a file name; use 1 to %u bytes with no slash, control character or leading dot",
			      LABEL_MAX);
		return vk16xx_blame(in, "label");
	}

	in->config->label = label;
	return 0;
}

static int read_settings(struct vk16xx_reader *in)
{
	struct vk16xx_config *config = in->config;
	int ret;

	config->retain = vk16xx_has(in, "retain-state-shutdown");
	config->autorepeat = vk16xx_has(in, "autorepeat");
	config->clock_hz = vk16xx_default_clock_hz(in->layout->chip);
	config->poll_ms = DEFAULT_POLL_MS;
	config->max_brightness = vk16xx_chip_levels(in->layout->chip);

	ret = vk16xx_read_number(in, "clock-frequency", VK16XX_CLOCK_HZ_MIN, VK16XX_CLOCK_HZ_MAX,
				 &config->clock_hz);
	if (ret)
		return ret;

	ret = vk16xx_read_number(in, "poll-interval", VK16XX_POLL_MS_MIN, VK16XX_POLL_MS_MAX,
				 &config->poll_ms);
	if (ret)
		return ret;

	ret = vk16xx_read_number(in, "max-brightness", 1, config->max_brightness,
				 &config->max_brightness);
	if (ret)
		return ret;

	config->brightness = min(DEFAULT_BRIGHTNESS, config->max_brightness);
	return vk16xx_read_number(in, "default-brightness", 0, config->max_brightness,
				  &config->brightness);
}

static int read_style(struct vk16xx_reader *in)
{
	static const struct {
		const char *property;
		bool is_number;
	} kinds[VK16XX_SETTINGS] = {
		[VK16XX_ALIGN] = { "vinka,align" },
		[VK16XX_SCROLL_MODE] = { "vinka,scroll-mode" },
		[VK16XX_SCROLL_GAP] = { "vinka,scroll-gap", true },
		[VK16XX_BLINK] = { "vinka,blink" },
		[VK16XX_ROTATION] = { "rotation", true },
	};
	enum vk16xx_setting setting;
	char number[12];
	int ret;

	for (setting = 0; setting < VK16XX_SETTINGS; setting++) {
		const char *text = number, *property = kinds[setting].property;
		u32 *value = &in->config->settings[setting];

		if (!vk16xx_has(in, property))
			continue;

		if (kinds[setting].is_number)
			ret = vk16xx_read_number(in, property, 0, U32_MAX, value);
		else
			ret = vk16xx_read_string(in, property, &text);
		if (ret)
			return ret;

		snprintf(number, sizeof(number), "%u", *value);
		if (vk16xx_setting_parse(setting, text, in->layout, value, &in->error))
			return vk16xx_blame(in, property);
	}

	return 0;
}

/* The order matters: a step may use what earlier steps have read. */
static int (*const steps[])(struct vk16xx_reader *in) = {
	check_lines, vk16xx_read_wiring, read_keymap, read_label, read_settings, read_style,
};

/**
 * vk16xx_config_read() - read a device's description, touching no hardware
 * @dev: the device
 * @chip: the chip named by its compatible string, or NULL
 * @config: zeroed; receives the description
 *
 * Return: 0, or -EINVAL after logging one line with the cause.
 */
int vk16xx_config_read(struct device *dev, const struct vk16xx_chip *chip,
		       struct vk16xx_config *config)
{
	struct vk16xx_reader in = { .dev = dev, .config = config, .layout = &config->layout };
	unsigned int i;
	int ret = 0;

	if (!chip)
		return vk16xx_reject(&in, "compatible", "names no supported chip");

	vk16xx_layout_init(in.layout, chip);
	for (i = 0; i < ARRAY_SIZE(steps) && !ret; i++)
		ret = steps[i](&in);

	return ret;
}

/* Logs why @chip cannot work on the bus of @dev, and returns an error pointer. */
void *vk16xx_refuse_bus(struct device *dev, const struct vk16xx_chip *chip, const char *cause)
{
	return ERR_PTR(dev_err_probe(dev, -EINVAL, "compatible: the %s %s; use GPIO lines\n",
				     chip->name, cause));
}
