# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# What users stored with earlier releases: compiled overlays, and a cgram file.
. scripts/lib.sh
. scripts/test/tap.sh
. drivers/auxdisplay/selftests/lib/boot-overlay.sh

fit_prepare stored <"$selftests/stored/guest/load-cgram.sh"

# works NAME LED
works() {
	dtc -q -o "$out/stored.dtbo" "$selftests/stored/1/$1.dts"
	fdtoverlay -i "$board" -o "$tree" "$out/stored.dtbo"
	# The simulator's pins need no multiplexer.
	fdtput -d "$tree" /auxdisplay pinctrl-0 2>/dev/null || true
	fit_boot ""
	same 0007203231df43200120202020202020 "$(fit_said row0)"
	fit_said cgram | grep -x '000a1f1f0e040000.*010204081011121f'
	same "16x2 0 $2" "$(fit_said size) $(fit_said violations) $(fit_said leds)"
}

check "format 1: auxlcd.dtbo and cgram" works auxlcd ""
for name in auxlcd-i2c BB-AUXLCD BB-AUXLCD-PWM BB-AUXLCD-BEAGLE BB-AUXLCD-BEAGLE-PWM; do
	check "format 1: $name.dtbo and cgram" works $name auxdisplay::backlight
done
tap_plan
