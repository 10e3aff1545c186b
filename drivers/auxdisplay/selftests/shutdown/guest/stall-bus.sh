#!/bin/sh -e
# SPDX-License-Identifier: GPL-2.0-only
#
# For shutdown.sh: make the I2C bus hang for ten minutes.
# Runner: manual

echo reset levels=0x1fff >/sys/kernel/debug/sim0/control
echo pcf >/sys/bus/platform/drivers/auxlcd/bind
echo Status >/dev/lcd
echo stall_ms=600000 >/sys/kernel/debug/sim0/control
