// SPDX-License-Identifier: GPL-2.0-only
/* The entry point of vk16xx-ctl: picks the command to run, and prints the help. */

#include <fcntl.h>
#include <locale.h>
#include <signal.h>
#include <unistd.h>

#include "backend/display.h"
#include "backend/libgpiod.h"
#include "base/wait.h"
#include "commands/command.h"

static const struct command *const commands[] = {
	&list_command, &text_command, &number_command, &segments_command,
	&brightness_command, &ram_command, &led_command, &keys_command,
	&show_command, &clock_command, &test_command, &doctor_command, &map_command,
	&import_command,
};

static void print_help(void)
{
	unsigned int i;

	puts("Usage: " PROGRAM " COMMAND [OPTION]... [ARGUMENT]...\n"
	     "Use, check and map LED displays on VK16xx and TM16xx chips.\n\nCommands:");
	for (i = 0; i < ARRAY_SIZE(commands); i++)
		printf("  %-11s %s\n", commands[i]->name, commands[i]->summary);

	puts("\nOptions:");
	print_options(BIT_ULL(OPT_HELP) | BIT_ULL(OPT_VERSION) | BIT_ULL(OPT_DEVICE) |
		      BIT_ULL(OPT_GPIO));
	puts("\nExamples:\n"
	     "  " PROGRAM " text 21.5°C\n"
	     "  sensor | " PROGRAM " text -\n"
	     "  " PROGRAM " test --gpio --chip tm1638 --stb 22 --clk 27 --dio 17\n"
	     "  " PROGRAM " doctor\n\n"
	     "More: '" PROGRAM " COMMAND --help', or 'man " PROGRAM "'.");
}

static void print_command_help(const struct command *command)
{
	printf("Usage: " PROGRAM " %s [OPTION]...%s\n%s\nOptions:\n", command->name,
	       command->operands ?: "", command->help);
	print_options(command->options & ~GPIO_OPTIONS);
	if (command->options & GPIO_OPTIONS) {
		puts("\nWithout the module:");
		print_options(command->options & GPIO_OPTIONS);
		if (!(command->options & BIT_ULL(OPT_FORCE)))
			printf("      %-17s %s\n", "--force", "the same as --take-pins");
	}
}

static const struct command *take_command(struct arguments *args)
{
	const char *name = *args->words++;
	unsigned int i;

	args->num_words--;
	for (i = 0; i < ARRAY_SIZE(commands); i++)
		if (!strcmp(commands[i]->name, name))
			return commands[i];

	die(STATUS_USAGE, "there is no command '%s'; '" PROGRAM " --help' lists them", name);
}

static enum status run(struct arguments *args)
{
	const struct command *command;

	if (args->value[OPT_VERSION]) {
		printf(PROGRAM " " VERSION " (%s)\n", pin_library());
		return STATUS_OK;
	}

	if (args->num_words && !strcmp(*args->words, "help")) {
		args->value[OPT_HELP] = *args->words++;
		args->num_words--;
	}
	if (args->value[OPT_HELP]) {
		if (args->num_words)
			print_command_help(take_command(args));
		else
			print_help();
		return STATUS_OK;
	}

	if (!args->num_words)
		die(STATUS_USAGE, "name a command; '" PROGRAM " --help' lists them");

	command = take_command(args);
	/*
	 * With --gpio, --force is another name for --take-pins. The exception is a command
	 * whose own --force overwrites a file: that must not also take pins from a bus.
	 */
	if (args->value[OPT_GPIO] && args->value[OPT_FORCE] &&
	    !(command->options & BIT_ULL(OPT_FORCE))) {
		args->value[OPT_TAKE_PINS] = args->value[OPT_FORCE];
		args->value[OPT_FORCE] = NULL;
	}
	check_options(args, command->name, command->options);
	check_word_count(args, command->name, command->max_words);

	return command->run(args);
}

/*
 * Opens /dev/null on each closed standard stream, or the display's char device would get that
 * descriptor. The access mode is the wrong one on purpose, so that using the stream still
 * fails.
 */
static void fill_closed_streams(void)
{
	int fd;

	for (fd = STDIN_FILENO; fd <= STDERR_FILENO; fd++)
		if (fcntl(fd, F_GETFD) < 0 &&
		    open("/dev/null", fd == STDIN_FILENO ? O_WRONLY : O_RDONLY) < 0)
			die_errno(errno, "cannot open /dev/null");
}

int main(int argc, char **argv)
{
	struct arguments args;
	enum status status;

	fill_closed_streams();
	setlocale(LC_CTYPE, "");
	catch_signals();
	parse_arguments(&args, argc, argv);
	status = run(&args);
	flush_output();
	display_close();

	/* A network file system may report a failed write only when the file is closed. */
	if ((flush_output() || close(STDOUT_FILENO)) && !stop_signal())
		die_errno(flush_output() ?: errno, "cannot write the output");

	/*
	 * Raise the caught signal again: a shell stops a loop or a script only if the program
	 * died of the signal.
	 */
	if (stop_signal()) {
		signal(stop_signal(), SIG_DFL);
		raise(stop_signal());
	}

	return status;
}
