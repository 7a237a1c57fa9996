/* SPDX-License-Identifier: GPL-2.0-only */
/* A display, whether the driver runs it or this program does through libgpiod. */
#ifndef CTL_DISPLAY_H
#define CTL_DISPLAY_H

#include "base/options.h"
#include "panel/text.h"
#include "protocol/link.h"
#include "system/buses.h"
#include "system/find-displays.h"
#include "system/gpiochip.h"

#define DEFAULT_BRIGHTNESS	4
#define SCROLL_MS_MAX		60000

struct key {
	unsigned int row;
	unsigned int column;
	unsigned int code;
	bool down;
};

struct display;

/* An operation that fails ends the program. save() is optional. */
struct display_ops {
	/* Returns false if the state cannot be read back, as with --gpio. */
	bool (*get_state)(struct display *display, struct vk16xx_state *state);
	void (*set_brightness)(struct display *display, unsigned int brightness);
	void (*set_ram)(struct display *display, const struct vk16xx_update *update);
	/* The caller has checked @values with vk16xx_segments_parse(), against @display->view. */
	void (*set_segments)(struct display *display, const char *values);
	void (*set_text)(struct display *display, const char *text);
	void (*set_scroll_ms)(struct display *display, unsigned int ms);

	/* Whether the chip's presence can be tested without changing what it shows */
	bool (*can_answer)(struct display *display);
	bool (*answers)(struct display *display);

	/* The key operations are only for chips with keys. @grab hides keys from other programs. */
	void (*open_keys)(struct display *display, bool grab);
	/* Makes next_key() ignore the presses of keys that are already down. */
	void (*skip_held_keys)(struct display *display);
	/* Waits for a key to change. Returns false once @other_fd is readable, or on a signal. */
	bool (*next_key)(struct display *display, struct key *key, int other_fd);

	/*
	 * save() remembers what is shown. restore() shows that again, or blanks the panel if
	 * nothing was saved, and ignores errors.
	 */
	void (*save)(struct display *display);
	void (*restore)(struct display *display);
};

/**
 * struct display - what commands may know of a display
 * @ops: the backend's operations
 * @device: the driver's device; NULL with --gpio
 * @sharing: see sharing.h; NULL with --gpio
 * @layout: the chip, and the panel's wiring
 * @view: @layout with the rotation applied
 * @style: how text is aligned, scrolled and blinked
 * @mode: the display mode; a change takes effect with the next write of the RAM
 * @modes: a bit mask of the display modes that @mode may be changed to
 * @bus: GPIO lines, SPI or I2C
 * @pinout: the chip's GPIO lines; on SPI and I2C, known only for spi-gpio and i2c-gpio
 * @output_only: its I2C adapter can read neither keys nor an acknowledge
 * @max_brightness: the highest that can be set
 * @scroll_ms: time between scroll steps
 * @reached: a write has succeeded
 * @lost: the last write was not acknowledged
 * @report_deferred: see display_defer_report()
 */
struct display {
	const struct display_ops *ops;
	const struct device *device;
	struct sharing *sharing;
	struct vk16xx_layout layout;
	struct vk16xx_layout view;
	struct vk16xx_style style;
	const struct vk16xx_mode *mode;
	unsigned int modes;
	enum bus bus;
	struct pinout pinout;
	bool output_only;
	unsigned int max_brightness;
	unsigned int scroll_ms;
	bool reached;
	bool lost;
	bool report_deferred;
};

/* For the backends: zeroed memory that stays until the program ends */
void *display_allocate(size_t size);
/*
 * The backends call this after each write. If the first write is not acknowledged, the program
 * ends, unless display_defer_report() was called. If the chip stops acknowledging later, the user
 * gets a warning.
 */
void display_note_write(struct display *display, bool acknowledged);
struct display *driver_display_open(const struct device *device);
struct display *gpio_display_open(const struct arguments *args);
/* Opens a display that shares its bus lines with @first. @first may be NULL. */
struct display *gpio_display_open_beside(struct display *first, const struct arguments *args);

/* Opens the display that the options name. It stays open until the program ends. */
struct display *display_open(const struct arguments *args);
/* Applies --brightness and --scroll. */
void display_apply_options(struct display *display, const struct arguments *args);
/* Saves what is shown now, and restores it when the program ends, even on an error. */
void display_borrow(struct display *display);
void display_close(void);

bool display_has_keys(const struct display *display);
unsigned int display_default_brightness(const struct display *display);
/* Lights these bits and no others. */
void display_light(struct display *display, const u8 ram[VK16XX_RAM_MAX]);
/*
 * Some clones show what they are sent but never acknowledge it. So a command that needs several
 * writes calls this function first, to put off the "does not answer" error. It then makes all its
 * writes, and calls display_require_acknowledge().
 */
void display_defer_report(struct display *display);
/* Ends the program if there have been writes, and the chip has acknowledged none. */
void display_require_acknowledge(const struct display *display);
/* Ends the program if the chip can answer and yet does not. */
void display_require_answer(struct display *display);

#endif
