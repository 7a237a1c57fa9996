// SPDX-License-Identifier: GPL-2.0-only
/* Opens the displays that --device, --stb or --dio lists, and joins them into one line. */

#include "backend/gpio-options.h"
#include "base/report.h"
#include "line.h"
#include "notice.h"
#include "panel/font.h"

static void require_text(const struct display *part)
{
	const char *name = part->device ? part->device->name : "this panel";

	if (!part->view.num_digits)
		die(STATUS_UNSUPPORTED, "%s shows no text: it has no digits", name);
	if (!vk16xx_text_width(&part->view))
		die(STATUS_UNSUPPORTED, "%s shows no text: that needs %u rows, and it has %u", name,
		    VK16XX_DOT_FONT_ROWS, part->view.num_segments);
}

static void add_part(struct line *line, struct display *part)
{
	struct vk16xx_layout *view = &line->view;

	require_text(part);
	if (line->num_parts && view->is_matrix != part->view.is_matrix)
		die(STATUS_UNSUPPORTED, "a line cannot have both digits and a dot matrix");

	view->is_matrix = part->view.is_matrix;
	view->num_segments = part->view.num_segments;
	if (view->num_digits + part->view.num_digits > VK16XX_DIGITS_MAX)
		die(STATUS_UNSUPPORTED, "a line can have %u %s, and these displays have more",
		    VK16XX_DIGITS_MAX, view->is_matrix ? "columns" : "digits");

	memcpy(view->wiring.digit[view->num_digits], part->view.wiring.digit,
	       part->view.num_digits * sizeof(view->wiring.digit[0]));
	view->num_digits += part->view.num_digits;
	line->parts[line->num_parts++] = part;
	/* Report a silent chip only after every display has been written; see line_show(). */
	display_defer_report(part);
}

static struct display *open_device(const struct line *line, const char *name)
{
	static struct device devices[ARRAY_SIZE(line->parts)];
	struct device *device = &devices[line->num_parts];
	unsigned int i;

	device_choose(device, name);
	for (i = 0; i < line->num_parts; i++)
		if (!strcmp(devices[i].node, device->node))
			die(STATUS_USAGE, "--device names %s twice", device->name);

	return driver_display_open(device);
}

static struct display *open_gpio(const struct line *line, struct arguments args, const char *name)
{
	enum role own = own_role(describe_chip(&args));
	unsigned int i;
	u32 number;

	args.value[OPT_STB + own] = name;
	for (i = 0; i < line->num_parts && parse_number(name, 0, INT_MAX, &number); i++)
		if (line->parts[i]->pinout.lines[own] == (int)number)
			die(STATUS_USAGE, "--%s names %u twice", role_names[own], number);

	return gpio_display_open_beside(line->parts[0], &args);
}

/* A value with a comma is a list, unless a display has exactly that label. */
static bool is_list(const char *value)
{
	return value && strchr(value, ',') && !file_exists("/sys/class/leds/%s/chip", value);
}

struct line *line_open(const struct arguments *args)
{
	const char *list = args->value[OPT_GPIO] ?
			   args->value[OPT_STB + own_role(describe_chip(args))] :
			   args->value[OPT_DEVICE];
	char copy[PATH_MAX], *name, *rest = NULL;
	static struct line line;

	if (is_list(list))
		rest = make_path(copy, "%s", list);
	else
		add_part(&line, display_open(args));

	while ((name = strsep(&rest, ","))) {
		if (line.num_parts == ARRAY_SIZE(line.parts))
			die(STATUS_UNSUPPORTED, "a line can have %u displays", line.num_parts);
		add_part(&line, args->value[OPT_GPIO] ? open_gpio(&line, *args, name) :
							open_device(&line, name));
	}

	line.style = line.parts[0]->style;
	return &line;
}

void line_apply_options(struct line *line, const struct arguments *args)
{
	unsigned int i;

	/* Check the brightness against every display before changing any of them. */
	for (i = 0; i < line->num_parts; i++)
		option_number(args, OPT_BRIGHTNESS, 0, line->parts[i]->max_brightness, 0);
	if (args->value[OPT_FOR])
		notice_begin(line, args);
	for (i = 0; i < line->num_parts; i++)
		display_apply_options(line->parts[i], args);
}
