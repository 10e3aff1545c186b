#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Run the benchmark, and print its tables.
set -eu
. scripts/lib.sh
. scripts/vm/guest.sh

guest_build arm64
# Measure the kernel as Debian ships it.
vm_quick=
say "Measuring"
# shellcheck disable=SC2086
vm_run 1800 "RUN=${RUN:-bench-frames,bench-busy,bench-costs}" $vm_exact >"$out/bench.log" || {
	cat "$out/bench.log" >&2
	die "the benchmark failed"
}
grep -v '^\[\|^guest verdict' "$out/bench.log"
