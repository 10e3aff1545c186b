# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# Each Raspberry Pi overlay for I2C or SPI, in a guest with the board that it is for, and
# with only the helper drivers that users' kernels have. The board is replugged on the way.
. scripts/lib.sh
. scripts/test/tap.sh
. tests/lib/boot-overlay.sh
. tests/overlays/host/parameters.sh

board_prepare i2c-boards guest_add_common_peers <tests/overlays/guest/try-board.sh

# shows BOARD OVERLAY [PARAMETER...]: BOARD is the simulator's words, and then
# any more arguments for the guest.
shows() {
	words=$1
	shift
	with "$@"
	cp "$merged" "$tree"
	board_boot "REPLUG=1 SIM=levels=0x1fff,$words"
	board_said unplugged-row0 | grep -v ^48656c6c6f
	same 48656c6c6f2020202020202020202020 "$(board_said row0)"
	same "0 0 0" "$(board_said first-violations) $(board_said clashes) $(board_said strangers)"
	# A reset that the driver cannot detect costs one: a PCF8574 lowers E and R/W
	# together, and an ST7032 is turned on before its voltage has settled.
	[ "$(board_said violations)" -le 1 ]
	same ok "$(board_said state)"
	same 16x2 "$(board_said size)"
	case $1 in
	auxlcd-piface) ;;
	*) same "00 00 00 10 lcd" "$(board_said columns) $(board_said path)" ;;
	esac
}

backpack() {
	shows address=0x3f,map=1,light_low=1 auxlcd-i2c addr=0x3f pin_d4=0 pin_d5=1 pin_d6=2 \
		pin_d7=3 pin_en=4 pin_rw=5 pin_rs=6 pin_bl=7 bl_active_low
	same "1000000 auxdisplay::backlight" "$(board_said light) $(board_said leds)"
}

grove() {
	shows "i2c=aip31068,address=0x3e,led=pca9633 DARKEN=pca963x:auxlcd:red:backlight" \
		auxlcd-aip31068 pca9633=0x62
	same "255 255 0 0" "$(board_said led)"
}

# lit CHIP PARAMETER LEVELS MILLIAMPS LEDS
lit() {
	shows "i2c=aip31068,address=0x3e,led=$1" auxlcd-aip31068 "$2"
	same "$3|$4" "$(board_said led)|$(board_said led_ma)"
	same "auxdisplay::backlight $5" "$(board_said leds)"
}

st7032() {
	shows i2c=st7032,address=0x3e,vdd_mv=3300 auxlcd-st7032 3v3 contrast=100
	same "1 25" "$(board_said booster) $(board_said st7032_contrast)"
}

mcp23008() {
	shows i2c=mcp23008,address=0x20 auxlcd-mcp23008
	same 1000000 "$(board_said light)"
}

plate() {
	shows "i2c=mcp23017,address=0x20 KEYS=1 DARKEN=auxlcd:green:backlight" auxlcd-rgb-plate
	same 101 "$(board_said rgb)"
	same "28 106 108 103 105" "$(board_said key | xargs)"
}

us2066() {
	shows i2c=us2066,address=0x3c,rotated=1 auxlcd-us2066 rotate=180 contrast=40
	same 40 "$(board_said oled_contrast)"
}

piface() {
	shows "spi=mcp23s17 KEYS=1" auxlcd-piface
	same "1000000 59 60 61 62 63" "$(board_said light) $(board_said key | xargs)"
}

# display_o_tron SWITCH LED LEVELS: its light needs a driver that Raspberry Pi's kernels have.
display_o_tron() {
	vm_add_modules "$out/peers/leds-is31fl32xx.ko"
	vm_pack
	# The simulated Pi has no reset pin.
	with auxlcd-st7036 "$1"
	cp "$merged" "$tree"
	board_boot "SIM=spi=st7036,rows=3,vdd_mv=3300,led=sn3218 DARKEN=$2"
	same 48656c6c6f2020202020202020202020 "$(board_said row0)"
	same "16x3 0 1" "$(board_said size) $(board_said violations) $(board_said booster)"
	same "$3" "$(board_said led | sed 's/255/x/g; s/ //g')"
}

