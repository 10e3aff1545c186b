#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# What "make install" and the package do beyond placing files. The boot
# partition is FAT, where a package cannot own any.
#
#   setup add                   copy the overlays, make the group and user, and say what is next
#   setup overlays              only copy the overlays that are missing or differ
#   setup compile               compile the Python package, and restart its services
#   setup disable               turn those services off
#   setup remove                delete the overlays' copies, and the bytecode
#   setup advise [PARAMETERS]   print this board's line for GPIO wiring, or exit 1
#
# With DESTDIR, the board is the one below it, and there is no group or user.
# shellcheck disable=SC2086
set -eu
PATH=$PATH:/usr/sbin:/sbin

here=$(dirname "$0")
root=${DESTDIR:-}
overlays=$root/usr/lib/auxlcd/overlays
services="auxlcd-status auxlcd-lcdproc"
instances="auxlcd-status@*.service"
package=$root/usr/lib/python3/dist-packages/auxlcd
# shellcheck source=scripts/install/system/board.sh
. "$here/board.sh"
# shellcheck source=scripts/install/system/advise.sh
. "$here/advise.sh"

unwritable() {
	echo "error: cannot write to $root${1%/*}. Is it full, or read-only?" >&2
	exit 1
}

# copy FAMILY PREFIX: the firmware never sees half an overlay.
copy() {
	mkdir -p "$root${2%/*}" || unwritable "$2"
	for overlay in "$overlays/$1"*.dtbo; do
		target=$root$2${overlay##*/}
		cmp -s "$overlay" "$target" && continue
		if ! { cp "$overlay" "$target.new" && mv -fT "$target.new" "$target"; }; then
			rm -f "$target.new" || true
			unwritable "$2"
		fi
	done
	mkdir -p "${placed%/*}"
	grep -qsxF "$2" "$placed" || echo "$2" >>"$placed"
}

copy_overlays() {
	if boot=$(pi_boot); then
		pi_prefixes "$boot" | while read -r prefix; do
			copy auxlcd "$prefix"
		done
	elif beagle_suits || grep -qs '^[^#]*BB-AUXLCD' "$root/boot/uEnv.txt"; then
		copy BB-AUXLCD /lib/firmware/
	fi
}

remove_overlays() {
	all_prefixes | while read -r prefix; do
		for overlay in "$overlays"/*.dtbo; do
			target=$root$prefix${overlay##*/}
			[ ! -f "$target" ] || rm -f "$target" || unwritable "$prefix"
		done
	done
	rm -rf "${placed%/*}"
}

# The group may use the display, and the user runs the services.
add_accounts() {
	getent group auxlcd >/dev/null || groupadd --system auxlcd
	getent passwd auxlcd >/dev/null || useradd --system --gid auxlcd --no-create-home \
		--home-dir /nonexistent --shell /usr/sbin/nologin auxlcd
}

reload_udev() {
	[ -n "$root" ] || [ ! -S /run/udev/control ] || udevadm control --reload || true
}

has_systemd() {
	[ -z "$root" ] && [ -d /run/systemd/system ]
}

# Users cannot write the bytecode, and compiling at each start is slow on a small board.
compile() {
	[ -n "$root" ] || [ ! -x /usr/bin/python3 ] ||
		/usr/bin/python3 -m compileall -q "$package" || true
	! has_systemd || { systemctl daemon-reload && systemctl try-restart $services "$instances"; } || true
}

disable_services() {
	! has_systemd || systemctl stop $services "$instances" || true
	for service in $services; do
		rm -f "$root"/etc/systemd/system/*.wants/"$service.service"
	done
	rm -f "$root"/etc/systemd/system/*.wants/auxlcd-status@*.service
}

case ${1:-} in
add)
	copy_overlays
	[ -n "$root" ] || add_accounts
	reload_udev
	if model | grep -q 'Raspberry Pi' && ! pi_boot >/dev/null; then
		echo "This Pi has no config.txt. For its overlays, mount the boot partition and install again."
	fi
	echo "auxlcd is installed. Next, set up your display: sudo auxlcd-setup"
	;;
overlays)
	copy_overlays
	;;
compile)
	compile
	;;
disable)
	disable_services
	;;
remove)
	remove_overlays
	find "$package" -name __pycache__ -prune -exec rm -rf {} + 2>/dev/null || true
	;;
advise)
	advise "${2:-}" || {
		echo "A display on I2C or on GPIO lines needs no overlay. To set one up, run: sudo auxlcd-setup"
		exit 1
	}
	;;
*)
	echo "usage: $0 add|overlays|compile|disable|remove|advise [PARAMETERS]" >&2
	exit 2
	;;
esac
