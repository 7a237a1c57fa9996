#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Usage: series.sh [FOLDER]
# Write the driver as a series of patches for the newest kernel, by default to build/patches.

# shellcheck source=tests/vm/lib.sh
. "$(dirname "$0")/../../tests/vm/lib.sh"

PROJECT='The vk16xx project'
ADDRESS=vk16xx@example.org
PREFIXES=Documentation/devicetree/bindings/vendor-prefixes.yaml
BINDING=Documentation/devicetree/bindings/auxdisplay/vinka,vk1628.yaml
IOCTLS=Documentation/userspace-api/ioctl/ioctl-number.rst
ABI=Documentation/ABI/testing/sysfs-class-led-driver-vk16xx
HEADER=include/uapi/linux/vk16xx.h

need git
out=$(realpath -m "${1:-$BUILD/patches}")
source=$("$TOP/tests/vm/kernel.sh" source)
tree=$(mktemp -d)
trap 'rm -rf "$tree"' EXIT

# The user's own hooks, signing and formats are not for this scratch repository.
unset "${!GIT_@}"
export GIT_CONFIG_GLOBAL=/dev/null GIT_CONFIG_NOSYSTEM=1

# insert FILE PATTERN TEXT: before the first line that matches and sorts after the text.
insert() {
	PATTERN=$2 TEXT=$3 LC_ALL=C awk '
		!done && $0 ~ ENVIRON["PATTERN"] && $0 > ENVIRON["TEXT"] { print ENVIRON["TEXT"]; done = 1 }
		{ print }
		END { exit !done }' "$1" >"$1.new" || die "found no place in $1 for $3"
	mv "$1.new" "$1"
}

# add_prefix PREFIX COMPANY: unless the kernel has come to know it.
add_prefix() {
	grep -qF "\"^$1,.*\":" $PREFIXES ||
		insert $PREFIXES "^  \".[${1:0:1}-z][a-z0-9-]*," "  \"^$1,.*\":"$'\n'"    description: $2"
}

# maintain PATH...: write our entry in MAINTAINERS anew, with these files.
maintain() {
	cp "$source/MAINTAINERS" .
	insert MAINTAINERS '^V[A-Z0-9]' "$(
		printf 'VINKA VK16XX LED DISPLAY DRIVER\nM:\t%s <%s>\nS:\tMaintained\n' "$PROJECT" $ADDRESS
		printf 'F:\t%s\n' "$@"
	)"$'\n'
}

# commit PATH... <MESSAGE
commit() {
	git add "$@"
	git commit -q -F -
}

(cd "$source" && cp --parents -t "$tree" MAINTAINERS $PREFIXES $IOCTLS drivers/auxdisplay/{Kconfig,Makefile})
cd "$tree"
git init -q -b vk16xx
git config user.name "$PROJECT"
git config user.email $ADDRESS
commit . <<<Base

add_prefix fdhisi 'Fuzhou Fuda Hisi Microelectronics Co., Ltd.'
add_prefix princeton 'Princeton Technology Corp.'
add_prefix titanmec 'Shenzhen Titan Micro Electronics Co., Ltd.'
add_prefix vinka 'Shenzhen Vinka Microelectronics Co., Ltd.'
add_prefix wch 'Nanjing Qinheng Microelectronics Co., Ltd.'
add_prefix winrise 'Shenzhen Winrise Technology Co., Ltd.'
add_prefix wxicore 'Wuxi I-CORE Electronics Co., Ltd.'
commit . <<'END'
dt-bindings: vendor-prefixes: Add makers of LED display controllers

Vinka makes the VK16xx LED display and key scan controllers. The others
make parts with the same protocol, or with a two-wire form of it.
END

install -D -m 644 "$TOP/dt-bindings/${BINDING##*/}" $BINDING
maintain $BINDING
commit . <<'END'
dt-bindings: auxdisplay: Add Vinka VK16xx

Describe the LED display and key scan controllers of the VK16xx family and
similar chips. Boards wire the LED matrix in any order, so the binding can
place each segment, dot and indicator on any pair of pins.
END

# add OPTION... <MESSAGE: commit the driver with these too, and without those that are still to come.
to_come=' TWO_WIRE I2C KEYS GPIO CHARDEV PARAMS '
add() {
	local option

	for option; do
		to_come=${to_come/ $option / }
	done
	"$TOP/tools/patches/graft.sh" "$tree"
	# shellcheck disable=SC2086 # a word each
	"$TOP/tools/patches/without.sh" "$tree" $to_come
	commit .
}

install -D -m 644 "$TOP/$ABI" $ABI
maintain $ABI $BINDING drivers/auxdisplay/vk16xx/ $HEADER
add <<'END'
auxdisplay: Add a driver for Vinka VK16xx controllers

These chips drive segment LED panels and dot matrices from a three-wire
bus, which an SPI controller can run in mode 3. A display is an LED class
device with linedisp attached, and each indicator is an LED class device.
Text, indicators, chosen segments and raw writes change one copy of the
chip's state, of which a worker for each bus sends only the differences.
The chips cannot be read back, so all is sent again once a second.

It was tested under QEMU against a pin-level simulator that was written
from the datasheets, and not on a physical chip. That goes for the whole
series.
END

add TWO_WIRE I2C <<'END'
auxdisplay: vk16xx: Add the two-wire chips, on I2C

The TM1650 family has I2C's frames, with a command in place of the
address, so the driver claims each address that a chip occupies. The
chips like the TM1637 send the lowest bit first and answer to
every frame. They need a bit-banging adapter of their own.
END

add KEYS <<'END'
auxdisplay: vk16xx: Report the keys

Most of the chips scan a matrix of keys, and have no interrupt line. The
worker of the bus polls them while the input device is open, as the input
core's poller knows nothing of the other chips on the bus. A change counts
when two of the chip's scans agree.
END

add GPIO <<'END'
auxdisplay: vk16xx: Drive the chips on GPIO lines

Most panels are on plain GPIO lines. spi-gpio ignores the clock rate, and
on a quick CPU breaks the chips' least pulse width and samples their
open-drain reply too soon. No I2C adapter can make the frames of a TM1640,
or raise a line that has 10 nF on it in time. Chips may name the same
clock and data lines, which the driver then requests once.
END

magic=$(sed -n 's/^#define VK16XX_IOC_MAGIC\s*//p' "$TOP/$HEADER")
! grep "^$magic " $IOCTLS || die "the ioctl code $magic is taken in $IOCTLS"
insert $IOCTLS "^${magic:0:3}[0-9A-F] " \
	"$(printf '%-5s %-6s %-57s <mailto:%s>' "$magic" 00-0F "${HEADER#include/}" $ADDRESS)"
add CHARDEV <<'END'
auxdisplay: vk16xx: Add a char device for the display RAM

Programs that draw more than text need the display RAM itself, and a way to
change some of its bits without a race against the text and the indicators.
The structures have one layout for 32 and 64 bits.
END

add PARAMS <<'END'
auxdisplay: vk16xx: Make a display from module parameters

Some machines have no firmware node for the panel, and no overlays. The
parameters become a software node and a GPIO lookup table, so the device
probes like any other.
END

mkdir -p "$out"
rm -f "$out"/00[0-9][0-9]-*.patch
git format-patch --no-signature -o "$out" "$(git rev-list --max-parents=0 HEAD)"
echo "These apply to Linux ${source##*-}. Sign them off with 'git am --signoff'." >&2
