// SPDX-License-Identifier: GPL-2.0-only
/* Parses the user's description of what is lit, and records it in the survey. */

#include <stdlib.h>

#include "ask.h"
#include "parse-answer.h"

#define SEPARATORS	" \t,"

void sighting_explain(const struct survey *survey)
{
	static const char *const figures[][7] = {
		{ " ---a--- ", "f       b", " ---g--- ", "e       c", " ---d--- p" },
		{ " ---a--- ", "f h i j b", " -g1 g2- ", "e k l m c", " ---d--- p" },
	};
	static const char *const words[] = {
		"2      all of digit 2, counting from 1 on the left",
		"b      segment b of every digit; p is the point",
		"3bc    segments b and c of digit 3 alone",
		"2:     the colon after digit 2, or either dot of it",
		"usb    an icon or LED, by a name that you choose;",
		"       in quotes if it could be mistaken: \"3D\", \"Wi Fi\"",
		"Enter  nothing",
	};
	unsigned int i;

	puts("\nOne pin of the chip lights at a time. Type all that you see, as in: 2 usb\n");
	for (i = 0; i < ARRAY_SIZE(words); i++)
		printf("  %-13s%s\n", figures[survey->num_segments == 14][i] ?: "", words[i]);
	puts("\nEach icon lights twice: give it the same name both times.\n"
	     "You can always type undo, redo and a question's number, help or quit.\n");
}

/*
 * If @text begins with an LED's letters, moves @text past them and returns that LED. Otherwise
 * returns UNKNOWN.
 */
static int take_led(const struct survey *survey, const char **text)
{
	const char *letters;
	int led;

	for (led = 0; led < VK16XX_DIGIT_LEDS; led++) {
		letters = led_letters(survey, led);
		if (led == VK16XX_DIGIT_POINT && **text == '.')
			letters = ".";
		if (letters && !strncasecmp(*text, letters, strlen(letters))) {
			*text += strlen(letters);
			return led;
		}
	}

	return UNKNOWN;
}

static int record_in_digit(struct survey *survey, struct chip_pin pin, const char *word,
			   struct vk16xx_error *error)
{
	unsigned long number = strtoul(word, NULL, 10);
	const char *rest = word + strspn(word, "0123456789");
	int led, ret = 0;

	if (!number || number > survey->num_digits)
		return vk16xx_refuse(error, "%s: the digits are 1 to %u; quote an icon's name",
				     word, survey->num_digits);
	if (!*rest)
		return survey_saw_digit(survey, pin, number - 1, error);

	while (*rest && !ret) {
		led = take_led(survey, &rest);
		if (led == UNKNOWN)
			return vk16xx_refuse(error, "%s: %s is no segment; quote an icon's name",
					     word, rest);
		ret = survey_saw_led(survey, pin, number - 1, led, error);
	}

	return ret;
}

static int record_word(struct survey *survey, struct chip_pin pin, const char *word,
		       struct vk16xx_error *error)
{
	const char *rest = is_one_of(word, "dp dot dots point points") ? "p" : word;
	int led, ret = 0;
	unsigned int i;

	if (is_one_of(word, "- none nothing no dark and digit digits segment segments"))
		return 0;
	if (is_one_of(word, ": colon"))
		return vk16xx_refuse(error, "say which digit the colon comes after, as in 2:");
	if (is_one_of(word, "g") && survey->num_segments == 14)
		return vk16xx_refuse(error, "say g1 for the left half and g2 for the right");
	if (isdigit((unsigned char)*word))
		return record_in_digit(survey, pin, word, error);

	led = take_led(survey, &rest);
	if (led == UNKNOWN || *rest)
		return survey_saw_icon(survey, pin, word, error);

	for (i = 0; i < survey->num_digits && !ret; i++)
		ret = survey_saw_led(survey, pin, i, led, error);

	return ret;
}

int record_answer(struct survey *survey, struct chip_pin pin, const char *answer,
		  struct vk16xx_error *error)
{
	char word[128], quote[2] = "";
	size_t length;
	int ret = 0;

	while (!ret && *(answer += strspn(answer, SEPARATORS))) {
		*quote = strchr("\"'", *answer) ? *answer++ : '\0';
		length = strcspn(answer, *quote ? quote : SEPARATORS);
		if (*quote && (!length || !answer[length]))
			return vk16xx_refuse(error, "a quote needs a name and a closing quote");

		snprintf(word, sizeof(word), "%.*s", (int)length, answer);
		answer += length + strlen(quote);
		ret = *quote ? survey_saw_icon(survey, pin, word, error) :
			       record_word(survey, pin, word, error);
	}

	return ret;
}
