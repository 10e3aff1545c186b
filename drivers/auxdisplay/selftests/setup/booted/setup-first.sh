# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2016
#
# A new user with a backpack, before the reboot.
# shellcheck source=drivers/auxdisplay/selftests/install/booted/common.sh
. /usr/local/common.sh

bus=$(basename "$(dirname "$(grep -l i2c-header /sys/bus/i2c/devices/*/uevent)")")

# answer LINES [OPTION...]
answer() {
	lines=$1
	shift
	printf '%b' "$lines" | auxlcd-setup "$@" >/tmp/said 2>&1 || { cat /tmp/said; return 1; }
}

nothing_is_set_up() {
	fails test -e /dev/lcd
	fails test -e /etc/auxlcd
}

list_sends_no_data() {
	sim reset levels=0x1fff address=0x3f
	fails answer "y\n$bus\n"
	grep '^  0x3f  a PCF8574' /tmp/said
	grep 'give --address' /tmp/said
	same "0 0 0" "$(field edges) $(field longest_message) $(field i2c_reads)"
	nothing_is_set_up
}

other_pin_maps_are_offered() {
	sim reset levels=0x1fff map=1 light_low=1
	answer '\nn\nn\nyes\n' --bus "$bus" --size 16x2 --temporary
	grep -A 2 'As mjkdz' /tmp/said | grep -F '|2ABCDEFGHIJKLMN#|'
	same "Ready 1000000" "$(row 0) $(field light)"
	fails test -e /etc/auxlcd
	echo 0x27 >"/sys/bus/i2c/devices/$bus/delete_device"
}

booster_needs_a_yes() {
	sim reset i2c=st7032 address=0x3e
	fails answer 'n\nn\n\nn\nn\nn\nn\nn\n' --bus "$bus" --address 3e --size 8x2
	grep 'no type fitted' /tmp/said
	fails grep 'As st7032-3v3' /tmp/said
	nothing_is_set_up
}

# rejects OPTION REASON
rejects() {
	fails answer '' --bus "$bus" --address 0x27 --size 16x2 --yes "$1"
	grep "^auxlcd-setup: .*$2" /tmp/said
	nothing_is_set_up
}

wrong_input_changes_nothing() {
	sim reset levels=0x1fff
	rejects '--size=$(touch /tmp/ran)' "is no size"
	rejects '--address=0x27;touch /tmp/ran' "is no I2C address"
	rejects --address=0x78 "is no I2C address"
	rejects '--type=pcf8574 0x50' "is no type"
	rejects --rom=../a00 "is no ROM"
	rejects --bus=9 "there is no bus 9"
	rejects --size=40x4 "cannot have the size"
	rejects --address=0x26 "nothing answers at 0x26"
	rejects --sizes "there is no option"
	fails test -e /tmp/ran
	as 1000 "auxlcd-setup --bus $bus" 2>&1 | grep 'needs root'
}

gpio_gets_its_overlay_line() {
	mkdir -p /tmp/pi/boot/firmware/overlays /tmp/pi/sys/firmware/devicetree/base
	printf 'Raspberry Pi 4 Model B\0' >/tmp/pi/sys/firmware/devicetree/base/model
	touch /tmp/pi/boot/firmware/config.txt
	DESTDIR=/tmp/pi answer 'n\n20x4\n'
	grep 'dtoverlay=auxlcd,display_width=20,display_height=4$' /tmp/said
}

questions_alone_give_text() {
	sim reset levels=0x1fff columns=20 rows=4
	answer "\n$bus\n\n20 by 4\n20X4\ny\n"
	grep "'20 by 4' is no size" /tmp/said
	udevadm settle
	as 1000 "echo fourth >$lcd/line3"
	same "Ready fourth 0" "$(row 0) $(row 3) $(field violations)"
}

giving_up_brings_back_what_was_kept() {
	fails answer 'n\n' --bus "$bus" --address 0x27 --size 8x2 --type pcf8574
	grep -F '|1ABCDEF#|' /tmp/said
	grep 'no type fitted' /tmp/said
	same 20x4 "$(cat $lcd/size)"
}

replaced_display_can_be_forgotten() {
	sim reset levels=0x1fff address=0x3f
	answer '' --bus "$bus" --address 0x3f --size 16x2 --rom a02 --yes
	answer '' --bus "$bus" --address 0x3f --size 8x2 --yes
	same "8x2 a02" "$(cat $lcd/size $lcd/character_rom | xargs)"

	sim reset levels=0x1fff
	echo lost >/dev/lcd
	answer 'y\ny\n' --bus "$bus" --address 0x27 --size 16x2
	grep 'Forgot the display at 0x3f' /tmp/said
	same "Ready address=0x27" "$(row 0) $(grep -h address /etc/auxlcd/*)"
	grep '/dev/lcd$' /tmp/said
	auxlcd-setup --forget
}

check "--check says that nothing is set up" diagnoses "No display is set up"
check "the list of addresses sends no data" list_sends_no_data
check "the other pin maps are offered" other_pin_maps_are_offered
check "an ST7032's booster is tried only after a yes" booster_needs_a_yes
check "wrong input stays text, and changes nothing" wrong_input_changes_nothing
check "GPIO wiring gets its overlay line" gpio_gets_its_overlay_line
check "settings stay, and a replaced display can be forgotten" replaced_display_can_be_forgotten
check "the questions alone lead to text" questions_alone_give_text
check "giving up brings back the display that was kept" giving_up_brings_back_what_was_kept
busybox tar -C / -c etc/auxlcd | base64 | sed 's/^/disk /'
tap_plan
