# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2086
#
# guest[:arm64|armhf]: the kselftests. RUN picks programs, and GUEST_ENV gives
# them settings.
. scripts/lib.sh
. scripts/guest.sh

guest_build "${1:-arm64}"
if [ -n "${RUN:-}" ]; then
	vm_run 3600 "RUN=$RUN ${GUEST_ENV:-}" $vm_exact
	exit
fi

# Linux's driver busy-waits, which a slower CPU gets through in fewer instructions.
vm_run 1200 RUN=parity -icount shift=4,sleep=off >"$out/parity.log" &
status=0
vm_run 1200 "RUN=$guest_tests" $vm_exact || status=1
wait $! || status=1
cat "$out/parity.log"
exit $status
