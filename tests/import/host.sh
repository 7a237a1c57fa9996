#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Usage: host.sh VK16XX-CTL
# How import reads a file, what it says, and the lines that its overlay gives a board's tree.
# shellcheck disable=SC2016 # the files have what a shell would expand

# shellcheck source=tests/report.sh
. "$(dirname "$0")/../report.sh"

ctl=$1
boxes=$TOP/tests/import/boxes
cd "$work"

# conf LINE...: vfd.conf is the plain box, with these from line 11 on in place of the same keys.
conf() {
	local line

	cp "$boxes/plain.conf" vfd.conf
	for line; do
		[[ ! $line =~ ^([a-z_]+)= ]] || sed -i "1,10s/^${BASH_REMATCH[1]}=/#&/" vfd.conf
		printf '%s\n' "$line" >>vfd.conf
	done
}

# ends STATUS WORDS ARGUMENT...
ends() {
	local status=0

	"$ctl" import "${@:3}" >out 2>err || status=$?
	cat err
	[ $status -eq "$1" ]
	[ ! -s out ]
	grep -qF -e "$2" err
}

# refuses WORDS LINE...: in one line, and the old overlay stays.
refuses() {
	conf "${@:2}"
	echo old >panel.dts
	ends 7 "vfd.conf: $1" --force vfd.conf
	[ "$(wc -l <err) $(<panel.dts)" = '1 old' ]
}

# remarks WORDS LINE...
remarks() {
	conf "${@:2}"
	ends 0 "vfd.conf: $1" --force vfd.conf
	sed '/\*\//q' panel.dts | grep -F -e " * - $1"
	silent dtc -o panel.dtbo panel.dts
}

