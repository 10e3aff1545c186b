# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2154
#
# Every board through the questions of auxlcd-setup.
# shellcheck source=tests/setup/booted/setup-common.sh
. /usr/local/setup-common.sh

detach() {
	for client in "/sys/bus/i2c/devices/$bus"/*-00??; do
		# A backlight chip has a client too, which goes with its display.
		grep -qs ^auxlcd- "$client/name" || continue
		echo "0x${client##*-00}" >"${client%/*}/delete_device"
	done
}

# fit ADDRESS SIMULATOR-WORDS: a board that has just been given power, and no other.
fit() {
	detach
	rm -rf /etc/auxlcd
	address=$1
	case $2 in
	*i2c=*) sim reset "address=$1" "$2" ;;
	*) sim reset levels=0x1fff "address=$1" "$2" ;;
	esac
}

# run 'ANSWER...' [OPTION...]
run() {
	answers=$(echo "$1" | tr ' ' '\n')
	shift
	answer "${answers:+$answers\n}" --bus "$bus" --address "$address" --size 16x2 "$@"
}

tried() {
	same "$1" "$(sed -n 's/.*With the type \([^,]*\), the display.*/\1/p' /tmp/said | xargs)"
}

# shows TEXT PATTERN: and the simulator's state has a line like that, for the light.
shows() {
	same "$1 ok" "$(row 0) $(cat "$lcd/state")" && grep -Ex "$2" /sys/kernel/debug/sim0/state
}

