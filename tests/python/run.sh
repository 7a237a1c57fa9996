#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Run the program of Documentation/python.md in a guest, with Debian's Python.

# shellcheck source=tests/report.sh
. "$(dirname "$0")/../report.sh"
# shellcheck source=tests/vm/debian.sh
. "$TOP/tests/vm/debian.sh"

python=$(debian_cached bookworm arm64 python3.11-minimal libpython3.11-{minimal,stdlib} \
	libc6 libexpat1 zlib1g)
tar -cf "$work/python.tar" --exclude=./usr/share --exclude=gconv -C "$python" .
"$TOP/tests/python/program.sh" >"$work/program.py"
"$TOP/tests/vm/boot.sh" --add "$work/python.tar:/python.tar" --add "$work/program.py:/program.py" \
	--add "$TOP/tests/recipes/panel.sh:/panel.sh" 6.12 "$TOP/tests/python/script.sh"
