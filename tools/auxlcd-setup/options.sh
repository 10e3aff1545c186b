# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2034,SC2154
#
# The command line.

usage() {
	cat <<EOT
Usage: auxlcd-setup [OPTION]...   set up a display; asks for what is not given
       auxlcd-setup SETTING...    change and save a setting of the display
       auxlcd-setup --adjust      show a test picture; find the contrast and ROM
       auxlcd-setup --check       say what is wrong with a display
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

On GPIO lines (--gpio); a PIN is like gpio7, or pin26 for a header position:
  --module NAME      $modules
  --chip NAME        ws0010 for an OLED
  --wiring NAME      ${wirings% gpio header};
                     or gpio or header, for plain numbers in --pins
  --pins LIST        such as rs=PIN,e=PIN,d4=PIN; also e2 and d0 to d7
  --data-lines 4|8, --rw ground|PIN, --backlight none|pwm|PIN
  --[no-]backlight-active-low, --contrast-source potentiometer|pwm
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

i2c_options="--bus --address --type"
overlay_options="--module --chip --wiring --pins --data-lines --rw --backlight --contrast-source
	--number --spi --supply --chip-select"

# key_of --OPTION: its name in a saved file, if it is a setting.
key_of() {
	key=$(printf '%s\n' "${1#--}" | tr - _)
	is_among "$key" "$setting_keys" && echo "$key"
}

# take_route i2c|overlay OPTION
take_route() {
	[ "${route:-$1}" = "$1" ] || die "$route_option and $2 are for different kinds of display"
	route=$1 route_option=$2
}

# set_value --OPTION VALUE
set_value() {
	! is_among "$1" "$i2c_options" || take_route i2c "$1"
	! is_among "$1" "$overlay_options" || take_route overlay "$1"
	case $1 in
	--display) wanted_display=$2 ;;
	--size) size=$(as_size "$2") ;;
	--bus) bus=$(as_bus "$2") ;;
	--address) address=$(as_address "$2") ;;
	--type) type=$(as_type "$2") ;;
	--module) module=$(choice module "$modules" "$2") ;;
	--chip) chip=$(choice chip "$chips" "$2") ;;
	--wiring) wiring=$(as_wiring "$2") ;;
	--data-lines) data_lines=$(as_data_lines "$2") ;;
	--contrast-source) contrast_source=$(as_contrast_source "$2") ;;
	--number) number=$(choice number "0 1 2 3" "$2") ;;
	--spi) spi_board=$(choice "board on SPI" "$spi_boards" "$2") ;;
	--supply) supply=$(as_supply "$2") ;;
	--chip-select) chip_select=$(as_chip_select "$2") ;;
	# What these mean depends on the wiring, so they are checked later.
	--pins) typed_pins="$typed_pins $2" ;;
	--rw) rw=$2 ;;
	--backlight) backlight=$2 ;;
	*)
		key=$(key_of "$1") || die "unknown option '$1', or it takes no value; try --help"
		add_setting "$key" "$2"
		;;
	esac
}

# set_switch --OPTION 0|1: fails if that is not a switch.
set_switch() {
	case $1 in
	--single-byte | --refresh-resync | --autowrap | --autoscroll) set_value "$1" "$2" ;;
	--status) [ "$2" = 1 ] && status_pages=on || status_pages=off ;;
	--edit-boot) take_route overlay "$1" && edit_boot=$2 ;;
	--backlight-active-low) take_route overlay "$1" && active_low=$2 ;;
	*) return 1 ;;
	esac
}

parse_options() {
	action='' route='' wanted_display='' yes=false keep=true status_pages=''
	device='' bus='' address='' type='' size='' settings='' saved_type='' saved_size=''
	module='' chip='' wiring='' typed_pins='' data_lines='' rw='' backlight='' active_low=''
	contrast_source='' number=0 edit_boot='' spi_board='' supply='' chip_select=''
	while [ $# -gt 0 ]; do
		case $1 in
		-h | --help) action=help ;;
		--adjust | --check | --forget | --restore | --version) action=${1#--} ;;
		--i2c) take_route i2c "$1" ;;
		--gpio) take_route overlay "$1" ;;
		-y | --yes) yes=true ;;
		--temporary) keep=false ;;
		--*=*) set_value "${1%%=*}" "${1#*=}" ;;
		--no-*) set_switch "--${1#--no-}" 0 || die "unknown option '$1'; try --help" ;;
		*)
			if ! set_switch "$1" 1; then
				is_among "$1" "--display --size $i2c_options $overlay_options" ||
					{ [ "$1" != "${1#--}" ] && key_of "$1" >/dev/null; } ||
					die "unknown option '$1'; try --help"
				[ $# -gt 1 ] || die "$1 needs a value"
				set_value "$1" "$2"
				shift
			fi
			;;
		esac
		shift
	done
}
