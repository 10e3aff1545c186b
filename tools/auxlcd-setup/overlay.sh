# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
#
# Set up a display on GPIO lines or SPI through an overlay: start from the boot file's lines, ask
# what is wired, print the wiring and the new lines, and offer to write them.

# A change to one of these means that wires have to move.
wiring_keys="spi module supply chip_select $bus_signals rw backlight backlight_active_low contrast_source"

# The saved file whose new text is waiting beside it, if any
draft=

name_device() {
	if has spi; then
		put device "spi0.$(get chip_select)"
	elif is number 0; then
		put device auxdisplay
	else
		put device "auxdisplay-$(get number)"
	fi
}

# The number of the display that is meant
choose_number() {
	local description="$given"
	if has number || [ -z "$wanted_display" ]; then
		get number 0
	else
		pick_display
		number_of "$(get device)"
	fi
}

# Set $earlier, and describe the display as that and the options have it.
start_from_earlier() {
	local number
	number=$(choose_number) || exit
	put number "$number"
	if pi_boot >/dev/null; then put via overlay; else put via beagle; fi

	refuse_edited_block
	if read_boot_lines; then
		name_device
		# What was saved since overrides the lines, in the running system too.
		merge_valid_saved
		earlier=$description
	fi
	merge "$given"
}

# A line of the user's that makes a node of the same name
clashing_line() {
	if is via beagle; then
		boot_text | lines_less 0 "$our_roles" | grep '^uboot_.*BB-AUXLCD'
	elif has spi; then
		other_settings | grep -E '^dtoverlay=auxlcd-(piface|st7036)(,|$)' |
			awk -v own="$(get chip_select)" '(/piface|,ce1/ ? 1 : 0) == own'
	else
		other_settings | awk -v number="$(get number)" '
			function flush() { if (line != "" && own == number) print line; line = "" }
			/^dtoverlay=/ { flush(); own = 0 }
			/^dtoverlay=(auxlcd|hd44780-(i2c-)?lcd)/ && !/auxlcd-(piface|st7036(,|$))/ { line = $0 }
			match($0, /[=,]number=[0-9]/) { own = substr($0, RSTART + 8, 1) }
			END { flush() }'
	fi | head -n 1 | tr -cd ' -~'
}

# --yes agrees to the other answers' defaults, but never to this.
wants_boot_lines() {
	local clash
	clash=$(clashing_line)
	if [ -n "$clash" ]; then
		warn "'$clash' is there already. It is your own line, so this tool leaves it alone."
		echo "Put these lines in its place."
		if is via overlay; then
			echo "If that is another display, give --number 1."
		fi
		[ "$edit_boot" != 1 ] || die "$(boot_file) is unchanged"
		return 1
	fi
	case $edit_boot in
	1) need_root ;;
	0) return 1 ;;
	*) may_write && prefers "Shall I add them to $(boot_file)?" n ;;
	esac
}

# keep_the_rest true|false: reduce the description to what belongs in the saved file, once the lines
# are in the boot file or are not. There, a value would override one of the lines.
keep_the_rest() {
	local key wanted="$description" in_lines=''
	if is via overlay; then
		in_lines="size $parameter_keys"
	fi
	description=$(only "via device")
	merge_valid_saved
	for key in size $setting_keys; do
		if ! is_among "$key" "$in_lines"; then
			if is_given "$key" || [ -n "$earlier" ]; then
				drop "$key"
			fi
			merge "$(only_of "$wanted" "$key")"
		elif $1 || is_given "$key"; then
			drop "$key"
		fi
	done
}

# The size and the settings, as a command would take them
as_options() {
	local key
	if has size; then
		printf " --size '%s'" "$(get size)"
	fi
	for key in $setting_keys; do
		if has "$key"; then
			printf ' %s=%s' "$(option_of "$key")" "$(get "$key")"
		fi
	done
}

# store_all LINES true|false: write the saved file, and with true the boot file; both or neither.
store_all() {
	local rest options
	rest=$(keep_the_rest "$2" && printf '%s' "$description") || exit
	options=$(description=$rest && as_options)
	if may_write && $keep && { [ -n "$options" ] || [ -f "$(saved_file)" ]; }; then
		draft=$(saved_file)
		trap 'discard_draft "$draft"' EXIT
		(description=$rest && draft_save "$draft") || exit
	fi

	if $2; then
		[ -d "$root/usr/lib/auxlcd/overlays" ] || die "the overlays are not installed; run: sudo make install"
		sh "$shared/setup$script_suffix" overlays
		rewrite_boot_file with_block "$1"
		echo "The lines are added; \"sudo auxlcd-setup --forget\" takes them out."
	elif [ -z "$(clashing_line)" ] && has_block "$(get number)"; then
		echo "$(boot_file) is unchanged. To change it, run this again with sudo and --edit-boot."
	elif [ -z "$(clashing_line)" ]; then
		echo "Add them yourself, or run this again with sudo and --edit-boot."
	fi

	if [ -n "$draft" ]; then
		mv "$draft.new" "$draft"
		trap - EXIT
	fi
	if [ -n "$options" ] && [ -n "$draft" ]; then
		echo "Saved in $draft, for each boot:$options"
	elif [ -n "$options" ]; then
		printf 'After the reboot, the other settings take this:\n  %s\n' "sudo auxlcd-setup$options"
	fi
}

show_plan() {
	echo
	if has spi; then print_spi_wiring; else print_panel_wiring; fi
	if is via overlay; then
		warn_of_conflicts
	fi
	if [ -n "$earlier" ]; then
		show_changes "$earlier" "$wiring_keys chip size $passed_keys $setting_keys"
	fi
	warn_of_overrides

	if has_block "$(get number)"; then
		printf '\nThese lines go in place of the earlier ones in %s:\n' "$(boot_file)"
	else
		printf '\nThese lines go at the end of %s:\n' "$(boot_file)"
		if needs_filter; then
			echo '  [all]'
		fi
	fi
	printf '%s\n\n' "$1" | sed 's/^./  &/'
}

set_up_overlay() {
	local lines edit=false
	check_boot_file
	start_from_earlier
	ask_model
	if is via beagle; then
		plan_beagle
	elif has spi; then
		plan_spi
	else
		plan_gpio
	fi
	check_settings
	name_device

	if is via beagle; then lines=$(beagle_lines); else lines=$(pi_lines); fi
	show_plan "$lines"
	if wants_boot_lines; then
		edit=true
	fi
	store_all "$lines" $edit
	if [ -n "$status_pages" ]; then
		offer_status lcd
	fi

	if ! $edit && has_block "$(get number)"; then
		return 0
	elif [ "$(only "$wiring_keys")" = "$(only_of "$earlier" "$wiring_keys")" ]; then
		next_step reboot.
	else
		next_step "power off, wire the display, power on, and run \"sudo auxlcd-setup\" to test it."
	fi
}
