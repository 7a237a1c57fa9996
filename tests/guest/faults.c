// SPDX-License-Identifier: GPL-2.0-only
/* Faults on the wire, in the chip and in the GPIO controller. */

#include <linux/gpio.h>
#include <poll.h>

#include "panel.h"

#define TEXT_LIT	"0006 005b 004f 0066 0000 0000 0000 0000"

/* The most that sending everything takes, on the debug kernel too */
#define SEND_MS		15

static void start_text(const char *part, const char *parameters)
{
	start(part, format("digits=4 %s", parameters));
	say("1234");
	CHECK_SIM("lit", TEXT_LIT);
	sim("zero");
}

/* An event too many shows up with the next, or at the end. */
static void check_every_key(int fd, unsigned int ms)
{
	struct pollfd keys = { .fd = fd, .events = POLLIN };
	unsigned int step;

	for (step = 0; step < 64; step++) {
		unsigned int key = step / 2, down = !(step % 2);

		sim("key 0 %u %u %u", key / 8, key % 8 + 1, down);
		CHECK_INT(poll(&keys, 1, ms), 1);
		CHECK_STR(key_events(fd, 0),
			  format("%u:%u=%u", key, BTN_TRIGGER_HAPPY1 + key, down));
	}
	CHECK_STR(key_events(fd, ms), "");
}

TEST(a_disturbed_chip_is_right_within_one_refresh)
{
	static const char *const faults[] = {
		"power 0", "corrupt 0 ram", "corrupt 0 mode", "corrupt 0 control",
		"corrupt 0 command",
	};
	size_t i;

	sim("chip 0 vk1628 22 27 17");
	load("chip=vk1628 digits=4");
	CHECK_STR(get(DISPLAY "refresh_ms"), "1000");
	say("1234");

	for (i = 0; i < ARRAY_SIZE(faults); i++) {
		context("%s", faults[i]);
		sim("zero");
		/* The worst time: just after a refresh. */
		while (!strstr(sim_text(0, "wire"), "8b;"))
			sleep_ms(2);
		sim("%s", faults[i]);
		if (strstr(faults[i], "command"))
			sim("corrupt 0 ram");
		CHECK(strcmp(sim_text(0, "lit"), TEXT_LIT) || sim_number(0, "grids") != 4 ||
		      sim_number(0, "brightness") != 4);

		sleep_ms(1000 + SEND_MS);
		CHECK_STR(sim_text(0, "lit"), TEXT_LIT);
		CHECK_INT(sim_number(0, "grids"), 4);
		CHECK_INT(sim_number(0, "brightness"), 4);
		CHECK_INT(sim_number(0, "stale"), 0);
	}
}

TEST(a_refresh_never_blinks_a_healthy_display)
{
	start_text("vk1628", "");
	put(DISPLAY "refresh_ms", "100");
	sleep_ms(1050);
	CHECK_INT(count_of(sim_text(0, "wire"),
			   "00; 40; c0 06 00 5b 00 4f 00 66 00 00 00 00 00 00 00; 8b;"), 10);
	CHECK_INT(sim_number(0, "frames"), 40);
	CHECK_INT(sim_number(0, "blanks"), 0);

	put(DISPLAY "refresh_ms", "0");
	sim("zero");
	sleep_ms(3000);
	CHECK_INT(sim_number(0, "frames"), 0);
}

TEST(a_refresh_keeps_a_dark_display_dark)
{
	start_text("vk1628", "");
	put(DISPLAY "brightness", "0");
	CHECK_SIM("brightness", "0");
	sim("corrupt 0 control");
	CHECK(sim_number(0, "brightness"));
	put(DISPLAY "refresh_ms", "50");
	CHECK_SIM("brightness", "0");
}

TEST(a_dead_line_or_a_missing_chip_invents_no_key_and_leaves_none_down)
{
	static const struct {
		const char *fault, *cure;
		int warnings;
	} cases[] = {
		{ "stick 17 high", "stick 17 free", 1 },
		{ "stick 17 low", "stick 17 free", 0 },
		{ "unplug 0", "power 0", 1 },
	};
	size_t i;

	for (i = 0; i < ARRAY_SIZE(cases); i++) {
		int fd;

		context("%s", cases[i].fault);
		start_text("vk1628", "");
		put(DISPLAY "refresh_ms", "500");
		fd = open_keys(0);
		sim("key 0 1 1 1");
		CHECK_STR(key_events(fd, KEY_MS), "0:704=1");
		new_log();

		sim("%s", cases[i].fault);
		CHECK_STR(key_events(fd, 3000), "0:704=0");
		CHECK_INT(count_of(new_log(), "\n"), cases[i].warnings);

		sim("%s", cases[i].cure);
		CHECK_STR(key_events(fd, KEY_MS), "0:704=1");
		CHECK_SIM("lit", TEXT_LIT);
		close(fd);
	}
}

