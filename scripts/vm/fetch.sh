#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Make sure that something is in the cache, and print its folder.
#
#   fetch.sh source SERIES|newest   Debian's kernel source
#   fetch.sh busybox ARCH           bin/busybox, static
#   fetch.sh dash ARCH[-3.9]        bin/dash, for the C library of that Python
#   fetch.sh kernel ARCH            Debian's kernel: image, build/, modules/
#   fetch.sh kernel arm64-6.1       the same, of Debian 12's own series
#   fetch.sh kernel arm64-5.10      the same, of Debian 11's
#   fetch.sh kernel armel-rpi       the same, of Debian 12's for the ARMv6 Pis
#   fetch.sh kernel arm64-rt        the same, with PREEMPT_RT
#   fetch.sh kernel debug|newest    the same, built from a file in configs/
#   fetch.sh package NAME           the files of one package
#   fetch.sh qemu arm               bin/: a QEMU whose Raspberry Pis have I2C and SPI
#   fetch.sh systemd arm64          systemd and udev, with all that they need
#   fetch.sh python ARCH[-3.9]      root/: Python and evdev; compile DIR, for that Python
#   fetch.sh clients ARCH           root/: LCDproc, lcd4linux, luma.lcd and the SMBus modules
#   fetch.sh chroot HOST-ARCH       root.tar: Debian with DKMS and a cross compiler
set -eu
. scripts/lib.sh
. scripts/vm/archive.sh

host=$(dpkg --print-architecture)

# suite_of NAME: the Debian suite of a kernel series or a Python, if that is not the default.
suite_of() {
	case $1 in
	*5.10 | *3.9) echo bullseye ;;
	esac
}

