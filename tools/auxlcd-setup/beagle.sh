# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
#
# A panel on a BeagleBone's header. U-Boot takes no parameters, so the wiring is fixed, and
# the size and the settings are saved instead.

as_beagle_backlight() {
	choice backlight "none p8_07 pwm" "$1"
}

plan_beagle() {
	refuse_options "a BeagleBone's overlays" "spi pins chip backlight_active_low supply chip_select label"
	if [ "$(get wiring auxlcd) $(get data_lines 4) $(get rw ground) $(get number)" != "auxlcd 4 ground 0" ]; then
		die "a BeagleBone's overlays have one wiring, with 4 data lines and R/W on ground;" \
			"for another, see $other_boards_page"
	fi
	if needs_second_e; then
		die "a BeagleBone's overlays have no second E, which a display this large needs"
	fi

	if may_have_backlight; then
		settle backlight "Is the backlight always on (none), switched by P8_07, or dimmed (pwm)?" \
			P8_07 as_beagle_backlight
	fi
	ask_contrast_source
	if is backlight p8_07 && is contrast_source pwm; then
		die "with the contrast on a PWM, the backlight is on one too; give --backlight pwm"
	fi
}

# Whether U-Boot loads overlays even without our lines
overlays_are_enabled() {
	lines_less "$(get number)" "$our_roles enable" <"$(boot_file)" | tr -d '\r' |
		grep -x 'enable_uboot_overlays=.*' | tail -n 1 | grep -q '=1$'
}

beagle_lines() {
	local slot name
	slot=$(beagle_slot) || die "uboot_overlay_addr4 to 7 in /boot/uEnv.txt are all taken"
	name=$(beagle_overlay)
	if is backlight pwm || is contrast_source pwm; then
		name=$name-PWM
	fi
	if ! overlays_are_enabled; then
		echo enable_uboot_overlays=1
	fi
	echo "uboot_overlay_addr$slot=/lib/firmware/$name.dtbo"
}

# The overlay's name tells a part of the answers. The block's comment has them all.
read_beagle_lines() {
	case $(grep '^[[:space:]]*uboot_.*BB-AUXLCD' "$(boot_file)") in
	'') return 1 ;;
	*-PWM*) merge "${newline}backlight=pwm${newline}contrast_source=pwm" ;;
	*) merge "${newline}backlight=p8_07${newline}contrast_source=potentiometer" ;;
	esac
	put size 16x2
}

# beagle_pin SIGNAL
beagle_pin() {
	case $1:$(get backlight):$(get contrast_source) in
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
