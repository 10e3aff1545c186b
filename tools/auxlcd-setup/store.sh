# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2030,SC2031,SC2034,SC2154
#
# The displays that are saved across reboots.

store=$root/etc/auxlcd

saved_files() {
	for file in "$store"/*.conf; do
		[ ! -f "$file" ] || echo "${file##*/}"
	done
}

# Of a file that need not be valid. Each prints nothing if it cannot tell.
saved_bus() {
	find_bus "$(stored "$1" bus)"
}

saved_address() {
	(as_address "$(stored "$1" address)") 2>/dev/null || true
}

# is_saved_in FILE: whether that is for $device or, without one, for $bus and $address.
is_saved_in() {
	[ "$(stored "$1" device)" = "$device" ] &&
		{ [ -n "$device" ] || [ "$(saved_bus "$1") $(saved_address "$1")" = "$bus $address" ]; }
}

# The display's file. A new one sorts last, so is attached last.
saved_file() {
	last=100
	for name in $(saved_files); do
		! is_saved_in "$store/$name" || { echo "$store/$name"; return; }
		case $name in [1-9][0-9][0-9].conf) last=${name%.conf} ;; esac
	done
	echo "$store/$((last + 1)).conf"
}

# What no option gives stays as it was saved. Fails if the display has no valid file.
take_saved_settings() {
	saved=$(saved_file)
	[ -f "$saved" ] && was=$(load "$saved" && drop_implied_rom && echo "$type|$size|$settings") ||
		return 1
	saved_type=${was%%|*} was=${was#*|}
	saved_size=${was%%|*} settings="${was#*|} $settings"
}

save() {
	file=$(saved_file)
	umask 022
	mkdir -p "$store"
	if [ -n "$device" ]; then dump_overlay; else dump_i2c; fi >"$file.new"
	sync "$file.new"
	mv "$file.new" "$file"
}

# restore_one FILE
restore_one() (
	load "$1"
	if [ -z "$device" ]; then
		[ -z "$bus" ] || [ -e "$(client)" ] || attach
		exit
	fi
	for lcd in $(displays); do
		[ "$(device_of "$lcd")" != "$device" ] || apply_all
	done
)

# is_wanted FILE: whether the options that pick among the displays allow it.
is_wanted() {
	if [ -n "$wanted_display" ]; then
		is_saved_in "$1"
	elif [ -n "$(stored "$1" device)" ]; then
		[ "$route" != i2c ] && [ -z "$bus$address" ]
	else
		[ "$route" != overlay ] && [ "${bus:-$(saved_bus "$1")}" = "$(saved_bus "$1")" ] &&
			[ "${address:-$(saved_address "$1")}" = "$(saved_address "$1")" ]
	fi
}

# Restore each display that is there. One that fails holds back no other.
restore_saved() {
	status=0 seen=none
	# A bus that appears meanwhile cannot start the service again.
	while [ "$seen" != "$(buses)" ]; do
		seen=$(buses)
		for saved in $(saved_files); do
			! is_wanted "$store/$saved" || restore_one "$store/$saved" || status=1
		done
	done
	return $status
}

# forget_one FILE: it need not be valid.
forget_one() (
	bus=$(saved_bus "$1") address=$(saved_address "$1")
	detach
	rm "$1"
	echo "Forgot the display ${address:+at $address }in $1."
)

forget() {
	forgot=false
	for saved in $(saved_files); do
		is_wanted "$store/$saved" || continue
		forget_one "$store/$saved"
		forgot=true
	done
	rmdir "$store" 2>/dev/null || true

	if [ -n "$wanted_display" ]; then
		[ -z "$device" ] || ! remove_boot_lines "$(number_of "$device")" || forgot=true
	elif [ "$route" != i2c ] && [ -z "$bus$address" ]; then
		! remove_boot_lines '[0-3]' || forgot=true
	fi
	$forgot || die "no such display is saved"
}
