# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
#
# The described display in the running kernel. $lcd is its folder in sysfs, once that is known.

platform_driver=/sys/bus/platform/drivers/auxlcd
lcd=
# The earlier value of each setting that has been applied, as a description
applied=

# The folders of the displays that auxlcd drives. With DESTDIR, that system is not running.
displays() {
	local file
	for file in "$root"/sys/class/misc/lcd*/state; do
		if [ -e "$file" ]; then
			echo "${file%/state}"
		fi
	done
}

# is_on_i2c_by_name FOLDER: whether that display came from an I2C adapter's new_device.
is_on_i2c_by_name() {
	[ ! -e "$1/device/of_node" ] && [ ! -e "$1/device/wiring" ]
}

# describe_display FOLDER: start the description with what says which display that is.
describe_display() {
	local device
	lcd=$1 description=
	device=$(basename "$(readlink -f "$1/device")")
	if [ -e "$1/device/of_node" ]; then
		put via overlay
		put device "$device"
	elif [ -e "$1/device/wiring" ]; then
		read_wiring_words "$(cat "$1/device/wiring")"
	else
		put via i2c
		put bus "${device%-*}"
		put address "0x${device#*-00}"
		put type "$(sed 's/^auxlcd-//' "$1/device/name")"
	fi
}

# is_wanted_display FOLDER: by its name or its label. Any display is, without --display.
is_wanted_display() {
	local number="${1##*/lcd}"
	case ${wanted_display#/dev/} in
	'' | "${1##*/}" | "${number:-0}" | "lcd${number:-0}") return 0 ;;
	*) [ "$wanted_display" = "$(cat "$1/label" 2>/dev/null)" ] ;;
	esac
}

# Describe the display that --display names, or else the only one.
pick_display() {
	local folder match=
	for folder in $(displays); do
		if ! is_wanted_display "$folder"; then
			continue
		elif [ -n "$match" ]; then
			die "there are several displays; give --display with one of: $(
				displays | sed 's|.*/||' | xargs)"
		fi
		match=$folder
	done
	if [ -z "$match" ]; then
		die "there is no display${wanted_display:+ $wanted_display}; run auxlcd-setup --check"
	fi
	describe_display "$match"
}

client() {
	echo "$i2c/$(get bus)-00$(get address | cut -c 3-)"
}

# The folder of the display's device, bound or not. Fails if there is none, or if another
# kind of device has its I2C address.
device_folder() {
	local folder
	if [ -n "$root" ]; then
		return 1
	fi
	case $(get via) in
	i2c) grep -qs '^auxlcd-' "$(client)/name" && [ ! -e "$(client)/of_node" ] && client ;;
	lines)
		folder=$(grep -lsF " e=$(get e) " /sys/bus/platform/devices/auxlcd.*/wiring) &&
			echo "${folder%/wiring}"
		;;
	*) ls -d /sys/bus/*/devices/"$(get device)" 2>/dev/null ;;
	esac
}

# Set $lcd from the device, and fail if the driver does not have it.
find_lcd() {
	local device
	device=$(device_folder) || return
	for lcd in "$device"/misc/lcd*; do
		[ -d "$lcd" ] || return
	done
}

# write_file FILE TEXT: the caller says what a failure means.
write_file() {
	{ printf '%s\n' "$2" >"$1"; } 2>/dev/null
}

load_driver() {
	if [ ! -d $platform_driver ] && ! modprobe auxlcd; then
		die "the driver cannot be loaded; run auxlcd-setup --check"
	fi
}

# Make the device of a display that has no node, and apply its settings.
attach() {
	load_driver
	if is via i2c; then
		echo "auxlcd-$(get type) $(get address)" >"$i2c/i2c-$(get bus)/new_device"
	else
		add_lines || die "the lines were refused: $(last_refusal)"
	fi
	find_lcd || die "the driver refused the display; dmesg says why"
	repair_node "$lcd"
	apply_all
}

# Undo that, also for a display that is detached.
remove_device() {
	local device
	if ! is via i2c lines; then
		return 0
	fi
	forget_detached
	if ! device=$(device_folder); then
		return 0
	elif is via i2c; then
		get address >"$i2c/i2c-$(get bus)/delete_device"
	else
		echo "${device##*/}" >$platform_driver/delete_device
	fi
}

# has_own_node FOLDER: a redirection by root makes a regular file where the node is missing.
has_own_node() {
	local major minor
	IFS=: read -r major minor <"$1/dev"
	[ -c "/dev/${1##*/}" ] &&
		[ "$(stat -c %t:%T "/dev/${1##*/}")" = "$(printf %x:%x "$major" "$minor")" ]
}

# repair_node FOLDER
repair_node() {
	local node="/dev/${1##*/}" major minor
	if has_own_node "$1"; then
		return 0
	fi
	IFS=: read -r major minor <"$1/dev"
	mknod -m 600 "$node.$$" c "$major" "$minor"
	if chgrp auxlcd "$node.$$" 2>/dev/null; then
		chmod 660 "$node.$$"
	fi
	mv -f "$node.$$" "$node"
}

# attribute_of KEY: that setting's file. Fails if the display has none.
attribute_of() {
	local name="$1"
	case $1 in
	single_byte) name=i2c_single_byte ;;
	rom) name=character_rom ;;
	refresh_ms) name=refresh_interval_ms ;;
	brightness) name=backlight ;;
	esac
	[ -e "$lcd/$name" ] && echo "$lcd/$name"
}

has_attribute() {
	attribute_of "$1" >/dev/null
}

# apply KEY VALUE: only if it differs, since a write may reinitialise the panel.
apply() {
	local attribute present
	attribute=$(attribute_of "$1")
	read -r present <"$attribute"
	if [ "$present" = "$2" ]; then
		return 0
	fi
	applied=$newline$1=$present$applied
	if write_file "$attribute" "$2"; then
		return 0
	fi

	# A write that reports a bus error has been taken all the same. A wait reads back
	# as no less than the chip needs.
	read -r present <"$attribute"
	case $1 in
	*_delay_*) [ "$present" -ge "$2" ] ;;
	*) [ "$present" = "$2" ] ;;
	esac || die "this display cannot have the $1 '$2'"
}

# change KEY VALUE: in the display and in its description
change() {
	apply "$1" "$2"
	put "$1" "$2"
}

apply_all() {
	local key
	for key in $setting_keys size; do
		if ! has "$key"; then
			continue
		elif has_attribute "$key"; then
			apply "$key" "$(get "$key")"
		else
			complain "$key is left out, since this display has no such setting"
			drop "$key"
		fi
	done
}

# Give each setting the value that it had before this run. Of two for one key, the last is older.
undo_applied() {
	local description=''
	merge "$applied"
	apply_all
}

# Show a picture that has every cell in use, and print it too. Fails if the panel is silent.
show_picture() {
	local columns rows letters row line
	read -r columns <"$lcd/columns"
	read -r rows <"$lcd/rows"
	letters=$(printf "%.$((columns > 2 ? columns - 2 : 0))s" \
		ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789abcde)
	for row in $(seq "$rows"); do
		line=$row$letters#
		if [ "$columns" = 1 ]; then
			line=#
		fi
		write_file "$lcd/line$((row - 1))" "$line" || return
		echo "  |$line|"
	done
}

# The cursor goes home, so that the user's first text replaces the word.
show_ready() {
	printf '\fReady\033[H' >"/dev/${lcd##*/}" || true
	echo "Try: echo Hello | sudo tee /dev/${lcd##*/}"
}
