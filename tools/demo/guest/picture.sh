# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# The picture in the README.

cd /sys/class/leds || exit
case $FACE in
matrix) echo A >vk16xx0/message ;;
digits)
	case $(cat vk16xx0/num_chars) in
	8) echo '  21.5°C' ;;
	*) echo 12:34 ;;
	esac >vk16xx0/message
	;;
esac
echo 8 >vk16xx0/brightness
for led in vk16xx0:*-[1-5]; do
	[ ! -e "$led" ] || echo 1 >"$led/brightness"
done
sleep 0.1
panel svg
