#!/bin/sh -e
# SPDX-License-Identifier: GPL-2.0-only
# shellcheck disable=SC2016,SC2317
#
# For setup-wired.sh: auxlcd-setup on BusyBox. CASE names the function to run. Each check sets up
# what it needs, so CHECK can pick any one.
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

sim() {
	echo "$*" >${state%/*}/control
}

# With the module as at power-on, and nothing saved
start_afresh() {
	auxlcd-setup --restore >/dev/null 2>&1 || true
	auxlcd-setup --forget >/dev/null 2>&1 || true
	if [ -e $lcd/device/of_node ]; then
		driver=$(readlink -f $lcd/device/driver) device=$(basename "$(readlink -f $lcd/device)")
		echo "$device" >"$driver/unbind"
		sim reset "$(echo "$SIM" | tr , ' ')"
		echo "$device" >"$driver/bind"
	else
		sim reset "$(echo "$SIM" | tr , ' ')"
	fi
}

# alone NAME COMMAND...
alone() {
	[ "${CHECK:-$2}" != "$2" ] || start_afresh
	check "$@"
}

hello() {
	printf 'Hello\n\n\n' | head -n "${ROWS:-1}" >/dev/lcd
	[ -z "${ROWS:-}" ] || printf Last >/dev/lcd
	echo "last $(row "${ROWS:-1}")"
	echo "text $(row 0)"
	cat $state
}

wrong_picture_saves_nothing() {
	fails answer 'y 16x2 ok n n n n'
	grep 'order of the data lines' /tmp/said
	same 1000 "$(cat $lcd/bus_delay_ns)"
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
	answer '' --rom a02
	before=$(saved)
	fails answer '' --brightness 7 --single-byte
	grep 'has no --single-byte' /tmp/said
	fails answer '' --size 40x4
	same "$before 255" "$(saved) $(cat $lcd/backlight)"
}

slow_wires_are_one_command() {
	sim edge_ns=5000
	printf '\fSlow' >/dev/lcd
	fails same Slow "$(row 0)"
	answer '' --bus-delay-ns 5000
	same Slow "$(row 0)"
	saved | grep bus_delay_ns=5000
}

# A user who answers each question on the picture by what the glass shows
slower_timing_is_found() {
	sim edge_ns=12000
	rm -f /tmp/said
	{
		printf '%s\n' y 16x2 ok
		for step in 'show that?' 'ns 5000' 'ns 20000'; do
			seen "$step"
			if [ "$(row 1)" = 2ABCDEFGHIJKLMN# ]; then echo y; else echo n; fi
		done
		echo a00
	} | auxlcd-setup >/tmp/said 2>&1
	same "format=2 device=auxdisplay command_delay_us=200 bus_delay_ns=20000" "$(saved)"
	same Ready "$(row 0)"
}

# comes_back: after --detach, with what was set in sysfs, saved or not
comes_back() {
	auxlcd-setup --restore --automatic
	fails test -e $lcd
	fails auxlcd-setup --check >/tmp/said
	grep '^/dev/lcd is detached' /tmp/said
	echo stray >/dev/lcd
	auxlcd-setup --restore
	auxlcd-setup --restore
	printf '\fBack' >/dev/lcd
	same "Back 70" "$(row 0) $(cat $lcd/scroll_step_ms)"
}

detach() {
	echo 70 >$lcd/scroll_step_ms
	auxlcd-setup --detach | grep 'PWM.*off'
	auxlcd-setup --detach | grep 'detached already'
}

gpio_lines_are_given_back() {
	detach
	line=$(($(cat "$(dirname "$(grep -lx "$1" /sys/class/gpio/*/label)")/base") + $2))
	echo $line >/sys/class/gpio/export
	fails auxlcd-setup --restore 2>/tmp/said
	grep "echo $line >/sys/class/gpio/unexport" /tmp/said
	echo $line >/sys/class/gpio/unexport
	comes_back
}

regular_file_is_replaced() {
	rm /dev/lcd
	echo x >/dev/lcd
	fails auxlcd-setup --check >/tmp/said
	grep '^/dev/lcd is a regular file' /tmp/said
	auxlcd-setup --restore
	printf '\fNode' >/dev/lcd
	same Node "$(row 0)"
}

