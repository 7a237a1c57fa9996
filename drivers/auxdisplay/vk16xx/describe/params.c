// SPDX-License-Identifier: GPL-2.0-only
/*
 * Module parameters, for machines with no device tree. They become platform
 * devices with software nodes and GPIO lookups, which probe like any other.
 */

#define pr_fmt(fmt) KBUILD_MODNAME ": " fmt

#include <linux/gpio/driver.h>
#include <linux/gpio/machine.h>
#include <linux/init.h>
#include <linux/kstrtox.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/property.h>
#include <linux/slab.h>

#include "config.h"
#include "params.h"
#include "pi-labels.h"

#define CHIPS_MAX	16
#define NOT_PROBED	1
#define LABEL_SIZE	48

/*
 * Numeric parameters are declared as strings. That lets the driver distinguish "0" from a parameter
 * that was not given, and print its own error message for a bad number.
 */
static char *chip, *board, *gpiochip, *layout, *digits, *grids, *clock_hz, *label, *dout;
static char *columns, *rows, *brightness, *max_brightness, *poll_ms;
static char *align, *scroll_mode, *scroll_gap, *blink, *rotation;
static bool retain, autorepeat;
static const char default_stb[] = "22", default_clk[] = "27", default_dio[] = "17";
static char *stb = (char *)default_stb, *clk = (char *)default_clk, *dio = (char *)default_dio;

module_param(chip, charp, 0444);
MODULE_PARM_DESC(chip, "Chip to make a device for, such as vk1628");
module_param(board, charp, 0444);
MODULE_PARM_DESC(board, "Board preset to make a device for, such as led-and-key");
module_param(gpiochip, charp, 0444);
MODULE_PARM_DESC(gpiochip, "Label of the GPIO controller (default: that of a Raspberry Pi)");
module_param(stb, charp, 0444);
MODULE_PARM_DESC(stb, "GPIO line for STB; for several chips, a comma-separated list (default: 22)");
module_param(clk, charp, 0444);
MODULE_PARM_DESC(clk, "GPIO line for CLK (default: 27)");
module_param(dio, charp, 0444);
MODULE_PARM_DESC(dio, "GPIO line for DIO; for several two-wire chips, a list (default: 17)");
module_param(dout, charp, 0444);
MODULE_PARM_DESC(dout, "GPIO line for DOUT, if the chip has that pin and it is wired separately");
module_param(layout, charp, 0444);
MODULE_PARM_DESC(layout, "common-cathode (default), common-anode, 14-segment, matrix, matrix-rows");
module_param(digits, charp, 0444);
MODULE_PARM_DESC(digits, "Number of digits; 0 for none (default: depends on the chip and layout)");
module_param(columns, charp, 0444);
MODULE_PARM_DESC(columns, "Columns of a dot matrix (default: as many as the chip can drive)");
module_param(rows, charp, 0444);
MODULE_PARM_DESC(rows, "Rows of a dot matrix (default: as many as the chip can drive)");
module_param(grids, charp, 0444);
MODULE_PARM_DESC(grids, "Number of GRID pins to use (default: as few as the panel needs)");
module_param(clock_hz, charp, 0444);
MODULE_PARM_DESC(clock_hz, "Bus clock in Hz, 1000 to 1000000 (default: 1000000; two-wire: 80000)");
module_param(label, charp, 0444);
MODULE_PARM_DESC(label, "Name of the LED device (default: vk16xx0, vk16xx1 and so on)");
module_param(brightness, charp, 0444);
MODULE_PARM_DESC(brightness, "Brightness at the start; 0 is off (default: 4; FD655: 3)");
module_param(max_brightness, charp, 0444);
MODULE_PARM_DESC(max_brightness, "Highest brightness that can be set (default: no limit)");
module_param(retain, bool, 0444);
MODULE_PARM_DESC(retain, "Leave the panel lit at shutdown and when the driver is removed");
module_param(poll_ms, charp, 0444);
MODULE_PARM_DESC(poll_ms, "Milliseconds between key reads, 1 to 1000 (default: 20)");
module_param(autorepeat, bool, 0444);
MODULE_PARM_DESC(autorepeat, "Held keys repeat");
module_param(align, charp, 0444);
MODULE_PARM_DESC(align, "Alignment of short text: left (default) or right");
module_param(scroll_mode, charp, 0444);
MODULE_PARM_DESC(scroll_mode, "Scrolling of long text: loop (default), once or ticker");
module_param(scroll_gap, charp, 0444);
MODULE_PARM_DESC(scroll_gap, "Gap between repeats of scrolling text, 0 to 255 (default: 0)");
module_param(blink, charp, 0444);
MODULE_PARM_DESC(blink, "Digits that blink, such as 0-1,3 (default: none)");
module_param(rotation, charp, 0444);
MODULE_PARM_DESC(rotation, "180 for a panel that is upside down; also 90 or 270 on a square matrix");

