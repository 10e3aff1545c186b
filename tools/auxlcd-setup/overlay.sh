# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2034,SC2154
#
# Set up a display on GPIO lines or SPI, which takes an overlay: ask what is wired, print the
# wiring and the lines for the boot file, and offer to add them.

# Older firmware cuts a longer line; the present one takes 98 characters.
max_line=78
# With the table's filter: V0's own current through the resistor lifts it by 0.3 V.
filtered_contrast=238
# The settings that the Raspberry Pi's overlays have a parameter for, with the same name
parameter_keys="rom brightness contrast refresh_ms refresh_resync command_delay_us
	clear_delay_us power_on_delay_ms bus_delay_ns"
own_node_page="Documentation/devicetree.md in auxlcd's source"

add_parameter() {
	parameters="$parameters $*"
}

# refuse_options WHAT VARIABLE...: none of those options may have been given.
refuse_options() {
	what=$1
	shift
	for variable; do
		eval "given=\$$variable"
		[ -n "$given" ] || continue
		case $variable in
		typed_pins) variable=pins ;;
		spi_board) variable=spi ;;
		active_low) variable=backlight_active_low ;;
		esac
		die "$(option_of "$variable") does not apply to $what"
	done
}

as_model() {
	one_of "$1" "$modules $spi_boards" || (as_size "$1") 2>/dev/null ||
		die "invalid display '$1'; give a size such as 16x2, or one of the names"
}

ask_model() {
	if [ -z "$size$module$spi_board" ]; then
		$yes || echo "  Display Elektronik's modules: $modules"
		$yes || $on_beagle || echo "  Boards on SPI: $spi_boards"
		size=16x2
		$yes || size=$(ask "Which display is it? Give one of those, or its columns and rows." \
			$size as_model --size)
		! is_among "$size" "$modules" || module=$size size=
		! is_among "$size" "$spi_boards" || spi_board=$size size=
	fi

	[ -z "$module" ] || refuse_options "a DEM module" spi_board chip
	name=$module$spi_board
	[ -z "$name" ] || [ "${size:=$(size_of "$name")}" = "$(size_of "$name")" ] ||
		die "a $name is $(size_of "$name"), not $size"
	columns=${size%x*} rows=${size#*x}
	rows=${rows% *}
}

# Refuse each setting that could have no effect on this display.
check_settings() {
	[ "$backlight" != none ] || [ "$active_low" != 1 ] ||
		die "--backlight-active-low needs a --backlight"
	for key in $setting_keys; do
		look_up "$key" || continue
		case $key in
		single_byte) die "--single-byte is only for I2C" ;;
		brightness) [ "$backlight" != none ] || die "--brightness needs a --backlight" ;;
		refresh_resync) [ "$chip" = ws0010 ] || die "--refresh-resync needs --chip ws0010" ;;
		bus_delay_ns) [ -z "$spi_board" ] || die "--bus-delay-ns is only for GPIO lines" ;;
		contrast)
			is_among "$contrast_source" "pwm controller" ||
				die "--contrast has no effect on a potentiometer; see --contrast-source"
			;;
		esac
	done
}

# Move the settings that the overlay can take to its parameters.
settings_to_parameters() {
	for key in $parameter_keys; do
		look_up "$key" || continue
		add_parameter "$key=$value"
		settings="$settings $key=default"
	done
}

