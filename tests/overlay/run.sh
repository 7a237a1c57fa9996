#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Usage: run.sh [boards|live]
# The Raspberry Pi overlays. Only that project's dtmerge can apply their parameters.
# With "boards", apply the one for GPIO to a tree of each generation instead, which takes two more kernels.
# With "live", load the one for SPI into the running debug kernel, as the dtoverlay command does.

# shellcheck source=tests/report.sh
. "$(dirname "$0")/../report.sh"

need make cpp device-tree-compiler
kernel=$("$TOP/tests/vm/kernel.sh" 6.12)
overlay=$work/vk16xx.dtbo spi=$work/vk16xx-spi.dtbo i2c=$work/vk16xx-i2c.dtbo
pi3=$kernel/bcm2837-rpi-3-b.dtb

# applies BASE: and STB is then line 22 of the header's controller, active low and pulled up.
applies() {
	local gpio

	gpio=$(fdtget "$1" "$(fdtget "$1" /__symbols__ gpio)" phandle)
	fdtoverlay -i "$1" -o "$work/dtb" "$overlay"
	[ "$(fdtget "$work/dtb" /vk16xx-default stb-gpios)" = "$gpio 22 17" ]
	command -v dtmerge || return 0
	dtmerge "$1" "$work/dtb" "$overlay" stb=23
	[ "$(fdtget "$work/dtb" /vk16xx@17 stb-gpios)" = "$gpio 23 17" ]
}

# Raspberry Pi's own tree gives the RP1's controller the label "gpio", and mainline's does not.
compile_pi5() {
	local source

	source=$("$TOP/tests/vm/kernel.sh" source)
	printf '#include "bcm2712-rpi-5-b.dts"\ngpio: &rp1_gpio { };\n' |
		cpp -nostdinc -undef -P -x assembler-with-cpp -I"$source/include" \
			-I"$source/arch/arm64/boot/dts/broadcom" - | dtc -q -@ -o "$1" -
}

check_boards() {
	local armhf base

	armhf=$("$TOP/tests/vm/kernel.sh" armhf)
	compile_pi5 "$work/bcm2712-rpi-5-b.dtb"
	for base in "$armhf"/bcm28{35-rpi-b,35-rpi-zero-w,36-rpi-2-b}.dtb \
		"$kernel"/bcm2{837-rpi-zero-2-w,711-rpi-4-b}.dtb "$work/bcm2712-rpi-5-b.dtb"; do
		check "the overlay applies to $(basename "$base" .dtb)" applies "$base"
	done
}

# manual_lists_parameters OVERLAY LACKING: those of the main list, and its rows of the table
manual_lists_parameters() {
	diff <(fdtget -p "$work/$1.dtbo" /__overrides__ | sort) \
		<(sed -nE -e '/^Params:/,/^```/s/^(Params: | {8})([a-z_]+) .*/\2/p' \
			-e "s/^\| .$1. \| .(\w+). .*/\1/p" "$TOP/Documentation/parameters.md" |
			grep -vxE "$2" | sort)
}

# With no parameter, so that libfdt can apply them.
bus_overlays_apply() {
	{
		echo '/dts-v1/; / { gpio: gpio { gpio-controller; #gpio-cells = <2>; }; };'
		preprocess_dts "$TOP/tests/overlay/buses.dts"
	} | dtc -q -@ -o "$work/dtb" -
	fdtoverlay -i "$work/dtb" -o "$work/dtb" "$spi" "$i2c"
	fdtget "$work/dtb" /spi-0/vk16xx@0 compatible /i2c-1/vk16xx@24 compatible /spi-0 status \
		/i2c-1 status /spi-0/spidev@0 status /spi-0/spidev@1 status | xargs >"$work/got"
	has_line "$work/got" 'vinka,vk1628 titanmec,tm1650 okay okay disabled okay'
}

# merges PARAMETER COMPATIBLE: it gives one node, which has an STB only if the chip does.
merges() {
	local node=/vk16xx-default stb=1

	! grep "^$2 .* 2 [^ ]*$" "$work/chips" || node=/vk16xx-2wire-default stb=0
	dtmerge "$pi3" "$work/dtb" "$overlay" "$1"
	[ "/$(fdtget -l "$work/dtb" / | grep vk16xx)" = $node ]
	[ "$(fdtget "$work/dtb" $node compatible)" = "$2" ]
	[ "$(fdtget -p "$work/dtb" $node | grep -c stb-gpios)" = $stb ]
	[[ $1 != board=* ]] || [ "$(fdtget "$work/dtb" $node vinka,board)" = "${1#*=}" ]
}

each_chip_merges() {
	local compatible

	while read -r compatible _; do
		merges "chip=${compatible#*,}" "$compatible"
	done <"$work/chips"
}

each_board_merges() {
	local board chip

	"$TOP/tests/table/print.sh" boards | while read -r board chip; do
		merges "board=$board" "$chip"
	done
}

