# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# shellcheck disable=SC2317 # called by name
# The guest's side of run.sh. A recipe is judged by the function of its name.

# shellcheck source=tests/recipes/panel.sh
. /panel.sh

zone=/sys/class/thermal/thermal_zone0

# In a process group of its own
run_recipe() {
	date -s '2031-05-24 10:37:00' >/dev/null
	setsid sh "$recipe" &
	group=$!
}

# start PARAMETER...: load the driver, and run $recipe.
start() {
	plug "$@"
	run_recipe
}

# start_over_clock PARAMETER...: the same, with a clock that was there first.
start_over_clock() {
	plug "$@"
	vk16xx-ctl clock &
	clock=$!
	sleep 1
	run_recipe
}

# 10.37, 1037 and, a minute on, 10.38
a_clock() {
	start chip=tm1638 digits=4
	shows 2 06 bf 4f 07 && shows 2 06 3f 4f 07 && sleep 58 && shows 4 06 bf 4f 7f
}

# 48°C, and then 9°C at the right
a_cpu_temperature() {
	echo 48312 >"$zone/temp"
	start_over_clock chip=tm1638 digits=4
	shows 1 66 7f 63 39 && stands 7 66 7f 63 39 &&
		echo 9400 >"$zone/temp" && shows 3 00 6f 63 39
}

# The year at the end of the line, the gap, and a new year in the next round
a_ticker_fed_by_a_script() {
	start_over_clock chip=tm1638 digits=4
	shows 15 5b 3f 4f 06 && shows 3 06 00 00 00 &&
		date -s '2045-05-24 10:37:00' >/dev/null && shows 15 5b 3f 66 6d
}

# S1 gives 24.05.2031, and S8 runs its command once.
a_button_that_runs_a_command() {
	printf '#!/bin/sh\necho "$*" >>/tmp/sudo\n' >/bin/sudo
	chmod +x /bin/sudo
	start_over_clock board=led-and-key
	sleep 1
	key 1 1 && key 1 0 && shows 1 5b e6 3f ed 5b 3f 4f 06 &&
		stands 3 5b e6 3f ed 5b 3f 4f 06 && [ ! -e /tmp/sudo ] &&
		key 8 1 && key 8 0 && [ "$(cat /tmp/sudo)" = poweroff ]
}

# 10.37, 24.05, 48°C and 10.37 again; then no clock is left behind.
time_date_and_temperature_in_turn() {
	echo 48312 >"$zone/temp"
	start chip=tm1638 digits=4
	shows 2 06 bf 4f 07 && shows 11 5b e6 3f 6d && stands 2 5b e6 3f 6d &&
		shows 2 66 7f 63 39 && stands 2 66 7f 63 39 && shows 2 06 bf 4f 07 &&
		kill -TERM "$group" && shows 12 00 00 00 00 && stands 2 00 00 00 00 &&
		without_a_sensor_it_ends
}

# It must not show 0°C.
without_a_sensor_it_ends() {
	rm "$zone/temp"
	run_recipe 2>/dev/null
	shows 2 06 bf 4f 07 && shows 11 00 00 00 00 && stands 7 00 00 00 00
}

a_fade() {
	start chip=tm1638 digits=4
	for level in 1 3 5 7 5 3 1; do
		has_brightness 3 "$level" || return
	done
	shows 0 76
}

an_animation() {
	start_over_clock chip=tm1638 digits=4
	shows 3 01 00 && shows 1 00 02 && shows 1 00 08 && shows 1 10 00 && shows 1 01 00
}

# The recipe's bind, and the one for the tool, which fails without it
a_container() {
	start chip=tm1638 digits=4
	dir=$(readlink -f /sys/class/leds/vk16xx0/device)
	shows 2 76 && ! docker run debian vk16xx-ctl text 1 2>/dev/null && shows 0 76 &&
		docker run -v "$dir:$dir" debian vk16xx-ctl text 2 && shows 1 5b 00
}

mount -t tmpfs mock "${zone%/*}" && mkdir "$zone" || exit
status=0
for recipe in /recipes/*; do
	group='' clock=''
	if "${recipe##*/}"; then
		echo "ok recipe_${recipe##*/}"
	else
		echo "not ok recipe_${recipe##*/}"
		status=1
	fi
	[ -n "$group" ] || continue
	# Some recipes have ended by themselves.
	kill -TERM "-$group" ${clock:+"$clock"} 2>/dev/null
	sleep 1
	rmmod vk16xx
done
exit $status
