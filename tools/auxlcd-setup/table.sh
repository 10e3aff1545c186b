# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
#
# Print the wiring as a table.

# board_pin SIGNAL: where it goes on the board; fails if it goes nowhere.
board_pin() {
	local pin
	if is via beagle; then
		beagle_pin "$1"
	elif ! pin=$(pin_of "$1"); then
		return 1
	elif is via lines; then
		describe_pin "$pin"
	else
		echo "pin $(position_of "$pin") (GPIO${pin#gpio})"
	fi
}

# wire DISPLAY-PIN SIGNAL PLACE
wire() {
	printf '  %-8s %-10s %s\n' "$@"
}

# backlight_wires ANODE CATHODE: their numbers on most modules
backlight_wires() {
	local anode="$1" cathode="$2" place
	if ! has_backlight; then
		return 0
	elif is module dem16102 dem16226; then
		anode=$2 cathode=$1
	fi
	wire "$anode" "light +" "5 V, through a resistor unless the module has one"
	if ! place=$(board_pin light); then
		wire "$cathode" "light -" ground
	elif is backlight_active_low 1; then
		wire "$cathode" "light -" "a switch that $place turns on when it is low"
	else
		wire "$cathode" "light -" \
			"an NPN transistor's collector; its base through 1k to $place; its emitter to ground"
	fi
}

panel_wires() {
	local ground=ground supply vdd vdd_pin=2 v0_pin=3 place bit
	supply="$(get supply 5) V"
	case $(get via):$supply in
	lines:*) vdd=$supply ;;
	beagle:*) ground="ground, P8_01" vdd="$supply, P9_07" ;;
	*:3.3*) ground="ground, pin 39" vdd="$supply, pin 1" ;;
	*) ground="ground, pin 39" vdd="$supply, pin 2" ;;
	esac
	if is via overlay && has_26_pins; then
		ground="ground, pin 6"
	fi
	if is module dem16210; then
		vdd_pin=3 v0_pin=2
	fi

	wire 1 VSS "$ground"
	wire $vdd_pin VDD "$vdd"
	if place=$(board_pin v0); then
		wire $v0_pin V0 "680 ohms to $place, and 10 uF to ground"
	elif ! is chip ws0010; then
		wire $v0_pin V0 "the wiper of a 10k potentiometer between $supply and ground"
	fi
	wire 4 RS "$(board_pin rs)"
	wire 5 R/W "$(board_pin rw || echo "$ground")"
	wire 6 E "$(board_pin e)"
	if place=$(board_pin e2); then
		wire "" E2 "$place"
	fi
	for bit in 0 1 2 3 4 5 6 7; do
		if place=$(board_pin d$bit); then
			wire $((7 + bit)) D$bit "$place"
		fi
	done
	backlight_wires 15 16
}

print_panel_wiring() {
	if ! board_pin rw >/dev/null; then
		warn "a 5 V panel destroys 3.3 V pins if its R/W goes high, so tie R/W to ground."
	elif is supply 3.3; then
		warn "R/W is on a pin, and high at each boot. Never run this display on 5 V."
	else
		warn "a 5 V panel holds R/W high at each boot, until the driver starts. If E goes high"
		echo "in that time, 5 V reaches the data pins and destroys them. R/W on ground is safer."
	fi
	echo "Wire up with the power off."
	echo
	wire "LCD pin" Signal "Goes to"
	if has e2; then
		# A 40x4 has 18 pins, in another order.
		panel_wires | sed 's/^  [0-9 ]\{8\}/          /'
	else
		panel_wires
	fi
	echo
	if has module; then
		note_on "$(get module)"
	else
		echo "Check the pin numbers in your module's datasheet, above all for power and light."
	fi
}

# Prints nothing on a board whose header is not known.
print_i2c_wiring() {
	if model | grep -q 'Raspberry Pi'; then
		set -- "pin 6" "pin 2" "pin 3 (GPIO$(gpio_at 3 | cut -c 5-))" \
			"pin 5 (GPIO$(gpio_at 5 | cut -c 5-))" "pin 1"
	elif is_beaglebone; then
		set -- P9_01 P9_07 P9_20 P9_19 P9_03
	else
		return 0
	fi
	warn "most backpacks pull SDA and SCL up to 5 V, which can destroy 3.3 V pins."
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
	local select
	if is spi piface dot3k dothat; then
		echo "The board sits on the header, and needs no wires."
		return 0
	elif is supply 3.3; then
		warn "these lines turn on the booster. Never use them on 5 V."
	fi
	select=$((8 - $(get chip_select)))
	echo
	wire "" Signal "Goes to"
	wire "" SI "pin 19 (GPIO10)"
	wire "" CLK "pin 23 (GPIO11)"
	wire "" CSB "pin $(position_of $select) (GPIO$select)"
	wire "" RS "$(board_pin rs)"
	backlight_wires "" ""
	echo
	echo "The module also needs its datasheet's circuit for SPI, and for a supply of $(get supply) V."
}
