# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2034,SC2154
#
# Checking what the user gives, in an option, an answer or a saved file.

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

# is_among WORD LIST
is_among() {
	for member in $2; do
		[ "$member" != "$1" ] || return 0
	done
	return 1
}

# spelled TEXT PATTERN: in lower case and without blanks, if it then matches.
spelled() {
	{ printf '%s' "$1" | tr -d '[:space:]' | tr '[:upper:]' '[:lower:]' && echo; } | grep -axE "$2"
}

# one_of TEXT LIST: the same, if it is then in the list.
one_of() {
	word=$(spelled "$1" '.+') && is_among "$word" "$2" && echo "$word"
}

# choice WHAT LIST TEXT: print it if it is in the list, or complain and fail.
choice() {
	one_of "$3" "$2" || die "invalid $1 '$3'; choose from: $2"
}

# Each as_*() prints its argument in the usual form, or complains and fails.

as_bus() {
	number=$(spelled "$1" '(/dev/)?(i2c-)?(0|[1-9][0-9]{0,3})') ||
		die "invalid bus '$1'; give its number, such as 1"
	echo "${number##*-}"
}

# As in i2cdetect's table, a bare number is in hex.
as_address() {
	number=$(spelled "$1" '(0x)?(0[89a-f]|[1-6][0-9a-f]|7[0-7])') ||
		die "invalid I2C address '$1'; give one such as 0x27"
	echo "0x${number#0x}"
}

as_size() {
	shape=$(spelled "$1" '([1-9]|[1-3][0-9]|40)x[1-4]|[1-6][0-9]x1|([2468]|[1-6][02468])x1split') ||
		die "invalid size '$1'; give columns and rows, such as 16x2 or 20x4"
	case $shape in
	*split) echo "${shape%split} split" ;;
	*) echo "$shape" ;;
	esac
}

as_type() {
	choice type "$types" "${1#auxlcd-}"
}

# A device's name in sysfs, such as auxdisplay or spi0.1
as_device() {
	printf '%s\n' "$1" | grep -axE '[A-Za-z0-9][-A-Za-z0-9_.,:@+]*' || die "invalid device '$1'"
}

as_rom() {
	choice ROM "$roms" "$1"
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
	if ! number=$(spelled "$2" '0|[1-9][0-9]{0,8}') || [ "$number" -gt "$3" ]; then
		die "$1 must be a number from 0 to $3, not '$2'"
	fi
	echo "$number"
}

# as_setting KEY TEXT: "default" leaves it to the driver.
as_setting() {
	[ "$2" != default ] || { echo default; return; }
	case $1 in
	rom) as_rom "$2" ;;
	encoding) as_encoding "$2" ;;
	single_byte | refresh_resync | autowrap | autoscroll) as_switch "$1" "$2" ;;
	contrast | brightness) as_number "$1" "$2" 255 ;;
	command_delay_us) as_number "$1" "$2" 10000 ;;
	bus_delay_ns) as_number "$1" "$2" 100000 ;;
	clear_delay_us) as_number "$1" "$2" 500000 ;;
	power_on_delay_ms) as_number "$1" "$2" 5000 ;;
	*) as_number "$1" "$2" 86400000 ;;
	esac
}

# add_setting KEY TEXT: $settings is a list of KEY=VALUE, in which the last one counts.
add_setting() {
	value=$(as_setting "$1" "$2") || exit
	settings="$settings $1=$value"
}

# look_up KEY: set $value to that setting, and fail if it is left to the driver.
look_up() {
	value=default
	for pair in $settings; do
		[ "${pair%%=*}" != "$1" ] || value=${pair#*=}
	done
	[ "$value" != default ]
}

# option_of KEY: the option that gives that setting.
option_of() {
	echo "--$1" | tr _ -
}
