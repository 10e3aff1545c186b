#!/bin/sh -e
# SPDX-License-Identifier: GPL-2.0-only
#
# For shutdown.sh: leave text on a shifted display. MESSAGES and DARK set the module
# parameters, LIGHT is the end of a backlight escape sequence, and NOTICE a notice.
# Runner: manual

echo last_words=1 >/sys/kernel/debug/sim0/control
echo "$MESSAGES" >/sys/module/auxlcd/parameters/shutdown_messages
printf 'Status\033[LR\033[L%b\033[Lx' "$LIGHT" >/dev/lcd
[ -z "$NOTICE" ] || echo "$NOTICE" >/sys/class/misc/lcd/notice
[ -z "$DARK" ] || echo 0 >/sys/module/auxlcd/parameters/shutdown_backlight
[ "$MESSAGES" = 0 ] || while echo "A daemon"; do :; done >/dev/lcd 2>/dev/null &
