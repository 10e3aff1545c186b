#!/bin/sh -e
# SPDX-License-Identifier: GPL-2.0-only
#
# Unload the driver and ask kmemleak. It reports what two scans in a row cannot
# reach, once that is five seconds old.
# Runner: manual

kmemleak=/sys/kernel/debug/kmemleak

rmmod auxlcd
for _ in 1 2; do
	sleep 6
	echo scan >$kmemleak
done
cat $kmemleak
echo 1..1
if [ -n "$(cat $kmemleak)" ]; then
	echo "not ok 1 nothing leaked"
	exit 1
fi
echo "ok 1 nothing leaked"
