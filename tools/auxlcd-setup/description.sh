# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
#
# The description of a display: a newline and KEY=VALUE for each thing that is known of it.
# The keys are the options' names, with _ for -, and these:
#
#   via              how the display is attached: i2c, overlay, beagle or lines
#   rs, e, e2, d0-7  a pin, as gpio7 on a Raspberry Pi and else as CHIP:N
#   device           the name in sysfs of a display of the device tree
#   bus_identity     what the I2C bus is, whatever its number
#   others           overlay parameters that this tool only passes on
#
# A function that looks at another display declares a local $description.

newline='
'
description=
# What the options have given, in the same form. No question is asked for those keys.
given=

has() {
	case $description in
	*"$newline$1="*) return 0 ;;
	*) return 1 ;;
	esac
}

# get KEY [DEFAULT]
get() {
	local rest
	if has "$1"; then
		rest=${description#*"$newline$1="}
		printf '%s\n' "${rest%%"$newline"*}"
	else
		printf '%s\n' "${2:-}"
	fi
}

# is KEY VALUE...: whether it has one of those values.
is() {
	local key="$1" value
	shift
	for value; do
		case $description$newline in
		*"$newline$key=$value$newline"*) return 0 ;;
		esac
	done
	return 1
}

# drop KEYS
drop() {
	local key rest
	for key in $1; do
		if has "$key"; then
			rest=${description#*"$newline$key="}
			description=${description%%"$newline$key="*}${rest#"${rest%%"$newline"*}"}
		fi
	done
}

put() {
	case $2 in
	*"$newline"*) die "the value for $(option_of "$1") has a line break" ;;
	esac
	drop "$1"
	description=$description$newline$1=$2
}

# put_default KEY VALUE: unless it has a value already.
put_default() {
	if ! has "$1"; then
		put "$1" "$2"
	fi
}

# merge DESCRIPTION: its values win. The value "default" drops a key.
merge() {
	local key value
	while IFS='=' read -r key value; do
		if [ "$value" = default ]; then
			drop "$key"
		elif [ -n "$key" ]; then
			put "$key" "$value"
		fi
	done <<-EOT
		$1
	EOT
}

# only KEYS: print the description of those keys alone, in that order.
only() {
	local key
	for key in $1; do
		if has "$key"; then
			printf '\n%s=%s' "$key" "$(get "$key")"
		fi
	done
}

# only_of DESCRIPTION KEYS: the same, for another description
only_of() {
	local description="$1"
	only "$2"
}

is_given() {
	local description="$given"
	has "$1"
}

# give KEY VALUE: as if an option had given it.
give() {
	put "$1" "$2"
	given=$(description=$given && put "$1" "$2" && printf '%s' "$description")
}

# show_changes EARLIER-DESCRIPTION KEYS
show_changes() {
	local key before changes=
	for key in $2; do
		before=$(description=$1 && get "$key" "(not set)")
		if [ "$before" != "$(get "$key" "(not set)")" ]; then
			changes="$changes$newline  $(echo "$key" | tr _ ' '): $before -> $(get "$key" "(not set)")"
		fi
	done
	if [ -n "$changes" ]; then
		printf '\nThis differs from the earlier set-up:%s\n' "$changes"
	else
		printf '\nThis is the same as the earlier set-up.\n'
	fi
}
