// SPDX-License-Identifier: GPL-2.0-only
/* Parses the assignments of OpenVFD's vfd.conf, without running the file. */

#include <stdlib.h>

#include "conf.h"
#include "remarks.h"

#define BLANKS		" \t"
#define LINE_REMARKS_MAX	20

/* The keys of vfd.conf. @least and @most bound the length of a list of numbers; 0 for text. */
static const struct {
	const char *name;
	u8 least;
	u8 most;
	const char *form;
} keys[CONF_KEYS] = {
	[CONF_STB] = { "vfd_gpio_stb", 3, 3, "bank,line,flags" },
	[CONF_CLK] = { "vfd_gpio_clk", 3, 3, "bank,line,flags" },
	[CONF_DAT] = { "vfd_gpio_dat", 3, 3, "bank,line,flags" },
	[CONF_CHARS] = { "vfd_chars", 5, 7, "the places of the icons and of four digits" },
	[CONF_DOT_BITS] = { "vfd_dot_bits", 7, 8, "the bits of seven icons" },
	[CONF_DISPLAY_TYPE] = { "vfd_display_type", 4, 4, "type,0,flags,controller" },
	[CONF_PROTOCOL] = { "vfd_gpio_protocol", 2, 2, "protocol,adapter" },
	[CONF_CHIP_NAME] = { "vfd_gpio_chip_name" },
	[CONF_FUNCTIONS] = { "functions" },
};

const char *conf_key_name(enum conf_key key)
{
	return keys[key].name;
}

int conf_refuse(struct conf *conf, enum conf_key key, const char *format, ...)
{
	char cause[sizeof(conf->error.text)];
	va_list args;

	va_start(args, format);
	vsnprintf(cause, sizeof(cause), format, args);
	va_end(args);

	return vk16xx_refuse(&conf->error, "line %u: %s: %s", conf->of[key].line, keys[key].name,
			     cause);
}

int conf_require(struct conf *conf, enum conf_key key)
{
	if (conf->of[key].line)
		return 0;

	return vk16xx_refuse(&conf->error, "%s is missing or empty; it gives %s", keys[key].name,
			     keys[key].form);
}

static char *skip_blanks(char *text)
{
	return text + strspn(text, BLANKS);
}

static char *trim(char *text)
{
	char *end = text + strlen(text);

	while (end > text && strchr(BLANKS, end[-1]))
		*--end = '\0';

	return skip_blanks(text);
}

/*
 * Removes the quotes and any comment from @value. Returns NULL, or an error message if @value is
 * more than a plain value.
 */
static const char *unquote(char *value)
{
	char quote = 0, before = '=', *to = value;
	const char *from;

	for (from = value; *from; before = *from++) {
		if (!quote && *from == '#' && strchr(BLANKS, before))
			break;
		if (quote != '\'' && strchr("$`\\", *from))
			return "only a shell could work this out; write it without $, ` and \\";
		if (!quote && strchr(";&|<>()=", *from))
			return "more than a value follows; write one assignment on a line";

		if (*from == quote)
			quote = 0;
		else if (!quote && strchr("'\"", *from))
			quote = *from;
		else
			*to++ = *from;
	}

	*to = '\0';
	return quote ? "a quote is not closed on its line" : NULL;
}

/* Parses a number as the kernel parses a module parameter, so 010 is octal. */
static bool parse_any_base(const char *word, u32 *number)
{
	unsigned long long value;
	char *end;

	value = strtoull(word, &end, 0);
	*number = value;
	return isdigit((unsigned char)*word) && !*end && value == *number;
}

static int set_numbers(struct conf *conf, enum conf_key key, char *list)
{
	char escaped[ESCAPED_MAX], *word;
	unsigned int count;
	u32 number;

	for (count = 0; (word = strsep(&list, ",")); count++) {
		word = trim(word);
		if (!parse_any_base(word, &number))
			return conf_refuse(conf, key,
					   "'%s' is not a number; write numbers like 12 or 0x0c, separate them with commas, and use plain quotes",
					   escape_text(escaped, word));
		if (count < CONF_NUMBERS_MAX)
			conf->of[key].numbers[count] = number;
	}

	if (count < keys[key].least || count > keys[key].most)
		return conf_refuse(conf, key, "needs %u numbers, not %u: %s", keys[key].least,
				   count, keys[key].form);

	return 0;
}