/* A board takes its pull-up with it, and leaves the cable to the host's weak one. */
TEST(a_missing_chip_on_a_slow_line_invents_no_key)
{
	static const char *const parts[] = { "vk1618", "vk1628", "vk1629d", "tm1638" };
	unsigned int i, rise;

	for (i = 0; i < ARRAY_SIZE(parts); i++) {
		int fd;

		start(parts[i], "");
		sim("unplug 0");
		fd = open_keys(0);
		for (rise = 2000; rise <= 20000; rise += 3000) {
			context("%s, rising in %u ns", parts[i], rise);
			sim("rise %u", rise);
			CHECK_STR(key_events(fd, KEY_MS), "");
		}
		CHECK_HAS(new_log(), "the chip does not answer");
		close(fd);
	}
}

TEST(a_loose_connector_does_not_flood_the_log)
{
	int round, fd;

	start_text("vk1628", "");
	fd = open_keys(0);
	new_log();
	for (round = 0; round < 30; round++) {
		sim("unplug 0");
		sleep_ms(40 + round);
		sim("power 0");
		/* With no refresh: the keys notice that the chip is back. */
		CHECK_SIM("lit", TEXT_LIT);
	}
	CHECK_STR(key_events(fd, 0), "");
	CHECK_STR(new_log(),
		  "vk16xx vk16xx.0: the chip does not answer; check its power and wiring\n");
}

/* So that the driver's reads meet the scans at every phase */
static void move_scans(void)
{
	usleep(random_below(8000));
	sim("scan 0");
}

TEST(a_glitch_of_one_scan_is_no_event)
{
	int round, fd;

	start("vk1628", "");
	fd = open_keys(0);
	for (round = 0; round < 80; round++) {
		if (round == 40) {
			sim("key 0 1 1 1");
			CHECK_STR(key_events(fd, KEY_MS), "0:704=1");
		}
		move_scans();
		sim("flicker 0 1 1 1");
		CHECK_STR(key_events(fd, 40 + random_below(24)), "");
	}
}

TEST(a_bouncing_contact_is_one_press_and_one_release)
{
	int round, fd;

	start("vk1628", "");
	fd = open_keys(0);
	for (round = 1; round <= 60; round++) {
		move_scans();
		sim("key 0 1 1 %d", round % 2);
		sleep_ms(random_below(9));
		sim("flicker 0 1 1 2");
		CHECK_STR(key_events(fd, KEY_MS + random_below(24)), format("0:704=%d", round % 2));
	}
}

TEST(a_press_of_50_ms_is_never_lost)
{
	int round, fd;

	start("vk1628", "");
	fd = open_keys(0);
	for (round = 0; round < 100; round++) {
		move_scans();
		/* Another key keeps the driver busy with second reads. */
		sim("flicker 0 2 5 1");
		usleep(random_below(30000));
		sim("key 0 1 1 1");
		sleep_ms(50);
		sim("key 0 1 1 0");
		CHECK_STR(key_events(fd, KEY_MS), "0:704=1 0:704=0");
	}
}

/* At the default clock, every other test has the datasheet's 1.5 us. */
TEST(a_rise_of_10_us_works_at_a_lower_clock)
{
	start("vk1629d", "clock_hz=40000");
	sim("rise 10000");
	check_every_key(open_keys(0), KEY_MS);
}

static void check_text_and_keys(void)
{
	struct panel panel = regular_panel("01234567", false, 7, true);
	int round, fd = open_keys(0);
	char text[16];

	for (round = 0; round < 20; round++) {
		snprintf(text, sizeof(text), "%08x", random_below(~0U));
		say(text);
		CHECK_SHOWS(&panel, text);
	}
	check_every_key(fd, 150 * slowness());
	close(fd);
}

