# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# The make lines of Yocto, Buildroot and OpenWrt, in a copy of the project, for a user who is not
# root, and with no apt, DKMS, sudo or Python.
# Target: test-install
. scripts/lib.sh
. scripts/test/tap.sh
. scripts/vm/vm.sh

need git kmod
vm_use arm64
headers=$kernel/build release=$(cat "$kernel/release")
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
git ls-files --cached --others --exclude-standard | cpio --quiet -pd "$work/auxlcd"
folder=$work/auxlcd/drivers/auxdisplay/auxlcd

mkdir "$work/bin"
for program in apt-get dpkg-query dkms sudo python python3; do
	printf '#!/bin/sh\necho %s >>%s\nexit 1\n' $program "$work/forbidden" >"$work/bin/$program"
done
chmod +x "$work"/bin/*

# builder ARGUMENT...: make, in the copy. In its namespace, the caller is an ordinary user.
builder() {
	(cd "$work/auxlcd" && PATH=$work/bin:$PATH ARCH=arm64 CROSS_COMPILE=$triplet- \
		unshare --map-user=1000 --map-group=1000 make -j"$jobs" CC="$triplet-gcc" \
		CONFIG_DEBUG_INFO_BTF_MODULES= CONFIG_MODULE_SIG_ALL= KCFLAGS=-g0 "$@")
	fails cat "$work/forbidden"
}

files() {
	find "$work/auxlcd" | sort
}

files >"$work/before"

# has_module DIR
has_module() {
	module=$(find "$1/lib/modules/$release" -name '*.ko*')
	same "$(project_version)" "$(modinfo -F version "$module")"
	modinfo -F vermagic "$module" | grep "^$release .*aarch64"
}

# From module.bbclass
yocto() {
	set -- KERNEL_SRC="$headers" LD="$triplet-ld.bfd" AR="$triplet-ar" O="$headers"
	builder "$@" KERNEL_PATH="$headers" KERNEL_VERSION="$release" KBUILD_EXTRA_SYMBOLS=
	test -f "$work/auxlcd/Module.symvers"
	builder "$@" DEPMOD=echo MODLIB="$work/yocto/lib/modules/$release" modules_install
	has_module "$work/yocto"
}

# From pkg-kernel-module.mk. OpenWrt's kernel.mk has the first line, and takes the file itself.
buildroot_and_openwrt() {
	set -- -C "$headers" ARCH=arm64 CROSS_COMPILE="$triplet-" \
		INSTALL_MOD_PATH="$work/buildroot" M="$work/auxlcd"
	rm "$folder/auxlcd.ko"
	builder "$@" modules
	test -f "$folder/auxlcd.ko"
	builder "$@" DEPMOD=true modules_install
	has_module "$work/buildroot"
}

bare_make_is_unchanged() {
	find "$folder" -type f -exec cksum {} + | sort >"$work/built"
	builder KDIR="$headers" KCFLAGS='-g0 -O1'
	test -f "$work/auxlcd/build/auxlcd.ko"
	find "$folder" -type f -exec cksum {} + | sort | diff "$work/built" -
}

install_takes_only_sources() {
	(cd "$work/auxlcd" && make install DESTDIR="$work/whole")
	same "" "$(find "$work/whole/usr/src" -type f ! -name '*.[ch]' ! -name Makefile ! -name Kbuild \
		! -name VERSION ! -name dkms.conf -o -name '*.mod.c')"
}

parts_alone() {
	builder install-setup DESTDIR="$work/parts"
	fails test -e "$work/parts/usr/lib/auxlcd/overlays"
	builder install-overlays DESTDIR="$work/parts"
	same "auxlcd $(project_version)" "$("$work/parts/usr/sbin/auxlcd-setup" --version)"
	ls "$work/parts/usr/lib/auxlcd/overlays/auxlcd.dtbo" "$work/parts/usr/lib/udev/rules.d/60-auxlcd.rules"
	same "" "$(find "$work/parts" -name '*.py' -o -name '*.c' -o -path '*/etc/*')"
}

clean_leaves_the_source() {
	builder clean
	files | diff "$work/before" -
}

check "Yocto's lines build and install the module" yocto
check "so do Buildroot's, and OpenWrt's builds it" buildroot_and_openwrt
check "after that, bare make still builds in build/ alone" bare_make_is_unchanged
check "and make install takes only sources" install_takes_only_sources
check "the overlays and auxlcd-setup can be installed alone" parts_alone
check "make clean leaves the source, and nothing else" clean_leaves_the_source
tap_plan
