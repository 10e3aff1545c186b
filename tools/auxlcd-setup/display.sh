# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2034,SC2154
#
# A display is $lcd, its folder in sysfs, with $size and $settings. One on I2C that the tool
# attaches also has $bus, $address and $type; one of the device tree has $device instead.

# The folders of the displays that auxlcd drives. With DESTDIR, that system is not running.
displays() {
	for file in "$root"/sys/class/misc/lcd*/state; do
		[ ! -e "$file" ] || echo "${file%/state}"
	done
}

# device_of FOLDER
device_of() {
	basename "$(readlink -f "$1/device")"
}

# use_display FOLDER: set the variables that say which display that is.
use_display() {
	lcd=$1 device=$(device_of "$1")
	[ ! -e "$lcd/device/of_node" ] || return 0
	bus=${device%-*} address=0x${device#*-00} type=$(sed 's/^auxlcd-//' "$lcd/device/name")
	device=
}

# Use the display that --display names, or else the only one.
pick_display() {
	matches=
	for folder in $(displays); do
		node=${folder##*/} digits=${folder##*/lcd}
		case $wanted_display in
		'' | "$node" | "/dev/$node" | "${digits:-0}" | "lcd${digits:-0}" | "/dev/lcd${digits:-0}") ;;
		*) [ "$wanted_display" = "$(cat "$folder/label" 2>/dev/null)" ] || continue ;;
		esac
		matches="$matches $folder"
	done

	# shellcheck disable=SC2086
	set -- $matches
	[ $# != 0 ] || die "there is no display${wanted_display:+ $wanted_display}; run auxlcd-setup --check"
	[ $# = 1 ] || die "there are several displays; give --display with one of: $(
		displays | sed 's|.*/||' | xargs)"
	use_display "$1"
}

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
		complain "$1 is left out, since this display has no such setting"
		settings="$settings $1=default"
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

apply_all() {
	for key in $setting_keys; do
		! look_up "$key" || apply "$key" "$value"
	done
	[ -z "$size" ] || apply size "$size"
}

# Sets $lcd to the display's folder in sysfs.
attach() {
	[ -d /sys/module/auxlcd ] || modprobe auxlcd ||
		die "the driver cannot be loaded; run auxlcd-setup --check"
	echo "auxlcd-$type $address" >"$i2c/i2c-$bus/new_device"
	for lcd in "$(client)"/misc/lcd*; do
		[ -d "$lcd" ] || die "the driver refused the display; dmesg says why"
	done
	apply_all
}

# Show a picture that has every cell in use, and print it too. Fails if the panel is silent.
show_picture() {
	read -r columns <"$lcd/columns"
	read -r rows <"$lcd/rows"
	letters=$(printf "%.$((columns > 2 ? columns - 2 : 0))s" \
		ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789abcde)
	for row in $(seq "$rows"); do
		line=$row$letters#
		[ "$columns" != 1 ] || line=#
		{ echo "$line" >"$lcd/line$((row - 1))"; } 2>/dev/null || return
		echo "  |$line|"
	done
}

# The cursor goes home, so that the user's first text replaces the word.
show_ready() {
	printf '\fReady\033[H' >"/dev/${lcd##*/}" || true
	echo "Try: echo Hello | sudo tee /dev/${lcd##*/}"
}
