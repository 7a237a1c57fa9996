# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# The tour's scenes for a battery display, which has bars and no digits.

scene 'Each bar is an LED device of its own:' \
	'echo 1 | tee ../vk16xx0::indicator-[1-3]/brightness'
scene 'The brightness is for the whole panel:' \
	'echo 1 > ../vk16xx0::indicator-7/brightness' 'echo 8 > brightness'
scene 'The outline is an LED device too:' 'echo 0 > ../vk16xx0::frame/brightness'
