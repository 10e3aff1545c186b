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

# record NAME GLASS: standard input is the output. $TERM may lack the feature.
record() {
	{
		echo "$2"
		cat
	} >"$dir/$TERM-$1"
}

for TERM in xterm xterm-256color linux vt100 tmux; do
	export TERM
	{ printf 'old\ntext'; clear; printf Hello; } | record clear 'Hello|'
	{ printf old; tput cup 1 3; printf Hello; } | record cup 'old|   Hello'
	{ printf 'old text\r'; tput el; printf Hello; } | record el 'Hello|'
	{ tput sc; printf '\nlow'; tput rc; printf Hello; } | record rc 'Hello|low'
	for feature in bold rev smul rmul smso sgr0 op 'setaf 1' 'setab 200' civis \
		cnorm cvvis smcup rmcup smkx rmkx smam rmam enacs 'initc 1 0 0 0' oc \
		home 'csr 0 1'; do
		# shellcheck disable=SC2086
		{ tput $feature || true; printf Hello; } 2>/dev/null |
			record "$(echo "$feature" | tr -d ' ')" 'Hello|'
	done
	# These two print nothing unless they have a terminal.
	for feature in init reset; do
		{ script -qec "tput $feature" /dev/null </dev/null; printf Hello; } |
			record $feature 'Hello|'
	done
	grep -q "$(printf '\033')" "$dir/$TERM-reset"
	for links in never always; do
		# shellcheck disable=SC2012
		LS_COLORS='di=01;34:ln=01;36' ls --color=always --hyperlink=$links "$files" |
			record "ls-$links" 'dir|link'
	done
done
