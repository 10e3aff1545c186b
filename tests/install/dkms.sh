# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2016
#
# Install, upgrade and remove, in a scratch Debian system that cross-compiles
# for the guest's kernel. Nothing is installed on this machine.
# Target: test-install
. scripts/lib.sh
. scripts/test/tap.sh
. scripts/vm/guest.sh
. tests/lib/old-release.sh
# shellcheck source=tests/install/host/boot.sh
. tests/install/host/boot.sh

need git kmod lintian
old_kernel=$(scripts/vm/fetch.sh kernel arm64-6.1)
chroot=$(scripts/vm/fetch.sh chroot "$(dpkg --print-architecture)")
source=$(scripts/vm/fetch.sh source "$series")
vm_use arm64
# An installed module has to pass the kernel's checks of signatures and types.
vm_quick=nokaslr
vm_root "$out/scratch-guest"
vm_add_project
guest_add_peers
vm_add_stock dummy
vm_tree system
scripts/install/deb.sh

release=$(cat "$kernel/release")
old_release=$(cat "$old_kernel/release")
work=$(mktemp -d)
scratch=$work/root
trap 'as_root rm -rf --one-file-system "$work"' EXIT

# inside COMMANDS: in the scratch system. Its mounts vanish with the command.
inside() {
	as_root unshare --mount-proc="$scratch/proc" chroot "$scratch" env -i \
		PATH=/usr/sbin:/usr/bin:/sbin:/bin HOME=/root KVER="$old_release" \
		CROSS_COMPILE=aarch64-linux-gnu- KCFLAGS=-g0 sh -ec "$1"
}

# add_headers KERNEL: as its headers package would, less the BTF base.
add_headers() {
	name=$(cat "$1/release")
	as_root cp -a "$1/root/usr/src" "$scratch/usr"
	as_root cp -a "$1"/root/usr/lib/linux-kbuild-* "$scratch/usr/lib"
	inside "cd /usr/src/linux-headers-$name
		sed -i 's|include .*/root/usr/src|include /usr/src|' Makefile
		rm -f vmlinux
		mkdir -p /lib/modules/$name
		ln -s /usr/src/linux-headers-$name /lib/modules/$name/build
		touch /lib/modules/$name/modules.order /lib/modules/$name/modules.builtin"
}

