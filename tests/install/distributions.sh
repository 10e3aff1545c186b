# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2016
#
# Install below scratch roots that are laid out like the systems people use.
# DKMS, apt and the kernel's build are stand-ins; dkms.sh has the real ones.
# Target: test long
. scripts/lib.sh
. scripts/test/tap.sh
. tests/lib/old-release.sh

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
old_release_into "$work/old"
root="$work/a root" said=$work/said stubs=$work/stubs
boot=$root/boot/firmware
tree=$root/sys/firmware/devicetree/base
setup=$root/usr/lib/auxlcd/setup
export DESTDIR="$root" KVER=6.12.47+rpt-rpi-v8 ARCHITECTURE=arm64
unset CROSS_COMPILE

stub() {
	printf '#!/bin/sh\n%s\n' "$2" >"$stubs/$1"
	chmod +x "$stubs/$1"
}

# FAIL names the stand-in that fails.
mkdir "$stubs"
stub id 'echo 0'
stub dpkg 'echo "$ARCHITECTURE"'
stub dpkg-query 'exit 1'
stub getent 'exit 2'
stub depmod 'ls "$2/lib/modules/$3/updates/dkms" >"$2/lib/modules/$3/modules.dep" 2>/dev/null || true'
stub apt-get 'echo "apt-get $*" >&2; [ "$FAIL" != apt ]'
cp tests/install/host/fake-dkms.sh "$stubs/dkms"
stub cp "case \$FAIL:\$2 in full:*/boot/*-st7032.dtbo.new) : >\"\$2\"; exit 1 ;; esac
	exec $(command -v cp) \"\$@\""
stub rm "case \$FAIL:\$2 in readonly:*/boot/*) exit 1 ;; esac
	exec $(command -v rm) \"\$@\""
PATH=$stubs:$PATH

# put FILE [LINE...]
put() {
	file=$1
	shift
	mkdir -p "${file%/*}"
	printf '%b\n' "$@" >"$file"
}

# board MODEL: a new system, with headers that build.
board() {
	rm -rf "$root"
	mkdir -p "$tree/__symbols__" "$root/var/lib/dkms"
	printf '%s\0' "$1" >"$tree/model"
	put "$root/lib/modules/$KVER/build/Makefile" 'modules:' '\t@test "$(FAIL)" != build'
	: >"$root/lib/modules/$KVER/modules.dep"
}

# pi [LINE OF CONFIG.TXT...]
pi() {
	board 'Raspberry Pi 4 Model B Rev 1.4'
	put "$boot/config.txt" "$@"
}

# run install|uninstall [FAIL]: the installer's steps for a live system, but below
# $root, which has no i2c-tools and no Python.
run() {
	FAIL=${2:-} sh -euc 'root=$DESTDIR live=yes
		. scripts/install/steps.sh
		has_i2c_tools() { false; }
		has_python() { false; }
		echo $$ >"$root/../pid"
		"$0_all"' "$1" >"$said" 2>&1 || {
		cat "$said"
		return 1
	}
}

# Much quicker than an install, for tests of the board alone
add() {
	[ -d "$work/files" ] || DESTDIR=$work/files scripts/install/install.sh files
	mkdir -p "$root/usr"
	cp -R "$work/files/usr/lib" "$root/usr"
	cp -R "$work/files/etc" "$root"
	"$setup" add >"$said"
}

says() {
	grep -F -- "$1" "$said" || same "$1" "$(cat "$said")"
}

contents() {
	(cd "$root" && find . -printf '%p %m\n' && find . -type f -exec cksum {} +) | sort
}

# copies FOLDER...: those of the boot partition that have the overlay
copies() {
	same "$*" "$(cd "$boot" && find . -name '*auxlcd.dtbo' | sed 's|^\./||; s|auxlcd.dtbo$||' | sort | xargs)"
}

# headers KERNEL OS-RELEASE ARCHITECTURE PACKAGES [TEXT]
headers() {
	put "$root/etc/os-release" "VERSION_ID=\"$2\""
	fails env ARCHITECTURE="$3" scripts/install/system/no-headers.sh "/lib/modules/$1/build" 2>"$said"
	same "$4" "$(sed -n 's/^  sudo apt install //p' "$said")"
	says "${5:-$1}"
	fails grep arm_64bit "$said"
}

