// SPDX-License-Identifier: GPL-2.0-only
/* Finds GPIO controllers, and asks the kernel who holds a line. */

#include <fcntl.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "base/files.h"
#include "describe/pi-labels.h"
#include "gpiochip.h"

const char *const role_names[ROLES] = { "stb", "clk", "dio", "dout" };

static int query(const struct gpiochip *gpiochip, unsigned long request, void *answer)
{
	int ret, fd = open(gpiochip->path, O_RDONLY);

	if (fd < 0)
		return -errno;

	ret = ioctl(fd, request, answer) ? -errno : 0;
	close(fd);
	return ret;
}

int gpiochip_read(struct gpiochip *gpiochip, const char *name)
{
	*gpiochip = (struct gpiochip){ };
	snprintf(gpiochip->path, sizeof(gpiochip->path), "/dev/%s", name);
	return query(gpiochip, GPIO_GET_CHIPINFO_IOCTL, &gpiochip->info);
}

static bool is_pi_header(const struct gpiochip *gpiochip)
{
	static const char *const labels[] = VK16XX_PI_LABELS;
	size_t i;

	for (i = 0; i < ARRAY_SIZE(labels); i++)
		if (!strcmp(gpiochip->info.label, labels[i]))
			return true;

	return false;
}

static bool is_called(const struct gpiochip *gpiochip, const char *wanted)
{
	const char *name = gpiochip->info.name;

	if (!wanted)
		return is_pi_header(gpiochip);

	return !strcmp(wanted, gpiochip->info.label) || !strcmp(wanted, gpiochip->path) ||
	       !strcmp(wanted, name) || !strcmp(wanted, name + strlen("gpiochip"));
}

int gpiochip_find(struct gpiochip *gpiochip, const char *wanted)
{
	glob_t all = files_matching(GPIOCHIPS "/gpiochip*");
	int error, ret = -ENODEV;
	size_t i;

	for (i = 0; i < all.gl_pathc && ret; i++) {
		error = gpiochip_read(gpiochip, last_part(all.gl_pathv[i]));
		if (error == -EACCES || (!error && is_called(gpiochip, wanted)))
			ret = error;
	}

	if (ret)
		*gpiochip = (struct gpiochip){ };
	globfree(&all);
	return ret;
}

const char *gpiochip_labels(void)
{
	glob_t all = files_matching(GPIOCHIPS "/gpiochip*");
	static char labels[512];
	struct gpiochip gpiochip;
	size_t i, used = 0;

	for (i = 0; i < all.gl_pathc && used < sizeof(labels); i++)
		if (!gpiochip_read(&gpiochip, last_part(all.gl_pathv[i])))
			used += snprintf(labels + used, sizeof(labels) - used, " %s",
					 gpiochip.info.label);

	globfree(&all);
	return used ? labels : " none";
}

const char *gpiochip_holder(const struct gpiochip *gpiochip, unsigned int line)
{
	static struct gpio_v2_line_info info;

	info = (struct gpio_v2_line_info){ .offset = line };
	if (query(gpiochip, GPIO_V2_GET_LINEINFO_IOCTL, &info) ||
	    !(info.flags & GPIO_V2_LINE_FLAG_USED))
		return NULL;

	return *info.consumer ? info.consumer : "a pin function such as SPI, I2C or a UART";
}

unsigned int gpiochip_header_pin(const struct gpiochip *gpiochip, unsigned int line)
{
	static const u8 pins[] = {
		27, 28, 3, 5, 7, 29, 31, 26, 24, 21, 19, 23, 32, 33,
		8, 10, 36, 11, 12, 35, 38, 40, 15, 16, 18, 22, 37, 13,
	};

	return is_pi_header(gpiochip) && line < ARRAY_SIZE(pins) ? pins[line] : 0;
}
