#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# record-terminal.sh DIR: save what real programs print for real terminals.
# Each file is a line with the glass to expect, and then the bytes to write.
set -eu

dir=$1
mkdir -p "$dir"
files=$(mktemp -d)
trap 'rm -r "$files"' EXIT
mkdir "$files/dir"
ln -s dir "$files/link"
escape=$(printf '\033')

# Features that terminfo does not give $TERM. Where a later ncurses adds one, it is
# recorded like any other.
lacking() {
	case $TERM in
	xterm) echo enacs initc oc ;;
	xterm-256color) echo enacs ;;
	linux) echo init smcup rmcup smkx rmkx ;;
	vt100) echo init smcup rmcup civis cnorm cvvis op setaf setab initc oc ;;
	tmux) echo smam rmam initc oc ;;
	esac
}

# capture COMMAND...: set $output to what it prints, and succeed if that has an escape.
capture() {
	# The dot keeps the shell from dropping final newlines.
	output=$("$@" </dev/null && echo .) || return
	output=${output%.}
	case $output in
	*"$escape"*) ;;
	*) return 1 ;;
	esac
}

# require COMMAND...: as capture, but a failure ends the script.
require() {
	capture "$@" || {
		echo "error: '$*' failed or printed no escape sequence for TERM=$TERM" >&2
		exit 1
	}
}

# record NAME GLASS FORMAT [ARGUMENT...]: the rest is for printf.
record() {
	file=$dir/$TERM-$1
	echo "$2" >"$file"
	shift 2
	# shellcheck disable=SC2059
	printf "$@" >>"$file"
}

# emit FEATURE [PARAMETER...]
emit() {
	case $1 in
	# These two print nothing unless they have a terminal.
	init | reset) script -qec "tput $1" /dev/null ;;
	*) tput "$@" ;;
	esac
}

# record_feature FEATURE [PARAMETER...]: one that must leave the text after it alone.
record_feature() {
	case " $(lacking) " in
	*" $1 "*) capture emit "$@" || return 0 ;;
	*) require emit "$@" ;;
	esac
	record "$(echo "$*" | tr -d ' ')" 'Hello|' '%sHello' "$output"
}

export LS_COLORS='di=01;34:ln=01;36'
for TERM in xterm xterm-256color linux vt100 tmux; do
	export TERM
	require clear
	record clear 'Hello|' 'old\ntext%sHello' "$output"
	require tput cup 1 3
	record cup 'old|   Hello' 'old%sHello' "$output"
	require tput el
	record el 'Hello|' 'old text\r%sHello' "$output"
	require tput sc
	save=$output
	require tput rc
	record rc 'Hello|low' '%s\nlow%sHello' "$save" "$output"
	for feature in bold rev smul rmul smso sgr0 op 'setaf 1' 'setab 200' civis \
		cnorm cvvis smcup rmcup smkx rmkx smam rmam enacs 'initc 1 0 0 0' oc \
		home 'csr 0 1' init reset; do
		# shellcheck disable=SC2086
		record_feature $feature
	done
	for links in never always; do
		require ls --color=always --hyperlink=$links "$files"
		record "ls-$links" 'dir|link' %s "$output"
	done
done
