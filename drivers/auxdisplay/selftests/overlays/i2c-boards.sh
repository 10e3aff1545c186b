# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# Each Raspberry Pi overlay for I2C, in a guest with the board that it is for.
. scripts/lib.sh
. scripts/test/tap.sh
. drivers/auxdisplay/selftests/lib/boot-overlay.sh
. drivers/auxdisplay/selftests/overlays/host/parameters.sh

fit_prepare i2c-boards <"$selftests/overlays/guest/try-board.sh"

# shows BOARD OVERLAY [PARAMETER...]: BOARD is the simulator's words, and then
# any more arguments for the guest.
shows() {
	words=$1
	shift
	with "$@"
	cp "$merged" "$tree"
	fit_boot "SIM=levels=0x1fff,$words"
	same 48656c6c6f2020202020202020202020 "$(fit_said row0)"
	same "0 0 0" "$(fit_said violations) $(fit_said clashes) $(fit_said strangers)"
	same "00 00 00 10 lcd" "$(fit_said columns) $(fit_said path)"
	same 16x2 "$(fit_said size)"
}

backpack() {
	shows address=0x3f,map=1,light_low=1 auxlcd-i2c addr=0x3f pin_d4=0 pin_d5=1 pin_d6=2 \
		pin_d7=3 pin_en=4 pin_rw=5 pin_rs=6 pin_bl=7 bl_active_low
	same "1000000 auxdisplay::backlight" "$(fit_said light) $(fit_said leds)"
}

grove() {
	shows "i2c=aip31068,address=0x3e,led=pca9633 DARKEN=pca963x:auxlcd:red:backlight" \
		auxlcd-aip31068 pca9633=0x62
	same "255 255 0 0" "$(fit_said led)"
}

waveshare() {
	shows i2c=aip31068,address=0x3e,led=sn3193 auxlcd-aip31068 sn3193=0x6b
	same "255 255 255" "$(fit_said led)"
}

st7032() {
	shows i2c=st7032,address=0x3e,vdd_mv=3300 auxlcd-st7032 3v3 contrast=100
	same "1 25" "$(fit_said booster) $(fit_said st7032_contrast)"
}

plate() {
	shows "i2c=mcp23017,address=0x20 KEYS=1 DARKEN=auxlcd:green:backlight" auxlcd-rgb-plate
	same 101 "$(fit_said rgb)"
	same "28 106 108 103 105" "$(fit_said key | xargs)"
}

# A display's node may also stand on the bus itself.
on_the_bus() {
	cp "$board" "$tree"
	set -- "$tree" /sim0/i2c/lcd@27
	fdtput -c "$@"
	fdtput -t s "$@" compatible display-elektronik,dem16226
	fdtput "$@" reg $((0x27))
	fit_boot SIM=levels=0x1fff
	same 48656c6c6f2020202020202020202020 "$(fit_said row0)"
	same "16x2 0" "$(fit_said size) $(fit_said violations)"
}

check "auxlcd-i2c" shows address=0x27 auxlcd-i2c
check "auxlcd-i2c with another address and pin map" backpack
check "auxlcd-aip31068 with a PCA9633, whose colour can be set" grove
check "auxlcd-aip31068 with an SN3193" waveshare
check "auxlcd-st7032" st7032
check "auxlcd-mcp23008" shows i2c=mcp23008,address=0x20 auxlcd-mcp23008
check "auxlcd-rgb-plate has colours and keys" plate
check "a node on the I2C bus itself" on_the_bus
tap_plan
