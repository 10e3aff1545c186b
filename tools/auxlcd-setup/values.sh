# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
#
# Checking what the user gives, in an option, an answer or a file.

roms="a00 a02 0b cyrillic st7032 us2066-b"

# The optional settings, in the order in which they are applied
setting_keys="power_on_delay_ms clear_delay_us command_delay_us bus_delay_ns single_byte rom encoding
	refresh_ms refresh_resync contrast brightness autowrap autoscroll scroll_step_ms scroll_pause_ms"

# The file and line that are being read, if any
where=

complain() {
	printf 'auxlcd-setup: %s\n' "${where:+$where: }$*" >&2
}

die() {
	complain "$@"
	exit 1
}

warn() {
	printf 'Warning: %s\n' "$*"
}

may_write() {
	[ -n "$root" ] || [ "$(id -u)" = 0 ]
}

need_root() {
	may_write || die "this needs root: run it with sudo"
}

# is_among WORD LIST
is_among() {
	local member
	for member in $2; do
		if [ "$member" = "$1" ]; then
			return 0
		fi
	done
	return 1
}

# option_of KEY: the option that gives it.
option_of() {
	echo "--$1" | tr _ -
}

# spelled TEXT PATTERN: in lower case and without blanks, if it then matches.
spelled() {
	{ printf '%s' "$1" | tr -d '[:space:]' | tr '[:upper:]' '[:lower:]' && echo; } | grep -axE "$2"
}

# exactly TEXT PATTERN: as it is, if it is one line and matches.
exactly() {
	printf '%s\n' "$1" | tr '\n' ' ' | sed 's/ $//' | grep -axE "$2"
}

# one_of TEXT LIST: as spelled, if it is then in the list.
one_of() {
	local word
	word=$(spelled "$1" '.+') && is_among "$word" "$2" && echo "$word"
}

# choice WHAT LIST TEXT: print it if it is in the list, or complain and fail.
choice() {
	one_of "$3" "$2" || die "invalid $1 '$3'; choose from: $2"
}

# Each as_*() prints its argument in the usual form, or complains and fails.

as_bus() {
	local number
	number=$(spelled "$1" '(/dev/)?(i2c-)?(0|[1-9][0-9]{0,3})') ||
		die "invalid bus '$1'; give its number, such as 1"
	echo "${number##*-}"
}

# As in i2cdetect's table, a bare number is in hex.
as_address() {
	local number
	number=$(spelled "$1" '(0x)?(0[89a-f]|[1-6][0-9a-f]|7[0-7])') ||
		die "invalid I2C address '$1'; give one such as 0x27"
	echo "0x${number#0x}"
}

as_size() {
	local size
	size=$(spelled "$1" '([1-9]|[1-3][0-9]|40)x[1-4]|[1-6][0-9]x1|([2468]|[1-6][02468])x1split') ||
		die "invalid size '$1'; give columns and rows, such as 16x2 or 20x4"
	case $size in
	*split) echo "${size%split} split" ;;
	*) echo "$size" ;;
	esac
}

# A device's name in sysfs, such as auxdisplay or spi0.1
as_device() {
	exactly "$1" '[A-Za-z0-9][-A-Za-z0-9_.,:@+]*' || die "invalid device '$1'"
}

# It goes on a line of config.txt, which has no quoting.
as_label() {
	exactly "$1" '[A-Za-z0-9][-A-Za-z0-9_.]{0,39}' ||
		die "invalid label '$1'; use up to 40 letters, digits and - _ ."
}

# A line of any GPIO chip
as_line() {
	exactly "$1" '[A-Za-z0-9][-A-Za-z0-9_.:@+/]*:(0|[1-9][0-9]{0,3})' ||
		die "invalid line '$1'; give a chip's label and a number, such as gpio1:4"
}

as_encoding() {
	case $(spelled "$1" '.*') in
	utf-8 | utf8) echo utf-8 ;;
	latin-1 | latin1 | iso-8859-1) echo latin-1 ;;
	raw) echo raw ;;
	*) die "invalid encoding '$1'; choose from: utf-8 latin-1 raw" ;;
	esac
}

# as_switch KEY TEXT
as_switch() {
	case $(spelled "$2" '.*') in
	1 | on | y | yes | true) echo 1 ;;
	0 | off | n | no | false) echo 0 ;;
	*) die "$1 must be 0 or 1, not '$2'" ;;
	esac
}

# as_number KEY TEXT MAXIMUM: a leading 0 is refused, since it could mean octal.
as_number() {
	local number
	if ! number=$(spelled "$2" '0|[1-9][0-9]{0,8}') || [ "$number" -gt "$3" ]; then
		die "$1 must be a number from 0 to $3, not '$2'"
	fi
	echo "$number"
}

# as_value KEY TEXT: for any key but a pin. For a setting, "default" leaves it to the driver.
as_value() {
	if [ "$2" = default ] && is_among "$1" "$setting_keys"; then
		echo default
		return
	fi
	case $1 in
	bus) as_bus "$2" ;;
	address) as_address "$2" ;;
	type) choice type "$types" "${2#auxlcd-}" ;;
	device) as_device "$2" ;;
	size) as_size "$2" ;;
	label) as_label "$2" ;;
	module) choice module "$modules" "$2" ;;
	chip) choice chip "$chips" "$2" ;;
	wiring) choice wiring "$wirings" "$2" ;;
	data_lines) choice "number of data lines" "4 8" "$2" ;;
	contrast_source) choice "source of contrast" "potentiometer pwm" "$2" ;;
	number) choice number "0 1 2 3" "$2" ;;
	spi) choice "board on SPI" "$spi_boards" "$2" ;;
	supply) choice supply "3.3 5" "${2%[Vv]}" ;;
	chip_select) choice "chip select" "0 1" "$2" ;;
	rom) choice ROM "$roms" "$2" ;;
	encoding) as_encoding "$2" ;;
	single_byte | refresh_resync | autowrap | autoscroll | backlight_active_low | rom_chosen)
		as_switch "$1" "$2"
		;;
	contrast | brightness) as_number "$1" "$2" 255 ;;
	command_delay_us) as_number "$1" "$2" 10000 ;;
	bus_delay_ns) as_number "$1" "$2" 100000 ;;
	clear_delay_us) as_number "$1" "$2" 500000 ;;
	power_on_delay_ms) as_number "$1" "$2" 5000 ;;
	*) as_number "$1" "$2" 86400000 ;;
	esac
}

# take KEY TEXT: check it, and put it in the description.
take() {
	local value
	value=$(as_value "$1" "$2") || exit
	if [ "$value" = default ]; then
		drop "$1"
	else
		put "$1" "$value"
	fi
}
