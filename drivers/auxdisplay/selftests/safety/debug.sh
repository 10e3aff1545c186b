# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# The kselftests and the stress mix on two CPUs, with the kernel's checkers on.
# Target: test-debug
. scripts/lib.sh
. scripts/vm/guest.sh

guest_build debug
# The checkers make each byte many times dearer, so there are fewer rounds.
rounds="STREAMS=10 FAULTS_PERCENT=10"
if [ -n "${RUN:-}" ]; then
	# shellcheck disable=SC2086
	guest_run "$RUN" "$rounds" $vm_exact
	exit
fi

pool_open
guest_queue_selftests "$rounds" leaks
# In real time, so that the two CPUs run at once
mix=stress:-t:mix_leaves_a_working_display
pool_add guest_run stress:-t:probe_survives_the_failure_of_each_allocation,leaks ""
pool_add guest_run "$mix,NODE=pcf:$mix,leaks" STRESS_SECONDS=40
pool_add guest_run "NODE=grove:$mix,NODE=spi-piface:$mix,leaks" STRESS_SECONDS=40
pool_wait