/*
 * Parameters that map to a device property. Probe checks the values, and uses this table to
 * name the parameter in its error messages.
 */
static const struct setting {
	const char *name;
	const char *property;
	char **text;
	bool is_number;
	bool *flag;
} settings[] = {
	{ "board", "vinka,board", &board },
	{ "layout", "vinka,layout", &layout },
	{ "digits", "vinka,digits", &digits, true },
	{ "columns", "vinka,columns", &columns, true },
	{ "rows", "vinka,rows", &rows, true },
	{ "grids", "vinka,grids", &grids, true },
	{ "clock_hz", "clock-frequency", &clock_hz, true },
	{ "brightness", "default-brightness", &brightness, true },
	{ "max_brightness", "max-brightness", &max_brightness, true },
	{ "poll_ms", "poll-interval", &poll_ms, true },
	{ "align", "vinka,align", &align },
	{ "scroll_mode", "vinka,scroll-mode", &scroll_mode },
	{ "scroll_gap", "vinka,scroll-gap", &scroll_gap, true },
	{ "blink", "vinka,blink", &blink },
	{ "rotation", "rotation", &rotation, true },
	{ "retain", "retain-state-shutdown", .flag = &retain },
	{ "autorepeat", "autorepeat", .flag = &autorepeat },
	{ "dout", "dout-gpios" },
};

static const char *const pi_controllers[] = VK16XX_PI_LABELS;

/*
 * Indexes into plan.lines. The lines that all chips share come first. They are followed by one line
 * for each chip, starting at FIRST_OWN. That line is STB for a three-wire chip, and DIO for a
 * two-wire chip.
 */
enum { CLK, DIO, DOUT, FIRST_OWN };

/* A GPIO line. An empty label means the default controller. */
struct line {
	char label[LABEL_SIZE];
	unsigned int offset;
};

/* The parsed parameters. They are all checked before the first device is created. */
struct plan {
	/* Two more entries, for the label and the terminator */
	struct property_entry properties[ARRAY_SIZE(settings) + 2];
	unsigned int num_properties;
	struct line lines[FIRST_OWN + CHIPS_MAX];
	unsigned int num_chips;
};

static struct instance {
	struct platform_device *pdev;
	struct gpiod_lookup_table *lookup;
	char dev_id[20];
	int result;
} instances[CHIPS_MAX];

static const struct vk16xx_chip *chosen;

static struct instance *instance_of(struct device *dev)
{
	unsigned int i;

	for (i = 0; i < CHIPS_MAX; i++)
		if (!strcmp(instances[i].dev_id, dev_name(dev)))
			return &instances[i];

	return NULL;
}

/* Returns the chip named by the module parameters, or NULL if they did not create @dev. */
const struct vk16xx_chip *vk16xx_params_chip(struct device *dev)
{
	return instance_of(dev) ? chosen : NULL;
}

