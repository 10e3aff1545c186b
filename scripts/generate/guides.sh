#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# guides.sh DIR: follow the manual's guides in a guest with systemd, and write them to DIR
# with what the commands printed, and with their pictures. Prints the guest's checks, and
# leaves the simulator's state for each picture in $private.
# shellcheck disable=SC2046,SC2086
set -eu
. scripts/lib.sh
. scripts/vm/guest.sh
. tests/install/host/boot.sh
. tests/lib/setup-tool.sh
. tests/overlays/host/parameters.sh

into=$1
mkdir -p "$into/pictures"
need python3 pcf2bdf xfonts-base kmod

# draw_panel NAME OPTION...: the table that auxlcd-setup prints for those options
draw_panel() {
	drawing=$into/pictures/$1.svg
	shift
	answer '' --gpio --yes "$@"
	scripts/generate/wiring.py <"$said" >"$drawing"
}

# draw_backpack NAME: the table that it prints when nothing answers
draw_backpack() {
	root=$image sh -c '. scripts/install/system/board.sh
		for part in description values pins bus table; do . "tools/auxlcd-setup/$part.sh"; done
		print_i2c_wiring' >"$said"
	scripts/generate/wiring.py <"$said" >"$into/pictures/$1.svg"
}

draw_wiring() {
	pi ''
	draw_backpack backpack-pi
	draw_panel gpio-pi
	draw_panel gpio-pi-pwm $(sed -n 's/^sudo auxlcd-setup \(--module .*\)/\1/p' Documentation/gpio.md)
	beaglebone ''
	draw_backpack backpack-beaglebone
	draw_panel gpio-beaglebone
}

# Make $root. The suite "dkms" tests the install itself; this only places its files.
make_pi() {
	vm_use arm64
	source=$(scripts/vm/fetch.sh source "$series")
	vm_root "$out/guides/scratch-guest"
	vm_add_project
	guest_add_peers
	vm_add_stock dummy
	out=$out/guides

	scratch=$work/installed version=$(project_version) release=$(cat "$kernel/release")
	place_files "$scratch"
	install -D -t "$scratch/lib/modules/$release/updates" "$root/modules/auxlcd.ko"
	printf '%s\n' root:x:0: users:x:100: auxlcd:x:990: >"$scratch/etc/group"
	echo auxlcd:x:990:990::/nonexistent:/usr/sbin/nologin >"$scratch/etc/passwd"

	system_root
	echo raspberrypi >"$root/etc/hostname"
	echo pi:x:1002:100::/tmp:/bin/sh >>"$root/etc/passwd"
	mkdir -p "$root/boot/firmware/overlays" "$root/usr/local/manual"
	printf '%s\n' dtparam=i2c_arm=on dtparam=audio=on '[all]' >"$root/boot/firmware/config.txt"
	cp tests/manual/booted/follow.py "$root/usr/local"
	cp Documentation/backpack.md Documentation/gpio.md Documentation/recipes.md \
		"$root/usr/local/manual"
	need "libc6-dev-$arch-cross"
	# shellcheck disable=SC2016
	sed -n '/^```c$/,/^```$/{/^```/!p}' Documentation/recipes.md |
		"$triplet-gcc" -Wall -Werror -static -o "$root/usr/local/heart" -x c -
	vm_tree guide
}

# boot FUNCTION: of guide.sh. The guest has no disk, so its files come out on the console.
boot() {
	vm_pack
	system_run guide "systemd.setenv=GUIDE=$1" $vm_exact >"$out/$1.log" || {
		grep -av '^disk ' "$out/$1.log"
		die "the guest could not follow the manual"
	}
	grep -a '^ok ' "$out/$1.log"
	sed -n 's/^disk //p' "$out/$1.log" | base64 -d | tar -C "$root" -xz
}

# Do the firmware's part, with the lines that the guest has added to config.txt.
load_overlay() {
	board=$tree config=$root/boot/firmware/config.txt
	with $(overlay_words | sed 's/^.*audio=on //')
	tree=$merged
}

draw_wiring
make_pi
boot backpack
boot gpio_first
load_overlay
boot gpio_wired

cp "$root/usr/local/manual/backpack.md" "$root/usr/local/manual/gpio.md" "$into"
for state in "$root"/usr/local/manual/*.state; do
	cp "$state" "$private"
	name=$(basename "$state" .state)
	scripts/generate/picture.py panel <"$state" >"$into/pictures/$name.png"
done
