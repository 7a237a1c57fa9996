// SPDX-License-Identifier: GPL-2.0-only
/*
 * Works out the panel's wiring from vfd.conf. OpenVFD keeps one byte for the icons and one for
 * each of four digits. vfd_chars gives each byte a "place", which is usually a grid, and
 * vfd_dot_bits gives each icon a bit.
 */

#include "panel.h"
#include "remarks.h"

#define DIGITS		4
#define SEGMENTS	7
#define ICONS		7
#define COLON		4	/* the colon's index in every table of icons */
#define LAST_PLACE	6

#define COMMON_ANODE	0x01
#define SLOW_CLOCK	0x40

enum { TYPE, RESERVED, FLAGS, CONTROLLER };
enum controller { FD628, FD620, TM1618, FD650, HBS658, FD655, FD6551, CONTROLLERS };

#define FIRST_GRAPHIC_CONTROLLER	0xfa

/* The bits of the segments a to g, and of the point */
static const u8 upright[] = { 0, 1, 2, 3, 4, 5, 6, 7 };
static const u8 upside_down[] = { 3, 4, 5, 0, 1, 2, 6, 7 };
static const u8 g9sx[] = { 1, 4, 2, 0, 3, 5, 6, 7 };
static const u8 freesat[] = { 0, 6, 4, 2, 1, 7, 5, 3 };
static const u8 tap1[] = { 0, 1, 2, 6, 5, 4, 3, 7 };

static const char *const player_icons[ICONS] = {
	"alarm", "usb", "play", "pause", "colon", "eth", "wifi",
};

static const char *const x92_icons[ICONS] = {
	"apps", "setup", "usb", "sd", "colon", "hdmi", "cvbs",
};

static const char *const abox_icons[ICONS] = {
	NULL, NULL, "power", "eth", "colon", "wifi", "wifi",
};

static const char *const m9_icons[ICONS] = {
	"b-t", "eth", "wifi", "spdif", "colon", "hdmi", "cvbs",
};

static const char *const x96_icons[ICONS] = {
	"apps", "eth", "usb", "sd", "colon", "wifi", "wifi",
};

static const char *const colon_alone[ICONS] = { [COLON] = "colon" };

/*
 * OpenVFD's display types, by number. A type's wiring can depend on the chip: index 0 of bits[]
 * and icons[] is for the FD628's family, and index 1 for the FD650's.
 */
static const struct display_type {
	const u8 *bits[2];
	const char *const *icons[2];
	bool points_are_colon;		/* in the FD628's family */
	u8 tm1618_grids;
	u8 fd620_grids;
} types[] = {
	{ { upright, upright }, { player_icons, player_icons }, false, 5, 5 },
	{ { upside_down, upside_down }, { player_icons, player_icons }, false, 5, 5 },
	{ { upright, upright }, { x92_icons, x92_icons }, false, 5, 5 },
	{ { upright, upright }, { abox_icons, abox_icons }, false, 5, 5 },
	{ { upright, upright }, { colon_alone, colon_alone }, true, 4, 4 },
	{ { upright, upright }, { player_icons, colon_alone }, false, 7, 5 },
	{ { upright, upright }, { m9_icons, m9_icons }, false, 5, 5 },
	{ { g9sx, upright }, { player_icons, player_icons }, false, 5, 5 },
	{ { upright, freesat }, { colon_alone, colon_alone }, true, 5, 5 },
	{ { tap1, upright }, { player_icons, colon_alone }, false, 5, 5 },
	{ { upright, upright }, { x96_icons, x96_icons }, false, 5, 5 },
};

static const struct vk16xx_chip *const chips[CONTROLLERS] = {
	[FD628] = VK16XX_CHIP(fd628),
	[FD620] = VK16XX_CHIP(fd620),
	[TM1618] = VK16XX_CHIP(tm1618),
	[FD650] = VK16XX_CHIP(fd650),
	[HBS658] = VK16XX_CHIP(hbs658),
	[FD655] = VK16XX_CHIP(fd655),
	[FD6551] = VK16XX_CHIP(fd6551),
};

struct job {
	struct conf *conf;
	struct panel *panel;
	const struct vk16xx_chip *chip;
	enum controller controller;
	const struct display_type *type;
	bool like_fd650;
	bool common_anode;
	const u32 *places;		/* of the icons, and then of each digit */
	const u32 *icon_bits;
	unsigned int first_place;	/* the place that stands for grid 0 */
};