# A display's node may also stand on the bus itself.
on_the_bus() {
	cp "$board" "$tree"
	set -- "$tree" /sim0/i2c/lcd@27
	fdtput -c "$@"
	fdtput -t s "$@" compatible display-elektronik,dem16226
	fdtput "$@" reg $((0x27))
	board_boot SIM=levels=0x1fff
	same 48656c6c6f2020202020202020202020 "$(board_said row0)"
	same "16x2 0" "$(board_said size) $(board_said violations)"
}

# The numbered one comes first in the tree, and so would be /dev/lcd without its alias.
two_lines() {
	scripts/install/dtbs.sh "$private/dtbs"
	with auxlcd-i2c number=1 i2c-path=/sim1/i2c
	fdtoverlay -i "$merged" -o "$tree" "$private/dtbs/auxlcd-i2c.dtbo"
	board_boot "SIM=levels=0x1fff SECOND=1"
	same "48656c6c6f2020202020202020202020 lcd" "$(board_said row0) $(board_said path)"
	same 5365636f6e6420202020202020202020 "$(board_said second-row0)"
}

# drives OVERLAY SIMULATOR-WORDS MILLIVOLTS PARAMETER...: within a step of the maker's voltage
drives() {
	overlay=$1 words=$2 wanted=$3
	shift 3
	with "$overlay" "$@"
	cp "$merged" "$tree"
	board_boot "SIM=$words,vdd_mv=3300"
	board_said row0 | grep ^48656c6c6f
	echo "$(board_said drive_mv) mV" | awk -v wanted="$wanted" '{ print; exit ($1 - wanted) ^ 2 > 33 ^ 2 }'
}

check "auxlcd-i2c" shows address=0x27 auxlcd-i2c
check "auxlcd-i2c with another address and pin map" backpack
check "auxlcd-aip31068 with a PCA9633, whose colour can be set" grove
check "auxlcd-aip31068 with an SN3193" lit sn3193 sn3193=0x6b "255 255 255" 30 \
	"auxlcd::backlight-1 auxlcd::backlight-2 auxlcd::backlight-3"
check "auxlcd-aip31068 with an SN3193 at 42 mA" lit sn3193 sn3193_42ma=0x6b "255 0 0" 42 \
	auxlcd::backlight-1
colours="auxlcd:blue:backlight auxlcd:green:backlight auxlcd:red:backlight"
check "auxlcd-aip31068 with an SGM31323" lit sgm31323 sgm31323=0x30 "255 255 255" 72 "$colours"
check "auxlcd-aip31068 with DFRobot's v2" lit dfrobot-v2 dfrobot_v2=0x2d "255 255 255" "" "$colours"
check "auxlcd-st7032" st7032
check "auxlcd-mcp23008" mcp23008
check "auxlcd-rgb-plate has colours and keys" plate
check "auxlcd-i2c with a WS0010" shows chip=ws0010 auxlcd-i2c chip=ws0010 refresh_resync
check "auxlcd-us2066" us2066
check "auxlcd-st7036-i2c" shows i2c=st7036,address=0x3c auxlcd-st7036-i2c
check "auxlcd-piface has its light and keys" piface
check "two lines of config.txt give two displays" two_lines
check "a C0216CiZ has its maker's voltage" drives auxlcd-st7032 i2c=st7032,address=0x3e 4950 \
	module=c0216ciz
check "so has a C0220BiZ" drives auxlcd-st7036-i2c i2c=st7036,address=0x3c,columns=20 5610 \
	module=c0220biz
check "so has a DOGM163" drives auxlcd-st7036 spi=st7036,rows=3 5350 module=dogm163 3v3
check "a node on the I2C bus itself" on_the_bus
check "auxlcd-st7036 on a Display-o-Tron 3000" \
	display_o_tron dot3k auxlcd:red:backlight-2 xxx0xxxxx000000000
check "auxlcd-st7036 on a Display-o-Tron HAT" \
	display_o_tron dothat auxlcd:red:backlight-6 xxxxxxxxxxxxxxxxx0
tap_plan
