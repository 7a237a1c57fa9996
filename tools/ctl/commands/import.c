// SPDX-License-Identifier: GPL-2.0-only
/* The import command: converts OpenVFD's vfd.conf into a device tree overlay. */

#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/replace-file.h"
#include "base/string-builder.h"
#include "base/wait.h"
#include "command.h"
#include "import/overlay.h"
#include "import/remarks.h"
#include "system/overlay-steps.h"
#include "text/dts.h"
#include "text/read-lines.h"

/* A real vfd.conf is 1 or 2 KiB long. */
#define CONF_KIB_MAX	64

static void *need_memory(void *memory)
{
	if (!memory)
		die_errno(ENOMEM, "cannot make the overlay");

	return memory;
}

static bool is_standard(const char *path)
{
	return !strcmp(path, "-");
}

static int read_conf(struct conf *conf, const char *path, const char *name)
{
	struct reader reader;
	char *line;
	int ret = 0;

	/* Check first, because the line reader's error message would print the path unescaped. */
	if (!is_standard(path) && access(path, R_OK))
		die_errno(errno, "cannot read %s", name);

	reader_open(&reader, path);
	reader.name = name;
	reader.kib_max = CONF_KIB_MAX;
	while (!ret && (line = reader_next(&reader)))
		ret = conf_add_line(conf, reader.line_number, line);

	return ret;
}

static bool is_same_file(const char *one, const char *other)
{
	struct stat a, b;

	return !stat(one, &a) && !stat(other, &b) && S_ISREG(a.st_mode) && a.st_dev == b.st_dev &&
	       a.st_ino == b.st_ino;
}

static void save(const char *path, const char *source, const char *text, bool overwrite)
{
	char name[ESCAPED_MAX];
	int error;

	escape_text(name, path);
	if (is_same_file(path, source))
		die(STATUS_USAGE, "%s is the file to import; give the overlay another name", name);

	error = save_file(path, text, overwrite);
	if (error == EEXIST)
		die(STATUS_FAILED, "%s exists; give another name, or overwrite it with --force",
		    name);
	if (error)
		die_errno(error, "cannot write %s", name);
}

static void print_remarks(const char *name, char *remarks)
{
	const char *line;

	while ((line = strtok_r(remarks, "\n", &remarks)))
		note("%s: %s", name, line);
}

static enum status run_import(const struct arguments *args)
{
	const char *source = args->words[0];
	const char *path = args->num_words > 1 ? args->words[1] : "panel.dts";
	char name[ESCAPED_MAX], escaped[ESCAPED_MAX];
	struct string_builder remarks, overlay;
	struct banks banks = { };
	struct conf conf = { };
	struct pin pins[DOUT];
	struct panel panel;
	int ret;

	if (!args->num_words)
		die_for_missing_word(args,
				     "import needs a file, such as vfd.conf");
	if (args->value[OPT_BANKS] && !banks_parse(&banks, args->value[OPT_BANKS]))
		die(STATUS_USAGE,
		    "--banks %s: use a list such as 0=gpio,1=gpio_ao, of banks 0 to %u",
		    escape_text(escaped, args->value[OPT_BANKS]), BANKS - 1);
	if (dts_is_compiled_name(path))
		die(STATUS_USAGE, "%s " DTS_NAME_ADVICE, escape_text(escaped, path));

	escape_text(name, is_standard(source) ? "standard input" : source);
	conf.remarks = need_memory(builder_open(&remarks));
	ret = read_conf(&conf, source, name);
	if (stop_signal())
		return STATUS_FAILED;

	ret = ret ?: panel_from_conf(&panel, &conf);
	ret = ret ?: pins_from_conf(pins, &conf, &banks, panel.layout.chip);
	if (ret)
		die(ret == -EOPNOTSUPP ? STATUS_UNSUPPORTED : STATUS_BAD_INPUT, "%s: %s", name,
		    conf.error.text);

	print_imported(need_memory(builder_open(&overlay)), last_part(source),
		       need_memory(builder_close(&remarks)), &panel, pins);
	need_memory(builder_close(&overlay));
	if (is_standard(path))
		fputs(overlay.text, stdout);
	else
		save(path, source, overlay.text, args->value[OPT_FORCE]);

	print_remarks(name, remarks.text);
	if (!is_standard(path)) {
		note("wrote %s for the %s", escape_text(escaped, path), panel.layout.chip->name);
		print_overlay_steps(stderr, escaped, false);
	}

	free(remarks.text);
	free(overlay.text);
	return STATUS_OK;
}

const struct command import_command = {
	.name = "import",
	.operands = " CONF [FILE]",
	.summary = "write an overlay for the panel of OpenVFD's vfd.conf",
	.help = "Read CONF, without running it, and write a device tree overlay to FILE (default\n"
		"panel.dts). Either may be - for a standard stream. What cannot be carried over is\n"
		"printed and noted in the overlay. Banks 0 and 1 are Amlogic's gpio and gpio_ao,\n"
		"and 2 to 5 Rockchip's gpio0 to gpio3, unless CONF or --banks names others.\n\n"
		"  " PROGRAM " import vfd.conf\n"
		"  " PROGRAM " import --banks 0=gpio4 vfd.conf front-panel.dts\n",
	.options = BIT_ULL(OPT_BANKS) | BIT_ULL(OPT_FORCE),
	.max_words = 2,
	.run = run_import,
};
