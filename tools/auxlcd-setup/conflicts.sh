# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
#
# Warn of pins that something else on a Raspberry Pi has.

# The settings that the firmware reads, less the lines that are about to be replaced
other_settings() {
	pi_settings | lines_less "$(get number)" "$our_roles filter" | sed '/^#/d'
}

# labels_in OVERLAY: the strings of its compiled file, which has the labels that it uses.
labels_in() {
	local prefix
	exactly "$1" '[-A-Za-z0-9_]+' >/dev/null || return
	for prefix in $(pi_prefixes "$(pi_boot)"); do
		if [ -f "$root$prefix$1.dtbo" ]; then
			tr -c 'a-z0-9_' '\n' <"$root$prefix$1.dtbo"
			return 0
		fi
	done
	return 1
}

# judge_overlay NAME: like taken_pins, for one that taken-pins.awk does not know.
judge_overlay() {
	local labels
	if ! labels=$(labels_in "$1"); then
		echo "? dtoverlay=$1"
		return 0
	fi
	echo "$labels" | sed -n 's/^i2s\(_clk_[a-z]*\)\?$/18 19 20 21/p; s/^spi0$/7 8 9 10 11/p
		s/^spi1$/19 20 21/p; s/^i2c\(1\|_arm\)$/2 3/p; s/^pwm$/pwm/p
		s/^\(rp1_\)\?gpio$/?/p; s/^\(uart\|i2c\|spi\)[2-6]$/?/p' |
		tr ' ' '\n' | sed "s/\$/ dtoverlay=$1/"
}

# "GPIO OWNER" for each pin that those settings take, "pwm OWNER" for the PWM, and "? OWNER"
# for an overlay that may take others
taken_pins() {
	local pin owner
	other_settings | awk -v pi5="$(is_pi_5 && echo 1)" -f "$tool/taken-pins.awk" |
		while read -r pin owner; do
			if [ "$pin" = unknown ]; then
				judge_overlay "$owner"
			else
				printf '%s %s\n' "$pin" "$owner"
			fi
		done | tr -cd ' -~\n' | sort -u
}

# owners TAKEN-PINS GPIO|pwm|?
owners() {
	printf '%s\n' "$1" | sed -n "s/^$2 //p"
}

warn_of_conflicts() {
	local taken signal pin subject owner
	taken=$(taken_pins)
	for signal in v0 rs rw e e2 d0 d1 d2 d3 d4 d5 d6 d7 light reset; do
		pin=$(pin_of "$signal") || continue
		subject="GPIO${pin#gpio}, for $(describe_signal "$signal"),"
		case $pin in
		gpio0 | gpio1) warn "$subject is reserved for a HAT's EEPROM, which the firmware reads at boot." ;;
		gpio14 | gpio15) warn "$subject is also the serial console's. Turn that off with raspi-config." ;;
		esac
		if [ "$pin" = "$(description=$earlier && pin_of "$signal")" ] && ! has_block "$(get number)"; then
			# The user's own line for this display has it already.
			continue
		fi
		owners "$taken" "${pin#gpio}" | while IFS= read -r owner; do
			warn "$subject is taken by '$owner' in config.txt. Remove that, or move the wire."
		done
	done

	if { is backlight pwm pwm18 || is contrast_source pwm; } && ! is_pi_5; then
		owners "$taken" pwm | while IFS= read -r owner; do
			warn "the PWM is also used by '$owner' in config.txt. Remove that."
		done
	fi
	owners "$taken" '?' | while IFS= read -r owner; do
		printf '%s\n' "This tool cannot tell all the pins that '$owner' takes; see overlays/README."
	done
}