while IFS='|' read -r kernel os architecture packages text; do
	check "headers for $kernel on $os, $architecture" \
		headers "$kernel" "$os" "$architecture" "$packages" "$text"
done <<'EOF'
6.12.47+rpt-rpi-v8|13|armhf||64-bit Raspberry Pi OS
6.12.47+rpt-rpi-2712|12|armhf||64-bit Raspberry Pi OS
6.1.21-v8+|11|armhf||64-bit Raspberry Pi OS
6.12.47+rpt-rpi-v7|13|armhf|linux-headers-rpi-v7|reboot first
6.18.34-v8+|13|arm64||rpi-update
6.6.20-v8+|11|arm64||rpi-update
6.1.21-v8+|12|arm64||rpi-update
6.1.21-v7l+|11|armhf|raspberrypi-kernel-headers|reboot first
6.17.0-1003-raspi|25.10|arm64|linux-headers-6.17.0-1003-raspi linux-headers-raspi
6.8.0-45-generic|22.04|amd64|linux-headers-6.8.0-45-generic|Each later
6.18.44-current-bcm2711|13|arm64|linux-headers-current-bcm2711
5.10.168-ti-r72|11|armhf|linux-headers-5.10.168-ti-r72|Each later
5.10.0-32-armmp-lpae|11|armhf|linux-headers-armmp-lpae
6.1.0-28-rt-arm64|12|arm64|linux-headers-rt-arm64
6.12.48+deb13-amd64|13|amd64|linux-headers-amd64
6.12.43+deb12-arm64|12|arm64|linux-headers-6.12.43+deb12-arm64|Each later
4.19.94-ti-r42|10|armhf||5.10 or later
EOF

# changes_nothing FAIL TEXT
changes_nothing() {
	contents >"$work/before"
	fails run install "$1"
	says "$2"
	says "the system is as it was"
	contents | diff "$work/before" -
}

first_install_fails() {
	pi
	changes_nothing "$@"
}

upgrade_fails() {
	pi
	run install
	for file in "$boot/overlays/auxlcd.dtbo" "$root"/usr/src/auxlcd-*/Kbuild; do
		echo older >>"$file"
	done
	for folder in "$root/usr/src/auxlcd-" "$root/var/lib/dkms/auxlcd/"; do
		mv "$folder$(project_version)" "${folder}0.9"
	done
	changes_nothing dkms "DKMS failed"
	changes_nothing full "Is it full"
	changes_nothing readonly "read-only"
}

old_kernel_is_refused() {
	KVER=5.4.83-v7+
	first_install_fails '' "5.10 or later"
}

wide_kernel_is_explained() {
	ARCHITECTURE=armhf
	first_install_fails build "64-bit Raspberry Pi OS"
}

dkms_has_the_minimum() {
	pattern=$(sed -n 's/^BUILD_EXCLUSIVE_KERNEL="\(.*\)"/\1/p' dkms.conf)
	same "5.10.0-32-arm64 5.15.1 6.1.21-v8+ 7.0.0 10.1.0" "$(
		printf '%s\n' 4.19.94 5.1.10 5.9.16 5.10.0-32-arm64 5.15.1 6.1.21-v8+ 7.0.0 10.1.0 |
			grep -E "$pattern" | xargs
	)"
}

stock_driver_stays_without_auxlcd() {
	rule=scripts/install/system/auxlcd.conf
	fails grep ^blacklist "$rule"
	command=$(sed -n 's/^install hd44780 //p' "$rule" | sed 's|/sbin/||g')
	stub modprobe '[ "$2" != "$FAIL" ] && echo "$2"'
	same auxlcd "$(sh -c "$command")"
	same hd44780 "$(FAIL=auxlcd sh -c "$command")"
}

dkms_can_ask() {
	pi
	run install
	says "Enter a password for Secure Boot"
}

