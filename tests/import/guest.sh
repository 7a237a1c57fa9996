# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# What the files in boxes/ show. The values are those that OpenVFD sends for the same files,
# but for what the import says that it changes.

# shellcheck source=tests/vm/expect.sh
. /bin/expect.sh

# Each grid that glows, as GRID:SEGMENTS
lit() {
	sleep 0.1
	state 0 lit | awk '{ for (i = 1; i <= NF; i++) if ($i != "0000") printf " %d:%s", i - 1, $i }' |
		sed 's/:0*/:/g; s/ //'
}

plug() {
	echo reset >"$SIM/control"
	echo "chip 0 $2" >"$SIM/control"
	echo "$1" >/sys/bus/platform/drivers/vk16xx/bind
}

pull() {
	echo "$1" >/sys/bus/platform/drivers/vk16xx/unbind
}

# shows BOX WIRES GRIDS TIME ICONS
shows() {
	plug "$1" "$2"
	for icon in "$LEDS/$1"::*; do
		echo 0 >"$icon/brightness"
	done
	echo 12:34 >"$LEDS/$1/message"
	expect "$1 shows 12:34" "$(state 0 grids) grids, $(lit)" "$3 grids, $4"

	echo >"$LEDS/$1/message"
	expect "$1 lights each icon" "$(for icon in "$LEDS/$1"::*; do
		echo 1 >"$icon/brightness"
		echo "${icon##*::}=$(lit)"
		echo 0 >"$icon/brightness"
	done | xargs)" "$5"
	pull "$1"
}

echo 0 >/sys/bus/platform/drivers_autoprobe
modprobe vk16xx

expect "OpenVFD's node gives no device" \
	"$(tr -d '\0' </proc/device-tree/openvfd/compatible) $(find /sys/devices -name openvfd)" 'open,vfd '

plug plain 'fd628 3 1 2'
echo >$LEDS/plain/message
expect "a panel starts at its brightest, with the icons of functions=" \
	"$(lit) at $(state 0 brightness)" '4:2 at 8'
expect "the clock is OpenVFD's 100 kHz" $(($(state 0 least_period_ns) / 5000)) 2
pull plain

plug slow 'fd650 - 26 27'
expect "the slow clock is 20 kHz" $(($(state 0 least_period_ns) / 10000)) 5
pull slow

shows plain 'fd628 3 1 2' 7 '0:6 1:5b 2:4f 3:66 4:10' \
	'alarm=4:1 colon=4:10 eth=4:20 pause=4:4 play=4:8 usb=4:2 wifi=4:40'
shows anode 'fd628 6 4 5' 7 '0:60 1:f0 2:b0 3:60 4:48 5:10 6:70' \
	'apps=0:8 colon=4:8 cvbs=6:8 hdmi=5:8 sd=3:8 setup=1:8 usb=2:8'
shows anode-far 'fd628 9 7 8' 7 '0:c 1:1e 2:16 3:c 4:9 5:2 6:e' \
	'apps=5:1 colon=4:1 eth=6:1 sd=1:1 usb=0:1 wifi=2:1 wifi-2=3:1'
shows scrambled 'fd620 12 10 11' 5 '0:74 1:57 2:5b 3:14 4:4' \
	'alarm=4:40 colon=4:4 eth=4:2 pause=4:8 play=4:10 usb=4:20 wifi=4:1'
shows points 'fd620 15 13 14' 4 '0:2006 1:205b 2:204f 3:2066' \
	'colon=1:2000 colon-2=2:2000 colon-3=0:2000 colon-4=3:2000'
shows gap 'tm1618 18 16 17' 5 '0:1e 1:100f 2:4 3:180b 4:6' \
	'alarm=2:1 colon=2:4 eth=2:800 pause=2:8 play=2:10 usb=2:2 wifi=2:1000'
shows no-mode 'tm1618 21 19 20' 5 '0:10 1:6 2:101b 3:100f 4:1806' \
	'alarm=0:1 colon=0:10 eth=0:800 pause=0:8 play=0:4 usb=0:2 wifi=0:1000'
shows fd650 'fd650 - 22 23' 4 '0:30 1:db 2:79 3:74' 'colon=1:80 eth=2:80 usb=0:80 wifi=3:80'
shows fd650-old 'fd650 - 24 25' 4 '0:6 1:db 2:4f 3:e6' 'colon=1:80 colon-2=3:80'
shows slow 'fd650 - 26 27' 4 '0:f0 1:75 2:6f 3:50' 'colon=2:8'
shows hbs658 'hbs658 - 28 29' 5 '0:6 1:5b 2:4f 3:66 4:10' \
	'b-t=4:1 colon=4:10 cvbs=4:40 eth=4:2 hdmi=4:20 spdif=4:8 wifi=4:4'
shows fd655 'fd655 - 30 31' 5 '0:10 1:6 2:5b 3:4f 4:66' \
	'colon=0:10 eth=0:8 power=0:4 wifi=0:20 wifi-2=0:40'
shows fd6551 'fd6551 - 32 33' 5 '0:10 1:74 2:79 3:5b 4:30' \
	'alarm=0:1 colon=0:10 eth=0:20 pause=0:8 play=0:4 usb=0:2 wifi=0:40'
