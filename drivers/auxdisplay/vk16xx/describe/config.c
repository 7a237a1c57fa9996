// SPDX-License-Identifier: GPL-2.0-only
/* Reading and checking the firmware node, which module parameters imitate. */

#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/input.h>
#include <linux/input/matrix_keypad.h>
#include <linux/platform_device.h>
#include <linux/property.h>

#include "config.h"
#include "params.h"

#define DEFAULT_BRIGHTNESS	4U
#define DEFAULT_POLL_MS		20
#define KEYS_MAX		32
#define FUNCTION_COLON		"colon"

/* Leaves room in an LED's name for an indicator's colour and function. */
#define LABEL_MAX		32

struct reader {
	struct device *dev;
	struct vk16xx_config *config;
	struct vk16xx_layout *layout;
	struct vk16xx_error error;
};

/* Out of line, or each of its many calls would hold a copy. */
static noinline int blame(struct reader *in, const char *property)
{
	return dev_err_probe(in->dev, -EINVAL, "%s: %s\n", vk16xx_params_name(in->dev, property),
			     in->error.text);
}

static int blame_node(struct reader *in, const struct fwnode_handle *node)
{
	return dev_err_probe(in->dev, -EINVAL, "%pfw: %s\n", node, in->error.text);
}

static int refuse(struct reader *in, const char *property, const char *cause)
{
	vk16xx_refuse(&in->error, "%s", cause);
	return blame(in, property);
}

static bool present(struct reader *in, const char *property)
{
	return device_property_present(in->dev, property);
}

/* These two leave @value alone if the property is absent. */
static int read_string(struct reader *in, const char *property, const char **value)
{
	if (present(in, property) && device_property_read_string(in->dev, property, value))
		return refuse(in, property, "must be a string");

	return 0;
}

static int read_number(struct reader *in, const char *property, u32 least, u32 most, u32 *value)
{
	if (!present(in, property))
		return 0;

	if (device_property_count_u32(in->dev, property) != 1 ||
	    device_property_read_u32(in->dev, property, value))
		return refuse(in, property, "must be one number");

	if (*value < least || *value > most) {
		vk16xx_refuse(&in->error, "%u is out of range; use %u to %u", *value, least, most);
		return blame(in, property);
	}

	return 0;
}

/* One number, or pairs of a grid and a segment */
static int read_cells(struct reader *in, const struct fwnode_handle *node, const char *property,
		      u32 *cells, int count)
{
	int i;

	if (fwnode_property_count_u32(node, property) != count ||
	    fwnode_property_read_u32_array(node, property, cells, count))
		return vk16xx_refuse(&in->error, "%s must be %s", property,
				     count == 1 ? "one number" : "<grid segment>");

	for (i = 1; i < count; i += 2)
		cells[i] = vk16xx_true_segment(in->layout->chip, cells[i]);

	return 0;
}

static int check_lines(struct reader *in)
{
	const struct vk16xx_chip *chip = in->layout->chip;

	if (chip->wire->two_wires && !IS_ENABLED(CONFIG_VK16XX_TWO_WIRE))
		return refuse(in, "compatible", "the driver was built without the two-wire chips");

	if (!dev_is_platform(in->dev) && gpiod_count(in->dev, "clk") > 0)
		return refuse(in, "clk-gpios", "on SPI or I2C the controller has the lines");

	if (chip->wire->two_wires && gpiod_count(in->dev, "stb") > 0) {
		vk16xx_refuse(&in->error, "the %s has no STB pin; use clk and dio alone",
			      chip->name);
		return blame(in, "stb-gpios");
	}

	if (gpiod_count(in->dev, "dout") > 0 && !(chip->keys && chip->keys->has_dout)) {
		vk16xx_refuse(&in->error, "the %s has no DOUT pin; use dio alone", chip->name);
		return blame(in, "dout-gpios");
	}

	return 0;
}

static int read_board(struct reader *in)
{
	const struct vk16xx_board *board;
	const char *name = NULL;
	int ret;

	ret = read_string(in, "vinka,board", &name);
	if (ret || !name)
		return ret;

	board = vk16xx_board_find(name, &in->error);
	if (!board)
		return blame(in, "vinka,board");

	if (board->chip != in->layout->chip) {
		vk16xx_refuse(&in->error, "%s has a %s, not a %s", board->name, board->chip->name,
			      in->layout->chip->name);
		return blame(in, "vinka,board");
	}

	in->config->board = board;
	return 0;
}

static int read_grids(struct reader *in)
{
	u32 grids;
	int ret;

	if (!present(in, "vinka,grids"))
		return 0;

	ret = read_number(in, "vinka,grids", 0, U32_MAX, &grids);
	if (!ret && vk16xx_layout_force_grids(in->layout, grids, &in->error))
		return blame(in, "vinka,grids");

	return ret;
}