get_source() {
	need xz-utils
	if [ "$1" = newest ]; then
		archive_open "$host" trixie-backports
		package=$(archive_depends linux-source linux-source-)
	else
		archive_open "$host" "$(suite_of "$1")"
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

get_dash() {
	archive_open "${1%-*}" "$(suite_of "$1")"
	archive_unpack "$dir" dash
}

get_package() {
	archive_open "$host"
	archive_unpack "$dir" "$1"
}

# Debian 12's own QEMU is too old. This one runs unpacked, on the host's libraries.
get_qemu() {
	archive_open "$host" bookworm-backports
	# shellcheck disable=SC2046
	need $(archive apt-cache depends --important "qemu-system-$1" |
		sed -n 's/.*Depends: \(lib.*\)/\1/p')
	archive_unpack "$dir/root" "qemu-system-$1" qemu-system-common
	mkdir "$dir/bin"
	for program in "$dir"/root/usr/bin/qemu-system-*; do
		cat >"$dir/bin/${program##*/}" <<-EOF
			#!/bin/sh
			QEMU_MODULE_DIR=$(echo "$dir"/root/usr/lib/*/qemu) exec $program "\$@"
		EOF
	done
	chmod +x "$dir"/bin/*
}

# unpack_with_dependencies PACKAGE...
unpack_with_dependencies() {
	# shellcheck disable=SC2046
	archive_unpack "$dir/root" $(archive apt-get -s --no-install-recommends install "$@" |
		awk '$1 == "Inst" { print $2 }')
	rm -rf "$dir/root/usr/share/doc" "$dir/root/usr/share/locale" "$dir/root/usr/share/man"
}

get_systemd() {
	archive_open "$1"
	unpack_with_dependencies systemd udev kmod coreutils dash findutils grep hostname sed \
		util-linux
}

# Packages compile their bytecode when they are installed. A guest would take long over
# that, so the same Python for the host's architecture does it.
get_python() {
	archive_open "${1%-*}" "$(suite_of "$1")"
	python=$(archive_depends python3 'python3\.')
	unpack_with_dependencies python3 python3-evdev
	rm -rf "$dir"/root/bin "$dir"/root/sbin "$dir"/root/usr/lib/*/gconv
	find "$dir/root/usr/bin" "$dir/root/usr/sbin" ! -type d ! -name 'python3*' -delete

	archive_open "$host" "$(suite_of "$1")"
	archive_unpack "$dir/host" "$python-minimal" libexpat1
	cat >"$dir/compile" <<-EOF
		#!/bin/sh
		export LD_LIBRARY_PATH=$(dirname "$(find "$dir/host" -name libexpat.so.1)")
		PYTHONHOME=$dir/root/usr PYTHONPATH= exec $dir/host/usr/bin/$python \\
			-m compileall -q -f --invalidation-mode unchecked-hash "\$@"
	EOF
	chmod +x "$dir/compile"
	"$dir/compile" "$dir/root/usr/lib/$python" "$dir/root/usr/lib/python3"
}

# Python itself comes from get_python().
get_clients() {
	archive_open "$1"
	unpack_with_dependencies lcdproc lcd4linux python3-luma.lcd python3-smbus2 python3-smbus
	archive_unpack "$dir/root" i2c-tools
	mv "$dir/root" "$dir/all"
	(
		cd "$dir/all" || exit
		mkdir ../root
		cp -a --parents usr/sbin/LCDd usr/sbin/lcd4linux usr/sbin/i2cdetect usr/bin/lcdproc \
			usr/bin/lcdexec usr/lib/*/lcdproc/MtxOrb.so usr/lib/*/*.so* lib/*/*.so* \
			usr/lib/python3/dist-packages ../root
	)
	# luma needs no .pth file, which would slow each start of Python.
	rm -rf "$dir/all" "$dir"/root/usr/lib/python3/dist-packages/*.pth
	"$(scripts/vm/fetch.sh python "$1")/compile" "$dir/root/usr/lib/python3" || true
}

get_chroot() {
	need mmdebstrap debian-archive-keyring
	sources=$(archive_sources bookworm)
	say "Making a scratch Debian system"
	quietly as_root mmdebstrap --variant=apt --aptopt="$(apt-config dump Acquire)" \
		--include=dkms,gcc-aarch64-linux-gnu,device-tree-compiler,git,libelf1,xz-utils \
		bookworm "$dir/root.tar" "$sources"
}

debian_kernel() {
	need xz-utils
	archive_open "${1%-*}" "$(suite_of "$1")"
	case $1 in
	amd64 | arm64) image=$(archive_kernel "$series" "$1") ;;
	arm64-rt) image=$(archive_kernel "$series" rt-arm64) ;;
	armel-rpi) image=$(archive_kernel 6.1 rpi) ;;
	armhf) image=$(archive_kernel "$series" armmp) ;;
	*) image=$(archive_kernel "${1#*-}" "${1%-*}") ;;
	esac
	release=${image#linux-image-}
	release=${release%-unsigned}
	headers=linux-headers-$release
	common=$(archive_depends "$headers" 'linux-headers-.*-common')
	tools=$(archive_depends "$headers" linux-kbuild-)
	archive_unpack "$dir/root" "$image" "$headers" "$common"
	archive_open "$host" "$(suite_of "$1")"
	archive_unpack "$dir/root" "$tools"

	ln -s "root/boot/vmlinuz-$release" "$dir/image"
	ln -s "root/usr/src/$headers" "$dir/build"
	echo "include $dir/root/usr/src/$common/Makefile" >"$dir/build/Makefile"
	# Debian 11's headers name a compiler that later releases lack.
	[ -z "$(suite_of "$1")" ] || sed -i 's/gcc-10$/gcc/' "$dir/build/.kernelvariables"
	mkdir "$dir/modules"
	for module in industrialio ledtrig-timer; do
		find "$dir/root" -name "$module.ko*" -exec cp {} "$dir/modules" \;
	done
	find "$dir/modules" -name '*.xz' -exec unxz {} +
	echo "$release" >"$dir/release"
	case $host-$1 in
	armhf-armhf | armhf-armel-rpi) ;;
	armhf-* | *-armhf | *-armel-rpi) replace_modpost "${1%-*}" ;;
	esac
}

# replace_modpost ARCH: the one in the host's package has the host's word size.
replace_modpost() {
	need bc bison flex gcc libc6-dev
	use_arch "$1"
	source=$(scripts/vm/fetch.sh source "$(echo "$release" | cut -d . -f 1,2)")
	kbuild -C "$source" O="$dir/prepare" allnoconfig prepare0
	cp "$dir/prepare/scripts/mod/modpost" "$dir/build/scripts/mod"
	rm -r "$dir/prepare"
}

# own_kernel SERIES|newest
own_kernel() {
	need bc bison flex gcc libc6-dev
	use_arch arm64
	source=$(scripts/vm/fetch.sh source "$1")
	say "Building a kernel from ${config##*/}; this takes up to ten minutes, once"
	mkdir "$dir/modules"
	kbuild -C "$source" O="$dir/build" KCONFIG_ALLCONFIG="$config" allnoconfig
	if grep ^CONFIG "$config" | grep -vxFf "$dir/build/.config"; then
		die "the kernel did not take the options above"
	fi
	kbuild -C "$dir/build" Image modules
	ln -s build/arch/arm64/boot/Image "$dir/image"
}

get_kernel() {
	case $1 in
	debug) own_kernel "$series" ;;
	newest) own_kernel newest ;;
	*) debian_kernel "$1" ;;
	esac
}

dir=$cache/$1-$2
config=$top/scripts/vm/configs/$2.config
if [ "$1" = kernel ] && [ -f "$config" ]; then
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
