# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154 # $work is run.sh's
# What the build and doctor say when the kernel's headers are missing. Part of run.sh.

# make_says ARCH RELEASE
make_says() {
	printf '#!/bin/sh\necho %s\n' "$1" >"$work/bin/dpkg"
	chmod +x "$work/bin/dpkg"
	PATH=$work/bin:$PATH make -s -C "$TOP" modules KDIR="$work/lib/modules/$2/build"
}

# doctor_says ARCH RELEASE: QEMU gives it that release, and a root that has another kernel's module.
doctor_says() {
	local cpu=aarch64

	[ "$1" = arm64 ] || cpu=arm
	"qemu-$cpu" -r "$2" -L "$work/system" "$work/ctl-$1/vk16xx-ctl" doctor |
		sed '/^PROBLEM  no overlay/,$d'
}

# advises ADVICE COMMAND...: a package, or else words and nothing to type; and no firmware setting.
advises() {
	refuses "$1" "${@:2}" || return
	! grep -E 'arm_64bit|kernel=|config\.txt' <<<"$output" || return
	case $1 in
	*-headers*) [ "$(grep -oE '(linux|kernel)-headers' <<<"$output" | sort -u | wc -l)" -eq 1 ] ;;
	*) ! grep -E 'apt install|dkms autoinstall' <<<"$output" ;;
	esac
}

headers_messages() {
	local arch release advice

	need qemu-user
	for arch in arm64 armhf; do
		toolchain $arch
		step "Building vk16xx-ctl for $arch" make -j"$JOBS" -C "$TOP/tools/ctl" O="$work/ctl-$arch" \
			CC="${CROSS}gcc" CFLAGS=-O0 LDFLAGS=-static
	done
	mkdir -p "$work/bin" "$work/system/lib/modules/6.1.0-other"
	echo updates/dkms/vk16xx.ko: >"$work/system/lib/modules/6.1.0-other/modules.dep"
	touch "$work/bin/Makefile"
	check 'headers that are there pass in silence' test -z "$("$TOP/tools/install/check-headers.sh" "$work/bin" 2>&1 || echo failed)"
	check 'a wrong KDIR is named' refuses "KDIR=$work/none" make -C "$TOP" modules KDIR="$work/none"
	while read -r arch release advice; do
		check "no headers of $release on $arch: $advice" advises "$advice" make_says "$arch" "$release"
		case $release in
		*-current-* | *-edge-* | *-vendor-*)
			check "no package is named after Armbian's $release" \
				test -z "$(make_says "$arch" "$release" 2>&1 | grep -F "headers-$release")"
			;;
		*) [[ $advice != linux-headers-* ]] || advice=linux-headers-$release ;;
		esac
		check "doctor on $release and $arch: $advice" advises "$advice" doctor_says "$arch" "$release"
	done <<-END
		arm64 6.12.47+rpt-rpi-v8 linux-headers-rpi-v8
		arm64 6.6.51+rpt-rpi-2712 linux-headers-rpi-2712
		arm64 6.12.47+rpt-rpi-v8-rt linux-headers-rpi-v8-rt
		armhf 6.1.0-rpi7-rpi-v7l linux-headers-rpi-v7l
		armhf 6.12.47+rpt-rpi-v6 linux-headers-rpi-v6
		armhf 6.12.47+rpt-rpi-v8 64-bit OS
		armhf 6.6.51+rpt-rpi-2712 64-bit OS
		armhf 6.1.21-v8+ 64-bit OS
		armhf 6.1.0-31-arm64 64-bit OS
		armhf 6.1.21-v7+ raspberrypi-kernel-headers
		armhf 6.1.19+ raspberrypi-kernel-headers
		arm64 6.1.21-v8+ raspberrypi-kernel-headers
		arm64 6.1.54-v8+ rpi-update
		arm64 6.12.50-v8-16k+ rpi-update
		arm64 6.1.0-31-rt-arm64 linux-headers-rt-arm64
		armhf 6.12.48+deb13-armmp-lpae linux-headers-armmp-lpae
		arm64 6.8.0-1010-raspi linux-headers-raspi
		arm64 6.12.30-current-meson64 linux-headers-current-meson64
		arm64 6.18.0-rc3-edge-rockchip64 linux-headers-edge-rockchip64
		arm64 6.1.115-vendor-rk35xx linux-headers-vendor-rk35xx
		armhf 6.12.30-current-sunxi linux-headers-current-sunxi
	END
}