/* A GRID and SEG pair. The chip may lack these pins. */
struct led {
	u32 grid;
	u32 segment;
};

static int unsupported(int ret)
{
	return ret ? -EOPNOTSUPP : 0;
}

static int read_display_type(struct job *job)
{
	static const char *const others[] = {
		"an IL3829 e-paper display", "a PCD8544 LCD", "an SH1106 OLED", "an SSD1306 OLED",
		"an HD44780 LCD",
	};
	struct conf *conf = job->conf;
	const u32 *numbers = conf->of[CONF_DISPLAY_TYPE].numbers;
	u32 other = numbers[CONTROLLER] - FIRST_GRAPHIC_CONTROLLER;
	u32 unused = numbers[FLAGS] & ~(COMMON_ANODE | SLOW_CLOCK);

	if (other < ARRAY_SIZE(others))
		return unsupported(conf_refuse(conf, CONF_DISPLAY_TYPE,
					       "this is %s; vk16xx drives only LED segments",
					       others[other]));
	if (numbers[CONTROLLER] >= CONTROLLERS)
		return conf_refuse(conf, CONF_DISPLAY_TYPE, "controller %u is unknown; use 0 to %u",
				   numbers[CONTROLLER], CONTROLLERS - 1);
	if (numbers[TYPE] >= ARRAY_SIZE(types))
		return conf_refuse(conf, CONF_DISPLAY_TYPE, "type %u is unknown; use 0 to %zu",
				   numbers[TYPE], ARRAY_SIZE(types) - 1);

	job->controller = numbers[CONTROLLER];
	job->chip = chips[job->controller];
	job->type = &types[numbers[TYPE]];
	job->like_fd650 = job->chip->protocol == VK16XX_PROTOCOL_TM1650;
	job->common_anode = numbers[FLAGS] & COMMON_ANODE && !job->like_fd650;
	job->panel->clock_hz = numbers[FLAGS] & SLOW_CLOCK ? 20000 : 100000;

	if (job->like_fd650)
		unused |= numbers[FLAGS] & COMMON_ANODE;
	if (unused)
		remark(conf->remarks,
		       "the display's flags 0x%02x are left out: OpenVFD ignores them on the %s",
		       unused, job->chip->name);
	return 0;
}

static int check_list(struct conf *conf, enum conf_key key, unsigned int count, u32 most)
{
	unsigned int i;

	for (i = 0; i < count; i++)
		if (conf->of[key].numbers[i] > most)
			return conf_refuse(conf, key, "%u is too high; use 0 to %u",
					   conf->of[key].numbers[i], most);

	return conf_require(conf, key);
}

static bool is_digit_place(const struct job *job, u32 place)
{
	unsigned int digit;

	for (digit = 1; digit <= DIGITS; digit++)
		if (job->places[digit] == place)
			return true;

	return false;
}

/*
 * Decides whether an FD650's places count from 0 or from 1. Ever since OpenVFD gained support for
 * the FD655, it has sent place 0 to an address that an FD650 lacks. Older files count from 0.
 */
static void find_first_place(struct job *job)
{
	if (job->controller != FD650)
		return;

	job->first_place = !is_digit_place(job, 0) || is_digit_place(job, DIGITS);
	if (!job->first_place)
		remark(job->conf->remarks,
		       "the digits' places are counted from 0, as by OpenVFD before September 2018; today it sends place 0 to an address that the fd650 lacks");
	else if (!job->places[0])
		remark(job->conf->remarks,
		       "the icons of place 0 are left out, as the fd650 has no such grid; if the chip is an fd655 or an fd6551, make the controller 5 or 6");
}

/*
 * With common anodes, places 1 to 6 are SEG7 down to SEG2. OpenVFD sends place 0 to both SEG1 and
 * SEG8, of which only one is wired. The digits' places suggest which.
 */
static unsigned int anode_segment(const struct job *job, u32 place)
{
	bool far_end = !place && is_digit_place(job, LAST_PLACE) && !is_digit_place(job, 1);

	return far_end ? 0 : 7 - place;
}

static struct led led_at(const struct job *job, u32 place, unsigned int bit)
{
	struct led led = { place - job->first_place, bit };

	if (job->common_anode)
		led = (struct led){ bit, anode_segment(job, place) };

