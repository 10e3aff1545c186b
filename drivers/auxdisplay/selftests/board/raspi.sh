# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# raspi[:arm64-5.10|arm64-6.1|newest]: the shipped overlay on QEMU's Raspberry Pi 3,
# with the real pinctrl-bcm2835 and no simulator. The text is decoded from register
# writes.
# Target: test
# Target: test-matrix arm64-5.10 arm64-6.1 newest
. scripts/lib.sh
. scripts/test/schema.sh
. scripts/test/tap.sh
. scripts/vm/vm.sh

need python3 cpp libc6-dev-arm64-cross
source=$(scripts/vm/fetch.sh source "$series")
vm_use "${1:-arm64}"
vm_root "$out/raspi"
if [ $# = 0 ]; then
	# The lint suite builds this one with -Werror.
	vm_add_project
	rm "$root/modules/auxlcd-sim.ko"
else
	vm_modules "$out/driver" KCFLAGS=-Werror
	vm_add_modules "$out/driver/drivers/auxdisplay/auxlcd/auxlcd.ko"
fi
vm_add_program board
vm_pack_case <"$selftests/board/guest/greet.sh"

scripts/install/dtbs.sh "$private/dtbs"
schema_board "$source" arm64 bcm2837-rpi-3-b
tree=$out/raspi.dtb
fdtoverlay -i "$board" -o "$tree" "$private/dtbs/auxlcd.dtbo"

# pi_run PROGRAM [QEMU-ARGUMENT...]
pi_run() {
	program=$1
	shift
	vm_machine="qemu-system-aarch64 -M raspi3b"
	vm_run 600 "RUN=$program END=halt OUTPUT=/dev/kmsg printk.devkmsg=on \
		earlycon=pl011,0x3f201000 keep_bootcon console=null" "$@"
}

shows_text() {
	pi_run case -trace memory_region_ops_write -D "$out/raspi.trace"
	same 'Hello from a Pi|21<df>C, <00><01>d<02>' \
		"$(python3 "$selftests/board/host/decode-pi.py" gpio <"$out/raspi.trace")"
}

# The same wires, on the tree that the board came with
shows_text_with_no_node() {
	tree=$board
	{
		printf 'printf "%%s=pinctrl-bcm2835:%%s " %s >/tmp/words\n' "rs 20 e 21 d4 6 d5 13 d6 19 d7 26"
		echo 'cat /tmp/words >/sys/bus/platform/drivers/auxlcd/new_device'
		echo 'cat /tmp/words >/sys/bus/platform/drivers/auxlcd/new_device && exit 1'
		echo 'dmesg | grep "line 20 of pinctrl-bcm2835 is in use by .rs"'
		cat "$selftests/board/guest/greet.sh"
	} | vm_pack_case
	shows_text
}

check "text reaches the SoC's GPIO registers" shows_text
check "the selftests for a real board pass" pi_run board
check "with no node, new_device gives the same text" shows_text_with_no_node
tap_plan
