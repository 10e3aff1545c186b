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

# Each capability of the auxlcd entry, on a 20x4.
export TERM=auxlcd TERMINFO="$files/terminfo"
tic -x scripts/install/system/auxlcd.terminfo
tried=

# try GLASS WORD...: on four rows of letters, with the cursor on the "i". A word is
# a capability with commas before its parameters, or "=" and text.
try() {
	file=$dir/auxlcd-$(shift && echo "$*" | tr -c 'a-z0-9\n' _)
	printf '%s\nabcdef\nghijkl\nmnopqr\nstuvwx\033[2;3H' "$1" >"$file"
	shift
	for word; do
		case $word in
		=*) printf %s "${word#=}" ;;
		*)
			tried="$tried ${word%%,*}"
			# shellcheck disable=SC2046
			tput $(echo "$word" | tr , ' ')
			;;
		esac
	done >>"$file"
}

try 'abcdef|*hijkl|mnopqr|stuvwx' cr '=*'
try '*bcdef|ghijkl|mnopqr|stuvwx' home '=*'
try 'abcdef|ghijkl|mnopqr|stuv*x' cup,3,4 '=*'
try 'abcdef|ghijk*|mnopqr|stuvwx' hpa,5 '=*'
try 'abcdef|ghijkl|mnopqr|st*vwx' vpa,3 '=*'
try 'abcdef|g*ijkl|mnopqr|stuvwx' cub1 '=*'
try 'abcdef|ghijkl|mn*pqr|stuvwx' cud1 '=*'
try 'abcdef|ghi*kl|mnopqr|stuvwx' cuf1 '=*'
try 'ab*def|ghijkl|mnopqr|stuvwx' cuu1 '=*'
try 'abcdef|*hijkl|mnopqr|stuvwx' cub,2 '=*'
try 'abcdef|ghijkl|mnopqr|st*vwx' cud,2 '=*'
try 'abcdef|ghij*l|mnopqr|stuvwx' cuf,2 '=*'
try 'abcdef|*hijkl|mnopqr|stuvwx' cup,3,0 cuu,2 '=*'
try 'abcdef|gh*jkl|mnopqr|stuvwx' sc home rc '=*'
try '*|||' clear '=*'
try 'abcdef|gh*||' ed '=*'
try 'abcdef|gh*|mnopqr|stuvwx' el '=*'
try 'abcdef|   jkl|mnopqr|stuvwx' el1
try 'abcdef|gh*  l|mnopqr|stuvwx' ech,3 '=*'
try 'abcdef|ghjkl|mnopqr|stuvwx' dch1
try 'abcdef|gh*l|mnopqr|stuvwx' dch,2 '=*'
try 'abcdef|gh* ijkl|mnopqr|stuvwx' ich,2 '=*'
try 'abcdef|gh12i3kl|mnopqr|stuvwx' smir =12 cuf1 rmir =3
try 'abcdef|*nopqr|stuvwx|' dl1 '=*'
try 'abcdef|stuvwx||' dl,2
try 'abcdef|D|ghijkl|mnopqr' il1 =D
try 'abcdef|||ghijkl' il,2
try 'abcdef|ghAAA*|mnopqr|stuvwx' rep,65,3 '=*'
try 'abcdef|mnopqr|*|stuvwx' csr,1,2 cup,2,0 ind '=*'
try 'ghijkl|mnopqr|stuvwx|  *' ind ind ind '=*'
try '  *|abcdef|ghijkl|mnopqr' ri ri '=*'
try 'abcdef|ghijkl|*nopqr|stuvwx' nel '=*'
try 'mnopqr|st*vwx||' indn,2 '=*'
try '|  *|abcdef|ghijkl' rin,2 '=*'
try 'abcdef|gh-q|x|mnopqr|stuvwx' smacs =q rmacs =q smacs =x sgr0 =x
try '*|||' smir smacs rs1 =q cr '=*'
# xenl: the last cell neither wraps nor scrolls.
try '*bcdef|ghijkl|mnopqr|stuvwx             !' cup,3,19 '=!' home '=*'
# Every character of acsc. The ROM lacks four, which get CGRAM slots.
drawing=$(tput acsc | sed 's/.\(.\)/\1/g')
tried="$tried acsc"
try '~<7f><00><01><ff><df><02>+++++-++++|<f7><03>|<a5>||' clear smacs \
	"=$(echo "$drawing" | cut -c -20)" nel "=$(echo "$drawing" | cut -c 21-)"

# These change no text, so terminal.c knows what to expect of each.
for feature in civis cnorm flash; do
	tput $feature >"$dir/$feature"
	tried="$tried $feature"
done

# Keys are input, and never reach the driver.
for feature in $(infocmp -1 -x | sed -n 's/^\t\([^k][^=]*\)=.*/\1/p'); do
	case "$tried " in
	*" $feature "*) ;;
	*)
		echo "error: the capability $feature has no test" >&2
		exit 1
		;;
	esac
done
