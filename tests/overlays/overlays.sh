# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# The overlays, applied to the kernel's own board trees and held to the binding.
# Target: test long
. scripts/lib.sh
. scripts/test/schema.sh
. scripts/test/tap.sh
. tests/overlays/host/parameters.sh

source=$(scripts/vm/fetch.sh source "$series")
schema_prepare
scripts/install/dtbs.sh "$private/dtbs"

lcd() {
	get /auxdisplay "$@"
}

# lines PROPERTY: a list of GPIOs, as label:line.
lines() {
	fdtget "$merged" /auxdisplay "$1" | xargs -n 3 | while read -r phandle line _; do
		for label in gpio gpio0 gpio1 gpio2; do
			node=$(fdtget "$merged" /__symbols__ $label 2>/dev/null) || continue
			[ "$(fdtget "$merged" "$node" phandle)" != "$phandle" ] ||
				echo "$label:$line"
		done
	done | xargs
}

valid() {
	same "" "$(schema_findings "$merged")"
}

# applies OVERLAY WIRING: the wiring is RS, E and the data lines.
applies() {
	fdtoverlay -i "$board" -o "$merged" "$private/dtbs/$1.dtbo"
	valid
	same "hit,hd44780u a00" "$(lcd compatible character-rom)"
	same "$2" "$(lines rs-gpios) $(lines enable-gpios) $(lines data-gpios)"
}

# on_port OVERLAY ADDRESS COMPATIBLE-AND-ROM: and nothing else is on the bus.
on_port() {
	fdtoverlay -i "$board" -o "$merged" "$private/dtbs/$1.dtbo"
	valid
	same "$3" "$(lcd compatible character-rom)"
	bus=$(get /__symbols__ i2c1)
	same "okay lcd@$2" "$(get "$bus" status) $(fdtget -l "$merged" "$bus")"
	same "auxlcd,i2c-port $((0x$2)) $(lcd i2c-port)" "$(get "$bus/lcd@$2" compatible reg phandle)"
}

for name in bcm2835-rpi-b bcm2835-rpi-zero-w bcm2836-rpi-2-b bcm2837-rpi-3-b bcm2711-rpi-4-b; do
	schema_board "$source" arm $name
	check "auxlcd on $name" applies auxlcd "gpio:20 gpio:21 gpio:6 gpio:13 gpio:19 gpio:26"
	check "auxlcd-i2c on $name" on_port auxlcd-i2c 27 "hit,hd44780u a00"
done
check "auxlcd-aip31068" on_port auxlcd-aip31068 3e "wuxi-icore,aip31068 a00"
check "auxlcd-st7032" on_port auxlcd-st7032 3e "sitronix,st7032 st7032"
check "auxlcd-st7036-i2c" on_port auxlcd-st7036-i2c 3c "sitronix,st7036 st7032"
check "auxlcd-us2066" on_port auxlcd-us2066 3c "wisechip,us2066 us2066-b"
check "auxlcd-mcp23008" on_port auxlcd-mcp23008 20 "hit,hd44780u a00"
check "auxlcd-rgb-plate" on_port auxlcd-rgb-plate 20 "hit,hd44780u a00"

# Raspberry Pi's own trees add this label and these nodes.
cat >>"$board.dts" <<EOF
/ {
	aliases { i2c0 = "/soc/i2c0mux/i2c@0"; };
	soc { i2c0mux { status = "disabled"; i2c@0 { }; }; };
};
&i2c0 { status = "disabled"; };
spi0: &spi {
	spidev@0 { reg = <0>; };
	spidev@1 { reg = <1>; };
};
EOF
dtc -q -@ -o "$board" "$board.dts"
i2c1=$(fdtget "$board" /__symbols__ i2c1)
spi0=$(fdtget "$board" /__symbols__ spi0)

