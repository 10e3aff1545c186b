# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2034
#
# For the checks of auxlcd-setup in a guest.
# shellcheck source=tests/install/booted/common.sh
. /usr/local/common.sh

bus=$(basename "$(dirname "$(grep -l i2c-header /sys/bus/i2c/devices/i2c-*/uevent)")")

# answer LINES [OPTION...]
answer() {
	lines=$1
	shift
	printf '%b' "$lines" | auxlcd-setup "$@" >/tmp/said 2>&1 || { cat /tmp/said; return 1; }
}

nothing_is_set_up() {
	fails test -e /dev/lcd
	fails test -e /etc/auxlcd
}

# What setup-first.sh gives as options, and leaves for the reboot
has_cures() {
	same "20x4 0 200 9000 120 latin-1 1 1 300 1000 99 a02" "$(cd $lcd && cat size \
		refresh_interval_ms command_delay_us clear_delay_us power_on_delay_ms encoding autowrap \
		autoscroll scroll_step_ms scroll_pause_ms backlight character_rom | xargs)"
}
