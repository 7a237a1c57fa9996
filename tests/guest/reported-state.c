// SPDX-License-Identifier: GPL-2.0-only
/* What evdev, an ioctl or modprobe says is what the chip has. */

#include "panel.h"

static bool is_down(int fd, unsigned int code)
{
	u8 keys[KEY_CNT / 8] = { };

	CHECK_ERRNO(ioctl(fd, EVIOCGKEY(sizeof(keys)), keys), 0);
	return keys[code / 8] & BIT(code % 8);
}

/* Over the gap one key stays down, one is released and one is pressed. */
static void check_gap(void (*gap)(void))
{
	const char *events;
	int fd;

	start("vk1628", "");
	fd = open_keys(0);
	sim("key 0 1 1 1");
	sim("key 0 1 2 1");
	CHECK_STR(key_events(fd, KEY_MS), "0:704=1 1:705=1");

	sim("key 0 1 2 0");
	sim("key 0 1 3 1");
	gap();
	events = key_events(fd, KEY_MS);
	context("%s", events);
	CHECK(!strstr(events, "705=1"));
	CHECK(is_down(fd, 704) && !is_down(fd, 705) && is_down(fd, 706));

	sim("key 0 1 1 0");
	CHECK_STR(key_events(fd, KEY_MS), "0:704=0");
}

static void inhibit_for_a_while(void)
{
	put(format("%s/inhibited", input_folder(0)), "1");
	sleep_ms(KEY_MS);
	put(format("%s/inhibited", input_folder(0)), "0");
}

TEST(held_keys_are_down_again_after_an_uninhibit)
{
	check_gap(inhibit_for_a_while);
}

static void sleep_for_a_while(void)
{
	sleep_ms(9);
	suspend_for(0);
}

TEST(held_keys_are_down_again_after_a_resume)
{
	if (!exists("/sys/power/pm_test"))
		skip("this kernel cannot test suspend");

	check_gap(sleep_for_a_while);
}

TEST(a_held_key_is_down_when_open_returns_and_after_a_remap)
{
	unsigned int entry[2] = { 0, KEY_MUTE };
	int fd;

	start("vk1628", "");
	sim("key 0 1 1 1");
	sleep_ms(10);
	fd = open_keys(0);
	CHECK(is_down(fd, 704));

	CHECK_ERRNO(ioctl(fd, EVIOCSKEYCODE, entry), 0);
	sleep_ms(KEY_MS);
	CHECK(!is_down(fd, 704) && is_down(fd, KEY_MUTE));
}

TEST(a_code_of_two_keys_is_down_while_either_is)
{
	unsigned int entry[2] = { 1, 704 };
	int fd;

	start("vk1628", "");
	fd = open_keys(0);
	CHECK_ERRNO(ioctl(fd, EVIOCSKEYCODE, entry), 0);
	sim("key 0 1 1 1");
	sim("key 0 1 2 1");
	CHECK_STR(key_events(fd, KEY_MS), "0:704=1 1:");
	sim("key 0 1 1 0");
	CHECK_STR(key_events(fd, KEY_MS), "0:");
	sim("key 0 1 2 0");
	CHECK_STR(key_events(fd, KEY_MS), "1:704=0");

	sim("key 0 1 2 1");
	sleep_ms(KEY_MS);
	entry[1] = KEY_MUTE;
	CHECK_ERRNO(ioctl(fd, EVIOCSKEYCODE, entry), 0);
	sleep_ms(KEY_MS);
	CHECK(!is_down(fd, 704) && is_down(fd, KEY_MUTE));
}

/* The steps are shorter than a bit of the reply, and go on until after its end. */
TEST(no_rise_time_invents_a_key_of_a_missing_chip)
{
	static const char *const parts[] = { "vk1628", "vk1629d" };
	unsigned int i, rise;

	for (i = 0; i < ARRAY_SIZE(parts); i++) {
		int fd;

		start(parts[i], "");
		sim("unplug 0");
		fd = open_keys(0);
		for (rise = 0; rise < 2000000; rise += rise < 160000 ? 3000 : rise) {
			context("%s, rising in %u ns", parts[i], rise);
			sim("rise %u", rise);
			CHECK_STR(key_events(fd, 35), "");
		}
		close(fd);
	}
}