# on_spi OVERLAY CHIP-SELECT COMPATIBLE SPIDEV-STATUSES
on_spi() {
	fdtoverlay -i "$board" -o "$merged" "$private/dtbs/$1.dtbo"
	valid
	same "okay $2 $3" "$(get "$spi0" status) $(get "$spi0/auxdisplay" reg compatible)"
	same "$4" "$(get "$spi0/spidev@0" status) $(get "$spi0/spidev@1" status)"
}

check "auxlcd-st7036" on_spi auxlcd-st7036 0 sitronix,st7036 "disabled -"
check "auxlcd-piface" on_spi auxlcd-piface 1 piface,control-and-display "- disabled"

# cells NODE PROPERTY COUNT: a list with entries of COUNT cells, without their phandles.
cells() {
	get "$1" "$2" | xargs -n "$3" | cut -d ' ' -f 2- | paste -sd ,
}

# data_lines_are PINS PARAMETER...
data_lines_are() {
	pins=$1
	shift
	with auxlcd "$@"
	same "$pins" "$(lines data-gpios | sed 's/gpio://g')"
}

all_options() {
	data_lines_are "2 3 4 7 8 9 10 11" pin_d0=2 pin_d1=3 pin_d2=4 pin_d3=7 pin_d4=8 pin_d5=9 \
		pin_d6=10 pin_d7=11 pin_rs=14 pin_en=15 pin_en2=18 pin_rw=27 pin_bl=22 8bit \
		pwm_backlight pwm_contrast bus_readable chip=st7066u rom=cyrillic
	valid
	same "gpio:14 gpio:15 gpio:18 gpio:27 gpio:22" \
		"$(lines rs-gpios) $(lines enable-gpios) $(lines rw-gpios) $(lines backlight-gpios)"
	same "sitronix,st7066u cyrillic backlight contrast" "$(lcd compatible character-rom pwm-names)"
	same okay "$(get "$(get /__symbols__ pwm)" status)"
}

contrast_moves_d5() {
	data_lines_are "6 16 19 26" pwm_contrast
	data_lines_are "22 23 24 25 6 16 19 26" 8bit pwm_contrast
	data_lines_are "4 23 24 25 6 16 19 26" pwm_contrast pin_d0=4
	data_lines_are "6 5 19 26" pwm_contrast pin_d5=5
	data_lines_are "6 5 19 26" pin_d5=5 pwm_contrast
}

# off_is_nothing OVERLAY SWITCHES [PARAMETER...]: alone, and after all the others.
off_is_nothing() {
	overlay=$1 switches=$2
	shift 2
	with "$overlay"
	mv "$merged" "$private/plain.dtb"
	for switch in $switches; do
		with "$overlay" "${switch%=*}=off"
		same_tree "$private/plain.dtb"

		others=$(echo "$switches" | xargs -n 1 | grep -vxF "$switch")
		# shellcheck disable=SC2086
		with "$overlay" "$@" $others
		mv "$merged" "$private/others.dtb"
		# shellcheck disable=SC2086
		with "$overlay" "$@" $others "${switch%=*}=off"
		same_tree "$private/others.dtb"
	done
}

same_tree() {
	dtc -q -s -I dtb -O dts -o "$1.dts" "$1"
	dtc -q -s -I dtb -O dts "$merged" | diff "$1.dts" -
}

# pwms_are ENTRIES PARAMETER...: each entry is channel, period and polarity.
pwms_are() {
	entries=$1
	shift
	with auxlcd "$@"
	same "$entries" "$(cells /auxdisplay pwms 4)"
}

inverted_pwm() {
	pwms_are "0 1000000 0" pwm_backlight
	pwms_are "0 1000000 1" pwm_backlight bl_active_low
	pwms_are "0 1000000 1" bl_active_low pwm_backlight
	pwms_are "0 1000000 1,1 50000 0" pwm_backlight bl_active_low pwm_contrast
	pwms_are "1 50000 0" pwm_contrast bl_active_low
}

