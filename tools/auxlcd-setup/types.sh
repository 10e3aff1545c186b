# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
#
# The types of display: the driver's names for new_device, without "auxlcd-".

# PCF8574 backpacks, by the nibble of the port that has the data lines. Each of the
# two families has R/W on one pin, so its maps are safe on each other's boards.
high_nibble="pcf8574 lcm1602 ws0010"
low_nibble="mjkdz lcdxio joyit"
backpacks="$high_nibble $low_nibble"
adafruit="mcp23008 rgb-plate"
oleds="us2066 us2066-180 us2066-seq"
controllers="aip31068 st7032 st7032-3v3 c0216ciz st7036 st7036-3v3 c0220biz"
# An AiP31068, and a backlight chip at a second address
lights="pca9633 pca9633-60 sn3193 sn3193-42ma sgm31323 dfrobot-v2"
types="$backpacks $adafruit $controllers $oleds $lights"

# light_address TYPE: its second address, if it has one.
light_address() {
	case $1 in
	pca9633) echo 0x62 ;;
	pca9633-60) echo 0x60 ;;
	sn3193 | sn3193-42ma) echo 0x6b ;;
	sgm31323) echo 0x30 ;;
	dfrobot-v2) echo 0x2d ;;
	esac
}

# rom_of TYPE: the character ROM that the driver assumes.
rom_of() {
	case $1 in
	st703* | c0216ciz | c0220biz) echo st7032 ;;
	us2066*) echo us2066-b ;;
	*) echo a00 ;;
	esac
}

# The kinds of display that a user can tell apart by looking
controller_kinds="grove waveshare dfrobot aip31068 st7032 st7036"
backpack_kinds="backpack mjkdz"

describe_kind() {
	case $1 in
	grove) echo "Seeed's Grove LCD" ;;
	waveshare) echo "Waveshare's LCD1602 I2C or RGB" ;;
	dfrobot) echo "DFRobot's Gravity LCD1602" ;;
	aip31068) echo "another AiP31068; or one of those, with its light left alone" ;;
	st7032) echo "an ST7032, such as the AQM0802, AQM1602, a Midas or Newhaven's C0216CiZ" ;;
	st7036) echo "an ST7036, such as Newhaven's C0220BiZ" ;;
	us2066) echo "a character OLED with a US2066 or SSD1311, such as the SO1602A" ;;
	backpack) echo "a panel with a PCF8574 backpack: a small board with a 16-pin chip" ;;
	mjkdz) echo "the same, marked mjkdz, GY-I2CLCD, LCDXIO or Joy-IT" ;;
	adafruit) echo "Adafruit's backpack or RGB plate, or a CrowPi" ;;
	esac
}

# types_of KIND: in the order in which to try them
types_of() {
	case $1 in
	grove) echo pca9633 sgm31323 aip31068 ;;
	waveshare) echo pca9633-60 sn3193-42ma sn3193 aip31068 ;;
	dfrobot) echo pca9633-60 sn3193 dfrobot-v2 aip31068 ;;
	aip31068) echo aip31068 ;;
	st7032) echo st7032 st7032-3v3 c0216ciz ;;
	st7036) echo st7036 st7036-3v3 c0220biz ;;
	us2066) echo "$oleds" ;;
	backpack) echo "$high_nibble" ;;
	mjkdz) echo "$low_nibble" ;;
	adafruit) echo "$adafruit" ;;
	esac
}
