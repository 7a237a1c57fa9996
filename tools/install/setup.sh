#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Usage: setup.sh check|add|upgrade|remove|restore
# What `make install` and the package do besides placing files. It runs from share/vk16xx.
# "upgrade" makes way for another version. With DESTDIR, only the overlays are handled.
# "restore" puts the overlays back after a kernel upgrade has deleted them.

set -euo pipefail
shopt -s nullglob

here=$(dirname "$0")
root=${DESTDIR-}
made_group=/var/lib/vk16xx/made-group
# shellcheck source=/dev/null
. "$here/dkms.conf"
module=$PACKAGE_NAME/$PACKAGE_VERSION
overlays=(vk16xx{,-spi,-i2c}.dtbo)
# It has to run after Armbian's zzz-copy-new-files.
kernel_hook=/etc/kernel/postinst.d/zzzz-vk16xx
kept_overlays=/etc/vk16xx/overlays

# Sets method, folder and settings from the first row that fits, as the tool does.
find_boot_method() {
	local required searched expression

	while IFS='"' read -r method required _ searched _ expression _ folder _ settings _; do
		method=${method//[^A-Z_]/}
		[ -z "$required" ] || [ -e "$root$required" ] || continue
		[ -n "$searched" ] || return 0
		! grep -qsE -e "$expression" "$root$searched" || return 0
	done < <(sed -n '/^BOOT_METHOD(/ { N; N; s/\n//g; s/^BOOT_METHOD//p; }' "$here/boot-methods.h")
	echo "error: $here/boot-methods.h is missing or damaged." >&2
	return 1
}

check_kernel() {
	local release headers=(/lib/modules/*/build/Makefile)

	release=$(uname -r)
	# In a chroot, the running kernel is not one of this system's.
	[ -d "/lib/modules/$release" ] || [ ${#headers[@]} -eq 0 ] || return 0
	if ! [[ $release =~ $BUILD_EXCLUSIVE_KERNEL ]]; then
		echo "error: vk16xx needs Linux 6.1 or later, and this is $release." >&2
		return 1
	fi
	sh "$here/check-headers.sh" "/lib/modules/$release/build"
}

# For every kernel, because the next boot may be of a newer one, or in another model of Pi.
add_module() {
	local headers release

	[ -n "$(dkms status "$module")" ] || dkms add "$module"
	for headers in /lib/modules/*/build/Makefile; do
		release=$(basename "${headers%/build/Makefile}")
		! [[ $release =~ $BUILD_EXCLUSIVE_KERNEL ]] || dkms install "$module" -k "$release"
	done
}

remove_module() {
	[ -z "$(dkms status "$module")" ] || dkms remove "$module" --all
}

add_group() {
	! getent group gpio >/dev/null || return 0
	groupadd --system gpio
	install -D -m 644 /dev/null $made_group
}

# A group that has been given members is the administrator's now.
remove_group() {
	[ -e $made_group ] || return 0
	! getent group gpio | grep -q ':$' || groupdel gpio || true
	rm $made_group
	rmdir --ignore-fail-on-non-empty "${made_group%/*}"
}

reload_udev() {
	[ -S /run/udev/control ] || return 0
	udevadm control --reload
	udevadm trigger --subsystem-match=misc --sysname-match='vk16xx*'
}

# A plain copy, because FAT has no links or modes. It is renamed when it is whole, because the
# firmware may not boot with an overlay that it cannot merge.
copy_overlay() {
	local overlay=$root$folder/${1##*/}

	if ! { cp "$1" "$overlay.new" && sync "$overlay.new" && mv "$overlay.new" "$overlay"; }; then
		rm -f "$overlay.new"
		echo "error: cannot write $overlay, which is as it was. Is ${folder%/*} full or read-only?" >&2
		return 1
	fi
	sync -f "$overlay"
}

copy_overlays() {
	local name

	# Debian has no such folder.
	mkdir -p "$root$folder"
	for name in "${overlays[@]}"; do
		copy_overlay "$here/$name"
	done
}

# The user's own overlays too, but never in place of one that the new kernel has brought.
restore_overlays() {
	local file

	[ "$method" = ARMBIAN_PI ] || return 0
	copy_overlays
	for file in "$root$kept_overlays"/*.dtbo; do
		[ -e "$root$folder/${file##*/}" ] || copy_overlay "$file"
	done
}

# The hook never fails, because that would leave the kernel's package half installed.
add_kernel_hook() {
	local share

	share=/$(realpath -s --relative-to="$root/" "$here")
	mkdir -p "$root${kernel_hook%/*}"
	cat >"$root$kernel_hook" <<-END
		#!/bin/bash
		# Made by vk16xx, and removed with it. Armbian deletes all overlays at a kernel upgrade.
		export DESTDIR=\${0%$kernel_hook}
		bash "\$DESTDIR"$(printf %q "$share")/setup.sh restore >&2 || true
	END
	chmod 755 "$root$kernel_hook"
}

add_pi_overlays() {
	copy_overlays
	[ "$method" != ARMBIAN_PI ] || add_kernel_hook
	if [ "$method" = DEBIAN_PI ]; then
		echo "Add a line like this to ${folder%/*}/config.txt, with your chip and GPIO numbers, and reboot."
		echo "Add it to $settings too, or the next kernel upgrade drops it:"
	else
		echo "Add a line like this to $settings, with your chip and GPIO numbers, and reboot:"
	fi
	echo "    dtoverlay=vk16xx,chip=vk1628,stb=22,clk=27,dio=17,digits=4"
}

explain_other_machine() {
	if [ "$method" = UNKNOWN ]; then
		echo "How this machine boots is not known, so the overlays are only in ${here#"$root"}."
		echo "On a Raspberry Pi, copy them to the boot partition's overlays folder, and add to config.txt:"
		echo "    dtoverlay=vk16xx,chip=vk1628,stb=22,clk=27,dio=17,digits=4"
	else
		echo "This Armbian takes an overlay in $folder, named in $settings."
	fi
	echo "Each of these writes an overlay for your panel, and gives the steps to install it:"
	echo "    vk16xx-ctl import vfd.conf"
	echo "    vk16xx-ctl map"
	echo "To try a panel with no overlay, with your chip, GPIO controller and line numbers:"
	echo "    sudo modprobe vk16xx chip=vk1628 stb=22 clk=27 dio=17 digits=4 gpiochip=LABEL"
}

add_overlays() {
	case $method in
	PI_OS | *_PI) add_pi_overlays ;;
	*) explain_other_machine ;;
	esac
	# Armbian's headers package does not start DKMS.
	[[ $method != ARMBIAN_* ]] || echo "If the panel is dark after a kernel upgrade: sudo dkms autoinstall && sudo modprobe vk16xx"
	echo "To use the display (gpio) and read its keys (input) without sudo, from your next login:"
	echo "    sudo usermod -aG gpio,input ${SUDO_USER:-USER}"
}

remove_overlays() {
	local name

	for name in "${overlays[@]}"; do
		rm -f "$root"/boot{,/firmware}/overlays/"$name"
	done
	rm -f "$root$kernel_hook"
	[ "$method" != DEBIAN_PI ] || [ ! -d "$root$folder" ] || rmdir --ignore-fail-on-non-empty "$root$folder"
	for name in /boot{,/firmware}/config.txt /etc/default/raspi-firmware-custom; do
		! grep -qs '^dtoverlay=vk16xx' "$root$name" || echo "Take the dtoverlay=vk16xx lines out of $name."
	done
}

find_boot_method
case ${1-}:${root:+staged} in
check:) check_kernel ;;
add:)
	add_group
	reload_udev
	add_module
	add_overlays
	check_kernel || echo "DKMS builds the module as soon as that is put right." >&2
	;;
upgrade:) remove_module ;;
remove:)
	remove_module
	remove_group
	remove_overlays
	;;
restore:*) restore_overlays ;;
check:staged | upgrade:staged) ;;
add:staged) add_overlays ;;
remove:staged) remove_overlays ;;
*)
	echo "usage: $0 check|add|upgrade|remove|restore" >&2
	exit 2
	;;
esac