# light_pin_is "GPIO FUNCTION": in the first of the display's pin groups
light_pin_is() {
	group=$(lcd pinctrl-0 | cut -d ' ' -f 1)
	for node in $(fdtget -l "$merged" "$(get /__symbols__ gpio)"); do
		node=$(get /__symbols__ gpio)/$node
		[ "$(get "$node" phandle)" != "$group" ] || get "$node" brcm,pins brcm,function
	done | grep -x "$1"
	same okay "$(get "$(get /__symbols__ pwm)" status)"
}

# ALT0 is function 4, and ALT5 is 2.
light_on_gpio18() {
	pwms_are "0 1000000 0" pwm_backlight_18
	light_pin_is "18 2"
	pwms_are "2 1000000 1" pwm_channel_18=2 bl_active_low pwm_backlight_18
	pwms_are "2 1000000 1,1 50000 0" pwm_backlight_18 pwm_contrast bl_active_low pwm_channel_18=2
	valid
	light_pin_is "18 2"
	pwms_are "0 1000000 0" pwm_backlight pwm_channel_18=2
	light_pin_is "12 4"
}

light_beside_a_backpack() {
	with auxlcd-i2c pwm_backlight bl_active_low
	valid
	same "0 1000000 0 backlight" "$(cells /auxdisplay pwms 4) $(lcd pwm-names)"
	light_pin_is "12 4"
	with auxlcd-i2c pwm_backlight_18 pwm_channel_18=2
	same "2 1000000 0" "$(cells /auxdisplay pwms 4)"
	light_pin_is "18 2"
}

bus_delay() {
	with auxlcd bus_delay_ns=5000
	valid
	same 5000 "$(lcd bus-delay-ns)"
}

backpack_map() {
	set -- data-pins enable-pin rw-pin rs-pin backlight-pin backlight-active-low i2c-single-byte
	with auxlcd-i2c
	same "4 5 6 7 2 1 0 3 - -" "$(lcd "$@")"
	with auxlcd-i2c pin_d4=0 pin_d5=1 pin_d6=2 pin_d7=3 pin_en=4 pin_rw=5 pin_rs=6 pin_bl=7 \
		bl_active_low single_byte bus_readable addr=0x3f
	valid
	same "0 1 2 3 4 5 6 7" "$(lcd "$@")"
	same $((0x3f)) "$(get "$i2c1/lcd" reg)"
}

# led_chip NAME ADDRESS: on another bus
led_chip() {
	bus=$(fdtget "$board" /__symbols__ i2c4)
	with auxlcd-aip31068 "$(echo "$1" | tr - _)=$2" "i2c-path=$bus"
	valid
	same "" "$(fdtget -l "$merged" "$i2c1")"
	same lcd@3e "$(fdtget -l "$merged" "$bus")"
	same "$1 $(($2))" "$(lcd backlight-chip backlight-address)"
}

led_chip_needs_its_address() {
	for guess in pca9633 sn3193 sn3193_42ma sgm31323 dfrobot_v2 pca9633=0x3e sn3193=0x62; do
		fails with auxlcd-aip31068 $guess
	done
}

st7032_options() {
	with auxlcd-st7032
	same "- - -" "$(lcd supply-microvolt reset-gpios backlight-gpios)"
	with auxlcd-st7032 3v3 contrast=99 pin_reset=17 bl_active_low pin_bl=27
	valid
	same "3300000 99" "$(lcd supply-microvolt default-contrast)"
	same "17 1 27 1" "$(cells /auxdisplay reset-gpios 3) $(cells /auxdisplay backlight-gpios 3)"
}

