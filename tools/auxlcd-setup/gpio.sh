# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
#
# The questions for a bare panel on GPIO lines. Each offers the earlier answer, if there is one.

other_boards_page="Documentation/other-boards.md in auxlcd's source"
# The description that this run has started from; empty for a new display
earlier=

columns() {
	get size | sed 's/x.*//'
}

rows() {
	get size | sed 's/.*x//; s/ .*//'
}

needs_second_e() {
	[ "$(rows)" -gt 2 ] && [ "$(columns)" -gt 20 ]
}

# Modules with a name, and boards on SPI where an overlay can serve them
model_names() {
	if is via overlay; then
		echo "$modules $spi_boards"
	else
		echo "$modules"
	fi
}

as_model() {
	one_of "$1" "$(model_names)" || (as_size "$1") 2>/dev/null ||
		die "invalid display '$1'; give a size such as 16x2, or one of the names"
}

# Print the display's name or size: from an option, or else from the user.
choose_model() {
	local question="Which display is it? Give one of those, or its columns and rows." default
	default=$(get spi "$(get module "$(get size)")")
	if is_given spi; then
		get spi
	elif is_given module; then
		get module
	elif is_given size; then
		# The earlier name goes on counting if it has that size.
		if is_among "$default" "$modules" && ! is size "$(size_of "$default")"; then
			get size
		else
			echo "$default"
		fi
	else
		explain "  Display Elektronik's modules: $modules" >&2
		if is via overlay; then
			explain "  Boards on SPI: $spi_boards" >&2
		fi
		if $yes || [ -n "$default" ]; then
			offer "$question" "${default:-16x2}" as_model
		else
			ask "$question" 16x2 as_model --size
		fi
	fi
}

# Leave out all that was known of an earlier display.
start_afresh() {
	description=$(only "via number")
	merge "$given"
}

ask_model() {
	local model key
	if is_given module; then
		refuse_options "a DEM module" "spi chip"
	fi
	for key in module chip wiring data_lines rw contrast_source; do
		if is_given $key && has spi && ! is_given spi; then
			start_afresh
		fi
	done
	if is_given chip; then
		drop module
	fi

	model=$(choose_model) || exit
	if is_among "$model" "$spi_boards"; then
		if [ "$model" != "$(description=$earlier && get spi)" ]; then
			start_afresh
		fi
		put spi "$model"
	elif has spi; then
		start_afresh
	fi

	drop module
	if is_among "$model" "$modules"; then
		put module "$model"
		drop chip
	elif ! has spi; then
		put size "$model"
		return 0
	fi
	if is_given size && ! is size "$(size_of "$model")"; then
		die "a $model is $(size_of "$model"), not $(get size)"
	fi
	put size "$(size_of "$model")"
}

ask_chip() {
	local default=n
	if is_given chip || has module; then
		return 0
	elif is chip ws0010; then
		default=y
	fi
	if prefers "Is it an OLED, whose letters glow on black?" $default; then
		put chip ws0010
	elif is chip ws0010; then
		drop chip
	fi
}

# The name of the wiring that has the display's six pins; nothing if it has none yet
present_wiring() {
	local name pins
	pins=$(only "rs e d4 d5 d6 d7" | sed 's/=gpio/=/' | xargs)
	for name in $wirings; do
		if [ "$pins" = "$(pins_of "$name" | cut -d ' ' -f -6)" ]; then
			echo "${pins:+$name}"
			return 0
		fi
	done
	# The contrast's PWM moves D5 in our own wiring.
	if [ "$pins" = "$(pins_of auxlcd | sed s/=13/=16/)" ]; then
		echo auxlcd
	else
		echo gpio
	fi
}

# use_wiring NAME: its pins replace the earlier ones. A backlight that is wired already stays.
use_wiring() {
	local wire
	drop "d0 d1 d2 d3"
	if ! is_given rw; then
		put rw ground
	fi
	for wire in $(pins_of "$1"); do
		case $wire in
		light=*)
			if ! is_given backlight && ! pin_of light >/dev/null; then
				put backlight "gpio${wire#*=}"
			fi
			;;
		rw=*)
			if ! is_given rw; then
				put rw "gpio${wire#*=}"
			fi
			;;
		*) put "${wire%=*}" "gpio${wire#*=}" ;;
		esac
	done
	# That library drives the pin low for on, unless it is told otherwise.
	if [ "$1" = adafruit ]; then
		put_default backlight_active_low 1
	fi
}

ask_wiring() {
	local present default=auxlcd
	present=$(present_wiring)
	if has_26_pins; then
		default=classic
	fi
	if ! is_given wiring && ! $yes; then
		list_wirings
	fi
	settle wiring "Which wiring do you use?" "${present:-$default}"

	if is wiring gpio && ! is_given wiring && $yes; then
		# The user has not said what a bare number means.
		drop wiring
	elif ! is wiring gpio header "$present"; then
		use_wiring "$(get wiring)"
	fi
	take_pins "$bus_signals"
}

ask_data_lines() {
	local signal default=4
	for signal in d0 d1 d2 d3; do
		if is_given $signal && is data_lines 4; then
			die "D0 to D3 need --data-lines 8"
		elif is_given $signal; then
			give data_lines 8
		elif has $signal; then
			default=8
		fi
	done
	if is wiring auxlcd gpio header || is via lines; then
		settle data_lines "Are 4 or 8 data lines wired?" $default
	fi
	put_default data_lines $default

	if is data_lines 4; then
		drop "d0 d1 d2 d3"
	elif is wiring auxlcd; then
		for signal in 0 1 2 3; do
			put_default d$signal gpio$((22 + signal))
		done
	fi
}

