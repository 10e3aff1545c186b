#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# no-headers.sh KDIR: say that KDIR has no kernel headers, and what to install.

release=$(basename "$(dirname "$1")")
case $1 in
*/lib/modules/*/build) ;;
*)
	echo "error: $1 is not a kernel build folder" >&2
	exit 1
	;;
esac

# A metapackage brings the headers of later kernels too, which DKMS needs.
case $release in
*+rpt-*) package=linux-headers-${release#*+rpt-} ;;
*-v[78]+ | *-v7l+) package=raspberrypi-kernel-headers ;;
*) package=linux-headers-$release ;;
esac
echo "error: the headers of kernel $release are missing. Install them with:" >&2
echo "  sudo apt install $package" >&2
exit 1
