# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2154
#
# Boot what was installed in the scratch root, with real systemd and udev.
. scripts/vm/archive.sh

# Make $root, with what was installed in $scratch.
system_root() {
	systemd=$(scripts/vm/fetch.sh systemd arm64)
	busybox=$(scripts/vm/fetch.sh busybox arm64)
	root=$out/system
	rm -rf "$root"
	cp -a "$systemd/root" "$root"
	python=$(scripts/vm/fetch.sh python arm64)
	cp -an "$python/root/." "$root"
	archive_open arm64
	archive_unpack "$root" i2c-tools libi2c0 dbus dbus-bin dbus-daemon dbus-system-bus-common \
		libdbus-1-3
	cp "$busybox/bin/busybox" "$root/bin"
	(cd "$(scripts/vm/fetch.sh clients arm64)/root" &&
		cp --parents usr/sbin/LCDd usr/lib/*/lcdproc/MtxOrb.so "$root")
	for dir in bin lib sbin; do
		cp -a "$root/$dir" "$root/usr"
		rm -r "${root:?}/$dir"
		ln -s "usr/$dir" "$root/$dir"
	done
	ln -s busybox "$root/bin/awk"
	modules=$root/lib/modules/$release
	units=$root/etc/systemd/system
	mkdir -p "$root/boot" "$root/dev" "$root/proc" "$root/run" "$root/sys" "$root/tmp" \
		"$root/var/tmp" "$root/usr/local/bin" "$root/etc/udev/rules.d" "$modules" \
		"$units/multi-user.target.wants"
	install tests/install/booted/switch-root.sh "$root/init"

	cp "$scratch"/usr/lib/udev/rules.d/*auxlcd* "$root/lib/udev/rules.d"
	cp "$scratch"/usr/lib/modprobe.d/auxlcd* "$root/lib/modprobe.d"
	cp -R "$scratch/usr/lib/auxlcd" "$root/usr/lib"
	cp "$scratch/usr/sbin/auxlcd-setup" "$root/usr/sbin"
	cp "$scratch"/usr/lib/systemd/system/auxlcd* "$root/lib/systemd/system"
	(cd "$scratch" && cp -R --parents ".$python_package" usr/bin/auxlcd \
		usr/share/auxlcd usr/share/terminfo/a/auxlcd "$root")
	"$python/compile" "$root$python_package"
	cp -R "$scratch/lib/modules/$release/updates" "$modules"
	# Only the helper drivers that Raspberry Pi OS and Debian both have, and the rival
	for name in industrialio i2c-dev evdev leds-gpio dummy charlcd hd44780_common hd44780 \
		auxlcd-sim; do
		cp "$out/scratch-guest/modules/$name.ko" "$modules"
	done
	touch "$modules/modules.order" "$modules/modules.builtin" "$modules/modules.builtin.modinfo"
	depmod -b "$root" "$release"

	sed 's/^auxlcd:.*/&member/' "$scratch/etc/group" >"$root/etc/group"
	printf '%s:x:%s:100::/:/bin/sh\n' root 0 member 1000 other 1001 >"$root/etc/passwd"
	grep '^auxlcd:' "$scratch/etc/passwd" >>"$root/etc/passwd"
	echo messagebus:x:902:902::/:/bin/false >>"$root/etc/passwd"
	echo testbox >"$root/etc/hostname"
	printf '%032d\n' 1 >"$root/etc/machine-id"
	echo ID=debian >"$root/etc/os-release"

	cp tests/install/booted/checks.service "$units"
	cp tests/install/booted/88-leds-to-gpio.rules "$root/etc/udev/rules.d"
	printf '%s\n' gpio:x:900: input:x:901: messagebus:x:902: >>"$root/etc/group"
	cp scripts/test/tap.sh tests/*/booted/*.sh tests/stored/1/setup.conf \
		tests/lib/row.awk "$root/usr/local"
}

# system_run CHECKS KERNEL-ARGUMENTS [QEMU-ARGUMENT...]
system_run() {
	system_arguments="systemd.setenv=CHECKS=$1 $2"
	shift 2
	vm_run 2400 "systemd.unit=checks.service systemd.show_status=0 systemd.mask=getty.target \
		systemd.mask=systemd-logind.service $system_arguments" "$@"
}

# system_boot TREE CHECKS [KERNEL-ARGUMENTS [OVERLAY]]
system_boot() {
	vm_tree "$1"
	if [ -n "${4:-}" ]; then
		fdtoverlay -i "$tree" -o "$tree" "$4"
		# The simulator's pins need no multiplexer.
		fdtput -d "$tree" /auxdisplay pinctrl-0
	fi
	vm_pack
	system_run "$2" "${3:-}"
}

# boot_installed NAME
boot_installed() {
	system_root
	ln -s /lib/systemd/system/auxlcd-status.service "$units/multi-user.target.wants"
	system_boot system checks "systemd.setenv=FROM=$1" || echo "not ok - $1: the boot"
}

# Run it in the background: it takes a copy of $root, so that other guests can run meanwhile.
boot_with_every_board() {
	root=$root-boards
	system_boot backpack setup-boards || echo "not ok - the boot with every board"
	system_boot piface spi || echo "not ok - the boot with a display on SPI"
}

# The guest has no disk, so what it leaves in /etc comes out on its console.
boot_twice_with_a_backpack() {
	system_boot backpack setup-first >"$out/setup.log" || echo "not ok - the first boot"
	grep -av '^disk ' "$out/setup.log"
	sed -n 's/^disk //p' "$out/setup.log" | base64 -d | tar -C "$root" -x
	system_boot backpack setup-again || echo "not ok - the second boot"
}

# The tool runs on the host, for this root as a BeagleBone's. Then the host does U-Boot's part.
boot_as_a_beaglebone() {
	rm -rf "$root/etc/auxlcd" "$units/multi-user.target.wants/auxlcd-status.service"
	mkdir -p "$root/sys/firmware/devicetree/base"
	printf 'TI AM335x BeagleBone Black\0' >"$root/sys/firmware/devicetree/base/model"
	echo enable_uboot_overlays=1 >"$root/boot/uEnv.txt"
	printf '%s\n' n 20x4 '' '' y | DESTDIR=$root "$root/usr/sbin/auxlcd-setup" >"$out/beagle.log" 2>&1
	system_boot boards setup-beagle "" "$root$(sed -n 's/^uboot_overlay_addr4=//p' "$root/boot/uEnv.txt")" ||
		echo "not ok - the boot as a BeagleBone"
}

boot_twice_with_no_overlay() {
	rm -rf "$root/etc/auxlcd" "$root/sys/firmware" "$root/boot/uEnv.txt"
	system_boot lines setup-lines systemd.setenv=BOOT=first >"$out/lines.log" ||
		echo "not ok - the first boot with no overlay"
	grep -av '^disk ' "$out/lines.log"
	sed -n 's/^disk //p' "$out/lines.log" | base64 -d | tar -C "$root" -x
	system_boot lines setup-lines systemd.setenv=BOOT=second || echo "not ok - the second boot with no overlay"
}

boot_for_setup() {
	system_root
	rm -rf "$root-boards"
	cp -a "$root" "$root-boards"
	boot_with_every_board >"$out/boards.log" 2>&1 &
	boot_twice_with_a_backpack
	boot_as_a_beaglebone
	boot_twice_with_no_overlay
	wait $!
	cat "$out/boards.log"
}
