// SPDX-License-Identifier: GPL-2.0-only
/*
 * The import of a vfd.conf. An input's first bytes pick the numbers of a file and their
 * spelling, which must be read back. The rest is more lines, and also the file's name.
 * Whatever they hold, messages are printable, and an overlay keeps to a grammar and
 * names no LED twice, nor one that the simulator's chip lacks.
 */

#include <locale.h>
#include <regex.h>
#include <wchar.h>

#include "fuzz.h"
#include "import/overlay.h"
#include "model.h"

#define NUMBER	"[0-9]+"
#define PAIR	"<" NUMBER " " NUMBER ">"
#define LINE(name) \
	"\t\t" name "-gpios = <&[a-z_0-9]+( " NUMBER "){2,3}>;\n"
#define HEAD	"/\\*\n( \\*( [^*\n]*)?\n)+ \\*/\n\n/dts-v1/;\n/plugin/;\n\n"
#define OPENVFD	"\t/\\* [A-Za-z .]+ \\*/\n\topenvfd \\{\n\t\tstatus = \"disabled\";\n\t};\n\n"
#define NUMBERS	"\n\t\t/\\* [A-Za-z ]+ \\*/\n(\t\t[a-z,-]+ = <" NUMBER ">;\n){2,3}"
#define CELLS	"\t\t\t#address-cells = <[12]>;\n\t\t\t#size-cells = <0>;\n"
#define DIGIT	"\n\t\t\tdigit@[0-3] \\{\n\t\t\t\treg = <[0-3]>;\n" \
		"\t\t\t\tsegments = (" PAIR ", ){6}" PAIR ";\n\t\t\t};\n"
#define LED	"\n\t\t\tled@[0-9],[0-9a-f] \\{\n\t\t\t\treg = " PAIR ";\n" \
		"\t\t\t\tfunction = \"[a-z2-9-]+\";\n" \
		"(\t\t\t\tfunction-enumerator = <[2-9]>;\n)?" \
		"(\t\t\t\tdefault-state = \"on\";\n)?\t\t\t};\n"
#define GRAMMAR	"^" HEAD "&\\{/} \\{\n" OPENVFD \
		"\tfront-panel \\{\n\t\tcompatible = \"[a-z]+,[a-z0-9]+\";\n" \
		"(" LINE("stb") ")?" LINE("clk") LINE("dio") NUMBERS \
		"\n\t\tdigits \\{\n" CELLS "(" DIGIT "){4}\t\t};\n" \
		"(\n\t\tleds \\{\n" CELLS "(" LED ")+\t\t};\n)?\t};\n};\n$"

static void check_grammar(const char *overlay)
{
	static regex_t grammar;

	if (!grammar.re_nsub && regcomp(&grammar, GRAMMAR, REG_EXTENDED | REG_NOSUB))
		abort();

	assert(!regexec(&grammar, overlay, 0, NULL, 0));
}

static void check_leds(const char *overlay)
{
	const char *pair, *node = strstr(overlay, "\tfront-panel {");
	unsigned int grid, segment, used[8] = { };
	const struct sim_part *part;
	char chip[16];

	assert(sscanf(strchr(node, ','), ",%15[a-z0-9]", chip) == 1);
	part = sim_part_find(chip);
	for (pair = strchr(node, '<'); pair; pair = strchr(pair + 1, '<')) {
		if (sscanf(pair, "<%u %u>", &grid, &segment) != 2)
			continue;

		assert(grid < ARRAY_SIZE(used) && segment < 16);
		assert(part->seg_pins & ~used[grid] & BIT(segment));
		used[grid] |= BIT(segment);
	}
}

