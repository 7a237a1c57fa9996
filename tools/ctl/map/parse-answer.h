/* SPDX-License-Identifier: GPL-2.0-only */
/* The words in which a user says what is lit, such as: 2 3b 2: usb "3D" */
#ifndef CTL_PARSE_ANSWER_H
#define CTL_PARSE_ANSWER_H

#include "survey.h"

void sighting_explain(const struct survey *survey);
/* Adds what @answer says of the pin to the survey. Returns as survey_saw_led(). */
int record_answer(struct survey *survey, struct chip_pin pin, const char *answer,
		  struct vk16xx_error *error);

#endif
