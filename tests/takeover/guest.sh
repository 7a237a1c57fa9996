# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# The displays of nodes.dts. What they should light is worked out from the nodes.

# shellcheck source=tests/vm/expect.sh
. /bin/expect.sh

# lit CHIP: without the dark grids at the end
lit() {
	sleep 0.05
	state "$1" lit | sed 's/\( *0000\)*$//'
}

# shows CHIP LABEL CLOCK ICON: what 12:34 lights, and then the icon "usb" alone
shows() {
	echo 12:34 >"$LEDS/$2/message"
	clock=$(lit "$1")
	echo >"$LEDS/$2/message"
	echo 1 >"$LEDS/$2::usb/brightness"
	expect "$2 shows 12:34, and an icon" "$clock, $(lit "$1")" "$3, $4"
}

# refuses WHAT NODE CAUSE
refuses() {
	expect "$1 is refused" "$(dmesg | grep -c "$2.*: $3")" 1
}

wire '0 fd628 2 0 1' '1 tm1628 3 0 1' '2 tm1618 4 0 1' '3 tm1618 5 0 1' '4 fd620 6 0 1' \
	'5 fd620 7 0 1' '6 tm1618 8 0 1' '7 fd620 9 0 1' '8 fd6551 - 30 31' '9 fd650 - 32 33' \
	'10 fd650 - 34 35' '11 fd655 - 36 37' '12 hbs658 - 38 39' '13 fd628 22 27 17'
modprobe vk16xx boot_message=

shows 0 display '0066 004f 005b 0006 0010' '0000 0000 0000 0000 0002'
shows 1 fallback '0060 00f0 00d0 0060 0028 0080 00e0' '0000 0000 0008'
for way in 2:tm1618-theirs 3:tm1618-ours; do
	shows "${way%:*}" "${way#*:}" '0006 281b 200f 3006' 0010
done
for way in 4:fd620-theirs 5:fd620-ours; do
	shows "${way%:*}" "${way#*:}" '0006 205b 200f 2026' 0040
done
shows 8 fd6551 '0010 0066 004f 005b 0006' 0002
shows 9 output-only '0006 00db 004f 0066' 0080
shows 10 fd650 '0006 005b 004f 00e6' 0080
shows 11 fd655 '0010 0006 005b 004f 0066' 0040
shows 12 hbs658 '0006 005b 004f 0066 0010' '0000 0000 0000 0000 0002'

echo 1 | tee $LEDS/*-leds::*/brightness >/dev/null
expect "a tm1618's icons take either number" "$(lit 6)" '0000 0000 0000 3800'
expect "an fd620's icons take either number" "$(lit 7)" '0000 0000 2000 2000'
expect "an output-only adapter gives no keys" \
	"$(cat /sys/class/input/input*/name | grep -E 'fd650|output-only')" 'fd650 keys'

refuses "one icon under both numbers" display@8/leds '.*used twice'
refuses "a digit's LED under its other number" display@9/leds '.*used twice'
refuses "a two-wire chip on SPI" 'spi0.10' 'the fd6551 has no STB pin'
refuses "a SEG pin that has become a grid" display@b/digits '.*cannot be both a SEG and a GRID'
refuses "a grid counted from 1" display@24/digits/digit@3 'the fd650 has no grid 4'
refuses "a segment that the chip lacks" display@25/leds/led@0,7 'the fd655 has no segment 7'
expect "what is refused makes no device" "$(echo /dev/vk16xx* | wc -w)" 14

# What display-service does with the files
display=$LEDS/display
echo none | tee $display::*/trigger >/dev/null
echo 0 | tee $display::*/brightness >/dev/null
cat $display/max_brightness >$display/brightness
echo 0905 >$display/message
expect "the service finds its files, and shows the time at full brightness" \
	"$(cat $display/num_chars) $(lit 0) $(state 0 brightness)" '4 006d 003f 006f 003f 8'
echo timer >$display::colon/trigger
expect "the timer blinks the colon beside the time" \
	"$(for _ in $(seq 24); do lit 0; done | sort -u | xargs)" \
	'006d 003f 006f 003f 006d 003f 006f 003f 0010'
echo none >$display::colon/trigger
echo 0 >$display/brightness
expect "the service switches the panel off" "$(lit 0)" ''

echo 7 >$LEDS/front/message
expect "the manual's node in place of spi-gpio has text and keys, and keeps the timing" \
	"$(lit 13) $(first_key front 13 1 2)$(state 13 violation)" '0007 02c1'

rmmod vk16xx
expect "only the clock of spi-gpio breaks a rule" "$(forgive_spi_gpio)" ''
