#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# The driver's line coverage in the last runs of the guest suite and the stress tests on the
# debug kernel. The lines that never ran go to build/uncovered.txt.

# shellcheck source=tests/vm/lib.sh
. "$(dirname "$0")/../vm/lib.sh"

LEAST_PERCENT=95
source=$BUILD/modules/debug/src
toolchain arm64

annotate() {
	local run notes counts saved

	for run in "$BUILD"/out/{guest,allocations,races}-debug; do
		[ -d "$run" ] || die "$run is missing: make test-debug runs its suite first"
		for notes in "$source"/{drivers/auxdisplay/vk16xx/{.,*},compat}/*.gcno; do
			counts=${notes%.gcno}.gcda
			saved=$run/$(basename "$(realpath "${counts%/*}")")-${counts##*/}
			# A file of data alone has no counts. Without them, gcov takes no line as run.
			rm -f "$counts"
			[ ! -e "$saved" ] || cp "$saved" "$counts"
			(cd "$source" && "${CROSS}gcov" --stdout "$notes")
		done
	done >"$BUILD/annotated.txt"
}

step "Reading the counts" annotate
awk -F: -v least=$LEAST_PERCENT -v list="$BUILD/uncovered.txt" '
	$3 == "Source" { file = $4; sub(/.*(auxdisplay\/vk16xx|\/src)\//, "", file); ours = $4 ~ /\.c$|(edges|timer|-wire)\.h$/ }
	ours && $1 ~ /[0-9#=]/ && $2 + 0 > 0 {
		line = file ":" $2 + 0
		text[line] = substr($0, length($1 $2) + 3)
		ran[line] += $1 ~ /[0-9]/
	}
	END {
		sorted = "sort -t: -k1,1 -k2n >\"" list "\""
		for (line in text) {
			total++
			if (ran[line])
				covered++
			else
				print line ":" text[line] | sorted
		}
		percent = total ? 100 * covered / total : 0
		printf "# %d of %d lines ran: %.1f%%\n", covered, total, percent
		print (percent < least ? "not " : "") "ok the_tests_run_" least "_percent_of_the_lines"
	}' "$BUILD/annotated.txt"
