# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# Lend the terminal to the guest, and get it back as it was however the guest ends.
# The caller provides a scratch folder, $work, and calls give_back when it exits.

: "${work:?}"
modes=

stop_tree() {
	local child children

	children=$(cat /proc/"$1"/task/*/children 2>/dev/null) || true
	kill "$1" 2>/dev/null || true
	for child in $children; do
		stop_tree "$child"
	done
}

give_back() {
	local job

	for job in $(jobs -p); do
		stop_tree "$job"
	done
	[ -n "$modes" ] || return 0
	# No mouse reports, no scrolling region, a visible cursor, the usual screen.
	printf '\e[m\e[?1000;1006l\e[r\e[?25h\e[?1049l' || true
	stty "$modes" || true
	modes=
}

# A serial line carries no size, so it is typed.
send_size() {
	local rows columns

	read -r rows columns < <(stty size)
	printf '\e[8;%d;%dt' $((rows ? rows : 24)) $((columns ? columns : 80)) >&"$keyboard"
}

# The input ends when the terminal is closed. If make is the terminal's first process, only make
# gets the SIGHUP, and it keeps waiting for this script.
relay_keyboard() {
	cat >&"$keyboard" || true
	kill -HUP $$
}

await_guest() {
	local line

	while IFS= read -ru "$console" line; do
		[[ $line != *vk16xx-demo-ready* ]] || return 0
		echo "$line"
	done
	return 1
}

# attach COMMAND...: it boots a guest whose console is its standard input and output.
attach() {
	local keyboard console relay

	mkfifo "$work/keyboard" "$work/console"
	exec {keyboard}<>"$work/keyboard"
	"$@" <"$work/keyboard" >"$work/console" 2>&1 &
	exec {console}<"$work/console"
	step 'Booting the emulated machine' await_guest

	modes=$(stty -g)
	# Ctrl-C is for the guest's shell, so Ctrl-] is what stops a guest that hangs.
	stty raw -echo -iexten isig intr '^]' quit undef susp undef
	printf '\e[?1049h\e[?1000;1006h'
	trap send_size WINCH
	send_size
	relay_keyboard <&0 &
	tee "$work/log" <&"$console" &
	relay=$!
	while kill -0 "$relay" 2>/dev/null; do
		wait "$relay" || true
	done
	trap - WINCH
	give_back

	if ! grep -aqE 'vk16xx-guest-exit 0|reboot: ' "$work/log" ||
		grep -aq 'vk16xx-guest-exit [^0]' "$work/log"; then
		# Without the panel, which is drawn between ESC 7 and ESC 8.
		tail -n 40 "$work/log" | LC_ALL=C sed 's/\x1b7.*\x1b8//; s/\x1b\[[0-9;?]*[A-Za-z]//g' |
			tr -cd '\n[:print:]' >&2
		die "the emulated machine did not end well"
	fi
}
