# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# The guides lead a new user to lit text, and their dialogues and pictures are what the
# product gives. "make guides" remakes those.
# Target: test-install
. scripts/lib.sh
. scripts/test/tap.sh

made=$private/Documentation
rm -rf "$private"
scripts/generate/guides.sh "$made"
for sheet in font roms; do
	scripts/generate/picture.py $sheet >"$made/pictures/$sheet.png"
done

# shows PICTURE TOP BOTTOM: the simulator's state that it was drawn from, with the light on
shows() {
	state=$private/$1.state
	same "$2|$3|light 1000000" "$(for row in 0 1; do
		awk -v row=$row -f tests/lib/row.awk "$state"
	done | tr '\n' '|')$(grep '^light ' "$state")"
}

for route in backpack gpio; do
	check "$route.md: the test picture" shows $route-test 1ABCDEFGHIJKLMN# 2ABCDEFGHIJKLMN#
	check "$route.md has the real dialogue" diff "Documentation/$route.md" "$made/$route.md"
done
check "backpack.md ends with lit text" shows backpack-hello 'Hello, world' 'It is 21<df>C'
check "and then with status pages" shows status raspberrypi 192.168.1.42
check "gpio.md ends with lit text" shows gpio-hello 'Hello, world' ''
check "the pictures are current" diff -r Documentation/pictures "$made/pictures"
tap_plan
