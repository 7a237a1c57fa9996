#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Usage: run.sh [SECONDS]
# Fuzz the text rules, the ram parser, layouts and import with libFuzzer, under ASan and UBSan.
# With no argument: a fixed number of inputs from a fixed seed. With one: for that long in
# all, from a new seed, adding to the corpus in build/fuzz. An input that fails is left
# there too; give it to the target beside it to see the failure again.

# shellcheck source=tests/report.sh
. "$(dirname "$0")/../report.sh"

RUNS=100000
targets=(text ram layout import)
out=$BUILD/fuzz
driver=drivers/auxdisplay/vk16xx

if [ $# -eq 0 ]; then
	corpus=$work options=(-seed=1 -runs="$RUNS" -reload=0 -max_len=256)
elif [[ $# -eq 1 && $1 =~ ^[1-9][0-9]{0,6}$ ]]; then
	corpus=$out options=(-max_total_time=$((($1 - 1) / ${#targets[@]} + 1)) -max_len=4096)
else
	die "usage: $0 [SECONDS]"
fi

need clang libclang-rt-dev
cd "$TOP"
mkdir -p "$out"

# Each begins with the bytes that its target reads first.
seeds() {
	case $1 in
	text) printf '%s\n' '\3\377\0-21.5°C' '\3\0\002012:34' '\17\125\52Hello...\r' \
		'\143\377\2℃℉…ß9:05' \
		'\1\3\0\357\273\277e\314\201ệ\260\302\240−–😀,' \
		'\2\0\0e\314\200\314\201\314\202\314\203\315\257x' ;;
	ram) printf '%s\n' '\4 3f 00 06 00' '\0\357\273\27702: 0x5B, 0X4f,\r\n' ;;
	layout) printf '%s\n' '\1\1\0\0\4\10\4' '\3\0\3\0\0\2' '\10\0\1\7\5' ;;
	import) printf '%s\n' '' "functions='usb */ wifi'" vfd_gpio_chip_name=300b000.pinctrl \
		'functions=usb\302\240Küche😀\302\233' \
		'vfd_gpio_protocol=1,2\nother="a b" # c' | sed "s/^/$(printf '\\\\0%.0s' {1..31})/" ;;
	esac
}

fuzz() {
	local seed count=0 sources=("tests/fuzz/$1.c" "$driver"/panel/*.c)

	[ "$1" != layout ] || sources+=(tests/table/facts.c tests/sim/parts.c)
	[ "$1" != import ] || sources+=(tools/ctl/{import/*,text/dts,base/escape}.c tests/sim/parts.c -Itools/ctl)
	# Older ASan runtimes cannot start a PIE where the kernel randomises 32 address bits.
	clang -O1 -g -Wall -Werror -fsanitize=fuzzer,address,undefined -fno-sanitize-recover=all \
		-fno-pie -no-pie -I"$driver" -Iinclude/uapi -Itools/include -Itests -Itests/table -Itests/sim \
		-o "$out/$1" "${sources[@]}"

	mkdir -p "$corpus/$1-corpus"
	while read -r seed; do
		count=$((count + 1))
		# shellcheck disable=SC2059 # a seed is written in printf's escapes
		printf "$seed" >"$corpus/$1-corpus/seed-$count"
	done < <(seeds "$1")

	"$out/$1" "${options[@]}" -artifact_prefix="$out/$1-" "$corpus/$1-corpus"
}

for target in "${targets[@]}"; do
	check "fuzzed_${target}_agrees_with_its_model" fuzz "$target"
	awk '$2 == "DONE" { print "# " substr($1, 2) " inputs reached " $4 " edges" }' "$work/check.log"
done
