# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2154
#
# Check device trees against the bindings.

bindings=$top/Documentation/devicetree/bindings

# Put Debian 12's dt-schema on the path. Debian 13 has none, and a jsonschema
# that is too new for it.
schema_tools() {
	need python3 python3-attr python3-libfdt python3-pyrsistent python3-rfc3987 \
		python3-ruamel.yaml
	schema_usr=$(scripts/vm/fetch.sh package dt-schema)/usr
	schema_json=$(scripts/vm/fetch.sh package python3-jsonschema)/usr
	schema_modules=lib/python3/dist-packages
	mkdir -p "$private/bin"
	export SCHEMA_BIN="$schema_usr/bin"
	export SCHEMA_MODULES="$schema_usr/$schema_modules:$schema_json/$schema_modules"
	for schema_tool in "$SCHEMA_BIN"/dt-*; do
		ln -sf "$top/scripts/test/dt-tool.sh" "$private/bin/${schema_tool##*/}"
	done
	PATH=$private/bin:$PATH
}

schema_prepare() {
	need device-tree-compiler cpp
	schema_tools
	dt-mk-schema -j -o "$private/schema.json" "$bindings"
}

# schema_findings DTB: dt-validate's findings about displays; none is good.
schema_findings() {
	dt-validate -s "$private/schema.json" -l bindings/auxdisplay "$1" 2>&1
}

# schema_compile DTS DTB [CPP-ARGUMENT...]
schema_compile() {
	schema_source=$1 schema_blob=$2
	shift 2
	cpp -nostdinc -undef -x assembler-with-cpp "$@" -o "$schema_blob.dts" \
		"$schema_source"
	dtc -q -@ -i "${schema_source%/*}" -o "$schema_blob" "$schema_blob.dts"
}

# schema_board SOURCE ARCH NAME: a board's tree from the kernel, as $board.
schema_board() {
	board=$private/$3.dtb
	schema_compile "$(find "$1/arch/$2/boot/dts" -name "$3.dts")" "$board" \
		-D__DTS__ -I "$1/scripts/dtc/include-prefixes"
}
