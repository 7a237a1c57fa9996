// SPDX-License-Identifier: GPL-2.0-only
/* What goes on the wire, and what stays off it. */

#include <linux/gpio.h>
#include <sched.h>

#include "panel.h"

TEST(only_changes_go_on_the_wire)
{
	static const char *const steps[][2] = {
		{ "12345678", "c0 06 00 5b 00 4f 00 66 00 6d 00 7d 00 07 00 7f;" },
		{ "12345678", "" },
		{ "12045678", "c4 3f;" },
		{ "82045671", "c0 7f; ce 06;" },
		{ "81145671", "c2 06 00 06;" },
	};
	size_t i;

	start("vk1629d", "");
	for (i = 0; i < ARRAY_SIZE(steps); i++) {
		sim("zero");
		say(steps[i][0]);
		put(DISPLAY "brightness", "4");
		sleep_ms(30);
		CHECK_SIM("wire", steps[i][1]);
	}
}

TEST(write_mode_is_set_again_after_a_key_read)
{
	start("vk1629d", "");
	close(open_keys(0));
	say("1");
	CHECK_SIM("wire", "42 00 00 00 00; 40; c0 06;");
}

TEST(a_burst_is_coalesced_and_ends_on_the_last_message)
{
	struct panel panel = regular_panel("01234567", false, 7, true);
	int i, fd;

	start("vk1629d", "");
	fd = open_file(DISPLAY "message", O_WRONLY);
	for (i = 1; i <= 10000; i++)
		CHECK(pwrite(fd, format("%8d", i), 8, 0) == 8);
	CHECK_SHOWS(&panel, "   10000");
	CHECK(sim_number(0, "frames") < 2500);
}

TEST(text_and_brightness_do_not_wait_for_the_wire)
{
	start("vk1629d", "clock_hz=1000");
	say("12345678");
	put(DISPLAY "brightness", "8");
	/* The frame takes 128 ms. */
	CHECK(strcmp(sim_text(0, "lit"), "0006 005b 004f 0066 006d 007d 0007 007f"));
	CHECK_INT(sim_number(0, "brightness"), 4);
	CHECK_SIM("lit", "0006 005b 004f 0066 006d 007d 0007 007f");
	CHECK_SIM("brightness", "8");
}

/* The simulator pulls every line up, so this asks what the driver requested. */
TEST(parameters_pull_up_stb_and_the_data_lines)
{
	const char *controller = strrchr(first_match(DEVICES "vk16xx-sim/gpiochip*"), '/');
	int fd = open_file(format("/dev%s", controller), O_RDWR);
	static const unsigned int lines[] = { 22, 17, 23 };
	size_t i;

	load("chip=vk1629 dout=23");
	for (i = 0; i < ARRAY_SIZE(lines); i++) {
		struct gpio_v2_line_info info = { .offset = lines[i] };

		context("line %u", lines[i]);
		CHECK_ERRNO(ioctl(fd, GPIO_V2_GET_LINEINFO_IOCTL, &info), 0);
		CHECK(info.flags & GPIO_V2_LINE_FLAG_BIAS_PULL_UP);
	}
}

TEST(after_a_few_changes_they_go_out_no_faster_than_each_4_ms)
{
	s64 start_ns;
	int i;

	start("vk1629d", "");
	start_ns = now_ns();
	for (i = 0; i < 100; i++) {
		say(i % 2 ? "1" : "2");
		usleep(500);
	}
	CHECK(sim_number(0, "frames") <= 9 + (now_ns() - start_ns) / 4000000);
}

TEST(clock_hz_is_an_upper_limit)
{
	static const long long rates[] = { 1000, 33333, 250000, 1000000 };
	size_t i;

	for (i = 0; i < ARRAY_SIZE(rates); i++) {
		context("%lld Hz", rates[i]);
		start("tm1638", format("clock_hz=%lld", rates[i]));
		put(DISPLAY "ram", "55");
		close(open_keys(0));
		CHECK(sim_number(0, "least_period_ns") * rates[i] >= 1000000000);
	}
}

