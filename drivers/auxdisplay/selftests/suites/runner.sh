# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2086
#
# A guest passes only if it says so and nothing went wrong.
. scripts/lib.sh
. scripts/tap.sh
. scripts/vm.sh

vm_use arm64
vm_root "$out/runner"
vm_add_project
vm_tree demo

# guest SECONDS COMMAND
guest() {
	printf '%s\n' "$2" | vm_pack_case
	vm_run "$1" RUN=case $vm_exact
}

check "a sound guest passes" guest 120 true
check "a failed program fails the run" fails guest 120 false
check "a guest that warns fails the run" \
	fails guest 120 'echo "<4>WARNING: made up by a test" >/dev/kmsg'
check "a guest without a verdict fails the run" fails guest 120 'poweroff -f'
check "a guest that hangs fails the run" fails guest 8 'while :; do :; done'
