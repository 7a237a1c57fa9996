# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# For the guest.sh of each stored format. A NODE is the name of a platform device, or a label.

# shellcheck source=tests/vm/expect.sh
. /bin/expect.sh

# name NODE: that of its display
name() {
	if [ -e "$LEDS/$1/chip" ]; then
		echo "$1"
	else
		basename "$(dirname "$(find "/sys/devices/platform/$1" -name chip)")"
	fi
}

# shows NODE CHIP TEXT: what is lit once the text is written
shows() {
	echo "$3" >"$LEDS/$(name "$1")/message"
	sleep 0.2
	state "$2" lit
}

# code NODE CHIP K KS: the code of that key. It is at 42, in the second event of 24 bytes.
code() {
	exec 3<"/dev/input/$(basename "$(input "$(name "$1")")"/event*)"
	echo "key $2 $3 $4 1" >"$SIM/control"
	timeout 2 dd bs=48 count=1 <&3 2>/dev/null | od -An -j42 -N2 -tu2 | xargs
	echo "key $2 $3 $4 0" >"$SIM/control"
	sleep 0.1
}
