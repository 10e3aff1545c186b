# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2034,SC2154
#
# Print the wiring as a table.

# board_pin SIGNAL: where it goes on the board; fails if it goes nowhere.
board_pin() {
	if $on_beagle; then
		beagle_pin "$1"
	else
		gpio=$(pin_of "$1") && printf 'pin %s (GPIO%s)\n' "$(position_of "$gpio")" "$gpio"
	fi
}

# wire DISPLAY-PIN SIGNAL PLACE
wire() {
	printf '  %-8s %-10s %s\n' "$@"
}

# Pin 15 is the anode on most modules.
backlight_wires() {
	[ "$chip" != ws0010 ] && [ "$module" != dem16210 ] || return 0
	anode=$1 cathode=$2
	! is_among "$module" "dem16102 dem16226" || anode=$2 cathode=$1
	wire "$anode" "light +" "5 V, through a resistor unless the module has one"
	if ! place=$(board_pin light); then
		wire "$cathode" "light -" ground
	elif [ "$active_low" = 1 ]; then
		wire "$cathode" "light -" "a switch that $place turns on when it is low"
	else
		wire "$cathode" "light -" "an NPN transistor, whose base goes through 1k to $place"
	fi
}

panel_wires() {
	ground="pin 39" vdd="pin 2" vdd_pin=2 v0_pin=3
	! $on_beagle || ground=P8_01 vdd=P9_07
	[ "$module" != dem16210 ] || vdd_pin=3 v0_pin=2

	wire 1 VSS "ground, $ground"
	wire $vdd_pin VDD "5 V, $vdd"
	if place=$(board_pin v0); then
		wire $v0_pin V0 "680 ohms to $place, and 10 uF to ground"
	elif [ "$chip" != ws0010 ]; then
		wire $v0_pin V0 "the wiper of a 10k potentiometer between 5 V and ground"
	fi
	wire 4 RS "$(board_pin rs)"
	wire 5 R/W "$(board_pin rw || echo "ground, $ground")"
	wire 6 E "$(board_pin e)"
	! place=$(board_pin e2) || wire "" E2 "$place"
	for bit in 0 1 2 3 4 5 6 7; do
		! place=$(board_pin d$bit) || wire $((7 + bit)) D$bit "$place"
	done
	backlight_wires 15 16
}

print_panel_wiring() {
	echo "Warning: a 5 V panel destroys 3.3 V pins if its R/W goes high. Tie R/W to ground;"
	echo "if it is on a GPIO, auxlcd keeps that low. Wire up with the power off."
	echo
	wire "LCD pin" Signal "Goes to"
	if pin_of e2 >/dev/null; then
		# A 40x4 has 18 pins, in another order.
		panel_wires | sed 's/^  [0-9 ]\{8\}/          /'
	else
		panel_wires
	fi
	echo
	if [ -n "$module" ]; then
		note_on "$module"
	else
		echo "Check the pin numbers in your module's datasheet, above all for power and light."
	fi
}

# Prints nothing on a board whose header is not known.
print_i2c_wiring() {
	case $(model) in
	*'Raspberry Pi'*) set -- "pin 6" "pin 2" "pin 3 (GPIO2)" "pin 5 (GPIO3)" "pin 1" ;;
	*) is_beaglebone && set -- P9_01 P9_07 P9_20 P9_19 P9_03 || return 0 ;;
	esac
	echo "Warning: most backpacks pull SDA and SCL up to 5 V, which can destroy 3.3 V pins."
	echo "Put a level shifter in those two wires. Wire up with the power off."
	echo
	wire "" Signal "Goes to"
	wire "" GND "ground, $1"
	wire "" VCC "5 V, $2"
	wire "" SDA "$3"
	wire "" SCL "$4"
	echo
	echo "The shifter's low side, or the VCC of a 3.3 V module, takes 3.3 V from $5."
}

print_spi_wiring() {
	case $spi_board in
	dogm*) ;;
	*) echo "The board sits on the header, and needs no wires." && return ;;
	esac
	[ "$supply" = 5 ] || echo "Warning: these lines turn on the booster. Never use them on 5 V."
	echo
	wire "" Signal "Goes to"
	wire "" SI "pin 19 (GPIO10)"
	wire "" CLK "pin 23 (GPIO11)"
	wire "" CSB "pin $(position_of $((8 - chip_select))) (GPIO$((8 - chip_select)))"
	wire "" RS "$(board_pin rs)"
	backlight_wires "" ""
	echo
	echo "The module also needs its datasheet's circuit for SPI, and for a supply of $supply V."
}
