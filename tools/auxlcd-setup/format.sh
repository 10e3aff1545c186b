# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2034,SC2154
#
# Read and write the file of a kept display. auxlcd-setup(8) has the format. People edit
# these files, which are only ever read as text.

# entries FILE: "LINE KEY VALUE" for each line that says something, or "LINE ? TEXT".
# Every key and value is ASCII, so UTF-16 needs only its zero bytes dropped.
entries() {
	tr -d '\0' <"$1" | sed -E 's/^(\xef\xbb\xbf|\xff\xfe|\xfe\xff)+//; s/\r+$//; s/\r/\n/g' |
		grep -an '' | sed -E '
			s/[#;].*//
			s/\xc2?\xa0|[[:space:]]/ /g
			s/[[:cntrl:]]//g
			s/ +$//
			/^[0-9]+:$/d
			/^[0-9]+: *[[:alpha:]][[:alnum:]_-]* *=/!{ s/: */ ? /; b; }
			s/: *([^ =]+) *= */ \L\1 /
			:key
			s/^([0-9]+ [^ ]*)-/\1_/
			t key
			s/^([0-9]+ [^ ]+ )("|\x27|\xe2\x80[\x98\x9c]) *(.*[^ ]) *("|\x27|\xe2\x80[\x99\x9d])$/\1\3/'
}

# stored FILE KEY: its value, from a file that need not be valid.
stored() {
	entries "$1" | sed -n "s/^[0-9]* $2 //p" | tail -n 1
}

# load FILE: set the display's variables. $bus is empty if that bus is not there.
load() {
	format='' identity='' address='' type='' size='' settings=''
	lines=$(entries "$1")
	# The format comes first, since it says what the other lines mean.
	while read -r line key text; do
		[ "$key" != format ] || format=$text where="$1, line $line"
	done <<-EOT
		$lines
	EOT
	[ "${format:-1}" = 1 ] || die "this file is not in format 1, the one that this release reads"

	while read -r line key text; do
		where="$1, line $line"
		case $key in
		'' | format) ;;
		bus) identity=$text ;;
		address) address=$(as_address "$text") || exit ;;
		type) type=$(as_type "$text") || exit ;;
		size) size=$(as_size "$text") || exit ;;
		'?') complain "'$text' is ignored, since it is not of the form key=value" ;;
		*)
			if is_among "$key" "$setting_keys"; then
				add_setting "$key" "$text"
			else
				complain "'$key' is ignored, since there is no such setting"
			fi
			;;
		esac
	done <<-EOT
		$lines
	EOT

	where=
	for pair in "format=$format" "bus=$identity" "address=$address" "type=$type" "size=$size"; do
		[ -n "${pair#*=}" ] || die "$1 needs a line '$pair' with a value"
	done
	bus=$(find_bus "$identity")
}

# The file's text, for the display that is attached
dump() {
	cat <<-EOT
		# A display that is attached at each boot. See auxlcd-setup(8).
		format=1
		bus=$(bus_identity "$bus")
		address=$address
		type=$type
		size=$size
	EOT
	for key in $setting_keys; do
		find_attribute "$key" || continue
		# Earlier releases need these two.
		if is_among "$key" "rom single_byte"; then
			echo "$key=$(cat "$attribute")"
		elif look_up "$key"; then
			echo "$key=$value"
		fi
	done
}
