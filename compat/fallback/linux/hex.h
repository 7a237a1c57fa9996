/* SPDX-License-Identifier: GPL-2.0-only */
/* Used only if the kernel has no <linux/hex.h>. hex_to_bin() is then in the header below. */
#include <linux/kernel.h>
