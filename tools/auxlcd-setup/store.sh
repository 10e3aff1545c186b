# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2030,SC2031,SC2034,SC2154
#
# The displays that are kept across reboots.

store=/etc/auxlcd

kept_files() {
	for file in "$store"/*.conf; do
		[ ! -f "$file" ] || echo "$file"
	done
}

# Of a file that need not be valid. Each prints nothing if it cannot tell.
kept_bus() {
	find_bus "$(stored "$1" bus)"
}

kept_address() {
	(as_address "$(stored "$1" address)") 2>/dev/null || true
}

# The file for $bus and $address. A new one sorts last, so is attached last.
kept_file() {
	last=100
	for file in $(kept_files); do
		if [ "$(kept_bus "$file") $(kept_address "$file")" = "$bus $address" ]; then
			echo "$file"
			return
		fi
		case ${file##*/} in [1-9][0-9][0-9].conf) last=$(basename "$file" .conf) ;; esac
	done
	echo "$store/$((last + 1)).conf"
}

# Keep the display that is attached.
save() {
	file=$(kept_file)
	umask 022
	mkdir -p "$store"
	dump >"$file.new"
	sync "$file.new"
	mv "$file.new" "$file"
}

# restore_one FILE
restore_one() (
	load "$1"
	[ -z "$bus" ] || [ -e "$(client)" ] || attach
)

# Attach each kept display whose bus is there. One that fails holds back no other.
restore() {
	status=0 seen=none
	# A bus that appears meanwhile cannot start the service again.
	while [ "$seen" != "$(buses)" ]; do
		seen=$(buses)
		for kept in $(kept_files); do
			restore_one "$kept" || status=1
		done
	done
	return $status
}

# forget_one FILE: it need not be valid.
forget_one() (
	bus=$(kept_bus "$1") address=$(kept_address "$1")
	detach
	rm "$1"
	echo "Forgot the display ${address:+at $address }in $1."
)

forget() {
	before=$(kept_files)
	for kept in $(kept_files); do
		[ -z "$bus" ] || [ "$bus" = "$(kept_bus "$kept")" ] || continue
		[ -z "$address" ] || [ "$address" = "$(kept_address "$kept")" ] || continue
		forget_one "$kept"
	done
	[ "$before" != "$(kept_files)" ] || die "no such display is kept"
	rmdir --ignore-fail-on-non-empty "$store"
}
