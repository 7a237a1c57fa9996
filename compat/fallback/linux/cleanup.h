/* SPDX-License-Identifier: GPL-2.0-only */
/* Used only if the kernel has no <linux/cleanup.h>. compat.h then defines guard(). */
