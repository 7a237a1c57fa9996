# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# For examples-guest.sh: the unit on a TV box's front panel, with QEMU's network card, USB and card slot.

ICONS=/sys/class/leds/vk16xx0:

rebind() {
	echo "$1" >/sys/bus/platform/drivers/vk16xx/unbind
	echo "$1" >/sys/bus/platform/drivers/vk16xx/bind
	udevadm settle
}

add_icons() {
	device=$(basename "$(readlink /sys/class/misc/vk16xx0/device)")
	insmod /srv/icons.ko device="$device" && rebind "$device" && ls -d $ICONS:lan
}

add_hardware() {
	for module in /srv/hardware/*.ko; do
		insmod "$module" || return
	done
	udevadm settle
	# As a network manager would. Until then its driver reports a link.
	echo 0x1003 >/sys/class/net/wlan0/flags
}

# set_link FLAGS: the guest has no ip command. Bit 0 is "up".
set_link() {
	echo "$1" >"$(echo /sys/class/net/e*)/flags"
}

# icon_is GRID 0|1: on the simulated chip
icon_is() {
	soon grep -qE "^lit( [0-9a-f]{4}){$1} 0$2" "$SIM/chip0" && return
	cat "$SIM/chip0"
	vk16xx-ctl led
	return 1
}

unit_said() {
	soon sh -c "journalctl -b -u $UNIT | grep -F '$1'"
}

prepare_icons() {
	check 'the display gets icons' add_icons
	check 'the machine gets a network, USB and a card slot' add_hardware
	check 'led --auto names a missing trigger' refuses 'sudo modprobe ledtrig-netdev' vk16xx-ctl led --auto
}

# The unit is running, but had no trigger for USB: the image lacks that module.
check_unit_with_icons() {
	check 'the unit says what it could not set' unit_said 'usb: not set, as the trigger usbport is missing'
	check 'lan is dark with no link' icon_is 0 0
	set_link 0x1003
	check 'lan lights with the link' icon_is 0 1
	check 'so does eth' icon_is 1 1
	set_link 0x1002
	check 'lan goes dark with the link' icon_is 0 0
	check 'wlan-hi follows the wireless interface' grep -x wlan0 $ICONS:wlan-hi/device_name
	check 'it is dark, as that has no link' icon_is 4 0
	check 'wifi follows it too' grep -x wlan0 $ICONS:wifi/device_name
	check 'sd follows the card slot' grep -F '[mmc0]' $ICONS:sd/trigger
	check 'play is left alone' grep -F '[none]' $ICONS:play/trigger

	insmod /srv/ledtrig-usbport.ko
	systemctl restart "$UNIT"
	check 'usb lights for a device on a port' icon_is 2 1
	check 'led --auto then succeeds' vk16xx-ctl led --auto
	for icon in lan eth usb; do
		vk16xx-ctl led $icon off
	done
	check 'a member of gpio sets the network icons' refuses 'lan: follows e' as member 'vk16xx-ctl led --auto'
	vk16xx-ctl led usb off
}
