# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# A PiFace that the device tree describes, and that is seated only after the boot.
# shellcheck source=tests/install/booted/common.sh
. /usr/local/common.sh

udev_loads_the_driver() {
	same /sys/bus/spi/drivers/auxlcd "$(readlink -f $lcd/device/driver)"
}

missing_board_is_named() {
	diagnoses 'bus error -ENODEV'
	grep 'On SPI.* seated' /tmp/said
}

seated_board_shows_text() {
	sim reset spi=mcp23s17
	eventually grep -x ok $lcd/state
	as 1000 "printf '\\fHello\\nmember' >/dev/lcd"
	same "Hello member 0" "$(row 0) $(row 1) $(field violations)"
	auxlcd-setup --check >/tmp/said
	grep '^overlay: piface,control-and-display' /tmp/said
}

check "SPI: udev loads the driver" udev_loads_the_driver
check "SPI: --check names a missing board" missing_board_is_named
check "SPI: a member can write once it is seated" seated_board_shows_text
tap_plan
