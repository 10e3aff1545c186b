# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2016,SC2034,SC2154,SC2317
#
# setup:gnu|busybox: the parts of auxlcd-setup that need no display: saved files, and buses
# that the simulator has not. Their sysfs is a scratch folder. install/dkms.sh runs booted/.
# Target: test gnu busybox
. scripts/lib.sh
. scripts/test/tap.sh
export LC_ALL=C

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
if [ "${1:-}" = busybox ]; then
	mkdir "$work/applets"
	"$(scripts/vm/fetch.sh busybox "$(dpkg --print-architecture)")/bin/busybox" --install -s "$work/applets"
	PATH=$work/applets:$PATH sh -eu "$0"
	exit
fi

root=$work/root tool=tools/auxlcd-setup
. scripts/install/system/board.sh
for part in description types modules values format pins bus store display check; do
	# shellcheck disable=SC1090
	. "$tool/$part.sh"
done
i2c=$root/i2c store=$root/etc
sample=tests/stored/1/setup.conf
usb=/sys/devices/pci0000:00/0000:00:14.0/usb3

# machine MODEL
machine() {
	rm -rf "$root"
	mkdir -p "$i2c" "$store" "$tree"
	printf '%s\0' "$1" >"$tree/model"
}

# adapter NUMBER DEVICE NAME
adapter() {
	mkdir -p "$root$2/i2c-$1"
	echo "$3" >"$root$2/i2c-$1/name"
	touch "$root$2/i2c-$1/new_device"
	ln -s "$root$2/i2c-$1" "$i2c"
}

# What a file says, and any complaint
reading() (
	find_bus() { echo "$1"; }
	load "$1" 2>&1
	only "bus address type size rom single_byte" | cut -d = -f 2 | xargs
)

reads_the_same() {
	same "/sim0/i2c-header 0x27 pcf8574 16x1 split cyrillic 1" "$(reading "$1")"
}

# converted COMMAND...
converted() {
	"$@" <"$sample" >"$work/edited.conf"
	reads_the_same "$work/edited.conf"
}

# named SED-SCRIPT MESSAGE
named() {
	sed "$1" "$sample" >"$work/edited.conf"
	reading "$work/edited.conf" | tee "$work/said"
	grep -F "edited.conf$2" "$work/said"
	check_saved "$work/edited.conf" | grep -F "edited.conf$2"
	fails test -e "$work/ran"
}

unknown_lines_lose_nothing() {
	named '$a contrats=9' ", line 10: 'contrats' is ignored"
	grep 'cyrillic 1$' "$work/said"
	named '$a contrast: 9' ", line 10: 'contrast: 9' is ignored"
	grep 'cyrillic 1$' "$work/said"
}

edited_address_is_the_same_display() {
	machine ''
	adapter 1 /sys/devices/adapter name
	sed "s|^bus=.*|bus=$(bus_identity 1)|; s/0x27/27 # hex/" "$sample" >"$store/mine.conf"
	merge "$(printf '%s\n' via=i2c bus=1 address=0x27)"
	same "$store/mine.conf" "$(saved_file)"
}

format_2_is_read() {
	load tests/stored/2/setup.conf
	same "device=auxdisplay size=20x4 rom=a02 encoding=latin-1 contrast=230" \
		"$(only "device size $setting_keys" | xargs)"
}

# written_as_read FILE
written_as_read() {
	find_bus() { echo "$1"; }
	bus_identity() { echo "$1"; }
	load "$1"
	same "$(grep -v '^#' "$1" | sort)" "$(dump | grep -v '^#' | sort)"
}

check "bus 0 is a bus" same 0 "$(as_bus 0)"
check "format 2 is read" format_2_is_read
for format in 1 2 3; do
	check "format $format is written as it was read" written_as_read tests/stored/$format/setup.conf
done
check "format 1 is read" reads_the_same "$sample"
for file in tests/setup/edited/*.conf; do
	check "${file##*/} reads the same" reads_the_same "$file"
done
check "so does UTF-16" converted iconv -t UTF-16
check "so do lines that end in CR" converted tr '\n' '\r'
check "a wrong value is named, and stays text" \
	named "s|^size=.*|size=\$(touch $work/ran)|" ", line 7: invalid size '\$(touch $work/ran)'"
