# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# The host programs of every subject: the code that does no I/O, under sanitizers.
# Target: test long
. scripts/lib.sh

need make gcc libc6-dev python3
source=$(scripts/vm/fetch.sh source "$series")
set --
for file in "$selftests"/*/host/*.c; do
	[ -f "${file%.c}.h" ] || grep -q 'Runner: manual' "$file" ||
		set -- "$@" "$build/host/host-$(basename "$file" .c)"
done
make -s -j"$jobs" -C "$selftests" -f host-programs.mk O="$build/host" KSRC="$source" "$@"
for program; do
	"$program" 2>&1
done
