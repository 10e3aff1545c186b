# SPDX-License-Identifier: GPL-2.0-only
"""Disk space and RAID. A volume that is missing must not show its parent's."""

import contextlib
import os
import re
from collections.abc import Iterable
from pathlib import Path

from ...numbers import show_bytes
from ..clock import Moment
from .source import ABSENT, Failure, NoValue, Reader

MOUNTS = Path("/proc/self/mounts")
BLOCK = Path("/sys/block")
FSTAB = Path("/etc/fstab")
# File systems that cannot be written, and so are always full
IMAGES = {"cramfs", "erofs", "iso9660", "romfs", "squashfs"}
OCTAL = re.compile(rb"\\([0-3][0-7]{2})")

# Where the paths that pages name have been seen mounted. It outlasts a reload.
seen_mount_points: set[str] = set()


def mount_points(table: Path) -> dict[str, str]:
    """Each mount point's file system type, from a file like fstab(5)"""
    def text(word: bytes) -> str:
        return os.fsdecode(OCTAL.sub(lambda n: bytes([int(n[1], 8)]), word))

    entries = [line.split() for line in table.read_bytes().splitlines()]
    return {os.path.normpath(text(entry[1])): text(entry[2])
            for entry in entries
            if len(entry) > 2 and not entry[0].startswith(b"#")}


def innermost(path: str, folders: Iterable[str]) -> str:
    """The deepest of the folders that has the path in it."""
    return max((folder for folder in folders
                if f"{path}/".startswith(f"{folder}/")), key=len, default="/")


def check_mounted(path: str) -> None:
    real = os.path.realpath(path)
    if real == "/":
        return
    actual = innermost(real, mount_points(MOUNTS))
    seen_mount_points.add(actual)
    known = list(seen_mount_points)
    with contextlib.suppress(OSError):
        known += mount_points(FSTAB)
    if (expected := innermost(real, known)) != actual:
        raise Failure(f"{expected} is not mounted")


def is_image(path: str) -> bool:
    """Decide by the file system type, as the service's sandbox makes most
    mounts look read-only."""
    mounts = mount_points(MOUNTS)
    return mounts.get(innermost(os.path.realpath(path), mounts)) in IMAGES


def volume(path: str) -> os.statvfs_result:
    # This comes first, as it makes an automounter mount the volume.
    stats = os.statvfs(path)
    check_mounted(path)
    if not stats.f_blocks or not stats.f_bfree and is_image(path):
        raise NoValue(ABSENT)
    return stats


def disk(path: str) -> Reader:
    """As df counts: blocks that are reserved for root are not available."""
    def read(now: Moment) -> str:
        stats = volume(path or "/")
        used = stats.f_blocks - stats.f_bfree
        return f"{-(-100 * used // (used + stats.f_bavail or 1))}%"

    return read


def free(path: str) -> Reader:
    def read(now: Moment) -> str:
        stats = volume(path or "/")
        return show_bytes(stats.f_bavail * stats.f_frsize)

    return read


def raid(argument: str) -> Reader:
    """The md arrays that lack a disk. A routine check does not count."""
    return lambda now: " ".join(
        file.parents[1].name for file in sorted(BLOCK.glob("md*/md/degraded"))
        if int(file.read_text()))
