#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Usage: run.sh [headers | systems | guest [package|clone|upgrade-package|upgrade-clone|examples]...]
# With no argument, what can be checked on the host: DESTDIR, messages and lintian.
# With "headers", only the advice on missing kernel headers.
# With "systems", only the steps for each way to boot, on mock root folders.
# With "guest", real installs of the last commit in virtual machines, upgrades to it, and the manual's examples.

# shellcheck source=tests/vm/lib.sh
. "$(dirname "$0")/../vm/lib.sh"
# shellcheck source=tests/vm/debian.sh
. "$TOP/tests/vm/debian.sh"
# shellcheck source=tests/install/lib.sh
. "$TOP/tests/install/lib.sh"
# shellcheck source=tests/install/headers.sh
. "$TOP/tests/install/headers.sh"
# shellcheck source=tests/install/systems.sh
. "$TOP/tests/install/systems.sh"

HERE=$TOP/tests/install
RELEASE=fc5f67b
work=$(mktemp -d "$BUILD/install.XXXXXX")
trap 'rm -rf "$work"' EXIT
source=$work/source
need make gcc libc6-dev device-tree-compiler

# staged ROOT TARGET [VARIABLE...]
staged() {
	make -s -C "$source" DESTDIR="$1" "${@:2}"
}

copy_source() {
	rm -rf "$source"
	mkdir "$source"
	tar -C "$TOP" -c --exclude=./build --exclude=./.git . | tar -C "$source" -x --no-same-owner
}

# holds ROOT PREFIX RULES
holds() {
	ls "$1$2"/{bin/vk16xx-ctl,include/linux/vk16xx.h,share/{vk16xx/vk16xx{,-spi,-i2c}.dtbo,man/man1/vk16xx-ctl.1*}} \
		"$1$2/share/bash-completion/completions/vk16xx-ctl" "$1$3/60-vk16xx.rules" \
		"$1/usr/src/vk16xx-$(<"$TOP/VERSION")"/{dkms.conf,Kbuild}
}

survey() {
	find "$1" \( -type f -exec cksum {} + -o -print \) | sort
}

unchanged() {
	survey "$1" | diff "$work/before" -
}

# round_trip BOOT PREFIX RULES
round_trip() {
	local root overlay ROUTE="DESTDIR with $1 and $2"

	root=$(mktemp -d "$work/root.XXXXXX")
	mkdir -p "$root$1/overlays" "$root$2/bin"
	echo arm_64bit=1 | tee "$root$1/overlays/vk16xx-mine.dtbo" >"$root$1/config.txt"
	survey "$root" >"$work/before"
	check 'install names config.txt' says "$1/config.txt" staged "$root" install PREFIX="$2"
	check 'config.txt is as it was' grep -xF "$(cksum "$root$1/config.txt")" "$work/before"
	check 'every part is there' holds "$root" "$2" "$3"
	for overlay in vk16xx{,-spi,-i2c}.dtbo; do
		check "$overlay is in the boot folder" cmp "$source/$overlay" "$root$1/overlays/$overlay"
	done
	check 'it installs again under another prefix' staged "$root" install PREFIX=/other
	check 'the earlier files are gone' test ! -e "$root$2/bin/vk16xx-ctl"
	check 'it uninstalls' staged "$root" uninstall
	check 'all is as it was' unchanged "$root"
}

upgrade() {
	local root=$work/upgrade

	mkdir "$root"
	survey "$root" >"$work/before"
	check 'with no boot folder, install says where the overlay is' says 'only in' staged "$root" install
	echo 99.0 >"$source/VERSION"
	check 'a later version installs over it' staged "$root" install
	check 'only the later sources are left' test "$(ls "$root/usr/src")" = vk16xx-99.0
	check 'the tool is the later one' says 99.0 "$root/usr/local/bin/vk16xx-ctl" --version
	check 'it uninstalls the later version' staged "$root" uninstall
	check 'neither version leaves anything' unchanged "$root"
}

