# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
#
# The displays and wirings that the tool knows by name.

modules="dem16102 dem16210 dem16221 dem16226"
spi_boards="piface dot3k dothat dogm081 dogm162 dogm163"
chips="hd44780u hd44780 nt7603 s6a0069 splc780d1 splc783a1 st7066u ws0010"
wirings="auxlcd classic adafruit circuitpython circuitpython-2 rplcd gpio header"

# size_of MODULE|BOARD
size_of() {
	case $1 in
	dem16102) echo "16x1 split" ;;
	dogm081) echo 8x1 ;;
	dot3k | dothat | dogm163) echo 16x3 ;;
	*) echo 16x2 ;;
	esac
}

# note_on MODULE: how it differs from the usual panel.
note_on() {
	case $1 in
	dem16102 | dem16226) echo "Its backlight has the cathode on pin 15 and the anode on 16." ;;
	dem16210) echo "Its pins 2 and 3 are swapped, as in the table. It has no backlight." ;;
	dem16221) echo "Its backlight needs 56 ohms between 5 V and the display's pin 15." ;;
	esac
}

# pins_of WIRING: the GPIOs of RS, E, D4 to D7, and any others
pins_of() {
	case $1 in
	auxlcd) echo rs=20 e=21 d4=6 d5=13 d6=19 d7=26 ;;
	classic) echo rs=7 e=8 d4=25 d5=24 d6=23 d7=18 ;;
	adafruit) echo rs=27 e=22 d4=25 d5=24 d6=23 d7=18 light=4 ;;
	circuitpython) echo rs=22 e=17 d4=25 d5=24 d6=23 d7=18 ;;
	circuitpython-2) echo rs=26 e=19 d4=25 d5=24 d6=22 d7=27 light=4 ;;
	rplcd) echo rs=22 e=23 d4=9 d5=25 d6=11 d7=8 rw=24 ;;
	esac
}

describe_wiring() {
	case $1 in
	auxlcd) echo "the default, as Linux's hd44780-lcd" ;;
	classic) echo "the script with LCD_RS = 7" ;;
	adafruit) echo "Adafruit_CharLCD" ;;
	circuitpython*) echo "a CircuitPython guide" ;;
	rplcd) echo "RPLCD's example" ;;
	gpio) echo "any other; you type GPIO numbers" ;;
	header) echo "any other; you type header positions" ;;
	esac
}

list_wirings() {
	local name
	printf '  %-16s %-38s %s\n' "" "" "GPIOs of RS, E, D4-D7"
	for name in $wirings; do
		printf '  %-16s %-38s %s\n' "$name" "$(describe_wiring "$name")" \
			"$(pins_of "$name" | cut -d ' ' -f -6 | sed 's/[a-z0-9]*=//g')"
	done | sed 's/ *$//'
}