ask_bus_pins() {
	local signal
	ask_data_lines
	if ! needs_second_e; then
		if is_given e2; then
			die "only a display larger than 20x4 has a second E"
		fi
		drop e2
	fi

	for signal in $bus_signals; do
		case $signal in
		e2) needs_second_e || continue ;;
		d[0-3]) is data_lines 8 || continue ;;
		esac
		if is wiring gpio header || is via lines; then
			ask_pin "$signal"
		elif has "$signal"; then
			continue
		elif [ "$signal" = e2 ]; then
			ask_pin e2 gpio5
		else
			ask_pin "$signal"
		fi
	done

	settle rw "Where does R/W go: to ground, or to which pin?" ground as_rw
	if is rw ground; then
		drop bus_readable
	fi
}

as_rw() {
	spelled "$1" ground || as_free_pin rw "$1"
}

as_backlight() {
	local word
	if ! word=$(spelled "$1" 'none|pwm|pwm18'); then
		as_free_pin light "$1"
	elif [ "$word" != none ] && is via lines; then
		die "a PWM needs a node of your own; see $other_boards_page"
	else
		echo "$word"
	fi
}

has_backlight() {
	! is chip ws0010 && ! is module dem16210
}

# Sets the backlight to none, and fails, if the display cannot have one.
may_have_backlight() {
	if has_backlight; then
		return 0
	elif is_given backlight && ! is backlight none; then
		die "this display has no backlight"
	fi
	put backlight none
	return 1
}

# ask_backlight CHOICES
ask_backlight() {
	local default=n
	if may_have_backlight; then
		if ! is_given backlight; then
			explain "The backlight can be always on (none), $1."
		fi
		settle backlight "What controls the backlight?" none as_backlight
	fi

	if is backlight_active_low 1; then
		default=y
	fi
	if is_given backlight_active_low; then
		return 0
	elif ! is backlight none && prefers "Is the backlight on when that pin is low?" $default; then
		put backlight_active_low 1
	else
		drop backlight_active_low
	fi
}

ask_contrast_source() {
	if is chip ws0010; then
		if is_given contrast_source && is contrast_source pwm; then
			die "an OLED has no contrast pin"
		fi
		put contrast_source potentiometer
		return 0
	fi
	settle contrast_source "Is the contrast (V0) set by a potentiometer, or by pwm?" potentiometer

	# V0's own current through the table's filter lifts it by 0.3 V.
	if is contrast_source pwm && [ "$(description=$earlier && get contrast_source)" != pwm ]; then
		put_default contrast 238
	fi
}

# The controller pulls R/W up until the driver starts. If E is high then too, the panel drives
# its supply onto the data pins. A Raspberry Pi pulls GPIO0 to 8 up, and the console has 14 and 15.
is_unsafe_at_boot() {
	local high="gpio0 gpio1 gpio2 gpio3 gpio4 gpio5 gpio6 gpio7 gpio8 gpio14 gpio15"
	pin_of rw >/dev/null && ! is supply 3.3 &&
		{ is_among "$(get e)" "$high" || is_among "$(get e2)" "$high"; }
}

ask_supply_if_unsafe() {
	if ! is_unsafe_at_boot; then
		return 0
	fi
	settle supply "R/W on a pin is unsafe with this E on 5 V. Does the display run on 3.3 or 5 V?" 5
	if is_unsafe_at_boot; then
		die "R/W and E would both be high at each boot, and a 5 V display would then put 5 V on the" \
			"data pins. Tie R/W to ground (--rw ground), or move E off GPIO0 to 8, 14 and 15." \
			"If the display runs on 3.3 V, give --supply 3.3"
	fi
}

plan_gpio() {
	refuse_options "a display on GPIO lines" chip_select
	ask_chip
	ask_wiring
	ask_bus_pins
	ask_backlight "switched by a pin such as gpio12, or dimmed (pwm)"
	ask_contrast_source
	if is contrast_source pwm && is d5 gpio13 && ! is_given d5 && ! is wiring gpio header; then
		put d5 gpio16
	fi
	if ! is backlight pwm18; then
		drop pwm_channel_18
	elif is_pi_5; then
		put pwm_channel_18 2
	fi
	check_pins
	ask_supply_if_unsafe

	if is chip ws0010 && has rom && ! is rom a00 cyrillic && ! { is rom 0b && has d0; }; then
		die "a WS0010 has the ROMs a00 and cyrillic, and with 8 data lines 0b"
	fi
}

# Why the described display can have no use for a setting; nothing if it can
why_unused() {
	case $1 in
	single_byte) echo "is only for I2C" ;;
	bus_delay_ns) if has spi; then echo "is only for GPIO lines"; fi ;;
	brightness | backlight_active_low) if is backlight none; then echo "needs a --backlight"; fi ;;
	refresh_resync) if ! is chip ws0010; then echo "needs --chip ws0010"; fi ;;
	contrast)
		if ! is contrast_source pwm && { ! has spi || is spi piface; }; then
			echo "has no effect on a potentiometer; see --contrast-source"
		fi
		;;
	esac
}

# Refuse each such setting that is given, and drop each that is left from earlier.
check_settings() {
	local key reason
	if is backlight_active_low 0; then
		drop backlight_active_low
	fi
	for key in backlight_active_low $setting_keys; do
		reason=$(why_unused "$key")
		if [ -z "$reason" ] || ! has "$key"; then
			continue
		elif is_given "$key"; then
			die "$(option_of "$key") $reason"
		fi
		drop "$key"
	done
}
