# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
#
# The I2C buses: what each one is, and what answers on it.

i2c=/sys/bus/i2c/devices

buses() {
	local adapter
	for adapter in "$i2c"/i2c-[0-9]*; do
		if [ -e "$adapter/new_device" ]; then
			echo "${adapter##*-}"
		fi
	done | sort -n
}

# Drop from an identity what changes with a replug or a new tree. A USB adapter has
# counts of the devices before it in its path and its name, and the Pi 5's trees have
# renamed the PCIe node that its pins are behind.
stable_identity() {
	sed -E 's|/pcie@[0-9a-f]*/rp1/|/pcie/rp1/|
		s/(:[0-9A-F]{4})\.[0-9A-F]{4} /\1 /
		\|/usb[0-9]|s/\.[0-9]+\.auto / /
		s/ (at bus|on hidraw).*//
		s/ bus [0-9]+ device [0-9]+$//
		s/[[:space:]]*([#;].*)?$//'
}

# bus_identity N: what that bus is. Its number may be another's after a reboot.
bus_identity() {
	local path
	if [ -e "$i2c/i2c-$1/of_node" ]; then
		path=$(readlink -f "$i2c/i2c-$1/of_node")
		printf '%s\n' "${path#/sys/firmware/devicetree/base}"
	else
		printf '%s %s\n' "$(readlink -f "$i2c/i2c-$1/..")" "$(cat "$i2c/i2c-$1/name")"
	fi | stable_identity
}

# find_bus IDENTITY: its present number, or nothing.
find_bus() {
	local wanted bus
	wanted=$(printf '%s\n' "$1" | stable_identity)
	for bus in $(buses); do
		if [ "$(bus_identity "$bus")" = "$wanted" ]; then
			echo "$bus"
			return
		fi
	done
}

# Those with the headers P8 and P9, and an AM335x
is_beaglebone() {
	case $(model) in
	*'BeagleBone Blue') return 1 ;;
	*'AM335x BeagleBone'*) ;;
	*) return 1 ;;
	esac
}

bus_hint() {
	if is_beaglebone; then
		echo "On a BeagleBone, use P9_19 (SCL) and P9_20 (SDA), which are usually bus 2."
		return
	fi
	case $(model) in
	*'Raspberry Pi'*)
		echo "On a Raspberry Pi, the pins are bus 1; dtparam=i2c_arm=on in config.txt turns it on."
		;;
	*) echo "A board's bus may be off in its device tree, and a USB adapter needs its driver." ;;
	esac
}

# describe_bus N: with its device, since several buses may have one name.
describe_bus() {
	local parent
	parent=$(basename "$(readlink -f "$i2c/i2c-$1/..")")
	if is_beaglebone; then
		case $parent in
		44e0b000.i2c) parent="$parent: the board's own chips, on no header" ;;
		4802a000.i2c) parent="$parent: P9_17 and P9_18" ;;
		4819c000.i2c) parent="$parent: P9_19 and P9_20" ;;
		esac
	fi
	printf '%s (%s)\n' "$(cat "$i2c/i2c-$1/name")" "$parent"
}

# tools_work BUS: whether i2c-tools are installed, and can reach it
tools_work() {
	command -v i2cdetect >/dev/null || return
	if [ ! -e "/dev/i2c-$1" ]; then
		modprobe i2c-dev || true
		udevadm settle --timeout=5 --exit-if-exists="/dev/i2c-$1" 2>/dev/null || true
	fi
	i2cdetect -F "$1" >/dev/null 2>&1
}

# probe -q|-r FIRST LAST: the addresses that answer on the display's bus. Neither way sends data.
probe() {
	local table
	table=$(i2cdetect -y "$1" "$(get bus)" "$2" "$3" 2>/dev/null) || return
	echo "$table" | sed '1d; s/^..://' | tr ' ' '\n' | sed -n 's/^[0-9a-f]\{2\}$/0x&/p'
}

# Only where a display can be
answering() {
	local bus
	bus=$(get bus)
	tools_work "$bus" || die "install i2c-tools, or give --address"
	# hid-mcp2221 sends a quick write with one data byte, which would set a PCF8574's port.
	if ! grep -q MCP2221 "$i2c/i2c-$bus/name" && probe -q 0x20 0x27; then
		probe -q 0x38 0x3f
		return
	fi

	# This adapter has to read to find out, and a read can hang a Grove display.
	complain "0x3e cannot be looked at safely on this bus; your display may be there too"
	if ! { probe -r 0x20 0x27 && probe -r 0x38 0x3d && probe -r 0x3f 0x3f; }; then
		die "bus $bus cannot be searched; give --address"
	fi
}
