#!/bin/busybox sh
# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# Leave the initramfs, in which systemd cannot make mount namespaces.

busybox mkdir /new
busybox mount -t tmpfs -o mode=755 none /new
busybox cp -a /bin /boot /dev /etc /lib /proc /run /sbin /sys /tmp /usr /var /new
exec busybox switch_root /new /lib/systemd/systemd
