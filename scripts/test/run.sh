#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# run.sh [SUITE[:ARGUMENT]... | --target TARGET]: run suites side by side, and count
# their TAP results. A skip, or a suite that stops early, is a failure.
#
# A suite is a script in selftests/, or in a subject's folder there or in tests/. It belongs
# to "make test", unless it has comment lines "Target: TARGET [long] [ARGUMENT...]".
# Such a target runs it once, or once for each argument.
set -eu
. scripts/lib.sh
. scripts/test/pool.sh
check_host

suite_files() {
	find "$selftests" tests -maxdepth 2 -name '*.sh' ! -path '*/lib/*' | LC_ALL=C sort
}

# suite_file NAME: the script of the suite with that name or alias.
suite_file() {
	real=$(awk -v name="$1" '$1 == name { print $2 }' tests/aliases)
	suite_files | grep -F "/${real:-$1}.sh"
}

# suites_of TARGET: the long ones first, so that the CPUs finish together.
suites_of() (
	long='' short=''
	for file in $(suite_files); do
		name=$(basename "$file" .sh)
		grep -q '^# Target: ' "$file" || [ "$1" != test ] || short="$short $name"
		words=$(grep -E "^# Target: $1( |\$)" "$file") || continue
		runs=
		for word in ${words#"# Target: $1"}; do
			[ "$word" = long ] || runs="$runs $name:$word"
		done
		case "$words " in
		*" long "*) long="$long ${runs:-$name}" ;;
		*) short="$short ${runs:-$name}" ;;
		esac
	done
	echo "$long $short"
)

# A suite must not be left out, or run in place of another, because of a slip.
for file in $(suite_files); do
	[ "$(suite_file "$(basename "$file" .sh)")" = "$file" ] ||
		die "another suite or an alias has the name of $file"
	sed -n 's/^# Target: //p' "$file" | while read -r target _; do
		grep -q "^$target:" Makefile || die "$file names the unknown target '$target'"
	done
done

[ $# -gt 0 ] || set -- --target test
if [ "$1" = --target ]; then
	# shellcheck disable=SC2046
	set -- $(suites_of "$2")
fi

for suite; do
	suite_file "${suite%%:*}" >/dev/null || die "there is no suite '${suite%%:*}'"
done

mkdir -p "$build/logs"
AUXLCD_RUN=$(mktemp -d)
export AUXLCD_RUN
trap 'rm -rf "$AUXLCD_RUN"' EXIT
trap 'exit 130' INT

# file_name SUITE[:ARGUMENT]
file_name() {
	echo "$1" | tr -c 'a-z0-9\n' -
}

# cpu_time SUITE: that of this shell's children, which "times" has on its second line.
cpu_time() {
	times >"$AUXLCD_RUN/$AUXLCD_SUITE.times"
	say "Suite $1 took $(awk -F '[ms ]+' 'NR == 2 { printf "%.0f", 60 * ($1 + $3) + $2 + $4 }' \
		"$AUXLCD_RUN/$AUXLCD_SUITE.times") s of CPU"
}

# run_suite SUITE[:ARGUMENT]
run_suite() {
	name=${1%%:*}
	argument=${1#"$name"}
	AUXLCD_SUITE=$(file_name "$1")
	export AUXLCD_SUITE
	log=$build/logs/$AUXLCD_SUITE.log
	say "Suite $1"
	{
		sh -eu "$(suite_file "$name")" ${argument:+"${argument#:}"} ||
			printf '\nnot ok - suite %s ran to its end\n' "$1"
	} | tee "$log" | grep --line-buffered -av '^# *\(RUN\|OK\) ' || true
	grep -aq '^ok \|^not ok ' "$log" || echo "not ok - suite $1 ran a test" >>"$log"
	cpu_time "$1"
	cat "$log" >"$AUXLCD_RUN/$AUXLCD_SUITE.tap"
}

if [ $# = 1 ]; then
	# With nothing to mix with, the output can be shown as it comes.
	run_suite "$1"
else
	say "Running $# suites, $jobs at a time; build/logs/ has their output so far"
	pool_open
	for suite; do
		pool_add run_suite "$suite"
	done
	pool_wait || true
fi

results=$AUXLCD_RUN/results
failure='^not ok \|^ok .*# SKIP\|^1\.\.0 # SKIP'
for suite; do
	cat "$AUXLCD_RUN/$(file_name "$suite").tap" || echo "not ok - suite $suite left its results"
	echo
done >"$results"
grep -a "$failure" "$results" || true
failed=$(grep -ac "$failure" "$results" || true)
passed=$(grep -a '^ok ' "$results" | grep -avc '# SKIP' || true)
echo "$passed passed, $failed failed"
[ "$failed" = 0 ] && [ "$passed" -gt 0 ]
