#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# vk16xx-ctl import on the host, and then a guest that has the overlay of each file in boxes/.

# shellcheck source=tests/report.sh
. "$(dirname "$0")/../report.sh"

here=$TOP/tests/import
ctl=$BUILD/ctl-import/vk16xx-ctl
need make gcc libc6-dev cpp device-tree-compiler
alone "${ctl%/*}" step "Building vk16xx-ctl" \
	make -C "$TOP/tools/ctl" -j"$JOBS" O="${ctl%/*}" CFLAGS=-O0
"$here/host.sh" "$ctl"

# Each box gets its name as a label, and a node of its own. The simulator is both banks.
overlays=()
for conf in "$here"/boxes/*.conf; do
	box=$(basename "$conf" .conf)
	"$ctl" import --banks 1=gpio "$conf" - 2>/dev/null |
		sed "s/front-panel {/$box { label = \"$box\";/" | dtc -o "$work/$box.dtbo" -
	overlays+=(--overlay "$work/$box.dtbo")
done
echo '/ { openvfd { compatible = "open,vfd"; status = "okay"; }; };' >"$work/openvfd.dts"
"$TOP/tests/vm/boot.sh" --add "$TOP/tests/vm/expect.sh" --dts "$work/openvfd.dts" \
	"${overlays[@]}" 6.12 "$here/guest.sh"
