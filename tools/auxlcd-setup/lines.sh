# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
#
# Set up a panel on the GPIO lines of any board, through the driver's own new_device.

# Whether the display goes that way rather than through an overlay
takes_lines() {
	local description="$given"
	case $(get pins)$(get rw)$(get backlight) in
	*:*) return 0 ;;
	esac
	if has_boot_lines; then
		return 1
	fi
	has_saved_lines || ! boot_file >/dev/null
}

# The description as new_device takes it
wiring_words() {
	local signal pin
	for signal in $bus_signals rw light; do
		if ! pin=$(pin_of "$signal"); then
			continue
		elif [ "$signal" = light ] && is backlight_active_low 1; then
			pin=!$pin
		fi
		printf '%s=%s ' "$signal" "$pin"
	done
}

# read_wiring_words TEXT: the reverse
read_wiring_words() {
	merge "${newline}via=lines${newline}rw=ground${newline}backlight=none"
	merge "$(printf '%s\n' "$1" | sed 's/light=!/backlight_active_low=1 light=/; s/ light=/ backlight=/' |
		tr ' ' '\n')"
}

# The reason that the driver has logged last
last_refusal() {
	dmesg | grep 'auxlcd' | grep -v 'probe .*failed with error' | tail -n 1 |
		sed 's/^.*auxlcd[^ ]*: \(new_device: \|error -[A-Z0-9]*: \)//'
}

# A chip's uevent comes while its driver is still probing, so that is worth waiting for.
add_lines() {
	local tries=10
	until write_file $platform_driver/new_device "$(wiring_words)"; do
		if [ $((tries -= 1)) = 0 ] || ! last_refusal | grep -q 'is not ready'; then
			return 1
		fi
		sleep 1
	done
}

list_chips() {
	local chip
	echo "Give each line as CHIP:N, with a chip's label and the line's number on that chip."
	if command -v gpiodetect >/dev/null; then
		gpiodetect | sed 's/^[^[]*\[\(.*\)\] (/  \1 (/'
	elif [ -d /sys/class/gpio ]; then
		for chip in /sys/class/gpio/gpiochip*; do
			echo "  $(cat "$chip/label") ($(cat "$chip/ngpio") lines)"
		done
	fi 2>/dev/null
	echo "To find a pin's chip and number, see $other_boards_page."
}

# shares_a_line FILE: with those that are given
shares_a_line() {
	local signal
	for signal in $bus_signals; do
		if has "$signal" && entries "$1" | cut -d ' ' -f 3- | grep -qxF "$(get "$signal")"; then
			return 0
		fi
	done
	return 1
}

# The file of the display that this run changes, if any. A whole set of other lines is a new display.
earlier_lines_file() {
	local name files=''
	if [ -n "$wanted_display" ]; then
		pick_display
		is via lines || die "/dev/${lcd##*/} is not one that was attached by its GPIO lines"
		saved_file
		return
	fi
	for name in $(saved_names); do
		if [ "$(stored "$store/$name" format)" != 3 ]; then
			continue
		elif shares_a_line "$store/$name"; then
			echo "$store/$name"
			return
		fi
		files="$files $name"
	done
	if has rs && has e && has d4 && has d5 && has d6 && has d7; then
		return
	fi
	case $files in
	'') ;;
	' '*' '*) die "several displays are saved; give --display" ;;
	*) echo "$store/${files# }" ;;
	esac
}

plan_lines() {
	ask_model
	if ! $yes && ! is_given pins; then
		list_chips
	fi
	ask_bus_pins
	ask_backlight "or switched by a line"
	check_pins
	check_settings
}

set_up_lines() {
	local file
	merge "${newline}via=lines$given"
	refuse_options "a display with no overlay" "spi chip wiring supply chip_select number label"
	if is contrast_source pwm; then
		die "a PWM needs a node of your own; see $other_boards_page"
	fi
	take_pins "$bus_signals rw light"

	file=$(earlier_lines_file) || exit
	if [ -f "$file" ]; then
		earlier=$(load "$file" && printf '%s' "$description") || die "fix that file first; nothing was changed"
		description=$earlier
		merge "$given"
	fi
	plan_lines
	echo
	print_panel_wiring
	if [ -n "$earlier" ]; then
		show_changes "$earlier" "$line_keys size $setting_keys"
	fi
	if [ -n "$root" ]; then
		# That system is not running, so there is nothing to try.
		save "${file:-$(saved_file)}"
		echo "The display is saved, and will be attached at each boot."
		return
	fi

	need_root
	if ! $yes && ! agrees "Is it wired like that? These lines will now be driven." y --yes; then
		die "power off, wire it, and run this again"
	fi
	trap give_up EXIT
	pause_status
	(description=$earlier && remove_device)
	attach
	test_picture
	adjust_rom
	finish_trial "${file:-$(saved_file)}"
}