check "a question from DKMS can be seen" dkms_can_ask
check "a first install that does not build changes nothing" first_install_fails build "does not build"
check "nor does one that DKMS fails" first_install_fails dkms "DKMS failed"
check "nor one with a full boot partition" first_install_fails full "Is it full"
check "nor one that is interrupted" first_install_fails signal "Not installed"
check "a failed upgrade keeps the old release" upgrade_fails
check "a kernel before 5.10 is refused" old_kernel_is_refused
check "a 32-bit system with 64-bit headers is told why" wide_kernel_is_explained
check "DKMS skips kernels before 5.10" dkms_has_the_minimum
check "the stock driver loads where auxlcd is missing" stock_driver_stays_without_auxlcd

# hook FOLDER: as a kernel's package runs it, but for the others in there
hook() {
	same "" "$("$root/etc/$1/zzzz-auxlcd" 6.18.0 /boot/vmlinuz-6.18.0)"
}

ubuntu() {
	pi '[all]' os_prefix=current/ '[tryboot]' os_prefix=new/ '[all]'
	put "$boot/current/overlays/README"
	put "$boot/old/overlays/README"
	add
	copies current/overlays/ old/overlays/

	# flash-kernel makes new/ after the kernel's hooks, and then apt ends.
	rm -r "$boot/old"
	put "$boot/new/overlays/README"
	command=$(sed -n 's/^DPkg::Post-Invoke { "\(.*\)"; };/\1/p' "$root/etc/apt/apt.conf.d/99auxlcd")
	sh -c "$(echo "$command" | sed 's|/etc/|"$DESTDIR"/etc/|g')"
	copies current/overlays/ new/overlays/

	mv "$boot/current" "$boot/old"
	mv "$boot/new" "$boot/current"
	run uninstall
	copies
}

prefixes() {
	pi 'include more.txt\r' '#overlay_prefix=no/'
	put "$boot/more.txt" 'os_prefix=os/\r' 'overlay_prefix=dt/my-\r' 'overlay_prefix=../' 'include more.txt'
	mkdir "$boot/os"
	add
	copies dt/my-
	put "$boot/os/dt/my-README"
	add
	copies dt/my- os/dt/my-
	put "$boot/config.txt"
	run uninstall
	copies
}

armbian() {
	pi
	add
	for folder in kernel/postinst.d kernel/postrm.d initramfs/post-update.d; do
		touch "$root/etc/$folder/zzz-copy-new-files" "$root/etc/$folder/zzz-remove-old-files"
		same zzzz-auxlcd "$(find "$root/etc/$folder" -type f -printf '%f\n' | LC_ALL=C sort | tail -n 1)"
		rm -r "$boot/overlays"
		hook "$folder"
		copies overlays/
	done
}

hook_never_fails() {
	pi
	add
	rm -r "$boot/overlays"
	FAIL=full "$root/etc/kernel/postinst.d/zzzz-auxlcd" 2>"$said"
	says "setup overlays"
	same "" "$(find "$boot" -name '*st7032*')"
	rm "$setup"
	"$root/etc/kernel/postinst.d/zzzz-auxlcd"
}

debian() {
	pi '# Do not modify this file!' '# /etc/default/raspi-firmware, /etc/default/raspi-firmware-custom or'
	add
	"$setup" advise >"$said"
	says /etc/default/raspi-firmware-custom
	fails grep config.txt "$said"
	rmdir "$tree/__symbols__"
	fails "$setup" advise
}

pi_advice() {
	pi
	put "$root/etc/default/raspi-firmware"
	add
	says "sudo auxlcd-setup"
	contents >"$work/before"
	"$setup" advise display_width=20,display_height=4 >"$said"
	says /boot/firmware/config.txt
	grep -x '  dtoverlay=auxlcd,display_width=20,display_height=4' "$said"
	contents | diff "$work/before" -
}

# no_overlay MODEL FILE [LINE]
no_overlay() {
	board "$1"
	put "$root/boot/$2" "${3:-}"
	add
	says "sudo auxlcd-setup"
	fails grep 'overlay_addr\|dtoverlay' "$said"
	same "" "$(find "$root/boot" "$root/lib" -name '*.dtbo')"
	fails "$setup" advise
}

