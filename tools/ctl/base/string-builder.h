/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Builds a string through a FILE. If memory runs out, there is no string rather than part of
 * one.
 */
#ifndef CTL_STRING_BUILDER_H
#define CTL_STRING_BUILDER_H

#include <kernel-shim.h>

struct string_builder {
	FILE *file;
	char *text;
	size_t length;
	bool failed;
};

/* Both return NULL if memory runs out. The caller frees the text. */
FILE *builder_open(struct string_builder *builder);
char *builder_close(struct string_builder *builder);

#endif
