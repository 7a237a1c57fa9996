# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154 # $work and $source are run.sh's
# The installer, doctor and import on a mock root folder of each system. Part of run.sh.
# map prints its steps with the function that import uses.

# mock_file PATH LINE...
mock_file() {
	mkdir -p "$(dirname "$mock$1")"
	printf '%s\n' "${@:2}" >"$mock$1"
}

mock_system() {
	case $1 in
	old-pi-os)
		mock_file /boot/overlays/README
		mock_file /boot/config.txt '[all]'
		;;
	pi-os | armbian-pi)
		mock_file /boot/firmware/overlays/README
		mock_file /boot/firmware/config.txt '[all]'
		mock_file /boot/config.txt 'The file has moved.'
		ln -s firmware/overlays "$mock/boot/overlays"
		;;&
	armbian-pi)
		mock_file /etc/armbian-release BOARDFAMILY=bcm2711
		mock_file /etc/kernel/postinst.d/zzz-copy-new-files '#!/bin/sh' "mkdir -p '$mock/boot/firmware/overlays'"
		chmod +x "$mock/etc/kernel/postinst.d/zzz-copy-new-files"
		;;
	debian-pi) mock_file /boot/firmware/config.txt '# Settings go in /etc/default/raspi-firmware-custom' ;;
	armbian-*)
		mock_file /etc/armbian-release BOARDFAMILY=meson-gxl
		mock_file /boot/armbianEnv.txt verbosity=1
		# shellcheck disable=SC2016 # for U-Boot
		mock_file /boot/boot.cmd 'for file in ${user_overlays}; do'
		;;&
	armbian-no-overlays) mock_file /boot/boot.cmd booti ;;
	armbian-box)
		rm "$mock"/boot/{armbianEnv.txt,boot.cmd}
		mock_file /boot/extlinux/extlinux.conf 'label Armbian' '  kernel /Image'
		;;
	armbian-one-partition) mock_file /boot/extlinux/extlinux.conf 'label Armbian' '  kernel /boot/Image' ;;
	armbian-u-boot-menu) mock_file /boot/extlinux/extlinux.conf 'label l0' '  linux /boot/vmlinuz' ;;
	esac
	mkdir -p "$mock/sys/bus/platform/"{devices,drivers/vk16xx} "$mock/usr/share"
	cp -r "$work/staged/usr/share/vk16xx" "$mock/usr/share"
}

mock_setup() {
	DESTDIR=$mock bash "$mock/usr/share/vk16xx/setup.sh" "$1"
}

# QEMU looks for each absolute path in the mock root first.
mock_tool() {
	(cd "$work" && "qemu-$(uname -m)" -L "$mock" "$work/staged/usr/bin/vk16xx-ctl" "$@")
}

mock_import() {
	mock_tool import --force "$TOP/tests/import/boxes/plain.conf"
}

# follow_steps TREE: type the commands that import prints, on a machine that has booted that tree.
follow_steps() {
	mkdir -p "$mock/sys/firmware"
	echo "/dts-v1/; / { $1 };" | dtc -q -@ -o "$mock/sys/firmware/fdt" -
	mock_import 2>&1 | sed -nE "/^  (sudo|dtc) / { s/sudo //g; s# /(boot|etc|sys)/# $mock/\1/#g; p; }" |
		(cd "$work" && sh -e)
}

# As the kernel's package does: Armbian's removal hook, and then all hooks for the new kernel.
upgrade_armbian_kernel() {
	rm -r "$mock/boot/firmware/overlays"
	run-parts --exit-on-error --arg=6.18.1-current-bcm2711 "$mock/etc/kernel/postinst.d"
}

check_armbian_pi_upgrade() {
	survey "$mock/boot/firmware" | grep -v README >"$work/overlays"
	check 'a kernel upgrade succeeds' upgrade_armbian_kernel
	check "our overlays and the user's survive it" diff "$work/overlays" <(survey "$mock/boot/firmware")
	rm "$mock/usr/share/vk16xx/vk16xx.dtbo"
	check 'a failed copy is reported, and does not stop the upgrade' says 'cannot write' upgrade_armbian_kernel
}

check_debian_pi_line() {
	echo dtoverlay=vk16xx,digits=4 >>"$mock/boot/firmware/config.txt"
	check 'doctor warns of a line that is only in config.txt' refuses 'will drop' mock_tool doctor
	mock_file /etc/default/raspi-firmware-custom dtoverlay=vk16xx,digits=4
	check 'and not of one in both files' test -z "$(mock_tool doctor | grep 'will drop')"
	check 'removal names the lasting file' says 'out of /etc/default/raspi-firmware-custom' mock_setup remove
}

# check_system SYSTEM FOLDER SETTINGS STEP: FOLDER is - if no overlay can be placed.
check_system() {
	# shellcheck disable=SC2034 # check puts ROUTE before each name
	local ROUTE=$1 mock=$work/mock-$1 folder=$2 settings=$3
	local fitting='gpio: a { gpio-controller; #gpio-cells = <2>; }; gpio_ao: b { }; openvfd { };'

	mock_system "$1"
	survey "$mock" >"$work/before"
	check "the installer says $settings" says "$settings" mock_setup add
	check 'it changes no file that was there' test -z "$(survey "$mock" | comm -13 - "$work/before")"
	check "doctor says $settings" refuses "$settings" mock_tool doctor
	check "import says $settings" says "$settings" mock_import
	check "import says $4" says "$4" mock_import
	case $1 in
	*pi*) check 'the overlay is in place' cmp "$source/vk16xx.dtbo" "$mock$folder/vk16xx.dtbo" ;;
	*)
		check "import gives no step of a Pi's" test -z "$(mock_import 2>&1 | grep -E 'config.txt|\<dtoverlay')"
		check 'the steps fail for a tree that does not fit' refuses 'Failed to apply' follow_steps 'other: a { };'
		;;
	esac
	check 'it is removed' mock_setup remove
	rm -rf "$mock/sys/firmware"
	check 'all is as it was' unchanged "$mock"

	mock_setup add >/dev/null
	check 'the steps of import work' follow_steps "$fitting"
	[ "$folder" = - ] || check "they put the overlay in $folder" test -s "$mock$folder/panel.dtbo"
	case $1 in
	armbian-pi) check_armbian_pi_upgrade ;;
	debian-pi) check_debian_pi_line ;;
	esac
}

mock_systems() {
	local user=/boot/overlay-user pi=/boot/firmware extlinux=/boot/extlinux/extlinux.conf system

	need qemu-user
	step "Installing into a folder" staged "$work/staged" install PREFIX=/usr
	check_system old-pi-os /boot/overlays /boot/config.txt dtoverlay=panel
	check_system pi-os $pi/overlays $pi/config.txt dtoverlay=panel
	check_system debian-pi $pi/overlays /etc/default/raspi-firmware-custom "dtoverlay=panel in $pi/config.txt"
	check_system armbian-pi $pi/overlays $pi/config.txt /etc/vk16xx/overlays
	check_system armbian-env $user /boot/armbianEnv.txt user_overlays=panel
	check_system armbian-box $user $extlinux 'fdtoverlays /overlay-user/panel.dtbo'
	check_system armbian-one-partition $user $extlinux 'fdtoverlays /boot/overlay-user/panel.dtbo'
	for system in armbian-no-overlays armbian-u-boot-menu unknown; do
		check_system $system - 'boots is not known' 'have the boot loader apply'
	done
}
