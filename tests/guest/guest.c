// SPDX-License-Identifier: GPL-2.0-only

#include <glob.h>
#include <signal.h>
#include <sys/syscall.h>
#include <sys/utsname.h>
#include <time.h>

#include "guest.h"

#define TEXT_MAX	8192
#define AWAIT_MS	600
#define LOG_WARNING	4

static int kernel_log;
static long long violations_before;

static char *next_buffer(void)
{
	static char buffers[16][TEXT_MAX];
	static unsigned int turn;
	char *buffer = buffers[turn++ % ARRAY_SIZE(buffers)];

	*buffer = '\0';
	return buffer;
}

const char *format(const char *pattern, ...)
{
	char *text = next_buffer();
	va_list args;

	va_start(args, pattern);
	vsnprintf(text, TEXT_MAX, pattern, args);
	va_end(args);
	return text;
}

int open_file(const char *path, int flags)
{
	int fd = open(path, flags);

	if (fd < 0)
		FAIL("cannot open %s: %m", path);
	return fd;
}

/* Without its last newline. */
const char *get(const char *path)
{
	int fd = open_file(path, O_RDONLY);
	char *text = next_buffer();
	ssize_t length = read(fd, text, TEXT_MAX - 1);

	if (length < 0)
		FAIL("cannot read %s: %m", path);
	close(fd);
	text[length - (length && text[length - 1] == '\n')] = '\0';
	return text;
}

int try_write(const char *path, const void *data, size_t length)
{
	int error = 0, fd = open(path, O_WRONLY);

	if (fd < 0)
		return errno;
	if (write(fd, data, length) < 0)
		error = errno;
	close(fd);
	return error;
}

int try_put(const char *path, const char *text)
{
	return try_write(path, text, strlen(text));
}

void put(const char *path, const char *text)
{
	int error = try_put(path, text);

	if (error)
		FAIL("cannot write \"%s\" to %s: %s", text, path, strerror(error));
}

bool exists(const char *path)
{
	glob_t found;
	int status = glob(path, 0, NULL, &found);

	globfree(&found);
	return !status;
}

const char *first_match(const char *path)
{
	glob_t found;

	if (glob(path, 0, NULL, &found))
		FAIL("there is no %s", path);

	path = format("%s", found.gl_pathv[0]);
	globfree(&found);
	return path;
}

void sleep_ms(unsigned int ms)
{
	usleep(ms * 1000);
}

s64 now_ns(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * 1000000000LL + now.tv_nsec;
}

const char *new_log(void)
{
	char record[2048], *text = next_buffer();
	ssize_t length;

	while ((length = read(kernel_log, record, sizeof(record) - 1)) > 0) {
		const char *message = strchr(record, ';') + 1;
		size_t used = strlen(text);

		record[length] = '\0';
		if (atoi(record) % 8 <= LOG_WARNING)
			snprintf(text + used, TEXT_MAX - used, "%.*s\n",
				 (int)strcspn(message, "\n"), message);
	}

	return text;
}

int count_of(const char *text, const char *part)
{
	int count = 0;

	for (; (text = strstr(text, part)); text++)
		count++;
	return count;
}

bool on_kernel_linedisp(void)
{
	return exists("/sys/module/line_display");
}

bool on_debug_kernel(void)
{
	return exists("/sys/kernel/debug/kmemleak");
}

void suspend_for(unsigned int seconds)
{
	put("/sys/module/suspend/parameters/pm_test_delay", format("%u", seconds));
	put("/sys/power/pm_test", "devices");
	put("/sys/power/state", "freeze");
}

int try_load(const char *parameters)
{
	struct utsname kernel;
	int fd, error = 0;

	uname(&kernel);
	fd = open_file(format("/lib/modules/%s/vk16xx.ko", kernel.release), O_RDONLY);
	if (syscall(SYS_finit_module, fd, parameters, 0))
		error = errno;
	close(fd);
	return error;
}

static const char *sim_label = "vk16xx-sim";