st7036_options() {
	set -- "$spi0/auxdisplay" display-width-chars display-height-chars supply-microvolt \
		default-contrast reg
	with auxlcd-st7036 module=dogm081 ce1 pin_rs=24
	valid
	same "8 1 - 124 1 24 0" "$(get "$@") $(cells "$1" rs-gpios 3)"
	same "- disabled" "$(get "$spi0/spidev@0" status) $(get "$spi0/spidev@1" status)"
	with auxlcd-st7036 module=dogm163 3v3 contrast=180
	same "16 3 3300000 180 0" "$(get "$@")"
	with auxlcd-st7036 3v3 module=dogm163
	same "16 3 3300000 180 0" "$(get "$@")"
	with auxlcd-st7036 contrast=77 module=dogm162 3v3
	same "16 2 3300000 77 0" "$(get "$@")"
	same "" "$(fdtget -l "$merged" "$i2c1")"
	with auxlcd-st7036 dot3k
	valid
	same "16 3 3300000 128 0" "$(get "$@")"
	same "- 10" "$(get "$i2c1/led-controller/led@9" max-brightness) $(
		get "$i2c1/led-controller/led@a" max-brightness)"
	with auxlcd-st7036 dothat contrast=99
	valid
	same "16 3 3300000 99 0 12 1" "$(get "$@") $(cells "$1" reset-gpios 3)"
}

newhaven_modules() {
	set -- display-width-chars supply-microvolt default-contrast
	with auxlcd-st7032 module=c0216ciz
	same "16 3300000 156" "$(lcd "$@")"
	with auxlcd-st7036-i2c module=c0220biz
	valid
	same "20 3300000 196" "$(lcd "$@")"
}

multiplexed_bus() {
	with auxlcd-i2c i2c-path=i2c0
	same "okay okay lcd@27" "$(get /soc/i2c@7e205000 status) $(get /soc/i2c0mux status) $(
		fdtget -l "$merged" /soc/i2c0mux/i2c@0)"
	with auxlcd-i2c "i2c-path=$(fdtget "$board" /__symbols__ i2c4)"
	same "disabled disabled" "$(get /soc/i2c@7e205000 status) $(get /soc/i2c0mux status)"
}

two_displays() {
	with auxlcd-rgb-plate number=2 addr=0x21 display_width=20
	fdtoverlay -i "$merged" -o "$merged" "$private/dtbs/auxlcd-rgb-plate.dtbo"
	valid
	same "16 $(get "$i2c1/lcd@20" phandle) $(get /auxlcd-keys phandle)" \
		"$(lcd display-width-chars i2c-port keys)"
	same "20 $(get "$i2c1/lcd@21" phandle) $(get /auxlcd-keys-2 phandle)" \
		"$(get "$(get /aliases lcd2)" display-width-chars i2c-port keys)"
}

oled_options() {
	with auxlcd-us2066 rotate=180 sequential contrast=20 pin_reset=17 rom=st7032
	valid
	same "180 20 17 1" \
		"$(lcd rotation sequential-segments default-contrast) $(cells /auxdisplay reset-gpios 3)"
	with auxlcd chip=ws0010 refresh_resync rom=cyrillic
	valid
	same winstar,ws0010 "$(lcd compatible refresh-resync)"
}

mcp23008_light() {
	with auxlcd-mcp23008
	same "mcp23008 -" "$(lcd backpack backlight-active-low)"
	with auxlcd-mcp23008 bl_active_low
	same mcp23008 "$(lcd backpack backlight-active-low)"
}

plate_keys() {
	with auxlcd-rgb-plate
	same "rgb-plate $(get /auxlcd-keys phandle)" "$(lcd backpack keys)"
	with auxlcd-rgb-plate no_keys
	valid
	same - "$(lcd keys)"
	fails fdtget -p "$merged" /auxlcd-keys
}

check "auxlcd with every optional fragment" all_options
check "pwm_contrast moves D5, unless pin_d5 is given" contrast_moves_d5
check "bl_active_low inverts the backlight's PWM" inverted_pwm
check "pwm_backlight_18 is on GPIO18, in the channel that is given" light_on_gpio18
check "a PWM dims the light beside a backpack" light_beside_a_backpack
check "bus_delay_ns" bus_delay
check "auxlcd-i2c's pins" backpack_map
for chip in pca9633:0x60 sn3193:0x6b sn3193-42ma:0x6b sgm31323:0x30 dfrobot-v2:0x2d; do
	check "auxlcd-aip31068 with ${chip%:*}" led_chip "${chip%:*}" "${chip#*:}"
