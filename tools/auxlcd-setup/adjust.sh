# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2030,SC2031,SC2034,SC2154
#
# A display that is there already: change its settings, or adjust it while the user watches.

# Use the display's saved settings beneath those given, or stop if its file is not valid.
take_valid_settings() {
	take_saved_settings || [ ! -f "$(saved_file)" ] || die "fix that file first; nothing was changed"
}

save_changes() {
	size=${size:-$saved_size}
	if ! $keep; then
		echo "That lasts until the next boot."
	elif [ -z "$device" ] && [ ! -f "$(saved_file)" ]; then
		echo "That lasts until the next boot, since this display is not saved."
	else
		save
		echo "Saved in $file."
	fi
}

# Apply and save the settings that were given, and leave the rest as it is now.
change_settings() {
	pick_display
	for pair in $settings; do
		find_attribute "${pair%%=*}" || die "this display has no $(option_of "${pair%%=*}")$(
			[ -z "$device" ] || echo "; its overlay may have a parameter for that")"
	done
	given=$settings
	take_valid_settings

	(settings=$given && apply_all) || die "nothing was saved"
	save_changes
	case "$given " in *=default\ *) echo "A default comes back at the next boot." ;; esac
	[ -z "$status_pages" ] || offer_status "$lcd"
}

as_contrast_step() {
	case $(spelled "$1" '.*') in
	ok) ;;
	+) echo $((level > 247 ? 255 : level + 8)) ;;
	-) echo $((level < 8 ? 0 : level - 8)) ;;
	*) as_number "the contrast" "$1" 255 ;;
	esac
}

adjust_contrast() {
	if ! find_attribute contrast; then
		echo "If you see nothing at all, or only boxes, turn the contrast potentiometer."
		return
	fi

	$yes || echo "Watch the display. + gives more contrast and - less; a number up to 255 sets it."
	read -r level <"$attribute"
	while next=$(offer "The contrast is $level. Type a change, or ok to go on." ok as_contrast_step) &&
		[ -n "$next" ]; do
		level=$next
		apply contrast "$level"
		add_setting contrast "$level"
	done
}

# The other controllers have one known ROM, or let the driver select it.
adjust_rom() {
	case $(cat "$lcd/controller") in st703? | us2066 | ssd1311 | ws0010) return ;; esac
	! $yes && ! is_among rom "$(echo "$given" | sed 's/=[^ ]*//g')" || return 0

	# These codes pass unchanged in every other encoding.
	read -r encoding <"$lcd/encoding"
	[ "$encoding" != latin-1 ] || apply encoding utf-8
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
	rom=$(offer "Which line matches?" "$before" as_rom)
	[ "$rom" != "$before" ] || return 0
	apply rom "$rom"
	add_setting rom "$rom"
}

adjust() {
	pick_display
	given=$settings
	take_valid_settings
	read -r present_size <"$lcd/size"
	[ -n "$size" ] || size=$(offer "$size_question" "$present_size" as_size)
	apply_all
	# Otherwise the overlay's size goes on counting, also if it is changed later.
	[ "$size" != "$present_size" ] || size=$saved_size

	trap resume_status EXIT
	trap 'exit 130' INT TERM HUP
	pause_status
	picture=$(show_picture) || die "the display does not answer; run auxlcd-setup --check"
	printf 'The display should now show:\n%s\n' "$picture"
	adjust_contrast
	if ! $yes && ! agrees "Does it show that?" y --yes; then
		echo "If it shows only a row of boxes, check E and RS, and that R/W is on ground."
		echo "If it shows wrong letters, check the order of the data lines."
		die "nothing was saved"
	fi
	adjust_rom
	save_changes
	trap - EXIT

	show_ready
	offer_status "$lcd"
}
