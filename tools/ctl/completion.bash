# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# Bash completion for vk16xx-ctl. Commands, options and names all come from the program.

# Prints the valid values of option $2. Program $1 lists them when it refuses an empty value.
_vk16xx_ctl_names() {
	"$1" doctor --gpio "$2" '' 2>&1 | sed -n 's/.*\(use one of\|machine has:\) //p' | tr ' ' '\n'
}

_vk16xx_ctl() {
	local program=$1 current=$2 previous=$3 commands command='' word choices=''

	commands=$("$program" --help | sed -n '/^Commands:/,/^$/s/^  \([a-z]*\) .*/\1/p')
	for word in "${COMP_WORDS[@]:1:COMP_CWORD-1}"; do
		[[ -n $command || $'\n'$commands$'\n' != *$'\n'"$word"$'\n'* ]] || command=$word
	done
	# Bash splits --chip=vk at the equals sign.
	[[ $previous != = ]] || previous=${COMP_WORDS[COMP_CWORD - 2]}

	case $previous in
	-f | --file) compopt -o default 2>/dev/null ;;
	-d | --device)
		for word in /sys/class/misc/vk16xx*/device/leds/*/chip; do
			[[ -e $word ]] && word=${word%/chip} && choices+=$(printf %q "${word##*/}")$'\n'
		done
		;;
	--chip | --board | --layout | --gpiochip) choices=$(_vk16xx_ctl_names "$program" "$previous") ;;
	--align) choices=$'left\nright' ;;
	--blink) choices=all ;;
	--for | --hold | --format) ;;
	-b | --brightness) choices=$(printf '%s\n' {0..8}) ;;
	-[isn] | --interval | --scroll | --unit | --decimals | --level | --count | --long | --banks | --stb | --clk | --dio | --dout | --digits | --columns | --rows | --grids | --clock-hz) ;;
	*)
		case $command:$current in
		*:-*) choices=$("$program" ${command:+"$command"} --help |
			sed -n 's/^  \(-.,\|   \) \(--[a-z0-9-]*\).*/\2/p') ;;
		:*) choices=$commands ;;
		brightness:*) choices=$(printf '%s\n' {0..8} on off max) ;;
		led:*)
			if [[ $previous == led ]]; then
				choices=$("$program" led 2>/dev/null | cut -d' ' -f1)
			else
				choices=$'on\noff\n'$(cat /sys/class/misc/vk16xx*/device/leds/*/trigger 2>/dev/null |
					tr -d '[]' | tr ' ' '\n' | sort -u)
			fi
			;;
		ram:*) choices=$'get\nset' ;;
		map:* | import:*) compopt -o default 2>/dev/null ;;
		esac
		;;
	esac

	# Avoid compgen -W: it expands its words, and so would run a $(command) in a name.
	COMPREPLY=()
	while IFS= read -r word; do
		[[ -z $word || $word != "$current"* ]] || COMPREPLY+=("$word")
	done <<<"$choices"
}

complete -F _vk16xx_ctl vk16xx-ctl
