#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# The released vk16xx-ctl, with today's driver, on kinds of panel that it has never heard of;
# and then today's tool with the released driver.

# shellcheck source=tests/guest/lib.sh
. "$(dirname "$0")/../guest/lib.sh"

RELEASE=fc5f67b
here=$TOP/tests/released-tool

need git make device-tree-compiler
if ! git -C "$TOP" cat-file -e "$RELEASE^{commit}" 2>/dev/null; then
	echo "skip the released tool: this copy of the source has no commit $RELEASE"
	exit 0
fi

toolchain arm64
git -C "$TOP" archive --prefix=release/ $RELEASE | tar -x -C "$work"
step 'Building the released vk16xx-ctl' make -C "$work/release/tools/ctl" -j"$JOBS" O="$work/tool" \
	CC="${CROSS}gcc" CFLAGS=-O2 LDFLAGS='-static -s'
build_tests 6.12 released-tests -I"$TOP/tests/ctl" "$TOP/tests/ctl/tool.c" "$here"/*.c

# boot WORD BOOT-OPTION...: run the tests that have the word in their names.
boot() {
	echo "released-tests $1" >"$work/script.sh"
	"$TOP/tests/vm/boot.sh" --add "$work/released-tests" "${@:2}" 6.12 "$work/script.sh"
}

boot released_tool --add "$work/tool/vk16xx-ctl" --dts "$TOP/tests/ctl/buses.dts"

tool=$("$TOP/tests/vm/build-ctl.sh")
modules=$("$work/release/tests/vm/modules.sh" 6.12)
today=$("$TOP/tests/vm/modules.sh" 6.12)
# The tests need today's simulator, so only the driver is exchanged.
mkdir "$work/modules"
cp "$today"/*.ko "$work/modules"
cp "$modules/vk16xx.ko" "$work/modules"
boot released_driver --add "$tool" --modules "$work/modules"
