# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2034,SC2154
#
# Warn of pins that something else on a Raspberry Pi has. Needs board.sh.

# The settings that the firmware reads, less the block that is about to be replaced
other_settings() {
	if boot=$(pi_boot); then
		pi_config "$root$boot" config.txt
	fi | sed "/^$block_begin $number/,/^$block_end/d; /^#/d"
}

# "GPIO OWNER" for each pin that those settings take
taken_pins() {
	other_settings | awk -f "$tool/taken-pins.awk"
}

warn() {
	printf 'Warning: %s\n' "$*"
}

# warn_of_pin SIGNAL GPIO
warn_of_pin() {
	subject="GPIO$2, for $(describe_signal "$1"),"
	case $2 in
	0 | 1) warn "$subject is reserved for a HAT's EEPROM, which the firmware reads at boot." ;;
	14 | 15) warn "$subject is also the serial console's. Turn that off with raspi-config." ;;
	esac
	echo "$taken" | sed -n "s/^$2 //p" | sort -u | while IFS= read -r owner; do
		warn "$subject is taken by '$owner' in config.txt. Remove that, or move the wire."
	done
	case $(model) in
	'Raspberry Pi Model '[AB]' Rev '*)
		[ "$(position_of "$2")" -le 26 ] || warn "$subject is not on this Pi's 26-pin header."
		;;
	esac
}

warn_of_conflicts() {
	taken=$(taken_pins)
	for signal in $signals; do
		! gpio=$(pin_of "$signal") || warn_of_pin "$signal" "$gpio"
	done

	[ "$backlight" = pwm ] || [ "$contrast_source" = pwm ] || return 0
	case $(model) in *'Pi 5'* | *'Module 5'*) return ;; esac
	echo "$taken" | sed -n 's/^pwm //p' | sort -u | while IFS= read -r owner; do
		warn "the PWM is also used by '$owner' in config.txt. Remove that."
	done
}
