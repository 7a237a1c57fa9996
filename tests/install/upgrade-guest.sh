# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# An upgrade in the Debian guest of image.sh. ROUTE is "upgrade-package" or "upgrade-clone".
# The first boot installs the released commit, and upgrades it while a display is in use.
# The second boot sees which module loads by itself.

# shellcheck source=tests/install/lib.sh
. /srv/lib.sh
export DEBIAN_FRONTEND=noninteractive
DISPLAY_FOLDER=/sys/class/leds/panel
KEY_LOG=/tmp/keys
version=$(cat /srv/VERSION)
prefix=/usr
[ "$ROUTE" = upgrade-package ] || prefix=/usr/local

install_release() {
	case $ROUTE in
	*package) as owner 'sudo apt-get install -y /srv/released.deb' ;;
	*clone)
		chown -R owner /srv/vk16xx.git /var/cache/ccache
		as owner "cd && git clone file:///srv/vk16xx.git && cd vk16xx &&
			git reset --hard $(cat /srv/RELEASE) && sudo make install"
		;;
	esac
}

upgrade() {
	case $ROUTE in
	*package) as owner 'sudo apt-get install -y /srv/vk16xx.deb' ;;
	*clone) as owner 'cd ~/vk16xx && git pull && sudo make install' ;;
	esac
}

# A real chip is there before the module loads, so the simulated one must be too.
wire_chip_at_boot() {
	cat >/etc/systemd/system/chip.service <<-EOF
		[Unit]
		DefaultDependencies=no
		After=sys-kernel-debug.mount
		Before=systemd-modules-load.service

		[Service]
		Type=oneshot
		ExecStart=insmod /srv/sim-%v.ko
		ExecStart=sh -c 'echo chip 0 tm1638 22 27 17 >$SIM/control'

		[Install]
		WantedBy=sysinit.target
	EOF
	systemctl enable --now chip.service
}

# None of the values is a default. Slow key polling leaves the emulated CPUs to DKMS.
store_options() {
	echo options vk16xx chip=tm1638 gpiochip=vk16xx-sim label=panel digits=4 align=right \
		brightness=2 poll_ms=250 boot_message=17 >/etc/modprobe.d/vk16xx.conf
	echo vk16xx >/etc/modules-load.d/vk16xx.conf
}

# chip_has LINE...: the simulator's file has a line that begins with each.
chip_has() {
	cat $SIM/chip0
	for line; do
		soon grep -q "^$line" $SIM/chip0 || return
	done
}

runs_with_stored_options() {
	chip_has 'lit 0000 0000 0006 0007 0000' 'brightness 2$' && ls $DISPLAY_FOLDER/message
}

# dkms_has_only VERSION
dkms_has_only() {
	dkms status | tee /tmp/status
	echo "vk16xx/$1, $(uname -r), x86_64: installed" | diff - /tmp/status &&
		test "$(echo /usr/src/vk16xx* /var/lib/dkms/vk16xx/[0-9]*)" = "/usr/src/vk16xx-$1 /var/lib/dkms/vk16xx/$1" &&
		cmp "$(modinfo -n vk16xx)" "/var/lib/dkms/vk16xx/$1/$(uname -r)/x86_64/module/vk16xx.ko"
}

overlays_are_new() {
	for overlay in vk16xx.dtbo vk16xx-spi.dtbo vk16xx-i2c.dtbo; do
		cmp "$prefix/share/vk16xx/$overlay" "/boot/firmware/overlays/$overlay" || return
	done
	! cmp /tmp/released.dtbo /boot/firmware/overlays/vk16xx.dtbo
}

# Text and a brightness that a reload would lose, the char device on descriptor 3, and a held key.
start_using() {
	echo 12.34 >$DISPLAY_FOLDER/message
	echo 5 >$DISPLAY_FOLDER/brightness
	evtest "$(input_node event)" >$KEY_LOG 2>&1 &
	key_reader=$!
	command exec 3<>/dev/vk16xx0
	soon grep -q '^Testing' $KEY_LOG
	echo key 0 1 1 1 >$SIM/control
	echo zero >$SIM/control
}

stop_using() {
	exec 3>&-
	kill $key_reader
	wait
}

is_undisturbed() {
	chip_has 'lit 0006 00db 004f 0066 0000' 'brightness 5$' 'blanks 0$'
}

# key_events_are VALUES: all that the reader has seen of the key, with 1 for a press and 0 for a release.
key_events_are() {
	test "$(sed -n 's/.*(BTN_TRIGGER_HAPPY1), value //p' $KEY_LOG | tr -d '\n')" = "$1"
}

writes_open_device() {
	printf A >&3 && chip_has 'lit 0041 00db'
}

# The released module has no file "segments".
check_new_module() {
	udevadm settle
	check "$1, the module has the stored options" runs_with_stored_options
	check "$1, it is the new module" lights '0049 0036' "echo 49 36 >$DISPLAY_FOLDER/segments"
	check "$1, its keys work" sees_key "$(input_node event)" 1 1 BTN_TRIGGER_HAPPY1
	check "$1, the simulator counts no violation" grep -x 'violations 0' $SIM/bench
}

first_boot() {
	useradd -G input reader
	check 'the release installs' install_release
	check 'DKMS has the release, as 1.0.0' dkms_has_only 1.0.0
	useradd -G gpio member
	wire_chip_at_boot 2>/dev/null
	store_options
	modprobe vk16xx
	udevadm settle
	check 'the released module has the stored options' runs_with_stored_options
	cp /boot/firmware/overlays/vk16xx.dtbo /tmp/released.dtbo
	cksum /boot/firmware/config.txt /etc/mod*.d/vk16xx.conf >/tmp/settings

	start_using
	check 'a program has seen a key go down' soon key_events_are 1
	check 'it upgrades while the display is in use' upgrade
	udevadm settle
	check "DKMS has $version alone" dkms_has_only "$version"
	check "the tool is $version" says "vk16xx-ctl $version " vk16xx-ctl --version
	check 'the overlays on the FAT partition are the new ones' overlays_are_new
	check "the user's files are as they were" sh -c \
		'cksum /boot/firmware/config.txt /etc/mod*.d/vk16xx.conf | diff /tmp/settings -'

	check 'the text and brightness are unchanged, and the panel was never dark' is_undisturbed
	check 'the released module still runs' test -e $DISPLAY_FOLDER/message -a ! -e $DISPLAY_FOLDER/segments
	check 'the key is still down' key_events_are 1
	echo key 0 1 1 0 >$SIM/control
	check 'the program sees the key go up' soon key_events_are 10
	check 'the char device that was open still works' writes_open_device
	check 'a member of gpio shows text with the new tool' lights '0000 0000 0066 005b' 'vk16xx-ctl text 42'

	check 'rmmod refuses while the char device is open' refuses 'in use' rmmod vk16xx
	stop_using
	check 'the module reloads once that is closed' as owner 'sudo rmmod vk16xx && sudo modprobe vk16xx'
	check 'the simulator does see the panel go dark in a reload' chip_has 'blanks [1-9]'
	check_new_module 'after a reload'
}

if [ -e /etc/modprobe.d/vk16xx.conf ]; then check_new_module 'after a reboot'; else first_boot; fi
echo "# done after $(cut -d. -f1 /proc/uptime) s"
