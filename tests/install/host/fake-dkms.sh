#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# For distributions.sh: a dkms that builds nothing. With FAIL=dkms it fails, and with
# FAIL=signal it kills the installer.

state=$DESTDIR/var/lib/dkms/$2 modules=$DESTDIR/lib/modules/$KVER/updates/dkms
[ "$1" = install ] || exec rm -r "${state%/*}" "$modules/auxlcd.ko"
echo "Enter a password for Secure Boot"
mkdir -p "$state" "$modules"
echo $$ >"$modules/auxlcd.ko"
depmod -b "$DESTDIR" "$KVER"
[ "$FAIL" != signal ] || kill "$(cat "$DESTDIR/../pid")"
[ "$FAIL" != dkms ]
