# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2086
#
# Selftests on kernels whose timers work differently: Debian's PREEMPT_RT one,
# and the usual one without high-resolution timers.
# Target: test-matrix long
. scripts/lib.sh
. scripts/vm/guest.sh

result=0
guest_build arm64-rt
serial=pcf8574,native,oled,piface
more=sharing,thread,busy,repair
vm_run 3600 "RUN=simulator,chips,geometry,wiring,$serial,$more FAULTS_PERCENT=10" \
	$vm_exact || result=1

# Every wait now lasts until a tick, so leave out the tests that expect a pace.
guest_build arm64
vm_run 3600 "RUN=chips,geometry,wiring,text,native highres=off" $vm_exact || result=1
exit $result
