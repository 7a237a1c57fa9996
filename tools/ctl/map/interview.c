// SPDX-License-Identifier: GPL-2.0-only
/*
 * Asks the questions of the map command. All progress is kept in one structure, from which the
 * next question follows. So "undo" restores an earlier copy of the structure, and "redo N"
 * removes one answer from it.
 */

#include <linux/input-event-codes.h>
#include <stdlib.h>

#include "ask.h"
#include "base/report.h"
#include "interview.h"
#include "lighting.h"
#include "parse-answer.h"
#include "text/draw-digits.h"
#include "text/key-names.h"

#define HISTORY		256
/* Questions 1 and 2 ask for the number of digits and the number of segments. */
#define FIRST_PIN_QUESTION	3

struct progress {
	struct findings found;
	u32 answered;			/* a bit for each pin */
	char answers[PINS_MAX][48];
	u8 ruled_out[VK16XX_RAM_MAX];	/* bits that locate_stray() has excluded */
	bool confirmed;
	bool finished;
};

struct session {
	struct display *display;
	struct chip_pin pins[PINS_MAX];
	unsigned int num_pins;
	bool with_keys;
	bool keys_open;
	struct progress now;
};

enum outcome { ANSWERED, AGAIN, UNDO, QUIT };

static enum outcome refuse(const char *why)
{
	printf("    %s\n", why);
	return AGAIN;
}

static enum outcome reopen(struct session *session, const char *number)
{
	unsigned int last = FIRST_PIN_QUESTION + session->num_pins - 1;
	struct progress *now = &session->now;
	struct survey *survey = &now->found.survey;
	u32 question;

	if (!parse_number(number + strspn(number, " "), 1, last, &question)) {
		printf("    Type redo and the number of a question, from 1 to %u.\n", last);
		return AGAIN;
	}

	if (question < FIRST_PIN_QUESTION) {
		survey_init(survey, question == 1 ? 0 : survey->num_digits, 0);
		now->answered = 0;
	} else {
		survey_forget(survey, session->pins[question - FIRST_PIN_QUESTION]);
		now->answered &= ~BIT(question - FIRST_PIN_QUESTION);
	}

	memset(now->ruled_out, 0, sizeof(now->ruled_out));
	now->confirmed = false;
	return ANSWERED;
}

/* Handles words such as "undo", valid at any question. Returns true and sets @outcome for those. */
static bool is_command(struct session *session, const char *answer, enum outcome *outcome)
{
	*outcome = AGAIN;
	if (!answer)
		*outcome = QUIT;
	else if (is_undo(answer))
		*outcome = UNDO;
	else if (is_help(answer))
		sighting_explain(&session->now.found.survey);
	else if (is_redo(answer))
		*outcome = reopen(session, answer + 4);
	else
		return false;

	return true;
}

static enum outcome ask_digits(struct session *session)
{
	struct display *display = session->display;
	enum outcome outcome;
	const char *answer;
	u32 digits;

	light_everything(display);
	answer = ask(" 1. The panel is lit. How many digits does it have? (0 if it is dark)");
	if (is_command(session, answer, &outcome))
		return outcome;
	if (!parse_number(answer, 0, VK16XX_DIGITS_MAX, &digits))
		return refuse("Type a number from 1 to 18.");
	if (!digits)
		die(STATUS_NO_ANSWER, "a dark panel cannot be mapped; run '" PROGRAM " doctor%s'",
		    display->device ? "" : " --gpio ...");

	session->now.found.survey.num_digits = digits;
	return ANSWERED;
}

static enum outcome ask_segments(struct session *session)
{
	const char *answer = ask(" 2. Does a digit have 7 segments or, with diagonals, 14? [7]");
	struct survey *survey = &session->now.found.survey;
	enum outcome outcome;

	if (is_command(session, answer, &outcome))
		return outcome;
	if (*answer && !is_one_of(answer, "7 14"))
		return refuse("Type 7 or 14; the point does not count.");

	survey_init(survey, survey->num_digits, atoi(answer) ?: 7);
	sighting_explain(survey);
	return ANSWERED;
}

static const char *pin_title(const struct session *session, unsigned int index)
{
	struct chip_pin pin = session->pins[index];
	static char title[40];

	snprintf(title, sizeof(title), "%2u. %s%d", FIRST_PIN_QUESTION + index,
		 pin.axis == GRID ? "GRID" : "SEG", pin.index + 1);
	return title;
}

static void print_answers(const struct session *session)
{
	const struct progress *now = &session->now;
	unsigned int i;

	for (i = 0; i < session->num_pins; i++)
		if (now->answered & BIT(i) && *now->answers[i])
			printf("      %s lit: %s\n", pin_title(session, i), now->answers[i]);
}

