#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Usage: [DESTDIR=] [PREFIX=] [DKMS=yes|no] install.sh install|uninstall
# With DKMS=no, the default of a cross build, the module is installed in place of its sources.
# The files are gathered first, so that a failure changes nothing. A manifest lists them and the
# folders made for them, so that any later version removes exactly those.

set -euo pipefail
cd "$(dirname "$0")/../.."
umask 022
PATH=$PATH:/usr/sbin:/sbin
export DESTDIR=${DESTDIR-}
PREFIX=${PREFIX:-/usr/local}
CROSS_COMPILE=${CROSS_COMPILE-}
DKMS=${DKMS:-${CROSS_COMPILE:+no}}
DKMS=${DKMS:-yes}
MANIFEST=/var/lib/vk16xx/manifest

die() {
	echo "error: $*" >&2
	exit 1
}

check_system() {
	[ -z "$DESTDIR" ] || return 0
	[ "$(id -u)" -eq 0 ] || die "make $1 needs root: use sudo, or give DESTDIR"
	if dpkg-query -W -f '${db:Status-Status}\n' vk16xx 2>/dev/null | grep -qvxE 'not-installed|config-files'; then
		die "vk16xx is installed as a package: remove it with sudo apt purge vk16xx"
	fi
}

check_programs() {
	local missing=

	if [ -z "$DESTDIR" ] && [ "$DKMS" = yes ] && ! command -v dkms >/dev/null; then
		missing+=' dkms'
		echo "On a system that has no DKMS, use make install DKMS=no." >&2
	fi
	command -v "${DTC:-dtc}" >/dev/null || missing+=' device-tree-compiler'
	[ -z "$missing" ] || die "a needed program is missing: sudo apt install$missing"
}

# Under sudo, as the owner of the clone, who could not rebuild or delete a folder of root's.
build() {
	local as=()

	[ "$(id -u):$(stat -c %U .)" != "0:${SUDO_USER-}" ] || as=(runuser -u "$SUDO_USER" --)
	"${as[@]}" make -s -j"$(nproc)" "$@"
}

gather_for_dkms() {
	local share=$stage$PREFIX/share/vk16xx source file

	source=$stage/usr/src/vk16xx-$(<VERSION)
	install -D -t "$share" tools/install/{setup,check-headers}.sh
	install -m 644 -t "$share" dkms.conf VERSION tools/ctl/system/boot-methods.h
	bash "$share/setup.sh" check

	find dkms.conf VERSION Kbuild compat drivers include -type f \
		\( -name '*.[ch]' -o -name '*.mk' -o ! -name '*.*' -o -name dkms.conf \) |
		while read -r file; do
			install -D -m 644 "$file" "$source/$file"
		done
}

# No depmod here: an index of this one module would replace the system's.
gather_module() {
	build modules
	make -s modules_install INSTALL_MOD_PATH="$stage" DEPMOD=true
}

gather() {
	local rules

	if [ "$DKMS" = yes ]; then
		gather_for_dkms
	else
		gather_module
	fi
	build overlays tools
	make -s -C tools/ctl install O= DESTDIR="$stage" PREFIX="$PREFIX"
	make -s overlays_install DESTDIR="$stage" OVERLAY_DIR="$PREFIX/share/vk16xx"
	install -D -m 644 -t "$stage$PREFIX/include/linux" include/uapi/linux/vk16xx.h

	case ${PREFIX%/} in
	/usr | /usr/local) rules=$PREFIX/lib/udev/rules.d ;;
	*) rules=/etc/udev/rules.d ;;
	esac
	install -D -m 644 -t "$stage$rules" tools/install/60-vk16xx.rules
	install -D -m 644 /dev/null "$stage$MANIFEST"
}

# Folders end in a slash, and come before what they hold. $1 is the manifest of an earlier install.
place() {
	local path

	find "$stage" -mindepth 1 \( -type d -printf '/%P/\n' -o -printf '/%P\n' \) | while read -r path; do
		[ ! -d "$DESTDIR$path" ] || grep -qxF "$path" <<<"$1" || continue
		echo "$path"
	done >"$stage$MANIFEST"

	# The manifest first, so that an install that stops half way can be removed.
	install -D -m 644 "$stage$MANIFEST" "$DESTDIR$MANIFEST"
	grep -v '/$' "$stage$MANIFEST" | while read -r path; do
		install -D -m "$(stat -c %a "$stage$path")" "$stage$path" "$DESTDIR$path"
	done
}

# index_modules PATHS: if a module is among them, bring its kernel's index for modprobe up to date.
index_modules() {
	local release

	release=$(sed -n 's|^/lib/modules/\([^/]*\)/.*/vk16xx\.ko[^/]*$|\1|p' <<<"$1")
	[ -n "$release" ] || return 0
	if [ -e "$DESTDIR/lib/modules/$release/modules.dep" ] && command -v depmod >/dev/null; then
		depmod -b "${DESTDIR:-/}" "$release"
	else
		echo "On the system that runs Linux $release, run depmod."
	fi
}

# take_away upgrade|remove
take_away() {
	local paths path

	paths=$(tac "$DESTDIR$MANIFEST")
	if path=$DESTDIR$(grep '/share/vk16xx/setup.sh$' <<<"$paths") && [ -e "$path" ]; then
		bash "$path" "$1"
	fi
	while read -r path; do
		case $path in
		*/) [ ! -d "$DESTDIR$path" ] || rmdir --ignore-fail-on-non-empty "$DESTDIR$path" ;;
		*) rm -f "$DESTDIR$path" ;;
		esac
	done <<<"$paths"
	index_modules "$paths"
}

case ${1-} in
install)
	[[ $PREFIX == /* ]] || die "PREFIX=$PREFIX is not an absolute path"
	[[ $DKMS == yes || $DKMS == no ]] || die "DKMS=$DKMS is neither yes nor no"
	[[ -z $CROSS_COMPILE || -n $DESTDIR ]] ||
		die "CROSS_COMPILE=$CROSS_COMPILE builds for another machine: give its root folder as DESTDIR"
	check_system install
	check_programs
	stage=$(mktemp -d)
	trap 'rm -rf "$stage"' EXIT
	gather
	earlier=
	if [ -e "$DESTDIR$MANIFEST" ]; then
		earlier=$(<"$DESTDIR$MANIFEST")
		take_away upgrade
	fi
	place "$earlier"
	if [ "$DKMS" = yes ]; then
		bash "$DESTDIR$PREFIX/share/vk16xx/setup.sh" add
	else
		index_modules "$(<"$DESTDIR$MANIFEST")"
		echo "The overlays are in $PREFIX/share/vk16xx. Install again after each change of kernel."
	fi
	;;
uninstall)
	check_system uninstall
	if [ -e "$DESTDIR$MANIFEST" ]; then
		take_away remove
	else
		echo "vk16xx is not installed: there is no $DESTDIR$MANIFEST."
	fi
	;;
*) die "usage: $0 install|uninstall" ;;
esac
