# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2016,SC2086
#
# second-run:gnu|busybox: auxlcd-setup reads back what it wrote, changes only what it is asked to,
# and leaves the user's own lines alone.
# Target: test gnu
# Target: test-install busybox
. scripts/lib.sh
. scripts/test/tap.sh
. tests/lib/setup-tool.sh

with=${1:-gnu}
[ "$with" = gnu ] || use_busybox

stored() {
	cat "$config" "$image"/etc/auxlcd/*.conf 2>/dev/null || true
}

table() {
	sed -n '/Goes to/,/^$/p' "$said"
}

# reads_back BOARD OPTION...: a run with no options, and one with Enter for each answer
reads_back() {
	"$1" ''
	shift
	answer '' --yes --edit-boot "$@"
	first=$(stored) wires=$(table)
	for how in --yes --gpio; do
		answer '- - - - - - - - - - - - - - - - - - - -' --edit-boot $how
		says "the same as the earlier set-up"
		same "$first" "$(stored)"
		same "$wires" "$(table)"
	done
}

while read -r board options; do
	check "$with: read back: $board $options" reads_back $board $options
done <<'EOF'
pi --wiring auxlcd --data-lines 8 --backlight pwm --contrast-source pwm --brightness 9
pi --wiring classic --size 20x4 --rom a02 --encoding latin-1 --bus-delay-ns 5000
pi --wiring adafruit --size 16x1split --label kitchen
pi --wiring circuitpython --chip ws0010 --refresh-resync
pi --wiring circuitpython-2 --module dem16226 --backlight pwm18
pi --wiring rplcd --size 40x4 --pins e2=gpio16
pi --wiring classic --rw gpio17 --supply 3.3
pi --spi piface
pi --spi dot3k
pi --spi dothat --contrast 99
pi --spi dogm163 --supply 3.3 --chip-select 1 --pins rs=gpio24 --backlight gpio12
beaglebone --size 20x4 --backlight none
beaglebone --module dem16221 --backlight pwm
beaglebone --backlight none --contrast-source pwm --rom a02
EOF

classic="auxlcd display_width=20 display_height=4 pin_rs=7 pin_en=8 pin_d4=25 pin_d5=24 pin_d6=23 pin_d7=18"

only_the_contrast_changes() {
	pi
	answer '' --wiring classic --size 20x4 --rom a02 --yes --edit-boot
	answer '' --contrast-source pwm --yes --edit-boot
	same "$classic pwm_contrast rom=a02 contrast=238" "$(overlay_words)"
	same "contrast source: potentiometer -> pwm contrast: (not set) -> 238" \
		"$(sed -n '/^This differs/,/^$/s/^  //p' "$said" | xargs)"
	same 1 "$(grep -c '^Next: power off' "$said")"
	answer '' --gpio --size 16x2 --yes --edit-boot
	says "Next: reboot."
}

# users_line_is_read CONFIG.TXT
users_line_is_read() {
	pi "$1"
	answer '' --yes --backlight pwm
	same "dtoverlay=auxlcd,display_width=20,display_height=4,pin_rs=7,pin_en=8|dtparam=pwm_backlight,rom=a02,odd=1" \
		"$(printed)"
	says "It is your own line"
	fails grep 'is taken by' "$said"
	has "$1"
}

# opens_whole FORMAT/FILE BOARD: a block that a release wrote
opens_whole() {
	"$2" "$(cat "tests/stored/$1")\n"
	answer '' --yes --edit-boot
	says "the same as the earlier set-up"
	cmp "tests/stored/$1" "$config"
	answer '' --forget
	sed '/^# Added/,$d' "tests/stored/$1" | cmp - "$config"
}

# stays LINES: that the user has put before the block's end
stays() {
	pi
	answer '' --gpio --yes --edit-boot
	sed -i "/^# End/i $1" "$config"
	answer '' --gpio --yes --edit-boot --size 20x4
	same "dtoverlay=auxlcd,display_width=20,display_height=4 $(printf '%b' "$1" | xargs)" \
		"$(grep -v '^#' "$config" | xargs)"
	answer '' --forget
	has "$1\n"
}

# edit_is_named SED-SCRIPT
edit_is_named() {
	pi
	answer '' --wiring classic --size 20x4 --yes --edit-boot
	sed -i "$1" "$config"
	before=$(stored)
	fails answer '' --backlight pwm --yes --edit-boot
	says "has been edited or moved"
	same "$before" "$(stored)"
}

disabled_block_is_forgotten() {
	edit_is_named 's/^dtoverlay/#&/'
	answer '' --forget
	same "" "$(grep -v '^#dtoverlay' "$config")"
}

notes_in_a_saved_file_stay() {
	image_of "Some Other Board"
	mkdir "$image/etc/auxlcd"
	sed 's/^size=.*/& # the big one\n;rom=a00\ncontrats=3/' tests/stored/3/setup.conf >"$image/etc/auxlcd/101.conf"
	for size in 16x2 8x2; do
		answer '' --size $size --yes
	done
	same "size=8x2 bus_delay_ns=5000 rom=a02 # the big one ;rom=a00 contrats=3" \
		"$(sed -n '/^size/,$p' "$image/etc/auxlcd/101.conf" | xargs)"
}

beagles_other_overlay_goes_on_loading() {
	beaglebone 'uname_r=6.1\n'
	answer '' --gpio --yes --edit-boot
	echo uboot_overlay_addr6=/lib/firmware/BB-W1.dtbo >>"$config"
	answer '' --forget
	has 'uname_r=6.1\nenable_uboot_overlays=1\nuboot_overlay_addr6=/lib/firmware/BB-W1.dtbo\n'
}

