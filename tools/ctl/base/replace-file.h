/* SPDX-License-Identifier: GPL-2.0-only */
/* Writing a user's file, so that a failure leaves what was there. */
#ifndef CTL_REPLACE_FILE_H
#define CTL_REPLACE_FILE_H

#include <stdbool.h>

/* Returns 0 or an errno: EEXIST if something is there, unless @overwrite. */
int save_file(const char *path, const char *text, bool overwrite);

#endif
