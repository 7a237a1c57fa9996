// SPDX-License-Identifier: GPL-2.0-only

#include "scrambled-panel.h"

const struct icon_name icon_names[ICONS_MAX] = {
	{ "usb", "usb" },
	{ "'\"; }; /* x'", "\"; }; !* x" },
	{ "back\\n\\", "back\\n\\" },
	{ "\"3D\"", "3D" },
	{ "°C?1", "°C?1" },
	{ "\"Wi Fi\"", "Wi Fi" },
	{ "%s$(id)", "%s$(id)" },
	{ "cd", "cd" },
};

const struct panel_key panel_keys[KEYS_MAX] = {
	{ "2 3", "Volume Up", "KEY_VOLUMEUP pressed" },
	{ "1 8", "back", "KEY_BACK pressed" },
	{ "2 1", "", "BTN_TRIGGER_HAPPY3 pressed" },
};

static unsigned int keys_named;

/* Takes a random bit out of the set, and returns its number. */
static unsigned int draw(u16 *set)
{
	unsigned int bit;

	CHECK(*set);
	do
		bit = random_below(16);
	while (!(*set & BIT(bit)));

	*set &= ~BIT(bit);
	return bit;
}

static u8 draw_free_bit(const struct recipe *recipe, u16 used[8])
{
	unsigned int grid, segment;

	do {
		grid = random_below(recipe->grids);
		segment = random_below(16);
	} while (!(recipe->segment_pins & ~used[grid] & BIT(segment)));

	used[grid] |= BIT(segment);
	return 16 * grid + segment;
}

struct scrambled_panel scramble(const struct recipe *recipe, unsigned int chip, u32 seed)
{
	u16 grids = BIT(recipe->grids) - 1, pins = recipe->segment_pins, used[8] = { };
	struct scrambled_panel scrambled = { .recipe = *recipe, .stb = 3 * chip };
	unsigned int digit, led, common, line[16];
	bool anode = recipe->polarity == ANODE;
	struct panel *panel = &scrambled.panel;

	seed_random(seed);
	*panel = (struct panel){ .chip = chip, .digits = recipe->digits };
	panel->segments = recipe->segments;
	memset(panel->bit, NONE, sizeof(panel->bit));
	for (led = 0; led < recipe->segments + recipe->points; led++)
		line[led] = draw(anode ? &grids : &pins);

	for (digit = 0; digit < recipe->digits; digit++) {
		common = draw(anode ? &pins : &grids);
		for (led = 0; led < recipe->segments + recipe->points; led++) {
			u8 bit = anode ? 16 * line[led] + common : 16 * common + line[led];

			if (recipe->polarity == IRREGULAR)
				bit = draw_free_bit(recipe, used);
			used[bit / 16] |= BIT(bit % 16);
			panel->bit[digit][led < recipe->segments ? led : POINT] = bit;
		}
	}

	if (recipe->colon)
		panel->bit[1][COLON] = draw_free_bit(recipe, used);
	for (led = 0; led < recipe->icons; led++)
		scrambled.icon_bits[led] = draw_free_bit(recipe, used);
	scrambled.second_dot = recipe->two_dots ? draw_free_bit(recipe, used) : NONE;

	sim("chip %u %s %s %u %u", chip, recipe->chip,
	    recipe->two_wires ? "-" : format("%u", scrambled.stb), scrambled.stb + 1,
	    scrambled.stb + 2);
	keys_named = 0;
	return scrambled;
}

static bool glows(const u16 *lit, u8 bit)
{
	return bit != NONE && lit[bit / 16] & BIT(bit % 16);
}

