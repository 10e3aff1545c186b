# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2154
#
# The files that an installation consists of.

# The name sorts after Ubuntu's zz-flash-kernel and Armbian's zzz- hooks.
hooks='/etc/kernel/postinst.d/zzzz-auxlcd
/etc/kernel/postrm.d/zzzz-auxlcd
/etc/initramfs/post-update.d/zzzz-auxlcd'

python_package=/usr/lib/python3/dist-packages/auxlcd

# All but the source, which has the version in its name
fixed_paths="$hooks
$python_package
/etc/apt/apt.conf.d/99auxlcd
/usr/bin/auxlcd
/usr/lib/auxlcd
/usr/lib/modprobe.d/auxlcd.conf
/usr/lib/systemd/system/auxlcd-lcdproc.service
/usr/lib/systemd/system/auxlcd-restore.service
/usr/lib/systemd/system/auxlcd-status.service
/usr/lib/systemd/system/auxlcd-status@.service
/usr/lib/udev/rules.d/60-auxlcd.rules
/usr/lib/udev/rules.d/61-auxlcd-setup.rules
/usr/lib/udev/rules.d/90-auxlcd-leds.rules
/usr/sbin/auxlcd-setup
/usr/share/auxlcd
/usr/share/man/man1/auxlcd.1
/usr/share/man/man8/auxlcd-setup.8
/usr/share/terminfo/a/auxlcd"

# place_command ROOT: the auxlcd command, and what belongs to it.
place_command() {
	(cd tools/auxlcd/auxlcd && find -L . -name __pycache__ -prune -o -type f -print) |
		while read -r file; do
			install -D -m 644 "tools/auxlcd/auxlcd/$file" "$1$python_package/$file"
		done
	install -D -m 755 tools/auxlcd/launcher.py "$1/usr/bin/auxlcd"
	install -D -m 644 -t "$1/usr/share/man/man1" tools/auxlcd/auxlcd.1
	install -D -m 644 -t "$1/usr/lib/systemd/system" tools/auxlcd/*.service
	mkdir -p "$1/usr/share/auxlcd"
	cp -R --no-preserve=ownership tools/auxlcd/examples "$1/usr/share/auxlcd"
	chmod -R u=rwX,go=rX "$1/usr/share/auxlcd"

	mkdir -p "$1/usr/share/terminfo"
	if command -v tic >/dev/null; then
		tic -x -o "$1/usr/share/terminfo" scripts/install/system/auxlcd.terminfo
	else
		echo "warning: tic (in ncurses-bin) is missing, so TERM=auxlcd will not work" >&2
	fi
}

# place_setup_tool ROOT: auxlcd-setup, and what it shares with the installer.
place_setup_tool() {
	from=scripts/install/system
	install -D -m 755 "$from/setup.sh" "$1/usr/lib/auxlcd/setup"
	install -m 755 "$from/no-headers.sh" "$1/usr/lib/auxlcd/no-headers"
	install -D -m 644 -t "$1/usr/lib/udev/rules.d" "$from"/*.rules
	install -m 644 "$from/advise.sh" "$from/board.sh" "$from/kernel.sh" VERSION "$1/usr/lib/auxlcd"

	from=tools/auxlcd-setup
	install -D -m 755 -t "$1/usr/sbin" "$from/auxlcd-setup"
	install -D -m 644 -t "$1/usr/lib/auxlcd/tool" "$from"/*.sh "$from"/*.awk
	install -D -m 644 -t "$1/usr/share/man/man8" "$from/auxlcd-setup.8"
	install -D -m 644 -t "$1/usr/lib/udev/rules.d" "$from/61-auxlcd-setup.rules"
	install -D -m 644 -t "$1/usr/lib/systemd/system" "$from/auxlcd-restore.service"
}

# place_overlays ROOT
place_overlays() {
	scripts/install/dtbs.sh "$1/usr/lib/auxlcd/overlays"
}

# place_files ROOT
place_files() {
	mkdir -p "$1/usr/src/auxlcd-$version"
	module_sources | grep -v '/auxlcd-sim/\|/Kconfig$' |
		xargs cp --parents --no-preserve=mode -t "$1/usr/src/auxlcd-$version"
	dkms_conf >"$1/usr/src/auxlcd-$version/dkms.conf"
	place_overlays "$1"

	from=scripts/install/system
	install -D -m 644 -t "$1/usr/lib/modprobe.d" "$from/auxlcd.conf"
	install -D -m 644 "$from/apt.conf" "$1/etc/apt/apt.conf.d/99auxlcd"
	for hook in $hooks; do
		install -D -m 755 "$from/hook.sh" "$1$hook"
	done

	place_setup_tool "$1"
	place_command "$1"
}

# Any release's files and modules. The group and the settings in /etc stay.
remove_files() {
	[ ! -x "$own/setup" ] || "$own/setup" remove
	for source in "$root"/usr/src/auxlcd-*/dkms.conf; do
		[ -f "$source" ] || continue
		source=${source%/*}
		if [ -n "$live" ] && [ -d "$root/var/lib/dkms/auxlcd/${source##*/auxlcd-}" ]; then
			quietly dkms remove "auxlcd/${source##*/auxlcd-}" --all
		fi
		rm -r "$source"
	done
	for path in $fixed_paths; do
		rm -rf "$root$path"
	done
}
