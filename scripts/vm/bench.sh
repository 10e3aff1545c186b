#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Run the benchmark, and print its tables.
set -eu
. scripts/lib.sh
. scripts/vm/guest.sh
. tests/lib/python-guest.sh

# measure PROGRAMS
measure() {
	# Measure the kernel as Debian ships it.
	vm_quick=
	say "Measuring"
	# shellcheck disable=SC2086
	vm_run 1800 "RUN=$1" $vm_exact >"$out/bench.log" || {
		cat "$out/bench.log" >&2
		die "the benchmark failed"
	}
	grep -v '^\[\|^guest verdict' "$out/bench.log"
}

programs=${RUN:-bench-frames,bench-busy,bench-costs,bench-status}
in_c=$(echo "$programs" | tr , '\n' | sed /^bench-status/d | paste -sd ,)
if [ -n "$in_c" ]; then
	guest_build arm64
	measure "$in_c"
fi
if [ "$in_c" != "$programs" ]; then
	need python3
	vm_use arm64
	clients_guest "$out/bench-status"
	measure python3:/tests/bench-status.py
fi