bad_input() {
	mkdir "$work/empty"
	survey "$work/empty" >"$work/before"
	check 'a relative PREFIX is refused' refuses 'not an absolute path' staged "$work/empty" install PREFIX=usr
	check 'uninstall says when there is nothing' says 'not installed' staged "$work/empty" uninstall
	check 'a missing dtc is named' refuses device-tree-compiler staged "$work/empty" install DTC=no-dtc
	check 'a failed build stops it' refuses Error staged "$work/empty" install CC=false
	check 'none of these changes anything' unchanged "$work/empty"
}

# The firmware may not boot with half an overlay, so the one that config.txt names must stay whole.
full_boot_partition() {
	local root=$work/full

	mkdir -p "$root/boot/overlays"
	step "Installing into a folder" staged "$root" install
	survey "$root/boot" >"$work/before"
	# shellcheck disable=SC2016 # for the inner shell
	check 'with no room for the overlay, setup fails and says so' refuses 'is as it was' env DESTDIR="$root" \
		bash -c 'trap "" XFSZ; ulimit -f 1; exec "$DESTDIR/usr/local/share/vk16xx/setup.sh" add'
	check 'that leaves the earlier overlay whole, and no other file' unchanged "$root/boot"
}

# files ROOT: but for the package's own documents, and its compression
files() {
	find "$1/usr" -type f -printf '%P\n' | sed 's/\.gz$//; \|^share/doc/vk16xx/[^/]*$|d; \|^share/lintian/|d' | sort
}

same_files() {
	staged "$work/same" install PREFIX=/usr && diff <(files "$work/same") <(files "$1")
}

# In a copy with no tests/, where an earlier version has left its package.
package_without_tests() {
	copy_source
	rm -r "$source/tests"
	install -D /dev/null "$source/build/vk16xx_1.0.0_all.deb"
	make -s -C "$source" deb
}

host() {
	local deb

	copy_source
	round_trip /boot/firmware /usr/local /usr/local/lib/udev/rules.d
	round_trip /boot /opt/vk16xx /etc/udev/rules.d
	bad_input
	full_boot_partition
	mock_systems
	headers_messages
	# Here, because deb.sh would not wait for another suite's apt.
	need lintian build-essential debhelper libgpiod-dev
	check 'make deb needs no tests/' package_without_tests
	deb=$(echo "$source"/build/vk16xx_*.deb)
	check 'it leaves one package, of this version' says "$(<"$TOP/VERSION")" dpkg-deb -f "$deb" Version
	dpkg-deb -x "$deb" "$work/deb"
	check 'the package holds every part' holds "$work/deb" /usr /usr/lib/udev/rules.d
	check 'it has the files of make install' same_files "$work/deb"
	check 'the package leaves the FAT partition to its scripts' test ! -e "$work/deb/boot"
	check 'lintian has no error or warning' lintian --fail-on error,warning "$deb"
	# Last, as it changes the version of the sources
	upgrade
}

# device_tree ROUTE: its overlay and rule on ARM. DKMS is left to the other guest.
device_tree() {
	local root=$work/arm-$1 debian rules

	debian=$(debian_cached bookworm arm64 udev kmod evtest libc6 libacl1 libblkid1 libcap2 libkmod2 \
		liblzma5 libpcre2-8-0 libselinux1 libssl3 libzstd1)
	mkdir -p "$root/boot/firmware/overlays"
	if [ "$1" = package ]; then
		dpkg-deb -x "$work/vk16xx.deb" "$root"
		DESTDIR=$root "$root/usr/share/vk16xx/setup.sh" add >/dev/null
		rules=usr/lib/udev
	else
		step "Installing into a folder" staged "$root" install
		rules=usr/local/lib/udev
	fi
	tar -cf "$work/debian.tar" --exclude=./usr/share --exclude=gconv -C "$debian" . -C "$root" $rules
	"$TOP/tests/vm/boot.sh" --add "$work/debian.tar:/debian.tar" --add "$HERE/lib.sh" --append "ROUTE=$1" \
		--overlay "$root/boot/firmware/overlays/vk16xx.dtbo" 6.12 "$HERE/arm-guest.sh" ||
		failures=$((failures + 1))
}