/* Returns the GPIO offset that the module parameters give for @role of @dev. */
int vk16xx_params_line(struct device *dev, const char *role)
{
	const struct gpiod_lookup *line;

	for (line = instance_of(dev)->lookup->table; line->key; line++)
		if (!strcmp(line->con_id, role))
			return line->chip_hwnum;

	return -ENOENT;
}

/*
 * Returns the name to use for @property in an error message. If @dev was made from module
 * parameters, that is the name of the corresponding parameter.
 */
const char *vk16xx_params_name(struct device *dev, const char *property)
{
	unsigned int i;

	for (i = 0; vk16xx_params_made(dev) && i < ARRAY_SIZE(settings); i++)
		if (!strcmp(settings[i].property, property))
			return settings[i].name;

	return property;
}

/*
 * Saves the probe result of a device made from module parameters, so that module init can return
 * it. On failure, the driver core gets -ENODEV instead of the real error. This keeps the core from
 * logging the failure a second time.
 */
int vk16xx_params_probed(struct device *dev, int result)
{
	struct instance *instance = instance_of(dev);

	if (!instance)
		return result;

	instance->result = result == -EPROBE_DEFER ? -ENODEV : result;
	return result ? -ENODEV : 0;
}

static int __init refuse_param(const char *name, const char *value,
			       const struct vk16xx_error *error)
{
	pr_err("%s=%*pE: %s\n", name, (int)strnlen(value, 64), value, error->text);
	return -EINVAL;
}

static int __init plan_chip(struct plan *plan)
{
	const struct vk16xx_board *preset;
	struct vk16xx_error error;

	if (chip) {
		chosen = vk16xx_chip_find(chip);
		if (chosen)
			return 0;

		vk16xx_refuse_chip(&error, chip);
		return refuse_param("chip", chip, &error);
	}

	preset = vk16xx_board_find(board, &error);
	if (!preset)
		return refuse_param("board", board, &error);

	chosen = preset->chip;
	return 0;
}

static bool __init is_given(const struct setting *setting)
{
	return setting->flag ? *setting->flag : setting->text && *setting->text;
}

static int __init plan_setting(struct plan *plan, const struct setting *setting)
{
	struct property_entry *entry = &plan->properties[plan->num_properties++];
	struct vk16xx_error error;
	u32 number;

	if (setting->flag) {
		*entry = PROPERTY_ENTRY_BOOL(setting->property);
	} else if (!setting->is_number) {
		*entry = PROPERTY_ENTRY_STRING(setting->property, *setting->text);
	} else if (!kstrtou32(*setting->text, 10, &number)) {
		*entry = PROPERTY_ENTRY_U32(setting->property, number);
	} else {
		vk16xx_refuse(&error, "not a number; use a whole number in decimal");
		return refuse_param(setting->name, *setting->text, &error);
	}

	return 0;
}

static int __init plan_settings(struct plan *plan)
{
	unsigned int i;
	int ret = 0;

	for (i = 0; i < ARRAY_SIZE(settings) && !ret; i++)
		if (is_given(&settings[i]))
			ret = plan_setting(plan, &settings[i]);

	return ret;
}

/* Returns the controller's number of lines, or 0 if there is no such controller. */
static unsigned int __init count_lines(const char *controller_label)
{
	struct gpio_device *gdev = gpio_device_find_by_label(controller_label);
	struct gpio_chip *controller;
	unsigned int count;

	if (!gdev)
		return 0;

	controller = gpio_device_get_chip(gdev);
	count = controller ? controller->ngpio : 0;
	gpio_device_put(gdev);
	return count;
}

static const char *__init default_controller(void)
{
	unsigned int i;

	for (i = 0; !gpiochip && i < ARRAY_SIZE(pi_controllers); i++)
		if (count_lines(pi_controllers[i]))
			return pi_controllers[i];

	return gpiochip;
}

static const char *__init controller_of(const struct line *line)
{
	return *line->label ? line->label : default_controller() ?: "";
}

