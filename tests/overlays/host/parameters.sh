# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2154
#
# Overlay parameters are the work of Raspberry Pi's firmware, or of its dtmerge,
# which Debian lacks. with() makes $merged from $board by a model, parameters.py.

need python3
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

# with OVERLAY [PARAMETER[=VALUE]...]: the tree for that line of config.txt.
with() {
	# Compiled as a part of the board's tree, an overlay needs no fixups.
	joined=$private/$1.joined
	if [ ! -f "$joined" ]; then
		cpp -nostdinc -undef -x assembler-with-cpp "dts/$1.dtso" |
			grep -v '^/dts-v1/\|^/plugin/' | cat "$board.dts" - | dtc -q -@ -O dtb -o "$joined"
	fi
	shift
	/usr/bin/python3 -S tests/overlays/host/parameters.py "$joined" "$merged" "$@"
}
