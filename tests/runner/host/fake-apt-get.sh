#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# For prerequisites.sh: an apt-get that records its calls, and fetches nothing.

echo "$*" >>"$WORK/calls"
case " $* " in
*" indextargets "*) cat "$WORK/lists" ;;
*" update "*) [ ! -f "$WORK/updated" ] || cp "$WORK/updated" "$WORK/lists" ;;
*) exit 100 ;;
esac
