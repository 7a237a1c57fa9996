// SPDX-License-Identifier: GPL-2.0-only
/* Implements led --auto, which gives the network, USB and card icons their LED triggers. */

#include "base/wait.h"
#include "led-auto.h"
#include "system/icon-sources.h"

#define UDEV_WAIT_MS	3000
#define UDEV_POLL_MS	50

/*
 * Writes a file that a trigger has just created, and retries while permission is denied. Only
 * root can write the file until the udev rule gives it to the group, a moment later.
 */
static int put_new_file(const struct indicator *icon, const char *file, const char *text)
{
	int ret, waited_ms = 0;

	while ((ret = indicator_try_put(icon, file, text)) == -EACCES &&
	       waited_ms < UDEV_WAIT_MS && wait_ms(UDEV_POLL_MS))
		waited_ms += UDEV_POLL_MS;

	return ret;
}

static int follow_link(const struct indicator *icon, const char *interface)
{
	return put_new_file(icon, "device_name", interface) ?: put_new_file(icon, "link", "1");
}

static int follow_ports(const struct indicator *icon, const char *unused)
{
	glob_t ports = files_matching("%s/ports/*", icon->folder);
	int ret = 0;
	size_t i;

	for (i = 0; i < ports.gl_pathc && !ret; i++)
		ret = file_put("1", "%s", ports.gl_pathv[i]);

	globfree(&ports);
	return i ? ret : -ENODEV;
}

/**
 * struct icon_kind - what an icon stands for
 * @names: the icon's name in tm16xx's device tree nodes, and its name in OpenVFD
 * @source: the hardware that the icon stands for, as messages name it
 * @find: looks for that hardware, and gives its name
 * @trigger: the LED trigger; NULL if the trigger has the name that @find gives
 * @set_up: writes the trigger's own files, if any; returns 0 or a negative errno
 */
static const struct icon_kind {
	const char *names[2];
	const char *source;
	bool (*find)(char name[PATH_MAX]);
	const char *trigger;
	int (*set_up)(const struct indicator *icon, const char *source);
} kinds[] = {
	{ { "lan", "eth" }, "wired interface", find_wired_interface, "netdev", follow_link },
	{ { "wlan", "wifi" }, "wireless interface", find_wireless_interface, "netdev",
	  follow_link },
	{ { "usb", "usb" }, "USB port", find_usb_ports, "usbport", follow_ports },
	{ { "sd", "sd" }, "card slot", find_card_slot },
};

/* An icon of several LEDs has names such as wifi-2, or wlan-lo and wlan-hi. */
static const struct icon_kind *kind_of(const struct indicator *indicator)
{
	const char *function = indicator_function(indicator);
	size_t i, length = strcspn(function, "-_");
	const struct icon_kind *kind;

	for (kind = kinds; kind < kinds + ARRAY_SIZE(kinds); kind++)
		for (i = 0; i < ARRAY_SIZE(kind->names); i++)
			if (strlen(kind->names[i]) == length &&
			    !strncmp(function, kind->names[i], length))
				return kind;

	return NULL;
}

static bool connect_icon(const struct indicator *icon, const struct icon_kind *kind)
{
	char source[PATH_MAX];
	const char *trigger = kind->trigger ?: source;
	int ret;

	if (!kind->find(source)) {
		note("%s: not set, as this machine has no %s", icon->name, kind->source);
		return false;
	}
	if (!indicator_offers(icon, trigger)) {
		note("%s: not set, as the trigger %s is missing%s%s", icon->name, trigger,
		     kind->trigger ? "; run: sudo modprobe ledtrig-" : "", kind->trigger ?: "");
		return false;
	}

	indicator_put(icon, "trigger", trigger);
	ret = kind->set_up ? kind->set_up(icon, source) : 0;
	if (ret) {
		note("%s: has the trigger %s, but cannot follow %s: %s%s", icon->name, trigger,
		     source, strerror(-ret), ret == -EACCES ? "; use sudo" : "");
		return false;
	}

	printf("%s: follows %s, by the trigger %s\n", icon->name, source, trigger);
	return true;
}

enum status connect_icons(const struct indicator *indicators, unsigned int count)
{
	unsigned int i, icons = 0, connected = 0;

	for (i = 0; i < count; i++) {
		const struct icon_kind *kind = kind_of(&indicators[i]);

		if (kind) {
			icons++;
			connected += connect_icon(&indicators[i], kind);
		}
	}

	if (!icons)
		puts("Nothing to set: no indicator is called lan, eth, wlan, wifi, usb or sd.");

	return connected == icons ? STATUS_OK : STATUS_FAILED;
}
