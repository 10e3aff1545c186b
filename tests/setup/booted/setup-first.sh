# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2016
#
# A new user, before the reboot.
# shellcheck source=tests/setup/booted/setup-common.sh
. /usr/local/setup-common.sh

list_sends_no_data() {
	sim reset levels=0x1fff address=0x3f
	fails answer "y\n$bus\n"
	grep '^  0x3f  a PCF8574' /tmp/said
	grep 'give --address' /tmp/said
	same "0 0 0" "$(field edges) $(field longest_message) $(field i2c_reads)"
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
	rejects '--size=$(touch /tmp/ran)' "invalid size"
	rejects '--address=0x27;touch /tmp/ran' "invalid I2C address"
	rejects --address=0x78 "invalid I2C address"
	rejects '--type=pcf8574 0x50' "invalid type"
	rejects --rom=../a00 "invalid ROM"
	rejects --contrast=256 "from 0 to 255"
	rejects '--refresh-ms=0 size=$(touch /tmp/ran)' "must be a number"
	rejects --bus=9 "there is no bus 9"
	rejects --size=40x4 "cannot have the size"
	rejects --address=0x26 "nothing answers at 0x26"
	rejects --sizes "unknown option"
	fails test -e /tmp/ran
	as 1000 "auxlcd-setup --bus $bus" 2>&1 | grep 'needs root'
}

temporary_is_not_saved() {
	sim reset levels=0x1fff
	answer '' --bus "$bus" --address 0x27 --size 16x2 --yes --temporary
	grep -A 2 'With the type pcf8574' /tmp/said | grep -F '|2ABCDEFGHIJKLMN#|'
	same Ready "$(row 0)"
	fails test -e /etc/auxlcd
	echo 0x27 >"/sys/bus/i2c/devices/$bus/delete_device"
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
	answer "\n$bus\n\n20 by 4\n20X4\n\ny\n"
	grep "invalid size '20 by 4'" /tmp/said
	udevadm settle
	as 1000 "echo fourth >$lcd/line3"
	same "Ready fourth 0" "$(row 0) $(row 3) $(field clashes)"
	# The input ended before the last question.
	grep 'Show status pages' /tmp/said
	fails systemctl is-enabled auxlcd-status
}

status_pages_are_offered() {
	answer 'y\n\n' --bus "$bus" --address 0x27 --size 20x4 --type pcf8574
	eventually row_matches 0 testbox
	fails grep -x 'Uid:.0.*' "/proc/$(systemctl show -P MainPID auxlcd-status)/status"
}

status_pages_keep_off_the_test_picture() {
	{
		eventually row_matches 0 '1ABC.*' >/dev/null
		systemctl is-active auxlcd-status >/tmp/state || true
		echo y
	} | auxlcd-setup --bus "$bus" --address 0x27 --size 20x4 --type pcf8574
	same inactive "$(cat /tmp/state)"
	eventually row_matches 0 testbox
}

# setup-again.sh looks for these after the reboot.
cures_are_applied() {
	answer '\n' --bus "$bus" --address 0x27 --yes --refresh-ms 0 --command-delay-us 200 \
		--clear-delay-us=9000 --power-on-delay-ms 1 --encoding latin1 --autowrap --autoscroll \
		--scroll-step-ms 300 --scroll-pause-ms 2000 --brightness 0 --contrast 9 --rom a02
	grep 'contrast is left out' /tmp/said
	fails grep contrast /etc/auxlcd/*
	same 0 "$(field light)"
	test "$(cat $lcd/power_on_delay_ms)" -gt 1
	answer '\n' --bus "$bus" --address 0x27 --yes --brightness 99 --power-on-delay-ms 120 \
		--scroll-pause-ms default
	has_cures
}

giving_up_brings_back_what_was_saved() {
	fails answer 'n\n' --bus "$bus" --address 0x27 --size 8x2 --type pcf8574
	grep -F '|1ABCDEF#|' /tmp/said
	grep 'no type worked' /tmp/said
	same 20x4 "$(cat $lcd/size)"
}

replaced_display_can_be_forgotten() {
	sim reset levels=0x1fff address=0x3f
	answer '' --bus "$bus" --address 0x3f --size 16x2 --rom a02 --yes
	answer '' --bus "$bus" --address 0x3f --size 8x2 --yes
	same "8x2 a02" "$(cat $lcd/size $lcd/character_rom | xargs)"

	sim reset levels=0x1fff
	echo lost >/dev/lcd
	answer 'y\nn\ny\n' --bus "$bus" --address 0x27 --size 16x2
	grep 'Forgot the display at 0x3f' /tmp/said
	same "Ready address=0x27" "$(row 0) $(grep -h address /etc/auxlcd/*)"
	grep '/dev/lcd$' /tmp/said
	auxlcd-setup --forget
}

check "--check says that nothing is set up" diagnoses "No display is set up"
check "the list of addresses sends no data" list_sends_no_data
check "wrong input stays text, and changes nothing" wrong_input_changes_nothing
check "--temporary saves nothing" temporary_is_not_saved
check "GPIO wiring gets its overlay line" gpio_gets_its_overlay_line
check "settings stay, and a replaced display can be forgotten" replaced_display_can_be_forgotten
check "the questions alone lead to text" questions_alone_give_text
check "every cure is applied, and outlasts another run" cures_are_applied
check "giving up brings back the display that was saved" giving_up_brings_back_what_was_saved
check "status pages are offered, and run without root" status_pages_are_offered
check "they pause for the test picture" status_pages_keep_off_the_test_picture
busybox tar -C / -c etc/auxlcd etc/systemd/system/multi-user.target.wants | base64 | sed 's/^/disk /'
tap_plan
