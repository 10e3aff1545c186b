# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2016,SC2086
#
# boot-lines:gnu|busybox: auxlcd-setup's questions for GPIO wiring and SPI, the lines that
# it gives, and what it does to the boot file. setup-wired.sh boots such lines.
# Target: test gnu
# Target: test-install busybox
. scripts/lib.sh
. scripts/test/tap.sh
. tests/lib/setup-tool.sh

with=${1:-gnu}
[ "$with" = gnu ] || use_busybox

# gives LINES 'ANSWER...' [OPTION...]: and the boot file stays as it was.
gives() {
	lines=$1
	shift
	pi
	answer "$@"
	same "$lines" "$(printed)"
	same "" "$(cat "$config")"
	fails grep '^Warning: GPIO' "$said"
}

size=dtoverlay=auxlcd,display_width=16,display_height=2
while IFS='|' read -r name replies options lines; do
	check "$with: $name" gives "$lines" "$replies" $options
done <<EOF
the defaults|n - - - - - - - -||$size
a script that knows only the first two questions|n 20x4||dtoverlay=auxlcd,display_width=20,display_height=4
a split row||--gpio --size 16x1split|dtoverlay=auxlcd,display_width=16,display_height=1,split
a DEM 16221 with both PWMs|n DEM16221 - - - pwm - pwm||dtoverlay=auxlcd,module=dem16221,pwm_backlight,pwm_contrast,contrast=238
an OLED, which is asked for no light|n - y - 8 - pwm||$size,chip=ws0010,8bit
GPIO numbers|- - gpio - 5 6 16 17 22 23 - 24 y -|--gpio|$size,pin_rs=5,pin_en=6,pin_d4=16|dtparam=pin_d5=17,pin_d6=22,pin_d7=23,pin_bl=24,bl_active_low
header positions|- - header - 15 16 21 22 23 24 18|--gpio|$size,pin_rs=22,pin_en=23|dtparam=pin_rw=24,pin_d4=9,pin_d5=25,pin_d6=11,pin_d7=8
a wrong pin is asked for again|- - header - 6 38 38 x 40 31 33 35 37|--gpio|$size
a tutorial's wiring with one wire moved||--yes --wiring circuitpython --pins e=pin29|$size,pin_rs=22,pin_en=5|dtparam=pin_d4=25,pin_d5=24,pin_d6=23,pin_d7=18
a 40x4 and its second E||--yes --gpio --size 40x4|dtoverlay=auxlcd,display_width=40,display_height=4,pin_en2=5
D5 where the user has it, beside the PWM||--yes --contrast-source pwm --pins d5=gpio5 --contrast 200 --rom a02|$size,pin_d5=5,pwm_contrast|dtparam=rom=a02,contrast=200
a further display||--yes --number 2 --refresh-ms 0|$size,number=2,refresh_ms=0
a PiFace|n piface||dtoverlay=auxlcd-piface
a Display-o-Tron HAT||--spi dothat --contrast 99|dtoverlay=auxlcd-st7036,dothat,contrast=99
a DOGM, which is taken to be on 5 V|n dogm162||dtoverlay=auxlcd-st7036,module=dogm162
a DOGM on 3.3 V|n dogm163 3.3V 1 pin18 gpio12 n||dtoverlay=auxlcd-st7036,module=dogm163,3v3,ce1,pin_rs=24,pin_bl=12
EOF

# refused MESSAGE OPTION...
refused() {
	message=$1
	shift
	fails answer '' --yes --edit-boot "$@"
	says "$message"
	same "" "$(cat "$config")"
	fails test -e "$image/etc/auxlcd"
}

pi_refuses() {
	pi
	refused "$@"
}

while IFS='|' read -r message options; do
	check "$with: refused: $options" pi_refuses "$message" $options
done <<'EOF'
GPIO20 (header pin 38) is given twice|--pins e=pin38
GPIO13 (header pin 33) is given twice|--pins d5=gpio13 --contrast-source pwm
GPIO12 (header pin 32) is given twice|--pins rs=gpio12 --backlight pwm
GPIO25 (header pin 22) is given twice|--wiring rplcd --backlight gpio25
GPIO10 is given twice|--spi dogm162 --pins rs=gpio10
duplicate signal 'rs' in --pins|--pins rs=gpio4,rs=gpio5
could be a GPIO number or a header position|--pins rs=7
header pin 6 is not a GPIO|--wiring header --pins rs=6
the header has no GPIO28|--wiring gpio --pins rs=28
E has no pin|--wiring gpio --pins rs=4
invalid pin '$(reboot)'|--pins rs=$(reboot)
invalid signal in --pins 'clk'|--pins clk=gpio4
D0 to D3 need --data-lines 8|--data-lines 4 --pins d0=gpio4
--contrast has no effect|--contrast 238 --rom a02
--brightness needs a --backlight|--brightness 9
--single-byte is only for I2C|--single-byte
--refresh-resync needs --chip ws0010|--refresh-resync
a WS0010 has the ROMs|--chip ws0010 --rom 0b
this display has no backlight|--module dem16210 --backlight pwm
a dem16221 is 16x2, not 20x4|--module dem16221 --size 20x4
--wiring does not apply to a board on SPI|--spi piface --wiring classic
are for different kinds of display|--bus 1
would then put 5 V on the data pins|--wiring classic --rw gpio17
would then put 5 V on the data pins|--size 40x4 --rw gpio17
EOF

