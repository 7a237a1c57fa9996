#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Usage: run.sh KERNEL [WORD]
# The guest suite on one of kernel.sh's ARM kernels; with a word, the tests that are so named.

# shellcheck source=tests/guest/lib.sh
. "$(dirname "$0")/lib.sh"

kernel=${1:?usage: $0 KERNEL [WORD]}
out=$BUILD/out/guest-$kernel
need sigrok-cli

sources=("$GUEST"/{text,raw,keys,indicators,bad-configuration,lifetimes,reported-state}.c
	"$GUEST"/{text-styles,style-model,panels}.c)
# In the tree only the linedisp core differs, and the wire has been tried on the same kernel.
[ "$kernel" = in-tree ] ||
	sources+=("$GUEST"/{chips,wire,boards,several-chips,faults,two-wire,electrical-margins}.c
		"$GUEST"/{on-a-bus,spi,i2c}.c)
build_tests "$kernel" guest-tests "${sources[@]}"
awk '/^```/ { on = /c$/; next } on' "$TOP/Documentation/chardev.md" >"$work/example.c"
guest_cc "$kernel" -o "$work/example" "$work/example.c"
programs=(--add "$work/guest-tests" --add "$work/example" --add "$GUEST/save-coverage")
if [ "$kernel" = 6.1 ] || [ "$kernel" = in-tree ]; then
	build_tests armhf guest-tests-32 "$GUEST/raw.c"
	programs+=(--add "$work/guest-tests-32")
fi

"$GUEST/buses.sh" >"$work/buses.dts"

rm -rf "$out"
status=0
boot_with_nodes "${programs[@]}" --dts "$GUEST/buses.dts" --dts "$work/buses.dts" \
	--append "ONLY=\"${2-}\"" --out "$out" --timeout 3000 "$kernel" "$GUEST/script.sh" |
	tee "$work/log" || status=$?

sigrok_agrees() {
	local decoded

	decoded=$(sigrok-cli -I vcd:compress=10000 -i "$out/wire.vcd" -A spi=mosi-transfer \
		-P spi:clk=CLK:mosi=DIO:cs=STB:cpol=1:cpha=1:bitorder=lsb-first |
		sed 's/^[^:]*://; s/$/;/' | tr -d '\n' | tr A-F a-f)
	[[ $decoded == *' 42 00 10 00 00 00;'* ]] && grep -qxF "wire$decoded" "$out/chip0"
}

# i2c_agrees PART lsb|msb KEY-READ
i2c_agrees() {
	local words byte bit value decoded=

	while read -ra words; do
		[ "${words[1]}" != Stop ] || decoded+=';'
		[[ ${words[1]} == Address || ${words[1]} == Data ]] || continue
		byte=$((16#${words[3]})) value=0
		for bit in {0..7}; do
			value=$((value << 1 | byte >> bit & 1))
		done
		[ "$2" = lsb ] || value=$byte
		decoded+=$(printf ' %02x' "$value")
	done < <(sigrok-cli -I vcd:compress=10000 -i "$out/$1.vcd" \
		-P i2c:scl=CLK:sda=DIO:address_format=unshifted)
	echo "$decoded"
	[[ $decoded == *" $3;"* ]]
	has_line "$out/$1" "wire$decoded"
}

check sigrok_reads_a_tm1637_as_i2c_with_its_bits_reversed i2c_agrees tm1637 lsb '42 f5'
check sigrok_reads_a_tm1650_as_i2c i2c_agrees tm1650 msb '4f 54'
check sigrok_reads_the_same_bytes_off_the_wire sigrok_agrees
check shutdown_darkens_the_display grep -q 'chip1 is left at brightness 0' "$work/log"
check shutdown_darkens_a_display_on_spi grep -q 'chip2 is left at brightness 0' "$work/log"
check shutdown_darkens_a_display_on_i2c grep -q 'chip3 is left at brightness 0' "$work/log"
check retain_state_shutdown_leaves_it_lit grep -q 'chip0 is left at brightness 4' "$work/log"
[ "$status" -eq 0 ]
