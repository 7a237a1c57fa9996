# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# The guest's side of run.sh.

# shellcheck source=tests/format-common/displays.sh
. /bin/displays.sh

# icon NODE CHIP FUNCTION: what is lit with that indicator and no text
icon() {
	echo 1 >"$LEDS/$(name "$1")::$3/brightness"
	shows "$1" "$2" ''
	echo 0 >"$LEDS/$(name "$1")::$3/brightness"
}

style() {
	(cd "$LEDS/$1" && cat align scroll_mode scroll_gap blink rotation | xargs)
}

# load_with SAMPLE: modprobe reads the options from that file.
load_with() {
	mkdir -p /etc/modprobe.d
	cp "/samples/$1" /etc/modprobe.d/vk16xx.conf
	modprobe vk16xx
	sleep 0.2
}

wire '0 vk1628 22 27 17' '1 vk1628 8 11 10' '2 tm1650 - 3 2' \
	'3 tm1637 - 28 29' '4 tm1637 - 28 30' '5 fd628 31 32 33' '6 aip650 - 34 35' \
	'7 tm1637 - 25 26' '8 tm1638 37 38 39' '9 tm1650 - 40 41' \
	'10 fd620 15 13 14' '11 fd650 - 18 19' \
	'12 vk1629 44 46 47 48' '13 vk1629 45 46 47 48' '14 tm1637 - 49 50' '15 tm1637 - 49 51'
load_with modprobe-three-wire.conf

expect "the overlay for GPIO gives text and keys" \
	"$(shows vk16xx-default 0 1.234567), $(code vk16xx-default 0 2 3)" \
	'0086 005b 004f 0066 006d 007d 0007 0000, 716'
expect "the overlay for SPI gives text and keys" \
	"$(shows spi-0 1 1.234567), $(code spi-0 1 2 3)" '0086 005b 004f 0066 006d 007d 0007 0000, 716'
expect "the overlay for I2C gives text and keys" \
	"$(shows i2c-1 2 1.234), $(code i2c-1 2 1 2)" '0086 005b 004f 0066 0000 0000 0000 0000, 705'

expect "a two-wire node gives its board's digits, and keys" \
	"$(shows two-wire 3 1.23456), $(code two-wire 3 2 3)" '004f 005b 0086 007d 006d 0066 0000 0000, 714'
expect "the style properties reach the display" "$(style styled)" 'right once 3 0-1 180'
expect "text is right-aligned and upside down" \
	"$(shows styled 4 17)" '0038 0030 0000 0000 0000 0000 0000 0000'
expect "a node on SPI gives text and keys" \
	"$(shows spi-node 5 1.234), $(code spi-node 5 2 3)" '0086 005b 004f 0066 0000 0000 0000 0000, 716'
expect "spi-max-frequency slows the bus" $(($(state 5 least_period_ns) >= 20000)) 1
expect "a node on I2C gives text, with an LED as its colon, and keys" \
	"$(shows i2c-node 6 1:2), $(code i2c-node 6 4 7)" '005b 0006 0080 0000 0000 0000 0000 0000, 731'

expect "map's overlay for two wires shows text with a colon" \
	"$(shows vk16xx-dio26 7 12:34)" '0073 00f1 0010 0012 0000 0056 0000 0000'
expect "it has its icon, KEY_VOLUMEUP and KEY_BACK" \
	"$(icon vk16xx-dio26 7 usb), $(code vk16xx-dio26 7 2 3) $(code vk16xx-dio26 7 1 8)" \
	'0000 0000 0000 0000 0000 0008 0000 0000, 115 158'
expect "map's overlay for SPI replaces the node, and shows text with a point" \
	"$(shows on-spi 8 1.234)" '0000 0000 02c1 0248 0000 0000 0323 0343'
expect "it has an icon with a blank in its name, and KEY_BACK" \
	"$(icon on-spi 8 'Wi Fi'), $(code on-spi 8 1 8)" '0000 0000 0010 0000 0000 0000 0000 0000, 158'
expect "map's overlay for I2C replaces the node, and shows text" \
	"$(shows on-i2c 9 1234)" '0060 0034 00a7 00de 0000 0000 0000 0000'
expect "it has its icon and KEY_VOLUMEUP" \
	"$(icon on-i2c 9 usb), $(code on-i2c 9 2 3)" '0002 0000 0000 0000 0000 0000 0000 0000, 115'

expect "import's overlay shows the time at its brightest, in OpenVFD's mode" \
	"$(shows front-panel 10 12:34), $(state 10 brightness), $(state 10 grids)" \
	'0006 205b 004f 0066 0000 0000 0000 0000, 8, 4'
expect "each of the four LEDs of its colon has its name" \
	"$(for led in colon colon-2 colon-3 colon-4; do icon front-panel 10 $led | cut -c-19; done | xargs)" \
	'0000 2000 0000 0000 0000 0000 2000 0000 2000 0000 0000 0000 0000 0000 0000 2000'
expect "import's overlay for two wires shows the time, and has its colon's second LED" \
	"$(shows second-panel 11 12:34 | cut -c-19), $(icon second-panel 11 colon-2 | cut -c-19)" \
	'0006 00db 004f 0066, 0000 0000 0000 0080'

expect "modprobe's options give a display for each STB, with no boot message" \
	"$(state 12 lit | cut -c-19), $(shows row1 13 17 | cut -c-19)" '0000 0000 0000 0000, 0038 0030 0000 0000'
expect "they give its style" "$(style row0)" 'right ticker 2 0-1 180'
expect "they give its digits, brightness and clock" \
	"$(cd "$LEDS/row0" && cat num_chars max_brightness | xargs) $(state 12 brightness) $(($(state 12 least_period_ns) >= 20000))" \
	'4 6 2 1'
expect "they give keys on dout, their interval and their repeat" \
	"$(code row0 12 0 2) $(cat "$(input row0)/poll" "$(input row0)/capabilities/ev" | xargs)" '705 10 100013'
rmmod vk16xx
expect "retain leaves only those displays lit" "$(state 12 brightness) $(state 0 brightness)" '2 0'

load_with modprobe-two-wire.conf
expect "modprobe's options give a two-wire board for each DIO, and the boot message" \
	"$(state 14 lit | cut -c-19), $(shows clock1 15 12:34 | cut -c-19)" '0006 0007 0000 0000, 0006 00db 004f 0066'

# The unit names no display, so it is for a machine that has one.
for device in /sys/bus/*/drivers/vk16xx/*/leds; do
	device=${device%/leds}
	[ -e "$device/leds/clock0" ] || echo "${device##*/}" >"${device%/*}/unbind"
done
date -s 12:34:00 >/dev/null
sh -c "exec $(sed -n 's/^ExecStart=//p' /samples/vk16xx-clock.service)" &
sleep 0.25
expect "the unit's command shows the time" "$(state 14 lit | cut -c-19)" '0006 00db 004f 0066'
kill $!
wait
sleep 0.2
expect "stopping it clears the panel" "$(state 14 lit | cut -c-19)" '0000 0000 0000 0000'