	/* The TM1618 and the FD620 have gaps in the numbering of their SEG pins. */
	if (job->controller == TM1618 && led.segment >= 5)
		led.segment += 6;
	if (job->controller == FD620 && led.segment == 7)
		led.segment = 13;

	return led;
}

static int add_digit(struct job *job, unsigned int digit)
{
	u32 cells[2 * SEGMENTS], place = job->places[1 + digit];
	struct vk16xx_error cause;
	unsigned int i;

	if (place < job->first_place)
		return conf_refuse(job->conf, CONF_CHARS,
				   "digit %u: the fd650 has no place 0; use 1 to 4", digit + 1);

	for (i = 0; i < SEGMENTS; i++) {
		struct led led = led_at(job, place, job->type->bits[job->like_fd650][i]);

		cells[2 * i] = led.grid;
		cells[2 * i + 1] = led.segment;
	}

	if (vk16xx_layout_add_digit(&job->panel->layout, digit, cells, ARRAY_SIZE(cells), &cause))
		return conf_refuse(job->conf, CONF_CHARS, "digit %u at place %u: %s", digit + 1,
				   place, cause.text);

	return 0;
}

/*
 * Counts the icons whose names begin with @name. Several LEDs of one icon are called wifi, wifi-2
 * and so on.
 */
static unsigned int count_named(const struct panel *panel, const char *name)
{
	unsigned int i, count = 0;

	for (i = 0; i < panel->num_icons; i++)
		count += !strncmp(panel->icons[i].name, name, strlen(name));

	return count;
}

static void add_led(struct job *job, const char *name, struct led led)
{
	struct panel *panel = job->panel;
	struct panel_icon *icon, *end = panel->icons + panel->num_icons;
	unsigned int before = count_named(panel, name);
	struct vk16xx_error cause;

	for (icon = panel->icons; icon < end; icon++) {
		if (icon->grid != led.grid || icon->segment != led.segment)
			continue;
		if (strncmp(icon->name, name, strlen(name)))
			remark(job->conf->remarks, "%s has the same LED as %s, which keeps it",
			       name, icon->name);
		return;
	}

	if (vk16xx_layout_add_indicator(&panel->layout, led.grid, led.segment, &cause)) {
		remark(job->conf->remarks, "%s is left out: %s", name, cause.text);
		return;
	}

	*icon = (struct panel_icon){ .grid = led.grid, .segment = led.segment };
	/*
	 * The driver's text lights only LEDs whose function is exactly "colon". So a further
	 * colon LED keeps that name, and its number goes in function-enumerator.
	 */
	if (before && !strcmp(name, "colon"))
		icon->enumerator = before + 1;
	snprintf(icon->name, sizeof(icon->name), before && !icon->enumerator ? "%s-%u" : "%s", name,
		 before + 1);
	panel->num_icons++;
}

static void add_point(struct job *job, const char *name, u32 place)
{
	if (place >= job->first_place)
		add_led(job, name, led_at(job, place, job->type->bits[job->like_fd650][SEGMENTS]));
}

/* On an FD650, the point of a digit shows the icon that vfd_dot_bits names for that digit. */
static void add_fd650_points(struct job *job, const char *name, unsigned int icon)
{
	const u32 *bits = job->icon_bits;
	unsigned int digit;

	if (bits[icon] == bits[COLON])
		add_point(job, name, job->places[0]);

	for (digit = 1; digit <= DIGITS; digit++)
		if (job->places[digit] != job->places[0] && bits[bits[digit]] == bits[icon])
			add_point(job, name, job->places[digit]);
}

static void add_icon(struct job *job, unsigned int icon)
{
	static const u8 from_the_middle[DIGITS] = { 2, 3, 1, 4 };
	const char *name = job->type->icons[job->like_fd650][icon];
	u32 place = job->places[0];
	unsigned int i;

	if (!name)
		return;

	if (job->type->points_are_colon && !job->like_fd650) {
		/* With common anodes, OpenVFD transposes the RAM and loses the points. */
		for (i = 0; i < DIGITS && !job->common_anode; i++)
			add_point(job, name, job->places[from_the_middle[i]]);
		return;
	}

	/* If a digit has the same place as the icons, the digit's byte replaces the icons' byte. */
	if (!is_digit_place(job, place) && place >= job->first_place)
		add_led(job, name, led_at(job, place, job->icon_bits[icon]));
	if (job->controller == FD650)
		add_fd650_points(job, name, icon);
}

