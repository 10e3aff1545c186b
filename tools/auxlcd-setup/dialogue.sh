# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2034,SC2154
#
# The questions that lead to a working display. An option answers each.

wired_to_gpio() {
	[ -z "$bus$address$type" ] &&
		! agrees "Is the display on I2C, with four wires or so?" y "--bus or --gpio"
}

ask_size() {
	[ -n "$size" ] || size=$(ask "How many columns and rows has it?" "${kept_size:-16x2}" \
		as_size --size)
}

advise_gpio() {
	ask_size
	rows=${size#*x}
	parameters=display_width=${size%x*},display_height=${rows% *}
	[ "$rows" = "${rows% *}" ] || parameters=$parameters,split
	"$own/setup" advise "$parameters"
	[ "${rows% *}" -le 2 ] || [ "${size%x*}" -le 20 ] ||
		echo "A display this large has a second E pin: add its GPIO too, as in pin_en2=5."
	pi_boot >/dev/null || return 0
	echo "For an OLED, whose letters glow on black, add chip=ws0010. A display on SPI"
	echo "takes the overlay auxlcd-st7036 or auxlcd-piface instead; see overlays.md."
}

choose_bus() {
	# shellcheck disable=SC2046
	set -- $(buses)
	[ $# -gt 0 ] || die "this machine has no I2C bus. $(bus_hint)"
	# Even the only bus may be the wrong one, such as a monitor's.
	if [ -z "$bus" ]; then
		for number; do
			printf '  %3s  %s\n' "$number" "$(describe_bus "$number")"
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
	[ -n "$found" ] || echo "  Nothing answers. Check power, SDA and SCL. $(bus_hint)"

	# shellcheck disable=SC2086
	set -- $found
	[ $# = 1 ] || set --
	address=$(ask "Which address is the display's? It will be written to." \
		"${1:-}" as_address --address)
}

# A display that was replaced would go on holding /dev/lcd.
offer_to_forget() {
	for kept in $(kept_files); do
		dead=$(
			chosen=$(client)
			load "$kept" 2>/dev/null
			[ "$(client)" != "$chosen" ] && grep -qs '^bus error' "$(client)"/misc/lcd*/state &&
				echo "--bus $bus --address $address"
		) || continue

		echo "The display that is kept with $dead does not answer."
		if $yes; then
			echo "If it is gone, run: auxlcd-setup --forget $dead"
		elif agrees "Forget it?" n --yes; then
			forget_one "$kept"
		fi
	done
}

# What no option gives stays as it was kept.
take_kept_settings() {
	kept=$(kept_file)
	[ -f "$kept" ] && was=$(load "$kept" && echo "$type|$size|$settings") || return 0
	kept_type=${was%%|*} was=${was#*|}
	kept_size=${was%%|*} settings="${was#*|} $settings"
}

# Detach the trial display, and reattach any kept one.
give_up() {
	detach
	restore || true
	resume_status
}

set_up_i2c() {
	choose_bus
	choose_address
	[ ! -e "$(client)" ] || is_attached ||
		die "$address on bus $bus is in use, as '$(cat "$(client)/name")'; is an overlay loaded?"
	take_kept_settings
	ask_size
	offer_to_forget

	trap give_up EXIT
	trap 'exit 130' INT TERM HUP
	pause_status
	detach
	find_type || die "no type fitted. Check the contrast and the wires, or try --single-byte."
	! $keep || save
	trap - EXIT

	printf '\fReady' >"/dev/${lcd##*/}" || true
	! $keep || echo "It will be there after a reboot too; auxlcd-setup --forget undoes that."
	echo "Try: echo Hello | sudo tee /dev/${lcd##*/}"
	offer_status "$lcd"
}
