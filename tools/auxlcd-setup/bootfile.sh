# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
#
# Add a display's lines to the board's boot file, as a block between two comments, and take
# them out again. Every other byte of the file stays. bootfile.awk says which lines are ours.

# The first is followed by the display's number.
block_begin="# Added by auxlcd-setup for display"
block_end="# End of auxlcd-setup's lines"
# Follows the number, if the block had to supply the line end before it
after_last_line=", after a line with no end"
block_note="# Answers:"
block_off="# Off before these lines:"
# The lines that say how the display is wired
our_roles="note overlay parameters"
carriage_return=$(printf '\r')

boot_text() {
	if [ -f "$(boot_file)" ]; then
		cat "$(boot_file)"
	fi
}

# What a Raspberry Pi's firmware reads. Debian adds its own file to that only at the next update.
pi_settings() {
	case $(boot_file) in
	*/raspi-firmware-custom)
		pi_config "$root$(pi_boot)" config.txt | lines_less '[0-3]' "begin end $our_roles"
		pi_config "$root/etc/default" raspi-firmware-custom
		;;
	*) pi_config "$root$(pi_boot)" config.txt ;;
	esac
}

# roles NUMBER-PATTERN: of the lines on standard input
roles() {
	awk -v number="$1" -v begin="$block_begin" -v end="$block_end" -v note="$block_note" \
		-v off="$block_off" -v known="$(parameter_pattern)" -f "$tool/bootfile.awk" ||
		die "$(boot_file) has '$block_begin' without '$block_end' after it; remove the block by hand"
}

# lines_with ROLES-OUTPUT ROLES: the numbers of the lines that have one of those roles
lines_with() {
	local line role
	echo "$1" | while read -r line role; do
		if is_among "$role" "$2"; then
			echo "$line"
		fi
	done
}

# deleting LINES: a script for sed
deleting() {
	echo "$1" | sed 's/[0-9]$/&d/'
}

# lines_less NUMBER-PATTERN ROLES: copy standard input, less the lines with those roles.
lines_less() {
	local text found
	text=$(cat)
	found=$(printf '%s\n' "$text" | roles "$1") || exit
	printf '%s\n' "$text" | sed "$(deleting "$(lines_with "$found" "$2")")"
}

has_block() {
	grep -qs "$block_begin $1" "$(boot_file)"
}

# Whether the boot file has lines for a display on GPIO lines or SPI, ours or the user's
has_boot_lines() {
	grep -qsE '^[[:space:]]*(dtoverlay=auxlcd(-piface|-st7036)?(,|[[:space:]]*$)|uboot_.*BB-AUXLCD)' \
		"$(boot_file)"
}

# Add what the boot file says of the display with the description's number. Fails if nothing.
read_boot_lines() {
	local where pair
	where=$(boot_file)
	if is via beagle; then
		read_beagle_lines || return
	else
		read_pi_lines || return
	fi
	for pair in $(boot_text | sed -n "$(lines_with "$(boot_text | roles "$(get number)")" note |
		sed 's/$/p/')" | tr -c 'a-z0-9_.=' ' '); do
		case $pair in
		backlight=none | backlight=p8_07 | backlight=pwm) put backlight "${pair#*=}" ;;
		supply=* | module=* | contrast_source=*) take "${pair%%=*}" "${pair#*=}" ;;
		esac
	done
}

# The comment for the answers that the display's lines cannot express, if there are any
answers_note() {
	local answers=''
	if is via beagle; then
		answers=$(only "module backlight contrast_source")
	elif ! has spi && is supply 3.3; then
		answers=$(only supply)
	fi
	if [ -n "$answers" ]; then
		echo "$block_note$(echo "$answers" | paste -sd ' ')"
	fi
}

# without_block NUMBER-PATTERN: the file's contents, less what we have added for those displays
without_block() {
	local found ours script
	found=$(boot_text | roles "$1") || exit
	ours=$(lines_with "$found" "begin end filter enable off $our_roles" |
		grep -vxF "$(lines_with "$found" needed && echo none)")
	script=$(deleting "$ours")
	if has_block "$1$after_last_line" && is_among "$(grep -c '' "$(boot_file)")" "$ours"; then
		# Take the line end back too.
		printf '%s' "$(sed "$script" "$(boot_file)")" | sed "\$s/$carriage_return\$//"
	else
		sed "$script" "$(boot_file)"
	fi
}

# Copy standard input, with the line ends that the boot file has.
with_line_ends() {
	if boot_text | head -n 1 | grep -q "$carriage_return\$"; then
		sed "s/\$/$carriage_return/"
	else
		cat
	fi
}

