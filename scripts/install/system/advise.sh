# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2154
#
# The board's boot file, and the line in it that turns on this board's overlay for GPIO
# wiring. Needs board.sh.

no_overlay() {
	echo "$1"
	echo "The overlays are in /usr/lib/auxlcd/overlays. To write your own, see"
	echo "Documentation/devicetree.md in auxlcd's source."
	return 1
}

# is_generated BOOT: Debian makes config.txt from another file, at each kernel update.
is_generated() {
	grep -qs '^#.*/etc/default/raspi-firmware-custom' "$root$1/config.txt"
}

# has_user_config BOOT: Volumio's updates replace config.txt, but keep the file that it includes.
# Lines that an earlier release has put in config.txt are edited there, for as long as they last.
has_user_config() {
	grep -q '^include userconfig.txt' "$root$1/config.txt" &&
		! grep -q '^# Added by auxlcd-setup' "$root$1/config.txt"
}

takes_overlays() {
	[ ! -d "$tree" ] || [ -d "$tree/__symbols__" ]
}

# The file that an overlay's lines go in; fails if this board has none.
boot_file() {
	if ! boot=$(pi_boot); then
		beagle_suits && echo "$root/boot/uEnv.txt"
	elif is_generated "$boot"; then
		takes_overlays && echo "$root/etc/default/raspi-firmware-custom"
	elif has_user_config "$boot"; then
		echo "$root$boot/userconfig.txt"
	else
		echo "$root$boot/config.txt"
	fi
}

# Board trees describe a pad in one of two ways.
beagle_overlay() {
	cells=$(find "$tree" -path '*/pinmux@800/#pinctrl-cells' \
		-exec od -An -tu1 {} + 2>/dev/null | tr -d ' ')
	if [ "$cells" = 0001 ]; then echo BB-AUXLCD-BEAGLE; else echo BB-AUXLCD; fi
}

# A slot that is free or ours: the board may need the overlay that another holds.
beagle_slot() {
	for slot in 4 5 6 7; do
		tr -d '\r' <"$root/boot/uEnv.txt" | grep "^[[:space:]]*uboot_overlay_addr$slot=." |
			grep -qv BB-AUXLCD || { echo "$slot"; return; }
	done
	return 1
}

# advise_pi BOOT PARAMETERS
advise_pi() {
	if ! is_generated "$1"; then
		echo "For a display on GPIO pins, add this line to $1/$(basename "$(boot_file)"),"
		echo "under [all], and reboot:"
	elif ! takes_overlays; then
		no_overlay "This kernel cannot take overlays: its device tree has no symbols."
		return
	else
		echo "For a display on GPIO pins, add this line to /etc/default/raspi-firmware-custom,"
		echo "run \"sudo update-initramfs -u -k all\", and reboot:"
	fi
	echo "  dtoverlay=auxlcd${2:+,$2}"
}

# advise_beagle PARAMETERS
advise_beagle() {
	name=$(beagle_overlay)
	if ! slot=$(beagle_slot); then
		echo "uboot_overlay_addr4 to 7 in /boot/uEnv.txt are all taken; $name.dtbo needs one."
		return 1
	fi
	echo "For a display on GPIO pins, set enable_uboot_overlays=1 in /boot/uEnv.txt,"
	echo "add this line to that file, and reboot:"
	echo "  uboot_overlay_addr$slot=/lib/firmware/$name.dtbo"
	[ -z "$1" ] || echo "U-Boot takes no parameters; \"sudo auxlcd-setup --gpio\" saves the size instead."
}

# advise PARAMETERS: fails if there is no line to give.
advise() {
	board=$(model)
	if boot=$(pi_boot); then
		advise_pi "$boot" "$1"
	elif beagle_suits; then
		advise_beagle "$1"
	elif [ "${board#*Raspberry Pi}" != "$board" ]; then
		no_overlay "This Pi has no config.txt. Mount its boot partition, and install again."
	else
		no_overlay "auxlcd has no overlay for GPIO wiring on this board${board:+ ($board)}."
	fi
}
