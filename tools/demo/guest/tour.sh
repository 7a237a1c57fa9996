# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# What is played where there is no terminal.

run() {
	echo "\$ $1"
	eval "$1"
	sleep 0.1
}

# scene TITLE COMMAND...
scene() {
	printf '\n%s\n' "$1"
	shift
	for line; do
		run "$line"
	done
	panel show
}

echo
echo "The real driver in Linux $(uname -r) on an emulated ARM machine."
echo 'Each picture is read from the simulated chip.'
echo
run 'cd /sys/class/leds/vk16xx0'

if [ "$FACE" != digits ]; then
	scenes=$FACE
elif [ "$(cat num_chars)" -eq 8 ]; then
	scenes=large
else
	scenes=small
fi
# shellcheck source=/dev/null
. "/demo/tour-$scenes.sh"

printf '\n%s\n' 'Run "make demo" on a terminal to see the panel live, with a shell.'
