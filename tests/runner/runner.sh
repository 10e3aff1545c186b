# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2086
#
# A guest passes only if it says so and nothing went wrong, every test is run, and
# every failure reaches the final count.
. scripts/lib.sh
. scripts/test/tap.sh
. scripts/vm/guest.sh

vm_use arm64
vm_root "$out/runner"
vm_add_project
vm_tree demo

# guest SECONDS COMMAND
guest() {
	printf '%s\n' "$2" | vm_pack_case
	vm_run "$1" RUN=case $vm_exact
}

# refused SECONDS COMMAND: the guest gets as far as the command, and fails.
refused() {
	fails guest "$1" "echo reached; sleep 1; $2" >"$out/runner.log"
	grep -x reached "$out/runner.log"
}

# How long a boot takes depends on the host's load, so raise the limit until the guest
# gets as far as its loop. Each try has to fail, even after a verdict.
hang_is_refused() {
	for seconds in 4 8 16 32 64 128 256 512; do
		fails guest $seconds 'echo guest verdict: pass; while :; do :; done' >"$out/runner.log"
		! grep -x 'guest verdict: pass' "$out/runner.log" || return 0
	done
	return 1
}

check "a sound guest passes" guest 300 true
check "a failed program fails the run" refused 300 false
check "a guest that warns fails the run" \
	refused 300 'echo "<4>WARNING: made up by a test" >/dev/kmsg'
check "a guest without a verdict fails the run" refused 300 'poweroff -f'
check "a guest that hangs fails the run" hang_is_refused

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# program FILE [LINE...]
program() {
	mkdir -p "$work/tests/subject/guest"
	file=$work/tests/subject/$1
	shift
	printf '%s\n' "$@" >"$file"
}

# planned EXPECTED [debug]: the guests for those programs, with "|" between them.
planned() {
	same "$1" "$(guest_plan "$work/tests" "${2:-}" | paste -sd '|')"
}

new_programs_are_run() {
	for name in new.c guest/script.sh library.c library.h bench-new.c; do
		program $name
	done
	planned "exact new,script"
}

marks_are_heeded() {
	rm -rf "$work/tests"
	program a.c '/* Runner: slow-cpu no-debug */'
	program b.c '/*' ' * Runner: -v x -v y' ' * Runner: -V x -V y' ' */'
	program guest/c.sh '# Runner: manual'
	program guest/d.sh '# Runner: own-guest'
	planned "slow a|exact b:-v:x:-v:y|exact b:-V:x:-V:y|exact d"
	planned "exact b:-v:x:-v:y|exact b:-V:x:-V:y|exact d" debug
	program a.c '/* Runner: misspelt */'
	fails guest_plan "$work/tests"
}

check "a new program is run, unlike a library or a benchmark" new_programs_are_run
check "a program says how it is run, in known words" marks_are_heeded

# The job that starts first goes on only when the other has printed.
jobs_overlap_but_output_does_not() {
	jobs=2
	mkfifo "$work/turn"
	pool_open
	pool_add timeout 300 sh -c "echo a; cat $work/turn; echo b" >>"$work/said"
	pool_add timeout 300 sh -c "echo c; echo >$work/turn; exit 1" >>"$work/said"
	fails pool_wait
	paste -sd , "$work/said" | grep -x 'a,,b,c\|c,a,,b'
}

check "jobs run side by side, keep their output together, and can fail" \
	jobs_overlap_but_output_does_not

# Enter a project with the real runners, which installs and fetches nothing.
skeleton() {
	cd "$(mktemp -d -p "$work")" || return
	mkdir -p .ci scripts/test scripts/vm tests "$selftests/subject"
	cp "$top/.ci/run" .ci
	cp "$top/tests/aliases" tests
	cp "$top/scripts/test/run.sh" "$top/scripts/test/pool.sh" scripts/test
	{ cat "$top/scripts/lib.sh" && echo 'need() { :; }'; } >scripts/lib.sh
	ln -s /bin/true scripts/vm/fetch.sh
}

suites_are_counted() {
	skeleton
	echo 'echo "ok 1"; echo "ok 2"' >"$selftests/subject/good.sh"
	echo 'echo "ok 1 # SKIP"; echo "not ok 2"' >"$selftests/subject/bad.sh"
	echo 'printf "ok 1"; false; echo "ok 2"' >"$selftests/subject/early.sh"
	echo 'echo "ok 1"; echo "1..0 # SKIP no display"' >"$selftests/subject/skipped.sh"
	echo true >"$selftests/subject/empty.sh"
	scripts/test/run.sh good good:again >said
	same "4 passed, 0 failed" "$(tail -n 1 said)"
	fails scripts/test/run.sh good bad early empty skipped >said
	same "4 passed, 5 failed" "$(tail -n 1 said)"
}

# runs EXPECTED [ARGUMENT...]: the suites that run.sh starts, in order.
runs() {
	expected=$1
	shift
	same "$expected" "$(scripts/test/run.sh "$@" 2>&1 | sed -n 's/^ok 1 //p' | xargs)"
}

# suite FILE [LINE...]: one that reports its name and argument.
suite() {
	file=$selftests/$1
	shift
	mkdir -p "${file%/*}"
	printf '%s\n' "$@" "echo ok 1 $(basename "$file" .sh) \"\$@\"" >"$file"
}

suites_are_found() {
	skeleton
	echo jobs=1 >>scripts/lib.sh
	printf '%s:\n' test test-more >Makefile
	echo 'old a' >tests/aliases
	suite one/a.sh
	suite two/b.sh '# Target: test long' '# Target: test-more x y'
	suite two/c.sh '# Target: test-more long'
	mv "$selftests/two" tests
	suite two/host/tool.sh
	suite lib/library.sh
	runs "b a"
	runs "c b x b y" --target test-more
	runs "a z" old:z
	suite one/d.sh '# Target: misspelt'
	fails scripts/test/run.sh
	rm "$selftests/one/d.sh"
	suite two/a.sh
	fails scripts/test/run.sh
}

# ci_counts COUNT RECIPE: .ci/run, where "make test" is that and the other targets pass.
ci_counts() {
	skeleton
	printf 'test:\n\t@%s\n%%::\n\t@echo "1 passed, 0 failed"\n.PHONY: Makefile\n' "$2" >Makefile
	case $1 in
	*" 0 failed") .ci/run ;;
	*) fails .ci/run ;;
	esac >said
	same "$1" "$(tail -n 1 said)"
}

check "skips, failures, and suites that stop or test nothing are counted" suites_are_counted
check "suites are found by folder, target and alias" suites_are_found
check ".ci/run adds up its targets" ci_counts "5 passed, 0 failed" 'echo "2 passed, 0 failed"'
check "it counts a target that fails after a clean count" \
	ci_counts "5 passed, 1 failed" 'echo "2 passed, 0 failed"; false'
check "it counts a target that ends without a count" ci_counts "3 passed, 1 failed" true
tap_plan
