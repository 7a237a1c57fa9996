#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# make demo as its user meets it: the tour, the manual's pictures, and the live panel.

# shellcheck source=tests/report.sh
. "$(dirname "$0")/../report.sh"
# shellcheck source=tests/demo/tmux.sh
. "$TOP/tests/demo/tmux.sh"

need make procps tmux
trap 'tm kill-server 2>/dev/null || true; rm -rf "$work"' EXIT
cd "$TOP"
unset BOARD

read_panels() {
	awk -f tests/demo/read-panel.awk
}

wrong_board_is_refused() {
	! make -s demo BOARD=tm1637 >"$work/out" 2>"$work/error" || return
	has_line "$work/error" \
		'error: BOARD=tm1637: unknown board; use one of led-and-key jy-lkm1638 qyf-tm1638 qyf-tm1638-v1 tm1637-clock tm1637-4 tm1637-6 tm1650-4 wemos-matrix keyestudio-8x16 tm1651-battery'
	silent cat "$work/out"
}

# tour_shows [BOARD=NAME]: its pictures and its key events are those on standard input.
tour_shows() {
	make -s demo "$@" </dev/null >"$work/tour"
	{ read_panels <"$work/tour" && sed -nE '/^(BTN|ok )/p' "$work/tour"; } >"$work/seen"
	diff -u - "$work/seen"
}

# is_current OPTION FILE [BOARD]
is_current() {
	echo "To renew it: ${3:+BOARD=$3 }tools/demo/demo.sh $1 >$2"
	BOARD=${3-} tools/demo/demo.sh "$1" | diff -u "$2" -
}

# Each of the 96 glyphs is a path, which is empty for the space.
dot_glyphs_differ() {
	[ "$(grep '<text' Documentation/dot-font.svg | grep -o " d='[^']*'" | sort -u | wc -l)" -eq 96 ]
}

check demo_refuses_a_wrong_board wrong_board_is_refused
check tour_shows_text_brightness_ram_leds_and_keys tour_shows <<-'END'
	led-and-key [12.34    ] oooooooo brightness 4
	led-and-key [21.5°C   ] oooooooo brightness 8
	led-and-key [23.59.58.75] oooooooo brightness 8
	led-and-key [70°F 5uF] oooooooo brightness 8
	led-and-key [0bd8PLAy] oooooooo brightness 8
	led-and-key [     42.5] oooooooo brightness 8
	led-and-key [     42.5] oooooooo brightness 8
	led-and-key [       5] oooooooo brightness 8
	led-and-key [5.2<cefg>     ] oooooooo brightness 8
	led-and-key [01234567] oooooooo brightness 8
	led-and-key [23456789] oooooooo brightness 8
	led-and-key [23456780] oooooooo brightness 8
	led-and-key [76543210] oooooooo brightness 8
	led-and-key [<adg><bcef>      ] oooooooo brightness 8
	led-and-key [87654321] oo*ooooo brightness 8
	BTN_TRIGGER_HAPPY2 pressed row 2 column 2
	BTN_TRIGGER_HAPPY2 released row 2 column 2
	BTN_TRIGGER_HAPPY5 pressed row 2 column 1
	BTN_TRIGGER_HAPPY8 pressed row 2 column 7
END
check tour_follows_a_common_anode_board tour_shows BOARD=QYF-TM1638-V1 <<-'END'
	qyf-tm1638-v1 [12.34    ] brightness 4
	qyf-tm1638-v1 [21.5°C   ] brightness 8
	qyf-tm1638-v1 [23.59.58.75] brightness 8
	qyf-tm1638-v1 [70°F 5uF] brightness 8
	qyf-tm1638-v1 [0bd8PLAy] brightness 8
	qyf-tm1638-v1 [     42.5] brightness 8
	qyf-tm1638-v1 [     42.5] brightness 8
	qyf-tm1638-v1 [       5] brightness 8
	qyf-tm1638-v1 [5.2<cefg>     ] brightness 8
	qyf-tm1638-v1 [01234567] brightness 8
	qyf-tm1638-v1 [23456789] brightness 8
	qyf-tm1638-v1 [23456780] brightness 8
	qyf-tm1638-v1 [76543210] brightness 8
	qyf-tm1638-v1 [<a><b><b><a> <a><b><b>] brightness 8
	BTN_TRIGGER_HAPPY2 pressed row 0 column 1
	BTN_TRIGGER_HAPPY2 released row 0 column 1
	BTN_TRIGGER_HAPPY5 pressed row 0 column 4
	BTN_TRIGGER_HAPPY8 pressed row 0 column 7
