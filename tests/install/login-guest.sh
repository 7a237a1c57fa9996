# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# "Who may read them" of keys.md, with logind and a login on tty1. For examples-guest.sh.

start_logind() {
	tar -xf /srv/logind.tar -C / --keep-directory-symlink &&
		useradd --system messagebus &&
		echo 'session required pam_systemd.so' >>/etc/pam.d/login &&
		systemctl daemon-reload &&
		systemctl start dbus.socket systemd-logind
}

is_at_the_screen() {
	grep -x "ACTIVE_UID=$(id -u "$1")" /run/systemd/seats/seat0
}

log_in() {
	systemd-run agetty --autologin "$1" tty1 && soon is_at_the_screen "$1" && return
	journalctl -b -n 30
	return 1
}

# may_open USER: both devices
may_open() {
	as "$1" "true <$(input_node event) && true <$(input_node js)"
}

# is_denied USER: each device
is_denied() {
	refuses 'Permission denied' as "$1" "true <$(input_node event)" &&
		refuses 'Permission denied' as "$1" "true <$(input_node js)"
}

rule_path() {
	grep -o '/etc/udev/rules.d/[^ ]*\.rules' /srv/keys.md
}

save_rule() {
	sed -n 's/^    \(SUBSYSTEM==\)/\1/p' /srv/keys.md | grep . >"$(rule_path)"
}

# A new device under the present rules, as after a reboot
plug_anew() {
	udevadm control --reload
	rmmod vk16xx
	load board=led-and-key
	udevadm settle
}

check_who_reads_the_keys() {
	useradd other
	udevadm settle
	check 'logind starts' start_logind
	check 'before a login, a user cannot read the keys' is_denied owner
	check 'that user logs in at the screen' log_in owner
	check 'that user may then open both devices' soon may_open owner
	check 'evtest sees a key for that user' sees_key "$(input_node event)" 3 1 BTN_TRIGGER_HAPPY1 owner
	check 'another user still cannot read the keys' is_denied other

	check 'keys.md has a rule' save_rule
	plug_anew
	check 'that rule keeps the keys from the user at the screen' is_denied owner
	check 'it leaves them to the group input' may_open reader
	rm "$(rule_path)"
	plug_anew
	check 'without it, that user gets a new device too' may_open owner

	loginctl kill-user --signal=HUP owner
	check 'after logging out, that user cannot read the keys' soon is_denied owner
}
