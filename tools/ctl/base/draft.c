// SPDX-License-Identifier: GPL-2.0-only
/* Not by open_memstream(): glibc's drops what it has no room for, and sets no error flag. */

#include <stdlib.h>

#include "draft.h"

static ssize_t append(void *cookie, const char *bytes, size_t count)
{
	struct draft *draft = cookie;
	char *text = realloc(draft->text, draft->length + count + 1);

	if (!text) {
		draft->failed = true;
		return 0;
	}

	memcpy(text + draft->length, bytes, count);
	draft->text = text;
	draft->length += count;
	text[draft->length] = '\0';
	return count;
}

FILE *draft_open(struct draft *draft)
{
	*draft = (struct draft){ };
	draft->file = fopencookie(draft, "w", (cookie_io_functions_t){ .write = append });
	return draft->file;
}

char *draft_close(struct draft *draft)
{
	draft->failed |= ferror(draft->file);
	draft->failed |= fclose(draft->file);
	/* A draft in which nothing was written is a string too. */
	append(draft, "", 0);
	if (!draft->failed)
		return draft->text;

	free(draft->text);
	return NULL;
}
