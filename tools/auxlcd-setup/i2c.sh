# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
#
# The questions that lead to a working display on I2C. An option answers each.

choose_bus() {
	local bus
	[ -n "$(buses)" ] || die "this machine has no I2C bus. $(bus_hint)"
	# Even the only bus may be the wrong one, such as a monitor's.
	if ! has bus; then
		for bus in $(buses); do
			printf '  %3s  %s\n' "$bus" "$(describe_bus "$bus")"
		done
		if [ ! -e "$i2c/i2c-1" ]; then
			bus_hint
		fi
		bus=$(ask "Which bus is it on?" "$(saved_on_i2c | cut -d ' ' -f 2)" as_bus --bus)
		put bus "$bus"
	fi
	[ -e "$i2c/i2c-$(get bus)" ] || die "there is no bus $(get bus). $(bus_hint)"
}

# The place of the first display that is saved on a bus that is there
saved_on_i2c() {
	local name
	for name in $(saved_names); do
		place_in "$store/$name"
	done | grep '^i2c [0-9]' | head -n 1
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
	local found address name
	found=$(answering)
	echo "On bus $(get bus):"
	for address in $found; do
		echo "  $address  $(describe_address "$address")"
	done
	# i2cdetect leaves alone what a driver has.
	for name in "$i2c/$(get bus)"-00*/name; do
		if grep -qs '^auxlcd-' "$name" && [ -e "${name%/name}/driver" ]; then
			address=0x$(basename "${name%/name}" | sed 's/.*-00//')
			echo "  $address  a display that is attached already"
			found="$found $address"
		fi
	done
	if [ -z "$found" ]; then
		echo "  Nothing answers. Check power, SDA and SCL. $(bus_hint)"
		print_i2c_wiring
	fi

	# There is a default only if one address answers.
	address=$(ask "Which address is the display's? It will be written to." \
		"$(echo "$found" | xargs | grep -v ' ')" as_address --address)
	put address "$address"
}

# A display that was replaced would go on holding /dev/lcd.
offer_to_forget() {
	local name options
	for name in $(saved_names); do
		if [ "$(place_in "$store/$name")" = "$(place)" ]; then
			continue
		fi
		options=$(load "$store/$name" 2>/dev/null && is via i2c && find_lcd &&
			grep -q '^bus error' "$lcd/state" &&
			echo "--bus $(get bus) --address $(get address)") || continue

		echo "The display that is saved with $options does not answer."
		if $yes; then
			echo "If it is gone, run: auxlcd-setup --forget $options"
		elif agrees "Forget it?" n --yes; then
			forget_one "$store/$name"
		fi
	done
}

# The driver cannot keep out a program that has the bus open already.
check_bus_users() {
	local users process
	users=$(find /proc/[0-9]*/fd -maxdepth 1 -type l -exec ls -l {} + 2>/dev/null |
		sed -n "s|.* /proc/\([0-9]*\)/fd/[0-9]* -> /dev/i2c-$(get bus)\$|\1|p" | sort -un)
	if [ -z "$users" ]; then
		return 0
	fi

	echo "These programs have bus $(get bus) open:"
	for process in $users; do
		printf '  %s  %s\n' "$process" "$(tr -c ' -~' ' ' <"/proc/$process/cmdline" | cut -c -70)"
	done
	echo "If one of them writes to the display, stop it first, or both will garble the text."
	if ! $yes && ! agrees "Go on?" n --yes; then
		exit 1
	fi
}

# finish_trial FILE: keep the display that is attached.
finish_trial() {
	if $keep; then
		save "$1"
		echo "The display is saved for each boot; \"sudo auxlcd-setup --forget\" undoes that."
	fi
	trap - EXIT
	show_ready
	offer_status "$lcd"
}

set_up_i2c() {
	local size
	merge "${newline}via=i2c$given"
	choose_bus
	if ! has address; then
		choose_address
	fi
	if [ -e "$(client)" ] && ! device_folder >/dev/null; then
		die "$(get address) on bus $(get bus) is in use, as '$(cat "$(client)/name")'; is an overlay loaded?"
	fi
	check_bus_users
	merge_saved || true
	merge "$given"
	if ! is_given size; then
		size=$(ask "$size_question" "$(get size 16x2)" as_size --size)
		put size "$size"
	fi
	offer_to_forget

	trap give_up EXIT
	pause_status
	remove_device
	find_type || die "no type worked; check the contrast and the wires, or try --single-byte"
	finish_trial "$(saved_file)"
}
