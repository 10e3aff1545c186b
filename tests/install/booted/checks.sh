# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2016
#
# A display that the device tree describes.
# shellcheck source=tests/install/booted/common.sh
. /usr/local/common.sh

led=/sys/class/leds/auxdisplay::backlight

command_finds_the_label() {
	as 1000 "auxlcd -d 'front \$(panel)' print one two three four"
	same "one two three|four" "$(row 0)|$(row 1)"
	same /dev/lcd "$(readlink -f /dev/lcd0)"
	as 1000 'auxlcd run sh -c "echo \$TERM"'
	same auxlcd "$(row 0)"
}

only_auxlcd_is_loaded() {
	modinfo hd44780
	same auxlcd "$(basename "$(readlink $lcd/device/driver)")"
	fails test -d /sys/module/hd44780
}

member_can_write() {
	as 1000 "printf '\fHello\nmember' >/dev/lcd
		echo 0 >$lcd/backlight
		echo 255 >$lcd/contrast
		echo 1f00000000000011 >$lcd/glyph0
		echo none >$led/trigger"
	same "Hello member 0 0 0" "$(row 0) $(row 1) $(field light) $(field v0) $(field violations)"
	same 1f00000000000011 "$(field cgram | cut -c -16)"
}

others_cannot() {
	as 1001 true
	for file in /dev/lcd $lcd/backlight $lcd/contrast $lcd/cgram $lcd/line0 $led/brightness; do
		as 1001 "echo 1 >$file" 2>&1 | grep "Permission denied"
	done
	as 1000 "echo remove >$lcd/uevent" 2>&1 | grep "Permission denied"
}

label_is_a_link() {
	same /dev/lcd "$(readlink -f /dev/lcd-by-label/front_*panel*)"
	same 1 "$(find /dev/lcd-by-label -mindepth 1 | wc -l)"
}

rival_is_named() {
	echo auxdisplay >/sys/bus/platform/drivers/auxlcd/unbind
	modprobe --ignore-install hd44780
	diagnoses "Linux's hd44780 driver has the display"
	rmmod hd44780
}

deferred_probe_is_named() {
	rmmod auxlcd_sim
	echo auxdisplay >/sys/bus/platform/drivers_probe || true
	diagnoses "waiting for a GPIO chip"
	grep '^  auxdisplay' /tmp/said
}

check "$FROM: the status service starts at boot" eventually row_matches 0 testbox
systemctl stop auxlcd-status
check "$FROM: the command finds a label, /dev/lcd0 and TERM" command_finds_the_label
check "$FROM: udev loads auxlcd and not Linux's driver" only_auxlcd_is_loaded
check "$FROM: a member of the group can write" member_can_write
check "$FROM: others cannot" others_cannot
check "$FROM: the label becomes one link" label_is_a_link
check "$FROM: --check finds no fault" auxlcd-setup --check
check "$FROM: --check names a rival driver" rival_is_named
check "$FROM: --check names a deferred probe" deferred_probe_is_named
tap_plan
