#!/bin/sh -e
# SPDX-License-Identifier: GPL-2.0-only
#
# For raspi.sh: write the text that it expects in the trace of the GPIO registers.
# Runner: manual

echo 0 >/sys/module/auxlcd/parameters/shutdown_messages
echo "Hello from a Pi" >/dev/lcd
echo "21°C, Łódź" >/sys/class/misc/lcd/line1
