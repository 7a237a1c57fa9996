/* SPDX-License-Identifier: GPL-2.0-only */
/* Writing a user's file, so that a failure leaves what was there. */
#ifndef CTL_REPLACE_FILE_H
#define CTL_REPLACE_FILE_H

#include <stdbool.h>

/* Returns 0 or a positive errno. Without @overwrite, fails with EEXIST if @path exists. */
int save_file(const char *path, const char *text, bool overwrite);

#endif
