# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# verdict.sh SCRIPT: run a script of checks, and print the guest's verdict. It passes
# only if the script ran to its end, at least one check ran, and none failed.

log=$(mktemp)
{ sh -eu "$1" 2>&1 || echo "not ok - ${1##*/} ran to its end"; } | tee "$log"
if grep -aq '^ok ' "$log" && ! grep -aq '^not ok ' "$log"; then
	echo "guest verdict: pass"
else
	echo "guest verdict: fail"
fi
