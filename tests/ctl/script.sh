# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# The guest's side of run.sh. The tool is /gpiod/VERSION/vk16xx-ctl.

status=0

# with VERSION WORD...: the tests that are so named, on that libgpiod.
with() {
	version=$1
	shift
	LIBGPIOD=$version PATH=/gpiod/$version:$PATH ctl-tests "$@" >/tmp/results || status=1
	grep -q '^ok ' /tmp/results || status=1
	sed "s/ok libgpiod_/&${version}_/" /tmp/results
}

if [ -d /overlays ]; then
	with 2 rebooted_
elif [ -d /proc/device-tree/spi-stock ]; then
	with 2 on_a_bus_
else
	with 1.6 libgpiod_
	with 2 libgpiod_ commands_ sharing_ number_ segments_ keypad_ styles_ joining_ \
		input_ indicators_ diagnosis_ mapping_ two_wires_ panels_
fi
exit $status