TEST(posted_writes_break_no_timing_limit)
{
	start("vk1629d", "");
	sim("posted 5000");
	check_text_and_keys();
	start("tm1629", "");
	sim("posted 1500");
	check_text_and_keys();
}

TEST(posted_writes_on_a_pi_5_break_no_timing_limit)
{
	relabel_controller("pinctrl-rp1");
	start("vk1629d", "");
	sim("posted 1500");
	check_text_and_keys();
}

TEST(a_prompt_controller_keeps_the_timing_with_no_edge_read_back)
{
	static const char *const labels[] = { "pinctrl-bcm2835", "pinctrl-bcm2711" };
	size_t i;

	for (i = 0; i < ARRAY_SIZE(labels); i++) {
		relabel_controller(labels[i]);
		start(i ? "vk1629d" : "tm1629", "");
		check_text_and_keys();

		/* Only a read would notice these. */
		sim("posted 20000");
		put(DISPLAY "ram", "55 05 55 05");
		CHECK_HAS(get(SIM "chip0"), "violation clock-pulse");
		sim("posted 0");
		unload();
		sim("forgive");
	}
}

TEST(a_coarse_clock_breaks_no_timing_limit)
{
	static const char *const labels[] = { "pinctrl-bcm2835", "vk16xx-sim" };
	size_t i;

	/* The kernel may change its clock under a running display. */
	for (i = 0; i < ARRAY_SIZE(labels); i++) {
		relabel_controller(labels[i]);
		start("tm1629", "");
		sim("posted %d", i ? 1500 : 0);
		use_coarse_clock();
		check_text_and_keys();
		put(SIM_PARAMETERS "coarse_clock", "0");
		check_text_and_keys();
	}

	use_coarse_clock();
	start("vk1629d", "clock_hz=40000");
	check_text_and_keys();
	CHECK(sim_number(0, "least_period_ns") >= 25000);
}

TEST(a_controller_that_sleeps_works)
{
	rebind_controller("sleeps", "1");
	start("vk1629d", "");
	check_text_and_keys();
	rebind_controller("sleeps", "0");
}

TEST(a_gpio_error_reaches_the_caller_and_the_data_follow_later)
{
	u32 brightness = 6;
	int fd;

	start_text("vk1628", "");
	fd = open_file("/dev/vk16xx0", O_RDWR);
	new_log();

	sim("fail 0 1000000");
	CHECK_INT(try_put(DISPLAY "ram", "40"), EIO);
	CHECK_ERRNO(pwrite(fd, "\x40", 1, 2), EIO);
	CHECK_ERRNO(ioctl(fd, VK16XX_IOC_SET_BRIGHTNESS, &brightness), EIO);
	CHECK_ERRNO(ioctl(fd, VK16XX_IOC_PING), EIO);
	sleep_ms(2000);
	CHECK_INT(count_of(new_log(), "GPIO error"), 1);

	sim("fail 0 0");
	CHECK_SIM("lit", "0040 0040 004f 0066 0000 0000 0000 0000");
	CHECK_SIM("brightness", "6");
}

TEST(a_new_refresh_period_does_not_cancel_the_repair_after_an_error)
{
	start_text("vk1628", "");
	put(DISPLAY "refresh_ms", "60000");
	sim("corrupt 0 ram");
	sim("fail 0 3");
	CHECK_INT(ping(), EIO);
	put(DISPLAY "refresh_ms", "0");
	CHECK_SIM("lit", TEXT_LIT);
}

/* Three calls fail in a row, because old kernels hide a failed write until its read-back. */
TEST(a_gpio_error_at_any_point_of_a_frame_harms_no_chip)
{
	unsigned int good_calls;
	int fd;

	sim("chip 0 vk1628 22 27 17");
	sim("chip 1 vk1628 23 27 17");
	load("chip=vk1628 stb=22,23");
	quiet(0);
	quiet(1);
	fd = open_file("/dev/vk16xx0", O_RDWR);

	for (good_calls = 0; good_calls < 200; good_calls++) {
		u8 byte = good_calls + 1;

		context("after %u calls", good_calls);
		sim("fail %u %u", good_calls, 3 + good_calls % 3);
		if (pwrite(fd, &byte, 1, 0) == 1)
			CHECK_ERRNO(ioctl(fd, VK16XX_IOC_PING), EIO);
		sim("fail 0 0");

		put(LEDS "vk16xx1/ram", format("02: %x", byte));
		CHECK_STR(sim_text(1, "lit"),
			  format("0000 %04x 0000 0000 0000 0000 0000 0000", byte));
		sleep_ms(150);
		CHECK_SIM("lit", format("%04x 0000 0000 0000 0000 0000 0000 0000", byte));
	}
	CHECK_INT(sim_number(0, "blanks"), 0);
}

