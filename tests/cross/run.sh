#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Stage for arm64 by each recipe of Documentation/cross-builds.md, then boot what was staged.
# They share one copy of the sources and the same flags, so that the tool is compiled only once.

# shellcheck source=tests/vm/lib.sh
. "$(dirname "$0")/../vm/lib.sh"
# shellcheck source=tests/install/lib.sh
. "$TOP/tests/install/lib.sh"

HERE=$TOP/tests/cross
PAGE=$TOP/Documentation/cross-builds.md
need device-tree-compiler kmod xz-utils
toolchain arm64
kernel=$("$TOP/tests/vm/kernel.sh" 6.12)
headers=$(realpath "$kernel/build")
release=${headers##*/linux-headers-}
work=$(mktemp -d "$BUILD/cross.XXXXXX")
trap 'rm -rf "$work"' EXIT
staged=$work/staged
mkdir -p "$work"/{source,simulator} "$staged"/{yocto,buildroot,make}
tar -C "$TOP" -c --exclude=./build --exclude=./.git . | tar -C "$work/source" -x --no-same-owner
cd "$work/source"
make -s clean
# The guest has no C library. No debug information and no optimiser, for speed.
export CFLAGS=-O0 LDFLAGS=-static KCFLAGS=-g0 MAKEFLAGS=-j$JOBS

# from_page FIRST LAST: the lines of an example, from one pattern to the other
from_page() {
	sed -n "/^    $1/,/^    $2/s/^    //p" "$PAGE"
}

survey() {
	find "$1" \( -type f -exec cksum {} + -o -print \) | sort
}

unchanged() {
	survey "$1" | diff "$work/before" -
}

has_module() {
	ls "$1/lib/modules/$release"/*/vk16xx.ko*
}

# has_every_part ROOT
has_every_part() {
	local overlay

	has_module "$1" && "${CROSS}readelf" -h "$1/usr/bin/vk16xx-ctl" | grep AArch64 || return 1
	for overlay in vk16xx{,-spi,-i2c}.dtbo; do
		cmp "$overlay" "$1/usr/share/vk16xx/$overlay" || return 1
	done
}

# module_class ARGUMENT...: make, with what both tasks of module.bbclass give it. Yocto keeps the
# kernel's source apart from its build folder, as Debian's headers do.
module_class() {
	env -u CFLAGS -u LDFLAGS ARCH=arm64 CROSS_COMPILE="$CROSS" make KERNEL_SRC="${headers%-arm64}-common" \
		CC="${CROSS}gcc -fuse-ld=bfd" LD="${CROSS}ld.bfd" OBJCOPY="${CROSS}objcopy" \
		STRIP="${CROSS}strip" O="$headers" KBUILD_EXTRA_SYMBOLS= "$@"
}

tool_recipe() (
	export CC=${CROSS}gcc D=$staged/yocto prefix=/usr
	# shellcheck source=/dev/null
	. <(echo 'oe_runmake() { make "$@"; }' && from_page 'do_.*() {' '}')
	do_compile && do_install
)

yocto() {
	local ROUTE=yocto root=$staged/yocto

	check 'the class compiles the module' module_class KERNEL_PATH="${headers%-arm64}-common" \
		KERNEL_VERSION="$release" AR="${CROSS}ar"
	check 'it builds neither the tool nor the overlays' test ! -e vk16xx-ctl -a ! -e vk16xx.dtbo
	check 'the class installs it' module_class DEPMOD=echo MODLIB="$root/lib/modules/$release" \
		INSTALL_FW_PATH="$root/lib/firmware" modules_install
	check 'Module.symvers is where the class looks' test -e Module.symvers
	check 'it stages no file that the class would not package' test "$(find "$root" -type f)" = "$(has_module "$root")"
	check 'the recipe of the tool runs' tool_recipe
	check 'every part is staged' has_every_part "$root"
	check 'the checksum of the licence is right' grep -F "md5=$(md5sum <LICENSE | cut -d' ' -f1)" "$PAGE"
}

buildroot() {
	local ROUTE=buildroot

	rm -f vk16xx.ko vk16xx-ctl ./*.dtbo
	from_page VK16XX_SITE '.*generic-package' >"$work/vk16xx.mk"
	check 'the package builds and installs' make -f "$HERE/buildroot.mk" PACKAGE="$work/vk16xx.mk" \
		TARGET_CROSS="$CROSS" LINUX_DIR="$headers" TARGET_DIR="$staged/buildroot" "$PWD/staged"
	check 'every part is staged' has_every_part "$staged/buildroot"
}

# cross_install ROOT [VARIABLE...]: the page's command
cross_install() {
	KERNEL=$headers ROOT=$1 bash -c "$(grep '^    make install ARCH' "$PAGE") \"\$@\"" - "${@:2}"
}

plain_make() {
	local ROUTE=make root=$work/root
	local index=$root/lib/modules/$release/modules.dep

	rm -f vk16xx.ko vk16xx-ctl ./*.dtbo
	mkdir "$root"
	survey "$root" >"$work/before"
	check 'modules_install says when nothing is built' refuses 'make modules first' \
		make modules_install KDIR="$headers" DESTDIR="$root"
	check 'a wrong DKMS is refused' refuses 'neither yes nor no' cross_install "$root" DKMS=0
	# With no dtc, so that it could not install here even if the guard were lost.
	check 'a cross install into this machine is refused' refuses 'as DESTDIR' cross_install '' DTC=no-dtc
	check 'a wrong KDIR is named' refuses "KDIR=$work/none" cross_install "$root" KDIR="$work/none"
	check 'none of these changes anything' unchanged "$root"

	check 'it installs, and asks for depmod' says 'run depmod' cross_install "$staged/make"
	check 'every part is staged' has_every_part "$staged/make"
	check 'no sources are staged' test ! -e "$staged/make/usr/src"

	mkdir -p "${index%/*}/kernel"
	cp "$kernel/modules/evdev.ko" "${index%/*}/kernel"
	depmod -b "$root" "$release" 2>/dev/null
	survey "$root" >"$work/before"
	check 'it installs beside other modules' cross_install "$root"
	check 'the index lists both' test "$(grep -cE '/(evdev|vk16xx)\.ko' "$index")" = 2
	check 'it uninstalls' make uninstall DESTDIR="$root"
	check 'all is as it was, the index too' unchanged "$root"

	check 'modules_install takes DESTDIR' says "$root/lib/modules" make -n modules_install KDIR="$headers" DESTDIR="$root"
	rm vk16xx-ctl
	check 'the tool builds beside a kernel in O=' make tools CROSS_COMPILE="$CROSS" O="$work/kernel"
	check 'nothing is written to O=' test ! -e "$work/kernel"
}

boot() {
	step "Building the simulator" make -C "$headers" M="$PWD/tests/sim" modules
	find tests/sim -name '*.ko' -exec cp -t "$work/simulator" {} +
	"$TOP/tests/vm/boot.sh" --modules "$work/simulator" --add "$staged:/staged" --add "$TOP/tests/install/lib.sh" \
		--overlay "$staged/make/usr/share/vk16xx/vk16xx.dtbo" 6.12 "$HERE/guest.sh"
}

yocto
buildroot
plain_make
boot
[ $failures -eq 0 ]
