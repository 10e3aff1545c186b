# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
#
# A description to and from the text of a saved file. auxlcd-setup(8) has the formats: 1 is for a
# display that the tool attaches on I2C, 2 for one of the device tree, and 3 for one that the tool
# attaches on GPIO lines. People edit these files, which are only ever read as text.

bus_signals="rs e e2 d0 d1 d2 d3 d4 d5 d6 d7"
# What format 3 has besides the size and the settings
line_keys="$bus_signals rw backlight backlight_active_low module"

# entries FILE: every key and value is ASCII, so UTF-16 needs only its zero bytes dropped.
entries() {
	tr -d '\0' <"$1" | awk -f "$tool/entries.awk"
}

# stored FILE KEY: its value, from a file that need not be valid.
stored() {
	entries "$1" | sed -n "s/^[0-9]* $2 //p" | tail -n 1
}

# load_entry FORMAT KEY TEXT
load_entry() {
	local value
	case $1:$2 in
	*: | *:format) ;;
	*:'?') complain "'$3' is ignored, since it is not of the form key=value" ;;
	1:bus) put bus_identity "$3" ;;
	*:size | 1:address | 1:type | 1:rom_chosen | 2:device | 3:module | 3:backlight_active_low)
		take "$2" "$3"
		;;
	3:rs | 3:e | 3:e2 | 3:d[0-7] | 3:rw | 3:backlight)
		value=$(one_of "$2=$3" "rw=ground backlight=none" || as_line "$3") || exit
		put "$2" "${value#*=}"
		;;
	*)
		if is_among "$2" "$setting_keys"; then
			take "$2" "$3"
		else
			complain "'$2' is ignored, since there is no such setting"
		fi
		;;
	esac
}

# require FILE KEYS
require() {
	local key
	for key in $2; do
		if [ -z "$(get "$key")" ]; then
			die "$1 needs a line '${key%_identity}=' with a value"
		fi
	done
}

# load FILE: make it the description. In format 1, there is no key "bus" while that bus is away.
load() {
	local where='' format='' lines line key text bus
	description=
	lines=$(entries "$1")
	# The format comes first, since it says what the other lines mean.
	while read -r line key text; do
		if [ "$key" = format ] && [ -n "$text" ]; then
			format=$text where="$1, line $line"
		fi
	done <<-EOT
		$lines
	EOT
	[ -n "$format" ] || die "$1 needs a line 'format=' with a value"
	is_among "$format" "1 2 3" || die "this file is not in format 1, 2 or 3, which this release reads"

	while read -r line key text; do
		where="$1, line $line"
		load_entry "$format" "$key" "$text"
	done <<-EOT
		$lines
	EOT

	where=
	case $format in
	1)
		require "$1" "bus_identity address type size"
		put via i2c
		bus=$(find_bus "$(get bus_identity)")
		if [ -n "$bus" ]; then
			put bus "$bus"
		fi
		;;
	2)
		require "$1" device
		put via overlay
		;;
	3)
		require "$1" "rs e d4 d5 d6 d7 size"
		put via lines
		;;
	esac
}

# A ROM that is only the one that the type has anyway changes with the type.
drop_implied_rom() {
	if is via i2c && ! is rom_chosen 1 && is rom "$(rom_of "$(get type)")"; then
		drop rom
	fi
	drop rom_chosen
}

dump_i2c() {
	local description="$description"
	printf '# A display that is attached at each boot. See auxlcd-setup(8).\nformat=1\nbus=%s' \
		"$(bus_identity "$(get bus)")"
	if is rom "$(rom_of "$(get type)")"; then
		put rom_chosen 1
	fi
	# Earlier releases need these two lines.
	put_default single_byte 0
	put_default rom "$(rom_of "$(get type)")"
	only "address type size single_byte rom_chosen rom"
	drop "single_byte rom"
	only "$setting_keys"
}

# Print the description as the text of its file.
dump() {
	case $(get via) in
	i2c) dump_i2c ;;
	lines)
		printf '# A display that is attached at each boot. See auxlcd-setup(8).\nformat=3'
		only "$line_keys size $setting_keys"
		;;
	*)
		printf '# Settings for a display of the device tree. See auxlcd-setup(8).\nformat=2'
		only "device size $setting_keys"
		;;
	esac && echo
}