check "a value out of range is named" named '$a contrast=256' ", line 10: contrast must be"
check "a later format is named" named 's/^format=1/format=4/' ", line 3: this file is not in format 1, 2 or 3"
check "a missing line is named" named '/^type/d' " needs a line 'type='"
check "unknown lines are named, and the rest is read" unknown_lines_lose_nothing
check "an edited address is still that display's" edited_address_is_the_same_display

ch341_is_found_after_a_replug() {
	machine ''
	adapter 4 $usb/3-1/3-1:1.0/ch341-i2c.2.auto "CH341 I2C USB bus 003 device 005"
	adapter 9 $usb/3-2/3-2:1.0/ch341-i2c.5.auto "CH341 I2C USB bus 003 device 011"
	sed "s|^bus=|&$root|" tests/stored/1/setup-ch341.conf >"$store/101.conf"
	load "$store/101.conf"
	same "bus=9 address=0x3f type=lcm1602 size=20x4 rom=a00 single_byte=0" \
		"$(only "bus address type size rom single_byte" | xargs)"
	same 9 "$(find_bus "$(bus_identity 9)")"
}

# replugged BEFORE-DEVICE BEFORE-NAME AFTER-DEVICE AFTER-NAME
replugged() {
	machine ''
	adapter 4 "$usb/$1" "$2"
	before=$(bus_identity 4)
	machine ''
	adapter 5 "$usb/$3" "$4"
	same 5 "$(find_bus "$before")"
}

# scans_with ADAPTER-NAME CALLS
scans_with() {
	machine ''
	adapter 3 $usb/3-1 "$1"
	tools_work() { true; }
	probe() { echo "$*"; }
	put bus 3
	same "$2" "$(answering 2>/dev/null | xargs)"
}

beaglebone_buses_differ() {
	machine "TI AM335x BeagleBone Black"
	adapter 0 /sys/devices/platform/ocp/44e0b000.i2c "OMAP I2C adapter"
	adapter 2 /sys/devices/platform/ocp/4819c000.i2c "OMAP I2C adapter"
	describe_bus 0 | grep 'on no header'
	describe_bus 2 | grep 'P9_19 and P9_20'
	same 2 "$(find_bus "$(bus_identity 2)")"
}

# hints MODEL PATTERN
hints() {
	machine "$1"
	bus_hint | grep "$2"
}

each_board_gets_its_own_hint() {
	hints "TI AM335x BeagleBone Green Wireless" '^On a BeagleBone, use P9_19'
	hints "Raspberry Pi 5 Model B" '^On a Raspberry Pi'
	hints "TI AM335x BeagleBone Blue" "^A board's bus"
}

unenrolled_key_is_named() {
	signing_keys="$work/none $work/mok.pub"
	touch "$work/mok.pub"
	mokutil() {
		case $1 in
		--sb-state) echo "SecureBoot $secure" ;;
		--test-key) echo "$2 is $enrolled enrolled" ;;
		esac
	}
	secure=enabled enrolled=not
	check_signature | grep -x "  sudo mokutil --import $work/mok.pub"
	same "" "$(enrolled=already check_signature)$(secure=disabled check_signature)"
}

check "a CH341 that the first release saved is found after a replug" ch341_is_found_after_a_replug
check "an MCP2221 is too" replugged \
	3-1/0003:04D8:00DD.0004 "MCP2221 usb-i2c bridge on hidraw2" \
	3-1/0003:04D8:00DD.0007 "MCP2221 usb-i2c bridge on hidraw3"
check "an MCP2221 gets no quick write, and no read at 0x3e" \
	scans_with "MCP2221 usb-i2c bridge" "-r 0x20 0x27 -r 0x38 0x3d -r 0x3f 0x3f"
check "another adapter gets no read" scans_with i2c-tiny-usb "-q 0x20 0x27 -q 0x38 0x3f"
check "a BeagleBone's two buses can be told apart" beaglebone_buses_differ
check "each board gets its own hint" each_board_gets_its_own_hint
check "--check names a key that Secure Boot lacks" unenrolled_key_is_named
tap_plan
