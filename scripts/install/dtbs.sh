#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# dtbs.sh DIR: compile the overlays into DIR.
set -eu
. scripts/lib.sh

command -v dtc >/dev/null || need device-tree-compiler
command -v cpp >/dev/null || need cpp
dir=$1
mkdir -p "$dir"

# overlay NAME SOURCE [-DVARIANT...]
overlay() {
	name=$1 source=$2
	shift 2
	text=$(cpp -nostdinc -undef -x assembler-with-cpp "$@" "dts/$source.dtso")
	printf '%s\n' "$text" | dtc -q -@ -I dts -O dtb -o "$dir/$name.dtbo"
}

for file in dts/auxlcd*.dtso; do
	pi=$(basename "$file" .dtso)
	overlay "$pi" "$pi"
done
overlay BB-AUXLCD BB-AUXLCD
overlay BB-AUXLCD-PWM BB-AUXLCD -DPWM
overlay BB-AUXLCD-BEAGLE BB-AUXLCD -DBEAGLE
overlay BB-AUXLCD-BEAGLE-PWM BB-AUXLCD -DBEAGLE -DPWM