void load(const char *parameters)
{
	int error = try_load(*parameters ? format("gpiochip=%s %s", sim_label, parameters) : "");

	if (error)
		FAIL("the module refuses \"%s\": %s\n# %s", parameters, strerror(error), new_log());
}

void unload(void)
{
	if (syscall(SYS_delete_module, "vk16xx", O_NONBLOCK) && errno != ENOENT)
		FAIL("the module stays: %m");
}

void hold_node(const char *node, bool held)
{
	put(format(DEVICES "%s/driver_override", node), held ? "none" : "\n");
}

int try_bind(const char *node)
{
	int error;

	if (!exists(DRIVER))
		load("");

	hold_node(node, false);
	error = try_put(DRIVER "bind", node);
	hold_node(node, true);

	/* The kernel may be quicker, when the node's controller has just come back. */
	return error == EBUSY && exists(format(DRIVER "%s", node)) ? 0 : error;
}

void bind_node(const char *node)
{
	int error = try_bind(node);

	if (error)
		FAIL("cannot bind %s: %s\n# %s", node, strerror(error), new_log());
}

void unbind_node(const char *node)
{
	put(DRIVER "unbind", node);
}

void rebind_controller(const char *parameter, const char *value)
{
	unload();
	put(format(SIM_PARAMETERS "%s", parameter), value);
	put(SIM_DRIVER "unbind", "vk16xx-sim");
	put(SIM_DRIVER "bind", "vk16xx-sim");
}

void relabel_controller(const char *label)
{
	rebind_controller("label", label);
	sim_label = label;
}

void use_coarse_clock(void)
{
	put(SIM_PARAMETERS "coarse_clock", "1");
	CHECK_HAS(get("/sys/devices/system/clocksource/clocksource0/current_clocksource"),
		  "vk16xx-sim");
}

void quiet(unsigned int display)
{
	struct vk16xx_update nothing = { };
	int fd = open_file(format("/dev/vk16xx%u", display), O_RDWR);

	put(format(LEDS "vk16xx%u/refresh_ms", display), "0");
	put(format(LEDS "vk16xx%u/message", display), "\n");
	CHECK_ERRNO(ioctl(fd, VK16XX_IOC_UPDATE, &nothing), 0);
	close(fd);
	sim("zero");
}

const char *device_of(const char *led)
{
	const char *path = realpath(format(LEDS "%s/device", led), NULL);

	CHECK(path);
	return strrchr(path, '/') + 1;
}

int ping(void)
{
	int fd = open_file("/dev/vk16xx0", O_RDWR), error = ioctl(fd, VK16XX_IOC_PING) ? errno : 0;

	close(fd);
	return error;
}

void start(const char *part, const char *parameters)
{
	unload();
	sim("reset");
	sim("chip 0 %s 22 27 17", part);
	load(format("chip=%s %s", part, parameters));
	quiet(0);
}

void start_node(const char *part, const char *node)
{
	sim("reset");
	sim("chip 0 %s 22 27 17", part);
	bind_node(node);
	quiet(0);
}

void sim(const char *pattern, ...)
{
	char line[80];
	va_list args;

	va_start(args, pattern);
	vsnprintf(line, sizeof(line), pattern, args);
	va_end(args);
	put(SIM "control", line);
}

/* The rest of the line that begins with @key. */
const char *field(const char *text, const char *key)
{
	size_t length = strlen(key);
	const char *line;

	for (line = text; *line; line += *line == '\n') {
		if (!strncmp(line, key, length) && strchr(" \t\n", line[length])) {
			line += length + strspn(line + length, " \t");
			return format("%.*s", (int)strcspn(line, "\n"), line);
		}
		line += strcspn(line, "\n");
	}

	FAIL("no %s in: %s", key, text);
}

const char *sim_text(unsigned int chip, const char *key)
{
	return field(get(format(SIM "chip%u", chip)), key);
}

long long sim_number(unsigned int chip, const char *key)
{
	return atoll(sim_text(chip, key));
}

