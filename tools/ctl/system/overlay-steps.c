// SPDX-License-Identifier: GPL-2.0-only
/* Prints the steps that install an overlay on this machine, for each way of booting. */

#include "base/files.h"
#include "boot.h"
#include "overlay-steps.h"

/*
 * Names the overlay after its source file, if that name is plain and is not one of the system's
 * overlays. Replacing one of those could stop the machine from booting.
 */
static void name_overlay(char name[PATH_MAX], const struct boot *boot, const char *source)
{
	static const char plain[] =
		"abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-";
	const char *stem = last_part(source);
	int number = 1, length = strspn(stem, plain);

	if (!length || *stem == '-' || strcmp(stem + length, ".dts") ||
	    !strcmp(stem, "vk16xx.dts")) {
		stem = "panel";
		length = strlen(stem);
	}

	make_path(name, "%.*s", length, stem);
	while (*boot->overlays && file_exists("%s/%s.dtbo", boot->overlays, name))
		make_path(name, "%.*s-%d", length, stem, ++number);
}

static void print_quoted(FILE *out, const char *path)
{
	fputs(*path == '-' ? "'./" : "'", out);
	for (; *path; path++)
		fprintf(out, *path == '\'' ? "'\\'%c" : "%c", *path);
	fputc('\'', out);
}

static void print_pi_steps(FILE *out, const struct boot *boot, const char *source,
			   const char *name, bool on_bus)
{
	if (!file_exists("%s", boot->overlays))
		fprintf(out, "  sudo mkdir -p %s\n", boot->overlays);
	fprintf(out, "  sudo dtc -@ -I dts -o %s/%s.dtbo ", boot->overlays, name);
	print_quoted(out, source);
	if (boot->method == BOOT_ARMBIAN_PI)
		fprintf(out, "\n  sudo install -D -m 644 -t " KEPT_OVERLAYS " %s/%s.dtbo",
			boot->overlays, name);

	fprintf(out, "\n\nThen put dtoverlay=%s in %s, %s, and reboot.\n", name,
		boot->method == BOOT_DEBIAN_PI ? DEBIAN_CONFIG : boot->settings,
		!on_bus ? "in place of any\ndtoverlay=vk16xx for this panel" :
		"below the line\nthat describes this panel now. Keep that line, which sets the bus up");
	if (boot->method == BOOT_DEBIAN_PI)
		fprintf(out, "Do the same in %s, or the next kernel\nupgrade drops the line.\n",
			boot->settings);
	if (boot->method == BOOT_ARMBIAN_PI)
		fputs("The copy in /etc brings the overlay back after a kernel upgrade.\n", out);
}

/* An overlay that fails to apply leaves U-Boot with a broken tree, so the steps test it first. */
static void print_checked_copy(FILE *out, const struct boot *boot, const char *source,
			       const char *name)
{
	fprintf(out, "  dtc -@ -I dts -o %s.dtbo ", name);
	print_quoted(out, source);
	fprintf(out, " &&\n  sudo fdtoverlay -i /sys/firmware/fdt -o /dev/null %s.dtbo", name);
	if (*boot->overlays)
		fprintf(out, " &&\n  sudo mkdir -p %s && sudo cp %s.dtbo %s/", boot->overlays, name,
			boot->overlays);
	fputs("\n\nIf that fails, stop: the overlay does not fit this machine's tree.\n", out);
}

static void print_extlinux_steps(FILE *out, const struct boot *boot, const char *name)
{
	/* U-Boot's paths start at the top of the partition, which /boot may or may not be. */
	bool in_root = file_has_line("^\\s*(kernel|linux|KERNEL|LINUX)\\s+/boot/", "%s",
				     boot->settings);

	/*
	 * The line must be last: an older U-Boot ends the entry at a keyword that it does not
	 * know, and would lose the lines after fdtoverlays.
	 */
	fprintf(out, "Otherwise add this as the LAST line of the entry in %s,\n"
		"or add the path to the entry's fdtoverlays line if it has one, and reboot:\n\n"
		"  fdtoverlays %s/%s.dtbo\n\n"
		"After a kernel upgrade, and before the reboot, repeat the fdtoverlay command with\n"
		"the entry's tree in /boot/dtb after -i. If it fails then, take the path out.\n"
		"If the boot loader ignores the line, see armbian.md in the manual.\n",
		boot->settings, boot->overlays + (in_root ? 0 : strlen("/boot")), name);
}

void print_overlay_steps(FILE *out, const char *source, bool on_bus)
{
	const struct boot *boot = boot_of_machine();
	char name[PATH_MAX];

	name_overlay(name, boot, source);
	fputs("To use it on this machine:\n\n", out);
	if (boot_is_pi(boot)) {
		print_pi_steps(out, boot, source, name, on_bus);
		return;
	}

	print_checked_copy(out, boot, source, name);
	if (boot->method == BOOT_ARMBIAN_EXTLINUX)
		print_extlinux_steps(out, boot, name);
	else if (boot->method == BOOT_ARMBIAN_ENV)
		fprintf(out, "Otherwise put user_overlays=%s in %s, and reboot. If there is\n"
			"such a line already, add a space and %s to its end instead.\n",
			name, boot->settings, name);
	else
		fprintf(out, "Otherwise have the boot loader apply %s.dtbo, and check it again\n"
			"after a kernel upgrade. How this machine boots is not known, so see\n"
			"the boot loader's manual.\n",
			name);

	if (on_bus)
		fputs("Keep the panel's present overlay or node, which sets the bus up.\n"
		      "The new overlay must be applied after that one.\n", out);
}
