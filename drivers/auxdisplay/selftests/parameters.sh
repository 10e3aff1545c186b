# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2154
#
# Overlay parameters are the work of Raspberry Pi's firmware, or of its dtmerge,
# which Debian lacks. This is a model of as much as our overlays use: with() makes
# $merged from $board. Unlike dtmerge, it does not rename a node whose address changes.

merged=$private/merged.dtb
mkdir -p "$private"
rm -f "$private"/*.joined

# get NODE PROPERTY...: their values in the merged tree, with "-" for a missing one.
get() {
	get_node=$1
	shift
	for get_property; do
		fdtget -d - "$merged" "$get_node" "$get_property"
	done | xargs
}

# Only nodes with a label have a phandle, so the symbols lead to them all.
index_phandles() {
	# shellcheck disable=SC2046
	fdtget "$merged" $(fdtget -p "$merged" /__symbols__ | sed 's|^|/__symbols__ |') \
		>"$private/paths"
	# shellcheck disable=SC2046
	fdtget -d - "$merged" $(sed 's/$/ phandle/' "$private/paths") |
		paste - "$private/paths" >"$private/phandles"
}

path_of() {
	awk -v phandle="$1" '$1 == phandle { print $2; exit }' "$private/phandles"
}

# targets PARAMETER: a line for each thing that it sets, as "phandle text".
targets() {
	fdtget -t hhu "$merged" /__overrides__ "$1" | awk '{
		for (i = 1; i <= NF; i++) {
			printf "%d ", $(i + 2) * 256 + $(i + 3)
			for (i += 4; $i; i++)
				printf "%c", $i
			print ""
		}
	}'
}

as_number() {
	case $1 in
	on) echo 1 ;;
	off) echo 0 ;;
	*) echo $(($1)) ;;
	esac
}

# look_up TABLE KEY: entries are "key", "key=value", or "=value" for any other key.
look_up() {
	echo "$1" | grep -oE "([^,']|'[^']*')+" | tr -d "'" | awk -F = -v key="$2" '
		$1 "" == key || $1 == "" { print $NF; found = 1; exit }
		END { exit !found }'
}

# wake "+1=2!3" NUMBER: fragment 1 always, 2 if NUMBER is not 0, and 3 if it is.
wake() {
	for order in $(echo "$1" | sed 's/[+=!]/ &/g'); do
		case $order:$2 in
		=*:0 | !*:[1-9]*) state=0 ;;
		*) state=1 ;;
		esac
		fdtput "$merged" "/fragment@${order#?}" awake $state
	done
}

# assign NODE TEXT VALUE
assign() {
	property=${2%%[:?\{=]*} value=$3
	case $2 in
	*\{*) value=$(look_up "$(echo "$2" | sed 's/.*{//; s/}//')" "$3") || return ;;
	*=*) value=${2#*=} ;;
	esac

	case ${2#"$property"} in
	:*)
		offset=${2#*:}
		# shellcheck disable=SC2046
		fdtput "$merged" "$1" "$property" $(fdtget -d 0 "$merged" "$1" "$property" |
			awk -v cell=$((${offset%%[\{=]*} / 4 + 1)) -v value="$(as_number "$value")" \
				'{ $cell = value; print }')
		;;
	\?*)
		fdtput "$merged" "$1" "$property"
		[ "$(as_number "$value")" != 0 ] || fdtput -d "$merged" "$1" "$property"
		;;
	*) fdtput -t s "$merged" "$1" "$property" "$value" ;;
	esac
}

# copy_node FROM TO [PROPERTY-TO-SKIP]
copy_node() (
	for property in $(fdtget -p "$merged" "$1" | grep -vxF "${3:-}"); do
		# shellcheck disable=SC2046
		fdtput -t bx "$merged" "$2" "$property" $(fdtget -t bx "$merged" "$1" "$property")
	done
	for child in $(fdtget -l "$merged" "$1"); do
		fdtput -cp "$merged" "${2%/}/$child"
		copy_node "$1/$child" "${2%/}/$child"
	done
)

# merge_fragments overlay|board: those that are awake, and whose target is in that.
merge_fragments() {
	for fragment in $fragments; do
		body=$(fdtget -l "$merged" "$fragment")
		case $(fdtget -d - "$merged" "$fragment" awake)$body in
		0* | -__dormant__) continue ;;
		esac
		target=$(get "$fragment" target-path)
		[ "$target" != - ] || target=$(path_of "$(get "$fragment" target)")
		case $1:$target in
		overlay:/fragment@*) ;;
		overlay:* | board:/fragment@*) continue ;;
		esac
		copy_node "$fragment/$body" "$target" phandle
	done
}

# with OVERLAY [PARAMETER[=VALUE]...]: the tree for that line of config.txt.
with() {
	# Compiled as a part of the board's tree, an overlay needs no fixups.
	joined=$private/$1.joined
	if [ ! -f "$joined" ]; then
		cpp -nostdinc -undef -x assembler-with-cpp "dts/$1.dtso" |
			grep -v '^/dts-v1/\|^/plugin/' | cat "$board.dts" - | dtc -q -@ -O dtb -o "$joined"
	fi
	cp "$joined" "$merged"
	index_phandles
	shift

	for parameter; do
		setting=on
		case $parameter in *=*) setting=${parameter#*=} ;; esac
		targets "${parameter%%=*}" | grep . >"$private/targets" || return
		while read -r phandle text; do
			if [ "$phandle" = 0 ]; then
				wake "$text" "$(as_number "$setting")"
			else
				assign "$(path_of "$phandle")" "$text" "$setting" || return
			fi
		done <"$private/targets"
	done

	fragments=$(fdtget -l "$merged" / | sed -n 's|^fragment@|/&|p')
	merge_fragments overlay
	merge_fragments board
	# shellcheck disable=SC2086
	fdtput -r "$merged" $fragments /__overrides__
}
