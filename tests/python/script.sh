# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# shellcheck disable=SC2317 # called by name
# The guest's side of run.sh. Each check starts from what the one before it left.

# shellcheck source=tests/recipes/panel.sh
. /panel.sh

shows_text_and_sets_the_brightness() {
	shows 60 5b 06 63 39 && has_brightness 2 2
}

shows_a_key() {
	sleep 1
	key 1 1 && shows 2 07 3f 66 00
}

clears_the_digits() {
	key 1 0 && shows 2 00 00 00 00 && kill "$program"
}

# after_one CODE: run that with a 1 on the panel, and end without flushing any file.
after_one() {
	echo 1 >/sys/class/leds/vk16xx0/message
	/usr/bin/python3.11 -c "import os, pathlib
path = pathlib.Path('/sys/class/leds/vk16xx0/message')
$1
os._exit(0)" && sleep 0.5
}

an_empty_write_clears_nothing() {
	after_one "path.write_text('')" && shows 0 06
}

print_needs_a_flush() {
	after_one "message = path.open('w'); print(2, file=message)" && shows 0 06 &&
		after_one "message = path.open('w'); print(2, file=message, flush=True)" && shows 0 5b
}

tar -xf /python.tar -C /
plug board=led-and-key
/usr/bin/python3.11 /program.py &
program=$!

status=0
for name in shows_text_and_sets_the_brightness shows_a_key clears_the_digits \
	an_empty_write_clears_nothing print_needs_a_flush; do
	if $name; then
		echo "ok python_$name"
	else
		echo "not ok python_$name"
		status=1
	fi
done
exit $status
