#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Usage: without.sh TREE [OPTION...]
# Take these options of the Kconfig, such as KEYS, out of a driver that graft.sh has put into
# a kernel tree, with all the code that only they use.

# shellcheck source=tests/vm/lib.sh
. "$(dirname "$0")/../../tests/vm/lib.sh"

need unifdef
cd "${1:?usage: $0 TREE [OPTION...]}/drivers/auxdisplay/vk16xx"
shift

# The rest of the header names what the core keeps for each display.
drop_ioctls() {
	sed -i -E -e '/^ \* The char device of/s/The char device of (.*), .*/The display RAM of \1./' \
		-e 's/The file is the chip.s display RAM\. //; s/from &vk16xx_info.ram_size on/past the end of the RAM/' \
		-e '/linux\/ioctl.h/d; /^\/\* STB is described/,/^};/d; /^#define VK16XX_IOC_MAGIC/,/_GET_PANEL/d' "$1"
}

for option; do
	sed -n "s/^vk16xx-\$(CONFIG_VK16XX_$option) += //p" Makefile | sed 's/\.o\b/.c/g' | xargs rm
	sed -i "/CONFIG_VK16XX_$option)/d" Makefile
	awk -v name="VK16XX_$option" '/^[a-z]/ { off = $2 == name } !off' Kconfig >Kconfig.new
	mv Kconfig.new Kconfig
	grep -rl "^#ifdef CONFIG_VK16XX_$option$" . | xargs -r unifdef -m -B -x 2 "-UCONFIG_VK16XX_$option"
	[ "$option" != CHARDEV ] || drop_ioctls ../../../include/uapi/linux/vk16xx.h
done

# A header that has gone may have been the last to include another.
while unused=$(for header in */*.h; do
	grep -rqE "^#include \"(.*/)?${header#*/}\"" . || echo "$header"
done) && [ -n "$unused" ]; do
	xargs rm <<<"$unused"
done

sed -i '/^$/N; /^\n$/D' ../../../include/uapi/linux/vk16xx.h
