# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2030,SC2031,SC2034,SC2154
#
# The questions that lead to a working display on I2C. An option answers each.

ask_size() {
	[ -n "$size" ] || size=$(ask "$size_question" "${saved_size:-16x2}" as_size --size)
}

choose_bus() {
	# shellcheck disable=SC2046
	set -- $(buses)
	[ $# -gt 0 ] || die "this machine has no I2C bus. $(bus_hint)"
	# Even the only bus may be the wrong one, such as a monitor's.
	if [ -z "$bus" ]; then
		for candidate; do
			printf '  %3s  %s\n' "$candidate" "$(describe_bus "$candidate")"
		done
		[ -e "$i2c/i2c-1" ] || bus_hint
		bus=$(ask "Which bus is it on?" "" as_bus --bus)
	fi
	[ -e "$i2c/i2c-$bus" ] || die "there is no bus $bus. $(bus_hint)"
}

describe_address() {
	case $1 in
	0x2?) echo "a PCF8574 backpack or an Adafruit board, if it is a display" ;;
	0x3c | 0x3d) echo "a character OLED or an ST7036; or a graphic OLED, which auxlcd cannot drive" ;;
	0x3e) echo "a Grove, Waveshare, DFRobot or ST7032 display" ;;
	*) echo "a PCF8574 backpack, if it is a display" ;;
	esac
}

choose_address() {
	[ -z "$address" ] || return 0
	found=$(answering)
	echo "On bus $bus:"
	for address in $found; do
		echo "  $address  $(describe_address "$address")"
	done
	# i2cdetect leaves alone what a driver has.
	for name in "$i2c/$bus"-00*/name; do
		grep -qs '^auxlcd-' "$name" || continue
		address=0x$(basename "${name%/name}" | sed 's/.*-00//')
		echo "  $address  a display that is attached already"
		found="$found $address"
	done
	if [ -z "$found" ]; then
		echo "  Nothing answers. Check power, SDA and SCL. $(bus_hint)"
		print_i2c_wiring
	fi

	# shellcheck disable=SC2086
	set -- $found
	[ $# = 1 ] || set --
	address=$(ask "Which address is the display's? It will be written to." \
		"${1:-}" as_address --address)
}

# A display that was replaced would go on holding /dev/lcd.
offer_to_forget() {
	for saved in $(saved_files); do
		dead=$(
			chosen=$(client)
			load "$store/$saved" 2>/dev/null
			[ "$(client)" != "$chosen" ] && grep -qs '^bus error' "$(client)"/misc/lcd*/state &&
				echo "--bus $bus --address $address"
		) || continue

		echo "The display that is saved with $dead does not answer."
		if $yes; then
			echo "If it is gone, run: auxlcd-setup --forget $dead"
		elif agrees "Forget it?" n --yes; then
			forget_one "$store/$saved"
		fi
	done
}

# The driver cannot keep out a program that has the bus open already.
check_bus_users() {
	users=$(find /proc/[0-9]*/fd -maxdepth 1 -type l -exec ls -l {} + 2>/dev/null |
		sed -n "s|.* /proc/\([0-9]*\)/fd/[0-9]* -> /dev/i2c-$bus\$|\1|p" | sort -un)
	[ -n "$users" ] || return 0

	echo "These programs have bus $bus open:"
	for process in $users; do
		printf '  %s  %s\n' "$process" "$(tr -c ' -~' ' ' <"/proc/$process/cmdline" | cut -c -70)"
	done
	echo "If one of them writes to the display, stop it first, or both will garble the text."
	$yes || agrees "Go on?" n --yes || exit 1
}

# Detach the trial display, and reattach any saved one.
give_up() {
	detach
	(bus='' address='' route=i2c && restore_saved) || true
	resume_status
}

set_up_i2c() {
	choose_bus
	choose_address
	[ ! -e "$(client)" ] || is_attached ||
		die "$address on bus $bus is in use, as '$(cat "$(client)/name")'; is an overlay loaded?"
	check_bus_users
	take_saved_settings || true
	ask_size
	offer_to_forget

	trap give_up EXIT
	trap 'exit 130' INT TERM HUP
	pause_status
	detach
	find_type || die "no type worked; check the contrast and the wires, or try --single-byte"
	! $keep || save
	trap - EXIT

	! $keep || echo "The display is saved for each boot; \"sudo auxlcd-setup --forget\" undoes that."
	show_ready
	offer_status "$lcd"
}
