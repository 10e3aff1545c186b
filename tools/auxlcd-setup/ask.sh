# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
#
# Put a question to the user. A CHECKER is a command, with any first arguments, that prints the
# answer in its usual form or fails.

size_question="How many columns and rows does it have?"

# read_answer QUESTION DEFAULT: print the answer or the default; fail at the end of the input.
read_answer() {
	local answer
	printf '%s%s ' "$1" "${2:+ [$2]}" >&2
	if ! read -r answer && [ -z "$answer" ]; then
		echo >&2
		return 1
	fi
	printf '%s\n' "${answer:-$2}"
}

# ask QUESTION DEFAULT CHECKER OPTION: print the answer, once CHECKER takes it.
ask() {
	local answer
	while answer=$(read_answer "$1" "$2"); do
		if ($3 "$answer"); then
			return 0
		fi
	done
	die "no answer; give $4"
}

# offer QUESTION DEFAULT CHECKER: like ask, but --yes or the end of the input gives the
# default. A script may thus answer only the questions before this one.
offer() {
	local answer
	while ! $yes && answer=$(read_answer "$1" "$2"); do
		if ($3 "$answer"); then
			return 0
		fi
	done
	$3 "$2"
}

# settle KEY QUESTION DEFAULT [CHECKER]: unless an option gives it, offer its earlier value.
settle() {
	local checker="${4:-as_value $1}" value
	if is_given "$1"; then
		value=$($checker "$(get "$1")") || exit
	else
		value=$(offer "$2" "$(get "$1" "$3")" "$checker") || exit
	fi
	put "$1" "$value"
}

as_yes_or_no() {
	case $(spelled "$1" '.*') in
	y | yes) echo y ;;
	n | no) echo n ;;
	*) die "answer y or n" ;;
	esac
}

# agrees QUESTION DEFAULT OPTION
agrees() {
	local answer
	answer=$(ask "$1" "$2" as_yes_or_no "$3") || exit 1
	[ "$answer" = y ]
}

# prefers QUESTION DEFAULT: like agrees, as offer is like ask.
prefers() {
	[ "$(offer "$1" "$2" as_yes_or_no)" = y ]
}

# explain TEXT...: a line that only helps with a question
explain() {
	if ! $yes; then
		echo "$@"
	fi
}
