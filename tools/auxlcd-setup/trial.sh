# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
#
# Find the type of a display on I2C: try those that are safe on it, and ask what it shows.

# The user's answers on what could do harm, as a list of TOPIC=y and TOPIC=n
permissions=

# A write to the backlight fails if its chip is silent.
light_works() {
	[ -e "$lcd/backlight" ] && write_file "$lcd/backlight" "$(cat "$lcd/backlight")"
}

# Only a module whose contrast the driver cannot set may have a screw for it.
contrast_hint() {
	if has_attribute contrast; then
		echo "If the text is faint or missing, try a --contrast above $(cat "$lcd/contrast")."
	elif is_among "$(get type)" "$backpacks $adafruit" && ! is type ws0010; then
		echo "If you see nothing at all, or only boxes, turn the contrast screw."
	fi
}

# try_type TYPE [named]: whether it is the right one. If it is not, it is detached again.
# A type that the user has named may stay although its backlight chip is silent.
try_type() {
	local second picture question="Does it show that?"
	put type "$1"
	second=$(light_address "$1")
	if [ -n "$second" ] && [ -e "$i2c/$(get bus)-00${second#0x}" ]; then
		complain "$1 needs $second, which another driver is using"
		return 1
	fi

	attach
	picture=$(show_picture) ||
		die "no $1 answers at $(get address) on bus $(get bus) ($(cat "$lcd/state"))"
	if light_works; then
		case $(cat "$lcd/backlight") in
		0) question="Does it show that, with its backlight off?" ;;
		*) question="Does it show that, with its backlight on if it has one?" ;;
		esac
	elif [ -n "$second" ]; then
		echo "No backlight chip answers at $second."
		if [ -z "${2:-}" ]; then
			remove_device
			return 1
		fi
	fi

	printf 'With the type %s, the display should now show:\n%s\n' "$1" "$picture"
	contrast_hint
	if $yes || agrees "$question" "" "--yes and --type"; then
		return 0
	fi
	remove_device
	return 1
}

# permits TOPIC QUESTION: each is asked once. --yes does not answer these questions.
permits() {
	if ! is_among "$1=y" "$permissions" && ! is_among "$1=n" "$permissions"; then
		if agrees "$2" n --type; then
			permissions="$permissions $1=y"
		else
			permissions="$permissions $1=n"
		fi
	fi
	is_among "$1=y" "$permissions"
}

# is_allowed TYPE
is_allowed() {
	local second
	second=$(light_address "$1")
	if [ -n "$second" ] &&
		! permits "$second" "Its backlight may have a chip at $second. May that address be written to?"; then
		return 1
	fi

	case $1 in
	*-3v3 | c0216ciz | c0220biz)
		# Its booster would double 5 V.
		permits 3v3 "Are you sure that the display runs on 3.3 V, and not on 5 V?"
		;;
	sn3193-42ma)
		permits 42ma "42 mA is too much for other makes. Are you sure that it is Waveshare's?"
		;;
	esac
}

# as_kind TEXT: one of the caller's $kinds
as_kind() {
	choice kind "$kinds" "$1"
}

# Where the chip cannot be asked, the user must say: a backpack's bytes can turn on an
# ST7032's booster, and a controller's can short a backpack's data lines. Sets the caller's $kind.
ask_kind() {
	local kinds="$backpack_kinds"
	kind=backpack
	case $(get address) in
	0x3e) kinds="$controller_kinds $kinds" kind=aip31068 ;;
	0x3c | 0x3d) kinds="us2066 st7036 $kinds" ;;
	0x2[0-7]) kinds="$kinds adafruit" ;;
	esac
	if $yes; then
		return 0
	fi

	echo "The chip at $(get address) cannot be identified, and a wrong choice can harm it:"
	for kind in $kinds; do
		printf '  %-10s %s\n' "$kind" "$(describe_kind "$kind")"
	done
	kind=$(ask "Which is it?" "" as_kind --type) || exit
}

# Only a read of the panel could tell which nibble of a PCF8574 has the data lines.
has_data_on_low_nibble() {
	explain "Look at the backpack: a wrong answer can short the panel's outputs."
	! $yes && agrees "Is it marked mjkdz, GY-I2CLCD, LCDXIO or Joy-IT?" n --type
}

# Whether the chip may be a controller, which must not be read.
may_be_controller() {
	if is address 0x3e; then
		return 0
	elif ! is address 0x3c 0x3d; then
		return 1
	elif has type; then
		is_among "$(get type)" "$(types_of st7036) $oleds"
	else
		! $yes && agrees "Does it have I2C built in, rather than a backpack?" y --type
	fi
}

# Set the caller's $fitting to the types that the chip allows, unless it cannot be examined.
examine() {
	local expander
	if may_be_controller; then
		return 0
	elif ! tools_work "$(get bus)"; then
		complain "without i2c-tools and i2c-dev, the type cannot be checked against the chip"
		return 0
	fi

	expander=$(identify) || exit
	case $expander in
	PCF8574) expander="a $expander" fitting=$backpacks ;;
	MCP23008) expander="an $expander" fitting=mcp23008 ;;
	MCP23017) expander="an $expander" fitting=rgb-plate ;;
	*) expander="not an expander that auxlcd knows" ;;
	esac
	echo "The chip at $(get address) is $expander."

	# A controller gives no sign of itself, so it is taken on the user's word.
	if [ -z "$fitting" ] && is_among "$(get type)" "$controllers $oleds $lights"; then
		fitting=$(get type)
	elif [ -z "$fitting" ]; then
		die "check the address; if it is a controller with I2C built in, give --type"
	elif is_given type && ! is_among "$(get type)" "$fitting"; then
		die "the type $(get type) could harm that chip; these types suit it: $fitting"
	fi
}

# Leaves the display attached, with its type in the description.
find_type() {
	local fitting='' tried='' kind type
	examine
	type=$(get type)
	if is_among "$type" "${fitting:-$types}"; then
		if is_given type || $yes; then
			try_type "$type" named
			return
		fi
		# For a saved aip31068, offer the types with a backlight chip first.
		if [ "$type" != aip31068 ]; then
			tried=$type
			if try_type "$type"; then
				return 0
			fi
		fi
	fi

	if [ -z "$fitting" ]; then
		ask_kind
		fitting=$(types_of "$kind")
	elif [ "$fitting" = "$backpacks" ]; then
		if has_data_on_low_nibble; then fitting=$low_nibble; else fitting=$high_nibble; fi
	fi
	if is_among ws0010 "$fitting"; then
		echo "If it is an OLED (letters glow on black), reject each picture until the type is ws0010."
	fi
	for type in $fitting; do
		if [ "$type" != "$tried" ] && is_allowed "$type" && try_type "$type"; then
			return 0
		fi
	done
	return 1
}
