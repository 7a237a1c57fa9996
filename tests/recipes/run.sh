#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Run the scripts of Documentation/recipes.md in a guest, each in a file named after its heading.

# shellcheck source=tests/report.sh
. "$(dirname "$0")/../report.sh"

mkdir "$work/recipes"
awk -v folder="$work/recipes" '
	sub(/^## /, "") { gsub(/,? /, "_"); name = tolower($0) }
	sub(/^    /, "") { print >(folder "/" name) }' "$TOP/Documentation/recipes.md"

ctl=$("$TOP/tests/vm/build-ctl.sh")
"$TOP/tests/vm/boot.sh" --add "$work/recipes:/recipes" --add "$ctl:/bin/vk16xx-ctl" \
	--add "$TOP/tests/recipes/panel.sh:/panel.sh" --add "$TOP/tests/recipes/docker" \
	6.12 "$TOP/tests/recipes/script.sh"
