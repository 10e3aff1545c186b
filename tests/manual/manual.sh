# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2086
#
# The manual: its links lead somewhere, and its examples run as pasted, each in a
# new shell of a member of the group, on a display that has just been bound.
. scripts/lib.sh
. scripts/test/tap.sh
. scripts/vm/vm.sh

pages="README.md Documentation/text.md Documentation/escapes.md
	Documentation/contributing/first-panel.md"

# prose PAGE: the page without its code blocks.
prose() {
	awk '/^```/ { code = !code; next } !code' "$1"
}

# anchors PAGE: one for each heading, spelled as GitHub does.
anchors() {
	prose "$1" | sed -n 's/^##* //p' | tr '[:upper:] ' '[:lower:]-' | tr -cd 'a-z0-9_\n-'
}

# broken_links PAGE: the relative ones that lead to no file or no heading.
broken_links() {
	# shellcheck disable=SC2016
	prose "$1" | sed 's/`[^`]*`//g' | grep -o '\]([^)]*)' | sed 's/^..//; s/.$//' |
		grep -v '^[a-z]*:' | while read -r link; do
		case $link in
		'#'*) file=$1 ;;
		*) file=$(dirname "$1")/${link%%#*} ;;
		esac
		case $link in
		*'#'*) [ -f "$file" ] && anchors "$file" | grep -qxF -- "${link#*#}" ;;
		*) [ -e "$file" ] ;;
		esac || echo "$link"
	done
}

for page in ./*.md Documentation/*.md Documentation/contributing/*.md; do
	check "$page: the links lead somewhere" same '' "$(broken_links "$page")"
done

vm_use arm64
vm_root "$out/manual"
vm_add_project
vm_add_python
vm_tree demo
log=$out/manual.log

mkdir "$root/examples"
echo member:x:1000:100::/tmp/member:/bin/sh >"$root/etc/passwd"
echo auxlcd:x:101:member >"$root/etc/group"
# BusyBox has every tool that the examples use but this one.
printf '#!/bin/sh\nseq -s " " 20\n' >"$root/bin/journalctl"
chmod +x "$root/bin/journalctl"

# Each block becomes a file named PAGE:LINE. Those that build or install are left out.
for page in $pages; do
	awk -v name="$root/examples/${page##*/}" '
		/^```/ { file = $0 == "```sh" ? name ":" NR : ""; next }
		file { print >file }' "$page"
done
grep -lE '^(sudo )?make ' "$root"/examples/* | xargs -r rm

# block PAGE LANGUAGE: its first code block in that language
block() {
	awk -v start="\`\`\`$2" 'on && /^```/ { exit } on; $0 == start { on = 1 }' "Documentation/$1"
}

# beside NAME SECONDS COMMAND: an example that shows the screen after a program's first seconds.
beside() {
	echo "$3 >/dev/null 2>&1 & sleep $2; kill -STOP \$!; echo \$! >/tmp/member/pid" >"$root/examples/$1"
}

need "libc6-dev-$arch-cross"
block programming.md c | "$triplet-gcc" -Wall -Werror -static -o "$root/bin/temp" -x c -
echo temp >"$root/examples/c"
block python.md python >"$root/title.py"
echo 'python3 /title.py' >"$root/examples/python-notice"
echo 'python3 /title.py; sleep 5' >"$root/examples/python-title"
block status.md ini >"$root/pages.conf"
mkdir -p "$root/srv/photos/one"
beside pages 3 'auxlcd status --file /pages.conf'
block recipes.md sh >"$root/clock.sh"
beside shell 2 'sh /clock.sh'
# shellcheck disable=SC2016
{ echo cd /sys/class/misc/lcd; sed -n 's/^|.*| `\(echo .*\)` |$/\1/p' README.md; } >"$root/examples/levels"

vm_pack_case <tests/manual/guest/run-examples.sh

boot() {
	vm_run 300 RUN=case $vm_exact >"$log" || { cat "$log"; return 1; }
}

# state EXAMPLE NAME: that line of the simulator's state, once the example had run.
state() {
	sed -n "s/^$1 $2 //p" "$log"
}

# row EXAMPLE ROW: its text, once the example had run.
row() {
	sed -n "s/^$1 //p" "$log" | awk -v row="$2" -f tests/lib/row.awk
}

# font CHARACTER...: their built-in glyphs, as row() prints them.
font() {
	for character; do
		awk -v character="$character" -f tests/manual/host/glyph.awk \
			scripts/generate/font.txt
	done
}

# example PAGE TEXT: the name of the page's example that contains the text.
example() {
	(cd "$root/examples" && grep -lF -- "$2" "$1":*)
}

runs() {
	same 0 "$(state "$1" status)"
	same 0 "$(state "$1" violations)"
}

# shows PAGE TEXT TOP BOTTOM: the two rows after that example.
shows() {
	name=$(example "$1" "$2")
	same "$3|$4" "$(row "$name" 0)|$(row "$name" 1)"
}

# matches EXAMPLE PATTERN: both rows, joined by |.
matches() {
	runs "$1"
	echo "$(row "$1" 0)|$(row "$1" 1)" | tee /dev/stderr | grep -qx "$2"
}

# Level 100 gives 10.8% of the light, and contrast 200 gives 55/255 of 3.3 V.
sets_light_and_contrast() {
	name=levels
	same 108 $(($(state "$name" light) / 1000))
	same 711 "$(state "$name" v0)"
}

check "the guest runs the examples" boot
for page in $pages; do
	# A page with no example leaves its pattern here, which fails.
	for file in "$root/examples/${page##*/}":*; do
		check "${file##*/} runs as pasted" runs "${file##*/}"
	done
done

heart='<000a1f1f0e040000>'
check "the README's text" shows README.md Hello "Hello, $heart world" \
	"$(font Ł ó)d$(font ź) 21<df>C $(font ▂ ▄ ▆)<ff>"
check "the README's notice" shows README.md notice 'Volume 40' ''
check "the README's escape sequence" same 1 "$(state "$(example README.md Hello)" cursors)"
check "backlight and contrast" sets_light_and_contrast
check "the C program" matches c 'Temp 21.5<df>C|'
check "the Python program's notice" matches python-notice 'Volume 40|'
check "its title scrolls beside the time" matches python-title '[^S].\{9\} ..:..|'
check "the pages file" matches pages 'Photos  *1|    ..:..:..'
check "the shell script" matches shell '(none)|..:..  load ....'
check "both glyph formats, saved and restored" shows text.md glyph1 "I $heart Linux <040e1f0404040400>" ''
check "fields" shows text.md fields0 'K<f5>che       21<df>C' 'A very long 3:07'
check "the glyph sequence" shows escapes.md '[LG' "I $heart Linux" 'row two'
check "entry mode" shows escapes.md '[LS' '           12345' ''
check "the four ROM codes" shows text.md '\266' '<b6> <e2> <e4> <f2>' ''
tap_plan
