# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# The manual's systemd, udev and hwdb examples, as its pages have them, in the Debian guest of image.sh.
# The first boot follows the manual, and the second sees what has lasted.

# shellcheck source=tests/install/lib.sh
. /srv/lib.sh
# shellcheck source=tests/install/login-guest.sh
. /srv/login-guest.sh
# shellcheck source=tests/install/icons-guest.sh
. /srv/icons-guest.sh
UNIT=vk16xx-clock

# follow COMMANDS: type those lines of the manual.
follow() {
	echo "$1"
	[ -n "$1" ] && as owner "set -e; $1"
}

load() {
	insmod /srv/vk16xx.ko gpiochip=vk16xx-sim "$@"
}

unit_has() {
	systemctl show $UNIT -p "${1%%=*}" | grep -xE "$1"
}

# After a blank digit, 12 and 34 with or without their blinking points
shows_the_time() {
	date -s 12:34:00
	soon grep -q '^lit 0000 0006 00[5d]b 004f 00[6e]6' $SIM/chip0 && return
	cat $SIM/chip0
	journalctl -b -n 20 -u $UNIT
	return 1
}

is_dark() {
	soon grep -qx 'lit\( 0000\)*' $SIM/chip0
}

runs_without_root() {
	grep '^Uid:.[1-9]' "/proc/$(systemctl show $UNIT -p MainPID --value)/status"
}

# gives_up STATUS
gives_up() {
	systemctl restart $UNIT
	soon unit_has ActiveState=failed && unit_has "ExecMainStatus=$1"
}

# key_is KS NAME: the board's keys are on K3, with S1, S2 and S3 on KS1, KS3 and KS5.
key_is() {
	udevadm settle
	sees_key "$(input_node event)" 3 "$1" "$2"
}

save_hwdb() {
	file=$(grep -o '/etc/udev/hwdb.d/[^ ]*\.hwdb' /srv/keys.md) &&
		sed -n '/^    evdev:/,/^$/s/^    //p' /srv/keys.md | grep . >"$file"
}

# With DESTDIR, setup.sh handles the overlay alone.
place_overlay() {
	DESTDIR=/ /usr/local/share/vk16xx/setup.sh add
}

overlay_is_whole() {
	[ "$(cd /boot/firmware/overlays && cksum -- *)" = "$(cd /usr/local/share/vk16xx && cksum -- *.dtbo)" ]
}

first_boot() {
	tar -xf /srv/installed.tar -C / --no-overwrite-dir
	groupadd --system gpio
	useradd -G input reader
	useradd -G gpio member
	udevadm control --reload

	check 'the overlay goes to the FAT partition' place_overlay
	check 'it replaces itself there' place_overlay
	fallocate -l "$(($(stat -f -c '%a * %S' /boot/firmware)))" /boot/firmware/filler
	check 'a full partition is named' refuses 'full or read-only' place_overlay
	check 'the overlay is still whole' overlay_is_whole

	check 'the module loads' load board=led-and-key
	check_who_reads_the_keys

	check 'S1 is a button at first' key_is 1 BTN_TRIGGER_HAPPY1
	check 'keys.md has a hwdb file' save_hwdb
	# shellcheck disable=SC2016 # the page's own backticks
	check 'its commands run' follow "$(grep -oE '`sudo (systemd-hwdb|udevadm) [^`]*' /srv/keys.md | tr -d '`')"
	check 'S1 is then up' key_is 1 KEY_UP
	check 'S2 is then down' key_is 3 KEY_DOWN
	check 'S3 is still a button' key_is 5 BTN_TRIGGER_HAPPY3

	prepare_icons
	check "the commands of tool.md install $UNIT" follow "$(grep "^    sudo .*$UNIT" /srv/tool.md)"
	check 'it shows the time' shows_the_time
	check 'it runs without root' runs_without_root
	check_unit_with_icons
	check 'it stops' systemctl stop $UNIT
	check 'that leaves the panel dark' is_dark
	check 'that is no failure' unit_has Result=success

	cp /srv/$UNIT.service /run/systemd/system/released.service
	check 'the released unit starts' systemctl start released
	check 'the released unit shows the time' shows_the_time
	systemctl stop released
}

second_boot() {
	check 'the clock starts at boot, and waits for a display' soon unit_has 'NRestarts=[1-9][0-9]*'
	check 'the module loads after the reboot' load board=led-and-key
	check 'the clock finds the late display' shows_the_time
	check 'the new device has the remapped key' key_is 1 KEY_UP

	device=$(basename "$(readlink /sys/class/misc/vk16xx0/device)")
	echo "$device" >/sys/bus/platform/drivers/vk16xx/unbind
	check 'without its device the panel is dark' is_dark
	echo "$device" >/sys/bus/platform/drivers/vk16xx/bind
	check 'the clock comes back with the device' shows_the_time

	systemctl stop $UNIT
	rmmod vk16xx
	load chip=tm1638 digits=3
	udevadm settle
	check 'it is not restarted for a panel that is too small' gives_up 8
	sed -i '/^ExecStart=/s/$/ --wrong/' /etc/systemd/system/$UNIT.service
	systemctl daemon-reload
	check 'it is not restarted for a wrong option' gives_up 2
}

insmod "/srv/sim-$(uname -r).ko"
echo chip 0 tm1638 22 27 17 >$SIM/control
if [ -e /usr/local/bin/vk16xx-ctl ]; then second_boot; else first_boot; fi
check 'the simulator counts no violation' grep -x 'violations 0' $SIM/bench
echo "# done after $(cut -d. -f1 /proc/uptime) s"