# fails_whole OPTION...: with a boot file that cannot be replaced
fails_whole() {
	pi
	answer '' --gpio --yes --edit-boot --autowrap
	before=$(stored)
	ln -s /dev/full "$config.auxlcd"
	fails answer '' "$@"
	same "$before" "$(stored)"
	same 101.conf "$(ls "$image/etc/auxlcd")"
}

# is_set_up MODEL
is_set_up() {
	beaglebone
	printf '%s\0' "$1" >"$image/sys/firmware/devicetree/base/model"
	answer '' --gpio --yes
	says BB-AUXLCD.dtbo
}

volumio_has_its_own_file() {
	pi 'include volumioconfig.txt\ninclude userconfig.txt\n'
	answer '' --gpio --yes --edit-boot
	has 'include volumioconfig.txt\ninclude userconfig.txt\n'
	grep '^dtoverlay=auxlcd' "${config%/*}/userconfig.txt"
}

short_header_has_26_pins() {
	pi
	printf 'Raspberry Pi Model B Rev 2\0' >"$image/sys/firmware/devicetree/base/model"
	answer '' --gpio --yes
	same 26 "$(table | grep -o 'pin [0-9]\+' | cut -c 5- | sort -n | tail -n 1)"
	fails answer '' --yes --wiring auxlcd
	says "is not on this Pi's 26-pin header"
}

other_overlays_are_judged() {
	pi 'dtoverlay=some-dac\ndtoverlay=mystery\n'
	mkdir "${config%/*}/overlays"
	printf '/dts-v1/; /plugin/; &i2s_clk_consumer { status = "okay"; };' |
		dtc -q -@ -o "${config%/*}/overlays/some-dac.dtbo"
	answer '' --gpio --yes
	says "GPIO21, for E, is taken by 'dtoverlay=some-dac'"
	says "cannot tell all the pins that 'dtoverlay=mystery' takes"
}

unsafe_wiring_of_an_earlier_release_is_named() {
	pi 'dtoverlay=auxlcd,pin_en=8,pin_rw=17\n'
	fails answer '' --check
	says "puts 5 V on the board's pins"
	answer '' --yes --pins e=gpio21
	says "holds R/W high at each boot"
}

lines_are_saved_for_any_board() {
	image_of "Some Other Board"
	answer 'n 20x4 - header:8 header:10 header:4 header:5 header:6 header:7 - header:12 y'
	answer '' --gpio --yes --rom a02 --bus-delay-ns 5000
	diff tests/stored/3/setup.conf "$image/etc/auxlcd/101.conf"
	fails answer '' --yes --pins d4=header:5
	says "line 5 of header is given twice"
}

runs_from_a_clone() {
	pi
	DESTDIR=$image PATH=$tool_path sh tools/auxlcd-setup/auxlcd-setup --wiring classic --yes >"$said"
	says pin_rs=7
	same "auxlcd $(cat VERSION)" "$(tools/auxlcd-setup/auxlcd-setup --version)"
}

check "$with: a second run changes only what it is asked to, and shows that" only_the_contrast_changes
own=dtoverlay=auxlcd,display_width=20,display_height=4
check "$with: the user's own line is read" users_line_is_read "$own,pin_rs=7,pin_en=8,rom=a02,odd=1\n"
check "$with: also over several lines, with blanks and CR LF" users_line_is_read \
	"#dtoverlay=auxlcd\r\n  dtoverlay=auxlcd:pin_rs=7,odd=1 \r\ndtparam=display_width=20\r\n\r\ndtparam=display_height=0x4,pin_en=8\r\ndtparam=rom=a02"
check "$with: a block in format 1 opens whole" opens_whole 1/config.txt pi
check "$with: a block in format 2 does too" opens_whole 2/config.txt pi
check "$with: also on a BeagleBone" opens_whole 2/uEnv.txt beaglebone
check "$with: the user's dtparam stays" stays 'dtparam=i2c_arm=on'
check "$with: also with its own overlay" stays 'dtoverlay=w1-gpio\ndtparam=gpiopin=17'
check "$with: a block that is commented out is named, and can be forgotten" disabled_block_is_forgotten
check "$with: an overlay between the tool's lines is named" edit_is_named '/^dtparam/i dtoverlay=w1-gpio'
check "$with: so is the user's parameter on one of them" edit_is_named 's/pin_d7=18/&,i2c_arm=on/'
check "$with: so is a comment on one of them" edit_is_named 's/pin_d7=18/& # blue/'
check "$with: comments and unknown lines in a saved file stay" notes_in_a_saved_file_stay
check "$with: a BeagleBone's other overlay goes on loading" beagles_other_overlay_goes_on_loading
check "$with: a --forget that fails changes nothing" fails_whole --forget
check "$with: nor does a set-up that fails" fails_whole --gpio --yes --edit-boot --size 20x4 --no-autowrap
check "$with: a BeagleBone Black Rev D is set up" is_set_up "TI AM335x BeagleBone Black Rev D"
check "$with: so is a Green Eco" is_set_up "Seeed Studio BeagleBone Green Eco"
check "$with: Volumio's lines go in userconfig.txt" volumio_has_its_own_file
check "$with: a 26-pin header gets only its own pins" short_header_has_26_pins
check "$with: an overlay is judged by its file, or named as unknown" other_overlays_are_judged
check "$with: --check names R/W on a pin beside an E that is high at boot" \
	unsafe_wiring_of_an_earlier_release_is_named
check "$with: a board with no overlay is asked for chips and lines" lines_are_saved_for_any_board
check "$with: the tool runs from a clone" runs_from_a_clone
tap_plan
