#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Usage: run.sh [WORD]
# The figures of Documentation/performance.md; with a word, those of the tests so named.

# shellcheck source=tests/guest/lib.sh
. "$(dirname "$0")/../guest/lib.sh"
# shellcheck source=tests/vm/debian.sh
. "$TOP/tests/vm/debian.sh"

here=$TOP/tests/bench
driver=$TOP/drivers/auxdisplay/vk16xx
gpiod=$(debian_cached trixie arm64 libgpiod-dev)/usr
build_tests 6.12 bench "$here"/*.c "$TOP"/tools/ctl/backend/{gpio-port,libgpiod}.c \
	"$driver"/panel/chips.c "$driver"/protocol/*.c \
	-O2 -iquote "$TOP/tools/ctl" -iquote "$driver" -I"$gpiod/include" \
	"$gpiod/lib/aarch64-linux-gnu/libgpiod.a"
modules=$("$TOP/tests/vm/modules.sh" 6.12)

echo "A VK1629D with eight digits, in emulated time: each instruction takes 1 ns."
"$TOP/tests/vm/boot.sh" --add "$work/bench" --dts "$here/buses.dts" --append "ONLY=${1-}" \
	6.12 "$here/script.sh" | sed -u '/^ok /d'

# size_row WHAT OBJECT
size_row() {
	"${CROSS}size" -A "$2" | awk -v what="Text: $1" '
		$1 ~ /\.text/ { size[$1 ~ /^\.init/] += $2 }
		END { printf "%-46s %s\n", what, size[0] " bytes, " size[1] " more to load" }'
}

# without OPTIONS: build the driver so, and print its object.
without() {
	mirror_sources "$BUILD/sizes" Kbuild compat drivers include
	make -s -j"$JOBS" -C "$("$TOP/tests/vm/kernel.sh" 6.12)/build" M="$BUILD/sizes" ARCH=arm64 \
		CROSS_COMPILE="$CROSS" VK16XX_WITHOUT="$1" vk16xx.o >&2
	echo "$BUILD/sizes/vk16xx.o"
}

[[ ${1-} =~ ^(size)?$ ]] || exit 0
size_row 'everything' "$modules/vk16xx.ko"
size_row 'no SPI, I2C or two-wire chips' "$(without 'SPI TWO_WIRE')"
size_row 'GPIO and the three-wire chips alone' "$(without 'SPI TWO_WIRE KEYS CHARDEV PARAMS')"
