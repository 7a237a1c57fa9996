# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# Building for, and booting, a guest that has the tests' nodes.

# shellcheck source=tests/report.sh
. "$(dirname "${BASH_SOURCE[0]}")/../report.sh"

GUEST=$TOP/tests/guest

# build_tests KERNEL NAME SOURCE...: the program $work/NAME.
build_tests() {
	guest_cc "$1" -O1 -Wno-unused-parameter -Wno-missing-field-initializers -o "$work/$2" \
		-I"$TOP"/{tests,tests/guest,tests/sim,tests/table,tools/include,drivers/auxdisplay/vk16xx} \
		"$TOP"/tests/{check,table/facts,sim/parts}.c "$GUEST"/{guest,buses,load,panel}.c \
		"$TOP/drivers/auxdisplay/vk16xx/panel/font.c" "${@:3}"
}

# boot_with_nodes BOOT-ARGUMENT...: a script there runs hold-nodes before it loads the driver.
boot_with_nodes() {
	local example overlays=()

	need device-tree-compiler
	"$GUEST/nodes.sh" >"$work/patterns.dts"
	preprocess_dts "$GUEST/overlay.dts" | dtc -q -@ -o "$work/overlay.dtbo" -
	awk -v to="$work/example-" '/^```/ { n++; on = /dts/; next } on { print >(to n) }' \
		"$TOP"/Documentation/{boards,matrices}.md
	for example in "$work"/example-*[0-9]; do
		dtc -@ -I dts -o "$example.dtbo" "$example"
		overlays+=(--overlay "$example.dtbo")
	done
	"$TOP/tests/vm/boot.sh" --dts "$GUEST/nodes.dts" --dts "$work/patterns.dts" "${overlays[@]}" \
		--add "$work/overlay.dtbo:/overlay.dtbo" --add "$GUEST/hold-nodes" "$@"
}
