// SPDX-License-Identifier: GPL-2.0-only
/* Checks that a display's GPIO lines exist, and that nothing else is using them. */

#include "doctor.h"
#include "system/pinmux.h"

bool check_owners(const char *name, const struct pinout *pinout)
{
	bool unowned = true;
	const char *owner;
	enum role role;

	for (role = STB; role < ROLES; role++) {
		const struct gpiochip *gpiochip = &pinout->gpiochips[role];

		owner = pinmux_owner(gpiochip, pinout->lines[role]);
		if (!owner)
			continue;

		problem("%s: %s is line %d of %s, which is in use by %s", name, role_names[role],
			pinout->lines[role], *gpiochip->info.label ? gpiochip->info.label :
			gpiochip->path, owner);
		unowned = false;
	}

	if (!unowned) {
		advise("A pin cannot serve both. Use a free line, or turn that interface off if");
		advise("nothing needs it. A pin that has been taken stays a GPIO until a reboot.");
	}

	return unowned;
}

/* LAST_FAULT ends the check, because the remaining lines would only repeat the finding. */
enum finding { USABLE, FAULT, LAST_FAULT };

static enum finding check_line(const char *name, const struct pinout *pinout, enum role role,
			       bool shares)
{
	const struct gpiochip *gpiochip = &pinout->gpiochips[role];
	const char *holder = gpiochip_holder(gpiochip, pinout->lines[role]);
	char own[16];

	snprintf(own, sizeof(own), "vk16xx-%s", role_names[role]);
	if (!*gpiochip->path) {
		problem("%s: the probe is deferred until the GPIO controller of %s is there", name,
			role_names[role]);
		advise("Load that controller's driver, or enable its node.");
		advise("Type: sudo cat /sys/kernel/debug/devices_deferred");
	} else if (!gpiochip->info.lines) {
		unknown("%s: whether its lines are free; that needs sudo, or the group gpio", name);
	} else if (pinout->lines[role] >= (int)gpiochip->info.lines) {
		problem("%s: %s is line %d, but %s has only 0 to %u", name, role_names[role],
			pinout->lines[role], gpiochip->info.label, gpiochip->info.lines - 1);
	} else if (holder && !(shares && role != pinout->own && !strcmp(holder, own))) {
		problem("%s: %s is line %d of %s, which is held by %s", name, role_names[role],
			pinout->lines[role], gpiochip->info.label, holder);
		if (explain_other_holder(gpiochip, pinout->lines[role], holder))
			return LAST_FAULT;
		advise("Stop that program or drop its overlay, or use a free line (see gpioinfo).");
	} else {
		return USABLE;
	}

	return gpiochip->info.lines ? FAULT : LAST_FAULT;
}

bool check_lines(const char *name, const struct pinout *pinout, bool shares)
{
	enum finding finding = USABLE;
	bool usable = true;
	enum role role;

	for (role = STB; role < ROLES && finding != LAST_FAULT; role++) {
		if (pinout->lines[role] != NO_LINE)
			finding = check_line(name, pinout, role, shares);
		usable &= finding == USABLE;
	}

	return usable;
}
