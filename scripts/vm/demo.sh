#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Boot a guest with a simulated panel, and draw the panel.
# shellcheck disable=SC2086
set -eu
. scripts/lib.sh
. scripts/vm/vm.sh

need python3 pcf2bdf xfonts-base
# Debian has no arm64 compiler for a 32-bit host.
case $(dpkg --print-architecture) in
armhf) vm_use armhf ;;
*) vm_use arm64 ;;
esac
vm_root "$out/demo"
vm_add_project
vm_add_python
install scripts/vm/demo-guest.sh "$root/bin/demo"
vm_pack
vm_tree demo

say "Booting"
if [ -t 0 ] && [ -t 1 ]; then
	vm_qemu 0 "RUN=demo DEMO=shell loglevel=0" \
		-chardev stdio,id=console,signal=off -serial chardev:console |
		python3 scripts/generate/panel.py --live
else
	vm_run 300 "RUN=demo DEMO=tour" $vm_exact >"$out/demo.log" || {
		cat "$out/demo.log" >&2
		die "the demo failed"
	}
	python3 scripts/generate/panel.py <"$out/demo.log"
fi
