#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# What needs no display: building without libgpiod, installing, help, usage errors and completion.

# shellcheck source=tests/report.sh
. "$(dirname "$0")/../report.sh"

need make gcc libc6-dev libgpiod-dev groff-base
source=$TOP/tools/ctl
ctl=$work/vk16xx-ctl
make=(make -s -j"$JOBS" -C "$source" O="$work" CFLAGS='-O0 -Werror' CPPFLAGS="-I$work/hidden")

builds_without_libgpiod_and_says_so() {
	mkdir "$work/hidden"
	echo '#error as if it were not installed' >"$work/hidden/gpiod.h"
	"${make[@]}" 2>&1 | tee "$work/log"
	grep -q 'without --gpio.*apt install libgpiod-dev' "$work/log"
	[ "$("$ctl" --version)" = "vk16xx-ctl $(<"$TOP/VERSION") (no libgpiod)" ]
}

does_without_a_library_that_it_cannot_link() {
	mkdir "$work/foreign"
	echo 'for another machine' >"$work/foreign/libgpiod.so"
	make -n -C "$source" O="$work/foreign" LDFLAGS="-L$work/foreign" >"$work/log"
	grep -q -e -DWITHOUT_LIBGPIOD "$work/log"
}

installs_four_files_and_removes_them() {
	local root="$work/a root"

	"${make[@]}" install DESTDIR="$root" PREFIX=/opt
	find "$root" -type f -printf '%m %P\n' | LC_ALL=C sort | diff - <(
		cat <<-END
			644 opt/share/bash-completion/completions/vk16xx-ctl
			644 opt/share/doc/vk16xx/examples/vk16xx-clock.service
			644 opt/share/man/man1/vk16xx-ctl.1
			755 opt/bin/vk16xx-ctl
		END
	)
	"${make[@]}" uninstall DESTDIR="$root" PREFIX=/opt
	silent find "$root" -type f
}

# offers WORD... -- CHOICE...: what completion gives for the last word.
offers() {
	COMP_WORDS=("$ctl") COMPREPLY=()
	while [ "$1" != -- ]; do
		COMP_WORDS+=("$1")
		shift
	done
	COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
	_vk16xx_ctl "$ctl" "${COMP_WORDS[-1]}" "${COMP_WORDS[-2]}" || true
	echo "${COMP_WORDS[*]:1}: ${COMPREPLY[*]}"
	[ "${COMPREPLY[*]}" = "${*:2}" ]
}

completes_commands_options_and_names() {
	# shellcheck source=tools/ctl/completion.bash
	. "$source/completion.bash"
	offers '' -- list text number segments brightness ram led keys show clock test doctor map import
	offers -d x te -- text test
	offers clock --1 -- --12-hour
	offers list - -- --json
	offers test --gpio --chip vk1629 -- vk1629 vk1629d
	offers test --chip = fd62 -- fd620 fd628
	offers test --chip fd655 -- fd655 fd6551
	offers test --board tm -- tm1637-clock tm1637-4 tm1637-6 tm1650-4 tm1651-battery
	offers test --board q -- qyf-tm1638 qyf-tm1638-v1
	offers test --layout c -- common-cathode common-anode
	offers test --layout m -- matrix matrix-rows
	offers led usb of -- off
	offers led --a -- --auto
	offers brightness o -- on off
	offers text --align r -- right
}

the_manual_page_is_clean_and_has_each_command_and_option() {
	local command word count=0

	silent groff -man -ww -z "$source/vk16xx-ctl.1"
	groff -man -Tascii -P-cbou -rHY=0 "$source/vk16xx-ctl.1" >"$work/manual"
	for command in $("$ctl" --help | sed -n '/^Commands:/,/^$/s/^  \([a-z]*\) .*/\1/p'); do
		"$ctl" "$command" --help | tee "$work/help"
		grep -q "^  .*vk16xx-ctl $command" "$work/help"
		grep -qE "^ {7}$command\\b" "$work/manual"
		while read -r word; do
			grep -E -e "$word([^a-z-]|\$)" "$work/manual"
		done < <(grep -o -e '--[a-z0-9][a-z0-9-]*' "$work/help")
		case $command in
		list | show | import) misuse "$command has no option --gpio" "$command" --gpio ;;
		*) grep -q -e '--take-pins' "$work/help" ;;
		esac
		count=$((count + 1))
	done
	[ $count -eq 14 ]
}

