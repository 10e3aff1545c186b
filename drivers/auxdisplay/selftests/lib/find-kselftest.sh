#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# find-kselftest.sh SPARE KSRC [TREE]: print the kernel's folder tools/testing/selftests, or
# nothing. Unless KSRC is empty, only that tree is tried. Debian's linux-source is an archive,
# of which the few files that are needed are unpacked into SPARE.
set -eu

inside=tools/testing/selftests
sources=${KERNEL_SOURCES:-/usr/src}

# try TREE...: end at the first that has the files.
try() {
	for tree; do
		if [ -n "$tree" ] && [ -f "$tree/$inside/lib.mk" ]; then
			cd "$tree/$inside"
			pwd
			exit
		fi
	done
}

if [ -n "$2" ]; then
	try "$2"
	exit
fi

modules=/lib/modules/$(uname -r)
try "${3:-}" ../../.. "$modules/source" "$modules/build" "$sources"/linux-source-*/ "$1" \
	"${XDG_CACHE_HOME:-${HOME:-}/.cache}"/auxlcd/source-6.12

archive=$(find "$sources" -maxdepth 1 -name 'linux-source-*.tar.*' 2>/dev/null | sort -V | tail -n 1)
[ -n "$archive" ] || exit 0
echo "Unpacking kselftest's files from $archive" >&2
rm -rf "$1.new"
mkdir -p "$1.new"
tar -C "$1.new" --strip-components=1 -xf "$archive" --wildcards \
	"*/$inside/lib.mk" "*/$inside/kselftest*" "*/$inside/run_kselftest.sh"
rm -rf "$1"
mv "$1.new" "$1"
try "$1"
