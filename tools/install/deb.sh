#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Build the package in a copy of the sources, because dpkg-buildpackage cleans the tree that it
# is in and writes beside it, and print the package's path.

set -euo pipefail
cd "$(dirname "$0")/../.."
build=$PWD/build
# A caller's make variables are for its own build, not for the package's.
unset MAKEFLAGS MFLAGS MAKELEVEL ARCH CROSS_COMPILE KDIR

install_build_dependencies() {
	local apt=(env DEBIAN_FRONTEND=noninteractive apt-get -q)

	if ! command -v apt-get >/dev/null; then
		echo "error: make deb needs Debian, or a system built on it: there is no apt-get" >&2
		exit 1
	fi
	echo "Installing the packages that the build needs"
	[ "$(id -u)" -eq 0 ] || apt=(sudo "${apt[@]}")
	# One unreachable source must not stop an install from the others.
	"${apt[@]}" update || true
	"${apt[@]}" build-dep -y --no-install-recommends ./
}

dpkg-checkbuilddeps 2>/dev/null || install_build_dependencies >&2

mkdir -p "$build"
work=$(mktemp -d "$build/deb.XXXXXX")
trap 'rm -rf "$work"' EXIT
mkdir "$work/source"
tar -c --exclude=./build --exclude=./.git . | tar -C "$work/source" -x --no-same-owner

echo "Building the package" >&2
if ! (cd "$work/source" && dpkg-buildpackage --build=binary --no-sign) >"$work/log" 2>&1; then
	tail -n 60 "$work/log" >&2
	exit 1
fi

# The manual installs build/vk16xx_*.deb, which must not also match an earlier version.
rm -f "$build"/vk16xx_*.deb
mv "$work"/vk16xx_*.deb "$build"
echo "$build"/vk16xx_*.deb
