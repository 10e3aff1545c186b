# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2154
#
# The guest that the selftests and the benchmark run in.
. scripts/test/pool.sh
. scripts/vm/vm.sh

# Linux's own drivers, most of which Debian's kernel leaves out.
guest_build_peers() {
	say "Building Linux's drivers for the display, expanders, LEDs and keys"
	ln -sf "$source"/drivers/auxdisplay/charlcd.[ch] \
		"$source"/drivers/auxdisplay/hd44780*.[ch] \
		"$source/drivers/gpio/gpio-pcf857x.c" \
		"$source"/drivers/pinctrl/pinctrl-mcp23s08.[ch] \
		"$source/drivers/pinctrl/pinctrl-mcp23s08_i2c.c" \
		"$source/drivers/leds/leds-pca963x.c" \
		"$source/drivers/leds/leds-is31fl319x.c" "$source/drivers/leds/leds-is31fl32xx.c" \
		"$source/drivers/leds/leds-gpio.c" "$source/drivers/leds/leds.h" \
		"$source/drivers/input/keyboard/gpio_keys_polled.c" "$out/peers"
	cat >"$out/peers/Kbuild" <<-EOF
		obj-m := charlcd.o hd44780.o hd44780_common.o gpio-pcf857x.o
		obj-m += pinctrl-mcp23s08.o pinctrl-mcp23s08_i2c.o gpio_keys_polled.o
		obj-m += leds-pca963x.o leds-is31fl319x.o leds-is31fl32xx.o leds-gpio.o
	EOF
	kbuild -C "$kernel/build" M="$out/peers" KCFLAGS=-g0 modules >&2
}

guest_add_peers() {
	once "$out/peers" peers guest_build_peers
	vm_add_modules "$out"/peers/*.ko
}

# Only those that both Raspberry Pi OS and Debian have
guest_add_common_peers() {
	once "$out/peers" peers guest_build_peers
	vm_add_modules "$out/peers/leds-gpio.ko"
}

# Only one object differs, so borrow the driver's build folder, and then restore it.
guest_build_hasty() {
	vm_build_project CFLAGS_bus/gpio.o="-include $top/$selftests/simulator/hasty.h"
	cp "$out/modules/drivers/auxdisplay/auxlcd/auxlcd.ko" "$out/hasty.ko"
	vm_build_project
}

guest_add_hasty() {
	once "$out/modules" hasty guest_build_hasty
	vm_add_modules "$out/hasty.ko"
}

guest_add_programs() {
	say "Building the selftests"
	vm_make_programs all
	find "$out/programs" -type f -perm -u+x -exec cp {} "$root/bin" \;
	cp "$selftests/bench/guest/held.awk" "$root"
	for script in "$selftests"/*/guest/*.sh; do
		install "$script" "$root/bin/$(basename "$script" .sh)"
	done
}

# What this machine's clear, tput and ls print, a file for each case.
guest_add_terminal_output() {
	need bsdutils ncurses-bin ncurses-base
	"$selftests/text/host/record-terminal.sh" "$root/terminal"
}

# What full-screen programs draw. Recording takes seconds, so only for a guest that
# will run the program "curses". SEED and SCREENS in GUEST_ENV choose the random ones.
guest_add_screens() {
	case ${AUXLCD_SUITE:-},${RUN:-}, in
	guest*,, | *,curses[,:]*) ;;
	*) return 0 ;;
	esac
	need dialog procps python3 python3-pyte ncurses-bin ncurses-base
	# shellcheck disable=SC2086
	env ${GUEST_ENV:-} /usr/bin/python3 -B "$selftests/text/host/record-screens.py" \
		"$root/screens"
}

# guest_build arm64|arm64-rt|armhf|debug
guest_build() {
	vm_use "$1"
	need "libc6-dev-$arch-cross"
	source=$(scripts/vm/fetch.sh source "$series")
	vm_root "$out/${AUXLCD_SUITE:-test}"
	vm_add_project
	guest_add_peers
	guest_add_hasty
	guest_add_programs
	guest_add_terminal_output
	guest_add_screens
	vm_pack
	vm_tree test
}

# Sort paths by their last part, so that moving a program does not change the order.
guest_by_name() {
	sed 's|.*/\(.*\)|\1 &|' | LC_ALL=C sort | cut -d ' ' -f 2-
}

# guest_plan DIR [debug]: a line for each guest, with the speed of its CPU and its RUN.
# Every SUBJECT/*.c and SUBJECT/guest/*.sh in DIR is a test, except benchmarks (bench-*)
# and libraries (those with a header). The tests share a guest, but each comment line
# "Runner: WORD..." in a program's source gives it a guest of its own. The words:
#
#	own-guest	nothing more than that
#	slow-cpu	on a CPU that gets through a busy-wait in fewer instructions
#	no-debug	not on the debug kernel
#	manual		no guest at all; it is run by name
#	-OPTION NAME	an option of the harness, to split a long program
guest_plan() (
	shared=
	for file in $(printf '%s\n' "$1"/*/*.c | guest_by_name) \
		$(printf '%s\n' "$1"/*/guest/*.sh | guest_by_name); do
		name=$(basename "${file%.*}")
		if [ ! -f "$file" ] || [ -f "${file%.*}.h" ] || [ "$name" != "${name#bench-}" ]; then
			continue
		fi
		marks=$(sed -n 's,^\(/\*\| \*\|#\) Runner: \([^*]*\).*,\2,p' "$file")
		if [ -z "$marks" ]; then
			shared=$shared,$name
			continue
		fi
		echo "$marks" | while read -r words; do
			# shellcheck disable=SC2086
			guest_plan_marked "$name" "${2:-}" $words || exit
		done || exit
	done
	[ -z "$shared" ] || echo "exact ${shared#,}"
)

# guest_plan_marked PROGRAM KERNEL WORD...
guest_plan_marked() (
	run=$1 flavour=$2 speed=exact
	shift 2
	while [ $# -gt 0 ]; do
		case $1 in
		own-guest) ;;
		slow-cpu) speed=slow ;;
		no-debug) [ "$flavour" != debug ] || exit 0 ;;
		manual) exit 0 ;;
		-?) run=$run:$1:$2 && shift ;;
		*) die "${run%%:*} has the unknown word '$1' after 'Runner:'" ;;
		esac
		shift
	done
	echo "$speed $run"
)

# guest_run PROGRAMS SETTINGS [QEMU-ARGUMENT...]: GUEST_ENV adds settings such as SEED=7.
guest_run() {
	guest_programs=$1 guest_settings="$2 ${GUEST_ENV:-}"
	shift 2
	echo "# guest: RUN=$guest_programs"
	vm_run 3600 "RUN=$guest_programs $guest_settings" "$@"
}

# guest_queue_selftests SETTINGS [LAST]: add the guests of the plan to the open pool.
# Each ends with the program LAST.
# shellcheck disable=SC2086
guest_queue_selftests() {
	guest_plan "$selftests" "${out##*/}" >"$root.plan"
	# The shared guest takes longest, so it starts first.
	tac "$root.plan" >"$root.queue"
	while read -r speed programs; do
		clock=$vm_exact
		[ "$speed" = exact ] || clock=$vm_slow
		pool_add guest_run "$programs${2:+,$2}" "$1" $clock
	done <"$root.queue"
}
