#!/bin/sh -e
# SPDX-License-Identifier: GPL-2.0-only
#
# The tests for a real board, on a simulated display with every attribute.
# Runner: own-guest

echo pwm >/sys/bus/platform/drivers/auxlcd/bind
board
