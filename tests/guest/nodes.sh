#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Print the nodes that follow a pattern: each chip in each mode, and seeded random wirings.

set -euo pipefail
here=$(dirname "$0")

# Not $RANDOM, whose sequence differs between versions of bash.
state=1
roll() {
	state=$(((state * 1103515245 + 12345) % 2147483648))
	rolled=$((state / 65536 % $1))
}

# take COUNT: move so many random <grid segment> pairs from the pool to $taken.
take() {
	local i
	taken=
	for ((i = 0; i < $1; i++)); do
		roll ${#pool[@]}
		taken+="${taken:+, }${pool[rolled]}"
		pool=("${pool[@]:0:rolled}" "${pool[@]:rolled+1}")
	done
}

random_node() {
	local modes=('vinka,vk1616 4 0x7f' 'vinka,vk1618 7 0x1f' 'vinka,vk1618 5 0x181f'
		'vinka,vk1620 6 0xff' 'vinka,vk1624 4 0x3fff' 'vinka,vk1s68c 4 0x3bff'
		'vinka,vk1q68d 6 0xbff' 'vinka,vk1629 8 0xffff' 'vinka,vk1629d 8 0xfff'
		'titanmec,tm1638 8 0x3ff')
	local compatible grids pins bit segments digits first digit pool=()

	read -r compatible grids pins <<<"${modes[$1 % ${#modes[@]}]}"
	for ((bit = 0; bit < 16 * grids; bit++)); do
		((!(pins >> bit % 16 & 1))) || pool+=("<$((bit / 16)) $((bit % 16))>")
	done
	roll 3 && segments=$((rolled ? 7 : 14))
	roll $((${#pool[@]} / (segments + 2))) && digits=$((rolled + 1))
	roll "$digits" && first=$rolled

	echo "random-$1 { compatible = \"$compatible\"; LINES; digits {"
	for ((digit = first; digit < first + digits; digit++)); do
		roll 2 && take $((segments + rolled))
		echo "digit@$((digit % digits)) { reg = <$((digit % digits))>; segments = $taken;"
		roll 3
		((rolled)) || { take 1 && echo "vinka,colon = $taken;"; }
		echo '};'
	done
	echo '}; };'
}

echo "#include \"$(realpath "$here/nodes.dtsi")\""
echo '/ {'
"$here/../table/print.sh" chips |
	while read -r compatible fewest most wires _; do
		if [ "$wires" = 2 ]; then
			echo "${compatible#*,} { compatible = \"$compatible\"; CLK(27); DIO(17); };"
			continue
		fi
		node="compatible = \"$compatible\"; LINES; vinka,grids ="
		for ((grids = fewest; grids <= most; grids++)); do
			echo "${compatible#*,}-$grids { $node <$grids>; };"
		done
		[[ ! $compatible =~ (1618|1620b)$ ]] ||
			echo "${compatible#*,}-7-anode { $node <7>; vinka,layout = \"common-anode\"; };"
	done
for ((seed = 0; seed < 40; seed++)); do
	random_node $seed
done
echo '};'
