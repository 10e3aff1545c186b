# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2016
#
# Each interface's reference has every name of that interface.
. scripts/lib.sh
. scripts/test/tap.sh
. tests/lib/setup-tool.sh

need python3 man-db device-tree-compiler

# has_all FILE BEFORE AFTER: each name on standard input, between those two patterns
has_all() {
	count=0
	while read -r name; do
		grep -qE -- "$2$name$3" "$1" || { echo "$1 lacks $name"; return 1; }
		count=$((count + 1))
	done
	[ $count -gt 3 ]
}

# The package's exports, and what a user can call or read on them
python_names() {
	PYTHONPATH=tools/auxlcd /usr/bin/python3 -B -c 'import auxlcd
print(*auxlcd.__all__, *auxlcd.KeyEvent._fields, sep="\n")
for kind in auxlcd.Keys, auxlcd.VirtualDisplay:
    print(*(name for name in dir(kind) if name[0] != "_"), sep="\n")' |
		has_all Documentation/python.md '`' '[`(]'
}

# Those of an AiP31068's backlight are with the types that they match.
overlay_parameters() {
	cat Documentation/overlays.md Documentation/i2c.md >"$work/pages"
	for overlay in "$work"/installed/usr/lib/auxlcd/overlays/auxlcd*.dtbo; do
		fdtget -p "$overlay" /__overrides__
	done | has_all "$work/pages" '`' '[`=]'
}

i2c_types() {
	sh -c '. tools/auxlcd-setup/types.sh; printf "%s\n" $types' |
		has_all Documentation/i2c.md '^\|[^|]*`' '`'
}

module_parameters() {
	sed -n 's/^module_param\(_[a-z]*\)\?(\([a-z_]*\),.*/\2/p' \
		drivers/auxdisplay/auxlcd/*.c drivers/auxdisplay/auxlcd/*/*.c |
		has_all Documentation/install.md '^\| `' '`'
}

setup_options() {
	same "" "$(MANWIDTH=200 man --warnings -l tools/auxlcd-setup/auxlcd-setup.8 2>&1 >"$work/page")"
	pi ''
	answer '' --help
	grep -oE -- '--(\[no-\])?[a-z][-a-z0-9]*' "$said" | sed 's/^--\(\[no-\]\)\?//' |
		has_all "$work/page" '--(\[no-\])?' '( |,|$)'
}

# The last column names tests as PROGRAM: TEST, with commas between them.
instruction_tests() {
	sed -n 's/^|.* | `\([a-z-]*\)`: \(`.*`\) |$/\1 \2/p' Documentation/instructions.md |
		tr -d '`,' >"$work/tests"
	same $(($(grep -c '^|' Documentation/instructions.md) - 2)) "$(wc -l <"$work/tests")"
	while read -r program names; do
		for name in $names; do
			grep -E "^[A-Z_]+\(([a-z]+, )?${name}[,)]" "$selftests"/*/"$program.c"
		done
	done <"$work/tests"
}

# Other suites run those targets, and boot the lines that the tool prints.
readme_commands() {
	same "install demo test" "$(sed -n 's/^\(sudo \)\?make \([a-z]*\) .*/\2/p' README.md | xargs)"
	pi ''
	answer '' --gpio --yes
	same "$(printed)" "$(grep ^dtoverlay= README.md)"
}

check "the README has the make targets and the overlay line" readme_commands
check "the changelog has this release" grep -x "## $(project_version)" CHANGELOG.md
check "each row of instructions.md names tests that exist" instruction_tests
check "python.md has every public name" python_names
check "every parameter of the overlays is described" overlay_parameters
check "i2c.md has every type" i2c_types
check "install.md has every module parameter" module_parameters
check "auxlcd-setup(8) has every option" setup_options
tap_plan
