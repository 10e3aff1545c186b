#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Build build/auxlcd-dkms_VERSION_all.deb.
set -eu
. scripts/lib.sh

need build-essential debhelper dh-dkms device-tree-compiler
version=$(project_version)
tree=$build/deb/auxlcd
rm -rf "$build/deb" "$build"/auxlcd-dkms_*.deb
mkdir -p "$tree"
cp -R Kbuild README.md VERSION Documentation drivers dts scripts tools "$tree"
dkms_conf >"$tree/dkms.conf"
cp -R scripts/install/debian "$tree"
cat >"$tree/debian/changelog" <<EOF
auxlcd ($version) unstable; urgency=medium

  * Release $version. The git history lists the changes.

 -- $(sed -n 's/^Maintainer: //p' scripts/install/debian/control)  $(date -R)
EOF

(cd "$tree" && quietly dpkg-buildpackage -b -us -uc)
mv "$build"/deb/*.deb "$build"
say "Built build/auxlcd-dkms_${version}_all.deb"
