# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2034,SC2154
#
# Put a question to the user.

size_question="How many columns and rows does it have?"

# ask QUESTION DEFAULT CHECKER OPTION: print the answer, once CHECKER takes it.
ask() {
	while :; do
		printf '%s%s ' "$1" "${2:+ [$2]}" >&2
		read -r answer || [ -n "$answer" ] || {
			echo >&2
			die "no answer; give $4"
		}
		if ("$3" "${answer:-$2}"); then
			return
		fi
	done
}

# offer QUESTION DEFAULT CHECKER: like ask, but --yes or the end of the input gives the
# default. A script may thus answer only the questions before this one.
offer() {
	while ! $yes; do
		printf '%s [%s] ' "$1" "$2" >&2
		read -r answer || [ -n "$answer" ] || { echo >&2 && break; }
		! ("$3" "${answer:-$2}") || return 0
	done
	"$3" "$2"
}

as_yes_or_no() {
	word=$(spelled "$1" 'y|yes|n|no') || die "answer y or n"
	case $word in
	y*) echo y ;;
	*) echo n ;;
	esac
}

# agrees QUESTION DEFAULT OPTION
agrees() {
	agreed=$(ask "$1" "$2" as_yes_or_no "$3") || exit 1
	[ "$agreed" = y ]
}

# prefers QUESTION DEFAULT: like agrees, as offer is like ask.
prefers() {
	[ "$(offer "$1" "$2" as_yes_or_no)" = y ]
}
