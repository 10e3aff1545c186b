#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# install-runner.sh KSELFTEST DIR PROGRAM...: put the kernel's run_kselftest.sh in DIR, which
# has the programs. It runs a collection from a folder of that name, so make one of links.
set -eu
from=$1 to=$2
shift 2

mkdir -p "$to/auxlcd"
cp -R "$from/run_kselftest.sh" "$from/kselftest" "$to"
printf 'auxlcd:%s\n' "$@" >"$to/kselftest-list.txt"
for file in "$@" settings; do
	ln -sf "../$file" "$to/auxlcd/$file"
done
