#!/bin/sh -e
# SPDX-License-Identifier: GPL-2.0-only
# shellcheck disable=SC2016
#
# For recipes.sh: run each recipe with both sets of tools, and print a line for each
# test.
# Runner: manual

state=/sys/kernel/debug/sim0/state
cd /sys/class/misc/lcd
# As the udev rule does
find . -maxdepth 1 -type f -perm -u+w ! -name uevent | while read -r file; do
	chgrp auxlcd "$file"
	chmod g+w "$file"
done

# recipe NAME ARGUMENT...: run it, and print its exit status unless that is 0.
recipe() {
	script=/recipes/lcd-$1
	shift
	su -- member -c 'PATH=$0; exec "$0/sh" "$@"' "$tools" "$script" "$@" 2>>/tmp/errors ||
		printf '(%s)' $?
}

# The bar's partial cells, and the parts of the clock's digits
names="1010101010101010 1 1818181818181818 2 1c1c1c1c1c1c1c1c 3 1e1e1e1e1e1e1e1e 4"
names="$names 1f1f1f1f1f1f1f1f # ff # 1f1f000000000000 ^ 0000000000001f1f _"
names="$names 1f1f000000001f1f = 0000000e0e000000 o"

row() {
	printf '[%s]' "$(awk -v row="$1" -v names="$names" -f /row.awk $state)"
}

light_after() {
	sleep "$1"
	awk '$1 == "light" { printf "[%s]", $2 == 0 ? "off" : $2 < 1000000 ? "dim" : "on" }' $state
}

light_restarts() {
	{ sleep 2; echo; sleep 20; echo; sleep 40; printf 'a\nb\n'; } | recipe light &
	for seconds in 1 2 30 18 2 10 28 3; do
		light_after $seconds
	done
	wait
}

light_options() {
	mkfifo /tmp/wake
	su -- member -c 'PATH=$0; exec "$0/sh" /recipes/lcd-light 5 100' "$tools" \
		<>/tmp/wake 2>>/tmp/errors &
	for event in first second; do
		echo $event >/tmp/wake
		light_after 4
		light_after 2
	done
	kill $!
	wait
	rm /tmp/wake
	recipe light 0 </dev/null
	recipe light 5 256 </dev/null
}

playing_text() {
	recipe playing 0 Abba SOS 190 && row 0
	recipe playing 0 '' '-n %s $(id) `*`' && row 0
	recipe playing 0 "$(printf 'a\nb\033c\a')" '' && row 0
	recipe playing 0 '' 'a\nb' && tr -d '\n' <line0
	recipe playing 0 a b 1+1
	recipe playing 4 a b
	recipe playing 0 '' '' && row 0
}

playing_cut() {
	recipe playing 0 '' "x$(yes é | head -n 600 | tr -d '\n')" 5
	row 0 | cut -c -2 | tr -d '\n'
	# A sysfs file misreports its size, so tail has to read a pipe.
	# shellcheck disable=SC2002
	cat line0 | tail -c 9
	echo >line0
}

playing_scrolls() {
	for second in $(seq 20); do
		recipe playing 0 Artist 'A rather long title' "$second"
		row 0
		sleep 1
	done | grep -q 'title 00:' && printf 'the end shows'
	echo >line0
}

bar_lengths() {
	for percent in 0 1 08 42 45.9% 49 53 99 100; do
		recipe bar 1 $percent && row 1
	done
}

bar_refuses() {
	recipe bar 1 50
	for percent in '' 101 -1 abc 1+1 '5 0' 1.2.3 99999999999999999999; do
		recipe bar 1 "$percent"
	done
	recipe bar x 5
	row 1
}

clock_digits() {
	for time in 01:23 45:06 78:59 1:00; do
		recipe clock $time && row 0 && row 1
	done
}

clock_runs() {
	date -s '2025-01-01 23:59:08' >/dev/null
	su -- member -c 'PATH=$0; exec "$0/sh" /recipes/lcd-clock' "$tools" \
		>>/tmp/errors 2>&1 &
	sleep 50
	row 0
	sleep 4
	row 0
	kill $!
	wait
}

set +e
for tools in /bin /debian; do
	for test in light_restarts light_options playing_text playing_cut playing_scrolls \
		bar_lengths bar_refuses clock_digits clock_runs; do
		printf '%s\n' "$tools $test $($test)"
	done
done
grep -v '^usage: ' /tmp/errors | sed 's/^/error /'
grep '^violations' $state