/* Limits the remarks about single lines, so that they do not bury those about the panel. */
static bool may_remark_on_line(struct conf *conf, unsigned int number)
{
	if (conf->line_remarks++ == LINE_REMARKS_MAX)
		remark(conf->remarks,
		       "line %u and others after it are also ignored or repeat a setting; only the first %u such lines are listed",
		       number, LINE_REMARKS_MAX);

	return conf->line_remarks <= LINE_REMARKS_MAX;
}

static int assign(struct conf *conf, unsigned int number, const char *name, char *value)
{
	char escaped[ESCAPED_MAX];
	enum conf_key key;

	for (key = 0; key < CONF_KEYS && strcmp(keys[key].name, name); key++)
		;
	if (key == CONF_KEYS) {
		if (may_remark_on_line(conf, number))
			remark(conf->remarks, "line %u: %s is not carried over", number,
			       escape_text(escaped, name));
		return 0;
	}

	if (conf->of[key].line && may_remark_on_line(conf, number))
		remark(conf->remarks, "line %u: %s replaces that of line %u", number, name,
		       conf->of[key].line);

	conf->of[key] = (struct setting){ .line = *value ? number : 0 };
	if (*value && keys[key].most)
		return set_numbers(conf, key, value);
	if (strlen(value) > CONF_TEXT_MAX)
		return conf_refuse(conf, key, "is longer than %u bytes", CONF_TEXT_MAX);

	strcpy(conf->of[key].text, value);
	return 0;
}

/*
 * If @text begins with a Unicode space, even one of zero width, returns its length in bytes.
 * Otherwise returns 0.
 */
static size_t unusual_blank(const char *text)
{
	static const char *const blanks[] = {
		"\u00a0", "\u2000", "\u2001", "\u2002", "\u2003", "\u2004", "\u2005", "\u2006",
		"\u2007", "\u2008", "\u2009", "\u200a", "\u200b", "\u202f", "\u205f", "\u2060",
		"\u3000", "\ufeff",
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(blanks) && !isascii(*text); i++)
		if (!strncmp(text, blanks[i], strlen(blanks[i])))
			return strlen(blanks[i]);

	return 0;
}

/*
 * Turns Unicode spaces into ASCII spaces. A file that was copied from a web page may have
 * no-break spaces, which look like ordinary ones.
 */
static char *make_blanks_plain(char *line)
{
	const char *from;
	char *to = line;
	size_t length;

	for (from = line; *from; from += length ?: 1) {
		length = unusual_blank(from);
		*to++ = length ? ' ' : *from;
	}

	*to = '\0';
	return line;
}

int conf_add_line(struct conf *conf, unsigned int number, char *line)
{
	char escaped[ESCAPED_MAX], *name = skip_blanks(make_blanks_plain(line)), *end, *equals;
	const char *cause;

	/*
	 * systemd also reads these files, and allows comments that begin with a semicolon and
	 * blanks around the equals sign.
	 */
	if (!*name || strchr("#;", *name))
		return 0;
	if (!strncmp(name, "export", 6) && skip_blanks(name + 6) > name + 6)
		name = skip_blanks(name + 6);

	end = name + strspn(name, CONF_NAME_LETTERS);
	equals = skip_blanks(end);
	if (end == name || *equals != '=')
		return vk16xx_refuse(&conf->error,
				     "line %u: '%s' is not NAME=VALUE; begin a comment with #",
				     number, escape_text(escaped, name));

	*end = '\0';
	cause = unquote(equals + 1);
	if (cause)
		return vk16xx_refuse(&conf->error, "line %u: %s: %s", number,
				     escape_text(escaped, name), cause);

	return assign(conf, number, name, trim(equals + 1));
}
