// SPDX-License-Identifier: GPL-2.0-only
/* Getting the GPIO lines, and sharing them between the devices that name the same ones. */

#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/gpio/driver.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "../describe/params.h"
#include "lines.h"
#include "timing.h"

/* Device tree GPIO flags: GPIO_SINGLE_ENDED (included in GPIO_OPEN_DRAIN) and GPIO_PULL_UP */
#define OF_SINGLE_ENDED	0x02
#define OF_PULL_UP	0x10

static LIST_HEAD(lines);
static DEFINE_MUTEX(lines_lock);

/*
 * Adds a device link, so that @dev is unbound before the line's GPIO controller. The driver core
 * creates such links from firmware nodes, but not for a device that was made from module
 * parameters.
 */
static int depend_on_controller(struct device *dev, struct gpio_desc *gpio)
{
	struct device *controller = gpio_device_to_device(gpiod_to_gpio_device(gpio))->parent;

	if (!controller || !controller->driver)
		return 0;

	return device_link_add(dev, controller, DL_FLAG_AUTOPROBE_CONSUMER) ? 0 : -ENOMEM;
}

static int get_reference(struct device *dev, const char *role, struct fwnode_reference_args *args)
{
	char property[16];

	snprintf(property, sizeof(property), "%s-gpios", role);
	return fwnode_property_get_reference_args(dev_fwnode(dev), property, "#gpio-cells", 0, 0,
						  args);
}

/*
 * Returns the number of cells in a GPIO specifier, not counting the flags cell at its end. A
 * specifier of one cell has no flags.
 */
static unsigned int address_cells(const struct fwnode_reference_args *args)
{
	return args->nargs > 1 ? args->nargs - 1 : args->nargs;
}

/* gpiolib does not tell a consumer the flags of its line. */
static bool is_open_drain(const struct fwnode_reference_args *args)
{
	return args->nargs > 1 && args->args[args->nargs - 1] & OF_SINGLE_ENDED;
}

bool vk16xx_line_is_open_drain(const struct vk16xx_line *line)
{
	return is_open_drain(&line->source);
}

bool vk16xx_stb_is_open_drain(struct device *dev)
{
	struct fwnode_reference_args args;

	if (get_reference(dev, "stb", &args))
		return false;

	fwnode_handle_put(args.fwnode);
	return is_open_drain(&args);
}

/* Returns the line's offset from the firmware node or module parameters, or a negative errno. */
static int line_number(struct device *dev, const char *role)
{
	struct fwnode_reference_args args;

	if (vk16xx_params_made(dev))
		return vk16xx_params_line(dev, role);
	if (get_reference(dev, role, &args))
		return -ENOENT;

	fwnode_handle_put(args.fwnode);
	return args.nargs ? args.args[address_cells(&args) - 1] : -ENOENT;
}

static void *refuse_line(struct device *dev, const char *role, int error)
{
	const char *suffix = vk16xx_params_made(dev) ? "" : "-gpios";
	int line = error == -EINVAL ? line_number(dev, role) : -ENOENT;
	const char *cause = "cannot get the line";

	if (line >= 0)
		return ERR_PTR(dev_err_probe(dev, error,
					     "%s%s: line %d is refused by its controller; I2C, SPI or a UART might be using the pin, or the line might not exist\n",
					     role, suffix, line));

	if (error == -EBUSY)
		cause = "the line is in use; run gpioinfo to find a free one";
	else if (error == -ENOENT)
		cause = "missing; every chip needs clk and dio, and a three-wire chip needs stb";

	return ERR_PTR(dev_err_probe(dev, error, "%s%s: %s\n", role, suffix, cause));
}

static int name_line(struct gpio_desc *gpio, const char *role)
{
	char name[16];

	snprintf(name, sizeof(name), "vk16xx-%s", role);
	return gpiod_set_consumer_name(gpio, name);
}

struct gpio_desc *devm_vk16xx_stb_get(struct device *dev)
{
	struct gpio_desc *gpio = devm_gpiod_get(dev, "stb", GPIOD_OUT_LOW);
	int ret = PTR_ERR_OR_ZERO(gpio);

	if (!ret)
		ret = name_line(gpio, "stb");
	if (!ret)
		ret = depend_on_controller(dev, gpio);

	return ret ? refuse_line(dev, "stb", ret) : gpio;
}

