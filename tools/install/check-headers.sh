#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# Usage: check-headers.sh KDIR
# Silent if the kernel's headers are there; else name the package that has them, and fail.
# tools/ctl/doctor/module.c tells the same cases apart.

kdir=${1:?usage: $0 KDIR}
[ ! -e "$kdir/Makefile" ] || exit 0
exec >&2

release=$(echo "$kdir" | sed -n 's|.*/lib/modules/\([^/]*\)/build/*$|\1|p')
if [ -z "$release" ]; then
	release=$(uname -r)
	echo "error: KDIR=$kdir holds no kernel headers. For those of the running kernel, leave KDIR out."
	[ ! -e "/lib/modules/$release/build/Makefile" ] || exit 1
fi
echo "error: the headers of Linux $release are not installed."

case $(dpkg --print-architecture 2>/dev/null):$release in
:*)
	echo "Install your distribution's package of them, such as kernel-devel or linux-headers."
	;;
*-current-* | *-edge-* | *-bleedingedge-* | *-legacy-* | *-vendor-*)
	# Armbian's release ends in -BRANCH-FAMILY, and so does the package's name.
	flavour=$(echo "$release" | grep -oE -e '-(current|edge|bleedingedge|legacy|vendor)-.*')
	echo "    sudo apt install linux-headers$flavour"
	echo "Then upgrade and reboot if they are for a newer kernel."
	;;
armhf:*-v8* | armhf:*-2712* | armhf:*-arm64*)
	echo "A 32-bit OS cannot build modules for this 64-bit kernel: install the 64-bit OS."
	echo "Do not force a 32-bit kernel. There may be none for this machine, which then does not boot."
	;;
*:5.*+ | *:6.1.19+ | *:6.1.19-*+ | *:6.1.21+ | *:6.1.21-*+)
	# Raspberry Pi OS bullseye. Later releases name their kernels as Debian does.
	echo "    sudo apt install raspberrypi-kernel-headers"
	echo "Then upgrade and reboot if they are for a newer kernel."
	;;
*+)
	echo "No package has them: this kernel is from rpi-update, or was built by hand."
	echo "Use a packaged kernel, or build the module in this one's tree with make KDIR=FOLDER."
	;;
*)
	# What follows 6.12.47+rpt-, 6.1.0-rpi7-, 6.1.0-31-, 6.12.48+deb13- or 6.8.0-1010-
	flavour=$(echo "$release" | sed -E 's/^[0-9.]+(\+[^-]*)?-((rpi)?[0-9][^-]*-)?//')
	echo "    sudo apt install linux-headers-$release linux-headers-$flavour"
	echo "The second follows kernel upgrades. If apt no longer has the first, upgrade and reboot."
	;;
esac
exit 1