new_system() {
	say "Unpacking the scratch system"
	as_root rm -rf --one-file-system "$scratch"
	mkdir "$scratch"
	as_root tar -C "$scratch" -xf "$chroot/root.tar"
	as_root cp -R "$work/git" "$work"/*.deb "$scratch/root"
	inside 'mkdir -p /boot/firmware/overlays; echo "# untouched" >/boot/firmware/config.txt'
}

# built RELEASE VERSION
built() {
	inside "dkms status -k $1" | grep "^auxlcd/$2, .*installed"
	inside "modinfo -k $1 -F vermagic auxlcd" | grep -F "$1"
	same "$2 auxlcd $2" "$(inside "modinfo -k $1 -F version auxlcd; auxlcd-setup --version" | xargs)"
}

pi_is_set_up() {
	same "auxlcd is installed. Next, set up your display: sudo auxlcd-setup" "$(grep sudo "$work/said")"
	same "# untouched" "$(cat "$scratch/boot/firmware/config.txt")"
	same "$(printf 'auxlcd%s.dtbo\n' -aip31068 -i2c -mcp23008 -piface -rgb-plate -st7032 \
		-st7036-i2c -st7036 -us2066 '' | xargs)" \
		"$(cd "$scratch/boot/firmware/overlays" && echo * | xargs -n 1 | LC_ALL=C sort | xargs)"
}

# upgraded: only the next version is there, and the group kept its members.
upgraded() {
	built "$release" 9.9
	same "/usr/src/auxlcd-9.9 /var/lib/dkms/auxlcd/9.9" \
		"$(inside 'echo /usr/src/auxlcd* /var/lib/dkms/auxlcd/[0-9]*')"
	inside 'getent group auxlcd' | grep ':daemon$'
	test -f "$scratch/boot/firmware/overlays/auxlcd.dtbo"
}

nothing_is_left() {
	left=$(inside 'find / -xdev -iname "*auxlcd*" ! -path "/root/*"
		getent group auxlcd || true; getent passwd auxlcd || true')
	same "" "$left"
}

kernel_upgrade() {
	add_headers "$kernel"
	inside "/etc/kernel/postinst.d/dkms $release"
	built "$release" "$version"
}

# The files in the work tree, committed or not, and a next release of them
version=$(project_version)
mkdir "$work/git"
git ls-files -z --cached --others --exclude-standard | cpio --quiet -0pd "$work/git"
cp "$build"/auxlcd-dkms_*.deb "$work/now.deb"
(
	cd "$work/git" || exit
	set -- -c user.name=auxlcd -c user.email=auxlcd@auxlcd.invalid
	git init -q -b main
	git add -A
	git "$@" commit -qm "This release"
	git checkout -qb next
	echo 9.9 >VERSION
	git "$@" commit -qam "The next release"
	scripts/install/deb.sh
	mv build/*.deb "$work/next.deb"
	rm -r build
	git checkout -q main
)

old_release_into "$work/old"
(cd "$work/old" && scripts/install/deb.sh && mv build/*.deb "$work/old.deb")

package_installs() {
	inside 'dpkg -i /root/now.deb' >"$work/said"
	built "$old_release" "$version"
	pi_is_set_up
}

package_upgrades() {
	inside 'usermod -aG auxlcd daemon; dpkg -i /root/next.deb'
	upgraded
}

package_stops_make_install() {
	fails inside 'cd /root/git; make install' 2>"$work/said"
	grep 'apt remove auxlcd-dkms' "$work/said"
}

package_purges() {
	inside 'dpkg --purge auxlcd-dkms'
	nothing_is_left
}

check "the package is lintian-clean" lintian --allow-root --fail-on error,warning,info "$work/now.deb"
new_system
add_headers "$old_kernel"
check "the package installs" package_installs
check "the package's module follows a kernel upgrade" kernel_upgrade
boot_installed package
check "the package upgrades" package_upgrades
check "make install leaves the package alone" package_stops_make_install
check "the package purges" package_purges

upgrades_from_1_0_0() {
	inside "rm -r /lib/modules/$old_release; dpkg -i /root/old.deb; mkdir /etc/auxlcd"
	inside "dkms status -k $release" | grep '^auxlcd/1.0.0, .*installed'
	as_root cp tests/stored/1/setup.conf "$scratch/etc/auxlcd"
	inside 'dpkg -i /root/now.deb'
	built "$release" "$version"
	same "$version /usr/src/auxlcd-$version /var/lib/dkms/auxlcd/$version" "$(inside "
		dpkg-query -W -f '\${Version} ' auxlcd-dkms; echo /usr/src/auxlcd* /var/lib/dkms/auxlcd/[0-9]*")"
	same "$(cd tools/auxlcd-setup && echo *.sh)" "$(inside 'cd /usr/lib/auxlcd/tool; echo *.sh')"
	cmp tests/stored/1/setup.conf "$scratch/etc/auxlcd/setup.conf"
}

check "the package upgrades from 1.0.0" upgrades_from_1_0_0

missing_headers_are_named() {
	inside 'cd /root; git clone -q file:///root/git auxlcd'
	fails inside 'cd /root/auxlcd; make install' 2>"$work/said"
	grep -x "  sudo apt install linux-headers-arm64" "$work/said"
	nothing_is_left
}

clone_installs() {
	inside 'cd /root/auxlcd; make install' >"$work/said"
	built "$old_release" "$version"
	pi_is_set_up
}

broken_upgrade_loses_nothing() {
	inside 'cd /root/auxlcd; echo broken >>drivers/auxdisplay/auxlcd/text/ansi.c'
	fails inside 'cd /root/auxlcd; make install' 2>"$work/said"
	inside 'cd /root/auxlcd; git checkout -q .'
	grep 'ansi\.c:.*error' "$work/said"
	grep -x "error: this release does not build for $old_release" "$work/said"
	built "$release" "$version"
}

clone_upgrades() {
	inside 'usermod -aG auxlcd daemon; cd /root/auxlcd; git checkout -q next; make install'
	upgraded
}

clone_uninstalls() {
	inside 'cd /root/auxlcd; make uninstall'
	nothing_is_left
}

new_system
check "make install names missing headers" missing_headers_are_named
add_headers "$old_kernel"
check "a clone installs" clone_installs
check "the clone's module follows a kernel upgrade" kernel_upgrade
boot_installed clone
boot_for_setup
check "an upgrade that does not build loses nothing" broken_upgrade_loses_nothing
check "a clone upgrades" clone_upgrades
check "make uninstall undoes it all" clone_uninstalls

# staged CELLS OVERLAY: a BeagleBone whose tree has so many #pinctrl-cells.
staged() {
	stage="$work/a stage"
	pinmux="$stage/sys/firmware/devicetree/base/ocp/pinmux@800"
	mkdir -p "$stage/boot" "$pinmux"
	touch "$stage/boot/uEnv.txt"
	printf 'TI AM335x BeagleBone Black\0' >"${pinmux%/ocp/*}/model"
	printf '\0\0\0%b' "\\00$1" >"$pinmux/#pinctrl-cells"
	make -s install DESTDIR="$stage"
	DESTDIR=$stage "$stage/usr/sbin/auxlcd-setup" --gpio --yes | grep -x "  uboot_overlay_addr4=/lib/firmware/$2.dtbo"
	test -f "$stage/lib/firmware/$2.dtbo"
	test -f "$stage/usr/src/auxlcd-$version/dkms.conf"
	make -s uninstall DESTDIR="$stage"
	same "" "$(find "$stage" -iname '*auxlcd*')"
}

unwritable_boot_folder_fails() {
	mkdir -p "$work/full/boot/overlays/auxlcd.dtbo"
	touch "$work/full/boot/config.txt"
	fails make -s install DESTDIR="$work/full" 2>"$work/said"
	grep -F "error: cannot write to $work/full/boot/overlays." "$work/said"
	grep -x "Not installed; the system is as it was." "$work/said"
	same "$work/full/boot/overlays/auxlcd.dtbo" "$(find "$work/full" -iname '*auxlcd*')"
}

check "an overlay that cannot be copied is an error" unwritable_boot_folder_fails
check "DESTDIR stages a BeagleBone with Linux's tree" staged 2 BB-AUXLCD
check "DESTDIR stages a BeagleBone with Beagle's tree" staged 1 BB-AUXLCD-BEAGLE
tap_plan
