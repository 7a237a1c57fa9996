# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# The guest's side of run.sh.

# shellcheck source=tests/format-common/displays.sh
. /bin/displays.sh

wire '0 vk1628 22 27 17' '1 vk1628 3 4 5' '2 tm1638 6 7 8' '3 vk1629 9 10 11 12' '4 vk1628 13 7 8'
modprobe vk16xx

expect "the overlay shows text" \
	"$(shows vk16xx-default 0 1.234567)" '0086 005b 004f 0066 006d 007d 0007 0000'
expect "the overlay has keys" "$(code vk16xx-default 0 2 3)" 716

expect "map's overlay shows text with a point and a colon" \
	"$(shows vk16xx-stb3 1 1.2:34)" '0000 0008 0316 014a 031a 0000 002a 0000'
echo 1 >"$LEDS/$(name vk16xx-stb3)::usb/brightness"
expect "map's overlay has its icon" \
	"$(shows vk16xx-stb3 1 '')" '0000 0200 0000 0000 0000 0000 0000 0000'
expect "map's overlay has KEY_VOLUMEUP and KEY_BACK" \
	"$(code vk16xx-stb3 1 2 3) $(code vk16xx-stb3 1 1 8)" '115 158'

echo 1 >"$LEDS/board::indicator-3/brightness"
expect "vinka,board gives digits and indicators" \
	"$(shows board 2 1.2)" '0086 005b 0100 0000 0000 0000 0000 0000'
expect "vinka,board gives the order of the keys" "$(code board 2 3 3)" 705

expect "vinka,layout and vinka,digits give a common-anode panel" \
	"$(shows regular 3 17.) of $(cat "$LEDS/regular/num_chars")" \
	'0002 0003 0003 0000 0000 0000 0000 0002 of 3'
expect "a key arrives on dout-gpios" "$(code regular 3 0 2)" 705
expect "clock-frequency slows the bus" $(($(state 3 least_period_ns) >= 20000)) 1
expect "default-brightness and max-brightness hold" \
	"$(state 3 brightness) $(cat "$LEDS/regular/max_brightness")" '2 6'

expect "segments, vinka,colon and default-state light their LEDs" \
	"$(shows irregular 4 1:7.)" '0000 0000 00e1 0006 0012 0000 0000 0000'
expect "linux,default-trigger is set" \
	"$(grep -o '\[.*]' "$LEDS/irregular::disk-2/trigger")" '[oneshot]'
echo 0 >"$LEDS/irregular:green:power/brightness"
echo 1 >"$LEDS/irregular::disk-2/brightness"
expect "color and function name the indicators" \
	"$(shows irregular 4 '')" '0000 0000 0000 0000 0004 0000 0000 0000'
expect "vinka,grids forces the mode" "$(state 4 grids)" 6
expect "linux,keymap gives KEY_PLAY" "$(code irregular 4 2 10)" 207
expect "poll-interval and autorepeat reach the input device" \
	"$(cat "$(input irregular)/poll") $(cat "$(input irregular)/capabilities/ev")" '10 100013'

rmmod vk16xx
expect "retain-state-shutdown leaves only its display lit" \
	"$(state 3 brightness) $(state 4 brightness)" '2 0'
