# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2034,SC2154
#
# Find the display's type: try those that are safe on it, and ask what the display shows.

# A write to the backlight fails if its chip is silent.
light_works() {
	[ -e "$lcd/backlight" ] && read -r level <"$lcd/backlight" &&
		{ echo "$level" >"$lcd/backlight"; } 2>/dev/null
}

# Only a module whose contrast the driver cannot set may have a screw for it.
contrast_hint() {
	if find_attribute contrast; then
		echo "If the text is faint or missing, try a --contrast above $(cat "$attribute")."
	elif is_among "$type" "$backpacks $adafruit" && [ "$type" != ws0010 ]; then
		echo "If you see nothing at all, or only boxes, turn the contrast screw."
	fi
}

# try_type [named]: whether $type is the right one. If it is not, it is detached again.
# A type that the user has named may stay although its backlight chip is silent.
try_type() {
	second=$(light_address "$type")
	if [ -n "$second" ] && [ -e "$i2c/$bus-00${second#0x}" ]; then
		complain "$type needs $second, which another driver is using"
		return 1
	fi

	attach
	picture=$(show_picture) || die "no $type answers at $address on bus $bus ($(cat "$lcd/state"))"
	question="Does it show that?"
	if light_works; then
		question="Does it show that, with its backlight on if it has one?"
		[ "$level" != 0 ] || question="Does it show that, with its backlight off?"
	elif [ -n "$second" ]; then
		echo "No backlight chip answers at $second."
		[ -n "${1:-}" ] || { detach; return 1; }
	fi

	printf 'With the type %s, the display should now show:\n%s\n' "$type" "$picture"
	contrast_hint
	if $yes || agrees "$question" "" "--yes and --type"; then
		return
	fi
	detach
	return 1
}

# Whether the user allows $type. --yes does not answer these questions.
is_allowed() {
	second=$(light_address "$type")
	if [ -n "$second" ] && ! is_among "$second" "$allowed"; then
		! is_among "$second" "$refused" || return 1
		if ! agrees "Its backlight may have a chip at $second. May that address be written to?" n --type; then
			refused="$refused $second"
			return 1
		fi
		allowed="$allowed $second"
	fi

	case $type in
	*-3v3 | c0216ciz | c0220biz)
		# Its booster would double 5 V.
		if [ -z "${on_3v3:-}" ]; then
			on_3v3=n
			! agrees "Are you sure that the display runs on 3.3 V, and not on 5 V?" n --type ||
				on_3v3=y
		fi
		[ "$on_3v3" = y ]
		;;
	sn3193-42ma)
		agrees "42 mA is too much for other makes. Are you sure that it is Waveshare's?" n --type
		;;
	esac
}

# try_types LIST
try_types() {
	allowed='' refused=''
	for type in $1; do
		if [ "$type" != "$tried" ] && is_allowed && try_type; then
			return
		fi
	done
	return 1
}

as_kind() {
	choice kind "$kinds" "$1"
}

# Where the chip cannot be asked, the user must say: a backpack's bytes can turn on an
# ST7032's booster, and a controller's can short a backpack's data lines.
ask_kind() {
	case $address in
	0x3e) kinds="$controller_kinds $backpack_kinds" kind=aip31068 ;;
	0x3c | 0x3d) kinds="us2066 st7036 $backpack_kinds" kind=backpack ;;
	0x2[0-7]) kinds="$backpack_kinds adafruit" kind=backpack ;;
	*) kinds=$backpack_kinds kind=backpack ;;
	esac
	! $yes || return 0

	echo "The chip at $address cannot be identified, and a wrong choice can harm it:"
	for kind in $kinds; do
		printf '  %-10s %s\n' "$kind" "$(describe_kind "$kind")"
	done
	kind=$(ask "Which is it?" "" as_kind --type) || exit
}

# Only a read of the panel could tell which nibble of a PCF8574 has the data lines.
ask_pin_map() {
	kind=backpack
	! $yes || return 0

	echo "Look at the backpack: a wrong answer can short the panel's outputs."
	! agrees "Is it marked mjkdz, GY-I2CLCD, LCDXIO or Joy-IT?" n --type || kind=mjkdz
}

# Whether the chip may be a controller, which must not be read.
may_be_controller() {
	case $address in
	0x3e) ;;
	0x3c | 0x3d)
		if [ -n "${type:-$saved_type}" ]; then
			is_among "${type:-$saved_type}" "$(types_of st7036) $oleds"
		else
			! $yes && agrees "Does it have I2C built in, rather than a backpack?" y --type
		fi
		;;
	*) return 1 ;;
	esac
}

# Set $fitting to the types that the chip allows, and fail if it cannot be examined.
examine() {
	! may_be_controller || return 1
	if ! tools_work; then
		complain "without i2c-tools and i2c-dev, the type cannot be checked against the chip"
		return 1
	fi

	identify
	echo "The chip at $address is $chip."
	# A controller gives no sign of itself, so it is taken on the user's word.
	if [ -z "$fitting" ] && is_among "${type:-$saved_type}" "$controllers $oleds $lights"; then
		fitting=${type:-$saved_type}
	fi
	[ -n "$fitting" ] || die "check the address; if it is a controller with I2C built in, give --type"
	[ -z "$type" ] || is_among "$type" "$fitting" ||
		die "the type $type could harm that chip; these types suit it: $fitting"
}

# Leaves the display attached, as $type.
find_type() {
	examine || fitting=
	[ -z "$type" ] || { try_type named; return; }

	tried=
	if is_among "$saved_type" "${fitting:-$types}"; then
		type=$saved_type
		! $yes || { try_type named; return; }
		# For a saved aip31068, offer the types with a backlight chip first.
		if [ "$type" != aip31068 ]; then
			! try_type || return 0
			tried=$type
		fi
	fi
	if [ -z "$fitting" ]; then
		ask_kind
		fitting=$(types_of "$kind")
	elif [ "$fitting" = "$backpacks" ]; then
		ask_pin_map
		fitting=$(types_of "$kind")
	fi
	! is_among ws0010 "$fitting" ||
		echo "If it is an OLED (letters glow on black), reject each picture until the type is ws0010."
	try_types "$fitting"
}
