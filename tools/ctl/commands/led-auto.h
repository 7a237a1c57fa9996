/* SPDX-License-Identifier: GPL-2.0-only */
/* Implements led --auto. */
#ifndef CTL_LED_AUTO_H
#define CTL_LED_AUTO_H

#include "backend/indicators.h"
#include "base/report.h"

/* Gives each known icon its trigger, and prints the result for each. */
enum status connect_icons(const struct indicator *indicators, unsigned int count);

#endif
