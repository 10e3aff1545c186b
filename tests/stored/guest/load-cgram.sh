#!/bin/sh -e
# SPDX-License-Identifier: GPL-2.0-only
#
# For stored.sh: load a cgram file of format 1, and print the simulator's state. The
# format has eight rows for each of eight glyphs, and zeros for a free slot.
# Runner: manual

until [ -e /dev/lcd ]; do sleep 1; done
cd /sys/class/misc/lcd
printf '\0\12\37\37\16\4\0\0' >/tmp/cgram
head -c 48 /dev/zero >>/tmp/cgram
printf '\1\2\4\10\20\21\22\37' >>/tmp/cgram
cat /tmp/cgram >cgram
cmp /tmp/cgram cgram
printf '\0\7 21°C Ł' >/dev/lcd
cat /sys/kernel/debug/sim0/state
echo size "$(cat size)"
echo leds "$(find /sys/class/leds -type l -exec basename {} \; | sort | xargs)"
