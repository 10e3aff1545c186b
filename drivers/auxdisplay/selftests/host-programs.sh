# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# The code that does no I/O, on this machine and under sanitizers.
. scripts/lib.sh

need make gcc libc6-dev python3
source=$(scripts/vm/fetch.sh source "$series")
set -- "$build/host/host-timing" "$build/host/host-properties"
make -s -j"$jobs" -C "$selftests" O="$build/host" KSRC="$source" "$@"
for program; do
	"$program" 2>&1
done
