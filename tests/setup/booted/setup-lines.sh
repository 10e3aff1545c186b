# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# A board with no overlay. BOOT is "first", or "second" for the boot after that.
# shellcheck source=tests/install/booted/common.sh
. /usr/local/common.sh

shows_text() {
	eventually grep -x 8x2 $lcd/size
	eventually as 1000 "printf '\\fHello' >/dev/lcd"
	same "Hello 0" "$(row 0) $(field violations)"
}

is_set_up() {
	auxlcd-setup --yes --size 8x2 --pins rs=header:8,e=header:10,d4=header:4,d5=header:5,d6=header:6,d7=header:7
	shows_text
}

late_chip_brings_it() {
	echo sim0 >/sys/bus/platform/drivers/auxlcd-sim/unbind
	fails test -e $lcd
	echo stray >/dev/lcd
	echo sim0 >/sys/bus/platform/drivers/auxlcd-sim/bind
	shows_text
}

udev_leaves_it_detached() {
	auxlcd-setup --detach
	systemctl start auxlcd-restore
	fails as 1000 'auxlcd row 0 x' 2>/tmp/said
	grep '/dev/lcd is detached' /tmp/said
	auxlcd-setup --restore
	shows_text
}

udev_replaces_a_regular_file() {
	echo auxlcd.0 >/sys/bus/platform/drivers/auxlcd/unbind
	udevadm settle
	echo stray >/dev/lcd
	echo auxlcd.0 >/sys/bus/platform/drivers/auxlcd/bind
	eventually test -c /dev/lcd
	eventually as 1000 "printf '\\fNode' >/dev/lcd"
	same Node "$(row 0)"
}

if [ "$BOOT" = first ]; then
	check "no overlay: one command sets the display up" is_set_up
	busybox tar -C / -c etc/auxlcd | base64 | sed 's/^/disk /'
else
	check "no overlay: the display is back after a reboot" shows_text
	check "no overlay: it comes when its GPIO chip does" late_chip_brings_it
	check "no overlay: udev leaves it detached, and auxlcd says so" udev_leaves_it_detached
	check "no overlay: udev replaces a regular file at /dev/lcd" udev_replaces_a_regular_file
fi
tap_plan
