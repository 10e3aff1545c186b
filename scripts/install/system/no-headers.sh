#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# no-headers.sh KDIR: say that KDIR has no kernel headers, and what to install.

here=$(dirname "$0")
# shellcheck source=scripts/install/system/kernel.sh
. "$here/kernel.sh"
exec >&2

release=$(basename "$(dirname "$1")")
case $1 in
*/lib/modules/*/build) ;;
*)
	echo "error: $1 is not a kernel build folder"
	exit 1
	;;
esac
refuse_too_old "$release"
refuse_too_wide "$release"

# raspberrypi-kernel-headers ended with Raspberry Pi OS 11, at Linux 6.1.21.
in_old_pi_package() {
	grep -Eqsx 'VERSION_ID="?1[01]"?' "${DESTDIR:-}/etc/os-release" &&
		printf '%s\n' "${release%%[-+]*}" 6.1.21 | sort -CV
}

matches() {
	printf '%s\n' "$release" | grep -Eqx "$1"
}

# A metapackage brings the headers of later kernels too, which DKMS needs. That
# of a backport or of Ubuntu's generic kernel may follow another series.
debian='(rt-|cloud-)?(amd64|arm64(-16k)?|armmp(-lpae)?|rpi|686(-pae)?|riscv64)'
package=linux-headers-$release
if matches '.*\+rpt-.*'; then
	package=linux-headers-${release#*+rpt-}
elif matches '[0-9.]+(-v[678][-a-z0-9]*)?\+' && in_old_pi_package; then
	package=raspberrypi-kernel-headers
elif matches '.*\+'; then
	echo "error: no package has the headers of kernel $release, which came from"
	echo "rpi-update or was built from source. Boot a kernel that apt installed, or make"
	echo "/lib/modules/$release/build a link to the folder that this kernel was built in;"
	echo "on a Raspberry Pi, rpi-source does that."
	exit 1
elif matches '[0-9.]+-(current|edge|legacy|vendor)-.*' ||
	matches "[0-9.]+\\+deb(1[3-9]|[2-9][0-9])(\\+[0-9]+)?-$debian"; then
	package=linux-headers-${release#*-}
elif matches "[0-9.]+-[0-9]+-$debian"; then
	package=linux-headers-${release#*-*-}
elif matches '[0-9.]+-[0-9]+-raspi(-realtime)?'; then
	package="$package linux-headers-${release#*-*-}"
fi

echo "error: the headers of kernel $release are missing. Install them with:"
echo "  sudo apt install $package"
case $package in
"linux-headers-$release") echo "Each later kernel will need its own headers too." ;;
*"$release"*) ;;
*) echo "If that installs a newer kernel's headers, upgrade the system and reboot first." ;;
esac
exit 1
