// SPDX-License-Identifier: GPL-2.0-only
/* Turns the options of --gpio into a chip, a panel layout and a set of GPIO lines. */

#include "base/report.h"
#include "gpio-options.h"

static const struct vk16xx_board *choose_board(const char *name)
{
	const struct vk16xx_board *board;
	struct vk16xx_error error;

	if (!name)
		return NULL;

	board = vk16xx_board_find(name, &error);
	if (!board)
		die(STATUS_USAGE, "--board %s: %s", name, error.text);

	return board;
}

const struct vk16xx_chip *describe_chip(const struct arguments *args)
{
	const struct vk16xx_board *board = choose_board(args->value[OPT_BOARD]);
	const char *name = args->value[OPT_CHIP];
	const struct vk16xx_chip *chip;
	struct vk16xx_error error;

	if (!name)
		return board ? board->chip : VK16XX_CHIP(vk1628);

	chip = vk16xx_chip_find(name);
	if (!chip) {
		vk16xx_refuse_chip(&error, name);
		die(STATUS_USAGE, "--chip %s: %s", name, error.text);
	}
	if (board && chip != board->chip)
		die(STATUS_USAGE, "--chip %s: %s has a %s; leave --chip out", name, board->name,
		    board->chip->name);

	return chip;
}

static int add_board(struct vk16xx_layout *layout, const struct vk16xx_board *board,
		     const struct arguments *args, struct vk16xx_error *error)
{
	if (args->value[OPT_LAYOUT] || args->value[OPT_DIGITS])
		return vk16xx_refuse(error, "a --board takes no --layout and no --digits");
	if (args->value[OPT_COLUMNS] || args->value[OPT_ROWS])
		return vk16xx_refuse(error, "a --board takes no --columns and no --rows");

	return vk16xx_board_add_digits(board, layout, error) ?:
	       vk16xx_board_add_indicators(board, layout, error);
}

static int add_matrix(struct vk16xx_layout *layout, enum vk16xx_shape shape,
		      const struct arguments *args, struct vk16xx_error *error)
{
	u32 columns = option_number(args, OPT_COLUMNS, 1, VK16XX_GRIDS_MAX, 0);
	u32 rows = option_number(args, OPT_ROWS, 1, VK16XX_ROWS_MAX, 0);

	if (args->value[OPT_DIGITS])
		return vk16xx_refuse(error, "--digits: a matrix has --columns and --rows instead");

	return vk16xx_layout_fill_matrix(layout, shape, columns, rows, error);
}

static int add_shape(struct vk16xx_layout *layout, const struct arguments *args,
		     struct vk16xx_error *error)
{
	const char *name = args->value[OPT_LAYOUT];
	int shape = name ? vk16xx_shape_find(name, error) : VK16XX_COMMON_CATHODE;
	u32 digits;

	if (shape < 0)
		die(STATUS_USAGE, "--layout %s: %s", name, error->text);
	if (shape >= VK16XX_DIGIT_SHAPES)
		return add_matrix(layout, shape, args, error);
	if (args->value[OPT_COLUMNS] || args->value[OPT_ROWS])
		return vk16xx_refuse(error,
				     "--columns and --rows go with --layout matrix or matrix-rows");

	digits = option_number(args, OPT_DIGITS, 0, VK16XX_DIGITS_MAX,
			       vk16xx_layout_default_digits(layout, shape));
	return vk16xx_layout_fill(layout, shape, digits, error);
}

static void choose_gpiochip(struct gpiochip *gpiochip, const char *wanted)
{
	int ret = gpiochip_find(gpiochip, wanted);

	if (ret == -EACCES)
		die_device(-ret, "/dev/gpiochip*", "gpio");
	if (ret && wanted)
		die(STATUS_NOT_FOUND, "--gpiochip %s: no such GPIO controller; this machine has:%s",
		    wanted, gpiochip_labels());
	if (ret)
		die(STATUS_NOT_FOUND,
		    "no Raspberry Pi header; name a GPIO controller with --gpiochip; this machine has:%s",
		    gpiochip_labels());
}

static void choose_lines(struct pinout *pinout, const struct arguments *args)
{
	const int defaults[ROLES] = {
		[STB] = pinout->own == STB ? 22 : NO_LINE, [CLK] = 27, [DIO] = 17, [DOUT] = NO_LINE,
	};
	struct gpiochip gpiochip;
	enum role role, other;

	choose_gpiochip(&gpiochip, args->value[OPT_GPIOCHIP]);
	for (role = STB; role < ROLES; role++) {
		int line = option_number(args, OPT_STB + role, 0, gpiochip.info.lines - 1,
					 defaults[role]);

		if (line >= (int)gpiochip.info.lines)
			die(STATUS_USAGE, "%s has no line %d, the default; give --%s with 0 to %u",
			    gpiochip.info.label, line, role_names[role], gpiochip.info.lines - 1);
		for (other = STB; other < role; other++)
			if (line != NO_LINE && pinout->lines[other] == line)
				die(STATUS_USAGE, "--%s and --%s are both %d; they must differ",
				    role_names[other], role_names[role], line);

		pinout->gpiochips[role] = gpiochip;
		pinout->lines[role] = line;
	}
}

const struct vk16xx_board *describe_hardware(struct display *display, const struct arguments *args)
{
	const struct vk16xx_board *board = choose_board(args->value[OPT_BOARD]);
	const struct vk16xx_chip *chip = describe_chip(args);
	struct vk16xx_layout *layout = &display->layout;
	struct vk16xx_error error;
	u32 grids;

	if (args->value[OPT_STB] && chip->wire->two_wires)
		die(STATUS_USAGE, "--stb: the %s has no STB pin; use --clk and --dio alone",
		    chip->name);
	if (args->value[OPT_DOUT] && !(chip->keys && chip->keys->has_dout))
		die(STATUS_USAGE, "--dout: the %s has no DOUT pin; use --dio alone", chip->name);

	vk16xx_layout_init(layout, chip);
	grids = option_number(args, OPT_GRIDS, 1, VK16XX_GRIDS_MAX, 0);
	if (grids && vk16xx_layout_force_grids(layout, grids, &error))
		die(STATUS_USAGE, "--grids %u: %s", grids, error.text);

	display->modes = layout->modes;
	if (board ? add_board(layout, board, args, &error) : add_shape(layout, args, &error))
		die(STATUS_USAGE, "%s", error.text);

	display->mode = vk16xx_layout_mode(layout);
	display->pinout.clock_hz = option_number(args, OPT_CLOCK_HZ, VK16XX_CLOCK_HZ_MIN,
						 VK16XX_CLOCK_HZ_MAX,
						 vk16xx_default_clock_hz(chip));
	display->pinout.own = own_role(chip);
	choose_lines(&display->pinout, args);
	return board;
}