static int read_digit(struct reader *in, const struct fwnode_handle *node)
{
	int ret, count = fwnode_property_count_u32(node, "segments");
	u32 digit, cells[2 * VK16XX_DIGIT_LEDS];

	/* With a count that is too high nothing is read, and the layout refuses the count. */
	if (count <= 0 || (count <= ARRAY_SIZE(cells) &&
			   read_cells(in, node, "segments", cells, count)))
		return vk16xx_refuse(&in->error, "segments must be 7, 8, 14 or 15 pairs");

	ret = read_cells(in, node, "reg", &digit, 1);
	if (!ret)
		ret = vk16xx_layout_add_digit(in->layout, digit, cells, count, &in->error);
	if (ret || !fwnode_property_present(node, "vinka,colon"))
		return ret;

	ret = read_cells(in, node, "vinka,colon", cells, 2);
	if (ret)
		return ret;

	return vk16xx_layout_add_colon(in->layout, digit, cells[0], cells[1], &in->error);
}

static int read_digit_nodes(struct reader *in, struct fwnode_handle *digits)
{
	fwnode_for_each_available_child_node_scoped(digits, node)
		if (read_digit(in, node))
			return blame_node(in, node);

	return vk16xx_layout_check_digits(in->layout, &in->error) ? blame_node(in, digits) : 0;
}

static int read_shorthand(struct reader *in)
{
	const char *name = vk16xx_shape_names[VK16XX_COMMON_CATHODE];
	u32 digits, capacity;
	int ret, shape;

	ret = read_string(in, "vinka,layout", &name);
	if (ret)
		return ret;

	shape = vk16xx_shape_find(name, &in->error);
	if (shape < 0)
		return blame(in, "vinka,layout");

	capacity = vk16xx_layout_capacity(in->layout, shape);
	digits = capacity;
	ret = read_number(in, "vinka,digits", 0, U32_MAX, &digits);
	if (ret || !vk16xx_layout_fill(in->layout, shape, digits, &in->error))
		return ret;

	if (capacity)
		return blame(in, "vinka,digits");
	return blame(in, present(in, "vinka,grids") ? "vinka,grids" : "vinka,layout");
}

static int read_digits(struct reader *in, struct fwnode_handle *digits)
{
	static const char *const shorthands[] = { "vinka,layout", "vinka,digits" };
	const struct vk16xx_board *board = in->config->board;
	unsigned int i;

	if (!board && !digits)
		return read_shorthand(in);

	for (i = 0; i < ARRAY_SIZE(shorthands); i++)
		if (present(in, shorthands[i]))
			return refuse(in, shorthands[i], board ?
				      "the board sets the digits; use one or the other" :
				      "the digits node sets the digits; use one or the other");

	if (board && digits)
		return refuse(in, "digits", "the board sets the digits; use one or the other");
	if (board)
		return vk16xx_board_add_digits(board, in->layout, &in->error);

	return read_digit_nodes(in, digits);
}

static int read_leds(struct reader *in, struct fwnode_handle *leds,
		     int (*add)(struct vk16xx_layout *layout, u32 grid, u32 segment,
				struct vk16xx_error *error))
{
	u32 reg[2];

	fwnode_for_each_available_child_node_scoped(leds, node)
		if (read_cells(in, node, "reg", reg, 2) ||
		    add(in->layout, reg[0], reg[1], &in->error))
			return blame_node(in, node);

	return 0;
}

/* The LEDs have been checked. */
static void find_colons(struct reader *in, struct fwnode_handle *leds)
{
	u8 colons[VK16XX_RAM_MAX] = { };
	const char *function;
	u32 reg[2];

	fwnode_for_each_available_child_node_scoped(leds, node)
		if (!fwnode_property_read_string(node, "function", &function) &&
		    !strcmp(function, FUNCTION_COLON) &&
		    !read_cells(in, node, "reg", reg, 2))
			vk16xx_ram_assign(colons, vk16xx_bit(in->layout->chip, reg[0], reg[1]),
					  true);

	vk16xx_layout_place_colons(in->layout, colons);
}

static int read_wiring(struct reader *in)
{
	struct fwnode_handle *digits __free(fwnode_handle) =
		device_get_named_child_node(in->dev, "digits");
	struct fwnode_handle *leds __free(fwnode_handle) =
		device_get_named_child_node(in->dev, "leds");
	int ret;

	/* The LEDs have a say in the mode, and the mode decides a shorthand's pins. */
	ret = leds ? read_leds(in, leds, vk16xx_layout_require) : 0;
	if (!ret)
		ret = read_digits(in, digits);
	if (ret)
		return ret;

	if (leds) {
		ret = read_leds(in, leds, vk16xx_layout_add_indicator);
		if (!ret)
			find_colons(in, leds);
	} else if (in->config->board) {
		ret = vk16xx_board_add_indicators(in->config->board, in->layout, &in->error);
	}

	return ret;
}

