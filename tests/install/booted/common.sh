# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2034
#
# For the checks in a guest with systemd, udev and what was installed. Nothing loads
# a module by hand. User 1000 is in the group auxlcd, and user 1001 is not.
# shellcheck source=scripts/test/tap.sh
. /usr/local/tap.sh

lcd=/sys/class/misc/lcd

as() {
	setpriv --reuid "$1" --regid 100 --init-groups sh -ec "$2"
}

field() {
	sed -n "s/^$1 //p" /sys/kernel/debug/sim0/state
}

row() {
	busybox awk -v row="$1" -f /usr/local/row.awk /sys/kernel/debug/sim0/state
}

# row_matches ROW PATTERN
row_matches() {
	row "$1" | grep -x "$2"
}

eventually() {
	for _ in $(seq 120); do
		! "$@" >/dev/null 2>&1 || return 0
		sleep 1
	done
	"$@"
}

sim() {
	echo "$*" >/sys/kernel/debug/sim0/control
}

# diagnoses PATTERN: "auxlcd-setup --check" fails, with that in its first line.
diagnoses() {
	fails auxlcd-setup --check >/tmp/said
	cat /tmp/said
	head -n 1 /tmp/said | grep -e "$1"
}

udevadm settle --timeout=600