clone_last_commit() {
	need git
	rm -rf "$work/vk16xx.git" "$source"
	git clone -q --bare "$TOP" "$work/vk16xx.git"
	git clone -q "$work/vk16xx.git" "$source"
}

# build_package FILE
build_package() {
	local deb

	deb=$("$source/tools/install/deb.sh")
	mv "$deb" "$1"
}

make_payload() {
	clone_last_commit
	build_package "$work/vk16xx.deb"
	tar -cf "$work/payload.tar" --owner=0 --group=0 -C "$work" vk16xx.deb vk16xx.git \
		-C "$HERE" lib.sh debian-guest.sh -C "$source" VERSION
}

# make_upgrade_payload ROUTE
make_upgrade_payload() {
	local payload=$work/$1

	clone_last_commit
	mkdir -p "$payload"
	cp "$HERE/lib.sh" "$source/VERSION" "$payload"
	cp "$HERE/upgrade-guest.sh" "$payload/debian-guest.sh"
	if [ "$1" = upgrade-package ]; then
		build_package "$payload/vk16xx.deb"
		git -C "$source" checkout -q $RELEASE
		build_package "$payload/released.deb"
	else
		mv "$work/vk16xx.git" "$payload"
		echo $RELEASE >"$payload/RELEASE"
	fi
	tar -cf "$work/payload.tar" --owner=0 --group=0 -C "$payload" .
}

# add_drivers FOLDER RELEASE: those for QEMU's devices, which the image leaves out, numbered in loading order.
add_drivers() {
	local package name number=10

	package=$(debian_cached bookworm amd64 "linux-image-$2-unsigned")
	mkdir "$1/hardware"
	for name in e1000 usb-common usbcore uhci-hcd mmc_core sdhci cqhci sdhci-pci \
		rfkill libarc4 cfg80211 mac80211 mac80211_hwsim; do
		cp "$(find "$package" -name "$name.ko")" "$1/hardware/$((number++))-$name.ko"
	done
	cp "$(find "$package" -name ledtrig-usbport.ko)" "$1"
}

# The sources as they are, built on the host: the examples need no DKMS, which takes minutes emulated.
make_examples_payload() {
	local image headers logind payload=$work/examples

	image=$("$HERE/image.sh")
	need e2fsprogs libelf1
	copy_source
	mkdir -p "$payload"/{root,usr/lib}
	debugfs -R "rdump /usr/src $payload/usr" "$image/root.img" 2>/dev/null
	debugfs -R "rdump /usr/lib/linux-kbuild-6.1 $payload/usr/lib" "$image/root.img" 2>/dev/null
	headers=$(echo "$payload"/usr/src/linux-headers-6.1.*-amd64)
	sed -i "s|/usr/src|$payload/usr/src|" "$headers/Makefile"
	step "Building the module for the Debian guest" \
		make -j"$JOBS" -C "$source" modules KDIR="$headers" CC=gcc CONFIG_DEBUG_INFO_BTF_MODULES=
	step "Building the icons for the Debian guest" \
		make -C "$headers" M="$source/tests/install/icons" CC=gcc CONFIG_DEBUG_INFO_BTF_MODULES= modules
	add_drivers "$payload" "${headers##*/linux-headers-}"
	step "Installing into a folder" staged "$payload/root" install
	tar -cf "$payload/installed.tar" --owner=0 --group=0 -C "$payload/root" usr/local
	# What logind needs to see a login. The other routes do without, as it slows every su.
	logind=$(debian_cached bookworm amd64 libpam-systemd dbus dbus-bin dbus-daemon \
		dbus-system-bus-common libdbus-1-3)
	tar -cf "$payload/logind.tar" --owner=0 --group=0 -C "$logind" .
	cp "$HERE/examples-guest.sh" "$payload/debian-guest.sh"
	tar -cf "$work/payload.tar" --owner=0 --group=0 -C "$payload" installed.tar logind.tar debian-guest.sh \
		hardware ledtrig-usbport.ko -C "$source/tests/install/icons" icons.ko \
		-C "$HERE" lib.sh login-guest.sh icons-guest.sh -C "$TOP/tests/format-2" vk16xx-clock.service \
		-C "$source" vk16xx.ko -C "$source/Documentation" keys.md tool.md
}

