#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# setup add|remove: what "make install" and the package do beyond placing
# files. The boot partition is FAT, where a package cannot own any.
# With DESTDIR, only the overlays are placed, and below it.
set -eu
PATH=$PATH:/usr/sbin:/sbin

root=${DESTDIR:-}
overlays=$root/usr/lib/auxlcd/overlays
pi_folders="/boot/firmware/overlays /boot/overlays"

add_pi() {
	for folder in $pi_folders; do
		config=${folder%/*}/config.txt
		[ -f "$root$config" ] || continue
		mkdir -p "$root$folder"
		cp "$overlays"/auxlcd*.dtbo "$root$folder"
		echo "Add this line to $config (for an I2C backpack, auxlcd-i2c) and reboot:"
		echo "  dtoverlay=auxlcd"
		return 0
	done
	return 1
}

add_beagle() {
	[ -f "$root/boot/uEnv.txt" ] || return 1
	mkdir -p "$root/lib/firmware"
	cp "$overlays"/BB-AUXLCD*.dtbo "$root/lib/firmware"

	name=BB-AUXLCD
	tree=$root/sys/firmware/devicetree/base
	cells=$(find "$tree" -path '*/pinmux@800/#pinctrl-cells' \
		-exec od -An -tu1 {} + 2>/dev/null | tr -d ' ')
	[ "$cells" != 0001 ] || name=$name-BEAGLE
	echo "Add this line to /boot/uEnv.txt, which needs enable_uboot_overlays=1, and reboot:"
	echo "  uboot_overlay_addr4=/lib/firmware/$name.dtbo"
}

reload_udev() {
	[ -n "$root" ] || [ ! -S /run/udev/control ] || udevadm control --reload || true
}

case $1 in
add)
	[ -n "$root" ] || getent group auxlcd >/dev/null || groupadd --system auxlcd
	reload_udev
	add_pi || add_beagle ||
		echo "Neither a Raspberry Pi nor a BeagleBone: the overlays are in /usr/lib/auxlcd/overlays."
	echo "To use the display without sudo: sudo usermod -aG auxlcd \$USER"
	;;
remove)
	for folder in $pi_folders /lib/firmware; do
		for overlay in "$overlays"/*.dtbo; do
			rm -f "$root$folder/${overlay##*/}"
		done
	done
	;;
*)
	echo "usage: $0 add|remove" >&2
	exit 2
	;;
esac
