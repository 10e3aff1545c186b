# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2034,SC2154
#
# A board on a Raspberry Pi's SPI: the questions, and the parameters for the answers.

as_supply() {
	choice supply "3.3 5" "${1%[Vv]}"
}

as_chip_select() {
	choice "chip select" "0 1" "$1"
}

plan_dogm() {
	# The booster would double 5 V, so that is the default.
	[ -n "$supply" ] || supply=$(offer "Is it powered from 3.3 or 5 V?" 5 as_supply)
	[ -n "$chip_select" ] || chip_select=$(offer "Is its CSB on CE0 or CE1? Give 0 or 1." 0 \
		as_chip_select)
	take_pins rs
	ask_pin rs 25
	ask_backlight ""
	[ "$backlight" != pwm ] || die "this overlay can only switch the backlight; give its pin"
	refuse_shared_pins
	for signal in rs light; do
		! is_among "$(pin_of $signal)" "7 8 9 10 11" ||
			die "GPIO$(pin_of $signal) is given twice: for SPI and for $(describe_signal $signal)"
	done

	add_parameter "module=$spi_board"
	[ "$supply" = 5 ] || add_parameter 3v3
	[ "$chip_select" = 0 ] || add_parameter ce1
	[ "$(pin_of rs)" = 25 ] || add_parameter "pin_rs=$(pin_of rs)"
	add_backlight_parameters
}

plan_spi() {
	refuse_options "a board on SPI" wiring data_lines rw chip contrast_source
	[ ! -d "$tree/__symbols__" ] || [ -e "$tree/__symbols__/spi0" ] ||
		die "the overlays for SPI need Raspberry Pi's own kernel; this one's tree has no spi0"

	overlay=auxlcd-st7036 known='' contrast_source=controller
	case $spi_board in
	dogm*) plan_dogm ;;
	*)
		refuse_options "this board" supply chip_select typed_pins backlight active_low
		backlight=board chip_select=0
		;;
	esac
	case $spi_board in
	piface) overlay=auxlcd-piface chip_select=1 contrast_source=potentiometer ;;
	dot3k) pins="rs=25" && add_parameter dot3k ;;
	dothat) pins="rs=25 reset=12" && add_parameter dothat ;;
	esac
	device=spi0.$chip_select
}
