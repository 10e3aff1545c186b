# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2034,SC2154
#
# Attach and detach the display that $bus, $address, $type, $size and $settings describe.

client() {
	echo "$i2c/$bus-00${address#0x}"
}

# Whether what is at the address was attached by name, and so can be detached.
is_attached() {
	grep -qs '^auxlcd-' "$(client)/name" && [ ! -e "$(client)/of_node" ]
}

detach() {
	! is_attached || echo "$address" >"$i2c/i2c-$bus/delete_device"
}

# find_attribute KEY: set $attribute to that setting's file, and fail if there is none.
find_attribute() {
	case $1 in
	single_byte) attribute=$lcd/i2c_single_byte ;;
	rom) attribute=$lcd/character_rom ;;
	refresh_ms) attribute=$lcd/refresh_interval_ms ;;
	brightness) attribute=$lcd/backlight ;;
	*) attribute=$lcd/$1 ;;
	esac
	[ -e "$attribute" ]
}

# apply KEY VALUE: only if it differs, since a write may reinitialise the panel.
apply() {
	if ! find_attribute "$1"; then
		complain "$1 is left out, since the type $type has none"
		return
	fi
	read -r present <"$attribute"
	[ "$present" != "$2" ] || return 0
	! { echo "$2" >"$attribute"; } 2>/dev/null || return 0

	# A write that reports a bus error has been taken all the same. A wait reads back
	# as no less than the chip needs.
	read -r present <"$attribute"
	case $1 in
	*_delay_*) [ "$present" -ge "$2" ] ;;
	*) [ "$present" = "$2" ] ;;
	esac || die "this display cannot have the $1 '$2'"
}

# Sets $lcd to the display's folder in sysfs.
attach() {
	modprobe auxlcd || die "the driver cannot be loaded; run auxlcd-setup --check"
	echo "auxlcd-$type $address" >"$i2c/i2c-$bus/new_device"
	for lcd in "$(client)"/misc/lcd*; do
		[ -d "$lcd" ] || die "the driver refused the display; dmesg says why"
	done
	for key in $setting_keys; do
		! look_up "$key" || apply "$key" "$value"
	done
	apply size "$size"
}
