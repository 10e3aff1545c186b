# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2154
#
# The steps of an install and an uninstall. The caller sets $root, the folder that
# the files go below, and $live, which is empty to leave out DKMS and apt.
. scripts/lib.sh
umask 022

version=$(project_version)
own=$root/usr/lib/auxlcd
. scripts/install/system/board.sh
. scripts/install/system/kernel.sh
. scripts/install/files.sh
. scripts/install/undo.sh

check_system() {
	[ "$(id -u)" = 0 ] || die "this needs root; run: sudo make $1"
	if dpkg-query -S /usr/lib/auxlcd/setup >/dev/null 2>&1; then
		die "auxlcd is installed as a package; first run: sudo apt remove auxlcd-dkms"
	fi
}

# The kernel to run, and any newer one that is waiting for a reboot.
kernels() {
	{
		echo "$running"
		for headers in "$root"/lib/modules/*/build/Makefile; do
			kernel=$(basename "${headers%/build/*}")
			too_wide "$kernel" || echo "$kernel"
		done
	} | sort -uV | awk -v running="$running" '$0 == running { on = 1 } on'
}

# Nothing is touched until this release is known to build.
try_building() {
	check_system install
	running=${KVER:-$(uname -r)}
	refuse_too_old "$running"
	[ -f "$root/lib/modules/$running/build/Makefile" ] ||
		scripts/install/system/no-headers.sh "/lib/modules/$running/build"
	command -v dkms >/dev/null || need dkms

	for kernel in $(kernels); do
		say "Checking that this release builds for $kernel"
		mirror "$work/$kernel"
		quietly make -j"$jobs" -C "$root/lib/modules/$kernel/build" \
			M="$work/$kernel" modules || {
			refuse_too_wide "$kernel"
			die "this release does not build for $kernel"
		}
		rm -r "${work:?}/$kernel"
	done
}

has_i2c_tools() {
	command -v i2cdetect >/dev/null
}

has_python() {
	/usr/bin/python3 -c 'import evdev' 2>/dev/null
}

# add_packages PROGRAM PACKAGE...: the driver itself needs none of them.
add_packages() {
	program=$1
	shift
	if ! command -v apt-get >/dev/null || ! (need "$@"); then
		echo "warning: $program needs $*, which could not be installed" >&2
	fi
}

add_prerequisites() {
	has_i2c_tools || add_packages auxlcd-setup i2c-tools
	has_python || add_packages auxlcd python3 python3-evdev
	"$own/setup" compile
}

finish() {
	trap '' HUP INT TERM PIPE
	set +e
	if [ "$state" = changing ] && ! restore; then
		die "the install failed and could not be undone; the old files are in $work/saved"
	fi
	rm -rf "$work"
	[ "$state" = installed ] || echo "Not installed; the system is as it was." >&2
}

install_all() {
	work=$(mktemp -d) state=checking
	trap finish EXIT
	trap 'exit 1' HUP INT TERM PIPE
	[ -z "$live" ] || try_building
	scripts/install/dtbs.sh "$work/dtbs"

	save
	state=changing
	remove_files
	place_files "$root"
	"$own/setup" overlays
	for kernel in ${live:+$(kernels)}; do
		say "Building for $kernel"
		# Not quietly: under Secure Boot, Ubuntu's DKMS asks for a password to enrol its key.
		dkms install "auxlcd/$version" -k "$kernel" || die "DKMS failed for $kernel"
	done
	advice=$("$own/setup" add)
	state=installed

	[ -z "$live" ] || add_prerequisites
	printf '%s\n' "$advice"
}

uninstall_all() {
	[ -z "$live" ] || check_system uninstall
	[ ! -x "$own/setup" ] || "$own/setup" disable 2>/dev/null || true
	remove_files
	rm -rf "$root/etc/auxlcd"
	# A person might have that name too, but would have a home.
	[ -n "$root" ] || ! getent passwd auxlcd | grep -q :/nonexistent: || userdel auxlcd
	[ -n "$root" ] || ! getent group auxlcd >/dev/null || groupdel auxlcd
	echo "auxlcd has been removed. If the boot file (such as config.txt) has lines for"
	echo "the display, delete them. Then reboot."
}
