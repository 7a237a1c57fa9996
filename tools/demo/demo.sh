#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Usage: [BOARD=NAME] demo.sh [--picture | --font]
# Boot an emulated ARM machine with the driver and a simulated board. On a terminal, draw
# the board live above a shell; elsewhere, play a tour.
#
#   --picture  print the board as SVG; this makes Documentation/panel.svg
#   --font     print what each character lights as SVG; this makes Documentation/font.svg,
#              and with BOARD=wemos-matrix Documentation/dot-font.svg

# shellcheck source=tests/vm/lib.sh
. "$(dirname "$0")/../../tests/vm/lib.sh"
# shellcheck source=tests/vm/debian.sh
. "$TOP/tests/vm/debian.sh"

demo=$TOP/tools/demo
mapfile -t boards < <(sed -n 's/^\t{ "\([^"]*\)".*/\1/p' "$demo/board.c")
BOARD=${BOARD:-${boards[0]}} board=
for name in "${boards[@]}"; do
	[ "$name" != "${BOARD,,}" ] || board=$name
done
[ -n "$board" ] || die "BOARD=$BOARD: unknown board; use one of ${boards[*]}"
presets=$TOP/drivers/auxdisplay/vk16xx/panel/boards.c
chip=$(sed -n "s/.*\.name = \"$board\", \.chip = VK16XX_CHIP(\([^)]*\)).*/\1/p" "$presets")
[ -n "$chip" ] || die "$presets names no chip for $board"

case $* in
--picture) scene=picture ;;
--font) scene=font ;;
'') if [[ -t 0 && -t 1 && ${TERM:-dumb} != dumb ]]; then scene=shell; else scene=tour; fi ;;
*) die "usage: [BOARD=NAME] $0 [--picture | --font]" ;;
esac

work=$(mktemp -d "$BUILD/demo.XXXXXX")
# shellcheck source=tools/demo/terminal.sh
. "$demo/terminal.sh"
# A closed terminal sends more than one signal.
trap 'trap "" HUP INT TERM; give_back; rm -rf "$work"' EXIT

build_panel() {
	guest_cc 6.12 -I"$TOP/tools/include" -o "$work/panel" "$demo"/*.c
	mv "$work/panel" "$panel"
}

# All that may install, download or ask for a password comes before the terminal is lent.
need qemu-system-arm device-tree-compiler cpio
modules=$("$TOP/tests/vm/modules.sh" 6.12)
debian_cached bookworm arm64 busybox-static >/dev/null
ctl=$("$TOP/tests/vm/build-ctl.sh")
panel=$BUILD/demo-panel-$(cat "$demo"/*.[ch] "$TOP"/tools/include/*.h | cksum | cut -d' ' -f1)
[ -e "$panel" ] || step 'Building the panel viewer' build_panel

boot=("$TOP/tests/vm/boot.sh" --modules "$modules" --add "$demo/guest:/demo"
	--add "$panel:/bin/panel" --add "$ctl:/bin/vk16xx-ctl"
	--append "BOARD=$board CHIP=$chip SCENE=$scene")

if [ "$scene" = shell ]; then
	[ "$(locale charmap 2>/dev/null)" != UTF-8 ] || boot+=(--append UNICODE=1)
	[[ -n ${NO_COLOR-} || $(tput colors 2>/dev/null) == -1 ]] || boot+=(--append COLOR=1)
	attach "${boot[@]}" --interactive 6.12 "$demo/guest/start.sh"
	echo "make demo BOARD=... takes: ${boards[*]}"
else
	echo 'Booting the emulated machine' >&2
	"${boot[@]}" 6.12 "$demo/guest/start.sh"
fi