# debian ROUTE KERNEL...: boot one disk with each of image.sh's kernels in turn.
debian() {
	local image kernel disk drives=() devices=()
	# With random addresses, QEMU translates each program anew every time that it is run.
	local fast='norandmaps mitigations=off cryptomgr.notests init_on_alloc=0 systemd.show_status=no'
	local unit="systemd.unit=test.service systemd.wants=multi-user.target systemd.setenv=ROUTE=$1"

	need qemu-system-x86 mtools
	image=$("$HERE/image.sh")
	cp --sparse=always "$image/root.img" "$work"
	echo arm_64bit=1 >"$work/config.txt"
	rm -f "$work/boot.img"
	mformat -C -T 65536 -i "$work/boot.img"
	mmd -i "$work/boot.img" ::overlays
	mcopy -i "$work/boot.img" "$work/config.txt" ::
	for disk in "$work"/{root,boot}.img "$image/compiler-cache.img" "$work/payload.tar"; do
		drives+=(-drive "file=$disk,format=raw,if=virtio,cache=unsafe")
	done
	# What the icons follow. The network card is connected to nothing.
	[ "$1" != examples ] || devices=(-netdev 'hubport,id=cable,hubid=0' -device 'e1000,netdev=cable,romfile='
		-device piix3-usb-uhci -device usb-tablet -device sdhci-pci)

	for kernel in "${@:2}"; do
		timeout --foreground 3600 qemu-system-x86_64 -m 2048 -smp 2 -nodefaults -display none -no-reboot \
			"${drives[@]}" "${devices[@]}" -serial "file:$BUILD/install-console.log" -serial stdio \
			-kernel "$image/$kernel/vmlinuz" -initrd "$image/$kernel/initrd.img" \
			-append "root=/dev/vda rw console=ttyS0 panic=-1 systemd.default_device_timeout_sec=900 $fast $unit" \
			</dev/null | sed -u 's/\r$//' | tee "$work/log" || true
		grep -q '^# done' "$work/log" || die "the guest did not finish: see $BUILD/install-console.log"
		! grep -q '^not ok' "$work/log" || failures=$((failures + 1))
	done
}

[ "$*" != guest ] || set -- guest package clone upgrade-package upgrade-clone examples
case ${1-host} in
host) host ;;
headers) headers_messages ;;
systems)
	copy_source
	mock_systems
	;;
guest)
	for route in "${@:2}"; do
		case $route in
		package | clone)
			make_payload
			device_tree "$route"
			debian "$route" first second
			;;
		upgrade-package | upgrade-clone)
			if git -C "$TOP" cat-file -e "$RELEASE^{commit}" 2>/dev/null; then
				make_upgrade_payload "$route"
				debian "$route" first first
			else
				echo "skip $route: this copy of the source has no commit $RELEASE"
			fi
			;;
		examples)
			make_examples_payload
			debian examples first first
			;;
		*) die "no route $route: use package, clone, upgrade-package, upgrade-clone or examples" ;;
		esac
	done
	;;
*) die "usage: $0 [headers | systems | guest [package|clone|upgrade-package|upgrade-clone|examples]...]" ;;
esac
[ $failures -eq 0 ]