static bool stb_is_high(void)
{
	const char *line = strstr(get("/sys/kernel/debug/gpio"), "|vk16xx-stb");

	CHECK(line);
	return strstr(format("%.*s", (int)strcspn(line, "\n"), line), " hi");
}

TEST(a_single_gpio_error_in_a_key_read_is_reported_and_ends_the_frame)
{
	unsigned int good_calls, reported = 0;
	int fd;

	start("vk1629d", "");
	fd = open_file("/dev/vk16xx0", O_RDWR);
	for (good_calls = 0; good_calls < 240; good_calls++) {
		bool failed;

		context("after %u calls", good_calls);
		sim("fail %u 1", good_calls);
		failed = ioctl(fd, VK16XX_IOC_PING) && errno == EIO;
		sim("fail 0 0");
		CHECK(!failed || stb_is_high());
		reported += failed;

		/* Old kernels hide a failed write, and a lost edge makes another command. */
		sim("power 0");
		sim("forgive");
		quiet(0);
		sleep_ms(150);
	}

	/* The read-backs of the edges of STB and of 40 clocks, and the 32 bits of the reply */
	CHECK(reported >= 2 + 2 * 40 + 32);
}

static void start_neighbours(void)
{
	sim("chip 0 vk1628 22 27 17");
	sim("chip 1 tm1638 23 27 17");
	bind_node("shared-a");
	bind_node("shared-b");
	quiet(0);
	quiet(1);
}

TEST(no_neighbour_sends_until_a_broken_frame_has_been_ended)
{
	unsigned int bad_calls, refused = 0;

	start_neighbours();
	for (bad_calls = 3; bad_calls < 12; bad_calls++) {
		long long clocks;

		context("%u failures", bad_calls);
		sim("fail 10 %u", bad_calls);
		CHECK_INT(try_put(DISPLAY "ram", format("%x", bad_calls)), EIO);
		clocks = sim_number(0, "clocks");
		refused += !!try_put(LEDS "vk16xx1/ram", format("%x", bad_calls));
		CHECK_INT(sim_number(0, "clocks"), clocks);

		sim("fail 0 0");
		sleep_ms(300);
	}
	CHECK(refused);
}

TEST(the_stb_of_a_broken_frame_is_left_alone_once_it_is_anothers)
{
	const char *controller = strrchr(first_match(DEVICES "vk16xx-sim/gpiochip*"), '/');
	struct gpio_v2_line_request request = { .offsets = { 22 }, .num_lines = 1 };
	struct gpio_v2_line_values values = { .mask = 1, .bits = 1 };
	int fd = open_file(format("/dev%s", controller), O_RDWR);

	start_neighbours();
	sim("fail 0 1000000");
	CHECK_INT(try_put(DISPLAY "ram", "01"), EIO);
	unbind_node("shared-a");
	sim("fail 0 0");
	sim("unplug 0");

	request.config.flags = GPIO_V2_LINE_FLAG_OUTPUT;
	CHECK_ERRNO(ioctl(fd, GPIO_V2_GET_LINE_IOCTL, &request), 0);
	CHECK_ERRNO(ioctl(request.fd, GPIO_V2_LINE_SET_VALUES_IOCTL, &values), 0);
	put(LEDS "vk16xx1/ram", "01");
	CHECK_ERRNO(ioctl(request.fd, GPIO_V2_LINE_GET_VALUES_IOCTL, &values), 0);
	CHECK_INT(values.bits, 1);
}

TEST(a_gpio_error_at_any_point_fails_the_probe_cleanly)
{
	unsigned int good_calls;

	for (good_calls = 0; good_calls < 16; good_calls++) {
		context("after %u calls", good_calls);
		sim("fail %u 1000000", good_calls);
		CHECK_INT(try_bind("four-wires"), EIO);
		CHECK(!exists(LEDS "*"));
	}
	sim("fail 0 0");
	bind_node("four-wires");
}
