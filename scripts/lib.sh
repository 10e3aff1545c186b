# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2034
#
# Paths and packages, for scripts that run in the project's top folder.

top=$PWD
build=$top/build
cache=${XDG_CACHE_HOME:-$HOME/.cache}/auxlcd
selftests=drivers/auxdisplay/selftests
jobs=$(nproc)
# For files that suites running side by side must not share
private=$build/suites/${AUXLCD_SUITE:-none}

# The kernel series that the virtual machine runs.
series=6.12

# The caller's make variables are not meant for the kernels built here.
unset MAKEFLAGS MAKELEVEL MFLAGS
PATH=$PATH:/usr/sbin:/sbin

say() {
	printf '== %s\n' "$*" >&2
}

die() {
	printf 'error: %s\n' "$*" >&2
	exit 1
}

project_version() {
	cat "$top/VERSION"
}

# dkms.conf with the version spelled out, for the tools that read it without running it
dkms_conf() {
	sed "s/^PACKAGE_VERSION=.*/PACKAGE_VERSION=\"$(project_version)\"/" "$top/dkms.conf"
}

as_root() {
	if [ "$(id -u)" = 0 ]; then
		"$@"
	else
		command -v sudo >/dev/null || die "sudo is missing; run this as root: $*"
		sudo "$@"
	fi
}

# quietly COMMAND...: show the output only if the command fails.
quietly() {
	quiet_output=$("$@" 2>&1) || {
		printf '%s\n' "$quiet_output" >&2
		return 1
	}
}

# locked FILE COMMAND...: in a subshell that holds a lock on an existing file or folder.
locked() (
	exec 6<"$1"
	flock 6
	shift
	"$@"
)

# once DIR STEP COMMAND...: a build step in DIR, which suites share. In a run of
# scripts/test/run.sh the first suite to get here takes it, and the others wait.
once() {
	mkdir -p "$1"
	locked "$1" once_locked "$@"
}

once_locked() {
	once_stamp=${AUXLCD_RUN:+$AUXLCD_RUN/$(echo "${1#"$build"/}/$2" | tr / -).done}
	shift 2
	[ ! -e "$once_stamp" ] || return 0
	"$@"
	once_status=$?
	[ "$once_status" != 0 ] || [ -z "$once_stamp" ] || touch "$once_stamp"
	return $once_status
}

# Stop on a system whose compilers, QEMU and checkers the tests do not know.
# OS_RELEASE names another file to judge by.
check_host() {
	[ -z "${AUXLCD_HOST_CHECKED:-}" ] || return 0
	host_file=${OS_RELEASE:-/etc/os-release}
	# shellcheck disable=SC1090
	IFS='|' read -r host_id host_version host_name <<-EOF
		$(
			unset ID VERSION_ID PRETTY_NAME
			[ ! -r "$host_file" ] || . "$host_file"
			echo "${ID:-}|${VERSION_ID:-}|${PRETTY_NAME:-an unknown system}"
		)
	EOF
	case $host_id-$host_version in
	debian-1[23] | raspbian-1[23] | ubuntu-2[4-9].* | ubuntu-[3-9][0-9].*) ;;
	*)
		die "this target needs Debian 12 or 13, Raspberry Pi OS 12 or 13," \
			"or Ubuntu 24.04 or later, and this is $host_name." \
			"A Debian container or chroot will do."
		;;
	esac
	host_arch=$(dpkg --print-architecture)
	[ "$host_id-$host_arch" = debian-amd64 ] ||
		echo "warning: this target is untried on $host_name ($host_arch)" >&2
	export AUXLCD_HOST_CHECKED=1
}

# apt_locked COMMAND...: while no other script of this tree is installing packages.
apt_locked() {
	locked "$top/scripts/lib.sh" "$@"
}

# need PACKAGE...: install those that are missing, on any system with apt.
need() {
	command -v apt-get >/dev/null ||
		die "apt is missing, so these packages cannot be installed: $*"
	apt_locked install_missing "$@"
}

install_missing() {
	missing=
	for package; do
		dpkg-query -W -f '${db:Status-Status}\n' "$package" 2>/dev/null |
			grep -qx installed || missing="$missing $package"
	done
	[ -n "$missing" ] || return 0
	say "Installing:$missing"
	quietly as_root apt-get update || say "Some package lists are out of date"
	# shellcheck disable=SC2086
	as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -q \
		--no-install-recommends -o Dpkg::Use-Pty=0 -o DPkg::Lock::Timeout=300 \
		$missing >&2
}

# use_arch amd64|arm64|armel|armhf: choose a cross compiler.
use_arch() {
	arch=$1
	case $arch in
	amd64) kernel_arch=x86 triplet=x86_64-linux-gnu ;;
	arm64) kernel_arch=arm64 triplet=aarch64-linux-gnu ;;
	armel) kernel_arch=arm triplet=arm-linux-gnueabi ;;
	armhf) kernel_arch=arm triplet=arm-linux-gnueabihf ;;
	*) die "unknown architecture $arch" ;;
	esac
	if [ "$arch" = "$(dpkg --print-architecture)" ]; then
		need gcc libc6-dev
	elif ! apt_locked command -v "$triplet-gcc" >/dev/null; then
		need "gcc-$(echo "$triplet" | tr _ -)" ||
			die "this target needs $triplet-gcc, which could not be installed"
	fi
}

# kbuild ARGUMENT...: the kernel's make, with that compiler. Debian's headers
# ask for their own release's gcc by name, and remark on any other.
kbuild() {
	case " $*" in
	*" M="*) set -- CC_VERSION_TEXT= CONFIG_CC_VERSION_TEXT= "$@" ;;
	esac
	make -s -j"$jobs" ARCH="$kernel_arch" CROSS_COMPILE="$triplet-" CC="$triplet-gcc" \
		CONFIG_DEBUG_INFO_BTF_MODULES= "$@"
}

# The modules' sources, without what an ordinary "make modules" leaves beside them
module_sources() {
	echo Kbuild
	echo VERSION
	find drivers/auxdisplay/auxlcd* drivers/auxdisplay/compat ! -name '*.mod.c' \
		\( -name '*.[ch]' -o -name Makefile -o -name Kconfig \)
}

# mirror DIR: link the modules' sources into DIR, to build them there.
mirror() {
	mkdir -p "$1"
	find "$1" -xtype l -delete
	module_sources | sed "s|[^/]*\$||" | sort -u | (cd "$1" && xargs mkdir -p)
	module_sources | while read -r source_file; do
		ln -sf "$top/$source_file" "$1/$source_file"
	done
}
