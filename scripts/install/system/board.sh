# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2154
#
# Which board lies below $root, and where its firmware reads overlays.

tree=$root/sys/firmware/devicetree/base
byte_order_mark=$(printf '\357\273\277')
placed=$root/var/lib/auxlcd/overlay-prefixes

model() {
	cat "$tree/model" "$root/proc/device-tree/model" 2>/dev/null | tr '\0' '\n' | head -n 1
}

# The folder of a Pi's config.txt. Other boards have files of that name too, and
# a Pi's image may be made on one of them.
pi_boot() {
	for boot in /boot/firmware /boot; do
		[ -f "$root$boot/config.txt" ] || continue
		! grep -qs 'has moved to /boot/firmware' "$root$boot/config.txt" || continue
		case $(model) in
		'' | *'Raspberry Pi'*) ;;
		*) find "$root$boot" -maxdepth 2 -name 'bcm2*.dtb' | grep -q . || continue ;;
		esac
		echo "$boot"
		return 0
	done
	return 1
}

# By model, as the Green Wireless claims to be compatible with the Black.
beagle_suits() {
	case $(model) in
	*' BeagleBone' | *' BeagleBone Black' | *' BeagleBone Black '[Rr]'ev '? | \
		*' BeagleBone Black Wireless' | *' BeagleBone Green' | *' BeagleBone Green Eco')
		[ -f "$root/boot/uEnv.txt" ]
		;;
	*) return 1 ;;
	esac
}

# pi_config FOLDER FILE [DEPTH]: its settings and comments, with those of the files it includes.
pi_config() {
	[ -f "$1/$2" ] && [ "${3:-0}" -lt 4 ] || return 0
	tr -d '\r' <"$1/$2" | while read -r first rest || [ -n "$first" ]; do
		first=${first#"$byte_order_mark"}
		case $first in
		include) pi_config "$1" "$rest" $((${3:-0} + 1)) ;;
		'#'*) printf '%s\n' "$first $rest" ;;
		*) printf '%s\n' "$first" ;;
		esac
	done
}

# pi_values BOOT KEY DEFAULT: its value for all boards, then those under filters
# such as [pi4] or [tryboot]. A path out of the partition is dropped.
pi_values() {
	pi_config "$root$1" config.txt | awk -v key="$2=" -v all="$3" '
		/^\[/ { filtered = tolower($0) != "[all]" }
		index($0, key) == 1 && !/\.\./ {
			value = substr($0, length(key) + 1)
			if (filtered) { some = some "\n" value } else { all = value; some = "" }
		}
		END { print all some }'
}

# pi_prefixes BOOT: what the firmware may put before an overlay's file name. It
# heeds os_prefix for overlays only where they have a README beside them.
pi_prefixes() {
	pi_values "$1" overlay_prefix overlays/ | while read -r overlay; do
		pi_values "$1" os_prefix '' | {
			main=yes
			while read -r os; do
				case $overlay in /*) os= ;; esac
				if [ -f "$root$1/$os${overlay}README" ]; then
					echo "$1/$os$overlay"
				elif [ -n "$main" ] || [ -d "$root$1/$os" ]; then
					echo "$1/$overlay"
				fi
				# Ubuntu can go back to old/, which config.txt does not name.
				if [ "$os" = current/ ] && [ -f "$root$1/old/${overlay}README" ]; then
					echo "$1/old/$overlay"
				fi
				main=
			done
		}
	done | tr -s / | sort -u
}

# Wherever this or an earlier release may have left overlays
all_prefixes() {
	{
		printf '%s\n' /boot/overlays/ /boot/firmware/overlays/ /lib/firmware/
		printf '/boot/firmware/%s/overlays/\n' current new old
		[ ! -f "$placed" ] || cat "$placed"
		! boot=$(pi_boot) || pi_prefixes "$boot"
	} | sort -u
}
