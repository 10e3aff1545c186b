# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# TAP output for tests in shell. kselftest's ktap_helpers.sh would make every suite
# depend on the kernel source.

tap_count=0

# check NAME COMMAND...: the command runs under "set -e", in a subshell. If $CHECK is set,
# only the checks with a command of that name run.
check() {
	tap_name=$1
	shift
	[ "${CHECK:-$1}" = "$1" ] || return 0
	[ "$tap_count" != 0 ] || echo "TAP version 13"
	tap_count=$((tap_count + 1))
	set +e
	tap_output=$(
		exec 2>&1
		set -e
		"$@"
	)
	tap_status=$?
	set -e
	if [ "$tap_status" = 0 ]; then
		echo "ok $tap_count $tap_name"
	else
		printf '%s\n' "$tap_output" | tail -n 60 | sed 's/^/# /'
		echo "not ok $tap_count $tap_name"
	fi
}

# Print the plan line. It comes last, because loops decide how many checks there are.
tap_plan() {
	echo "1..$tap_count"
}

# fails COMMAND...: unlike "!", this counts under "set -e".
fails() {
	if "$@"; then
		echo "should have failed: $*"
		return 1
	fi
}

# same EXPECTED SEEN
same() {
	[ "$1" = "$2" ] || {
		printf 'expected: %s\n    seen: %s\n' "$1" "$2"
		return 1
	}
}