static int __init refuse_controller(const char *name, const char *value)
{
	struct vk16xx_error error;

	vk16xx_refuse(&error, "%s; use a label that gpiodetect shows in brackets",
		      value ? "no such GPIO controller" : "required except on a Raspberry Pi");
	refuse_param(name, value ?: "", &error);
	return -ENODEV;
}

/* Returns the role of plan.lines[@index], or NULL if that line is not wired. */
static const char *__init role_of(unsigned int index)
{
	bool two_wires = chosen->wire->two_wires;

	if (index >= FIRST_OWN)
		return two_wires ? "dio" : "stb";
	if (index == DIO)
		return two_wires ? NULL : "dio";
	if (index == DOUT)
		return dout ? "dout" : NULL;

	return "clk";
}

/* @value is an offset, or label:offset. A label may have colons of its own. */
static int __init plan_line(struct plan *plan, unsigned int index, const char *value)
{
	const char *controller, *colon = strrchr(value, ':');
	struct line *line = &plan->lines[index];
	struct vk16xx_error error;
	unsigned int i, count;

	if (colon)
		strscpy(line->label, value, min_t(size_t, colon - value + 1, LABEL_SIZE));

	controller = controller_of(line);
	count = colon == value ? 0 : count_lines(controller);
	if (!count)
		return colon ? refuse_controller(role_of(index), value) :
			       refuse_controller("gpiochip", gpiochip);

	if (kstrtouint(colon ? colon + 1 : value, 10, &line->offset) || line->offset >= count) {
		vk16xx_refuse(&error, "not a line of %s; use 0 to %u", controller, count - 1);
		return refuse_param(role_of(index), value, &error);
	}

	for (i = 0; i < index; i++) {
		if (role_of(i) && plan->lines[i].offset == line->offset &&
		    !strcmp(controller_of(&plan->lines[i]), controller)) {
			vk16xx_refuse(&error, "also given for %s; two signals cannot share a line",
				      role_of(i));
			return refuse_param(role_of(index), value, &error);
		}
	}

	return 0;
}

static int __init plan_shared_lines(struct plan *plan)
{
	const char *const values[] = { [CLK] = clk, [DIO] = dio, [DOUT] = dout };
	struct vk16xx_error error;
	unsigned int i;
	int ret = 0;

	if (chosen->wire->two_wires && stb != default_stb) {
		vk16xx_refuse(&error, "the %s has no STB pin; use clk and dio alone", chosen->name);
		return refuse_param("stb", stb, &error);
	}

	for (i = 0; i < FIRST_OWN && !ret; i++)
		if (role_of(i))
			ret = plan_line(plan, i, values[i]);

	return ret;
}

static int __init plan_own_lines(struct plan *plan)
{
	const char *value = chosen->wire->two_wires ? dio : stb;
	char item[LABEL_SIZE + 16];
	struct vk16xx_error error;
	unsigned int commas = 0;
	const char *rest, *end;
	int ret = 0;

	vk16xx_refuse(&error, "too long; use at most %u GPIO lines, each shorter than %zu bytes",
		      CHIPS_MAX, sizeof(item));
	for (rest = value; (rest = strchr(rest, ',')); rest++)
		if (++commas == CHIPS_MAX)
			return refuse_param(role_of(FIRST_OWN), value, &error);

	for (rest = value; !ret && plan->num_chips <= commas; rest = end + 1) {
		end = strchrnul(rest, ',');
		if (snprintf(item, sizeof(item), "%.*s", (int)(end - rest), rest) >= sizeof(item))
			return refuse_param(role_of(FIRST_OWN), value, &error);

		ret = plan_line(plan, FIRST_OWN + plan->num_chips++, item);
	}

	return ret;
}

/*
 * STB gets a pull-up, so that a chip stays deselected while the driver is not bound to it.
 * Otherwise the chip would obey frames that are meant for other chips.
 */