# misuse WORDS ARGUMENT...: status 2, these words on stderr, and nothing on stdout.
misuse() {
	local status=0

	"$ctl" "${@:2}" >"$work/out" 2>"$work/err" || status=$?
	cat "$work/err"
	[ $status -eq 2 ] && [ ! -s "$work/out" ] && grep -qF -e "$1" "$work/err"
}

misuse_is_named_on_stderr() {
	misuse 'name a command'
	misuse "no command 'txet'" txet
	misuse 'goes after --' text -Qi
	misuse 'goes after --' text --device
	misuse 'text needs one of' text
	misuse 'text needs one of' text -f file words
	misuse 'list has no option --gpio' list --gpio
	misuse '--stb goes with --gpio' test --stb 5
	misuse '--take-pins goes with --gpio' test --take-pins
	misuse 'use one' test --gpio -d 0
	misuse "unexpected argument '2'" brightness 1 2
	misuse 'use one of vk1616' test --gpio --chip vk9999
	misuse 'from 1000 to 1000000' test --gpio --clock-hz 18446744073709552616
}

a_usage_error_names_its_cause() {
	local option word

	misuse "clock: unknown option '--foo'; try 'vk16xx-ctl clock --help'" clock --foo
	misuse "clock: unknown option '--36-hour'" clock --36-hour
	misuse "clock: unknown option '-24'" clock -24
	misuse "map: unknown option '--7-segment'" map --7-segment panel.dts
	misuse "test: '--c' is short for several options" test --c
	misuse "--blink needs a value, and 'HOT' is not a list of digits" text --blink HOT
	misuse "'HOT' is not left or right" text --align HOT --scroll 100
	misuse "'HOT' is not a whole number" text -b HOT
	misuse "'HOT' is not the number of a line" text --gpio --stb HOT
	misuse "'12' is taken as the value of --scroll, and text needs" text --scroll 12
	misuse "'HOT' is taken as the value of --device" text -d HOT
	misuse "'vfd.conf' is taken as the value of --banks" import --banks vfd.conf
	for option in $("$ctl" text --help | sed -n 's/^  .\{4\}\(--[a-z-]*\) [A-Z].*/\1/p'); do
		[[ $option =~ ^--(file|device)$ ]] || misuse "'HOT' is " text --gpio "$option" HOT
	done
	# These are text, so the tool goes on to its next check.
	for word in -12.5°C '--- ' ---- --5-- -1; do
		misuse '--interval is for' text --interval 1 "$word"
	done
}

an_argument_cannot_steer_the_terminal() {
	local bad=$'a\e[2J\n\xc2\x9b\xff' shown='a\033[2J\012\302\233\377'

	export LC_ALL=C.UTF-8
	misuse "no command '$shown'" "$bad"
	misuse "unexpected argument '$shown'" list "$bad"
	misuse "list: unknown option '--$shown'" list "--$bad"
	misuse "'--json=$shown' takes no value" list "--json=$bad"
	misuse "--count $shown: use" keys --count "$bad"
	misuse "--chip $shown: " test --gpio --chip "$bad"
	misuse "'--device' needs a value" show --device
	misuse "no command 'Küche'" Küche
}

# Each is the shortest form that the release with these options took. --for is now an option.
released_abbreviations_keep_their_meaning() {
	local pair

	for pair in a:align bl:blink br:brightness ba:banks bo:board ch:chip clk:clk clo:clock-hz \
		co:count de:device dig:digits dio:dio 'do:dout' 'fi:file' fo:force forc:force gr:grids \
		gpioc:gpiochip i:interval j:json la:layout lo:long o:once sc:scroll st:stb t:take-pins \
		w:watch; do
		case ${pair#*:} in
		device) misuse 'import has no option --device' import "--${pair%:*}" 1 ;;
		json) misuse 'show has no option --json' show "--${pair%:*}" ;;
		*) misuse "list has no option --${pair#*:};" list "--${pair%:*}" 1 ;;
		esac
	done
	"$ctl" --h | grep -q ^Usage
}

for test in builds_without_libgpiod_and_says_so does_without_a_library_that_it_cannot_link \
	installs_four_files_and_removes_them an_argument_cannot_steer_the_terminal \
	a_usage_error_names_its_cause released_abbreviations_keep_their_meaning \
	completes_commands_options_and_names misuse_is_named_on_stderr \
	the_manual_page_is_clean_and_has_each_command_and_option; do
	check "$test" "$test"
done
