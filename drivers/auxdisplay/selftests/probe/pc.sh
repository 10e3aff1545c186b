# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2086
#
# new_device on Debian's x86-64 kernel, which is built without CONFIG_OF.
# Target: test long
. scripts/lib.sh
. scripts/vm/vm.sh

vm_use amd64
[ "$(dpkg --print-architecture)" = amd64 ] || need libc6-dev-amd64-cross
source=$(scripts/vm/fetch.sh source "$series")
! grep -x CONFIG_OF=y "$kernel/build/.config" || die "this kernel has device trees"
vm_root "$out/pc"
vm_add_project
vm_add_program new-device
vm_add_program gpio-new-device
vm_pack
vm_run 600 RUN=gpio-new-device,new-device $vm_exact
