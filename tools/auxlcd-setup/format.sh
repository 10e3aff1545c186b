# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2034,SC2154
#
# Read and write the file of a saved display. auxlcd-setup(8) has the formats: 1 is for a
# display that the tool attaches on I2C, and 2 for one that the device tree describes.
# People edit these files, which are only ever read as text.

# entries FILE: every key and value is ASCII, so UTF-16 needs only its zero bytes dropped.
entries() {
	tr -d '\0' <"$1" | awk -f "$tool/entries.awk"
}

# stored FILE KEY: its value, from a file that need not be valid.
stored() {
	entries "$1" | sed -n "s/^[0-9]* $2 //p" | tail -n 1
}

# load_entry KEY TEXT
load_entry() {
	case $format:$1 in
	*: | *:format) ;;
	2:device) device=$(as_device "$2") || exit ;;
	*:size) size=$(as_size "$2") || exit ;;
	1:bus) identity=$2 ;;
	1:address) address=$(as_address "$2") || exit ;;
	1:type) type=$(as_type "$2") || exit ;;
	1:rom_chosen) rom_chosen=$(as_switch "$1" "$2") || exit ;;
	*:'?') complain "'$2' is ignored, since it is not of the form key=value" ;;
	*)
		if is_among "$1" "$setting_keys"; then
			add_setting "$1" "$2"
		else
			complain "'$1' is ignored, since there is no such setting"
		fi
		;;
	esac
}

# load FILE: set the display's variables. In format 1, $bus is empty if that bus is not there.
load() {
	format='' device='' identity='' bus='' address='' type='' size='' settings='' rom_chosen=0
	lines=$(entries "$1")
	# The format comes first, since it says what the other lines mean.
	while read -r line key text; do
		[ "$key" != format ] || format=$text where="$1, line $line"
	done <<-EOT
		$lines
	EOT
	[ -n "$format" ] || { where='' && die "$1 needs a line 'format=' with a value"; }
	is_among "$format" "1 2" || die "this file is not in format 1 or 2, which this release reads"

	while read -r line key text; do
		where="$1, line $line"
		load_entry "$key" "$text"
	done <<-EOT
		$lines
	EOT

	where=
	if [ "$format" = 2 ]; then
		[ -n "$device" ] || die "$1 needs a line 'device=' with a value"
		return
	fi
	for pair in "bus=$identity" "address=$address" "type=$type" "size=$size"; do
		[ -n "${pair#*=}" ] || die "$1 needs a line '$pair' with a value"
	done
	bus=$(find_bus "$identity")
}

# Drop the loaded ROM if it is only the one that the type has anyway.
drop_implied_rom() {
	[ "$format$rom_chosen" = 10 ] && look_up rom && [ "$value" = "$(rom_of "$type")" ] || return 0
	settings="$settings rom=default"
}

# The text of a file in format 1, for the display that is attached
dump_i2c() {
	cat <<-EOT
		# A display that is attached at each boot. See auxlcd-setup(8).
		format=1
		bus=$(bus_identity "$bus")
		address=$address
		type=$type
		size=$size
	EOT
	# Earlier releases need these two lines.
	look_up single_byte || value=0
	echo "single_byte=$value"
	if ! look_up rom; then
		value=$(rom_of "$type")
	elif [ "$value" = "$(rom_of "$type")" ]; then
		echo "rom_chosen=1"
	fi
	echo "rom=$value"

	for key in $setting_keys; do
		! is_among "$key" "rom single_byte" || continue
		! look_up "$key" || echo "$key=$value"
	done
}

# The text of a file in format 2. The display need not be there yet.
dump_overlay() {
	cat <<-EOT
		# Settings for a display of the device tree. See auxlcd-setup(8).
		format=2
		device=$device
	EOT
	[ -z "$size" ] || echo "size=$size"
	for key in $setting_keys; do
		! look_up "$key" || echo "$key=$value"
	done
}