TEST(setting_the_brightness_under_a_trigger_reaches_the_chip)
{
	static const char *const triggers[] = { "timer", "heartbeat", "rig" };
	unsigned int i, lit;
	u32 level;
	int fd, ms;

	start("vk1628", "");
	fd = open_file("/dev/vk16xx0", O_RDWR);
	for (i = 0; i < ARRAY_SIZE(triggers); i++) {
		put(DISPLAY "trigger", triggers[i]);
		for (level = 1; level <= 8; level++) {
			context("%s, level %u", triggers[i], level);
			sleep_ms(137);
			CHECK_ERRNO(ioctl(fd, VK16XX_IOC_SET_BRIGHTNESS, &level), 0);
			CHECK_INT(sim_number(0, "brightness"), level);
		}
	}

	put(DISPLAY "trigger", "timer");
	sleep_ms(100);
	level = 2;
	CHECK_ERRNO(ioctl(fd, VK16XX_IOC_SET_BRIGHTNESS, &level), 0);
	for (ms = 0, lit = 0; ms < 2000; ms += 50, sleep_ms(50))
		lit |= BIT(sim_number(0, "brightness"));
	CHECK_INT(lit, BIT(0) | BIT(2));
}

TEST(modprobe_binds_its_device_where_the_bus_would_not)
{
	int error;

	sim("chip 0 vk1628 22 27 17");
	put("/sys/bus/platform/drivers_autoprobe", "0");
	error = try_load("chip=vk1628 gpiochip=vk16xx-sim");
	put("/sys/bus/platform/drivers_autoprobe", "1");
	CHECK_INT(error, 0);
	CHECK_SIM("brightness", "4");
}

TEST(modprobe_takes_the_parameters_of_the_overlay)
{
	start("vk1628", "brightness=2 max_brightness=5 poll_ms=70 autorepeat retain");
	CHECK_SIM("brightness", "2");
	CHECK_STR(get(DISPLAY "max_brightness"), "5");
	CHECK_STR(get(format("%s/poll", input_folder(0))), "70");
	CHECK_STR(get(format("%s/capabilities/ev", input_folder(0))), "100013");
	unload();
	CHECK_SIM("brightness", "2");

	start("vk1628", "autorepeat=off retain=0");
	CHECK_STR(get(format("%s/capabilities/ev", input_folder(0))), "13");
	unload();
	CHECK_SIM("brightness", "0");

	new_log();
	CHECK_INT(try_load("gpiochip=vk16xx-sim chip=vk1628 brightness=9"), EINVAL);
	CHECK_HAS(new_log(), " brightness: 9 is out of range; use 0 to 8");
	load("brightness=2");
	CHECK_HAS(new_log(), "no device is made without chip= or board=");
}

TEST(flags_that_a_shared_line_cannot_have_are_pointed_out)
{
	bind_node("shared-b");
	new_log();
	bind_node("shared-a");
	CHECK_HAS(new_log(), "dio-gpios: flags 0x10 are ignored. Another display already uses");
	bind_node("shared-inverted");
	CHECK_HAS(new_log(), "clk-gpios: flags 0x1 are ignored");
}

TEST(a_line_that_its_controller_refuses_is_named_with_the_likely_cause)
{
	sim("claim 27");
	CHECK_INT(try_load("chip=vk1628 gpiochip=vk16xx-sim"), EINVAL);
	CHECK_HAS(new_log(), "clk: line 27 is refused by its controller; I2C, SPI or a UART");
	sim("claim 22");
	CHECK_INT(try_bind("shared-a"), EINVAL);
	CHECK_HAS(new_log(), "stb-gpios: line 22 is refused by its controller; I2C, SPI or a UART");
}

TEST(a_default_state_that_cannot_be_had_is_pointed_out)
{
	bind_node("kept-led");
	CHECK_HAS(new_log(), "led@0,8: default-state must be \"on\" or \"off\"; assuming \"off\"");
}

TEST(a_missing_chip_and_a_failing_controller_do_not_hide_each_other)
{
	start("vk1628", "");
	open_keys(0);
	sim("unplug 0");
	sleep_ms(KEY_MS);
	sim("fail 0 10");
	sleep_ms(KEY_MS);
	CHECK_INT(count_of(new_log(), "vk16xx vk16xx.0: "), 2);
}
