#!/bin/sh -e
# SPDX-License-Identifier: GPL-2.0-only
# shellcheck disable=SC2016,SC2317
#
# For setup-wired.sh: auxlcd-setup on BusyBox. CASE names the function to run.
# Runner: manual

# shellcheck source=scripts/test/tap.sh
. /usr/local/tap.sh
PATH=$PATH:/usr/sbin
lcd=/sys/class/misc/lcd
state=/sys/kernel/debug/sim0/state

row() {
	awk -v row="$1" -f /usr/local/row.awk $state
}

field() {
	sed -n "s/^$1 //p" $state
}

answer() {
	answers=$1
	shift
	for reply in $answers; do echo "$reply"; done | auxlcd-setup "$@" >/tmp/said 2>&1 ||
		{ cat /tmp/said; return 1; }
}

saved() {
	grep -hv '^#\|^bus=' /etc/auxlcd/*.conf | xargs
}

hello() {
	echo Hello >/dev/lcd
	echo "text $(row 0)"
	cat $state
}

wrong_picture_saves_nothing() {
	fails answer 'y 16x2 ok n'
	grep 'order of the data lines' /tmp/said
	fails test -e /etc/auxlcd
}

# seen TEXT: wait until the tool has printed that.
seen() {
	until grep -qs "$1" /tmp/said; do sleep 1; done
}

user_sees_each_step() {
	rm -f /tmp/said
	{
		printf '%s\n' y 16x2 100
		seen 'contrast is 100'
		echo "$(row 1) $(field v0)" >/tmp/glass
		printf '%s\n' + + - '' y
		seen 'Which line matches'
		row 0 >>/tmp/glass
		echo a02
	} | auxlcd-setup >/tmp/said 2>&1
	# V0 is 155/255 of 3.3 V.
	same '2ABCDEFGHIJKLMN# 2005 <b6> <e2> <e4> <f2>' "$(xargs </tmp/glass)"
	same "format=2 device=auxdisplay rom=a02 contrast=108" "$(saved)"
	echo Hello | tee /dev/lcd
	same Hello "$(row 0)"
}

# setting_is_one_command OPTION VALUE FILE
setting_is_one_command() {
	printf '\fStays' >/dev/lcd
	blanked=$(field blanked)
	answer '' "$1" "$2"
	same "$2 Stays $blanked" "$(cat "$lcd/$3") $(row 0) $(field blanked)"
	fails grep '?' /tmp/said
	saved | grep "$(echo "${1#--}" | tr - _)=$2"
}

refused_setting_changes_nothing() {
	before=$(saved)
	fails answer '' --brightness 7 --single-byte
	grep 'has no --single-byte' /tmp/said
	fails answer '' --size 40x4
	same "$before 255" "$(saved) $(cat $lcd/backlight)"
}

slow_wires_are_one_command() {
	echo edge_ns=5000 >${state%/*}/control
	printf '\fSlow' >/dev/lcd
	fails same Slow "$(row 0)"
	answer '' --bus-delay-ns 5000
	same Slow "$(row 0)"
	saved | grep bus_delay_ns=5000
}

adjust() {
	check "BusyBox: a wrong picture saves nothing" wrong_picture_saves_nothing
	check "BusyBox: the picture, contrast and ROM are adjusted in sight" user_sees_each_step
	check "BusyBox: an overlay's setting is one command" \
		setting_is_one_command --refresh-ms 0 refresh_interval_ms
	check "BusyBox: a setting that is refused changes nothing" refused_setting_changes_nothing
	check "BusyBox: slow wires take one command" slow_wires_are_one_command
}

settings_come_back() {
	same "238 a00" "$(cat $lcd/contrast $lcd/character_rom | xargs)"
	auxlcd-setup --restore
	same "108 a02 0 5000" \
		"$(cd $lcd && cat contrast character_rom refresh_interval_ms bus_delay_ns | xargs)"
	auxlcd-setup --check >/tmp/said
	grep -x "auxlcd $(cat /sys/module/auxlcd/version)" /tmp/said
	same "auxlcd $(cat /sys/module/auxlcd/version)" "$(auxlcd-setup --version)"
}

format_2_is_restored() {
	cp /usr/local/setup-2.conf /etc/auxlcd/101.conf
	auxlcd-setup --restore --display lcd
	same "20x4 latin-1 230" "$(cd $lcd && cat size encoding contrast | xargs)"
	auxlcd-setup --forget
	fails test -e /etc/auxlcd
}

adjusted() {
	check "BusyBox: the settings are back after a reboot" settings_come_back
	check "BusyBox: format 2 is restored" format_2_is_restored
}

format_1_is_restored() {
	mkdir -p /etc/auxlcd
	sed 's/i2c-header/i2c/' /usr/local/setup.conf >/etc/auxlcd/101.conf
	auxlcd-setup --restore
	same "16x1 split cyrillic 1" "$(cd $lcd && cat size character_rom i2c_single_byte | xargs)"
	auxlcd-setup --forget
}

open_bus_is_named() {
	sleep 600 3<"/dev/i2c-$bus" >/dev/null 2>&1 &
	edges=$(field edges)
	fails answer n --bus "$bus" --address 0x27 --size 16x2
	grep "^  $!  sleep 600" /tmp/said
	same "$edges" "$(field edges)"
	answer 'y n y' --bus "$bus" --address 0x27 --size 16x2
	kill $!
	echo Hello | tee /dev/lcd
	same Hello "$(row 0)"
}

several_displays_need_a_choice() {
	echo auxlcd-aip31068 0x3e >"/sys/bus/i2c/devices/i2c-$bus/new_device"
	fails answer '' --scroll-step-ms 70
	grep 'give --display with one of: lcd lcd1' /tmp/said
	answer '' --scroll-step-ms 70 --display 1
	same "500 70" "$(cat $lcd/scroll_step_ms ${lcd}1/scroll_step_ms | xargs)"
	grep 'is not saved' /tmp/said
	echo 0x3e >"/sys/bus/i2c/devices/i2c-$bus/delete_device"
	auxlcd-setup --forget
}

# rom_after_a_new_type ROM [OPTION...]
rom_after_a_new_type() {
	expected=$1
	shift
	echo reset i2c=st7032 address=0x3e vdd_mv=3300 >${state%/*}/control
	answer '' --bus "$bus" --address 0x3e --size 16x2 --yes --type aip31068 "$@"
	answer '' --bus "$bus" --address 0x3e --size 16x2 --yes --type st7032-3v3
	fails grep screw /tmp/said
	same "$expected" "$(cat $lcd/character_rom)"
	auxlcd-setup --forget
}

types_are_the_drivers() {
	# shellcheck source=tools/auxlcd-setup/types.sh
	. /usr/lib/auxlcd/tool/types.sh
	same "$(tr '\0' '\n' </modules/auxlcd.ko | sed -n 's/^alias=i2c:auxlcd-//p' | sort | xargs)" \
		"$(echo "$types" | xargs -n 1 | sort | xargs)"
	adapter=/sys/bus/i2c/devices/i2c-$bus
	for type in $types; do
		echo "auxlcd-$type 0x11" >"$adapter/new_device"
		second=$(cd "$adapter" && echo ./*-00??/ | xargs -n 1 | sed -n '/0011/d; s|.*-00\(..\)/|0x\1|p')
		same "$type $(cat $lcd/character_rom) $second" "$type $(rom_of "$type") $(light_address "$type")"
		echo 0x11 >"$adapter/delete_device"
	done
}

i2c() {
	bus=$(grep -l sim0/i2c /sys/bus/i2c/devices/i2c-*/uevent | sed 's|.*i2c-||; s|/.*||')
	check "BusyBox: format 1 is restored" format_1_is_restored
	check "BusyBox: a program that has the bus open is named" open_bus_is_named
	check "BusyBox: a setting on I2C is one command" \
		setting_is_one_command --refresh-ms 0 refresh_interval_ms
	check "BusyBox: with several displays, a setting needs a choice" several_displays_need_a_choice
	check "BusyBox: a new type brings its ROM" rom_after_a_new_type st7032
	check "BusyBox: unless the user chose one" rom_after_a_new_type a00 --rom a00
	check "the tool's types, ROMs and second addresses are the driver's" types_are_the_drivers
}

"$CASE"
mkdir -p /etc/auxlcd
tar -C / -c etc/auxlcd | base64 | sed 's/^/disk /'
