/* SPDX-License-Identifier: GPL-2.0-only */
/* Included before each source file. Provides newer kernel APIs on kernels that lack them. */
#ifndef _VK16XX_COMPAT_H
#define _VK16XX_COMPAT_H

/* Define this before printk.h sets its default, which a source file could not then replace. */
#define pr_fmt(fmt) KBUILD_MODNAME ": " fmt

#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/gpio/driver.h>
#include <linux/mutex.h>
#include <linux/property.h>
#include <linux/slab.h>
#include <linux/spinlock.h>

/* Scope-based cleanup was added in Linux 6.5, and backported to a late 6.1 stable release. */
#ifndef HAVE_CLEANUP
struct compat_mutex_guard {
	struct mutex *lock;	/* held until the scope ends */
};

struct compat_raw_spinlock_irqsave_guard {
	raw_spinlock_t *lock;	/* held until the scope ends */
	unsigned long flags;
};

static inline struct compat_mutex_guard compat_mutex_enter(struct mutex *lock)
{
	mutex_lock(lock);
	return (struct compat_mutex_guard){ lock };
}

static inline void compat_mutex_leave(struct compat_mutex_guard *held)
{
	mutex_unlock(held->lock);
}

static inline struct compat_raw_spinlock_irqsave_guard
compat_raw_spinlock_irqsave_enter(raw_spinlock_t *lock)
{
	struct compat_raw_spinlock_irqsave_guard held = { lock };

	raw_spin_lock_irqsave(lock, held.flags);
	return held;
}

static inline void compat_raw_spinlock_irqsave_leave(struct compat_raw_spinlock_irqsave_guard *held)
{
	raw_spin_unlock_irqrestore(held->lock, held->flags);
}

#undef guard
#define guard(kind) \
	struct compat_##kind##_guard __UNIQUE_ID(guard) \
		__attribute__((__cleanup__(compat_##kind##_leave))) = compat_##kind##_enter
#endif

#ifndef HAVE_FREE_FWNODE
static inline void compat_free_fwnode_handle(struct fwnode_handle **node)
{
	fwnode_handle_put(*node);
}

#undef __free
#define __free(kind)	__attribute__((__cleanup__(compat_free_##kind)))
#endif

#ifndef fwnode_for_each_available_child_node_scoped
#define fwnode_for_each_available_child_node_scoped(parent, ...) \
	for (struct fwnode_handle *__VA_ARGS__ __free(fwnode_handle) = NULL; \
	     (__VA_ARGS__ = fwnode_get_next_available_child_node(parent, __VA_ARGS__));)
#endif

/* Added in Linux 6.2 and 6.5. The fallbacks look the chip up by the device's name. */
#ifndef HAVE_SPI_MATCH_DATA
#include <linux/spi/spi.h>

#define spi_get_device_match_data(spi) ({ \
	struct spi_device *matched = (spi); \
	device_get_match_data(&matched->dev) ?: vk16xx_chip_find(matched->modalias); })
#endif

#ifndef HAVE_I2C_MATCH_DATA
#include <linux/i2c.h>

#define i2c_get_match_data(client) ({ \
	struct i2c_client *matched = (client); \
	device_get_match_data(&matched->dev) ?: vk16xx_chip_find(matched->name); })
#endif

/* Added in Linux 6.13 */
#ifndef HAVE_HRTIMER_SETUP
#include <linux/hrtimer.h>

#define hrtimer_setup(timer, callback, ...) do { \
	struct hrtimer *new_timer = (timer); \
	hrtimer_init(new_timer, __VA_ARGS__); \
	new_timer->function = (callback); \
} while (0)
#endif

/* Added in Linux 7.0 */
#ifndef kzalloc_obj
#define kzalloc_obj(object)	kzalloc(sizeof(object), GFP_KERNEL)
#endif

/*
 * Before Linux 6.7, looking up a GPIO controller gives a struct gpio_chip and takes no reference.
 * These macros pass that pointer off as a struct gpio_device.
 */
#ifdef HAVE_GPIOCHIP_FIND
static inline int compat_label_matches(struct gpio_chip *chip, void *label)
{
	return chip->label && !strcmp(chip->label, label);
}

#define gpio_device_find_by_label(label) \
	((struct gpio_device *)gpiochip_find((void *)(label), compat_label_matches))
#define gpio_device_get_chip(gdev)	((struct gpio_chip *)(gdev))
#define gpiod_to_gpio_device(gpio)	((struct gpio_device *)gpiod_to_chip(gpio))
/* The driver uses only ->parent of the result, and struct gpio_chip has that member too. */
#define gpio_device_to_device(gdev)	gpio_device_get_chip(gdev)
#define gpio_device_put(gdev)		((void)(gdev))
#endif

/* Added in Linux 6.8 */
#ifndef HAVE_GPIO_GET_LABEL
#define gpio_device_get_label(gdev)	(gpio_device_get_chip(gdev)->label)
#endif

/*
 * Before Linux 6.15 these return void, so pretend that they succeed. The driver still detects a
 * failed controller when it reads a line back.
 */
#ifndef HAVE_GPIO_SET_RESULT
#define gpiod_set_value(gpio, value)		(gpiod_set_value(gpio, value), 0)
#define gpiod_set_value_cansleep(gpio, value)	(gpiod_set_value_cansleep(gpio, value), 0)
#endif

#endif
