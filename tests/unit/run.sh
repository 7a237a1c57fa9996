#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Usage: run.sh [WORD...]
# Test the driver's portable files, the tool's numbers and the simulator's chip model on the
# host, under ASan and UBSan. With words, run only the tests whose names contain one.

# shellcheck source=tests/vm/lib.sh
. "$(dirname "$0")/../vm/lib.sh"

need gcc libc6-dev
work=$(mktemp -d "$BUILD/unit.XXXXXX")
trap 'rm -rf "$work"' EXIT
cd "$TOP"

driver=drivers/auxdisplay/vk16xx
sources=("$driver"/{panel,protocol}/*.c tests/sim/{model,parts,rc,tm1650,two-wire}.c
	tools/ctl/text/{decimal,fit-number}.c tests/check.c tests/table/facts.c tests/unit/*.c)
# Older ASan runtimes cannot start a PIE where the kernel randomises 32 address bits.
sanitize=('-fsanitize=address,undefined' -fno-sanitize-recover=all -fno-pie -no-pie)

for source in "${sources[@]}"; do
	echo "$source -o $work/${source//\//-}.o"
done | xargs -L 1 -P "$JOBS" gcc -c -O1 -g -Wall -Wextra -Werror -Wno-unused-parameter \
	-Wno-missing-field-initializers -Wno-sign-compare "${sanitize[@]}" \
	-I$driver -Iinclude/uapi -Itools/include -Itests/sim -Itests/table -Itests -iquote tools/ctl
gcc "${sanitize[@]}" -o "$work/unit" "$work"/*.o
"$work/unit" "$@"
