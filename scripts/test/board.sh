#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Run the selftests that need no simulator on this machine's /dev/lcd.
# KSRC names a kernel source tree to take the test harness from.
set -eu
. scripts/lib.sh

[ -c /dev/lcd ] || die "there is no /dev/lcd; see Documentation/troubleshooting.md"
source=${KSRC:-$(scripts/vm/fetch.sh source "$series")}
make -s -C "$selftests" OUTPUT="$build/board" KSRC="$source" "$build/board/board"
as_root "$build/board/board"
