# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
#
# The questions for a board on a Raspberry Pi's SPI.

plan_dogm() {
	local signal pin
	# The booster would double 5 V, so that is the default.
	settle supply "Is it powered from 3.3 or 5 V?" 5
	settle chip_select "Is its CSB on CE0 or CE1? Give 0 or 1." 0
	take_pins rs
	ask_pin rs gpio25
	ask_backlight "or switched by a pin such as gpio12"
	if is backlight pwm pwm18; then
		die "this overlay can only switch the backlight; give its pin"
	fi
	check_pins
	for signal in rs light; do
		if pin=$(pin_of $signal) && is_among "$pin" "gpio7 gpio8 gpio9 gpio10 gpio11"; then
			die "GPIO${pin#gpio} is given twice: for SPI and for $(describe_signal $signal)"
		fi
	done
}

# What a board that sits on the header has no choice of
describe_spi_board() {
	case $(get spi) in
	piface) put chip_select 1 ;;
	dot3k | dothat) merge "${newline}chip_select=0${newline}rs=gpio25" ;;
	esac
}

plan_spi() {
	refuse_options "a board on SPI" "wiring data_lines rw chip contrast_source"
	if [ -d "$tree/__symbols__" ] && [ ! -e "$tree/__symbols__/spi0" ]; then
		die "the overlays for SPI need Raspberry Pi's own kernel; this one's tree has no spi0"
	fi

	case $(get spi) in
	dogm*) plan_dogm ;;
	*)
		refuse_options "this board" "supply chip_select pins backlight backlight_active_low"
		describe_spi_board
		;;
	esac
}
