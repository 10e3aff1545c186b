# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2034,SC2154
#
# A panel on a Raspberry Pi's GPIO lines: the questions, and the parameters for the answers.

as_wiring() {
	choice wiring "$wirings" "$1"
}

as_data_lines() {
	choice "number of data lines" "4 8" "$1"
}

as_rw() {
	signal=rw
	spelled "$1" ground || { chosen=$(as_free_pin "$1") && echo "gpio$chosen"; }
}

as_backlight() {
	signal=light
	spelled "$1" 'none|pwm' || { chosen=$(as_free_pin "$1") && echo "gpio$chosen"; }
}

as_contrast_source() {
	choice "source of contrast" "potentiometer pwm" "$1"
}

ask_chip() {
	[ -n "$chip$module" ] || ! prefers "Is it an OLED, whose letters glow on black?" n ||
		chip=ws0010
}

ask_wiring() {
	if [ -z "$wiring" ]; then
		$yes || list_wirings
		wiring=$(offer "Which wiring do you use?" auxlcd as_wiring)
	fi
	known=$(pins_of "$wiring")
	# R/W and the backlight have questions of their own.
	pins=$(echo "$known" | cut -d ' ' -f -6)
	take_pins "rs e e2 d0 d1 d2 d3 d4 d5 d6 d7"
}

ask_bus_pins() {
	if echo "$named" | grep -q 'd[0-3]'; then
		[ "${data_lines:=8}" = 8 ] || die "D0 to D3 need --data-lines 8"
	elif [ -z "$data_lines" ] && is_among "$wiring" "auxlcd gpio header"; then
		data_lines=$(offer "Are 4 or 8 data lines wired?" 4 as_data_lines)
	fi

	ask_pin rs
	ask_pin e
	if [ "$rows" -le 2 ] || [ "$columns" -le 20 ]; then
		! pin_of e2 >/dev/null || die "only a display larger than 20x4 has a second E"
	elif [ -n "$known" ]; then
		ask_pin e2 5
	else
		ask_pin e2
	fi
	if [ "$data_lines" = 8 ]; then
		[ "$wiring" != auxlcd ] || pins="d0=22 d1=23 d2=24 d3=25 $pins"
		for signal in d0 d1 d2 d3; do ask_pin $signal; done
	fi
	for signal in d4 d5 d6 d7; do ask_pin $signal; done

	default=$(pin_of rw "$known") && default=gpio$default || default=ground
	[ -n "$rw" ] || rw=$(offer "Where does R/W go: to ground, or to which pin?" "$default" as_rw)
	rw=$(as_rw "$rw")
	[ "$rw" = ground ] || pins="$pins rw=${rw#gpio}"
}

# ask_backlight MORE-CHOICES: sets $backlight to none, pwm or its pin.
ask_backlight() {
	if [ "$chip" = ws0010 ] || [ "$module" = dem16210 ]; then
		[ "${backlight:=none}" = none ] || die "this display has no backlight"
		return
	fi

	default=$(pin_of light "$known") && default=gpio$default || default=none
	if [ -z "$backlight" ]; then
		$yes || echo "The backlight can be always on (none), switched by a pin such as gpio12$1."
		backlight=$(offer "What controls the backlight?" "$default" as_backlight)
	fi
	backlight=$(as_backlight "$backlight")
	case $backlight in
	none) return ;;
	pwm) pins="$pins light=12" ;;
	*) pins="$pins light=${backlight#gpio}" ;;
	esac

	# That library drives the pin low for on, unless it is told otherwise.
	[ "$wiring" = adafruit ] && default=y || default=n
	[ -n "$active_low" ] || ! prefers "Is the backlight on when that pin is low?" "$default" ||
		active_low=1
}

ask_contrast_source() {
	if [ "$chip" = ws0010 ]; then
		[ "$contrast_source" != pwm ] || die "an OLED has no contrast pin"
		return
	fi
	[ -n "$contrast_source" ] || contrast_source=$(offer \
		"Is the contrast (V0) set by a potentiometer, or by pwm?" potentiometer as_contrast_source)
	[ "$contrast_source" = pwm ] || return 0

	# Our own wiring has D5 on the PWM's pin, and moves it as the overlay does.
	[ "$wiring" != auxlcd ] || is_among d5 "$named" || pins="$pins d5=16"
	pins="$pins v0=13"
	look_up contrast || add_setting contrast "$filtered_contrast"
}

# Name each pin that is not where the overlay has it anyway.
add_pin_parameters() {
	defaults="$(pins_of auxlcd) d0=22 d1=23 d2=24 d3=25"
	[ "$contrast_source" != pwm ] || defaults="$defaults d5=16"
	[ "$data_lines" != 8 ] || add_parameter 8bit
	for signal in rs e e2 rw d0 d1 d2 d3 d4 d5 d6 d7; do
		gpio=$(pin_of $signal) || continue
		[ "$gpio" != "$(pin_of $signal "$defaults")" ] || continue
		add_parameter "pin_$(echo $signal | sed 's/^e/en/')=$gpio"
	done
}

add_backlight_parameters() {
	case $backlight in
	none) ;;
	pwm) add_parameter pwm_backlight ;;
	*) add_parameter "pin_bl=$(pin_of light)" ;;
	esac
	[ "$active_low" != 1 ] || add_parameter bl_active_low
}

plan_gpio() {
	refuse_options "a display on GPIO lines" supply chip_select
	ask_chip
	ask_wiring
	ask_bus_pins
	ask_backlight ", or dimmed (pwm)"
	ask_contrast_source
	refuse_shared_pins
	if [ "$chip" = ws0010 ] && look_up rom; then
		is_among "$value" "a00 cyrillic $([ "$data_lines" != 8 ] || echo 0b)" ||
			die "a WS0010 has the ROMs a00 and cyrillic, and with 8 data lines 0b"
	fi

	overlay=auxlcd
	[ "$number" = 0 ] || device=auxdisplay-$number
	if [ -n "$module" ]; then
		add_parameter "module=$module"
	else
		add_parameter "display_width=$columns" "display_height=$rows"
		[ "$size" = "${size%split}" ] || add_parameter split
	fi
	[ -z "$chip" ] || add_parameter "chip=$chip"
	[ "$number" = 0 ] || add_parameter "number=$number"
	add_pin_parameters
	add_backlight_parameters
	[ "$contrast_source" != pwm ] || add_parameter pwm_contrast
}