done
check "an LED chip needs its address" led_chip_needs_its_address
check "auxlcd-st7032's supply and pins" st7032_options
check "auxlcd-st7036's modules and boards" st7036_options
check "Newhaven's modules have their maker's contrast" newhaven_modules
check "i2c-path turns the multiplexer on for bus 0 alone" multiplexed_bus
check "a number keeps a second display apart" two_displays
check "the OLEDs' parameters" oled_options
check "auxlcd-mcp23008's backlight" mcp23008_light
check "auxlcd-rgb-plate's keys" plate_keys

check "off changes nothing in auxlcd" off_is_nothing auxlcd \
	"split bus_readable 8bit bl_active_low pwm_backlight pwm_backlight_18 pwm_contrast" \
	pin_d0=4 pin_d5=5 pin_bl=27
check "off changes nothing in auxlcd-i2c" off_is_nothing auxlcd-i2c \
	"split bus_readable bl_active_low single_byte refresh_resync pwm_backlight pwm_backlight_18"
check "off changes nothing in auxlcd-aip31068" off_is_nothing auxlcd-aip31068 \
	"split single_byte pca9633=0x62 sn3193=0x6b sn3193_42ma=0x6b sgm31323=0x30 dfrobot_v2=0x2d"
check "off changes nothing in auxlcd-st7032" off_is_nothing auxlcd-st7032 \
	"split single_byte 3v3 bl_active_low" pin_bl=27
check "off changes nothing in auxlcd-st7036" off_is_nothing auxlcd-st7036 "3v3 ce1 dot3k dothat"
check "off changes nothing in auxlcd-us2066" off_is_nothing auxlcd-us2066 "sequential single_byte"
check "off changes nothing in auxlcd-piface" off_is_nothing auxlcd-piface "bus_readable no_keys"
check "off changes nothing in auxlcd-mcp23008" off_is_nothing auxlcd-mcp23008 "split bl_active_low"
check "off changes nothing in auxlcd-rgb-plate" off_is_nothing auxlcd-rgb-plate \
	"split bus_readable no_keys"

