# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
#
# The folder of the displays that are saved across reboots.

store=$root/etc/auxlcd

saved_names() {
	local file
	for file in "$store"/*.conf; do
		if [ -f "$file" ]; then
			echo "${file##*/}"
		fi
	done
}

# Whether a display on GPIO lines with no overlay is saved
has_saved_lines() {
	grep -qs '^format=3' "$store"/*.conf
}

# Where the described display is connected. That tells it from the others.
place() {
	case $(get via) in
	i2c) echo "i2c $(get bus) $(get address)" ;;
	lines) echo "lines $(get e)" ;;
	*) echo "device $(get device)" ;;
	esac
}

# place_in FILE: the same, for a file that need not be valid.
place_in() {
	if [ -n "$(stored "$1" device)" ]; then
		echo "device $(stored "$1" device)"
	elif [ -n "$(stored "$1" e)" ]; then
		echo "lines $(stored "$1" e)"
	else
		echo "i2c $(find_bus "$(stored "$1" bus)") $( (as_address "$(stored "$1" address)") 2>/dev/null)"
	fi
}

# The described display's file. A new one sorts last, so is attached last.
saved_file() {
	local last=100 name
	for name in $(saved_names); do
		if [ "$(place_in "$store/$name")" = "$(place)" ]; then
			echo "$store/$name"
			return
		fi
		case $name in
		[1-9][0-9][0-9].conf) last=${name%.conf} ;;
		esac
	done
	echo "$store/$((last + 1)).conf"
}

# Add the display's saved type, size and settings. Fails if its file is not valid.
merge_saved() {
	local file saved
	file=$(saved_file)
	if [ -f "$file" ]; then
		saved=$(load "$file" && drop_implied_rom && only "type module size $setting_keys") || return
		merge "$saved"
	fi
}

merge_valid_saved() {
	merge_saved || die "fix that file first; nothing was changed"
}

# notes_in FILE: the user's comments, and the lines that are ignored
notes_in() {
	local line
	[ -f "$1" ] || return 0
	tr -d '\0' <"$1" | tr '\r' '\n' | sed -n '/See auxlcd-setup(8)\./d; s/^[^#;]*\([#;]\)/\1/p'
	for line in $( (load "$1") 2>&1 | sed -n 's/.*, line \([0-9]*\): .* is ignored, .*/\1/p'); do
		entries "$1" | sed -n "s/^$line ? //p; s/^$line \([^ ]*\) /\1=/p"
	done
}

# draft_save FILE: write the description beside it. A failure leaves nothing.
draft_save() {
	if ! (umask 022 && mkdir -p "${1%/*}" && { dump && notes_in "$1"; } >"$1.new" && sync "$1.new"); then
		discard_draft "$1"
		die "$1 cannot be written. Is its disk full, or read-only?"
	fi
}

discard_draft() {
	rm -f "$1.new"
	rmdir "${1%/*}" 2>/dev/null || true
}

# save FILE
save() {
	draft_save "$1"
	mv "$1.new" "$1"
}

# is_wanted FILE: whether the options that pick among the displays allow it. With --display,
# the description is of that display.
is_wanted() {
	local kind bus address
	read -r kind bus address <<-EOT
		$(place_in "$1" | sed 's/^i2c  /i2c - /')
	EOT
	if [ -n "$wanted_display" ]; then
		[ "$(place_in "$1")" = "$(place)" ]
	elif [ "$kind" = i2c ]; then
		[ "$route" != gpio ] && [ "$(get bus "$bus") $(get address "$address")" = "$bus $address" ]
	else
		[ "$route" != i2c ]
	fi
}

# forget_one FILE: it need not be valid.
forget_one() {
	local description='' kind first address
	IFS=' ' read -r kind first address <<-EOT
		$(place_in "$1")
	EOT
	case $kind in
	i2c) merge "${newline}via=i2c${newline}bus=$first${newline}address=$address" ;;
	lines) merge "${newline}via=lines${newline}e=$first" ;;
	esac
	remove_device
	rm "$1"
	echo "Forgot the display ${address:+at $address }in $1."
}

# Whatever can fail comes before the first change.
forget() {
	local names='' name blocks=''
	description=$given
	if [ -n "$wanted_display" ]; then
		pick_display
		if has device; then
			blocks=$(number_of "$(get device)")
		fi
	elif [ "$route" != i2c ]; then
		blocks='[0-3]'
	fi
	if [ -n "$blocks" ] && ! has_block "$blocks"; then
		blocks=
	fi
	for name in $(saved_names); do
		if is_wanted "$store/$name"; then
			names="$names $name"
		fi
	done
	[ -n "$names$blocks" ] || die "no such display is saved"
	if [ -n "$names" ] && ! { touch "$store/.trial" && rm "$store/.trial"; } 2>/dev/null; then
		die "$store is read-only; nothing was changed"
	fi

	if [ -n "$blocks" ]; then
		remove_block "$blocks"
	fi
	for name in $names; do
		forget_one "$store/$name"
	done
	rmdir "$store" 2>/dev/null || true
}