adjust() {
	alone "BusyBox: slower timing is tried, and saved" slower_timing_is_found
	alone "BusyBox: an overlay's GPIO lines are given back" gpio_lines_are_given_back pi 20
	alone "BusyBox: a regular file in place of the node is named and replaced" regular_file_is_replaced
	alone "BusyBox: a wrong picture saves nothing" wrong_picture_saves_nothing
	alone "BusyBox: the picture, contrast and ROM are adjusted in sight" user_sees_each_step
	alone "BusyBox: an overlay's setting is one command" \
		setting_is_one_command --refresh-ms 0 refresh_interval_ms
	alone "BusyBox: a setting that is refused changes nothing" refused_setting_changes_nothing
	alone "BusyBox: slow wires take one command" slow_wires_are_one_command

	# For the next boot
	start_afresh
	answer '' --contrast 108 --rom a02 --refresh-ms 0 --bus-delay-ns 5000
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
	mkdir -p /etc/auxlcd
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

set_up_backpack() {
	answer '' --bus "$bus" --address 0x27 --size "$1" --yes
}

backpack_setting_is_one_command() {
	set_up_backpack 16x2
	setting_is_one_command --refresh-ms 0 refresh_interval_ms
}

c_program_has_the_backpack() {
	fails old-backpack "/dev/i2c-$bus" Early
	detach
	old-backpack "/dev/i2c-$bus" 'From C'
	same 'From C' "$(row 0)"
	comes_back
}

saved_backpack_is_given_back() {
	set_up_backpack 20x4
	c_program_has_the_backpack
	same 20x4 "$(cat $lcd/size)"
}

two_displays_keep_their_names() {
	set_up_backpack 16x2
	echo auxlcd-aip31068 0x3e >"/sys/bus/i2c/devices/i2c-$bus/new_device"
	auxlcd-setup --detach --display 1
	auxlcd-setup --detach --display 0
	fails auxlcd-setup --restore --display 1
	auxlcd-setup --restore
	same "auxlcd-pcf8574 auxlcd-aip31068" "$(cat $lcd/device/name ${lcd}1/device/name | xargs)"
	echo 0x3e >"/sys/bus/i2c/devices/i2c-$bus/delete_device"
}

several_displays_need_a_choice() {
	set_up_backpack 16x2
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
	alone "BusyBox: a C program has a saved backpack until --restore" saved_backpack_is_given_back
	alone "BusyBox: two detached displays get their names back" two_displays_keep_their_names
	alone "BusyBox: format 1 is restored" format_1_is_restored
	alone "BusyBox: a program that has the bus open is named" open_bus_is_named
	alone "BusyBox: a setting on I2C is one command" backpack_setting_is_one_command
	alone "BusyBox: with several displays, a setting needs a choice" several_displays_need_a_choice
	alone "BusyBox: a new type brings its ROM" rom_after_a_new_type st7032
	alone "BusyBox: unless the user chose one" rom_after_a_new_type a00 --rom a00
	alone "the tool's types, ROMs and second addresses are the driver's" types_are_the_drivers
}

i2c_overlay() {
	check "BusyBox: a C program has an overlay's backpack until --restore" c_program_has_the_backpack
}

spidev_has_the_board() {
	detach
	test -c /dev/spidev0.1
	comes_back
	fails test -e /dev/spidev0.1
}

spi() {
	check "BusyBox: spidev has a PiFace until --restore" spidev_has_the_board
}

wires=rs=header:8,e=header:10,d4=header:4,d5=header:5,d6=header:6,d7=header:7

questions_give_text() {
	answer 'n 16x2 4 header:8 header:10 header:4 header:5 header:6 header:7 ground none y y a00'
	grep 'header (14 lines)' /tmp/said
	same "Ready 0" "$(row 0) $(field violations)"
	answer '' --gpio --yes --backlight header:12 --size 8x2
	same "format=3 $(echo $wires | tr , ' ') rw=ground backlight=header:12 size=8x2" "$(saved)"
	echo 0 >$lcd/backlight
	same 0 "$(field light)"
}

busy_line_is_named() {
	answer '' --yes --pins $wires
	before=$(saved)
	line=$(($(cat "$(dirname "$(grep -lx header /sys/class/gpio/*/label)")/base") + 12))
	echo $line >/sys/class/gpio/export
	fails answer '' --yes --backlight header:12
	echo $line >/sys/class/gpio/unexport
	grep "line 12 of.*in use by 'sysfs'" /tmp/said
	printf '\fStays' >/dev/lcd
	same "Stays $before" "$(row 0) $(saved)"
}

saved_lines_are_given_back() {
	answer '' --yes --pins $wires
	gpio_lines_are_given_back header 8
}

format_3_is_restored() {
	mkdir -p /etc/auxlcd
	cp /usr/local/setup-3.conf /etc/auxlcd/101.conf
	sim reset columns=20 rows=4 light_low=1
	auxlcd-setup --restore
	echo fourth >$lcd/line3
	same "fourth 1000000 a02 5000" "$(row 3) $(field light) $(cat $lcd/character_rom $lcd/bus_delay_ns | xargs)"
	auxlcd-setup --forget
	fails test -e $lcd
}

lines() {
	alone "BusyBox: with no overlay, the questions give text, and a second run a light" questions_give_text
	alone "BusyBox: a line in use is refused, and its owner is named" busy_line_is_named
	alone "BusyBox: GPIO lines with no overlay are given back" saved_lines_are_given_back
	alone "BusyBox: format 3 is restored" format_3_is_restored
}

bus=$(grep -ls sim0/i2c /sys/bus/i2c/devices/i2c-*/uevent | sed 's|.*i2c-||; s|/.*||')
"$CASE"
mkdir -p /etc/auxlcd
tar -C / -c etc/auxlcd | base64 | sed 's/^/disk /'
