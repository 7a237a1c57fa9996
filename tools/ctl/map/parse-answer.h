/* SPDX-License-Identifier: GPL-2.0-only */
/* The words in which a user says what is lit, such as: 2 3b 2: usb "3D" */
#ifndef CTL_PARSE_ANSWER_H
#define CTL_PARSE_ANSWER_H

#include "survey.h"

void sighting_explain(const struct survey *survey);
/*
 * Records in the survey the LEDs that @answer says @pin lights. Returns 0, or -EINVAL with the
 * cause in @error.
 */
int record_answer(struct survey *survey, struct chip_pin pin, const char *answer,
		  struct vk16xx_error *error);

#endif
