#!/bin/sh -e
# SPDX-License-Identifier: GPL-2.0-only
#
# For manual.sh: run each file in /examples, and print its exit status and the
# simulator's state.
# Runner: manual

driver=/sys/bus/platform/drivers/auxlcd
mkdir /tmp/member
chown member /tmp/member

for example in /examples/*; do
	echo auxdisplay >$driver/unbind
	echo auxdisplay >$driver/bind
	# As the udev rule does
	for file in /dev/lcd $(find /sys/class/misc/lcd/ /sys/class/leds/*::backlight/ \
		-maxdepth 1 -type f -perm -u+w ! -name uevent); do
		chgrp auxlcd "$file"
		chmod g+w "$file"
	done

	# It starts where it cannot write, so that a missing "cd" fails. What it
	# prints as errors comes before its status.
	{
		su -l member -c "cd /examples && PATH=/bin sh -e $example" 2>&1 >/dev/null &&
			echo 0 || echo $?
	} | sed "s|^|${example##*/} status |"
	sed "s|^|${example##*/} |" /sys/kernel/debug/sim0/state
	if [ -e /tmp/member/pid ]; then
		kill -KILL "$(cat /tmp/member/pid)"
		rm /tmp/member/pid
	fi
done
