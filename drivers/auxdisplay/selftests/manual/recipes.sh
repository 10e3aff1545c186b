# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2086
#
# The scripts of Documentation/recipes.md, run by a member of the group: with
# BusyBox, and with Debian's dash and tools.
. scripts/lib.sh
. scripts/test/tap.sh
. scripts/vm/vm.sh

vm_use arm64
vm_root "$out/recipes"
vm_add_project
vm_tree demo

debian=$(scripts/vm/fetch.sh systemd arm64)/root
mkdir "$root/debian" "$root/etc" "$root/lib" "$root/recipes"
for file in dash cat date sed sleep timeout tr; do
	cp "$(find "$debian/bin" "$debian/usr/bin" -name $file)" "$root/debian"
done
ln -s dash "$root/debian/sh"
for file in ld-linux-aarch64.so.1 libc.so.6 libacl.so.1 libselinux.so.1 libpcre2-8.so.0; do
	cp -L "$(find "$debian" -path "*/$triplet/$file")" "$root/lib"
done
echo member:x:1000:100::/:/bin/sh >"$root/etc/passwd"
echo auxlcd:x:101:member >"$root/etc/group"
for file in light playing bar clock; do
	cp Documentation/examples/lcd-$file "$root/recipes"
done

cp "$selftests/lib/row.awk" "$root"
vm_pack_case <"$selftests/manual/guest/run-recipes.sh"

boot() {
	vm_run 900 RUN=case $vm_exact >"$out/recipes.log" || { cat "$out/recipes.log"; return 1; }
}

# said NAME EXPECTED: the rest of the guest's lines that start with NAME.
said() {
	same "$2" "$(sed -n "s|^$1 ||p" "$out/recipes.log")"
}

# both DESCRIPTION TEST EXPECTED
both() {
	check "BusyBox: $1" said "/bin $2" "$3"
	check "dash: $1" said "/debian $2" "$3"
}

check "the guest runs the recipes" boot
both "the light goes off 30 s after the last event" light_restarts \
	'[off][on][on][on][off][on][on][off]'
both "the light's time and level, on a named pipe" light_options '[dim][off][dim][off](2)(2)'
# shellcheck disable=SC2016
both "tags are shown as text" playing_text \
	'[Abba - SOS 03:10][-n %s $(id) `*`][a b c]a\nb(2)(2)[]'
both "a huge title is cut between characters" playing_cut '[xé 00:05'
both "a title scrolls on while its time changes" playing_scrolls 'the end shows'
both "the bar is right to the dot" bar_lengths \
	'[][1][#1][######3][#######1][#######4][########2][###############4][################]'
both "bad input leaves the bar" bar_refuses '(2)(2)(2)(2)(2)(2)(2)(2)(2)[########]'
both "the clock's ten digits" clock_digits "$(printf %s \
	'[#^# ^# o==# ==#]' '[#_# _#_o#__ __#]' \
	'[#_# #==o#^# #==]' '[  # __#o#_# #_#]' \
	'[^^# #=#o#== #=#]' '[  # #_#o__# __#]' '(2)' \
	'[^^# #=#o#== #=#]' '[  # #_#o__# __#]')"
both "the clock turns with the minute" clock_runs '[==# ==#o#== #=#][#^# #^#o#^# #^#]'
check "no recipe prints an error" said error ''
check "the panel's timing is kept" said violations 0
tap_plan
