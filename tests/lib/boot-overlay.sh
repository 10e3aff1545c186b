# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2034,SC2154,SC2086
#
# Boot a guest with $tree, which the caller makes from $board and an overlay.
. scripts/vm/guest.sh

# board_prepare NAME ADD-PEERS: with the commands to run on standard input. ADD-PEERS is
# the function that adds Linux's helper drivers.
board_prepare() {
	vm_use arm64
	source=$(scripts/vm/fetch.sh source "$series")
	vm_root "$out/$1"
	vm_add_project
	"$2"
	vm_pack_case
	vm_tree boards
	board=$tree
	tree=$root.dtb
}

# board_boot KERNEL-ARGUMENTS
board_boot() {
	vm_run 300 "RUN=case $1" $vm_exact >"$root.log" ||
		{ cat "$root.log"; return 1; }
}

# board_said NAME: the rest of the guest's lines that start with NAME.
board_said() {
	sed -n "s/^$1 //p" "$root.log"
}
