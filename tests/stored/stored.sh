# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# What users stored with earlier releases: compiled overlays, and a cgram file.
. scripts/lib.sh
. scripts/test/tap.sh
. tests/lib/boot-overlay.sh

board_prepare stored guest_add_peers <tests/stored/guest/load-cgram.sh

# boot_stored FORMAT/NAME SIMULATOR-WORDS
boot_stored() {
	dtc -q -o "$out/stored.dtbo" "tests/stored/$1.dts"
	fdtoverlay -i "$board" -o "$tree" "$out/stored.dtbo"
	# The simulator's pins need no multiplexer.
	fdtput -d "$tree" /auxdisplay pinctrl-0 2>/dev/null || true
	board_boot "SIM=$2"
}

# works FORMAT/NAME LEDS [SIMULATOR-WORDS]
works() {
	boot_stored "$1" "${3-}"
	same 0007203231df43200120202020202020 "$(board_said row0)"
	board_said cgram | grep -x '000a1f1f0e040000.*010204081011121f'
	same "16x2 0 $2" "$(board_said size) $(board_said violations) $(board_said leds)"
}

check "format 1: auxlcd.dtbo and cgram" works 1/auxlcd ""
for name in auxlcd-i2c BB-AUXLCD BB-AUXLCD-PWM BB-AUXLCD-BEAGLE BB-AUXLCD-BEAGLE-PWM; do
	check "format 1: $name.dtbo and cgram" works 1/$name auxdisplay::backlight
done

# The last two need Linux's drivers for the expander and for the plate's LEDs.
check "format 2: auxlcd-i2c.dtbo" works 2/auxlcd-i2c auxdisplay::backlight levels=0x1fff
check "format 2: auxlcd-aip31068.dtbo" works 2/auxlcd-aip31068 "" i2c=aip31068,address=0x3e
check "format 2: auxlcd-mcp23008.dtbo" works 2/auxlcd-mcp23008 auxdisplay::backlight \
	i2c=mcp23008,address=0x20
check "format 2: auxlcd-rgb-plate.dtbo" works 2/auxlcd-rgb-plate \
	"auxdisplay::backlight auxlcd:blue:backlight auxlcd:green:backlight auxlcd:red:backlight" \
	i2c=mcp23017,address=0x20
check "format 2: auxlcd-piface.dtbo" works 2/auxlcd-piface spi0.1::backlight spi=mcp23s17

# other_rom FORMAT/NAME SIMULATOR-WORDS: the degree sign has another code.
other_rom() {
	boot_stored "$1" "$2"
	board_said row0 | grep '^0007203231..43'
	same "16x2 0" "$(board_said size) $(board_said violations)"
}
check "format 2: auxlcd-st7032.dtbo" other_rom 2/auxlcd-st7032 i2c=st7032,address=0x3e
check "format 2: auxlcd-st7036.dtbo" other_rom 2/auxlcd-st7036 spi=st7036
check "format 2: auxlcd-us2066.dtbo" other_rom 2/auxlcd-us2066 i2c=us2066,address=0x3c
tap_plan
