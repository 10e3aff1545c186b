# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2034,SC2086
#
# The auxlcd command and package on the real module, run by a member of the group.
# Target: test long
# Target: test-matrix 3.9
. scripts/lib.sh
. scripts/vm/vm.sh
. tests/lib/python-guest.sh

need python3
python_version=${1:-}
vm_use arm64
python_guest "$out/$AUXLCD_SUITE"
vm_tree python
tests=/tests/command.py:/tests/status.py:/tests/sharing.py:/tests/virtual.py:/tests/parties.py
vm_run 1800 "RUN=python3:/tests/tap.py:$tests ${GUEST_ENV:-}" $vm_exact
