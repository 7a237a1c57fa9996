// SPDX-License-Identifier: GPL-2.0-only
/* Finds the network interfaces, USB ports and card slot that a front panel's icons stand for. */

#include <net/if_arp.h>

#include "icon-sources.h"

/* Finds the first folder with the highest rank. A folder of rank 0 is never chosen. */
static bool find_best(char name[PATH_MAX], const char *pattern, int (*rank)(const char *folder))
{
	glob_t found = files_matching("%s", pattern);
	int best = 0;
	size_t i;

	for (i = 0; i < found.gl_pathc; i++) {
		int this = rank(found.gl_pathv[i]);

		if (this > best) {
			best = this;
			make_path(name, "%s", last_part(found.gl_pathv[i]));
		}
	}

	globfree(&found);
	return best;
}

static int rank_interface(const char *folder, bool wireless)
{
	/* Bridges, tunnels and the like have no device. */
	if (!file_exists("%s/device", folder) || file_number("%s/type", folder) != ARPHRD_ETHER)
		return 0;
	if (wireless != (file_exists("%s/phy80211", folder) || file_exists("%s/wireless", folder)))
		return 0;

	return file_number("%s/carrier", folder) ? 2 : 1;
}

static int rank_wired(const char *folder)
{
	return rank_interface(folder, false);
}

static int rank_wireless(const char *folder)
{
	return rank_interface(folder, true);
}

/* A TV box's own flash (MMC) and its Wi-Fi chip (SDIO) are on MMC hosts too, in any order. */
static int rank_card_slot(const char *folder)
{
	char path[PATH_MAX], type[16];

	if (file_exists("%s/device/of_node/non-removable", folder))
		return 0;
	if (!first_file_matching(path, "%s/mmc*:*/type", folder))
		return 1;

	return strcmp(file_text(type, sizeof(type), "%s", path), "SD") ? 0 : 2;
}

bool find_wired_interface(char name[PATH_MAX])
{
	return find_best(name, "/sys/class/net/*", rank_wired);
}

bool find_wireless_interface(char name[PATH_MAX])
{
	return find_best(name, "/sys/class/net/*", rank_wireless);
}

bool find_usb_ports(char name[PATH_MAX])
{
	char path[PATH_MAX];

	make_path(name, "the USB ports");
	return first_file_matching(path, "/sys/bus/usb/devices/usb*");
}

bool find_card_slot(char name[PATH_MAX])
{
	return find_best(name, "/sys/class/mmc_host/*", rank_card_slot);
}
