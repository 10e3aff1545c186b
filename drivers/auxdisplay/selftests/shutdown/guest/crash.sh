#!/bin/sh -e
# SPDX-License-Identifier: GPL-2.0-only
#
# For panic.sh: show text, and run /commands, which make the kernel panic. /setup has
# the node to bind, and then words for the simulator.
# Runner: manual

sim() {
	echo "$*" >/sys/kernel/debug/sim0/control
}

read -r node board </setup
sim reset last_words=1 "$board"
[ -z "$THREADED" ] || echo 1 >/sys/module/auxlcd/parameters/threaded_gpio
echo "$node" >/sys/bus/platform/drivers/auxlcd/bind
cd /sys/class/misc/lcd
echo 'All is well' >/dev/lcd
# shellcheck source=/dev/null
. /commands
sleep 10
