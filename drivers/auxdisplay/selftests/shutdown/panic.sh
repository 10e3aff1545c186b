# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2086
#
# What the glass shows after a kernel panic. Each case is a guest of its own.
# Target: test long
# Target: test-matrix arm64-rt
. scripts/lib.sh
. scripts/test/tap.sh
. scripts/vm/guest.sh

vm_use "${1:-arm64}"
source=$(scripts/vm/fetch.sh source "$series")
vm_root "$out/panic"
vm_add_project
guest_add_peers
vm_tree test

# crash NODE BOARD COMMANDS [KERNEL-ARGUMENTS]: print what the simulator saw last.
# The guest has to reboot, which ends QEMU before its time is up.
crash() {
	echo "$1 $2" >"$root/setup"
	printf '%s\n' "$3" >"$root/commands"
	vm_pack_case <"$selftests/shutdown/guest/crash.sh"
	vm_qemu 120 "RUN=case ${4:-}" $vm_exact -serial stdio </dev/null >"$out/panic.log" &&
		grep -q 'Kernel panic - not syncing: Oh no' "$out/panic.log" &&
		! grep 'BUG:\|WARNING:' "$out/panic.log" &&
		sed -n 's/.*sim0: glass \(.*[0-9]\).*/\1/p' "$out/panic.log" | tail -n 1
}

# shows EXPECTED NODE BOARD COMMANDS [KERNEL-ARGUMENTS]
shows() {
	expected=$1
	shift
	same "$expected" "$(crash "$@" || cat "$out/panic.log")"
}

lit='light 1000000 violations 0'
told="[Kernel panic|Oh no: a simulat] $lit"
kept="[All is well|] $lit"
redraw="printf '\\f0123456789abcdef' >/dev/lcd"

in_mid_byte() {
	for edges in 1 2 3 4 5 6 13; do
		shows "$told" plain "" "sim after=$edges panic=1; $redraw"
	done
}

out_of_phase() {
	crash plain "" "sim stray_pulse=1; $redraw; sim panic=1" | grep -F "${told% *}"
}

if [ "${1:-}" = arm64-rt ]; then
	check "with PREEMPT_RT, no line is touched" shows "$kept" plain "" "sim panic=1"
	tap_plan
	exit
fi

check "a panic shows on a dark, shifted display that is off" \
	shows "$told" plain "" "printf '\\033[Ld\\033[L-\\033[LR\\033[Ln' >/dev/lcd; sim panic=1"
check "it shows over a notice" shows "$told" plain "" "echo Hello >notice; sim panic=1"
check "it shows from any edge of a byte" in_mid_byte
check "it shows on a panel that is out of phase" out_of_phase
check "it shows while a clear is executing" \
	shows "$told" plain-8 "" "sim after=20 panic=1; printf '\\033[LI' >/dev/lcd"
check "it shows while a writer holds the lock" \
	shows "$told" plain "" "yes | head -c 1000000 >/tmp/text; sim panic_us=50000
		dd bs=1M if=/tmp/text of=/dev/lcd"
check "it shows on a readable bus that is at rest" \
	shows "$told" read-8 "chip=splc780d1" "sleep 11; sim panic=1"
check "it is left out while the panel drives the bus" \
	shows "[All is well|x] $lit" read-8 "chip=splc780d1" \
	"sim stuck=1 after=40 panic=1; printf x >/dev/lcd"
check "it stays if the kernel does not reboot" \
	shows "$told" slow "" "$redraw & usleep 5000; sim panic=1" panic=0
check "it shows through the slowest wires" \
	shows "$told" longest-wires edge_ns=100000 "sim after=5 panic=1; $redraw"
check "a larger display has more of the reason" \
	shows "[Kernel panic|Oh no: a simulated ?|?crash, and a long r|eason] $lit" \
	big-4 "columns=20 rows=4" "sim panic=1"
check "both controllers of a 40x4 take part" \
	shows "[Kernel panic|Oh no: a simulated ??crash, and a long r|eason|] $lit" \
	ours-40x4 "columns=40 rows=4" "printf '\\n\\nlast' >/dev/lcd; sim panic=1"
check "a narrow display breaks the line" \
	shows "[Kernel|panic: O] $lit" ours-8x2 columns=8 "sim panic=1"
check "shutdown_messages=0 leaves the text" shows "$kept" plain "" \
	"echo 0 >/sys/module/auxlcd/parameters/shutdown_messages; sim panic=1"
check "open-drain lines are left alone" shows "$kept" open-drain "" "sim panic=1"
check "so is an open-drain light" \
	shows "${told%%light*}light 0 violations 0" open-drain-light "" "echo 0 >backlight; sim panic=1"
check "threaded_gpio=1 leaves every line alone" \
	shows "$kept" plain irq_unsafe=1 "sim panic=1" THREADED=1
check "lines that sleep are left alone" shows "$kept" sleeping "" "sim panic=1"
tap_plan
