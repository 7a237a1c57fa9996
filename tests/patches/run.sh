#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# The series of "make patches" in the newest kernel, judged by that kernel's own checks.

# shellcheck source=tests/report.sh
. "$(dirname "$0")/../report.sh"

need git perl make gcc libc6-dev flex bison device-tree-compiler yamllint python3-ruamel.yaml
source=$("$TOP/tests/vm/kernel.sh" source)
# Debian's python3, for which the packages above are, must come before any other.
PATH=$("$TOP/tests/patches/dt-schema.sh"):/usr/bin:$PATH

DRIVER=drivers/auxdisplay/vk16xx
BINDINGS=Documentation/devicetree/bindings
BINDING=$BINDINGS/auxdisplay/vinka,vk1628.yaml

# Hard links need the cache's file system. git apply replaces files, so the source stays as it is.
tree=$(mktemp -d "$CACHE/patched.XXXXXX")
trap 'rm -rf "$work" "$tree"' EXIT
cp -alT "$source" "$tree"
cd "$tree"
"$TOP/tools/patches/series.sh" "$work/series" >/dev/null

apply_series() {
	local patch

	for patch in "$work"/series/*; do
		GIT_CEILING_DIRECTORIES=$CACHE git apply --whitespace=error "$patch"
	done
}

holds_the_driver() {
	diff -r -x '*.o' -x '.*' -x Kconfig "$TOP/$DRIVER" $DRIVER
	cmp "$TOP/Kconfig" $DRIVER/Kconfig
	cmp {"$TOP",.}/include/uapi/linux/vk16xx.h
	if grep -E 'compat/|LINUX_VERSION_CODE|HAVE_' "$work"/series/*; then
		return 1
	fi
}

# Patch 7 adds struct vk16xx_info, so no earlier patch may name it. The first grep makes sure
# that the header is in the patches that are searched.
core_patch_stands_alone() {
	grep -q 'struct vk16xx_update {' "$work"/series/0003-*
	! grep vk16xx_info "$work"/series/000[1-6]-*
}

new_files_are_maintained() {
	local file

	sed -n 's/^ create mode [0-9]* //p' "$work"/series/* | grep . >"$work/new"
	sed -n '/^VINKA VK16XX/,/^$/s/^F:\t//p' MAINTAINERS >"$work/patterns"
	while read -r file; do
		grep -qxF -e "$file" -e "$(cut -d/ -f1-3 <<<"$file")/" "$work/patterns"
	done <"$work/new"
}

abi_file_parses() {
	mkdir "$work/ABI"
	cp Documentation/ABI/testing/*vk16xx "$work/ABI"
	silent tools/docs/get_abi.py --dir "$work/ABI" validate
}

# Only with the bindings that ours builds on: dt-schema 2025.08 crashes on one of Linux 7.3's.
binding_check() {
	find "$tree/$BINDINGS" -regextype egrep -name '*.yaml' \
		! -regex '.*/(vinka,.*|vendor-prefixes|input/input|input/matrix-keymap|leds/common|spi/(spi-controller|.*-props)).yaml' -delete
	silent make -s O="$work/build" dt_binding_check DT_SCHEMA_FILES=vinka:vendor-prefixes
	[ -s "$work/build/${BINDING%.yaml}.example.dtb" ]
}

# In config.c and wiring.c, a string of one word names a property or a node.
binding_has_each_property() {
	local property

	grep -hv '^#include' $DRIVER/describe/{config,wiring}.c | grep -oP '"\K[a-z,-]{3,}(?="[,;) ])' |
		while read -r property; do
			grep -E "^ +$property(-gpios)?:" $BINDING || die "$property is missing"
		done
}

# compile NAME: the nodes on standard input, beside a GPIO controller.
compile() {
	{
		cat <<-END
			/dts-v1/;
			#include "$TOP/tests/guest/nodes.dtsi"
			#define CELLS(count) #address-cells = <count>; #size-cells = <0>
			#define DIGIT(...) digits { CELLS(1); digit@0 { reg = <0>; __VA_ARGS__ }; }
			#define LED(...) leds { CELLS(2); led@0,8 { __VA_ARGS__ }; }
			/ { gpio: gpio { gpio-controller; #gpio-cells = <2>; };
		END
		cat
		echo '};'
	} | preprocess_dts - | dtc -q -@ -o "$work/$1.dtb" -
}

validate() {
	dt-validate -s "$work/build/$BINDINGS/processed-schema.json" -l vinka,vk1628 "$@"
}

shipped_nodes_are_valid() {
	local overlay

	compile good <<-'END'
		good { VK1628; LINES; DIGIT(segments = SEVEN(0);); LED(reg = <0 8>;); };
		aliases { spi0 = &spi0; };
		i2c_arm: i2c { };
		spi0: spi { CELLS(1); display@1 { compatible = "wxicore,aip1618", "titanmec,tm1618";
			reg = <1>; spi-3wire; spi-lsb-first; spi-max-frequency = <500000>; }; };
	END
	awk -v to="$work/example-" '/^```/ { n++; on = /dts/; next } on { print >(to n) }' \
		"$TOP"/Documentation/{boards,matrices}.md
	for overlay in "$TOP"/dt-bindings/*-overlay.dts "$work"/example-*; do
		dtc -q -@ -I dts -O dtb -o "$work/dtbo" "$overlay"
		fdtoverlay -i "$work/good.dtb" -o "$work/good.dtb" "$work/dtbo"
	done
	silent validate "$work/good.dtb"
}

bad_nodes() {
	grep -v '^#' "$TOP/tests/patches/bad-nodes" | nl -w1 -s'|'
}

check "the series applies to Linux ${source##*-}" apply_series
check "the series holds the driver as it is, and nothing of compat/" holds_the_driver
check "the first patches name no structure of the char device" core_patch_stands_alone
check "MAINTAINERS covers each new file" new_files_are_maintained
# It asks of any new file whether MAINTAINERS covers it, which the check above has answered.
check "checkpatch --strict passes the series" \
	scripts/checkpatch.pl --strict --no-signoff --ignore FILE_PATH_CHANGES --quiet "$work"/series/*
check "the kernel's ABI parser takes the ABI file" abi_file_parses
check "dt_binding_check passes the binding, its examples and the vendor prefixes" binding_check
check "the binding's examples keep the strict style" \
	silent scripts/dtc/dt-check-style --mode=strict $BINDING
check "the binding has each property that the driver reads" binding_has_each_property
check "the binding accepts the overlays and the manual's examples" shipped_nodes_are_valid

bad_nodes | awk -F'|' '{ printf "bad-%d { compatible = \"%s\"; %s };\n", $1, $3, $4 }' | compile bad
validate "$work/bad.dtb" >"$work/complaints" 2>&1
while IFS='|' read -r number fault _ _ complaint; do
	check "the binding refuses $fault" grep -E " bad-$number .*$complaint" "$work/complaints"
done < <(bad_nodes)