each_box_compiles_with_no_warning() {
	local file

	for file in "$boxes"/*.conf; do
		"$ctl" import --force "$file"
		silent dtc -o panel.dtbo panel.dts
	done
}

# is_plain COMMAND...: the plain box gives the same, and no remark, through this filter.
is_plain() {
	echo "$*"
	"$@" <"$boxes/plain.conf" >vfd.conf
	if cmp -s vfd.conf "$boxes/plain.conf"; then
		return 1
	fi
	"$ctl" import vfd.conf - 2>&1 | diff plain.dts -
}

spelling_does_not_matter() {
	conf
	"$ctl" import vfd.conf - >plain.dts
	is_plain sed 's/$/\r/'
	is_plain tr '\n' '\r'
	is_plain sed '1,3d; 4s/^/\xef\xbb\xbf/'
	is_plain iconv -t UTF-16
	is_plain head -c -1
	is_plain tr "'" '"'
	is_plain tr -d "'"
	is_plain sed "s/,/','/"
	is_plain sed 's/^vfd/\texport  vfd/'
	is_plain sed 's/=/ = /; s/,/ , /g'
	is_plain sed "s/'\$/' # it's \$(not) run; \\\\/"
	is_plain sed 's/^#/ ;/'
	is_plain sed 's/0x00/0/g; s/,3,/,0X03,/'
	is_plain sed s/usb/USB/
	is_plain tac
	is_plain sed 's/ /\xc2\xa0/g; s/=/\xe2\x80\xaf=/; s/,/,\xe3\x80\x80/g'
}

nothing_is_run() {
	refuses 'line 11: vfd_chars: only a shell could' 'vfd_chars=$(touch ran)'
	refuses 'line 11: other: only a shell could' 'other="`touch ran`"'
	refuses 'line 11: other: more than a value follows' 'other=1; touch ran'
	refuses "line 11: 'touch ran' is not NAME=VALUE" 'touch ran'
	remarks "functions: this panel has no icon '\$(touch' to" "functions='\$(touch ran)'"
	[ ! -e ran ]
}

wrong_files_are_refused_with_line_and_cause() {
	refuses 'line 11: vfd_chars: a quote is not closed' "vfd_chars='4,0,1,2,3"
	refuses 'line 11: other: more than a value follows' 'other=1 vfd_chars=0,1,2,3,4'
	refuses "line 11: vfd_chars: '' is not a number" vfd_chars=4,0,,2,3
	refuses "line 11: vfd_chars: '3#4' is not a number" 'vfd_chars=4,0,1,2,3#4'
	refuses "line 11: vfd_gpio_clk: '-0' is not a number" vfd_gpio_clk=0,-0,0
	refuses "line 11: vfd_gpio_clk: '09' is not a number" vfd_gpio_clk=0,09,0
	refuses "line 11: vfd_gpio_clk: '4294967297' is not a number" vfd_gpio_clk=0,4294967297,0
	refuses 'line 11: vfd_gpio_clk: needs 3 numbers, not 2: bank,line,flags' vfd_gpio_clk=0,1
	refuses 'line 11: vfd_chars: needs 5 numbers, not 10' vfd_chars=0,1,2,3,4,5,6,7,8,9
	refuses 'line 11: functions: is longer than 255 bytes' "functions=$(printf %0256d 0)"
	refuses 'vfd_dot_bits is missing or empty' "vfd_dot_bits=''"
	refuses 'vfd_gpio_stb is missing or empty' vfd_gpio_stb=
	ends 7 'vfd_display_type is missing' /dev/null -
	ends 7 'zero byte' /dev/zero -
	ends 1 'cannot read absent: No such file' absent
}

impossible_hardware_is_refused() {
	refuses 'line 11: vfd_display_type: type 11 is unknown' vfd_display_type=11,0,0,0
	refuses 'line 11: vfd_display_type: controller 7 is unknown' vfd_display_type=0,0,0,7
	refuses 'line 11: vfd_chars: 7 is too high' vfd_chars=4,0,1,2,7
	refuses 'line 11: vfd_dot_bits: 7 is too high' vfd_dot_bits=0,1,2,3,4,5,7
	refuses 'line 11: vfd_chars: digit 3 at place 1: grid 1 segment 0 is used twice' vfd_chars=4,0,1,1,3
	refuses 'line 11: vfd_chars: digit 4 at place 5: the fd655 has no grid 5' \
		vfd_chars=4,0,1,2,5 vfd_display_type=0,0,0,5
	refuses 'line 11: vfd_chars: digit 1: the fd650 has no place 0' \
		vfd_chars=4,0,1,2,4 vfd_display_type=0,0,0,3
	refuses 'line 11: vfd_gpio_dat: vfd_gpio_clk has the same line' vfd_gpio_dat=0,1,0
	refuses 'line 11: vfd_gpio_stb: the flags 0xFF mean no line' vfd_gpio_stb=0,0,0xFF
	refuses 'line 11: vfd_gpio_clk: bank 6 is unknown; give its' vfd_gpio_clk=6,1,0
	refuses 'line 11: vfd_gpio_clk: bank 16 is too high' vfd_gpio_clk=16,1,0
	refuses "line 11: vfd_gpio_chip_name: 'other' is unknown" vfd_gpio_chip_name=other

	conf vfd_display_type=0x3F,0x3C,0x28,0xFD vfd_gpio_protocol=1,2 vfd_gpio_clk=0,0,0xFF
	ends 8 'line 11: vfd_display_type: this is an SSD1306 OLED' vfd.conf oled.dts
	[ ! -e oled.dts ]
}

what_is_left_out_is_said_twice() {
	remarks 'line 11: vfd_gpio0 is not carried over' vfd_gpio0=0,5,0
	remarks 'line 12: vfd_chars replaces that of line 11' vfd_chars=4,0,1,2,3 vfd_chars=0,1,2,3,4
	grep -F 'segments = <4 0>' panel.dts
	remarks 'vfd_gpio_protocol is left out' vfd_gpio_protocol=1,2
	remarks 'vfd_gpio_clk: of its flags 0x50, only a pull-up' vfd_gpio_clk=0,1,0x50
	remarks 'vfd_gpio_stb is left out: the hbs658 has no STB' vfd_display_type=0,0,0,4
	remarks "the display's flags 0x01 are left out" vfd_display_type=0,0,1,6
	remarks 'usb has the same LED as alarm' vfd_dot_bits=0,0,2,3,4,5,6
	remarks 'usb is left out: the fd620 has no grid 5' vfd_chars=5,0,1,2,3 vfd_display_type=0,0,0,1
	remarks 'no LED is the colon' vfd_chars=0,0,1,2,3
	remarks 'functions: the colon is left to the text' functions=colon
	remarks 'the icons of place 0 are left out' vfd_chars=0,1,2,3,4 vfd_display_type=0,0,0,3
	remarks "the digits' places are counted from 0" vfd_chars=1,0,1,2,3 vfd_display_type=0,0,0,3
	remarks 'OpenVFD sends place 0 to both SEG1 and SEG8' vfd_display_type=0,0,1,0
	remarks 'OpenVFD lights wifi and wifi-2 together' vfd_display_type=3,0,0,0
	remarks "OpenVFD's mode with 7 grids lacks" vfd_display_type=5,0,0,2
}

names_stay_text() {
	local name=$'a*\\\n\e[2J\xc2\x9b??.conf' source

	conf "functions='*/&{/}{evil;};/* "$'\e]0;title\a'"'"
	mv vfd.conf "$name"
	"$ctl" import "$name" "$name.dts" 2>said
	source=$(<"$name.dts")
	dtc -O dts - <<<"$source" >plain.txt
	cpp -trigraphs -P -x assembler-with-cpp - <<<"$source" | dtc -O dts - | diff plain.txt -
	[ "$(grep -c evil plain.txt)" -eq 0 ]

	"$ctl" import "$name" "$name.dts" 2>>said || true
	"$ctl" import "$name.absent" 2>>said || true
	printf '\e[2J\n' >"$name"
	"$ctl" import "$name" 2>>said || true
	cat -v said
	[ "$(grep -c '^vk16xx-ctl: .*a\\052\\134\\012\\033' said)" -eq 6 ]
	[ "$(LC_ALL=C grep -ac $'[^\t -~]' said - <<<"$source" | xargs)" = 'said:0 (standard input):0' ]
}

# wired STB CLK DIO ARGUMENT...: the cells in a board's tree, whose phandles count from 1.
wired() {
	local label node=0

	for label in gpio:2 gpio_ao:2 gpio0:2 gpio3:2 gpio4:2 pio:3 r_pio:3; do
		node=$((node + 1))
		echo "${label%:*}: n$node { phandle = <$node>; gpio-controller; #gpio-cells = <${label#*:}>; };"
	done | sed '1s,^,/dts-v1/; / {,; $s/$/};/' | dtc -@ -o board.dtb -
	"$ctl" import "${@:4}" vfd.conf - | dtc -o panel.dtbo -
	fdtoverlay -i board.dtb -o board.dtb panel.dtbo
	fdtget -d none board.dtb /front-panel stb-gpios /front-panel clk-gpios /front-panel dio-gpios |
		diff - <(printf '%s\n' "${@:1:3}")
}

banks_become_the_boards_controllers() {
	conf
	wired '2 3 17' '1 1 0' '1 2 16'
	wired '3 3 17' '5 1 0' '5 2 16' --banks 0=gpio4,1=gpio0
	conf vfd_gpio_stb=2,1,0 vfd_gpio_clk=5,1,0x10 vfd_gpio_dat=5,010,0
	wired '3 1 17' '4 1 16' '4 8 16'
	conf vfd_gpio_chip_name=gpio4
	wired '5 3 17' '5 1 0' '5 2 16'
	conf vfd_gpio_chip_name=300b000.pinctrl vfd_gpio_clk=1,229,0 vfd_gpio_stb= vfd_display_type=0,0,0,6
	wired none '6 7 5 0' '6 0 2 16'
	conf vfd_gpio_chip_name=other vfd_gpio_clk=0,33,0
	wired '1 3 17' '7 1 1 0' '7 0 2 16' --banks 0=r_pio,1=gpio
}

misuse_is_named() {
	local list

	conf
	ends 2 'import needs a file'
	for list in '' gpio 0= 0=1a 16=gpio '0=gpio,' 0=a,0=b '0=a>; evil = <&b' "0=a$(printf %031d 0)"; do
		ends 2 'use a list such as 0=gpio' --banks "$list" vfd.conf
	done
}

a_file_is_overwritten_only_by_force() {
	conf
	echo old >panel.dts
	ends 1 'panel.dts exists; give another name' vfd.conf
	[ "$(<panel.dts)" = old ]
	ends 0 'wrote panel.dts for the fd628' --force - <vfd.conf
	grep fdhisi,fd628 panel.dts
	ends 2 'is the file to import' --force vfd.conf ./vfd.conf
	cmp vfd.conf "$boxes/plain.conf"
	ends 1 'cannot write /dev/full: No space' --force vfd.conf /dev/full
}

no_icon_is_lost_in_silence() {
	local blank

	conf "functions='usb alarm'"
	"$ctl" import vfd.conf - >plain.dts
	[ "$(grep -c default-state plain.dts)" -eq 2 ]
	for blank in $'\xc2\xa0' $'\xe2\x80\xaf' $'\xe2\x80\x8b'; do
		conf "functions='usb${blank}alarm'"
		"$ctl" import vfd.conf - 2>&1 | diff plain.dts -
	done
	remarks "functions: 'usb,alarm' is read as usb alone" functions=usb,alarm
}

utf8_is_shown_and_the_rest_is_escaped() {
	local locale bad

	for locale in C.UTF-8 C; do
		export LC_ALL=$locale
		remarks "functions: this panel has no icon 'Küche電😀' to" functions=Küche電😀
		ends 1 'cannot read Küche.conf' Küche.conf
		# A control, a change of direction, too long a form, a surrogate, too high, and cut
		for bad in '\302\233' '\342\200\256' '\340\201\201' '\355\240\200' \
			'\364\220\200\200' '\342\202' '\377'; do
			ends 1 "cannot read ü${bad}x:" "ü$(printf %b "${bad//\\/\\0}")x"
		done
	done
}

size_and_remarks_have_limits() {
	conf vfd_gpio_protocol=1,2
	seq -f 'a=%g' 1000 >>vfd.conf
	ends 0 'line 32 and others after it' --force vfd.conf
	[ "$(grep -c 'a is not carried over' err) $(grep -c '^vk16xx-ctl: ' err)" = '20 23' ]
	grep 'vfd_gpio_protocol is left out' err

	head -c $((65536 - $(wc -c <vfd.conf))) /dev/zero | tr '\0' '\n' >padding
	cat padding >>vfd.conf
	ends 0 'wrote panel.dts' --force vfd.conf
	echo >>vfd.conf
	ends 7 'vfd.conf is larger than 64 KiB' vfd.conf large.dts
	ends 7 'is larger than 64 KiB' - large.dts < <(yes a=1)
	ends 7 'is larger than 64 KiB' - large.dts < <(yes '' | tr '\n' '\r')
	[ ! -e large.dts ]
}

# Each request for memory fails in turn. The remarks are long enough to need more than one.
short_of_memory_the_overlay_is_whole_or_absent() {
	local request failures=0 icons

	gcc -shared -fPIC -o scarce-memory.so "$TOP/tests/import/scarce-memory.c"
	icons=$(printf 'x %.0s' {1..120})
	grep '^vfd' "$boxes/plain.conf" >vfd.conf
	echo "functions='$icons'" >>vfd.conf
	"$ctl" import vfd.conf - >whole.dts 2>err
	for request in {1..40}; do
		rm -f short.dts
		if LC_ALL=C LD_PRELOAD=$PWD/scarce-memory.so REFUSED_REQUEST=$request \
			"$ctl" import vfd.conf short.dts 2>err; then
			cmp whole.dts short.dts
		else
			grep 'Cannot allocate memory' err
			[ ! -e short.dts ]
			failures=$((failures + 1))
		fi
	done
	[ $failures -ge 4 ]
	# The last round got all that it asked for.
	[ -e short.dts ]
}

a_failed_write_is_named() {
	local status=0

	conf other=1
	"$ctl" import vfd.conf - >/dev/full 2>err || status=$?
	[ $status -eq 1 ]
	grep 'cannot write the output: No space' err
	(
		ulimit -f 1
		ends 1 'cannot write half.dts: File too large' vfd.conf half.dts >/dev/null
	)
	[ ! -e half.dts ]
}

source_gets_no_compiled_name() {
	local name status=0

	conf
	for name in new.dtbo NEW.DTB; do
		ends 2 "$name is a name for a compiled overlay" --force vfd.conf "$name"
		[ ! -e "$name" ]
	done
	"$ctl" map new.dtbo 2>err || status=$?
	[ $status -eq 2 ]
	grep 'new.dtbo is a name for a compiled overlay' err
}

for test in each_box_compiles_with_no_warning spelling_does_not_matter nothing_is_run \
	wrong_files_are_refused_with_line_and_cause impossible_hardware_is_refused \
	what_is_left_out_is_said_twice names_stay_text banks_become_the_boards_controllers \
	misuse_is_named a_file_is_overwritten_only_by_force no_icon_is_lost_in_silence \
	utf8_is_shown_and_the_rest_is_escaped size_and_remarks_have_limits a_failed_write_is_named \
	short_of_memory_the_overlay_is_whole_or_absent source_gets_no_compiled_name; do
	check "$test" "$test"
done
