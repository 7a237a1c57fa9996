/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Before Linux 6.3, the I2C probe callback without an id argument is called probe_new. Only
 * bus/i2c-driver.c includes this file, because the macro renames every "probe".
 */

#ifdef HAVE_I2C_PROBE_NEW
#include <linux/i2c.h>
#include <linux/module.h>

#define probe	probe_new
#endif
