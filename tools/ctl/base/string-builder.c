// SPDX-License-Identifier: GPL-2.0-only
/*
 * Builds a string through a FILE. open_memstream() is not used because glibc's version drops
 * output when memory runs out, and sets no error flag.
 */

#include <stdlib.h>

#include "string-builder.h"

static ssize_t append(void *cookie, const char *bytes, size_t count)
{
	struct string_builder *builder = cookie;
	char *text = realloc(builder->text, builder->length + count + 1);

	if (!text) {
		builder->failed = true;
		return 0;
	}

	memcpy(text + builder->length, bytes, count);
	builder->text = text;
	builder->length += count;
	text[builder->length] = '\0';
	return count;
}

FILE *builder_open(struct string_builder *builder)
{
	*builder = (struct string_builder){ };
	builder->file = fopencookie(builder, "w", (cookie_io_functions_t){ .write = append });
	return builder->file;
}

char *builder_close(struct string_builder *builder)
{
	builder->failed |= ferror(builder->file);
	builder->failed |= fclose(builder->file);
	/* Allocate an empty string if nothing was written. */
	append(builder, "", 0);
	if (!builder->failed)
		return builder->text;

	free(builder->text);
	return NULL;
}
