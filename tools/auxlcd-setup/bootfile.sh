# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2034,SC2154
#
# Add a display's lines to the board's boot file, as a block between two comments, and take
# them out again. Every other byte of the file stays. Needs advise.sh.

# The first is followed by the display's number.
block_begin="# Added by auxlcd-setup for display"
block_end="# End of auxlcd-setup's lines"
# Follows the number, if the block had to supply the line end before it
after_last_line=", after a line with no end"
return=$(printf '\r')

# block_lines NUMBER-PATTERN: the numbers of the lines that are ours. Any line that the user has
# put between the comments is not, nor is a filter that such a line or a later one relies on.
block_lines() {
	awk -v begin="^$block_begin $1" -v end="^$block_end" '
		{ sub(/\r$/, "") }
		$0 ~ begin { if (inside) exit 1; inside = 1; print NR; next }
		inside && $0 ~ end { inside = 0; print NR; next }
		inside && $0 == "[all]" { filters = filters " " NR; next }
		inside && /^(dtoverlay=auxlcd|dtparam=|enable_uboot_overlays=|uboot_.*BB-AUXLCD)/ {
			print NR
			next
		}
		/^[ \t]*[^ \t#]/ { filters = "" }
		END { print filters; exit inside }' "$(boot_file)" ||
		die "$(boot_file) has '$block_begin' without '$block_end' after it; remove the block by hand"
}

# without_block NUMBER-PATTERN: the file's contents, less those displays' lines.
without_block() {
	[ -f "$(boot_file)" ] || return 0
	ours=$(block_lines "$1") || exit
	script=$(for line in $ours; do printf '%sd;' "$line"; done)
	if grep -q "^$block_begin $1$after_last_line" "$(boot_file)" &&
		is_among "$(grep -c '' "$(boot_file)")" "$ours"; then
		# Take the line end back too.
		printf '%s' "$(sed "$script" "$(boot_file)")" | sed "\$s/$return\$//"
	else
		sed "$script" "$(boot_file)"
	fi
}

# with_block LINES: the contents, with those as display $number's block at the end.
with_block() {
	draft=$scratch/old
	without_block "$number" >"$draft" || exit
	line_end='\n' begin="$block_begin $number"
	! head -n 1 "$draft" | grep -q "$return\$" || line_end='\r\n'
	cat "$draft" || exit
	if [ -n "$(tail -c 1 "$draft")" ]; then
		printf '%b' "$line_end"
		begin=$begin$after_last_line
	fi
	printf '%s\n' "$begin" "$1" "$block_end" | while read -r line; do
		printf '%s%b' "$line" "$line_end"
	done
}

# Editing by lines is safe only in a file that the firmware can read that way too.
check_boot_file() {
	[ -f "$(boot_file)" ] || return 0
	[ "$(tr -cd '\0' <"$(boot_file)" | wc -c)" = 0 ] &&
		! grep -q "${return}[^$return]" "$(boot_file)" && return
	die "$(boot_file) is UTF-16, has a NUL, or has lines that end in CR; save it as plain text first"
}

# put_in_place FILE TARGET: the copy keeps the owner and mode, if the file system has those.
put_in_place() {
	[ ! -f "$2" ] || cp -p "$2" "$2.auxlcd" 2>/dev/null || true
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

say_how_to_boot() {
	case $(boot_file) in
	*/raspi-firmware-custom) echo "Then run \"sudo update-initramfs -u -k all\", and reboot." ;;
	*) echo "Then reboot." ;;
	esac
}

# remove_boot_lines NUMBER-PATTERN: fails if there are none.
remove_boot_lines() {
	grep -qs "^$block_begin $1" "$(boot_file)" || return 1
	rewrite_boot_file without_block "$1" || exit
	case $(boot_file) in
	*/raspi-firmware-custom) [ -s "$(boot_file)" ] || rm "$(boot_file)" ;;
	esac
	echo "Took the display's lines out of $(boot_file). $(say_how_to_boot)"
}

# number_of DEVICE: that of its block.
number_of() {
	case $1 in
	auxdisplay-[1-3]) echo "${1#*-}" ;;
	*) echo 0 ;;
	esac
}
