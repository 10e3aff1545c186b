# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2154
#
# Run commands side by side, $jobs at a time, in the order given:
#
#	pool_open
#	pool_add COMMAND...
#	pool_wait
#
# Each job's output is printed in one piece when it ends. A job runs in a
# subshell, and may open a pool of its own.

# The FIFO on descriptor 7 holds one line for each free slot.
pool_open() {
	pool_dir=$(mktemp -d ${AUXLCD_RUN:+-p "$AUXLCD_RUN"})
	pool_count=0 pool_pids=
	mkfifo "$pool_dir/slots"
	exec 7<>"$pool_dir/slots"
	seq "$jobs" >&7
	# Background jobs ignore Ctrl-C, so pass it on to the process group as SIGTERM.
	trap 'trap "" TERM; kill 0; exit 130' INT
}

# pool_add COMMAND...: wait for a free slot, and start the job.
pool_add() {
	read -r _ <&7
	pool_count=$((pool_count + 1))
	(
		set +e
		(
			set -e
			"$@"
		) >"$pool_dir/$pool_count" 2>&1 7>&-
		pool_status=$?
		trap 'echo >&7' EXIT
		flock "$pool_dir" cat "$pool_dir/$pool_count"
		exit $pool_status
	) &
	pool_pids="$pool_pids $!"
}

# Wait for all the jobs; fail if any of them did.
pool_wait() {
	pool_status=0
	for pool_pid in $pool_pids; do
		wait "$pool_pid" || pool_status=1
	done
	exec 7>&-
	rm -r "$pool_dir"
	return $pool_status
}
