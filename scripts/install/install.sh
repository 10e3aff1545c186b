#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
#   install.sh install     place the files, and have DKMS build the module
#   install.sh uninstall   undo that
#   install.sh files       only place the files, for the package
#   install.sh overlays    only place the overlays
#   install.sh setup       only place auxlcd-setup and the udev rules
#
# With DESTDIR, everything goes below it, and the running system is left alone.
set -eu

root=${DESTDIR:-}
live=yes
[ -z "$root" ] || live=
. scripts/install/steps.sh

case $1 in
files) place_files "$root" ;;
overlays) place_overlays "$root" ;;
setup) place_setup_tool "$root" ;;
install) install_all ;;
uninstall) uninstall_all ;;
esac