static enum outcome ask_pin(struct session *session, unsigned int index)
{
	struct progress *now = &session->now;
	struct survey *survey = &now->found.survey;
	unsigned int icon = survey->num_icons;
	struct vk16xx_error error;
	enum outcome outcome;
	const char *answer;

	light_pin(session->display, session->pins[index]);
	answer = ask("%s: what is lit?", pin_title(session, index));
	if (is_command(session, answer, &outcome))
		return outcome;

	if (record_answer(survey, session->pins[index], answer, &error)) {
		printf("    That cannot be: %s.\n", error.text);
		return refuse("Look again; or type redo and the number of the wrong answer.");
	}

	for (; icon < survey->num_icons; icon++)
		printf("    New icon: %s\n", survey->icons[icon].name);

	snprintf(now->answers[index], sizeof(now->answers[index]), "%s", answer);
	now->answered |= BIT(index);
	return ANSWERED;
}

/*
 * Lists the answers, and asks which one to redo. The interview cannot go on until an earlier
 * answer changes.
 */
static enum outcome ask_what_was_wrong(struct session *session)
{
	enum outcome outcome;
	const char *answer;

	puts("    Your answers were:");
	print_answers(session);
	answer = ask("    Which question shall I ask again?");
	return is_command(session, answer, &outcome) ? outcome : reopen(session, answer);
}

/* Searches for an LED that the user overlooked on one or both of its pins. */
static enum outcome locate_stray(struct session *session, const struct stray *stray)
{
	const struct vk16xx_chip *chip = session->display->layout.chip;
	const struct survey *survey = &session->now.found.survey;
	u8 left[VK16XX_RAM_MAX] = { }, lit[VK16XX_RAM_MAX], *ruled_out = session->now.ruled_out;
	unsigned int i, num_lit;
	enum outcome outcome;
	const char *answer;

	for (i = 0; i < RAM_BITS; i++)
		vk16xx_ram_assign(left, i, !vk16xx_ram_test(ruled_out, i) &&
				  survey_allows(survey, stray, place_of_bit(chip, i)));

	num_lit = light_half(session->display, left, lit);
	if (!num_lit && stray->required) {
		printf("    No place is left for %s.\n", stray->name);
		return ask_what_was_wrong(session);
	}

	answer = ask(num_lit ? "    Is %s lit now? (y/n)" :
			       "    No place is left for %s. Leave it out? (y/n)", stray->name);
	if (is_command(session, answer, &outcome))
		return outcome;
	if (!is_yes(answer) && !is_no(answer))
		return refuse("Type y or n.");
	if (!num_lit && is_no(answer))
		return ask_what_was_wrong(session);

	if (is_no(answer) || num_lit > 1) {
		for (i = 0; i < VK16XX_RAM_MAX; i++)
			ruled_out[i] |= is_yes(answer) ? ~lit[i] : lit[i];
		return ANSWERED;
	}

	for (i = 0; i < RAM_BITS; i++)
		if (vk16xx_ram_test(lit, i))
			*stray->place = place_of_bit(chip, i);
	if (!num_lit)
		survey_drop(&session->now.found.survey, stray);

	memset(ruled_out, 0, VK16XX_RAM_MAX);
	return ANSWERED;
}

static enum outcome ask_colon_dot(struct session *session, unsigned int digit)
{
	const struct vk16xx_chip *chip = session->display->layout.chip;
	struct survey *survey = &session->now.found.survey;
	struct place dot = survey->leds[digit][VK16XX_DIGIT_COLON];
	u8 bits[VK16XX_RAM_MAX] = { }, lit[VK16XX_RAM_MAX];
	const char *answer = "n";
	enum outcome outcome;

	/*
	 * If no display mode drives both pins, the dot cannot be there, and the answer is "n"
	 * without asking.
	 */
	vk16xx_ram_assign(bits, vk16xx_bit(chip, dot.on[GRID], dot.on[SEGMENT]), true);
	if (light_half(session->display, bits, lit))
		answer = ask("    Is a dot of the colon after digit %u lit now? (y/n)", digit + 1);
	if (is_command(session, answer, &outcome))
		return outcome;
	if (!is_yes(answer) && !is_no(answer))
		return refuse("Type y or n.");

	survey_pair_colon(survey, digit, is_yes(answer));
	return ANSWERED;
}

static enum outcome ask_to_confirm(struct session *session)
{
	struct findings *found = &session->now.found;
	struct vk16xx_error error;
	u8 ram[VK16XX_RAM_MAX];
	enum outcome outcome;
	const char *answer;

