# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
#
# Which pins carry the display's signals, and the Raspberry Pi's header.

# In the order in which they are asked for
signals="$bus_signals rw light v0 reset"

describe_signal() {
	case $1 in
	rw) echo R/W ;;
	e2) echo "the second E" ;;
	light) echo "the backlight" ;;
	reset) echo "the reset line" ;;
	*) echo "$1" | tr '[:lower:]' '[:upper:]' ;;
	esac
}

is_pi_5() {
	model | grep -q 'Pi 5\|Module 5'
}

# The first Model A and B. The later ones have "Plus" or "+" in their names.
has_26_pins() {
	model | grep -qix 'Raspberry Pi Model [AB]\( rev.*\)\?'
}

# The header position of GPIO0 to GPIO27, or "-" for one that is not on the header
positions() {
	if ! has_26_pins; then
		echo 27 28 3 5 7 29 31 26 24 21 19 23 32 33 8 10 36 11 12 35 38 40 15 16 18 22 37 13
	elif model | grep -qx '.*Model B\( Rev 1\)\?'; then
		echo 3 5 - - 7 - - 26 24 21 19 23 - - 8 10 - 11 12 - - 13 15 16 18 22 - -
	else
		echo - - 3 5 7 - - 26 24 21 19 23 - - 8 10 - 11 12 - - - 15 16 18 22 - 13
	fi
}

# position_of gpioN
position_of() {
	positions | cut -d ' ' -f $((${1#gpio} + 1))
}

# gpio_at POSITION: fails if that pin is no GPIO.
gpio_at() {
	local gpio=0 position
	for position in $(positions); do
		if [ "$position" = "$1" ]; then
			echo "gpio$gpio"
			return 0
		fi
		gpio=$((gpio + 1))
	done
	return 1
}

# as_pin TEXT: as gpioN, or as CHIP:N. The wiring says what a bare number means, if anything.
as_pin() {
	local pin
	if is via lines; then
		as_line "$1"
		return
	fi
	pin=$(spelled "$1" '(gpio|bcm|pin)?(0|[1-9][0-9]?)') ||
		die "invalid pin '$1'; give one such as gpio7, or pin26 for a header position"
	case $(get wiring):$pin in
	*:gpio* | *:bcm* | gpio:[0-9]*)
		[ "${pin##*[a-z]}" -le 27 ] || die "the header has no GPIO${pin##*[a-z]}; its highest is 27"
		echo "gpio${pin##*[a-z]}"
		;;
	*:pin* | header:[0-9]*) gpio_at "${pin#pin}" || die "header pin ${pin#pin} is not a GPIO" ;;
	*) die "'$1' could be a GPIO number or a header position; write gpio$pin or pin$pin" ;;
	esac
}

# pin_of SIGNAL: fails if it has none.
pin_of() {
	local key="$1"
	case $1 in
	light) key=backlight ;;
	v0) key=contrast_source ;;
	reset) key=spi ;;
	esac
	case $1:$(get "$key") in
	light:pwm | reset:dothat) echo gpio12 ;;
	light:pwm18) echo gpio18 ;;
	v0:pwm) echo gpio13 ;;
	v0:* | reset:* | *: | *:none | *:ground) return 1 ;;
	*) get "$key" ;;
	esac
}

# describe_pin PIN
describe_pin() {
	if is via lines; then
		echo "line ${1##*:} of ${1%:*}"
	else
		echo "GPIO${1#gpio} (header pin $(position_of "$1"))"
	fi
}

# as_free_pin SIGNAL TEXT: like as_pin, unless a signal that was asked for earlier has that pin.
as_free_pin() {
	local pin other
	pin=$(as_pin "$2") || exit
	if ! is via lines && [ "$(position_of "$pin")" = - ]; then
		die "GPIO${pin#gpio}, for $(describe_signal "$1"), is not on this Pi's 26-pin header"
	fi
	for other in $signals; do
		if [ "$other" = "$1" ]; then
			break
		elif [ "$(pin_of "$other")" = "$pin" ]; then
			die "$(describe_pin "$pin") is given twice:" \
				"for $(describe_signal "$other") and for $(describe_signal "$1")"
		fi
	done
	echo "$pin"
}

# Options and earlier answers can give a pin twice, too.
check_pins() {
	local signal pin
	for signal in $signals; do
		if pin=$(pin_of "$signal"); then
			as_free_pin "$signal" "$pin" >/dev/null
		fi
	done
}

# The words of --pins, one on each line
typed_pins() {
	get pins | sed 's/[[:space:]]*=[[:space:]]*/=/g' | tr -s ', \t' '\n' | sed '/^$/d'
}

# take_pins ALLOWED: give each signal of --pins its pin. Only those signals may be named.
take_pins() {
	local name text signal pin
	while IFS='=' read -r name text; do
		if [ -z "$name$text" ]; then
			continue
		fi
		signal=$(choice "signal in --pins" "$1" "$name") || exit
		if [ "$signal" = light ]; then
			signal=backlight
			case $text in
			'!'*) give backlight_active_low 1 ;;
			esac
			text=${text#!}
		fi
		if is_given "$signal"; then
			die "duplicate signal '$name' in --pins"
		fi
		pin=$(as_pin "$text") || exit
		give "$signal" "$pin"
	done <<-EOT
		$(typed_pins)
	EOT
}

# ask_pin SIGNAL [DEFAULT]
ask_pin() {
	local question pin
	case $(get via):$(get wiring) in
	lines:*) question="Which line is $(describe_signal "$1") on?" ;;
	*:header) question="Which header pin is $(describe_signal "$1") on?" ;;
	*:gpio) question="Which GPIO is $(describe_signal "$1") on?" ;;
	*) question="Which pin is $(describe_signal "$1") on? Give one such as gpio7 or pin26." ;;
	esac
	if has "$1" || [ $# = 2 ]; then
		settle "$1" "$question" "${2:-}" "as_free_pin $1"
	elif $yes; then
		die "$(describe_signal "$1") has no pin; give it in --pins"
	else
		pin=$(ask "$question" "" "as_free_pin $1" "--pins $1=PIN") || exit
		put "$1" "$pin"
	fi
}
