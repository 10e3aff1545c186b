# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# guest-programs[:armhf]: the guest programs of every subject, on Debian's kernel.
# Target: test long
# Target: test-matrix long armhf
. scripts/lib.sh
. scripts/vm/guest.sh

guest_build "${1:-arm64}"
if [ -n "${RUN:-}" ]; then
	# shellcheck disable=SC2086
	guest_run "$RUN" "" $vm_exact
else
	pool_open
	guest_queue_selftests ""
	pool_wait
fi