END
check tour_shows_the_colon_of_a_clock_module tour_shows BOARD=tm1637-clock <<-'END'
	tm1637-clock [  12:34  ] brightness 4
	tm1637-clock [  21°C  ] brightness 8
	tm1637-clock [    42  ] brightness 8
	tm1637-clock [  0123  ] brightness 8
	tm1637-clock [  2345  ] brightness 8
	tm1637-clock [  <adg><bcef>    ] brightness 8
	ok       vk16xx0: the tm1637 answers
END
check tour_follows_six_digits_out_of_order tour_shows BOARD=tm1637-6 <<-'END'
	tm1637-6 [ 12.34   ] brightness 4
	tm1637-6 [ 21°C   ] brightness 8
	tm1637-6 [     42 ] brightness 8
	tm1637-6 [ 012345 ] brightness 8
	tm1637-6 [ 234567 ] brightness 8
	tm1637-6 [  <bcef><adg>    ] brightness 8
	ok       vk16xx0: the tm1637 answers
END
for board in tm1637-4 tm1650-4; do
	check "tour_shows_a_point_on_${board/-/_}" tour_shows BOARD=$board <<-END
		$board [  12.34  ] brightness 4
		$board [  21°C  ] brightness 8
		$board [    42  ] brightness 8
		$board [  0123  ] brightness 8
		$board [  2345  ] brightness 8
		$board [  <adg><bcef>    ] brightness 8
		ok       vk16xx0: the ${board%-4} answers
	END
done
check tour_turns_and_scrolls_a_square_matrix tour_shows BOARD=wemos-matrix <<-'END'
	wemos-matrix [7f 09 09 09 01 00 00 00] brightness 4
	wemos-matrix [00 00 00 80 90 90 90 fe] brightness 4
	wemos-matrix [00 01 01 01 0f 01 01 1f] brightness 4
	wemos-matrix [62 51 49 49 46 00 44 42] brightness 4
	wemos-matrix [49 49 46 00 44 42 7f 40] brightness 4
	wemos-matrix [3c 42 95 a1 a1 95 42 3c] brightness 8
END
check tour_follows_a_matrix_of_sixteen_columns tour_shows BOARD=keyestudio-8x16 <<-'END'
	keyestudio-8x16 [7f 09 09 09 01 00 00 00 00 00 00 00 00 00 00 00] brightness 4
	keyestudio-8x16 [00 00 00 00 00 00 00 00 00 00 00 80 90 90 90 fe] brightness 4
	keyestudio-8x16 [62 51 49 49 46 00 44 42 7f 40 40 00 00 06 09 09] brightness 4
	keyestudio-8x16 [49 49 46 00 44 42 7f 40 40 00 00 06 09 09 06 00] brightness 4
	keyestudio-8x16 [3c 42 95 a1 a1 95 42 3c 00 00 00 00 00 00 00 00] brightness 8
