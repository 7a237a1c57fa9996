# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# A simulated TM1638, for scripts in the guest.

# plug PARAMETER...: connect the chip, and load the driver.
plug() {
	echo reset >"$SIM/control"
	echo chip 0 tm1638 22 27 17 >"$SIM/control"
	modprobe vk16xx gpiochip=vk16xx-sim "$@"
}

# shows SECONDS SEGMENTS...: within that time, the first grids light just these.
shows() {
	tries=$(($1 * 5))
	shift
	wanted=lit$(printf ' 00%s' "$@")
	until grep -q "^$wanted" "$SIM/chip0"; do
		if [ $((tries -= 1)) -lt 0 ]; then
			echo "# wanted $wanted, have $(grep ^lit "$SIM/chip0")"
			return 1
		fi
		sleep 0.2
	done
}

# key KS DOWN
key() {
	echo "key 0 3 $1 $2" >"$SIM/control"
	sleep 0.5
}

# stands SECONDS SEGMENTS...: they stay lit for that long.
stands() {
	looks=$(($1 * 5))
	shift
	while [ $((looks -= 1)) -ge 0 ]; do
		shows 0 "$@" || return
		sleep 0.2
	done
}

# has_brightness SECONDS LEVEL: within that time
has_brightness() {
	tries=$(($1 * 20))
	until grep -qx "brightness $2" "$SIM/chip0"; do
		[ $((tries -= 1)) -ge 0 ] || return
		sleep 0.05
	done
}