# spi_applies_to_mainline BASE: twice, and the bus then has its pins and both chip selects.
spi_applies_to_mainline() {
	local bus=/soc/spi@7e204000 gpio

	gpio=$(fdtget "$1" /__symbols__ gpio)
	dtmerge "$1" "$work/dtb" "$spi" mainline board=led-and-key
	dtmerge "$work/dtb" "$work/dtb" "$spi" mainline cs=1
	fdtget "$work/dtb" $bus status $bus/vk16xx@0 compatible $bus/vk16xx@1 reg \
		"$gpio/vk16xx-spi0-pins" brcm,pins | xargs >"$work/got"
	has_line "$work/got" 'okay titanmec,tm1638 1 9 10 11'
	[ "$(fdtget "$work/dtb" $bus pinctrl-0)" = "$(fdtget "$work/dtb" "$gpio/vk16xx-spi0-pins" phandle)" ]
	gpio=$(fdtget "$1" "$gpio" phandle)
	[ "$(fdtget "$work/dtb" $bus cs-gpios)" = "$gpio 8 1 $gpio 7 1" ]
}

unknown_chip_fails() {
	if dtmerge "$pi3" "$work/dtb" "$overlay" chip=tm9999 >"$work/error" 2>&1; then
		return 1
	fi
	grep "no match for 'tm9999'" "$work/error"
}

# boot SCRIPT OPTION...: dtmerge warns, to no effect, that QEMU's machine is no Pi.
boot() {
	"$TOP/tests/vm/boot.sh" --add "$TOP/tests/vm/expect.sh" "${@:2}" 6.12 "$TOP/tests/overlay/$1" \
		2> >(sed '/no matching platform/d' >&2)
}

check "make overlays gives no warning" \
	silent make -s -C "$work" -f "$TOP/Makefile" VPATH="$TOP" overlays
if [ "${1-}" = boards ]; then
	check_boards
	exit
fi

if [ "${1-}" = live ]; then
	# That command drops the labels which an overlay does not export, and ours exports none.
	fdtput -r "$spi" /__symbols__
	"$TOP/tests/vm/boot.sh" --add "$TOP/tests/vm/expect.sh" --add "$spi:/spi.dtbo" \
		--dts "$TOP/tests/overlay/buses.dts" debug "$TOP/tests/overlay/live.sh"
	exit
fi

check "the overlay applies to the Pi 3" applies "$pi3"
check "the overlays for SPI and I2C switch their buses on, and one spidev off" bus_overlays_apply
check "the manual lists the overlay's parameters" manual_lists_parameters vk16xx ''
check "the manual lists those for SPI" manual_lists_parameters vk16xx-spi 'stb|clk|dio|dout'
check "the manual lists those for I2C" manual_lists_parameters vk16xx-i2c 'stb|clk|dio|dout|clock_hz'

if ! command -v dtmerge >/dev/null; then
	echo "skip the overlay's parameters: Raspberry Pi's dtmerge is not on PATH"
	exit
fi

"$TOP/tests/table/print.sh" chips >"$work/chips"
check "board= gives the chip of each preset" each_board_merges
check "chip= gives each vendor's compatible" each_chip_merges
check "with mainline, vk16xx-spi applies to Debian's Pi 3" spi_applies_to_mainline "$pi3"
check "and to its Pi 4" spi_applies_to_mainline "$kernel/bcm2711-rpi-4-b.dtb"
check "chip= refuses an unknown name" unknown_chip_fails

# The one that keeps the default STB is last: it must not merge into an earlier node.
boot guest.sh \
	--overlay "$overlay,board=led-and-key,stb=23,label=board" \
	--overlay "$overlay,chip=vk1629,label=four,dout=12,stb=5,clk=6,dio=13,layout=14-segment,digits=2" \
	--overlay "$overlay,stb=24,label=tuned,digits=4,grids=6,clock_hz=50000,brightness=2,max_brightness=5,retain,poll_ms=70,autorepeat" \
	--overlay "$overlay,stb=25,label=styled,align=right,scroll_mode=once,scroll_gap=3,blink=0-1,rotation=180" \
	--overlay "$overlay,stb=28,label=dots,layout=matrix,columns=6,rows=7" \
	--overlay "$overlay,dio=29,clk=30,board=wemos-matrix,label=wemos" \
	--overlay "$overlay,dio=18,clk=19,board=tm1637-clock,label=clock" \
	--overlay "$overlay,chip=tm1650,clk=19,dio=20,label=beside,digits=2" \
	--overlay "$overlay,stb=26,chip=tm1637,clk=19,dio=21" \
	--overlay "$overlay,label=plain"

boot buses.sh --dts "$TOP/tests/overlay/buses.dts" \
	--overlay "$spi,cs=1,chip=vk1628,label=second,digits=4,align=right,clock_hz=50000" \
	--overlay "$spi,board=led-and-key,label=first" \
	--overlay "$i2c,chip=tm1650,digits=4,label=header,brightness=2" \
	--overlay "$i2c,bus=i2c3,board=tm1637-clock,label=alias" \
	--overlay "$i2c,bus=/i2c-4,board=led-and-key"
