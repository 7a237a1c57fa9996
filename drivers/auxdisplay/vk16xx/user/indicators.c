// SPDX-License-Identifier: GPL-2.0-only
/* Indicators: single RAM bits as LED class devices. */

#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/property.h>

#include "user.h"

struct indicator {
	struct led_classdev led;
	struct vk16xx *vk;
	u8 bit;
};

static void indicator_set(struct led_classdev *led, enum led_brightness brightness)
{
	struct indicator *indicator = container_of(led, struct indicator, led);

	vk16xx_set_bit(indicator->vk, indicator->bit, brightness);
}

/* Read the wanted state rather than led->brightness: a raw write may have changed the bit. */
static enum led_brightness indicator_get(struct led_classdev *led)
{
	struct indicator *indicator = container_of(led, struct indicator, led);

	return vk16xx_get_bit(indicator->vk, indicator->bit);
}

/*
 * Registers one indicator. Its name is the first of these that is available:
 * - the name given by @node
 * - "<display>:<color>:<function>"
 * - "<display>:<color>:indicator-<number>"
 */
static int add_indicator(struct vk16xx *vk, unsigned int bit, struct fwnode_handle *node,
			 const char *color, const char *function, unsigned int number)
{
	unsigned int grid_bits = vk16xx_grid_bits(vk16xx_chip(vk));
	char label[32];
	struct led_init_data init = {
		.fwnode = node,
		.default_label = label,
		.devicename = dev_name(vk->led.dev),
		.devname_mandatory = true,
	};
	struct indicator *indicator;
	int ret;

	indicator = devm_kzalloc(vk->dev, sizeof(*indicator), GFP_KERNEL);
	if (!indicator)
		return -ENOMEM;

	if (function)
		snprintf(label, sizeof(label), "%s:%s", color, function);
	else
		snprintf(label, sizeof(label), "%s:indicator-%u", color, number);

	indicator->vk = vk;
	indicator->bit = bit;
	indicator->led.max_brightness = 1;
	indicator->led.flags = vk->config.retain ? LED_RETAIN_AT_SHUTDOWN : 0;
	indicator->led.brightness_set = indicator_set;
	indicator->led.brightness_get = indicator_get;

	ret = devm_vk16xx_led_register(vk->dev, &indicator->led, &init);
	if (ret)
		return dev_err_probe(vk->dev, ret, "cannot register led@%u,%x\n",
				     bit / grid_bits, bit % grid_bits);

	return 0;
}

/*
 * Number the indicators by their position in RAM. The order of the nodes is not reliable, because
 * applying an overlay can reverse it.
 */
static unsigned int number_of(struct vk16xx *vk, unsigned int bit)
{
	unsigned int number = 1;

	while (bit--)
		number += vk16xx_ram_test(vk->config.layout.wiring.indicators, bit);

	return number;
}

static void put_node(void *node)
{
	fwnode_handle_put(node);
}

static int add_node(struct vk16xx *vk, struct fwnode_handle *node)
{
	const char *state = "off";
	unsigned int bit;
	u32 reg[2];
	int ret;

	ret = fwnode_property_read_u32_array(node, "reg", reg, ARRAY_SIZE(reg));
	if (ret)
		return ret;

	/* The LED core keeps the node, but takes no reference. */
	ret = devm_add_action_or_reset(vk->dev, put_node, fwnode_handle_get(node));
	if (ret)
		return ret;

	bit = vk16xx_bit(vk16xx_chip(vk), reg[0], vk16xx_true_segment(vk16xx_chip(vk), reg[1]));
	fwnode_property_read_string(node, "default-state", &state);
	vk16xx_set_bit(vk, bit, !strcmp(state, "on"));
	if (strcmp(state, "on") && strcmp(state, "off"))
		dev_warn(vk->dev, "%pfw: default-state must be \"on\" or \"off\"; assuming \"off\"\n",
			 node);

	return add_indicator(vk, bit, node, "", NULL, number_of(vk, bit));
}

static int add_nodes(struct vk16xx *vk, struct fwnode_handle *leds)
{
	int ret;

	fwnode_for_each_available_child_node_scoped(leds, node) {
		ret = add_node(vk, node);
		if (ret)
			return ret;
	}

	return 0;
}

static int add_preset(struct vk16xx *vk, const struct vk16xx_board *board)
{
	const struct vk16xx_board_leds *row;
	unsigned int n, bit;
	int ret = 0;

	for (row = board->led_rows; row < board->led_rows + board->num_led_rows; row++) {
		for (n = 0; n < row->count && !ret; n++) {
			bit = vk16xx_bit(board->chip, vk16xx_board_led_grid(row, n),
					 vk16xx_board_led_segment(row, n));
			ret = add_indicator(vk, bit, NULL, row->color, row->function, n + 1);
		}
	}

	return ret;
}

int devm_vk16xx_indicators_register(struct vk16xx *vk)
{
	struct fwnode_handle *leds __free(fwnode_handle) =
		device_get_named_child_node(vk->dev, "leds");

	if (leds)
		return add_nodes(vk, leds);

	return vk->config.board ? add_preset(vk, vk->config.board) : 0;
}
