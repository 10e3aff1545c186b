# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
#
# A display that is there already: change its settings, or adjust it while the user watches.
# If either fails, each setting goes back to what it was.

# Describe the display, with its saved settings beneath those that are given.
pick_for_changes() {
	local type
	pick_display
	type=$(only type)
	merge_valid_saved
	merge "$type$given"
}

save_changes() {
	local file
	file=$(saved_file)
	if ! $keep; then
		echo "That lasts until the next boot."
	elif ! is via overlay && [ ! -f "$file" ]; then
		echo "That lasts until the next boot, since this display is not saved."
	else
		save "$file"
		echo "Saved in $file."
	fi
}

# Apply and save the settings that were given, and leave the rest as it is now.
change_settings() {
	local key
	pick_for_changes
	for key in $setting_keys; do
		if is_given "$key" && ! has_attribute "$key"; then
			die "this display has no $(option_of "$key")"
		fi
	done

	trap undo_applied EXIT
	for key in $setting_keys size; do
		if is_given "$key" && has "$key"; then
			apply "$key" "$(get "$key")"
		fi
	done
	save_changes
	trap - EXIT

	case $given in
	*=default*) echo "A default comes back at the next boot." ;;
	esac
	if [ -n "$status_pages" ]; then
		offer_status "$lcd"
	fi
}

# as_contrast_step LEVEL TEXT
as_contrast_step() {
	case $(spelled "$2" '.*') in
	ok) ;;
	+) echo $(($1 > 247 ? 255 : $1 + 8)) ;;
	-) echo $(($1 < 8 ? 0 : $1 - 8)) ;;
	*) as_number "the contrast" "$2" 255 ;;
	esac
}

adjust_contrast() {
	local level
	if ! has_attribute contrast; then
		echo "If you see nothing at all, or only boxes, turn the contrast potentiometer."
		return 0
	fi

	explain "Watch the display. + gives more contrast and - less; a number up to 255 sets it."
	read -r level <"$lcd/contrast"
	while level=$(offer "The contrast is $level. Type a change, or ok to go on." ok \
		"as_contrast_step $level") && [ -n "$level" ]; do
		change contrast "$level"
	done
}

# lengthen KEY VALUE: fails if that delay is as long already.
lengthen() {
	[ "$(cat "$lcd/$1")" -lt "$2" ] && change "$1" "$2"
}

# The first step is for slow wires, and the others also for a slow controller.
try_slower_timing() {
	local step
	has_attribute bus_delay_ns || return
	for step in 5000:0 20000:200 100000:600; do
		if lengthen bus_delay_ns "${step%:*}"; then
			lengthen command_delay_us "${step#*:}" || true
			echo "Trying slower timing, with --bus-delay-ns ${step%:*}."
			if prefers "Does it show that now?" n; then
				return 0
			fi
		fi
	done
	return 1
}

# Show the test picture, and stop unless the user sees it.
test_picture() {
	local picture
	picture=$(show_picture) || die "the display does not answer; run auxlcd-setup --check"
	printf 'The display should now show:\n%s\n' "$picture"
	adjust_contrast
	if $yes || agrees "Does it show that?" y --yes || try_slower_timing; then
		return 0
	fi
	echo "If it shows only a row of boxes, check E and RS, and that R/W is on ground."
	echo "If it shows wrong letters, check the order of the data lines."
	die "nothing was saved"
}

adjust_rom() {
	local encoding before rom
	# These controllers have one known ROM, or let the driver select it.
	case $(cat "$lcd/controller") in
	st703? | us2066 | ssd1311 | ws0010) return 0 ;;
	esac
	if $yes || is_given rom; then
		return 0
	fi

	# These codes pass unchanged in every other encoding.
	read -r encoding <"$lcd/encoding"
	if [ "$encoding" = latin-1 ]; then
		apply encoding utf-8
	fi
	printf '\f\266 \342 \344 \362\n' >"/dev/${lcd##*/}"
	apply encoding "$encoding"

	cat <<-EOT
		The display now shows four characters that identify its character ROM:
		  a00       ｶ β µ θ
		  a02       ¶ â ä ò
		  0b        ¼ δ ζ χ
		  cyrillic  ж Щ ф ½
		  st7032    ｶ ó ¢ °
	EOT
	read -r before <"$lcd/character_rom"
	rom=$(offer "Which line matches?" "$before" "as_value rom")
	if [ "$rom" != "$before" ]; then
		change rom "$rom"
	fi
}

adjust() {
	local present size
	pick_for_changes
	read -r present <"$lcd/size"
	if ! is_given size; then
		size=$(offer "$size_question" "$present" as_size)
		# Unless one is saved, the overlay's size goes on counting, also if it is changed later.
		if [ "$size" != "$present" ] || has size; then
			put size "$size"
		fi
	fi

	trap 'undo_applied; resume_status' EXIT
	repair_node "$lcd"
	apply_all
	pause_status
	test_picture
	adjust_rom
	save_changes
	trap - EXIT

	show_ready
	offer_status "$lcd"
}
