// SPDX-License-Identifier: GPL-2.0-only
/* The list command: prints the driver's displays, as a table or as JSON. */

#include "command.h"
#include "panel/segments.h"
#include "system/find-displays.h"
#include "text/encodings.h"

struct summary {
	char chip[32];
	unsigned int digits;
	unsigned int segments;
	unsigned int columns;
	unsigned int brightness;
	unsigned int max_brightness;
	char keys[PATH_MAX];
	glob_t indicators;
};

/*
 * Only a display of digits has a character map. A matrix has one value per column in its
 * segments attribute.
 */
static void read_size(const char *led, struct summary *summary)
{
	char text[VK16XX_SEGMENTS_TEXT_SIZE + 1], *rest = text;

	summary->segments = file_exists("%s/map_seg14", led) ? 14 :
			    file_exists("%s/map_seg7", led) ? 7 : 0;
	summary->digits = summary->segments ? file_number("%s/num_chars", led) : 0;
	summary->columns = 0;
	if (!summary->segments && *file_text(text, sizeof(text), "%s/segments", led))
		while (strsep(&rest, " "))
			summary->columns++;
}

/* Reads only sysfs, so that list needs no permission. */
static void summarize(const struct device *device, struct summary *summary)
{
	file_text(summary->chip, sizeof(summary->chip), "%s/chip", device->led);
	read_size(device->led, summary);
	summary->brightness = file_number("%s/brightness", device->led);
	summary->max_brightness = file_number("%s/max_brightness", device->led);
	if (!device_keys_node(device, summary->keys))
		summary->keys[0] = '\0';
	summary->indicators = device_indicators(device);
}

/* Prints a JSON string. A name or message from the kernel may hold bytes that JSON forbids. */
static void print_string(const char *before, const char *text)
{
	size_t length;

	printf("%s\"", before);
	for (; *text; text += length ?: 1) {
		length = utf8_length(text);
		if (!length || (u8)*text < ' ')
			printf("\\u%04x", (u8)*text);
		else
			printf("%s%.*s", strchr("\"\\", *text) ? "\\" : "", (int)length, text);
	}
	putchar('"');
}

static void print_object(const struct device *device, const struct summary *summary)
{
	char message[MESSAGE_MAX + 2];
	size_t i;

	print_string("\n  {\"name\": ", device->name);
	print_string(", \"device\": ", device->node);
	print_string(", \"sysfs\": ", device->led);
	print_string(", \"chip\": ", summary->chip);
	printf(", \"digits\": %u, \"segments\": %u, \"brightness\": %u, \"max_brightness\": %u",
	       summary->digits, summary->segments, summary->brightness, summary->max_brightness);
	printf(", \"columns\": %u", summary->columns);
	print_string(", \"message\": ",
		     file_text(message, sizeof(message), "%s/message", device->led));
	if (*summary->keys)
		print_string(", \"keys\": ", summary->keys);
	else
		fputs(", \"keys\": null", stdout);

	fputs(", \"indicators\": [", stdout);
	for (i = 0; i < summary->indicators.gl_pathc; i++)
		print_string(i ? ", " : "", last_part(summary->indicators.gl_pathv[i]));
	fputs("]}", stdout);
}

static void print_row(const struct device *device, const struct summary *summary, int width)
{
	char size[32] = " -";

	if (summary->columns)
		snprintf(size, sizeof(size), "%2u cols", summary->columns);
	else if (summary->digits)
		snprintf(size, sizeof(size), "%2u x %u", summary->digits, summary->segments);

	printf("%-*s  %-13s  %-7s  %-7s  %u/%-8u  %-4zu  %s\n", width, device->name,
	       device->node, summary->chip, size, summary->brightness,
	       summary->max_brightness, summary->indicators.gl_pathc,
	       *summary->keys ? summary->keys : "-");
}

static enum status run_list(const struct arguments *args)
{
	struct device devices[DEVICES_MAX];
	unsigned int i, count = devices_list(devices);
	bool json = args->value[OPT_JSON];
	int width = strlen("NAME");
	struct summary summary;

	for (i = 0; i < count; i++)
		width = max_t(int, width, strlen(devices[i].name));

	if (json)
		putchar('[');
	else if (count)
		printf("%-*s  DEVICE         CHIP     DIGITS   BRIGHTNESS  LEDS  KEYS\n", width,
		       "NAME");
	else
		note("no display; '" PROGRAM " doctor' says why");

	for (i = 0; i < count; i++) {
		summarize(&devices[i], &summary);
		if (json) {
			print_object(&devices[i], &summary);
			putchar(i + 1 < count ? ',' : '\n');
		} else {
			print_row(&devices[i], &summary, width);
		}
		globfree(&summary.indicators);
	}

	if (json)
		puts("]");
	return STATUS_OK;
}

const struct command list_command = {
	.name = "list",
	.summary = "list the displays",
	.help = "List the displays that the driver runs. It needs no permission.\n\n"
		"  " PROGRAM " list --json | jq -r '.[].name'\n",
	.options = BIT_ULL(OPT_JSON),
	.run = run_list,
};