END
check tour_shows_the_bars_of_a_battery tour_shows BOARD=tm1651-battery <<-'END'
	tm1651-battery [(###....)] brightness 4
	tm1651-battery [(###...#)] brightness 8
	tm1651-battery [###...#] brightness 8
END
check readme_picture_is_current is_current --picture Documentation/panel.svg
check font_picture_is_current is_current --font Documentation/font.svg
check dot_font_picture_is_current is_current --font Documentation/dot-font.svg wemos-matrix
check no_two_dot_glyphs_are_the_same dot_glyphs_differ

panel_is() {
	[ "$(tm capture-pane -p | read_panels)" = "$1" ]
}

# Clears the shell's part of the screen, so that what is seen next is new.
fresh_prompt() {
	enter clear
	eventually only_a_prompt
}

only_a_prompt() {
	screen_has '^vk16xx0 #$' && ! grep -qE '^vk16xx0 # .' "$work/screen"
}

# start_demo COMMAND
start_demo() {
	tm respawn-pane -k \; resize-window -x 80 -y 24
	enter "stty -g >'$work/modes'; $1"
}

no_guest_runs() {
	[ "$(ps -o comm= -s "$(tm display -p '#{pane_pid}')")" = bash ]
}

# is_given_back STATUS
is_given_back() {
	sees '^host\$$'
	enter "echo status \$?; stty -g | cmp - '$work/modes' && echo same modes"
	sees "^status $1\$"
	sees '^same modes$'
	[ "$(tm display -p '#{alternate_on} #{mouse_any_flag} #{cursor_flag} #{scroll_region_upper}')" \
		= '0 0 1 0' ]
	eventually no_guest_runs
}

greets() {
	sees "'exit' leaves"
	sees '^ ╭─ jy-lkm1638, simulated ─+╮$'
	sees '^  echo 12.34 > message'
	sees '/trigger  +blink an LED$'
	sees '^  examples text '
}

draws_in_blocks_and_color() {
	enter 'echo 1. | sudo tee /sys/class/leds/vk16xx0/message; echo 5 >brightness'
	sees 'brightness 5 of 8'
	# The foot of a digit whose c and point glow at level 5, and whose e and d do not
	sees $'38;5;235m▀▄▄▄▄\e\\[38;5;196m▀ ▄ \e\\[38;5;235m▀' -e
	enter 'echo 1 >../vk16xx0:green:indicator-2/brightness'
	sees $'○ +\e\\[38;5;46m +●' -e
}

click_holds_a_key() {
	fresh_prompt
	enter 'vk16xx-ctl keys'
	sees 'press keys'
	mouse M 24 9
	sees '> S3 <'
	sees '^BTN_TRIGGER_HAPPY3 pressed row 2 column 4$'
	! screen_has released || return
	mouse m 24 9
	sees '^BTN_TRIGGER_HAPPY3 released'
}

ctrl_c_stops_only_the_command() {
	tm send-keys C-c
	sees '^vk16xx0 #$'
	enter 'echo 0 >brightness'
	sees 'brightness 0 of 8'
}

shell_keeps_off_the_panel() {
	enter "seq 100; printf '\\ec\\e[2J\\e[?1049l\\e[r\\e[1;1Htop\\n'; seq 5"
	sees '^5$'
	sees '^top$'
	[[ $(sed -n '1p; 10,11p' "$work/screen") == *jy-lkm1638*'brightness 0 of 8'*$'\n'top ]]
}

follows_the_window() {
	enter 'echo 4 >brightness; echo 1 | tee ../vk16xx0:red:indicator-[12]/brightness'
	tm resize-window -x 30 -y 8
	sees '^Too small for the panel$'
	tm resize-window -x 40 -y 12
	sees '^ \+- jy-lkm1638'
	eventually panel_is 'jy-lkm1638 [1.       ] **oooooo brightness 4'
	enter 'stty size'
	sees '^5 40$'
}

exit_gives_the_terminal_back() {
	enter 'rmmod vk16xx; modprobe vk16xx chip=vk1628; exit'
	is_given_back 0
}

open_terminal
start_demo 'make -s demo BOARD=jy-lkm1638'
check live_demo_greets_with_the_board_and_examples greets
check live_panel_is_in_blocks_and_color draws_in_blocks_and_color
check click_holds_a_key click_holds_a_key
check ctrl_c_stops_only_the_guests_command ctrl_c_stops_only_the_command
check shell_keeps_off_the_panel shell_keeps_off_the_panel
check panel_follows_the_window follows_the_window
check exit_gives_the_terminal_back exit_gives_the_terminal_back

plain_terminal_gets_ascii() {
	eventually panel_is 'qyf-tm1638 [HELL0   ] brightness 4'
	sees '^vk16xx0 #$'
	! screen_has $'\e' -e || return
	enter 'vk16xx-ctl text 1234.5678'
	eventually panel_is 'qyf-tm1638 [1234.5678] brightness 4'
}

press_takes_printed_names() {
	fresh_prompt
	enter 'press S17'
	sees '^press: qyf-tm1638 has no key "S17"; use S1 to S16$'
	enter 'vk16xx-ctl keys &'
	sees 'press keys'
	enter 'press s16'
	sees '^BTN_TRIGGER_HAPPY16 pressed row 1 column 7$'
	sees '^BTN_TRIGGER_HAPPY16 released'
}

# text_examples_work COUNT
text_examples_work() {
	local example

	fresh_prompt
	enter 'examples text'
	sees 'scroll_gap'
	sed -n 's/^  \(echo [^>]*> [a-z_]*\) .*/\1/p' "$work/screen" >"$work/examples"
	[ "$(wc -l <"$work/examples")" -eq "$1" ]
	fresh_prompt
	enter 'good=0'
	while read -r example; do
		enter "$example && let good++"
	done <"$work/examples"
	enter "echo \$good worked"
	sees "^$1 worked\$"
}

escape_key_stops_the_guest() {
	tm send-keys C-]
	is_given_back 130
}

ctrl_c_stops_the_boot() {
	sees '^Booting'
	tm send-keys C-c
	is_given_back 130
}

start_demo 'LC_ALL=C NO_COLOR=1 BOARD=qyf-tm1638 tools/demo/demo.sh'
check plain_terminal_gets_ascii plain_terminal_gets_ascii
check press_takes_printed_names press_takes_printed_names
check text_examples_work text_examples_work 10
check escape_key_stops_the_guest escape_key_stops_the_guest

clock_module_has_a_colon_and_no_keys() {
	sees '^  echo 12:34 > message'
	! screen_has 'press S1' || return
	enter 'echo 12:34 >message; press S1'
	sees '^press: tm1637-clock has no keys$'
	eventually panel_is 'tm1637-clock [  12:34  ] brightness 4'
	enter exit
	is_given_back 0
}

start_demo 'LC_ALL=C NO_COLOR=1 make -s demo BOARD=tm1637-clock'
check live_clock_module_has_a_colon_and_no_keys clock_module_has_a_colon_and_no_keys

exit_is_clean() {
	enter exit
	is_given_back 0
}

matrix_is_live() {
	sees '^  echo 3c 42 .* > segments'
	! screen_has 'press S1' || return
	enter 'echo >message; echo 01 00 01 >segments'
	sees '^ │ {29}● · ● (· ){5} {29}│$'
}

start_demo 'LC_ALL=C.UTF-8 make -s demo BOARD=wemos-matrix'
check live_matrix_is_in_dots matrix_is_live
check text_examples_work_on_a_matrix text_examples_work 6
check matrix_demo_gives_the_terminal_back exit_is_clean

start_demo tools/demo/demo.sh
check ctrl_c_stops_the_boot ctrl_c_stops_the_boot

# session_is_empty SESSION: nothing but zombies is left in it.
session_is_empty() {
	! pgrep -s "$1" -r D,R,S,T >/dev/null
}

# As after "ssh -t HOST make demo". Only make gets the SIGHUP then, and it does not pass it on.
closing_the_terminal_stops_the_guest() {
	local session

	sees '^vk16xx0 #$'
	session=$(tm display -p '#{pane_pid}')
	tm respawn-pane -k
	eventually session_is_empty "$session" || { pkill -s "$session" && false; }
}

start_demo 'exec make -s demo'
check closing_the_terminal_stops_the_guest closing_the_terminal_stops_the_guest
