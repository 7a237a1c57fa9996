# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# With BusyBox alone, use the module and the tool of each root folder in /staged in turn.

# shellcheck source=tests/install/lib.sh
. /bin/lib.sh

# shows TEXT GRIDS
shows() {
	/usr/bin/vk16xx-ctl text "$1" && soon grep "^lit $2" $SIM/chip0
}

echo chip 0 vk1628 22 27 17 >$SIM/control
for ROUTE in yocto buildroot make; do
	cp -R "/staged/$ROUTE"/* /
	depmod
	check 'the staged module loads' modprobe vk16xx
	check 'the panel starts blank' soon grep '^lit 0000 0000 0000' $SIM/chip0
	check 'the staged tool shows text' shows 1.2 '0086 005b 0000'
	rmmod vk16xx
	check 'they are removed before the next recipe' rm /lib/modules/*/*/vk16xx.ko* /usr/bin/vk16xx-ctl
done
[ $failures -eq 0 ]