/* Returns the number of edges. DIO waits for CLK; CLK and STB wait for each other too. */
static unsigned int check_steps_last(long long least_ns)
{
	long long time, last_edge = -least_ns, last_rise = -least_ns;
	int stb, clk, dio, was_stb = 1, was_clk = 1, was_dio = -1;
	FILE *trace = fopen(SIM "wire.vcd", "r");
	unsigned int edges = 0;

	CHECK(trace && !fscanf(trace, "%*[^#]"));
	while (fscanf(trace, " #%lld %ds %dc %dd", &time, &stb, &clk, &dio) == 4) {
		if (dio != was_dio)
			CHECK(time - last_rise >= least_ns);
		if (stb != was_stb || clk != was_clk) {
			CHECK(time - last_edge >= least_ns);
			last_edge = time;
			edges++;
		}
		if (clk > was_clk)
			last_rise = time;
		was_stb = stb;
		was_clk = clk;
		was_dio = dio;
	}

	fclose(trace);
	return edges;
}

TEST(a_slow_clock_stretches_every_step_of_a_write)
{
	unsigned int hz;

	for (hz = 1000; hz <= 100000; hz *= 10) {
		context("%u Hz", hz);
		start("vk1629d", format("clock_hz=%u", hz));
		sim("trace 0");
		put(DISPLAY "ram", "55 00 00 00 aa");
		CHECK_STR(sim_text(0, "wire"), "c0 55; c4 aa;");
		CHECK_INT(check_steps_last(500000000 / hz - 500), 2 * (2 + 2 * 16));
	}
}

/* Of the whole machine, on which nothing else runs */
static long long task_switches(void)
{
	return atoll(field(get("/proc/stat"), "ctxt"));
}

TEST(a_slow_clock_sleeps_in_each_half_period)
{
	long long before;

	start("vk1629d", "clock_hz=1000");
	before = task_switches();
	put(DISPLAY "ram", "01");
	CHECK(task_switches() - before >= 2 * 2 * 16);
}

static void flip_all_of_ram(unsigned int round)
{
	u8 ram[16];

	memset(ram, round % 2 ? 0x55 : 0xaa, sizeof(ram));
	CHECK_INT(try_write("/dev/vk16xx0", ram, sizeof(ram)), 0);
}

/* At this clock no wait is long enough to sleep, and a full frame takes 136 x 20 us. */
TEST(an_urgent_task_does_not_wait_for_the_end_of_a_frame)
{
	struct sched_param urgent = { .sched_priority = 1 };
	s64 began, latest = 0;
	pid_t writer;
	int round;

	start("vk1629", "clock_hz=50000");
	writer = keep_doing(flip_all_of_ram);
	CHECK_ERRNO(sched_setscheduler(0, SCHED_FIFO, &urgent), 0);
	for (round = 0; round < 100; round++) {
		began = now_ns();
		usleep(700);
		latest = max(latest, now_ns() - began - 700000);
	}
	stop_doing(writer);

	CHECK(sim_number(0, "frames") > 2);
	context("woken %lld ns late", (long long)latest);
	CHECK(latest < 136 * 20000 / 2);
}

/* The model's own test is on the host. This one shows that a violation gets through to us. */
TEST(the_simulator_catches_a_host_that_sets_the_test_mode)
{
	struct gpio_v2_line_request request = { .offsets = { 22, 27, 17 }, .num_lines = 3 };
	struct gpio_v2_line_values values = { .mask = 7, .bits = 7 };
	enum { STB = 1, CLK = 2, DIO = 4 };
	const char *controller = strrchr(first_match(DEVICES "vk16xx-sim/gpiochip*"), '/');
	int edge;

	request.config.flags = GPIO_V2_LINE_FLAG_OUTPUT;
	CHECK_ERRNO(ioctl(open_file(format("/dev%s", controller), O_RDWR),
			  GPIO_V2_GET_LINE_IOCTL, &request), 0);
	CHECK_ERRNO(ioctl(request.fd, GPIO_V2_LINE_SET_VALUES_IOCTL, &values), 0);

	sim("chip 0 vk1628 22 27 17");
	for (edge = 0; edge < 16; edge++) {
		values.bits = (edge % 2 ? CLK : 0) | (0x48 >> edge / 2 & 1 ? DIO : 0);
		CHECK_ERRNO(ioctl(request.fd, GPIO_V2_LINE_SET_VALUES_IOCTL, &values), 0);
		sleep_ms(1);
	}
	values.bits |= STB;
	CHECK_ERRNO(ioctl(request.fd, GPIO_V2_LINE_SET_VALUES_IOCTL, &values), 0);

	CHECK_STR(sim_text(0, "violation"), "forbidden-command 1");
	sim("forgive");
}
