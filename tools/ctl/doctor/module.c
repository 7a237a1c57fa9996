// SPDX-License-Identifier: GPL-2.0-only
/* Checks that the driver is loaded, or else that one is installed for the running kernel. */

#include <fnmatch.h>
#include <sys/utsname.h>

#include "base/report.h"
#include "doctor.h"

static bool is_installed(const char *folder)
{
	return file_has_line("(^|/)vk16xx\\.ko[.a-z]*:", "%s/modules.dep", folder);
}

static bool find_other_kernel(char release[PATH_MAX])
{
	glob_t all = files_matching("/lib/modules/*");
	size_t i;

	*release = '\0';
	for (i = 0; i < all.gl_pathc; i++)
		if (is_installed(all.gl_pathv[i]))
			make_path(release, "%s", last_part(all.gl_pathv[i]));

	globfree(&all);
	return *release;
}

static void explain_unloaded(void)
{
	glob_t all = files_matching("/etc/modprobe.d/*.conf");
	const char *said;
	size_t i;

	problem("the module vk16xx is installed, but not loaded");
	said = quote_log("vk16xx[: ]*");
	if (strstr(said, "line is in use") || strstr(said, "is refused by its controller"))
		advise("To learn who has the line, give the pins to: " PROGRAM " doctor --gpio");
	for (i = 0; i < all.gl_pathc; i++)
		if (file_has_line("^\\s*blacklist\\s+vk16xx\\s*$", "%s", all.gl_pathv[i]))
			advise("%s blacklists it: take that line out.", all.gl_pathv[i]);

	advise("Type: sudo modprobe vk16xx");
	globfree(&all);
}

static bool is_like(const char *release, const char *pattern)
{
	return !fnmatch(pattern, release, FNM_EXTMATCH);
}

/*
 * Advises how to install the kernel headers, and returns whether a package provides them. The
 * cases are the same as in tools/install/check-headers.sh.
 */
static bool advise_headers(const char *release)
{
	const char *suffix;

	/* Armbian's release ends in -BRANCH-FAMILY, and so does the package's name. */
	for (suffix = release; *suffix; suffix++) {
		if (is_like(suffix, "-@(current|edge|bleedingedge|legacy|vendor)-*")) {
			advise("Type: sudo apt install linux-headers%s", suffix);
			advise("If those are for a newer kernel, upgrade and reboot.");
			return true;
		}
	}

	/* The system's compiler built this program, so it has the system's word size. */
	if (sizeof(long) == 4 && is_like(release, "*-@(v8|2712|arm64)*")) {
		advise("A 32-bit OS cannot build modules for this kernel: install the 64-bit OS.");
		advise("Do not force a 32-bit kernel: where there is none, nothing boots.");
		return false;
	}

	/* Raspberry Pi OS bullseye */
	if (is_like(release, "@(5.*|6.1.19|6.1.21)?(-*)+")) {
		advise("Type: sudo apt install raspberrypi-kernel-headers");
		return true;
	}

	if (is_like(release, "*+")) {
		advise("No package has the headers of a kernel from rpi-update, or built by hand.");
		advise("Use a packaged kernel, or build the module with make KDIR=FOLDER.");
		return false;
	}

	advise("Type: sudo apt install linux-headers-%s", release);
	return true;
}

bool check_module(void)
{
	char folder[PATH_MAX], other[PATH_MAX];
	struct utsname kernel;

	if (first_file_matching(folder, "/sys/bus/*/drivers/vk16xx")) {
		fine("the driver is loaded");
		return true;
	}

	uname(&kernel);
	if (is_installed(make_path(folder, "/lib/modules/%s", kernel.release))) {
		explain_unloaded();
		return false;
	}

	if (find_other_kernel(other)) {
		problem("the module is built for Linux %s, but not for the running %s", other,
			kernel.release);
	} else if (first_file_matching(other, "/usr/src/vk16xx-*")) {
		problem("the module is not built for the running Linux %s", kernel.release);
	} else {
		problem("the module vk16xx is not installed");
		advise("In the driver's source, type: sudo make install");
		return false;
	}

	if (file_exists("%s/build/Makefile", folder) || advise_headers(kernel.release))
		advise("Type: sudo dkms autoinstall && sudo modprobe vk16xx");
	return false;
}
