# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2016
#
# Which systems the targets accept, and where they take Debian's packages from.
# The systems are made up, and so is their apt, which installs and fetches nothing.
. scripts/lib.sh
. scripts/test/tap.sh

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
mkdir "$work/bin"
cp tests/runner/host/fake-apt-get.sh "$work/bin/apt-get"
printf '#!/bin/sh\necho "$HOST_ARCH"\n' >"$work/bin/dpkg"
printf '#!/bin/sh\nexit 1\n' >"$work/bin/dpkg-query"
printf '#!/bin/sh\nexec "$@"\n' >"$work/bin/sudo"
printf '#!/bin/sh\ncat "$WORK/names"\n' >"$work/bin/apt-cache"
chmod +x "$work"/bin/*

# system ID VERSION [ARCH]: be that system, with nothing installed.
system() {
	rm -rf "$work/cache" "$work/calls" "$work/updated"
	printf 'PRETTY_NAME="Made-up %s"\nID=%s\n' "$1 $2" "$1" >"$work/os-release"
	[ -z "$2" ] || echo "VERSION_ID=\"$2\"" >>"$work/os-release"
	unset AUXLCD_HOST_CHECKED DEBIAN_MIRROR DEBIAN_SECURITY_MIRROR
	export OS_RELEASE="$work/os-release" HOST_ARCH="${3:-amd64}" WORK="$work" \
		XDG_CACHE_HOME="$work/cache" PATH="$work/bin:$PATH"
}

# stops TARGET NAME: with the reason, and before apt or the cache is touched.
stops() {
	fails make -s "$1" ONLY=host >"$work/said" 2>&1 </dev/null
	grep "^error: this target needs Debian 12 or 13.* this is $2\." "$work/said"
	fails test -e "$work/calls"
	fails test -e "$work/cache"
}

# refused TARGET ID VERSION
refused() {
	system "$2" "$3"
	stops "$1" "Made-up $2 $3"
}

nameless_is_refused() {
	system debian 12
	rm "$OS_RELEASE"
	export ID=debian VERSION_ID=12
	stops demo "an unknown system"
}

# accepted WARNINGS ID VERSION [ARCH]: the demo gets as far as its packages.
accepted() {
	warnings=$1
	shift
	system "$@"
	fails make -s demo >"$work/said" 2>&1 </dev/null
	grep '^install ' "$work/calls"
	same "$warnings" "$(grep -c "^warning: .*untried on Made-up $1 $2" "$work/said")"
}

warns_once() {
	system ubuntu 24.04
	same 1 "$(sh -c '. scripts/lib.sh; check_host; scripts/vm/demo.sh' 2>&1 </dev/null |
		grep -c '^warning:')"
}

old_board_gets_packages() {
	system raspbian 11 armhf
	fails make -s deb
	grep '^install .* dh-dkms' "$work/calls"
}

# takes MAIN SECURITY: the addresses that the guests' packages come from.
takes() {
	sh -euc '. scripts/lib.sh; . scripts/vm/archive.sh; archive_sources' >"$work/sources"
	same "$1 bookworm,$1 bookworm-updates,$2 bookworm-security" \
		"$(sed -n 's/^deb \[signed-by=.*debian-archive-keyring.gpg\] \(.*\) main$/\1/p' \
			"$work/sources" | paste -sd ,)"
}

debian_lists() {
	cat <<-EOF
		cdrom://[Debian]/ Debian
		http://pi.invalid/debian/ Raspberry Pi Foundation
		http://own.invalid/security/ Debian-Security
		http://own.invalid/debian/ Debian
	EOF
}

own_mirror() {
	system debian 13
	debian_lists >"$work/lists"
	takes http://own.invalid/debian http://own.invalid/security
}

own_mirror_without_lists() {
	system debian 13
	: >"$work/lists"
	debian_lists >"$work/updated"
	takes http://own.invalid/debian http://own.invalid/security
}

named_mirror() {
	system ubuntu 24.04
	echo 'http://own.invalid/ubuntu/ Ubuntu' >"$work/lists"
	export DEBIAN_MIRROR=http://a.invalid DEBIAN_SECURITY_MIRROR=http://b.invalid
	takes http://a.invalid http://b.invalid
}

# kernel_from SERIES FLAVOUR PACKAGE...: the image chosen. Each PACKAGE lacks its "linux-".
kernel_from() {
	system debian 12
	wanted="$1 $2"
	shift 2
	printf 'linux-%s\n' "$@" >"$work/names"
	sh -euc ". scripts/lib.sh; . scripts/vm/archive.sh
		archive_arch=arm64 archive_dir=\$WORK; archive_kernel $wanted"
}

newest_kernel_is_taken() {
	same linux-image-6.1.0-40-arm64 "$(kernel_from 6.1 arm64 \
		headers-6.1.0-9-arm64 image-6.1.0-9-arm64 \
		headers-6.1.0-40-arm64 image-6.1.0-40-arm64-unsigned image-6.1.0-40-arm64 \
		headers-6.1.0-41-rt-arm64 image-6.1.0-41-rt-arm64 headers-6.1.0-42-arm64 \
		headers-6.12.9+deb12-arm64 image-6.12.9+deb12-arm64)"
}

unsigned_kernel_is_taken() {
	set -- headers-6.12-arm64 image-6.12-arm64 image-6.12.9+deb12-arm64
	fails kernel_from 6.12 arm64 "$@" 2>"$work/said"
	grep 'have no Linux 6.12 for arm64' "$work/said"
	same linux-image-6.12.10+deb12-arm64-unsigned "$(kernel_from 6.12 arm64 "$@" \
		headers-6.12.10+deb12-arm64 image-6.12.10+deb12-arm64-unsigned)"
}

for target in demo test bench lint test-install; do
	check "make $target stops on Debian 11" refused "$target" debian 11
done
check "Debian 14 is refused" refused demo debian 14
check "Debian without a version is refused" refused demo debian ''
check "Raspberry Pi OS 11 is refused" refused demo raspbian 11
check "Ubuntu 22.04 is refused" refused demo ubuntu 22.04
check "Fedora is refused" refused demo fedora 42
check "a system without os-release is refused" nameless_is_refused
check "Debian 12 is accepted" accepted 0 debian 12
check "Debian 13 is accepted" accepted 0 debian 13
check "Debian 13 on arm64 gets a warning" accepted 1 debian 13 arm64
check "Raspberry Pi OS 12 on armhf gets a warning" accepted 1 raspbian 12 armhf
check "Ubuntu 24.04 gets a warning" accepted 1 ubuntu 24.04
check "Ubuntu 26.04 gets a warning" accepted 1 ubuntu 26.04
check "the warning comes once in a run" warns_once
check "make deb still asks for its packages on an old board" old_board_gets_packages
check "the mirrors are the system's Debian ones" own_mirror
check "they are found before the first apt-get update" own_mirror_without_lists
check "without any, they are those in the variables" named_mirror
check "the guests get the newest kernel that has headers" newest_kernel_is_taken
check "that may be one that Debian has yet to sign" unsigned_kernel_is_taken
tap_plan
