# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2086
#
# The folder as an ordinary kselftest: its make targets on this machine, which has no display,
# and the installed tests in a PC that has no device tree.
# Target: test long
. scripts/lib.sh
. scripts/test/tap.sh
. scripts/vm/vm.sh

need rsync
vm_use amd64
[ "$(dpkg --print-architecture)" = amd64 ] || need libc6-dev-amd64-cross
source=$(scripts/vm/fetch.sh source "$series")
! grep -x CONFIG_OF=y "$kernel/build/.config" || die "this kernel has device trees"
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
mkdir "$work/sources"
git ls-files --cached --others --exclude-standard "$selftests" | cpio --quiet -pd "$work/tree"

# in_folder ARGUMENT...: as on a machine whose only kernel source is in $work/sources
in_folder() {
	KERNEL_SOURCES=$work/sources XDG_CACHE_HOME=$work make -s -C "$work/tree/$selftests" \
		CC="$triplet-gcc" USERCFLAGS=-O0 "$@" >"$work/said" 2>&1 || { cat "$work/said"; return 1; }
}

files() {
	find "$work/tree" | sort
}

files >"$work/before"

skips_without_a_source() {
	for target in all run_tests install; do
		in_folder $target INSTALL_PATH="$work/installed"
		grep '^1\.\.0 # SKIP .*install linux-source' "$work/said"
	done
	fails in_folder KSRC="$work"
	grep 'has no tools/testing/selftests/lib.mk' "$work/said"
}

builds_with_debians_archive() {
	tar -C "${source%/*}" -cJf "$work/sources/linux-source-$series.tar.xz" \
		"${source##*/}/tools/testing/selftests/kselftest" \
		"${source##*/}/tools/testing/selftests/lib.mk" \
		"${source##*/}/tools/testing/selftests/kselftest.h" \
		"${source##*/}/tools/testing/selftests/kselftest_harness.h" \
		"${source##*/}/tools/testing/selftests/run_kselftest.sh"
	in_folder -j"$jobs"
	test -x "$work/tree/$selftests/build/board"
}

skips_without_a_display() {
	fails test -e /sys/class/misc/lcd
	in_folder run_tests
	grep -x 'TAP version 13' "$work/said"
	grep '^# 1\.\.0 # SKIP auxlcd has no display' "$work/said"
	grep '^# 1\.\.0 # SKIP .*simulator' "$work/said"
	grep '^ok .*: text # SKIP' "$work/said"
	fails grep '^not ok\|bench-\|: stress' "$work/said"
	for program in board text; do
		status=0
		"$work/tree/$selftests/build/$program" || status=$?
		same 4 $status
	done
}

installs() {
	in_folder install INSTALL_PATH="$work/installed"
	ls "$work"/installed/board "$work"/installed/stress "$work"/installed/config
	grep -x auxlcd:board "$work/installed/kselftest-list.txt"
	fails grep 'bench-\|stress' "$work/installed/kselftest-list.txt"
}

runs_in_a_guest() {
	vm_root "$out/kselftest"
	vm_add_project
	cp -a "$work/installed" "$root/kselftest"
	vm_pack_case <<-'EOF'
		echo rs=sim0:8 e=sim0:10 d4=sim0:4 d5=sim0:5 d6=sim0:6 d7=sim0:7 \
			>/sys/bus/platform/drivers/auxlcd/new_device
		echo Hello >/dev/lcd
		grep row0 /sys/kernel/debug/sim0/state
		ln -s /proc/self/fd/1 /dev/stdout
		/kselftest/run_kselftest.sh
	EOF
	vm_run 900 RUN=case $vm_exact >"$out/kselftest.log" || { cat "$out/kselftest.log"; return 1; }
	fails grep 'not ok' "$out/kselftest.log"
	grep '^row0 48656c6c6f20' "$out/kselftest.log"
	same "board gpio-new-device new-device" \
		"$(sed -n 's/^ok [0-9]* selftests: auxlcd: \([a-z-]*\)$/\1/p' "$out/kselftest.log" | xargs)"
	grep "# SKIP needs the simulator's device tree" "$out/kselftest.log"
}

cleans_only_what_was_built() {
	in_folder clean KSRC="$source"
	files | diff "$work/before" -
	in_folder clean OUTPUT="$work/tree/$selftests"
	files | diff "$work/before" -
}

check "with no kernel source, it skips and says what to install" skips_without_a_source
check "it builds with the files in Debian's linux-source" builds_with_debians_archive
check "with no display, run_tests skips each program with its reason" skips_without_a_display
check "install gives the programs and a runner" installs
check "with no device tree, new_device gives text and the installed tests pass" runs_in_a_guest
check "clean removes only what was built" cleans_only_what_was_built
tap_plan
