# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# Wire $BOARD to the pins that a Pi would use, load the driver, and play /demo/$SCENE.sh.

set -e
export PATH="$PATH:/demo/bin"

# Under the label of a Pi's controller, no command needs to be told of the simulator.
printf pinctrl-bcm2711 >/sys/module/vk16xx_sim/parameters/label
echo vk16xx-sim >/sys/bus/platform/drivers/vk16xx-sim/unbind
echo vk16xx-sim >/sys/bus/platform/drivers/vk16xx-sim/bind

panel wire "$CHIP"
FACE=$(panel face)
export FACE
if [ "$FACE" = battery ]; then
	modprobe vk16xx board="$BOARD"
	echo 1 >/sys/class/leds/vk16xx0::frame/brightness
else
	modprobe vk16xx board="$BOARD" boot_message=HELLO
fi

# shellcheck source=/dev/null
. "/demo/$SCENE.sh"
