# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# The displays that run.sh has merged, most of which share lines.

# shellcheck source=tests/vm/expect.sh
. /bin/expect.sh

wire '0 tm1638 23 27 17' '1 vk1629 5 6 13 12' '2 vk1628 24 27 17' '3 vk1628 22 27 17' \
	'4 vk1628 25 27 17' '5 tm1637 - 19 18' '6 tm1650 - 19 20'
modprobe vk16xx

echo 1.2 >$LEDS/board/message
echo 1 >$LEDS/board::indicator-3/brightness
echo L >$LEDS/four/message
echo 3 >$LEDS/tuned/message
echo 4 >$LEDS/plain/message
echo 9:05 >$LEDS/clock/message
echo 7 >$LEDS/beside/message
sleep 0.2

expect "board= gives the preset's chip, digits and LEDs" \
	"$(cat $LEDS/board/chip) $(state 0 lit)" 'tm1638 0086 005b 0100 0000 0000 0000 0000 0000'
expect "loaded again with another stb=, the overlay gives another display on the same bus" \
	"$(state 2 lit | cut -c-9), $(state 3 lit | cut -c-9)" '004f 0000, 0066 0000'
expect "clk=, dio=, layout= and digits= reach the driver" \
	"$(state 1 lit | cut -c-9) $(cat $LEDS/four/num_chars) $(basename $LEDS/four/map_*)" \
	'0038 0000 2 map_seg14'
expect "two-wire chips share a CLK, each with its own dio=" \
	"$(state 5 lit | cut -c-19), $(state 6 lit | cut -c-9)" '0000 00ef 003f 006d, 0007 0000'
expect "stb= is refused on a two-wire chip" "$(dmesg | grep -c 'the tm1637 has no STB pin')" 1
expect "grids= forces the mode" "$(state 2 grids) $(state 3 grids)" '6 7'
expect "clock_hz= slows only its own chip" \
	$(($(state 2 least_period_ns) >= 20000 && $(state 3 least_period_ns) < 20000)) 1
expect "brightness= and max_brightness= reach the driver" \
	"$(state 2 brightness) $(cat $LEDS/tuned/max_brightness)" '2 5'
expect "the settings of the text reach the driver" \
	"$(cd $LEDS/styled && cat align scroll_mode scroll_gap blink rotation | xargs)" 'right once 3 0-1 180'
echo H | tee $LEDS/dots/message >$LEDS/wemos/message
expect "a matrix comes from layout=, columns= and rows=, or from board=" \
	"$(cat $LEDS/dots/segments $LEDS/wemos/segments | xargs)" '7f 08 08 08 7f 00 7f 08 08 08 7f 00 00 00'
expect "poll_ms= sets the poll interval" "$(cat "$(input tuned)/poll")" 70
expect "autorepeat adds EV_REP" \
	"$(cat "$(input tuned)/capabilities/ev") $(cat "$(input plain)/capabilities/ev")" '100013 13'

# K0 with KS2 is BTN_TRIGGER_HAPPY2.
expect "a key arrives on the line of dout=" "$(first_key four 1 0 2)" 02c1

rmmod vk16xx
expect "retain leaves only its own display lit" "$(state 2 brightness) $(state 3 brightness)" '2 0'