/*
 * gpiolib lets only one consumer request a line. So the driver must find out by itself that two
 * devices name the same line, by comparing their GPIO specifiers.
 */
static bool same_line(const struct vk16xx_line *a, const struct vk16xx_line *b)
{
	size_t cells = address_cells(&a->source);

	return !strcmp(a->role, b->role) && a->group == b->group &&
	       a->source.fwnode == b->source.fwnode &&
	       !memcmp(a->source.args, b->source.args, cells * sizeof(*a->source.args));
}

static void find_source(struct device *dev, struct vk16xx_line *line)
{
	/*
	 * Module parameters have no GPIO specifiers. Their lines are identified by role and group
	 * alone.
	 */
	if (vk16xx_params_made(dev))
		return;

	/* A line with no firmware reference (e.g. from a lookup table) is not shared. */
	if (get_reference(dev, line->role, &line->source))
		line->source.fwnode = fwnode_handle_get(dev_fwnode(dev));
}

/*
 * A shared line keeps the flags of the first device that requested it. Warn if a later device asks
 * for other flags. Do not warn if it only leaves out the pull-up flag.
 */
static void compare_flags(struct device *dev, const struct vk16xx_line *line,
			  const struct vk16xx_line *wanted)
{
	unsigned int cell = address_cells(&line->source);
	u32 have = line->source.args[cell], want = wanted->source.args[cell];

	if (cell < line->source.nargs && want != have && (want | OF_PULL_UP) != have)
		dev_warn(dev,
			 "%s-gpios: flags 0x%x are ignored. Another display already uses this line with flags 0x%x. Give both the same flags.\n",
			 line->role, want, have);
}

/* If a new line is created, it takes over the fwnode reference held in @wanted. */
static struct vk16xx_line *share_or_request(struct device *dev, struct vk16xx_line *wanted,
					    enum gpiod_flags flags)
{
	struct vk16xx_line *line;
	struct gpio_desc *gpio;

	guard(mutex)(&lines_lock);

	list_for_each_entry(line, &lines, node) {
		if (same_line(line, wanted)) {
			compare_flags(dev, line, wanted);
			line->users++;
			return line;
		}
	}

	/* Do not use devm, because the line may outlive the device that asked for it first. */
	gpio = gpiod_get(dev, wanted->role, flags);
	if (IS_ERR(gpio))
		return ERR_CAST(gpio);

	line = kmemdup(wanted, sizeof(*line), GFP_KERNEL);
	if (!line || name_line(gpio, line->role)) {
		kfree(line);
		gpiod_put(gpio);
		return ERR_PTR(-ENOMEM);
	}

	line->users = 1;
	line->gpio = gpio;
	line->level = flags == GPIOD_IN ? VK16XX_RELEASED : 1;
	mutex_init(&line->lock);
	list_add(&line->node, &lines);
	wanted->source.fwnode = NULL;
	return line;
}

static void put_line(void *data)
{
	struct vk16xx_line *line = data;

	guard(mutex)(&lines_lock);

	if (--line->users)
		return;

	list_del(&line->node);
	gpiod_put(line->gpio);
	fwnode_handle_put(line->source.fwnode);
	mutex_destroy(&line->lock);
	kfree(line);
}

/**
 * devm_vk16xx_line_get() - get a clock or data line that other chips may share
 * @dev: the device
 * @role: "clk", "dio" or "dout"
 * @group: callers share the line only if they pass the same @group. For a data line, the group is
 *	usually the clock line of its bus.
 * @flags: GPIOD_OUT_HIGH or GPIOD_IN
 *
 * Return: the line, or an error pointer after logging the cause.
 */
struct vk16xx_line *devm_vk16xx_line_get(struct device *dev, const char *role,
					 const void *group, enum gpiod_flags flags)
{
	struct vk16xx_line wanted = { .role = role, .group = group }, *line;
	int ret;

	find_source(dev, &wanted);
	line = share_or_request(dev, &wanted, flags);
	fwnode_handle_put(wanted.source.fwnode);

	ret = PTR_ERR_OR_ZERO(line);
	if (!ret)
		ret = devm_add_action_or_reset(dev, put_line, line);
	if (!ret)
		ret = depend_on_controller(dev, line->gpio);

	return ret ? refuse_line(dev, role, ret) : line;
}