/* Joystick buttons: they type nothing, and the console does not keep the device open. */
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

static int add_key(struct reader *in, u32 entry)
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

/* Not matrix_keypad_build_keymap(): it lets any key code through, and is one more module. */
static int read_keymap(struct reader *in)
{
	static const char property[] = "linux,keymap";
	int i, count = device_property_count_u32(in->dev, property);
	u32 entries[KEYS_MAX];

	if (!IS_ENABLED(CONFIG_VK16XX_KEYS))
		return 0;

	if (!present(in, property)) {
		default_keymap(in->config);
		return 0;
	}

	if (!in->layout->chip->keys)
		return refuse(in, property, "this chip has no keys");
	if (count <= 0 || count > ARRAY_SIZE(entries) ||
	    device_property_read_u32_array(in->dev, property, entries, count))
		return refuse(in, property, "must be one MATRIX_KEY() for each key");

	for (i = 0; i < count; i++)
		if (add_key(in, entries[i]))
			return blame(in, property);

	return 0;
}

/* The label becomes the name of a folder in sysfs. */
static int read_label(struct reader *in)
{
	const char *label = NULL, *c;
	int ret;

	ret = read_string(in, "label", &label);
	if (ret || !label)
		return ret;

	for (c = label; *c && *c != '/' && !(isascii(*c) && iscntrl(*c)); c++)
		;
	if (*c || c == label || c - label > LABEL_MAX || label[0] == '.') {
		vk16xx_refuse(&in->error,
			      "not a file name; use 1 to %u bytes with no slash, control character or leading dot",
			      LABEL_MAX);
		return blame(in, "label");
	}

	in->config->label = label;
	return 0;
}

static int read_settings(struct reader *in)
{
	struct vk16xx_config *config = in->config;
	int ret;

	config->retain = present(in, "retain-state-shutdown");
	config->autorepeat = present(in, "autorepeat");
	config->clock_hz = vk16xx_default_clock_hz(in->layout->chip);
	config->poll_ms = DEFAULT_POLL_MS;
	config->max_brightness = vk16xx_chip_levels(in->layout->chip);

	ret = read_number(in, "clock-frequency", VK16XX_CLOCK_HZ_MIN, VK16XX_CLOCK_HZ_MAX,
			  &config->clock_hz);
	if (ret)
		return ret;

	ret = read_number(in, "poll-interval", VK16XX_POLL_MS_MIN, VK16XX_POLL_MS_MAX,
			  &config->poll_ms);
	if (ret)
		return ret;

	ret = read_number(in, "max-brightness", 1, config->max_brightness, &config->max_brightness);
	if (ret)
		return ret;

	config->brightness = min(DEFAULT_BRIGHTNESS, config->max_brightness);
	return read_number(in, "default-brightness", 0, config->max_brightness,
			   &config->brightness);
}

static int read_style(struct reader *in)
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

		if (!present(in, property))
			continue;

		ret = kinds[setting].is_number ? read_number(in, property, 0, U32_MAX, value) :
						 read_string(in, property, &text);
		if (ret)
			return ret;

		snprintf(number, sizeof(number), "%u", *value);
		if (vk16xx_setting_parse(setting, text, in->layout, value, &in->error))
			return blame(in, property);
	}

	return 0;
}

/* Each may build on those before it. */
static int (*const steps[])(struct reader *in) = {
	check_lines, read_board, read_grids, read_wiring, read_keymap, read_label, read_settings,
	read_style,
};

/**
 * vk16xx_config_read() - read a device's description, touching no hardware
 * @dev: the device
 * @chip: the chip that it is compatible with, or NULL
 * @config: zeroed; receives the description
 *
 * Return: 0, or -EINVAL after logging one line with the cause.
 */
int vk16xx_config_read(struct device *dev, const struct vk16xx_chip *chip,
		       struct vk16xx_config *config)
{
	struct reader in = { .dev = dev, .config = config, .layout = &config->layout };
	unsigned int i;
	int ret = 0;

	if (!chip)
		return refuse(&in, "compatible", "names no supported chip");

	vk16xx_layout_init(in.layout, chip);
	for (i = 0; i < ARRAY_SIZE(steps) && !ret; i++)
		ret = steps[i](&in);

	return ret;
}

/* For a transport that cannot serve @chip. Logs @cause, and returns an error pointer. */
void *vk16xx_refuse_bus(struct device *dev, const struct vk16xx_chip *chip, const char *cause)
{
	return ERR_PTR(dev_err_probe(dev, -EINVAL, "compatible: the %s %s; use GPIO lines\n",
				     chip->name, cause));
}
