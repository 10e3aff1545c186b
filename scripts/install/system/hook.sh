#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Put the overlays back after another hook has rebuilt the boot folder. This
# never fails, and leaves standard input and output to debconf.

setup=${DESTDIR:-}/usr/lib/auxlcd/setup
if [ -x "$setup" ] && ! "$setup" overlays </dev/null >&2; then
	echo "auxlcd: the overlays could not be copied. Fix the error above, and run:" >&2
	echo "  sudo /usr/lib/auxlcd/setup overlays" >&2
fi
exit 0
