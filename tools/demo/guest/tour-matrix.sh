# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# The tour's scenes for a dot matrix.

scene 'Text is in a font of 5 by 7 dots:' 'echo F > message'
scene 'For a panel that is mounted upside down:' 'echo 180 > rotation'
if [ "$(wc -w <segments)" -eq 8 ]; then
	scene 'A square one can also lie on its side:' 'echo 90 > rotation'
fi
run 'echo 0 > rotation'
scene 'Wider text scrolls, a column at each step:' \
	'echo 1000 > scroll_step_ms' 'echo 21°C > message'
scene 'Two steps later:' 'sleep 2'
scene 'A picture is a value for each column, with the top dot in bit 0:' \
	'echo > message' 'echo 3c 42 95 a1 a1 95 42 3c > segments' 'echo 8 > brightness'
