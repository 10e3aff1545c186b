#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Run the text benchmark, on the translations in Debian's iso-codes.
set -eu
. scripts/lib.sh

need make gcc libc6-dev python3
names=$(scripts/vm/fetch.sh package iso-codes)
make -s -C "$selftests" -f host-programs.mk O="$build/host" "$build/host/host-screens"
PYTHONPATH=scripts/generate python3 -B "$selftests/bench/host/bench-text.py" \
	"$build/host/host-screens" "$names/usr/share/locale"