beagle() {
	board "TI AM335x BeagleBone Black"
	put "$root/boot/uEnv.txt" uboot_overlay_addr4=/lib/firmware/other.dtbo '#uboot_overlay_addr5=x'
	add
	"$setup" advise display_width=20 | grep -x '  uboot_overlay_addr5=/lib/firmware/BB-AUXLCD.dtbo'
	test -f "$root/lib/firmware/BB-AUXLCD.dtbo"
}

check "Ubuntu's current/, new/ and old/ get the overlays" ubuntu
check "os_prefix and overlay_prefix are heeded" prefixes
check "the overlays return after Armbian's hooks" armbian
check "the hook cannot fail a kernel upgrade" hook_never_fails
check "Debian's Pi images are told of raspi-firmware-custom" debian
check "a Pi gets its line, with parameters" pi_advice
check "a BeagleBone Black gets a free slot" beagle
check "no overlay for a Green Wireless" no_overlay "TI AM335x BeagleBone Green Wireless" uEnv.txt
check "nor for a BeagleBone AI" no_overlay "BeagleBoard.org BeagleBone AI" uEnv.txt
check "nor for another board with a uEnv.txt" no_overlay "Radxa ROCK Pi 4B" uEnv.txt
check "nor for another with a config.txt" no_overlay "Rockchip RK3288 Asus Tinker Board" config.txt
check "nor for a Pi whose boot partition is not mounted" no_overlay "Raspberry Pi 5 Model B" \
	config.txt "The file you are looking for has moved to /boot/firmware/config.txt"

tool_comes_and_goes() {
	pi
	run install apt
	says "warning: auxlcd-setup needs i2c-tools"
	says "warning: auxlcd needs python3"
	same "755 644 644 644" "$(cd "$root/usr" && stat -c %a sbin/auxlcd-setup share/man/man8/auxlcd-setup.8 \
		lib/udev/rules.d/61-auxlcd-setup.rules lib/systemd/system/auxlcd-restore.service | xargs)"
	same "$(cd tools/auxlcd-setup && echo *.awk *.sh)" "$(cd "$root/usr/lib/auxlcd/tool" && echo *.awk *.sh)"

	put "$root/etc/auxlcd/settings"
	run install
	grep 'apt-get install.* i2c-tools' "$said"
	test -f "$root/etc/auxlcd/settings"
	put "$root/etc/systemd/system/multi-user.target.wants/auxlcd-status.service"
	run uninstall
	same "" "$(find "$root" -iname '*auxlcd*')"
}

# Each of these commands fails and leaves a mark, should the installer call it.
destdir_only_stages() {
	pi
	stubs=$work/forbidden
	mkdir "$stubs"
	for command in dkms depmod apt-get groupadd groupdel useradd userdel udevadm; do
		stub $command "echo $command >>'$work/called'; exit 1"
	done
	PATH=$stubs:$PATH
	scripts/install/install.sh install
	test -f "$root/usr/src/auxlcd-$(project_version)/dkms.conf"
	copies overlays/
	scripts/install/install.sh uninstall
	same "" "$(find "$root" -iname '*auxlcd*')"
	fails grep -s . "$work/called"
}

purge_removes_settings() {
	put "$root/etc/auxlcd/settings"
	DPKG_ROOT=$root sh scripts/install/debian/postrm remove
	test -d "$root/etc/auxlcd"
	DPKG_ROOT=$root sh scripts/install/debian/postrm purge
	test ! -e "$root/etc/auxlcd"
}

clone_upgrades_from_1_0_0() {
	pi
	run install
	contents | grep -v 'auxlcd\.ko' >"$work/fresh"
	pi
	(cd "$work/old" && run install)
	test -d "$root/usr/src/auxlcd-1.0.0"
	run install
	contents | grep -v 'auxlcd\.ko' | diff "$work/fresh" -
}

check "an upgrade from 1.0.0 leaves what a new install would" clone_upgrades_from_1_0_0
check "auxlcd-setup is installed, keeps its settings, and is removed" tool_comes_and_goes
check "DESTDIR leaves DKMS, apt and the group alone" destdir_only_stages
check "only a purge removes the settings" purge_removes_settings
tap_plan
