// SPDX-License-Identifier: GPL-2.0-only
/* Going away while busy, coming late, and sleeping. */

#include "load.h"
#include "panel.h"

static void check_goes_while_busy(void (*come)(void), void (*go)(void))
{
	struct load workers;
	int round;

	sim("chip 0 tm1638 22 27 17");
	for (round = 0; round < 3; round++) {
		come();
		animate("vk16xx0");
		workers = start_load();
		sleep_ms(50 + 7 * round);
		go();
		CHECK(!exists(LEDS "*") && !exists("/dev/vk16xx*"));
		CHECK_INT(sim_number(0, "brightness"), 0);

		sim("zero");
		sleep_ms(100);
		CHECK_INT(sim_number(0, "frames"), 0);
		stop_load(workers);
	}
}

static void bind_board(void)
{
	bind_node("led-and-key");
}

static void unbind_board(void)
{
	unbind_node("led-and-key");
}

TEST(unbind_is_safe_while_everything_is_busy)
{
	check_goes_while_busy(bind_board, unbind_board);
}

static void load_board(void)
{
	unload();
	load("board=led-and-key");
}

static void remove_controller(void)
{
	put(SIM_DRIVER "unbind", "vk16xx-sim");
}

static void add_controller(void)
{
	if (!exists(SIM_DRIVER "vk16xx-sim"))
		put(SIM_DRIVER "bind", "vk16xx-sim");
}

static void add_controller_and_node(void)
{
	add_controller();
	bind_board();
}

static void add_controller_and_parameters(void)
{
	add_controller();
	load_board();
}

TEST(removing_the_controller_is_safe_while_everything_is_busy)
{
	check_goes_while_busy(add_controller_and_node, remove_controller);
	sim("reset");
	check_goes_while_busy(add_controller_and_parameters, remove_controller);

	add_controller();
	CHECK_SIM("brightness", "4");
}

static int overlay_file;

static void apply_overlay(void)
{
	char blob[8192];
	int fd = open_file("/overlay.dtbo", O_RDONLY);
	ssize_t length = read(fd, blob, sizeof(blob));

	close(fd);
	overlay_file = open_file(RIG "overlay", O_WRONLY);
	CHECK_INT(write(overlay_file, blob, length), length);
}

static void remove_overlay(void)
{
	close(overlay_file);
}

TEST(removing_an_overlay_is_safe_while_everything_is_busy)
{
	if (!exists(RIG "overlay"))
		skip("this kernel cannot apply overlays");

	load("");
	check_goes_while_busy(apply_overlay, remove_overlay);
}

TEST(rmmod_is_safe_while_text_scrolls_and_keys_are_read)
{
	struct input_event event;
	int fd;

	sim("chip 0 tm1638 22 27 17");
	load_board();
	animate("vk16xx0");
	fd = open_keys(0);
	sim("key 0 3 1 1");
	sleep_ms(KEY_MS);

	unload();
	CHECK_ERRNO(read(fd, &event, sizeof(event)), ENODEV);
	CHECK_INT(sim_number(0, "brightness"), 0);
}

TEST(a_probe_waits_for_its_controller)
{
	sim("chip 0 tm1638 22 27 17");
	remove_controller();
	hold_node("led-and-key", false);
	load("");
	CHECK(!exists(DISPLAY));

	add_controller();
	CHECK_SIM("brightness", "4");
	hold_node("led-and-key", true);
}

TEST(retain_state_shutdown_leaves_the_panel_lit_at_unbind)
{
	start_node("tm1638", "retain");
	put(LEDS "vk16xx0::indicator-1/brightness", "1");
	say("1");
	unbind_node("retain");
	CHECK_STR(sim_text(0, "lit"), "0106 0000 0000 0000 0000 0000 0000 0000");
}

TEST(a_trigger_leaves_a_retained_panel_dark_unless_it_is_ended_first)
{
	start_node("tm1638", "retain");
	put(DISPLAY "trigger", "heartbeat");
	sleep_ms(20);
	unbind_node("retain");
	CHECK_INT(sim_number(0, "brightness"), 0);

	bind_node("retain");
	put(DISPLAY "trigger", "heartbeat");
	put(DISPLAY "trigger", "none");
	sleep_ms(20 * slowness());
	put(DISPLAY "brightness", "5");
	unbind_node("retain");
	CHECK_INT(sim_number(0, "brightness"), 5);
}

TEST(suspend_darkens_a_panel_that_is_retained_at_shutdown)
{
	if (!exists("/sys/power/pm_test"))
		skip("this kernel cannot test suspend");

	start_node("tm1638", "retain");
	suspend_for(0);
	CHECK_INT(sim_number(0, "blanks"), 1);
}

TEST(nothing_is_sent_while_the_machine_sleeps)
{
	if (!exists("/sys/power/pm_test"))
		skip("this kernel cannot test suspend");

	start("vk1628", "");
	put(DISPLAY "refresh_ms", "200");
	suspend_for(1);
	CHECK(count_of(sim_text(0, "wire"), "8b;") < 3);
}

TEST(suspend_darkens_and_resume_restores_a_chip_that_lost_power)
{
	int fd;

	if (!exists("/sys/power/pm_test"))
		skip("this kernel cannot test suspend");

	start("vk1628", "digits=4");
	say("1234");
	put(DISPLAY "brightness", "7");
	CHECK_SIM("brightness", "7");
	sim("power 0");
	sim("zero");

	suspend_for(0);
	CHECK_STR(sim_text(0, "wire"),
		  "80; 00; 40; c0 06 00 5b 00 4f 00 66 00 00 00 00 00 00 00; 8e;");

	fd = open_keys(0);
	put(DISPLAY "refresh_ms", "200");
	put(DISPLAY "scroll_step_ms", "100");
	say("12345");
	suspend_for(0);
	CHECK_SIM("lit", "006d 0006 005b 004f 0000 0000 0000 0000");
	sim("key 0 1 1 1");
	CHECK_STR(key_events(fd, KEY_MS), "0:704=1");
	sim("power 0");
	CHECK_SIM("brightness", "7");
}

/*
 * Devices suspend in the reverse order of their making. So the slow one, made between
 * the display's device and its keys, suspends while the keys are already released.
 */
TEST(a_held_key_is_not_pressed_again_on_the_way_into_suspend)
{
	struct input_event event;
	s64 began, pressed = 0;
	int fd;

	if (!exists("/sys/power/pm_test"))
		skip("this kernel cannot test suspend");

	start("vk1628", "");
	put(DRIVER "unbind", "vk16xx.0");
	put(RIG "slow", "500");
	put(DRIVER "bind", "vk16xx.0");
	fd = open_keys(0);
	sim("key 0 1 1 1");
	CHECK_STR(key_events(fd, KEY_MS), "0:704=1");

	began = now_ns();
	suspend_for(0);
	put(RIG "slow", "0");
	sleep_ms(KEY_MS);
	while (read(fd, &event, sizeof(event)) == sizeof(event) && !pressed)
		if (event.type == EV_KEY && event.value == 1)
			pressed = event.input_event_sec * 1000LL + event.input_event_usec / 1000;

	/* It is still held, so it is reported once the machine is awake. */
	CHECK(pressed - began / 1000000 >= 500);
}