# board ADDRESS SIMULATOR-WORDS ANSWERS TYPES-SHOWN LIGHT [strangers]
board() {
	fit "$1" "$2"
	run "$3"
	tried "$4"
	grep -x "type=${4##* }" /etc/auxlcd/*
	shows Ready "$5"
	[ -n "${6:-}" ] || same 0 "$(field strangers)"
	case $1 in 0x3[cde]) same "" "$(field bad_read)$(field bad_booster)" ;; esac

	# Identifying the chip and trying wrong maps violate timings; nothing else may.
	violations=$(field violations)
	detach
	auxlcd-setup --restore
	printf '\fKept' >/dev/lcd
	shows Kept "$5"
	same "$violations" "$(field violations)"

	sim unplugged=1
	printf '\fBack' >/dev/lcd || true
	sim dip=1 unplugged=0
	eventually shows Back "$5"
	same 0 "$(field clashes)"
}

# A row for each: name, and the arguments of board(). The last says that the user lets
# an address be tried at which this version of the module has nothing.
while IFS='|' read -r name at words replies shown light strangers; do
	check "$name is set up, restored and replugged" \
		board "$at" "$words" "$replies" "$shown" "$light" "$strangers"
done <<'EOF'
the usual backpack|0x27|map=0|n y|pcf8574|light 1000000
an LCM1602|0x3f|light_low=1 chip=st7066u|n n y|pcf8574 lcm1602|light 1000000
an mjkdz|0x20|map=1 light_low=1 chip=splc780d1|y y|mjkdz|light 1000000
an LCDXIO|0x38|map=2 light_low=1 chip=s6a0069|y n y|mjkdz lcdxio|light 1000000
a Joy-IT|0x27|map=3 chip=nt7603|y n n y|mjkdz lcdxio joyit|light 1000000
a PCF8574A at 0x3e|0x3e|map=1 light_low=1 chip=splc783a1|mjkdz y|mjkdz|light 1000000
Adafruit's backpack, as in a CrowPi|0x21|i2c=mcp23008|y|mcp23008|light 1000000
Adafruit's plate|0x20|i2c=mcp23017|y|rgb-plate|rgb 111
a one-colour Grove|0x3e|i2c=aip31068|grove n n y|aip31068|strangers 0
a Grove RGB v4|0x3e|i2c=aip31068 led=pca9633|grove y y|pca9633|led 255 255 255.*
a Grove RGB v5|0x3e|i2c=aip31068 led=sgm31323|grove y y y|sgm31323|led [1-9].*|strangers
Waveshare's RGB|0x3e|i2c=aip31068 led=pca9633 led_address=0x60|waveshare y y|pca9633-60|led 255 255 255.*
Waveshare's I2C|0x3e|i2c=aip31068 led=sn3193|waveshare n y y y|sn3193-42ma|led_ma 42
DFRobot's v1.1|0x3e|i2c=aip31068 led=sn3193|dfrobot n y y|sn3193|led_ma 30
DFRobot's v2|0x3e|i2c=aip31068 led=dfrobot-v2|dfrobot n n y y|dfrobot-v2|led 255 255 255
an ST7032 on 5 V|0x3e|i2c=st7032|st7032 y|st7032|drive_mv [1-9].*
an ST7032 on 3.3 V|0x3e|i2c=st7032 vdd_mv=3300|st7032 n y y|st7032 st7032-3v3|drive_mv [1-9].*
an ST7036 on 3.3 V|0x3c|i2c=st7036 vdd_mv=3300|y st7036 n y y|st7036 st7036-3v3|drive_mv [1-9].*
a US2066|0x3d|i2c=us2066 rotated=1|y us2066 n y|us2066 us2066-180|oled_contrast 127
a WS0010|0x27|chip=ws0010|n n n y|pcf8574 lcm1602 ws0010|font 0
a PCF8574A at 0x3c|0x3c|map=0|n n y|pcf8574|light 1000000
EOF

# refuses_all ADDRESS SIMULATOR-WORDS ANSWERS TYPES-SHOWN: the user says no to everything.
refuses_all() {
	fit "$1" "$2"
	fails run "$3"
	grep 'no type worked' /tmp/said
	tried "$4"
	same "0 0" "$(field clashes) $(field strangers)$(field bad_booster)"
	nothing_is_set_up
}

# contradicts SIMULATOR-WORDS TYPE SUITABLE-TYPES
contradicts() {
	fit 0x27 "$1"
	fails run '' --type "$2" --yes
	grep "these types suit it: $3\$" /tmp/said
	same 0 "$(field clashes)"
	nothing_is_set_up
}

wrong_types_are_refused() {
	backpacks="pcf8574 lcm1602 ws0010 mjkdz lcdxio joyit"
	contradicts map=3 rgb-plate "$backpacks"
	contradicts "map=2 smbus=2 first_only=1" mcp23008 "$backpacks"
	contradicts map=0 aip31068 "$backpacks"
	contradicts i2c=mcp23008 pcf8574 mcp23008
	contradicts i2c=mcp23017 mcp23008 rgb-plate
}

# As another program, or a crash, may leave it
banked_plate_is_identified() {
	fit 0x20 i2c=mcp23017
	modprobe i2c-dev
	i2cset -y "${bus#i2c-}" 0x20 0x0a 0xa0
	run '' --yes
	tried rgb-plate
}

yes_names_no_second_address() {
	fit 0x3e "i2c=aip31068 led=sn3193"
	run 'dfrobot y y y' --yes
	tried aip31068
	same "0 0 0 0 0" "$(field strangers) $(field i2c_reads) $(field led)"
}

dark_display_can_get_its_light() {
	fit 0x3e "i2c=aip31068 led=pca9633"
	run 'aip31068 y'
	fails grep 'light on' /tmp/said
	run 'grove y y'
	grep 'light on' /tmp/said
	run '' --yes
	tried pca9633
	udevadm settle
	for led in /sys/class/leds/auxlcd:red:backlight /sys/class/leds/*::backlight; do
		as 1000 "echo 0 >$led/brightness"
	done
}

silent_light_is_explained() {
	fit 0x3e i2c=aip31068
	run y --type sgm31323
	grep 'No backlight chip answers at 0x30' /tmp/said
	fails grep 'light on' /tmp/said
	same Ready "$(row 0)"
	diagnoses "backlight does not answer"
}

wrong_chip_is_explained() {
	fit 0x20 i2c=mcp23008
	echo auxlcd-rgb-plate 0x20 >"/sys/bus/i2c/devices/$bus/new_device"
	eventually grep error "$lcd/state"
	diagnoses "set up for another chip"
}

contrast_is_saved() {
	fit 0x3e i2c=st7032
	run '' --type st7032 --yes --contrast 200
	detach
	auxlcd-setup --restore
	same 50 "$(field st7032_contrast)"
}

oled_settings_are_saved() {
	fit 0x27 chip=ws0010
	run '' --type ws0010 --yes --rom cyrillic --refresh-resync
	detach
	auxlcd-setup --restore
	same "2 1" "$(field font) $(cat "$lcd/refresh_resync")"
}

user_is_asked_without_i2c_tools() {
	fit 0x20 "map=1 light_low=1"
	mv /usr/sbin/i2cdetect /tmp
	run 'mjkdz y' || true
	mv /tmp/i2cdetect /usr/sbin
	grep 'Which is it' /tmp/said
	tried mjkdz
	same "Ready 0" "$(row 0) $(field clashes)"
}

check "no map that is tried on the usual backpack clashes" \
	refuses_all 0x27 map=0 'n n n n' "pcf8574 lcm1602 ws0010"
check "nor one on an mjkdz" refuses_all 0x27 map=1 'y n n n' "mjkdz lcdxio joyit"
check "nor one on an LCDXIO" refuses_all 0x27 map=2 'y n n n' "mjkdz lcdxio joyit"
check "an ST7032's booster is tried only after a yes" refuses_all 0x3e i2c=st7032 'st7032 n n' st7032
check "a second address is tried only after a yes, and asked for once" \
	refuses_all 0x3e i2c=aip31068 'waveshare n n n' aip31068
check "42 mA are tried only after a yes" \
	refuses_all 0x3e "i2c=aip31068 led=sn3193" 'waveshare n y n n n' "sn3193 aip31068"
check "a type that contradicts the chip is refused" wrong_types_are_refused
check "an MCP23017 is identified with BANK set" banked_plate_is_identified
check "--yes names no second address" yes_names_no_second_address
check "a display that was saved dark can get its light, and keeps it" dark_display_can_get_its_light
check "--check explains a silent backlight chip" silent_light_is_explained
check "--check explains a wrong chip" wrong_chip_is_explained
check "an ST7032's contrast is saved" contrast_is_saved
check "a WS0010's font and resynchronisation are saved" oled_settings_are_saved
check "without i2c-tools, the user is asked for the kind" user_is_asked_without_i2c_tools
tap_plan