pi_lines() {
	# After a filter such as [pi4], the lines would be for some boards only.
	case $(boot_file) in
	*/config.txt) other_settings | grep '^\[' | tail -n 1 | grep -qivx '\[all\]' ;;
	*) without_block "$number" | grep -q '^\[' ;;
	esac && echo '[all]'

	line=dtoverlay=$overlay
	for parameter in $parameters; do
		if [ $((${#line} + 1 + ${#parameter})) -le $max_line ]; then
			line=$line,$parameter
		else
			echo "$line"
			line=dtparam=$parameter
		fi
	done
	echo "$line"
}

# A line that is there already, and that makes a node of the same name
clashing_line() {
	if $on_beagle; then
		without_block "$number" | grep '^uboot_.*BB-AUXLCD'
	elif [ -n "$spi_board" ]; then
		other_settings | grep -E '^dtoverlay=auxlcd-(piface|st7036)(,|$)' |
			awk -v own="$chip_select" '(/piface|,ce1/ ? 1 : 0) == own'
	else
		other_settings | awk -v number="$number" '
			function flush() { if (line != "" && own == number) print line; line = "" }
			/^dtoverlay=/ { flush(); own = 0 }
			/^dtoverlay=(auxlcd|hd44780-(i2c-)?lcd)/ && !/auxlcd-(piface|st7036(,|$))/ { line = $0 }
			match($0, /[=,]number=[0-9]/) { own = substr($0, RSTART + 8, 1) }
			END { flush() }'
	fi | head -n 1 | tr -cd ' -~'
}

may_write() {
	[ -n "$root" ] || [ "$(id -u)" = 0 ]
}

# --yes agrees to the other answers' defaults, but never to this.
wants_boot_lines() {
	if [ -n "$clash" ]; then
		warn "'$clash' is there already, and would be merged with these lines."
		echo "Take it out$($on_beagle || echo ", or give --number 1 if that is another display")."
		[ "$edit_boot" != 1 ] || die "$(boot_file) is unchanged"
		return 1
	fi
	case $edit_boot in
	1) need_root ;;
	0) return 1 ;;
	*) may_write && prefers "Shall I add them to $(boot_file)?" n ;;
	esac
}

# as_options: the size and the settings that are left, as a command would take them.
as_options() {
	[ -z "$size" ] || printf " --size '%s'" "$size"
	for key in $setting_keys; do
		! look_up "$key" || printf ' %s=%s' "$(option_of "$key")" "$value"
	done
}

# Save what the lines cannot say. A saved value would override a line that was just added.
save_the_rest() {
	rest=$(as_options)
	if ! may_write || ! $keep; then
		[ -z "$rest" ] || printf 'After the reboot, the other settings take this:\n  %s\n' \
			"sudo auxlcd-setup$rest"
		return
	fi

	if $added && ! $on_beagle; then
		for key in $parameter_keys; do
			settings="$settings $key=default"
		done
	fi
	take_saved_settings || [ -n "$rest" ] || return 0
	$added || size=${size:-$saved_size}
	$added || [ -n "$rest" ] || return 0
	save
	[ -z "$rest" ] || echo "Saved in $file, for each boot:$rest"
}

set_up_overlay() {
	if ! boot_file >/dev/null; then
		"$own/setup" advise
		exit 1
	fi
	check_boot_file
	pi_boot >/dev/null && on_beagle=false || on_beagle=true
	device=auxdisplay parameters='' pins='' named='' added=false

	ask_model
	if $on_beagle; then
		plan_beagle
	elif [ -n "$spi_board" ]; then
		plan_spi
	else
		plan_gpio
	fi
	check_settings
	if $on_beagle; then
		lines=$(beagle_lines)
	else
		settings_to_parameters
		lines=$(pi_lines) size=
	fi
	clash=$(clashing_line)

	echo
	if [ -n "$spi_board" ]; then print_spi_wiring; else print_panel_wiring; fi
	$on_beagle || warn_of_conflicts
	printf '\nThese lines go at the end of %s:\n' "$(boot_file)"
	echo "$lines" | sed 's/^/  /'
	echo

	if wants_boot_lines; then
		"$own/setup" overlays
		rewrite_boot_file with_block "$lines"
		added=true
		echo "The lines are added; \"sudo auxlcd-setup --forget\" takes them out."
	else
		echo "Add them yourself, or run this again with sudo and --edit-boot."
	fi
	save_the_rest
	say_how_to_boot
	echo "After the reboot, run \"sudo auxlcd-setup\" again to test and adjust the display."
	[ -z "$status_pages" ] || offer_status lcd
}