static void add_icons(struct job *job)
{
	unsigned int icon, colons, wifis;
	FILE *remarks = job->conf->remarks;

	add_icon(job, COLON);
	for (icon = 0; icon < ICONS; icon++)
		if (icon != COLON)
			add_icon(job, icon);

	colons = count_named(job->panel, "colon");
	wifis = count_named(job->panel, "wifi");
	if (!colons)
		remark(remarks, "no LED is the colon, so 12:34 will not fit");
	if (wifis > 1)
		remark(remarks,
		       "OpenVFD lights wifi and wifi-2 together; here each has its own file");
}

/*
 * Lights the icons that "functions" names. OpenVFD's start scripts write each word to led_on,
 * which compares only the start of the word.
 */
static void light_functions(struct job *job)
{
	char copy[CONF_TEXT_MAX + 1], escaped[ESCAPED_MAX], *word, *rest;
	const char *const *names = job->type->icons[job->like_fd650];
	struct panel *panel = job->panel;
	unsigned int icon, i;

	rest = strcpy(copy, job->conf->of[CONF_FUNCTIONS].text);
	while ((word = strtok_r(rest, " \t", &rest))) {
		for (icon = 0; icon < ICONS; icon++)
			if (names[icon] && !strncasecmp(word, names[icon], strlen(names[icon])))
				break;

		if (icon < ICONS && word[strlen(names[icon])])
			remark(job->conf->remarks,
			       "functions: '%s' is read as %s alone; put spaces between icons",
			       escape_text(escaped, word), names[icon]);

		if (icon == ICONS || !count_named(panel, names[icon]))
			remark(job->conf->remarks,
			       "functions: this panel has no icon '%s' to light",
			       escape_text(escaped, word));
		else if (icon == COLON)
			remark(job->conf->remarks, "functions: the colon is left to the text");
		else
			for (i = 0; i < panel->num_icons; i++)
				panel->icons[i].lit |= !strncmp(panel->icons[i].name, names[icon],
								strlen(names[icon]));
	}
}

/*
 * Keeps OpenVFD's display mode. The number of grids sets how long each LED is on, and so its
 * brightness and its mean current.
 */
static void keep_mode(struct job *job)
{
	const struct vk16xx_layout *layout = &job->panel->layout;
	unsigned int grids = vk16xx_chip_grids(job->chip);
	struct vk16xx_layout forced;
	struct vk16xx_error cause;

	if (job->chip->matrix->num_modes == 1)
		return;
	if (job->controller == TM1618)
		grids = job->type->tm1618_grids;
	if (job->controller == FD620)
		grids = job->type->fd620_grids;

	vk16xx_layout_init(&forced, job->chip);
	if (!vk16xx_layout_force_grids(&forced, grids, &cause) && forced.modes & layout->modes)
		job->panel->grids = grids;
	else
		remark(job->conf->remarks,
		       "OpenVFD's mode with %u grids lacks some of these LEDs on the %s, by its datasheet; the driver will use %u",
		       grids, job->chip->name, vk16xx_layout_mode(layout)->grids);
}

int panel_from_conf(struct panel *panel, struct conf *conf)
{
	struct job job = {
		.conf = conf,
		.panel = panel,
		.places = conf->of[CONF_CHARS].numbers,
		.icon_bits = conf->of[CONF_DOT_BITS].numbers,
	};
	unsigned int digit;
	int ret;

	*panel = (struct panel){ };
	ret = conf_require(conf, CONF_DISPLAY_TYPE) ?: read_display_type(&job);
	ret = ret ?: check_list(conf, CONF_CHARS, 1 + DIGITS, LAST_PLACE);
	ret = ret ?: check_list(conf, CONF_DOT_BITS, ICONS, ICONS - 1);
	if (ret)
		return ret;

	vk16xx_layout_init(&panel->layout, job.chip);
	find_first_place(&job);
	for (digit = 0; digit < DIGITS; digit++) {
		ret = add_digit(&job, digit);
		if (ret)
			return ret;
	}

	if (job.common_anode && (!job.places[0] || is_digit_place(&job, 0)))
		remark(conf->remarks,
		       "OpenVFD sends place 0 to both SEG1 and SEG8; the overlay has it on SEG%u alone",
		       anode_segment(&job, 0) + 1);

	add_icons(&job);
	light_functions(&job);
	keep_mode(&job);
	return 0;
}
