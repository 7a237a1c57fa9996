/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * panel/, protocol/ and transport/edges.h are also compiled into user-space programs. This header
 * provides their includes for both cases.
 */
#ifndef _VK16XX_PORTABLE_H
#define _VK16XX_PORTABLE_H

#ifdef __KERNEL__
#include <linux/bitops.h>
#include <linux/bits.h>
#include <linux/ctype.h>
#include <linux/errno.h>
#include <linux/hex.h>
#include <linux/kernel.h>
#include <linux/minmax.h>
#include <linux/stdarg.h>
#include <linux/string.h>
#include <linux/types.h>
#else
#include <kernel-shim.h>
#endif

#include <linux/vk16xx.h>

#define VK16XX_UTF8_BOM		"\xef\xbb\xbf"

static inline size_t vk16xx_bom_length(const void *text, size_t length)
{
	size_t bom = strlen(VK16XX_UTF8_BOM);

	return length >= bom && !memcmp(text, VK16XX_UTF8_BOM, bom) ? bom : 0;
}

#endif