# findings COMPATIBLE PROPERTIES: about a node that has those.
findings() {
	dtc -q -O dtb -o "$merged" <<-EOF
		/dts-v1/;
		/ {
			#address-cells = <1>;
			#size-cells = <0>;
			g: gpio { gpio-controller; #gpio-cells = <0>; };
			p: other { };
			node { compatible = "$1"; $2 };
		};
	EOF
	schema_findings "$merged"
}

# refused FINDING COMPATIBLE PROPERTIES
refused() {
	findings "$2" "$3" | grep -e "$1"
}

accepted() {
	same "" "$(findings "$@")"
}

size='display-width-chars = <16>; display-height-chars = <2>;'
port="$size i2c-port = <&p>;"
wires="$size data-gpios = <&g &g &g &g>; rs-gpios = <&g>; enable-gpios = <&g>;"
map="$port rs-pin = <4>; enable-pin = <5>;"
any=hit,hd44780u
leds=$(yes '&p' | head -n 18 | xargs)
spi="$size reg = <0>; spi-max-frequency = <1000000>;"

check "binding: a backpack on the bus, with all the lights it can have" accepted $any \
	"$size reg = <0x27>; bus-readable; character-rom = \"0b\"; leds = <$leds>;
	backlight-gpios = <&g &g &g &g &g &g &g &g>;"
while IFS='|' read -r name finding compatible properties; do
	check "binding refuses $name" refused "$finding" "$compatible" "$properties"
done <<EOF
a display with no bus|'data-gpios' is a required|$any|$size
both reg and i2c-port|i2c-port|$any|$port reg = <0x27>;
GPIO lines on I2C|rs-gpios|$any|$port rs-gpios = <&g>;
an I2C switch on GPIO lines|i2c-single-byte|$any|$wires i2c-single-byte;
reads with no rw-gpios|'rw-gpios' is a dependency|$any|$wires bus-readable;
half a map|'data-pins' is a dependency|$any|$map
three data pins|data-pins: |$any|$map data-pins = <0 1 2>;
pin 8|data-pins.*maximum|$any|$map data-pins = <0 1 2 8>;
reads with no rw-pin|'rw-pin' is a dependency|$any|$map data-pins = <0 1 2 3>; bus-readable;
an ST7032 on GPIO lines|'i2c-port' is a required|sitronix,st7032|$wires
reads of an AiP31068|bus-readable|wuxi-icore,aip31068|$port bus-readable;
a supply of 12 V|supply-microvolt.*maximum|sitronix,st7032|$port supply-microvolt = <12000000>;
19 LEDs|leds.*long|$any|$port leds = <$leds &p>;
an ST7036 on SPI with no RS|'rs-gpios' is a dependency|sitronix,st7036|$spi
a US2066 on SPI|spi-max-frequency|wisechip,us2066|$spi rs-gpios = <&g>;
a font that a WS0010 lacks|character-rom|winstar,ws0010|$wires character-rom = "a02";
a rotated LCD|rotation|$any|$wires rotation = <180>;
nine backlight lines|backlight-gpios.*long|$any|$port backlight-gpios = <&g &g &g &g &g &g &g &g &g>;
an unknown backpack|backpack|$any|$port backpack = "plate";
an LED chip with no address|'backlight-address' is a dependency|$any|$port backlight-chip = "sn3193";
an unknown ROM|character-rom|$any|$port character-rom = "a01";
a port with no address|'reg' is a required|auxlcd,i2c-port|
a display's property on its port|rs-pin|auxlcd,i2c-port|reg = <0x27>; rs-pin = <0>;
EOF

# bone OVERLAY CELLS PADS: also, no other active node may want one of its pads.
bone() {
	applies "$1" "gpio2:3 gpio2:4 gpio2:1 gpio1:14 gpio0:26 gpio1:12"
	pinmux=$(fdtget "$merged" /__symbols__ am33xx_pinmux)
	pads=$(fdtget -t x "$merged" "$pinmux/auxlcd-pins" pinctrl-single,pins |
		xargs -n $(($2 + 1)) | cut -d ' ' -f 1)
	same "$3" "$(echo "$pads" | xargs)"
	for group in $(fdtget -l "$board" "$pinmux"); do
		fdtget -t x "$board" "$pinmux/$group" pinctrl-single,pins | xargs -n 3 |
			cut -d ' ' -f 1 | fails grep -xF "$pads"
	done
}

schema_board "$source" arm am335x-boneblack
check "BB-AUXLCD" bone BB-AUXLCD 2 "90 94 98 8c 38 28 30"
check "BB-AUXLCD-PWM" bone BB-AUXLCD-PWM 2 "48 4c 94 98 8c 38 28 30"
check "BB-AUXLCD-BEAGLE" bone BB-AUXLCD-BEAGLE 1 "90 94 98 8c 38 28 30"
check "BB-AUXLCD-BEAGLE-PWM" bone BB-AUXLCD-BEAGLE-PWM 1 "48 4c 94 98 8c 38 28 30"

# On Beagle's "universal" trees, only the pinmux helpers of other pins stay on.
universal() {
	cp "$board" "$private/universal.dtb"
	for helper in cape-universal P8_08_pinmux P8_09_pinmux; do
		fdtput -p -t s "$private/universal.dtb" "/ocp/$helper" status okay
	done
	fdtoverlay -i "$private/universal.dtb" -o "$merged" "$private/dtbs/$1.dtbo"
	same "disabled disabled okay" "$(fdtget "$merged" /ocp/cape-universal status \
		/ocp/P8_08_pinmux status /ocp/P8_09_pinmux status | xargs)"
}

check "BB-AUXLCD-BEAGLE on a universal tree" universal BB-AUXLCD-BEAGLE
check "BB-AUXLCD-BEAGLE-PWM on a universal tree" universal BB-AUXLCD-BEAGLE-PWM
tap_plan
