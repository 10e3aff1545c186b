#!/bin/sh -e
# SPDX-License-Identifier: GPL-2.0-only
#
# For shutdown.sh: bind the display NODE, which is on SPI if its name starts with "spi-", and
# show text. COLOUR is an LED to light alone, and STALL makes the bus hang for ten minutes.
# Runner: manual

echo last_words=1 >/sys/kernel/debug/sim0/control
case $NODE in
spi-*)
	uevent=$(grep -lx "OF_NAME=$NODE" /sys/bus/spi/devices/*/uevent)
	basename "${uevent%/*}" >/sys/bus/spi/drivers/auxlcd/bind
	;;
*) echo "$NODE" >/sys/bus/platform/drivers/auxlcd/bind ;;
esac
echo Status >/dev/lcd

if [ -n "$COLOUR" ]; then
	echo 0 >/sys/module/auxlcd/parameters/shutdown_backlight
	echo 0 >/sys/class/misc/lcd/backlight
	echo 1 >"/sys/class/leds/$COLOUR/brightness"
	sleep 1
	grep -x 'light 1000000' /sys/kernel/debug/sim0/state
fi
[ -z "$STALL" ] || echo stall_ms=600000 >/sys/kernel/debug/sim0/control
