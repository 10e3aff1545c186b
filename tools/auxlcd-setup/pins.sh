# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2034,SC2154
#
# The Raspberry Pi's header, and which of its pins carry the display's signals. $pins is a
# list of SIGNAL=GPIO, in which the last one counts.

# The header position of GPIO0 to GPIO27
positions="27 28 3 5 7 29 31 26 24 21 19 23 32 33 8 10 36 11 12 35 38 40 15 16 18 22 37 13"

# In the order of the display's pins
signals="v0 rs rw e e2 d0 d1 d2 d3 d4 d5 d6 d7 light reset"

describe_signal() {
	case $1 in
	rw) echo R/W ;;
	e2) echo "the second E" ;;
	light) echo "the backlight" ;;
	reset) echo "the reset line" ;;
	*) echo "$1" | tr '[:lower:]' '[:upper:]' ;;
	esac
}

# position_of GPIO
position_of() {
	echo "$positions" | cut -d ' ' -f $(($1 + 1))
}

# as_pin TEXT: its GPIO number. $wiring says what a bare number means, if anything.
as_pin() {
	pin=$(spelled "$1" '(gpio|bcm|pin)?(0|[1-9][0-9]?)') ||
		die "invalid pin '$1'; give one such as gpio7, or pin26 for a header position"
	case $wiring:$pin in
	*:gpio* | *:bcm* | gpio:[0-9]*)
		[ "${pin##*[a-z]}" -le 27 ] || die "the header has no GPIO${pin##*[a-z]}; its highest is 27"
		echo "${pin##*[a-z]}"
		;;
	*:pin* | header:[0-9]*)
		for gpio in $(seq 0 27); do
			[ "$(position_of "$gpio")" != "${pin#pin}" ] || { echo "$gpio"; return; }
		done
		die "header pin ${pin#pin} is not a GPIO"
		;;
	*) die "'$1' could be a GPIO number or a header position; write gpio$pin or pin$pin" ;;
	esac
}

# pin_of SIGNAL [LIST]: its GPIO; fails if it has none.
pin_of() {
	found=
	for wire in ${2-$pins}; do
		[ "${wire%=*}" != "$1" ] || found=${wire#*=}
	done
	[ -n "$found" ] && echo "$found"
}

# as_free_pin TEXT: the same as as_pin, for $signal, unless another signal has it.
as_free_pin() {
	chosen=$(as_pin "$1") || exit
	for other in $signals; do
		[ "$other" = "$signal" ] || [ "$(pin_of "$other")" != "$chosen" ] ||
			die "GPIO$chosen (header pin $(position_of "$chosen")) is given twice:" \
				"for $(describe_signal "$other") and for $(describe_signal "$signal")"
	done
	echo "$chosen"
}

# take_pins ALLOWED: add those of --pins, which may name only those signals.
take_pins() {
	named=
	for item in $(printf '%s\n' "$typed_pins" | sed 's/[[:space:]]*=[[:space:]]*/=/g; s/,/ /g'); do
		signal=$(choice "signal in --pins" "$1" "${item%%=*}") || exit
		! is_among "$signal" "$named" || die "duplicate signal '$signal' in --pins"
		named="$named $signal"
		pins="$pins $signal=$(as_pin "${item#*=}")" || exit
	done
}

# ask_pin SIGNAL [DEFAULT-GPIO]: unless it has its pin already.
ask_pin() {
	signal=$1
	! pin_of "$signal" >/dev/null || return 0
	case $wiring in
	header) question="Which header pin is $(describe_signal "$signal") on?" ;;
	gpio) question="Which GPIO is $(describe_signal "$signal") on?" ;;
	*) question="Which pin is $(describe_signal "$signal") on? Give one such as gpio7 or pin26." ;;
	esac
	if [ $# = 2 ]; then
		pins="$pins $signal=$(offer "$question" "gpio$2" as_free_pin)" || exit
	elif $yes; then
		die "$(describe_signal "$signal") has no pin; give it in --pins"
	else
		pins="$pins $signal=$(ask "$question" "" as_free_pin "--pins $signal=PIN")" || exit
	fi
}

# Options can give a pin twice, too.
refuse_shared_pins() {
	for signal in $signals; do
		! gpio=$(pin_of "$signal") || as_free_pin "gpio$gpio" >/dev/null
	done
}