table_has_each_wire() {
	pi
	answer '' --yes --module dem16210 --wiring rplcd --contrast-source pwm
	same "3 VDD 5 V, pin 2|2 V0 680 ohms to pin 33 (GPIO13), and 10 uF to ground|4 RS pin 15 (GPIO22)" \
		"$(grep -E '^  [234] ' "$said" | tr -s ' ' | cut -c 2- | paste -sd '|')"
	same "5 18 6 16 11 21 12 22 13 23 14 24" \
		"$(awk '$1 ~ /^(5|6|1[1-6])$/ && $2 != "V" { print $1, $4 }' "$said" | xargs)"
	grep -B 99 'LCD pin' "$said" | grep 'Warning: a 5 V panel'
	answer '' --yes --module dem16226 --backlight pwm
	grep '^  15 .*light - .*collector; its base through 1k to pin 32.*emitter to ground' "$said"
}

# warns CONFIG.TXT GPIOS OPTION...: of those pins, and no others
warns() {
	pi "$1"
	expected=$2
	shift 2
	echo dtoverlay=w1-gpio >"${config%/*}/more.txt"
	answer '' --gpio --yes "$@"
	same "$expected" "$(sed -n 's/^Warning: \(GPIO[0-9]*\|the PWM\).*/\1/p' "$said" | xargs)"
}

check "$with: the table has each wire" table_has_each_wire
while IFS='|' read -r name settings expected options; do
	check "$with: warnings: $name" warns "$settings" "$expected" $options
done <<'EOF'
SPI|dtparam=audio=on,spi=on\r\n|GPIO7 GPIO8|--wiring classic
SPI that is off again|dtparam=spi=on\n#dtparam=spi\ndtparam=spi=off\n||--wiring classic
the console||GPIO15|--wiring classic --backlight gpio15
analogue audio|dtparam=audio=on\n|the PWM|--backlight pwm
a sound card|dtoverlay=hifiberry-dac\n|GPIO20 GPIO21 GPIO19|
a fan on the light's pin|dtoverlay=gpio-fan\n|GPIO12|--backlight pwm
a further UART|dtoverlay=uart5\n|GPIO13|
1-Wire, in another file|include more.txt\n|GPIO4|--wiring adafruit
1-Wire that has moved|dtoverlay=w1-gpio\ndtparam=gpiopin=27\n|GPIO27|--wiring adafruit
an overlay that we do not know|dtoverlay=gpio-led,gpio=26\ngpio=5-6=op\n|GPIO6 GPIO26|
not a backpack's pins|dtoverlay=auxlcd-i2c,pin_rs=6\n||--number 1
EOF

stock='# For more options\ndtparam=i2c_arm=on\n\n[cm4]\notg_mode=1\n'
block="# Added by auxlcd-setup for display 0\n$size\n# End of auxlcd-setup's lines\n"
filtered=$(printf '%s' "$block" | sed 's/dtoverlay/[all]\\n&/')