static unsigned long __init flags_of(const char *role)
{
	if (!strcmp(role, "stb"))
		return GPIO_ACTIVE_LOW | GPIO_PULL_UP;

	return strcmp(role, "clk") ? GPIO_PULL_UP : GPIO_ACTIVE_HIGH;
}

static int __init add_lookup(const struct plan *plan, unsigned int index)
{
	struct instance *instance = &instances[index];
	struct gpiod_lookup_table *lookup;
	struct gpiod_lookup *entry;
	struct line *line;
	unsigned int i;

	/*
	 * The table holds the shared lines, the chip's own line and a terminator. Copies of the
	 * controller labels follow it in the same allocation.
	 */
	lookup = kzalloc(struct_size(lookup, table, FIRST_OWN + 2) +
			 (FIRST_OWN + 1) * sizeof(*line), GFP_KERNEL);
	if (!lookup)
		return -ENOMEM;

	line = (struct line *)&lookup->table[FIRST_OWN + 2];
	for (i = 0, entry = lookup->table; i <= FIRST_OWN; i++, line++) {
		*line = plan->lines[i < FIRST_OWN ? i : i + index];
		if (role_of(i))
			*entry++ = GPIO_LOOKUP(controller_of(line), line->offset, role_of(i),
					       flags_of(role_of(i)));
	}

	snprintf(instance->dev_id, sizeof(instance->dev_id), VK16XX_DRIVER_NAME ".%u", index);
	lookup->dev_id = instance->dev_id;
	gpiod_add_lookup_table(lookup);
	instance->lookup = lookup;
	return 0;
}

static int __init add_device(struct plan *plan, unsigned int index)
{
	struct instance *instance = &instances[index];
	struct platform_device_info info = {
		.name = VK16XX_DRIVER_NAME,
		.id = index,
		.properties = plan->properties,
	};
	struct platform_device *pdev;
	char name[64];
	int ret;

	ret = add_lookup(plan, index);
	if (ret)
		return ret;

	if (label) {
		snprintf(name, sizeof(name), plan->num_chips > 1 ? "%s%u" : "%s", label, index);
		plan->properties[plan->num_properties] = PROPERTY_ENTRY_STRING("label", name);
	}

	instance->result = NOT_PROBED;
	pdev = platform_device_register_full(&info);
	if (IS_ERR(pdev))
		return PTR_ERR(pdev);

	/* The user asked for this device, so bind it even if drivers_autoprobe is off. */
	instance->pdev = pdev;
	if (instance->result == NOT_PROBED && device_attach(&pdev->dev) <= 0 &&
	    instance->result == NOT_PROBED) {
		pr_err("the driver core did not probe %s\n", instance->dev_id);
		return -ENODEV;
	}

	return instance->result;
}

void vk16xx_params_remove_devices(void)
{
	struct instance *instance = instances + CHIPS_MAX;

	while (instance-- > instances) {
		platform_device_unregister(instance->pdev);
		gpiod_remove_lookup_table(instance->lookup);
		kfree(instance->lookup);
	}
}

static int (*const steps[])(struct plan *plan) __initconst = {
	plan_chip, plan_settings, plan_shared_lines, plan_own_lines,
};

/* Returns 0 with every device bound, or an errno after removing all of them. */
int __init vk16xx_params_add_devices(void)
{
	static struct plan plan __initdata;
	unsigned int i;
	int ret = 0;

	if (!chip && !board) {
		for (i = 0; i < ARRAY_SIZE(settings) && !is_given(&settings[i]); i++)
			;
		if (i < ARRAY_SIZE(settings) || gpiochip || label || dout || stb != default_stb ||
		    clk != default_clk || dio != default_dio)
			pr_warn("no device is made without chip= or board=\n");
		return 0;
	}

	for (i = 0; i < ARRAY_SIZE(steps) && !ret; i++)
		ret = steps[i](&plan);
	for (i = 0; i < plan.num_chips && !ret; i++)
		ret = add_device(&plan, i);

	if (ret)
		vk16xx_params_remove_devices();

	return ret;
}