# block_body LINES: with their comments
block_body() {
	case $1 in
	enable_uboot*)
		boot_text | tr -d '\r' | sed 's/^[[:space:]]*//; s/[[:space:]]*$//; /BB-AUXLCD/d' |
			sed -n "s/^\(uboot_overlay_[a-z0-9]*\|dtb_overlay\)=./$block_off &/p"
		echo enable_uboot_overlays=1
		;;
	esac
	answers_note
	printf '%s\n' "$1" | grep -v '^enable_uboot'
}

# After a filter such as [pi4], the lines would be for some boards only.
needs_filter() {
	case $(boot_file) in
	*/uEnv.txt) return 1 ;;
	*/raspi-firmware-custom) boot_text | grep -q '^\[' ;;
	*) other_settings | grep '^\[' | tail -n 1 | grep -qivx '\[all\]' ;;
	esac
}

# with_new_block LINES: the contents, with a block at the end
with_new_block() {
	local suffix=''
	boot_text
	{
		if [ -n "$(boot_text | tail -c 1)" ]; then
			echo
			suffix=$after_last_line
		fi
		echo "$block_begin $(get number)$suffix"
		if needs_filter; then
			echo '[all]'
		fi
		block_body "$1"
		echo "$block_end"
	} | with_line_ends
}

# with_block LINES: the contents, with those as the display's lines. They stay in their place,
# since a dtparam line of the user's belongs to the overlay before it.
with_block() {
	local found lines="$1" at
	found=$(boot_text | roles "$(get number)") || exit
	if [ -z "$found" ]; then
		with_new_block "$1"
		return
	fi

	if [ -n "$(lines_with "$found" enable)" ]; then
		lines=$(echo "$1" | grep -v '^enable_uboot')
	fi
	block_body "$lines" | with_line_ends >"$scratch/lines"
	at=$(lines_with "$found" "overlay end" | head -n 1)
	sed -e "$((at - 1))r $scratch/lines" -e "$(deleting "$(lines_with "$found" "$our_roles")")" "$(boot_file)"
}

line_of_boot_file() {
	sed -n "$1p" "$(boot_file)" | tr -cd ' -~'
}

warn_of_overrides() {
	local line
	for line in $(lines_with "$(boot_text | roles "$(get number)")" override); do
		warn "your own line '$(line_of_boot_file "$line")' sets this display too. It wins over these."
	done
}

refuse_edited_block() {
	local line
	for line in $(lines_with "$(boot_text | roles "$(get number)")" edited); do
		die "line $line of $(boot_file), '$(line_of_boot_file "$line")', has been edited or moved." \
			"Put the tool's lines back as they were, with your own lines and comments after them;" \
			"or start again with --forget"
	done
}

# Editing by lines is safe only in a file that the firmware can read that way too.
check_boot_file() {
	if [ "$(boot_text | tr -cd '\0' | wc -c)" != 0 ] ||
		boot_text | grep -q "${carriage_return}[^$carriage_return]"; then
		die "$(boot_file) is UTF-16, has a NUL, or has lines that end in CR; save it as plain text first"
	fi
	boot_text | roles '[0-3]' >/dev/null || exit
}

# put_in_place FILE TARGET: the copy keeps the owner and mode, if the file system has those.
put_in_place() {
	if [ -f "$2" ]; then
		cp -p "$2" "$2.auxlcd" 2>/dev/null || true
	fi
	cat "$1" >"$2.auxlcd" && sync "$2.auxlcd" && mv -f "$2.auxlcd" "$2" && sync
}

# rewrite_boot_file COMMAND...: replace the file with that output, whole or not at all.
rewrite_boot_file() (
	target=$(readlink -f "$(boot_file)") scratch=$(mktemp -d)
	trap 'rm -rf "$scratch" "$target.auxlcd"' EXIT
	trap 'exit 130' INT TERM HUP
	umask 022
	("$@") >"$scratch/new" || die "$target is unchanged"
	put_in_place "$scratch/new" "$target" || die "$target is unchanged. Is it full, or read-only?"
)

# next_step TEXT: Debian has to copy the lines into config.txt first.
next_step() {
	case $(boot_file) in
	*/raspi-firmware-custom) echo "Next: run \"sudo update-initramfs -u -k all\", and then $1" ;;
	*) echo "Next: $1" ;;
	esac
}

# remove_block NUMBER-PATTERN
remove_block() {
	local file
	file=$(boot_file)
	check_boot_file
	rewrite_boot_file without_block "$1" || exit
	if [ "${file##*/}" = raspi-firmware-custom ] && [ ! -s "$file" ]; then
		rm "$file"
	fi
	echo "Took the display's lines out of $file."
	next_step reboot.
}

# number_of DEVICE: that of its block.
number_of() {
	case $1 in
	auxdisplay-[1-3]) echo "${1#*-}" ;;
	*) echo 0 ;;
	esac
}
