// SPDX-License-Identifier: GPL-2.0-only
/* Lists a display's indicators, and reads and writes their files in sysfs. */

#include "base/report.h"
#include "gpio-options.h"
#include "indicators.h"

/* An LED's trigger file lists a trigger for each CPU, and so can be longer than a page. */
#define TRIGGER_LIST_MAX	16384

static unsigned int list_of_driver(const char *wanted, struct indicator *indicators)
{
	/* Static, because the indicators keep pointers into this list. */
	static glob_t folders;
	struct device device;
	unsigned int i;

	device_choose(&device, wanted);
	folders = device_indicators(&device);
	for (i = 0; i < folders.gl_pathc && i < INDICATORS_MAX; i++) {
		const char *name = last_part(folders.gl_pathv[i]);

		if (!strncmp(name, device.name, strlen(device.name)))
			name += strlen(device.name);
		snprintf(indicators[i].name, sizeof(indicators[i].name), "%s",
			 name + strspn(name, ":"));
		indicators[i].folder = folders.gl_pathv[i];
	}

	return i;
}

/* Lists a board's indicators under the names that the driver would give them. */
static unsigned int list_of_board(const struct vk16xx_board *board, struct indicator *indicators)
{
	const struct vk16xx_board_leds *row;
	unsigned int n, count = 0;
	char numbered[32];

	for (row = board->led_rows; row < board->led_rows + board->num_led_rows; row++) {
		for (n = 0; n < row->count; n++) {
			struct indicator *indicator = &indicators[count++];

			snprintf(numbered, sizeof(numbered), "indicator-%u", n + 1);
			snprintf(indicator->name, sizeof(indicator->name), "%s%s%s", row->color,
				 *row->color ? ":" : "", row->function ?: numbered);
			indicator->folder = NULL;
			indicator->bit = vk16xx_bit(board->chip, vk16xx_board_led_grid(row, n),
						    vk16xx_board_led_segment(row, n));
		}
	}

	return count;
}

unsigned int indicators_list(const struct arguments *args,
			     struct indicator indicators[INDICATORS_MAX])
{
	const struct vk16xx_board *board;
	struct display described = { };

	if (!args->value[OPT_GPIO])
		return list_of_driver(args->value[OPT_DEVICE], indicators);

	board = describe_hardware(&described, args);
	return board ? list_of_board(board, indicators) : 0;
}

const char *indicator_function(const struct indicator *indicator)
{
	const char *colon = strrchr(indicator->name, ':');

	return colon ? colon + 1 : indicator->name;
}

/* Returns the trigger list, such as "none [timer] heartbeat", valid until the next call. */
static char *read_triggers(const struct indicator *indicator)
{
	static char list[TRIGGER_LIST_MAX];
	char path[PATH_MAX];
	FILE *file = fopen(make_path(path, "%s/trigger", indicator->folder), "r");

	list[file ? fread(list, 1, sizeof(list) - 1, file) : 0] = '\0';
	if (file)
		fclose(file);
	return list;
}

const char *indicator_trigger(const struct indicator *indicator, char trigger[NAME_MAX + 1])
{
	const char *name = strchr(read_triggers(indicator), '[') ?: "[none]";

	snprintf(trigger, NAME_MAX + 1, "%.*s", (int)strcspn(name + 1, "]"), name + 1);
	return trigger;
}

bool indicator_offers(const struct indicator *indicator, const char *trigger)
{
	char *name, *rest = read_triggers(indicator);

	while ((name = strsep(&rest, " []\n")))
		if (*name && !strcmp(name, trigger))
			return true;

	return false;
}

int indicator_try_put(const struct indicator *indicator, const char *file, const char *text)
{
	return file_put(text, "%s/%s", indicator->folder, file);
}

void indicator_put(const struct indicator *indicator, const char *file, const char *text)
{
	int ret = indicator_try_put(indicator, file, text);
	char path[PATH_MAX];

	if (ret)
		die_device(-ret, make_path(path, "%s/%s", indicator->folder, file), "gpio");
}
