#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# fuzz.sh [SECONDS]: run libFuzzer on the parsers. The corpus stays in the cache.
set -eu
. scripts/lib.sh

need make clang libclang-rt-dev python3
make -s -C "$selftests" -f host-programs.mk O="$build/host" "$build/host/fuzz"
mkdir -p "$cache/corpus"
"$build/host/fuzz" -max_total_time="${1:-60}" -max_len=1200 -len_control=0 -timeout=10 \
	-artifact_prefix="$build/" "$cache/corpus"