	vk16xx_layout_init(&found->layout, session->display->layout.chip);
	if (survey_to_layout(&found->survey, &found->layout, &error)) {
		printf("    These answers do not fit together; counting pins from 0, %s.\n",
		       error.text);
		return ask_what_was_wrong(session);
	}

	light_sample(session->display, &found->layout, ram);
	putchar('\n');
	print_picture(&found->layout, ram);
	answer = ask("\n    Does the panel look like this%s? (y/n)",
		     found->survey.num_icons ? ", with every icon lit" : "");
	if (is_command(session, answer, &outcome))
		return outcome;
	if (is_no(answer))
		return ask_what_was_wrong(session);
	if (!is_yes(answer))
		return refuse("Type y or n.");

	session->now.confirmed = true;
	session->now.finished = !session->with_keys;
	return ANSWERED;
}

static bool is_known(const struct findings *found, const struct key *key)
{
	unsigned int i;

	for (i = 0; i < found->num_keys; i++)
		if (found->keys[i].row == key->row && found->keys[i].column == key->column)
			return true;

	return false;
}

static enum outcome ask_key_name(struct session *session, struct key *key)
{
	struct findings *found = &session->now.found;
	unsigned int fallback = BTN_TRIGGER_HAPPY1 + found->num_keys;
	enum outcome outcome;
	const char *answer;

	printf("\n    That is row %u, column %u.", key->row, key->column);
	for (;;) {
		answer = ask(" Which key shall it be? [%s]", key_name(fallback));
		/*
		 * "back", "help" and "undo" are also key names. The first two count as key names
		 * here. "undo" stays a command, and takes back only the key press.
		 */
		if (!(answer && key_code(answer) && !is_one_of(answer, "undo")) &&
		    is_command(session, answer, &outcome))
			return outcome == UNDO ? AGAIN : outcome;

		key->code = *answer ? key_code(answer) : fallback;
		if (key->code)
			break;
		printf("    Linux has no such key; it has up, menu, 1, KEY_MUTE and so on.\n   ");
	}

	found->keys[found->num_keys++] = *key;
	return ANSWERED;
}

static enum outcome ask_key(struct session *session)
{
	struct findings *found = &session->now.found;
	enum outcome outcome;
	const char *answer;
	struct key key;

	if (!session->keys_open)
		session->display->ops->open_keys(session->display, true);
	session->keys_open = true;

	printf("    Press key %u on the panel; or Enter here, if there are no more. > ",
	       found->num_keys + 1);
	if (await_press(session->display, &key))
		return is_known(found, &key) ? refuse("You have pressed that one already.") :
					       ask_key_name(session, &key);

	answer = read_answer();
	if (is_command(session, answer, &outcome))
		return outcome;
	if (*answer && !is_one_of(answer, "done none no n"))
		return refuse("Press the key first; its name comes next.");

	session->now.finished = true;
	return ANSWERED;
}

static enum outcome ask_next(struct session *session)
{
	struct progress *now = &session->now;
	int colon = survey_find_unpaired_colon(&now->found.survey);
	unsigned int pin = __ffs(~now->answered);
	struct stray stray;

	if (!now->found.survey.num_digits)
		return ask_digits(session);
	if (!now->found.survey.num_segments)
		return ask_segments(session);
	if (pin < session->num_pins)
		return ask_pin(session, pin);
	if (colon != UNKNOWN)
		return ask_colon_dot(session, colon);
	if (survey_find_stray(&now->found.survey, &stray))
		return locate_stray(session, &stray);

	return now->confirmed ? ask_key(session) : ask_to_confirm(session);
}

bool interview(struct display *display, bool with_keys, struct findings *findings)
{
	struct session session = { .display = display, .with_keys = with_keys };
	static struct progress history[HISTORY];
	unsigned int top = 0, depth = 0;

	session.num_pins = list_pins(display, session.pins);
	printf("This takes %u questions about the panel%s.\n\n",
	       FIRST_PIN_QUESTION + session.num_pins, with_keys ? ", and one for each key" : "");

	while (!session.now.finished) {
		history[top % HISTORY] = session.now;
		switch (ask_next(&session)) {
		case ANSWERED:
			top++;
			depth = min(depth + 1, HISTORY - 1);
			continue;
		case UNDO:
			if (!depth) {
				refuse("There is nothing to take back.");
				break;
			}
			top--;
			depth--;
			break;
		case AGAIN:
			break;
		case QUIT:
			return false;
		}
		session.now = history[top % HISTORY];
	}

	*findings = session.now.found;
	return true;
}
