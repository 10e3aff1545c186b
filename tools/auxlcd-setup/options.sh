# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
#
# The command line.

usage() {
	cat <<EOT
Usage: auxlcd-setup [OPTION]...   set up a display; asks for what is not given
       auxlcd-setup SETTING...    change and save a setting of the display
       auxlcd-setup --adjust      show a test picture; find the contrast and ROM
       auxlcd-setup --check       say what is wrong with a display
       auxlcd-setup --detach      give the hardware to other programs
       auxlcd-setup --restore     take it back, and attach the saved displays
       auxlcd-setup --forget      undo the set-up

  --display N        which one, if there are several: a number or a label
  --yes              take the default answers; never edits the boot file
  --temporary        do not save the display or the setting
  --[no-]status      turn the status pages on or off
  --version

On I2C (--i2c):
  --bus N            the I2C bus, as in i2c-N
  --address ADDRESS  the display's address, such as 0x27
  --type TYPE        $backpacks
                     $adafruit $oleds
                     $controllers
                     $lights
                     (the types in the last row also write to a backlight chip)

On GPIO lines (--gpio); a PIN is like gpio7, or pin26 for a header position,
or on a board with no overlay CHIP:N, such as gpio1:4:
  --module NAME      $modules
  --chip NAME        ws0010 for an OLED
  --wiring NAME      ${wirings% gpio header};
                     or gpio or header, for plain numbers in --pins
  --pins LIST        such as rs=PIN,e=PIN,d4=PIN; also e2 and d0 to d7
  --data-lines 4|8, --rw ground|PIN, --backlight none|pwm|pwm18|PIN
  --[no-]backlight-active-low, --contrast-source potentiometer|pwm
  --supply 3.3|5     the display's supply, if R/W is on a pin
  --label NAME       a name for the display
  --number N         1 to 3, for a further display
  --[no-]edit-boot   add the lines to the boot file, or only print them

On SPI:
  --spi BOARD        $spi_boards
  --supply 3.3|5, --chip-select 0|1, --pins rs=PIN, --backlight, --edit-boot

Settings; the value 'default' drops one:
  --size SIZE        such as 16x2, 20x4 or '16x1 split'
  --rom ROM          $roms
  --encoding NAME    utf-8 latin-1 raw
  --brightness N, --contrast N     0 to 255
  --refresh-ms N     0 turns refresh off
  --[no-]refresh-resync   let refresh blink a WS0010, to repair more
  --command-delay-us N, --clear-delay-us N, --power-on-delay-ms N
                     longer waits for a slow clone
  --bus-delay-ns N   the time that slow GPIO lines take to settle
  --[no-]single-byte one byte in each I2C message
  --[no-]autowrap, --[no-]autoscroll, --scroll-step-ms N, --scroll-pause-ms N
EOT
}

i2c_keys="bus address type"
gpio_keys="module chip wiring pins data_lines rw backlight backlight_active_low contrast_source
	number label spi supply chip_select"
switch_keys="single_byte refresh_resync autowrap autoscroll backlight_active_low edit_boot status"

# key_of --OPTION
key_of() {
	case $1 in
	--*) printf '%s\n' "${1#--}" | tr - _ ;;
	esac
}

# take_route i2c|gpio OPTION
take_route() {
	if [ "${route:-$1}" != "$1" ]; then
		die "$route_option and $2 are for different kinds of display"
	fi
	route=$1 route_option=$2
}

takes_value() {
	is_among "$(key_of "$1")" "display size $i2c_keys $gpio_keys $setting_keys"
}

is_switch() {
	is_among "$(key_of "$1")" "$switch_keys"
}

# take_option --OPTION VALUE
take_option() {
	local key value
	key=$(key_of "$1")
	if is_among "$key" "$i2c_keys"; then
		take_route i2c "$1"
	elif is_among "$key" "$gpio_keys edit_boot"; then
		take_route gpio "$1"
	fi

	case $key in
	display) wanted_display=$2 ;;
	status) status_pages=$2 ;;
	edit_boot) edit_boot=$2 ;;
	# What these mean depends on the wiring, so they are checked later.
	pins) give pins "$(get pins) $(printf '%s' "$2" | tr '\n' ' ')" ;;
	rw | backlight) give "$key" "$2" ;;
	*)
		value=$(as_value "$key" "$2") || exit
		give "$key" "$value"
		;;
	esac
}

# Sets $given, and the variables for the options that are not about the display itself.
parse_options() {
	local description='' route_option=''
	action='' route='' wanted_display='' status_pages='' edit_boot=''
	yes=false keep=true automatic=false
	while [ $# -gt 0 ]; do
		case $1 in
		-h | --help) action=help ;;
		--adjust | --check | --detach | --forget | --restore | --version) action=${1#--} ;;
		--i2c | --gpio) take_route "${1#--}" "$1" ;;
		-y | --yes) yes=true ;;
		--temporary) keep=false ;;
		--automatic) automatic=true ;;
		--*=*)
			takes_value "${1%%=*}" ||
				die "unknown option '${1%%=*}', or it takes no value; try --help"
			take_option "${1%%=*}" "${1#*=}"
			;;
		--no-*)
			is_switch "--${1#--no-}" || die "unknown option '$1'; try --help"
			take_option "--${1#--no-}" 0
			;;
		*)
			if is_switch "$1"; then
				take_option "$1" 1
			else
				takes_value "$1" || die "unknown option '$1'; try --help"
				[ $# -gt 1 ] || die "$1 needs a value"
				take_option "$1" "$2"
				shift
			fi
			;;
		esac
		shift
	done
}

# refuse_options WHAT KEYS: none of those options may have been given.
refuse_options() {
	local key
	for key in $2; do
		if is_given "$key"; then
			die "$(option_of "$key") does not apply to $1"
		fi
	done
}