# round_trip BEFORE AFTER
round_trip() {
	pi "$1"
	chmod 640 "$config"
	answer '' --gpio --size 20x4 --edit-boot
	answer '' --gpio --size 16x2 --edit-boot
	has "$2"
	answer '' --forget
	has "$1"
	same "640 config.txt overlays" "$(stat -c %a "$config") $(cd "${config%/*}" && echo *)"
}

only_a_yes_edits() {
	pi "$stock"
	answer 'y y y y y y y y y' --gpio --yes
	answer 'n - - - - - - - -'
	answer 'n - - - - - - - y' --no-edit-boot
	has "$stock"
	answer 'n - - - - - - - y'
	has "$stock$filtered"
	test -f "${config%/*}/overlays/auxlcd.dtbo"
}

users_lines_stay() {
	pi "$stock"
	answer '' --gpio --yes --edit-boot
	sed -i '/^dtoverlay=auxlcd/a gpu_mem=16' "$config"
	echo enable_uart=1 >>"$config"
	answer '' --forget
	has "${stock}[all]\ngpu_mem=16\nenable_uart=1\n"
}

# left_alone CONFIG.TXT MESSAGE
left_alone() {
	pi "$1"
	fails answer '' --gpio --yes --edit-boot
	says "$2"
	has "$1"
}

full_disk_changes_nothing() {
	pi "$stock"
	ln -s /dev/full "$config.auxlcd"
	fails answer '' --gpio --yes --edit-boot
	says "is unchanged"
	has "$stock"
}

two_displays_have_a_block_each() {
	pi
	answer '' --gpio --yes --edit-boot
	answer '' --yes --edit-boot --number 1 --wiring circuitpython-2
	same "GPIO26 GPIO19" "$(sed -n 's/^Warning: \(GPIO[0-9]*\).*/\1/p' "$said" | xargs)"
	same 2 "$(grep -c ^dtoverlay=auxlcd "$config")"
	answer '' --forget
	has ''
}

debian_gets_its_own_file() {
	pi '# see /etc/default/raspi-firmware-custom\n'
	answer '' --gpio --yes --edit-boot
	says update-initramfs
	has '# see /etc/default/raspi-firmware-custom\n'
	config=$image/etc/default/raspi-firmware-custom
	has "$block"
	answer '' --forget
	fails test -e "$config"
}

other_settings_are_saved() {
	pi
	answer '' --gpio --yes --temporary --encoding latin1 --rom a02
	says "sudo auxlcd-setup --encoding=latin-1"
	fails test -e "$image/etc/auxlcd"
	answer '' --gpio --yes --encoding latin1 --rom a02
	same "format=2 device=auxdisplay encoding=latin-1" "$(saved)"
	# Those would override the new lines.
	printf 'rom=0b\nsize=8x1\n' >>"$image/etc/auxlcd/101.conf"
	answer '' --gpio --yes --edit-boot --autowrap
	same "format=2 device=auxdisplay encoding=latin-1 autowrap=1" "$(saved)"
}

beagle() {
	before='uname_r=6.1\n#enable_uboot_overlays=1\nuboot_overlay_addr4=/lib/firmware/a.dtbo\n'
	beaglebone "$before"
	answer 'n 20x4 pwm pwm y'
	same "enable_uboot_overlays=1|uboot_overlay_addr5=/lib/firmware/BB-AUXLCD-PWM.dtbo" "$(printed)"
	same "format=2 device=auxdisplay size=20x4 contrast=238" "$(saved)"
	grep '^  3 .*P9_16' "$said"
	answer '' --gpio --yes --edit-boot --backlight p8_07 --contrast-source potentiometer
	same "format=2 device=auxdisplay size=20x4" "$(saved)"
	same "enable_uboot_overlays=1 uboot_overlay_addr5=/lib/firmware/BB-AUXLCD.dtbo" \
		"$(tail -n +4 "$config" | grep -v '^#' | xargs)"
	answer '' --forget
	has "$before"
	fails test -e "$image/etc/auxlcd"
}

delays_on_both_boards() {
	beaglebone
	answer '' --gpio --yes --edit-boot --bus-delay-ns 5000 --clear-delay-us 9000
	same "format=2 device=auxdisplay size=16x2 clear_delay_us=9000 bus_delay_ns=5000" "$(saved)"
	pi
	answer '' --gpio --yes --bus-delay-ns 5000
	same "dtoverlay=auxlcd,display_width=16,display_height=2,bus_delay_ns=5000" "$(printed)"
	refused "only for GPIO lines" --spi piface --bus-delay-ns 5000
	refused "from 0 to 100000" --bus-delay-ns 100001
}

beagle_refuses() {
	beaglebone
	refused "have one wiring" --wiring classic
	refused "--chip does not apply to a BeagleBone" --chip ws0010
	refused "have no second E" --size 40x4
	refused "give --backlight pwm" --contrast-source pwm
}

check "$with: both boards take the delays" delays_on_both_boards
check "$with: the boot file comes back as it was" round_trip "$stock" "$stock$filtered"
check "$with: also one with CR LF, a byte-order mark and Latin-1" round_trip \
	'\0357\0273\0277[all]\r\n# caf\0351\r\n' \
	"\\0357\\0273\\0277[all]\\r\\n# caf\\0351\\r\\n$(printf '%s' "$block" | sed 's/\\n/\\r&/g')"
check "$with: also one whose last line has no end" round_trip 'arm_boost=1' \
	"arm_boost=1\\n$(printf '%s' "$block" | sed 's/display 0/&, after a line with no end/')"
check "$with: only a yes to its own question edits it" only_a_yes_edits
check "$with: lines that the user has added stay, with their filter" users_lines_stay
check "$with: a line that is there already is named" \
	left_alone 'dtoverlay=auxlcd-i2c,addr=0x3f\n' "'dtoverlay=auxlcd-i2c,addr=0x3f' is there already"
check "$with: UTF-16 is left alone" left_alone '\0377\0376#\0000\n\0000' UTF-16
check "$with: so is a block with no end" left_alone "${block%%# End*}gpu_mem=16\\n" "by hand"
check "$with: a full disk changes nothing" full_disk_changes_nothing
check "$with: two displays have a block each" two_displays_have_a_block_each
check "$with: Debian's lines go in raspi-firmware-custom" debian_gets_its_own_file
check "$with: settings that have no parameter are saved" other_settings_are_saved
check "$with: a BeagleBone gets a slot, and its size is saved" beagle
check "$with: what a BeagleBone's overlays cannot do is refused" beagle_refuses
tap_plan
