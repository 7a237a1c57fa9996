# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# For the host and both guests. The guests have the users "member", in the group gpio,
# "reader", in input, and "owner", in neither.

SIM=/sys/kernel/debug/vk16xx-sim
failures=0

# check NAME COMMAND...: its output is kept in $said, and shown if it fails.
check() {
	name=${ROUTE:+$ROUTE: }$1
	shift
	if said=$("$@" 2>&1); then
		echo "ok $name"
	else
		echo "not ok $name"
		echo "$said" | tail -n 40 | sed 's/^/# /'
		failures=$((failures + 1))
	fi
}

# Not by grep -q in a pipe, which under pipefail fails when it ends before the writer.
output_has() {
	[ "${output#*"$1"}" != "$output" ]
}

# says TEXT COMMAND...: it succeeds, and prints that.
says() {
	text=$1
	shift
	output=$("$@" 2>&1)
	status=$?
	echo "$output"
	[ $status -eq 0 ] && output_has "$text"
}

# refuses TEXT COMMAND...: it fails, and prints that.
refuses() {
	! says "$@" && [ $status -ne 0 ] && output_has "$text"
}

# soon COMMAND...: it succeeds within 100 tries.
soon() {
	for _ in $(seq 100); do
		"$@" && return
		sleep 0.2
	done
	return 1
}

as() {
	su "$1" -c "$2"
}

# lights PATTERN COMMAND: after a member of gpio runs that, the simulated grids show this.
lights() {
	as member "$2" && soon grep -q "^lit $1" $SIM/chip0 && return
	cat $SIM/chip0
	return 1
}

# input_node KIND: the first display's "event" or "js" device
input_node() {
	echo "/dev/input/$(basename /sys/class/misc/vk16xx0/device/input/input*/"$1"*)"
}

# sees_key NODE K KS NAME [USER]
sees_key() {
	log=$(mktemp)
	as "${5:-reader}" "echo \$\$; exec evtest $1" >"$log" 2>&1 &
	soon grep -q '^Testing' "$log" && echo "key 0 $2 $3 1" >$SIM/control &&
		soon grep -q "($4), value 1" "$log"
	status=$?
	echo "key 0 $2 $3 0" >$SIM/control
	kill "$(head -n 1 "$log")"
	wait
	cat "$log"
	return $status
}

# check_use LED K KS: LED is the display's folder, and the pins are those of its first key.
check_use() {
	udevadm settle
	keys=$(input_node event)

	check 'a member of gpio shows text' lights '0086 005b 0000' "echo 1.2 >\"$1/message\""
	check 'a member of gpio writes the char device' lights '0041 005b' 'printf A >/dev/vk16xx0'
	check 'others cannot show text' refuses 'Permission denied' as owner "echo 8 >\"$1/message\""
	check 'others cannot open the char device' refuses 'Permission denied' as owner 'cat /dev/vk16xx0'
	check 'a member of gpio cannot forge uevents' refuses 'Permission denied' as member "echo add >\"$1/uevent\""
	check 'a member of gpio cannot read the keys' refuses 'Permission denied' as member "timeout 20 cat $keys"
	check 'evtest sees a key for a member of input' sees_key "$keys" "$2" "$3" BTN_TRIGGER_HAPPY1
	check 'a member of gpio uses the files that a trigger adds' says 123 as member "cd \"$1\" &&
		echo timer >trigger && udevadm settle && echo 123 >delay_on && cat delay_on &&
		echo none >trigger && echo 4 >brightness"
}
