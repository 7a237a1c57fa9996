// SPDX-License-Identifier: GPL-2.0-only
/*
 * The x86-64 guest has no device tree. This adds a TV box's icons to the display that the
 * module's parameters made, on the LEDs of a led-and-key board. They appear at its next bind.
 */

#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/property.h>

/* The names of tm16xx's nodes, and those that import takes from OpenVFD. play has no trigger. */
static const char *const names[] = { "lan", "eth", "usb", "sd", "wlan-hi", "wifi", "play" };

static char *device;
module_param(device, charp, 0);

static int __init icons_init(void)
{
	struct device *dev = bus_find_device_by_name(&platform_bus_type, NULL, device ?: "");
	static struct software_node leds = { .name = "leds" };
	unsigned int grid;
	int ret;

	if (!dev)
		return -ENODEV;

	leds.parent = to_software_node(dev_fwnode(dev));
	put_device(dev);
	ret = software_node_register(&leds);
	for (grid = 0; grid < ARRAY_SIZE(names) && !ret; grid++) {
		u32 reg[] = { grid, 8 };
		const struct property_entry properties[] = {
			PROPERTY_ENTRY_U32_ARRAY("reg", reg),
			PROPERTY_ENTRY_STRING("function", names[grid]),
			{ }
		};

		ret = PTR_ERR_OR_ZERO(fwnode_create_software_node(properties,
								  software_node_fwnode(&leds)));
	}

	return ret;
}
module_init(icons_init);

MODULE_DESCRIPTION("Icons for a vk16xx display in a guest with no device tree");
MODULE_LICENSE("GPL");
