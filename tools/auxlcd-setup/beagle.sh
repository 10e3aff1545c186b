# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2034,SC2154
#
# A panel on a BeagleBone's header. U-Boot takes no parameters, so the wiring is fixed, and
# the size and the settings are saved instead. Needs advise.sh.

as_beagle_backlight() {
	choice backlight "none p8_07 pwm" "$1"
}

plan_beagle() {
	refuse_options "a BeagleBone's overlays" spi_board typed_pins chip active_low supply chip_select
	[ "${wiring:-auxlcd} ${data_lines:-4} ${rw:-ground} $number" = "auxlcd 4 ground 0" ] ||
		die "a BeagleBone's overlays have one wiring, with 4 data lines and R/W on ground;" \
			"for another, see $own_node_page"
	[ "$rows" -le 2 ] || [ "$columns" -le 20 ] ||
		die "a BeagleBone's overlays have no second E, which a display this large needs"

	[ "$module" != dem16210 ] || [ "${backlight:=none}" = none ] || die "this display has no backlight"
	[ -n "$backlight" ] || backlight=$(offer \
		"Is the backlight always on (none), switched by P8_07, or dimmed (pwm)?" P8_07 \
		as_beagle_backlight)
	backlight=$(as_beagle_backlight "$backlight")
	[ -n "$contrast_source" ] || contrast_source=$(offer \
		"Is the contrast (V0) set by a potentiometer, or by pwm?" potentiometer as_contrast_source)

	overlay=$(beagle_overlay)
	case $backlight:$contrast_source in
	p8_07:pwm) die "with the contrast on a PWM, the backlight is on one too; give --backlight pwm" ;;
	*pwm*) overlay=$overlay-PWM ;;
	esac
	[ "$contrast_source" != pwm ] || look_up contrast || add_setting contrast "$filtered_contrast"
}

beagle_lines() {
	slot=$(beagle_slot) || die "uboot_overlay_addr4 to 7 in /boot/uEnv.txt are all taken"
	without_block "$number" | tr -d '\r' | grep -x 'enable_uboot_overlays=.*' | tail -n 1 |
		grep -q '=1$' || echo enable_uboot_overlays=1
	echo "uboot_overlay_addr$slot=/lib/firmware/$overlay.dtbo"
}

# beagle_pin SIGNAL
beagle_pin() {
	case $1:$backlight:$contrast_source in
	v0:*:pwm) echo P9_16 ;;
	rs:*) echo P8_08 ;;
	e:*) echo P8_10 ;;
	d4:*) echo P8_18 ;;
	d5:*) echo P8_16 ;;
	d6:*) echo P8_14 ;;
	d7:*) echo P8_12 ;;
	light:p8_07:*) echo P8_07 ;;
	light:pwm:*) echo P9_14 ;;
	*) return 1 ;;
	esac
}
