#!/bin/sh -e
# SPDX-License-Identifier: GPL-2.0-only
#
# For raspi.sh and raspi-buses.sh: write the text that they expect in QEMU's trace.
# BUS names the driver of the bus's controller, which may be built in.
# Runner: manual

[ ! -e "/modules/$BUS.ko" ] || insmod "/modules/$BUS.ko"
until [ -e /dev/lcd ]; do sleep 1; done
echo 0 >/sys/module/auxlcd/parameters/shutdown_messages
echo "Hello from a Pi" >/dev/lcd
echo "21°C, Łódź" >/sys/class/misc/lcd/line1
