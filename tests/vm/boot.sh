#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Usage: boot.sh [OPTION...] KERNEL SCRIPT
# Boot one of kernel.sh's ARM kernels with busybox, the simulator loaded and
# vk16xx ready for modprobe, and run the script there. The exit status is the
# script's, or 1 after a violation, a splat, a leak or a crash.
#
#   --add FILE[:PATH]  put a file or folder into the guest; by default in /bin
#   --dts FILE         append to the device tree's source; &gpio is the simulator
#   --overlay FILE[,PARAMETER...]
#                      apply a .dtbo to the device tree; parameters need dtmerge
#   --modules FOLDER   take the modules from there, and not from modules.sh
#   --append TEXT      add to the kernel's command line; NAME=VALUE reaches the script
#   --out FOLDER       receive what the script leaves in /out
#   --smp              two CPUs in real time, not one on which an instruction takes 1 ns
#   --interactive      one CPU in real time, on this terminal
#   --pi LOG           a Raspberry Pi 3 in real time, whose own controller is an overlay's
#                      &gpio; QEMU writes each store to a device register to that file
#   --timeout SECONDS  of the host's time (default 900)

# shellcheck source=tests/vm/lib.sh
. "$(dirname "$0")/lib.sh"
# shellcheck source=tests/vm/debian.sh
. "$TOP/tests/vm/debian.sh"

files=() sources=() overlays=() modules='' append='' out='' interactive='' pi='' timeout=900
cpus=(-icount 'shift=0,sleep=off')
while [[ ${1-} == --* ]]; do
	case $1 in
	--add) files+=("$2") && shift ;;
	--dts) sources+=("$2") && shift ;;
	--overlay) overlays+=("$2") && shift ;;
	--modules) modules=$2 && shift ;;
	--append) append+=" $2" && shift ;;
	--out) out=$2 && shift ;;
	--smp) cpus=(-smp 2) ;;
	--interactive) cpus=(-smp 1) interactive=yes ;;
	--pi) pi=$2 && shift ;;
	--timeout) timeout=$2 && shift ;;
	*) die "unknown option $1" ;;
	esac
	shift
done
[ $# -eq 2 ] || die "usage: $0 [OPTION...] KERNEL SCRIPT"

need qemu-system-arm device-tree-compiler cpio
kernel=$("$TOP/tests/vm/kernel.sh" "$1")
arch=$(<"$kernel/arch")
[ -n "$modules" ] || modules=$("$TOP/tests/vm/modules.sh" "$1")
work=$(mktemp -d "$BUILD/guest.XXXXXX")
# An interrupted demo may be signalled twice.
trap 'trap "" HUP INT TERM; rm -rf "$work"' EXIT

console=ttyAMA0
case $arch${pi:+-pi} in
arm64) qemu=(qemu-system-aarch64 -M virt -cpu cortex-a53 -m 1024 "${cpus[@]}") ;;
armhf) qemu=(qemu-system-arm -M 'virt,highmem=off' -cpu cortex-a15 -m 512 "${cpus[@]}") ;;
arm64-pi)
	# It stalls with a thread for each CPU. Its first UART belongs to Bluetooth.
	qemu=(qemu-system-aarch64 -M raspi3b -accel 'tcg,thread=single' -serial null
		-trace memory_region_ops_write -D "$pi" -pidfile "$work/pid")
	console='ttyS1 maxcpus=1'
	;;
*) die "$1 is not an ARM${pi:+64} kernel" ;;
esac
qemu+=(-nodefaults -display none -no-reboot)

make_initramfs() {
	local root=$work/root file path

	mkdir -p "$root"/{bin,dev,etc,lib/modules,modules,out,proc,root,sys,tmp}
	cp "$(debian_cached bookworm "$arch" busybox-static)/bin/busybox" "$root/bin"
	install "$TOP/tests/vm/init" "$root/init"
	cp "$1" "$root/script"
	find "$kernel/modules" "$modules" -maxdepth 1 -name '*.ko' -exec cp -t "$root/modules" {} +
	for file in "${files[@]}"; do
		path=/bin/${file##*/}
		[[ $file != *:/* ]] || path=${file##*:} file=${file%:*}
		mkdir -p "$root${path%/*}/"
		cp -RLT "$file" "$root$path"
	done
	(cd "$root" && find . | cpio --quiet -o -H newc -R 0:0) >"$work/initramfs"
}

machine_source() {
	if [ -n "$pi" ]; then
		dtc -q -O dts "$kernel/bcm2837-rpi-3-b.dtb"
		return
	fi
	"${qemu[@]}" -M dumpdtb="$work/virt.dtb" >/dev/null 2>&1
	dtc -q -O dts "$work/virt.dtb"
	cat <<-'END'
		/ { gpio: vk16xx-sim {
			compatible = "test,vk16xx-sim"; gpio-controller; #gpio-cells = <2>;
		}; };
	END
}

make_device_tree() {
	local source overlay words

	{
		machine_source
		for source in "${sources[@]}"; do
			preprocess_dts "$source"
		done
	} | dtc -q -@ -o "$work/dtb" -
	for overlay in "${overlays[@]}"; do
		IFS=, read -ra words <<<"$overlay"
		if [ ${#words[@]} -eq 1 ]; then
			fdtoverlay -i "$work/dtb" -o "$work/dtb" "$overlay"
		else
			dtmerge "$work/dtb" "$work/dtb" "${words[@]}"
		fi
	done
}

# A marker may follow an unfinished line: a script's, or the divisor that the Pi's UART prints.
# QEMU's Pi cannot power itself off.
read_console() {
	sed -u "s/\r\$//; s/\(.\)\(vk16xx-guest-\)/\1\n\2/${pi:+; /vk16xx-guest-exit /q}"
	[ ! -e "$work/pid" ] || kill "$(<"$work/pid")"
}

make_initramfs "$2"
make_device_tree
qemu+=(-kernel "$kernel/Image" -initrd "$work/initramfs" -dtb "$work/dtb"
	-append "console=$console loglevel=2 log_buf_len=4M oops=panic panic=-1 cryptomgr.notests$append")

if [ -n "$interactive" ]; then
	"${qemu[@]}" -chardev stdio,id=console,signal=off -serial chardev:console
	exit
fi

timeout --foreground "$timeout" "${qemu[@]}" -serial stdio </dev/null | read_console |
	tee "$work/console" | sed -u '/^vk16xx-guest-/d; /reboot: Power down$/d' || true

if [ -n "$out" ] && grep -q '^vk16xx-guest-out ' "$work/console"; then
	mkdir -p "$out"
	sed -n 's/^vk16xx-guest-out //p' "$work/console" | base64 -d | tar -xzm -C "$out"
fi
# Take only the number, because a kernel message may follow it on the same line.
status=$(sed -n 's/^vk16xx-guest-exit \([0-9]*\).*/\1/p' "$work/console")
[ -n "$status" ] || die "the guest crashed, or did not finish in $timeout seconds"
exit "$status"
