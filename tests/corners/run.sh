#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Usage: run.sh [WORDS]
# The default clock at every electrical corner, through the module and through vk16xx-ctl --gpio.

# shellcheck source=tests/guest/lib.sh
. "$(dirname "$0")/../guest/lib.sh"

build_tests 6.12 suite -I"$TOP/tests/ctl" "$TOP"/tests/{corners/corners,ctl/tool}.c
boot_with_nodes --add "$work/suite" --add "$("$TOP/tests/vm/build-ctl.sh")" \
	--append "ONLY=\"${1-}\"" 6.12 "$GUEST/suite.sh"
