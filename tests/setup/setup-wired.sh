# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2086,SC2154
#
# auxlcd-setup's own lines, applied to a Raspberry Pi's tree and booted with the wires where
# each tutorial has them; and the tool itself, in guests that have only BusyBox.
# Target: test-install
. scripts/lib.sh
. scripts/test/schema.sh
. scripts/test/tap.sh
. tests/lib/boot-overlay.sh
. tests/lib/setup-tool.sh
. tests/overlays/host/parameters.sh

add_tool() {
	place_setup_tool "$root"
	mkdir -p "$root/usr/local"
	cp scripts/test/tap.sh tests/lib/row.awk tests/stored/1/setup.conf "$root/usr/local"
	cp tests/stored/2/setup.conf "$root/usr/local/setup-2.conf"
	cp tests/stored/3/setup.conf "$root/usr/local/setup-3.conf"
	need "libc6-dev-$arch-cross"
	"$triplet-gcc" -static -Wall -Werror -o "$root/bin/old-backpack" tests/setup/guest/old-backpack.c
}

board_prepare setup-wired add_tool <tests/setup/guest/use-setup.sh
simulated=$board
schema_prepare
schema_board "$source" arm bcm2711-rpi-4-b
pi4=$board

# apply_lines RS E D4 D5 D6 D7 R/W LIGHT: those of config.txt, with the panel on these GPIOs.
apply_lines() {
	for board in "$pi4" "$simulated"; do
		rm -f "$private"/*.joined
		# shellcheck disable=SC2046
		with $(overlay_words)
		[ "$board" = "$simulated" ] || same "" "$(schema_findings "$merged")"
	done
	cp "$merged" "$tree"
	# The simulator's pins need no multiplexer.
	fdtput -d "$tree" /auxdisplay pinctrl-0 2>/dev/null || true
	# shellcheck disable=SC2046
	fdtput "$tree" /sim0/pi wires $(echo "$@" | awk '{
		split("8 10 4 5 6 7 9 12", pins)
		for (i = 1; i <= NF; i++) wired[$i] = pins[i]
		for (gpio = 0; gpio < 28; gpio++) print gpio in wired ? wired[gpio] : 255
	}')
}

# lights_up 'ANSWER...' SIMULATOR-WORDS GPIOS: with no options, as a new user would
lights_up() {
	pi ''
	answer "$1"
	apply_lines $3
	board_boot "CASE=hello SIM=$2"
	same "Hello 1000000 0" "$(board_said text) $(board_said light) $(board_said violations)"
}

# A backlight that has no pin is wired to be on.
while IFS='|' read -r name replies words gpios; do
	check "$name gives lit text" lights_up "$replies" "$words" "$gpios"
done <<'EOF'
the script with LCD_RS = 7|n - - classic - gpio15 - - y||7 8 25 24 23 18 - 15
Adafruit_CharLCD's wiring|n - - adafruit - - - - y|light_low=1,levels=0x1000|27 22 25 24 23 18 - 4
the first CircuitPython wiring|n - - circuitpython - - - y|levels=0x1000|22 17 25 24 23 18
the second|n - - circuitpython-2 - - - - y||26 19 25 24 22 27 - 4
RPLCD's wiring|n - - rplcd - - - y|levels=0x1200|22 23 9 25 11 8 24
EOF

# in_guest CASE [SIMULATOR-WORDS]: print its checks, and carry /etc/auxlcd to the next boot.
in_guest() {
	vm_pack
	board_boot "CASE=$1 SIM=${2:-} CHECK=${CHECK:-}" || echo "not ok - the boot for $1"
	grep -a '^ok \|^not ok \|^# ' "$root.log" || [ -n "${CHECK:-}" ] || echo "not ok - $1 ran a check"
	rm -rf "$root/etc/auxlcd"
	board_said disk | base64 -d | tar -C "$root" -x
}

dem_16221() {
	lights_up 'n dem16221 - - - pwm - pwm y' chip=st7066u '20 21 6 16 19 26'
	# 17/255 of 3.3 V, which the PWM's duty cycle may round down
	board_said v0 | grep -x '219\|220'
}

three_runs() {
	pi ''
	answer 'n - - classic - - - y'
	answer '' --backlight pwm --yes --edit-boot
	answer '20x4 - - - - - - y' --gpio
	apply_lines 7 8 25 24 23 18
	board_boot "CASE=hello ROWS=3 SIM=columns=20,rows=4"
	same "Hello Last 1000000 0" "$(board_said text) $(board_said last) $(board_said light) $(board_said violations)"
}

check "a tutorial's wiring, then a PWM light, then a new size give lit text" three_runs
check "a DEM 16221 with its light and contrast on PWMs gives lit text" dem_16221
tap_plan
dem_16221 >/dev/null
in_guest adjust chip=st7066u
in_guest adjusted chip=st7066u

cp "$simulated" "$tree"
in_guest i2c levels=0x1fff
board=$simulated
with auxlcd-i2c
cp "$merged" "$tree"
in_guest i2c_overlay levels=0x1fff
vm_tree piface
in_guest spi spi=mcp23s17
vm_tree lines
in_guest lines