void sim_lit(unsigned int chip, u16 lit[8])
{
	const char *text = sim_text(chip, "lit");
	unsigned int grid;

	for (grid = 0; grid < 8; grid++)
		lit[grid] = strtoul(text + 5 * grid, NULL, 16);
}

unsigned int slowness(void)
{
	static unsigned int factor;

	if (!factor)
		factor = on_debug_kernel() ? 20 : 1;
	return factor;
}

void check_sim(const char *file, int line, unsigned int chip, const char *key, const char *wanted)
{
	char kept[1024];
	unsigned int ms;

	snprintf(kept, sizeof(kept), "%s", wanted);
	for (ms = 0; ms < AWAIT_MS * slowness(); ms += 1 + ms / 4) {
		if (!strcmp(sim_text(chip, key), kept))
			return;
		sleep_ms(1 + ms / 4);
	}
	check_str(file, line, key, sim_text(chip, key), kept);
}

const char *input_folder(unsigned int display)
{
	return first_match(format("/sys/class/misc/vk16xx%u/device/input/*", display));
}

int open_keys(unsigned int display)
{
	const char *event = first_match(format("%s/event*", input_folder(display)));
	int fd = open_file(format("/dev/input%s", strrchr(event, '/')), O_RDWR | O_NONBLOCK);
	int clock = CLOCK_MONOTONIC;

	CHECK_ERRNO(ioctl(fd, EVIOCSCLOCKID, &clock), 0);
	return fd;
}

const char *key_events(int fd, unsigned int ms)
{
	char *text = next_buffer(), *end = text;
	struct input_event event;
	bool scanned = false;

	sleep_ms(ms);
	while (end < text + TEXT_MAX - 32 && read(fd, &event, sizeof(event)) > 0) {
		if (event.type == EV_MSC && event.code == MSC_SCAN)
			end += sprintf(end, " %d:", event.value);
		if (event.type == EV_KEY)
			end += sprintf(end, "%s%d=%d", scanned ? "" : " ", event.code, event.value);
		scanned = event.type == EV_MSC;
	}

	return text + (end > text);
}

pid_t keep_doing(void (*work)(unsigned int round))
{
	unsigned int round;
	pid_t worker = fork();

	CHECK(worker >= 0);
	for (round = 0; !worker; round++)
		work(round);
	return worker;
}

/* A worker that has ended by itself has failed a check. */
void stop_doing(pid_t worker)
{
	int status;

	kill(worker, SIGKILL);
	waitpid(worker, &status, 0);
	CHECK(WIFSIGNALED(status) && WTERMSIG(status) == SIGKILL);
}

static long long bench_number(const char *key)
{
	return atoll(field(get(SIM "bench"), key));
}

void before_test(void)
{
	unload();
	unbind_buses();
	put(SIM_PARAMETERS "coarse_clock", "0");
	put(SIM_PARAMETERS "cpu_speed", "1");
	if (!strcmp(get(SIM_PARAMETERS "can_sleep"), "Y"))
		rebind_controller("can_sleep", "0");
	if (!strstr(get(SIM_PARAMETERS "label"), sim_label))
		relabel_controller(sim_label);
	sim("reset");
	violations_before = bench_number("violations");
	kernel_log = open_file("/dev/kmsg", O_RDONLY | O_NONBLOCK);
	lseek(kernel_log, 0, SEEK_END);
}

/* What holds for every test. */
void after_test(void)
{
	int fd;

	context("afterwards");
	for (fd = STDERR_FILENO + 1; fd < 64; fd++)
		close(fd);
	unload();
	unbind_buses();

	if (bench_number("violations") != violations_before)
		FAIL("the simulator counted violations; chip 0:\n%s", get(SIM "chip0"));
	CHECK_INT(bench_number("atomic_calls"), 0);
	CHECK(!exists(LEDS "*") && !exists("/dev/vk16xx*") && !exists(DEVICES "vk16xx.*"));
	CHECK(!strstr(get("/sys/kernel/debug/gpio"), "|vk16xx-"));
}
