#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Usage: print.sh chips|boards
# A line for each chip: its compatible string, its fewest and most grids, 2 or 3 wires, and
# "simulated" or "-". Or one for each preset: its name, and its chip's compatible string.

# shellcheck source=tests/report.sh
. "$(dirname "$0")/../report.sh"

need gcc libc6-dev
cd "$TOP"
driver=drivers/auxdisplay/vk16xx
gcc -o "$work/print" -I{$driver,include/uapi,tools/include,tests/sim} tests/table/print.c \
	tests/sim/parts.c $driver/panel/{boards,chips,error,layout}.c
"$work/print" "$@" | grep .
