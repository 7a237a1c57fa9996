# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# For the run.sh of each stored format, whose folder has its samples and its guest.sh.

# shellcheck source=tests/report.sh
. "$(dirname "${BASH_SOURCE[0]}")/../report.sh"

here=$(cd "$(dirname "$0")" && pwd)
overlays=()
need make device-tree-compiler
make -s -C "$work" -f "$TOP/Makefile" VPATH="$TOP" overlays

# apply NAME SOURCE: compile it to $work/NAME.dtbo, which the guest's device tree then gets.
apply() {
	dtc -q -@ -I dts -o "$work/$1.dtbo" "$2"
	overlays+=(--overlay "$work/$1.dtbo")
}

apply_samples() {
	local sample

	for sample; do
		apply "$sample" "$here/$sample.dts"
	done
}

parameters() {
	fdtget -p "$1" /__overrides__
}

# As in vk1628='vinka,vk1628', and tm1637-4='titanmec,tm1637' for a board
chip_names() {
	grep -aoE "[a-z0-9-]+='[a-z]+,[a-z0-9]+'" "$1"
}

# keeps LIST SAMPLE OVERLAY: today's overlay has all that this function finds in the sample.
keeps() {
	"$1" "$work/$2.dtbo" >"$work/released"
	"$1" "$work/$3.dtbo" >"$work/today"
	[ -s "$work/released" ]
	! grep -vxFf "$work/today" "$work/released"
}

# check_overlay SAMPLE OVERLAY
check_overlay() {
	check "the overlay $2 keeps each parameter" keeps parameters "$@"
	check "the overlay $2 keeps each chip's name" keeps chip_names "$@"
}

# boot_samples [OPTION...]: those of boot.sh
boot_samples() {
	"$TOP/tests/vm/boot.sh" --add "$TOP/tests/vm/expect.sh" --add "$TOP/tests/format-common/displays.sh" \
		"${overlays[@]}" "$@" 6.12 "$here/guest.sh"
}