/* In the fewest words, as a person would, and from the light alone */
static const char *describe(const struct scrambled_panel *scrambled)
{
	static const char *const letters[16] = {
		"a", "b", "c", "d", "e", "f", "g1", "g2", "h", "i", "j", "k", "l", "m", "p", ":",
	};
	const struct panel *panel = &scrambled->panel;
	u16 lit[8], seen[18] = { }, everywhere = 0xffff, whole = BIT(panel->segments) - 1;
	static char words[512];
	unsigned int digit, led;
	char *end = words;

	sim_lit(panel->chip, lit);
	seen[1] = glows(lit, scrambled->second_dot) << COLON;
	for (digit = 0; digit < panel->digits; digit++) {
		for (led = 0; led < 16; led++)
			seen[digit] |= glows(lit, panel->bit[digit][led]) << led;
		everywhere &= seen[digit];
		if ((seen[digit] & whole) == whole) {
			end += sprintf(end, " %u", digit + 1);
			seen[digit] &= BIT(COLON);
		}
	}

	for (led = 0; led < 16; led++) {
		const char *name = led == 6 && panel->segments == 7 ? "g" : letters[led];

		if (everywhere & BIT(led))
			end += sprintf(end, " %s", name);
		for (digit = 0; digit < panel->digits; digit++)
			if (seen[digit] & ~everywhere & BIT(led))
				end += sprintf(end, " %u%s", digit + 1, name);
	}

	for (led = 0; led < scrambled->recipe.icons; led++)
		if (glows(lit, scrambled->icon_bits[led]))
			end += sprintf(end, ", %s", icon_names[led].typed);

	*end = '\0';
	return words;
}

static bool shows_the_sample(const struct scrambled_panel *scrambled)
{
	const struct panel *panel = &scrambled->panel;
	char cells[64], *end = cells;
	unsigned int i;
	u16 lit[8];

	for (i = 0; i < panel->digits; i++)
		end += sprintf(end, "%u%s%s", (i + 1) % 10, panel->bit[i][POINT] == NONE ? "" : ".",
			       panel->bit[i][COLON] == NONE ? "" : ":");

	sim_lit(panel->chip, lit);
	for (i = 0; i < scrambled->recipe.icons; i++) {
		if (!glows(lit, scrambled->icon_bits[i]))
			return false;
		lit[scrambled->icon_bits[i] / 16] &= ~BIT(scrambled->icon_bits[i] % 16);
	}

	if (scrambled->second_dot != NONE)
		lit[scrambled->second_dot / 16] ^= BIT(scrambled->second_dot % 16);

	return !strcmp(lit_for(panel, cells),
		       format("%04x %04x %04x %04x %04x %04x %04x %04x", lit[0], lit[1], lit[2],
			      lit[3], lit[4], lit[5], lit[6], lit[7]));
}

const char *next_question(void)
{
	return tool_await("> ") ? strrchr(tool.out, '\n') + 1 : NULL;
}

/* Pressing a key and naming it is one question. */
static const char *press_and_name(const struct scrambled_panel *scrambled)
{
	const struct panel_key *key = &panel_keys[keys_named++];

	sim("key %u %s 1", scrambled->panel.chip, key->pins);
	CHECK_HAS(next_question(), "Which key");
	sim("key %u %s 0", scrambled->panel.chip, key->pins);
	return key->typed;
}

const char *true_answer(const struct scrambled_panel *scrambled, const char *question)
{
	if (strstr(question, "How many digits"))
		return format("%u", scrambled->panel.digits);
	if (strstr(question, "7 segments or"))
		return scrambled->panel.segments == 7 ? "" : "14";
	if (strstr(question, "what is lit?"))
		return describe(scrambled);
	if (strstr(question, "Is the icon usb lit"))
		return strstr(describe(scrambled), "usb") ? "y" : "n";
	if (strstr(question, "Is a dot of the colon"))
		return strchr(describe(scrambled), ':') ? "y" : "n";
	if (strstr(question, "look like this"))
		return shows_the_sample(scrambled) ? "y" : "n";
	if (strstr(question, "Press key"))
		return keys_named < scrambled->recipe.keys ? press_and_name(scrambled) : "";

	FAIL("no answer to the last of:\n%s", tool.out);
}

unsigned int answer_until(const struct scrambled_panel *scrambled, const char *words)
{
	unsigned int count = 0;
	const char *question;

	while ((question = next_question()) && !(words && strstr(question, words))) {
		tool_type(true_answer(scrambled, question));
		CHECK(++count < 100);
	}

	if (words && !question)
		FAIL("no question had \"%s\":\n%s", words, tool.out);
	return count;
}