/* By the C library's UTF-8. A message that fills its buffer may end in part of a character. */
static void check_printable(const char *text, const char *or, bool may_be_cut)
{
	static locale_t utf8;
	mbstate_t state = { };
	size_t length;
	wchar_t code;

	utf8 = utf8 ?: newlocale(LC_CTYPE_MASK, "C.UTF-8", NULL);
	assert(utf8);
	uselocale(utf8);
	for (; *text; text += length) {
		length = mbrtowc(&code, text, strlen(text), &state);
		if (length == (size_t)-2 && may_be_cut)
			break;

		assert(length <= 4 && code <= 0x10ffff);
		assert((code >= ' ' && code <= '~') || code >= 0xa0 || strchr(or, *text));
	}
	uselocale(LC_GLOBAL_LOCALE);
}

/* Each number is below its limit. They are @usual for an input of zeros. */
static void add_list(struct conf *conf, struct input *in, enum conf_key key, const char *usual,
		     const char *limits)
{
	static const char *const starts[] = { "%s=", " export\t%s=", "%s = " };
	static const char *const numbers[] = { "%u", "0x%02X", " 0%o " };
	static const char *const quotes[] = { "'", "\"", "" };
	static const char *const ends[] = { "", " ", "\t# it's $not; read" };
	unsigned int i, style = take_byte(in);
	u32 wanted[CONF_NUMBERS_MAX] = { };
	char line[200], *end = line;

	end += sprintf(end, starts[style % 3], conf_key_name(key));
	end = stpcpy(end, quotes[style / 3 % 3]);
	for (i = 0; limits[i]; i++) {
		wanted[i] = (usual[i] - '0' + take_byte(in)) % (u8)limits[i];
		end = stpcpy(end, i ? "," : "");
		end += sprintf(end, numbers[(style / 9 + i) % 3], wanted[i]);
	}
	strcpy(stpcpy(end, quotes[style / 3 % 3]), ends[style / 27 % 3]);

	assert(!conf_add_line(conf, 1 + key, line));
	assert(!memcmp(conf->of[key].numbers, wanted, sizeof(wanted)));
}

static int add_lines(struct conf *conf, const char *text)
{
	char *copy = strdup(text), *rest = copy, *line;
	unsigned int number = CONF_KEYS;
	int ret = 0;

	while (!ret && (line = strsep(&rest, "\n")))
		ret = conf_add_line(conf, ++number, line);

	free(copy);
	return ret;
}

int LLVMFuzzerTestOneInput(const u8 *data, size_t size)
{
	char *text, *remarks, *overlay;
	struct input in = { data, size };
	struct banks banks = { };
	struct conf conf = { };
	struct pin pins[DOUT];
	struct panel panel;
	size_t length;
	FILE *out;
	int ret;

	conf.remarks = open_memstream(&remarks, &length);
	add_list(&conf, &in, CONF_DISPLAY_TYPE, "0000", "\14\2\377\10");
	add_list(&conf, &in, CONF_CHARS, "40123", "\7\7\7\7\7");
	add_list(&conf, &in, CONF_DOT_BITS, "0123456", "\7\7\7\7\7\7\7");
	add_list(&conf, &in, CONF_STB, "010", "\7\377\377");
	add_list(&conf, &in, CONF_CLK, "020", "\7\377\377");
	add_list(&conf, &in, CONF_DAT, "030", "\7\377\377");

	text = strndup((const char *)in.next, in.left);
	ret = add_lines(&conf, text) ?: panel_from_conf(&panel, &conf);
	ret = ret ?: pins_from_conf(pins, &conf, &banks, panel.layout.chip);
	fclose(conf.remarks);
	check_printable(remarks, "\n", false);

	if (ret) {
		assert(ret == -EINVAL || ret == -EOPNOTSUPP);
		assert(!strncmp(conf.error.text, "line ", 5) || strstr(conf.error.text, "missing"));
		check_printable(conf.error.text, "",
				strlen(conf.error.text) == sizeof(conf.error.text) - 1);
	} else {
		out = open_memstream(&overlay, &length);
		print_imported(out, text, remarks, &panel, pins);
		fclose(out);
		check_printable(overlay, "\n\t", false);
		check_grammar(overlay);
		check_leds(overlay);
		free(overlay);
	}

	free(remarks);
	free(text);
	return 0;
}
