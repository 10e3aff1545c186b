# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2086
#
# guest[:arm64|armhf]: the kselftests, in exact time. RUN picks programs.
. scripts/lib.sh
. scripts/guest.sh

guest_build "${1:-arm64}"
vm_run 900 "RUN=${RUN:-board-sim,simulator,chips,escapes,attributes,probe}" $vm_exact
