#!/bin/busybox sh
# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# The guest's first process. From the kernel's command line: RUN, the programs
# to run, with commas between them and a colon before each argument; END, the
# command that ends the guest; OUTPUT, a file to print to; and SIM, words for the
# simulator with commas between them.

/bin/busybox --install -s /bin
mount -t devtmpfs none /dev
mkdir /dev/pts
mount -t devpts none /dev/pts
mount -t proc none /proc
mount -t sysfs none /sys
mount -t debugfs none /sys/kernel/debug
export PATH=/bin
[ -z "$OUTPUT" ] || exec >"$OUTPUT" 2>&1

# load MODULE...: those that this guest has.
load() {
	for module; do
		[ ! -e "/modules/$module.ko" ] || insmod "/modules/$module.ko" || verdict=fail
	done
}

verdict=pass
load industrialio ledtrig-timer regmap-i2c evdev i2c-dev

# With no device tree to describe a display, the simulator makes its own.
standalone=1
[ ! -e /proc/device-tree ] || standalone=0
[ ! -e /modules/auxlcd-sim.ko ] ||
	insmod /modules/auxlcd-sim.ko standalone=$standalone || verdict=fail
[ -z "$SIM" ] || echo "$SIM" | tr , ' ' >/sys/kernel/debug/sim0/control

# Where there are many nodes, each test binds the one that it wants.
[ ! -e /sys/bus/platform/devices/plain ] ||
	echo 0 | tee /sys/bus/*/drivers_autoprobe >/dev/null
load gpio-pcf857x pinctrl-mcp23s08 pinctrl-mcp23s08_i2c
load leds-gpio leds-pca963x leds-is31fl319x leds-is31fl32xx gpio_keys_polled
[ ! -e /sys/bus/i2c ] || echo 1 >/sys/bus/i2c/drivers_autoprobe
insmod /modules/auxlcd.ko || verdict=fail

for program in $(echo "$RUN" | tr , ' '); do
	# shellcheck disable=SC2046
	env $(echo "$program" | tr : ' ') || verdict=fail
done

echo "guest verdict: $verdict"
"${END:-poweroff}" -f
