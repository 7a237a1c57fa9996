# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# vk16xx-spi at run time, on a tree whose spidev nodes have phandles, as Raspberry Pi's do.

# shellcheck source=tests/vm/expect.sh
. /bin/expect.sh

wire '0 vk1628 8 11 10'
modprobe vk16xx

# The overlay stays for as long as the file is open.
for round in first second; do
	exec 3>/sys/kernel/debug/vk16xx-rig/overlay
	dd if=/spi.dtbo bs=64k >&3 2>/dev/null
	expect "the running kernel takes vk16xx-spi a $round time" $? 0
	sleep 1
	echo 1.2 >$LEDS/vk16xx0/message
	sleep 0.5
	expect "its display shows text" "$(state 0 lit | cut -c-14)" '0086 005b 0000'
	exec 3>&-
	expect "and goes dark when the overlay is removed" "$(state 0 brightness) $(ls $LEDS)" '0 '
done
rmmod vk16xx
