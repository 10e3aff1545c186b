#!/bin/sh -e
# SPDX-License-Identifier: GPL-2.0-only
#
# For i2c-boards.sh: write to the display, and print what the board does. DARKEN names
# an LED to turn off. REPLUG takes the board away for two seconds, and KEYS asks for each
# key to be pressed after that. SECOND writes to /dev/lcd1 too.
# Runner: manual

until [ -e /dev/lcd ]; do sleep 1; done
echo 'Hello' >/dev/lcd
[ -z "$DARKEN" ] || echo 0 >"/sys/class/leds/$DARKEN/brightness"
if [ -n "$SECOND" ]; then
	echo 'Second' >/dev/lcd1
	sed -n 's/^row0/second-&/p' /sys/kernel/debug/sim1/state
fi
if [ -n "$REPLUG" ]; then
	sleep 1
	sed -n 's/^violations/first-&/p' /sys/kernel/debug/sim0/state
	echo unplugged=1 dip=1 >/sys/kernel/debug/sim0/control
	sleep 2
	sed -n 's/^row0/unplugged-&/p' /sys/kernel/debug/sim0/state
	echo unplugged=0 >/sys/kernel/debug/sim0/control
	# One refresh interval, with no write to help
	sleep 12
	echo state "$(cat /sys/class/misc/lcd/state)"
fi
if [ -n "$KEYS" ]; then
	cat /sys/devices/platform/auxlcd-keys/input/*/event*/dev | tr : ' ' |
		xargs mknod /tmp/keys c
	cat /tmp/keys >/tmp/events &
	for buttons in 0 1 2 4 8 16 0; do
		sleep 1
		echo buttons=$buttons >/sys/kernel/debug/sim0/control
	done
	# Each event is a time of eight words, and its type, code and value.
	od -An -v -td2 -w24 /tmp/events | awk '$9 == 1 && $11 == 1 { print "key", $10 }'
fi
sleep 1
cat /sys/kernel/debug/sim0/state
echo leds "$(cd /sys/class/leds && echo *)"
echo columns "$(od -An -tx1 /proc/device-tree/auxdisplay/display-width-chars | xargs)"
echo size "$(cat /sys/class/misc/lcd/size)"
echo path "$(ls /sys/devices/platform/auxdisplay/misc)"
