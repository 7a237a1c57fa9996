#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Usage: lint.sh [FILE...]
# checkpatch --strict and shellcheck on the files, and flake8 and mypy on the manual's Python.
# With no file given: on all that git knows,
# and then sparse on the kernel code, which is built with W=1 as errors.

# shellcheck source=tests/vm/lib.sh
. "$(dirname "$0")/vm/lib.sh"

need git perl shellcheck sparse
cd "$TOP"
files=("$@")
[ $# -gt 0 ] || mapfile -t files < <(git ls-files --cached --others --exclude-standard)
checkpatch=$("$TOP/tests/vm/kernel.sh" source)/scripts/checkpatch.pl
status=0

# Its advice to use the kernel's own functions and macros cannot be taken in user space.
USER_SPACE=STRCPY,STRNCPY,STRLCPY,SSCANF_TO_KSTRTO,NAKED_SSCANF,PREFER_KERNEL_TYPES
USER_SPACE+=,PREFER_DEFINED_ATTRIBUTE_MACRO,CAMELCASE

kernel_code=() user_code=() imported=() scripts=()
for file in "${files[@]}"; do
	case $file in
	tests/format-2/import*.dts) imported+=("$file") ;;
	drivers/* | compat/*.[ch] | include/* | tests/sim/*.[ch] | tests/vm/*.c | *.dts* | *.yaml)
		kernel_code+=("$file") ;;
	*.[ch]) user_code+=("$file") ;;
	*) ! head -n 3 "$file" | grep -aqE '^#!.*sh$|^# shellcheck shell=' || scripts+=("$file") ;;
	esac
	case $file in
	LICENSE | VERSION | debian/* | Documentation/* | *.md) ;;
	*) head -n 2 "$file" | grep -q SPDX-License-Identifier || { echo "$file: no SPDX line" && status=1; } ;;
	esac
done

# check_c OPTION FILE...
check_c() {
	[ $# -gt 1 ] || return 0
	printf '%s\0' "${@:2}" | xargs -0 -n 8 -P "$JOBS" \
		"$checkpatch" --no-tree --strict --terse --no-summary --show-types "$1" -f
}

check_python() {
	local program=$BUILD/lint/program.py

	need flake8 mypy
	mkdir -p "${program%/*}"
	tests/python/program.sh >"$program"
	flake8 "$program" && mypy --strict --no-error-summary --cache-dir "$BUILD/lint/mypy" "$program"
}

check_c --quiet "${kernel_code[@]}" || status=1
# These samples are stored as the tool wrote them, with each remark on one line.
check_c --ignore=LONG_LINE_COMMENT "${imported[@]}" || status=1
check_c --ignore="$USER_SPACE" "${user_code[@]}" || status=1
[ ${#scripts[@]} -eq 0 ] || shellcheck -x "${scripts[@]}" || status=1
[[ " ${files[*]} " != *" Documentation/python.md "* ]] || check_python || status=1
# Debian's sparse is too old for the newest kernel, and cannot see a guard() drop its lock.
[ $# -gt 0 ] || tests/vm/modules.sh 6.12 C=2 CF='-Wsparse-error -Wno-context' >/dev/null || status=1

[ "$status" -eq 0 ] || die "lint found the above"
echo "lint: clean"
