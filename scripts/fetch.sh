#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Make sure that something is in the cache, and print its folder.
#
#   fetch.sh source SERIES|newest   Debian's kernel source
#   fetch.sh busybox ARCH           bin/busybox, static
#   fetch.sh kernel ARCH            Debian's kernel: image, build/, modules/
#   fetch.sh kernel debug           the same, built from configs/debug.config
set -eu
. scripts/lib.sh
. scripts/archive.sh

host=$(dpkg --print-architecture)

get_source() {
	need xz-utils
	if [ "$1" = newest ]; then
		archive_open "$host" trixie-backports
		package=$(archive_depends linux-source linux-source-)
	else
		archive_open "$host"
		package=linux-source-$1
	fi
	archive_unpack "$dir/deb" "$package"
	say "Unpacking $package"
	tar -C "$dir" --strip-components=1 -I 'xz -T0' \
		-xf "$dir/deb/usr/src/$package.tar.xz"
	rm -r "$dir/deb"
}

get_busybox() {
	archive_open "$1"
	archive_unpack "$dir" busybox-static
}

debian_kernel() {
	need xz-utils
	flavour=$1
	[ "$1" != armhf ] || flavour=armmp
	archive_open "$1"
	headers=$(archive_depends "linux-headers-$series-$flavour" linux-headers-)
	release=${headers#linux-headers-}
	common=$(archive_depends "$headers" 'linux-headers-.*-common')
	tools=$(archive_depends "$headers" linux-kbuild-)
	archive_unpack "$dir/root" "linux-image-$release" "$headers" "$common"
	archive_open "$host"
	archive_unpack "$dir/root" "$tools"

	ln -s "root/boot/vmlinuz-$release" "$dir/image"
	ln -s "root/usr/src/$headers" "$dir/build"
	echo "include $dir/root/usr/src/$common/Makefile" >"$dir/build/Makefile"
	mkdir "$dir/modules"
	for module in industrialio ledtrig-timer; do
		find "$dir/root" -name "$module.ko.xz" -exec cp {} "$dir/modules" \;
	done
	unxz "$dir"/modules/*.xz
}

debug_kernel() {
	need bc bison flex gcc libc6-dev
	use_arch arm64
	source=$(scripts/fetch.sh source "$series")
	say "Building the debug kernel; this takes about ten minutes, once"
	mkdir "$dir/modules"
	kbuild -C "$source" O="$dir/build" KCONFIG_ALLCONFIG="$config" allnoconfig
	if grep ^CONFIG "$config" | grep -vxFf "$dir/build/.config"; then
		die "the kernel did not take the options above"
	fi
	kbuild -C "$dir/build" Image modules
	ln -s build/arch/arm64/boot/Image "$dir/image"
}

get_kernel() {
	if [ "$1" = debug ]; then
		debug_kernel
	else
		debian_kernel "$1"
	fi
}

dir=$cache/$1-$2
if [ "$2" = debug ]; then
	config=$top/scripts/configs/debug.config
	dir=$dir-$(cksum <"$config" | cut -d ' ' -f 1)
fi
mkdir -p "$cache"
exec 9>"$dir.lock"
flock 9
if [ ! -e "$dir/.complete" ]; then
	rm -rf "$dir"
	mkdir "$dir"
	"get_$1" "$2" >&2
	touch "$dir/.complete"
fi
echo "$dir"
