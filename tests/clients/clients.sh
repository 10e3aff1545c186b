# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2086
#
# Debian's LCDproc, lcd4linux and luma.lcd, and scripts like those that people copy, on
# the real module.
# Target: test-install
. scripts/lib.sh
. scripts/vm/vm.sh
. tests/lib/python-guest.sh

need python3
vm_use arm64
clients_guest "$out/$AUXLCD_SUITE"
vm_tree clients
vm_run 1800 "RUN=python3:/tests/tap.py:/tests/legacy.py:/tests/servers.py ${GUEST_ENV:-}" $vm_exact
