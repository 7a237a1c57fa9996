/* SPDX-License-Identifier: GPL-2.0-only */
/* A string that is written as a file, and is either whole or not there. */
#ifndef CTL_DRAFT_H
#define CTL_DRAFT_H

#include <kernel-shim.h>

struct draft {
	FILE *file;
	char *text;
	size_t length;
	bool failed;
};

/* Both return NULL for want of memory. The caller frees the text. */
FILE *draft_open(struct draft *draft);
char *draft_close(struct draft *draft);

#endif
