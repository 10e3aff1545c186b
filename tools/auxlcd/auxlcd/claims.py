# SPDX-License-Identifier: GPL-2.0-only
"""How programs take the screen or the keys from the status service.

Each party locks one byte of a sysfs file of the display, in the range for its
purpose. The kernel drops the lock however the process ends, and only those
who may write to the display can take one.
"""

import contextlib
import enum
import fcntl
import os
import socket
import struct
import time
from collections.abc import Iterator
from pathlib import Path
from typing import Optional

# struct flock, with 64-bit offsets
FLOCK = struct.Struct("hhqqi4x")
RANGE_BYTES = 1 << 28
# How long a program waits for the service to release the screen or the keys
HANDOVER_SECONDS = 2


class Use(enum.IntEnum):
    SCREEN_CLAIMED = 0
    KEYS_CLAIMED = 1
    SERVICE_HAS_SCREEN = 2
    SERVICE_HAS_KEYS = 3
    SERVICE_RUNS = 4


class Locks:
    """One party's locks on a display"""

    def __init__(self, file: Path, display: str) -> None:
        self._descriptor = os.open(file, os.O_WRONLY)
        self._offset = int.from_bytes(os.urandom(4), "big") % RANGE_BYTES
        # A datagram to this address wakes the service, which otherwise checks
        # once a second.
        self._address = f"\0auxlcd-status/{display}"
        self._listener: Optional[socket.socket] = None

    def hold(self, use: Use, held: bool = True) -> None:
        fcntl.fcntl(self._descriptor, fcntl.F_OFD_SETLK, FLOCK.pack(
            fcntl.F_WRLCK if held else fcntl.F_UNLCK, os.SEEK_SET,
            use * RANGE_BYTES + self._offset, 1, 0))

    def is_held(self, use: Use) -> bool:
        """Whether any other party holds a lock for that use"""
        found = fcntl.fcntl(self._descriptor, fcntl.F_OFD_GETLK, FLOCK.pack(
            fcntl.F_RDLCK, os.SEEK_SET, use * RANGE_BYTES, RANGE_BYTES, 0))
        return bool(FLOCK.unpack(found)[0] != fcntl.F_UNLCK)

    def wake_service(self) -> None:
        with contextlib.suppress(OSError), \
                socket.socket(socket.AF_UNIX, socket.SOCK_DGRAM) as sender:
            sender.sendto(b".", socket.MSG_DONTWAIT, self._address)

    def listen(self) -> list[int]:
        """For the service: the descriptors that wake_service() makes readable.
        Each call consumes one pending wake-up."""
        with contextlib.suppress(OSError):
            if not self._listener:
                self._listener = socket.socket(socket.AF_UNIX,
                                               socket.SOCK_DGRAM)
                self._listener.bind(self._address)
            self._listener.recv(1, socket.MSG_DONTWAIT)
        return [self._listener.fileno()] if self._listener else []

    def close(self) -> None:
        os.close(self._descriptor)
        if self._listener:
            self._listener.close()


@contextlib.contextmanager
def claim(locks: Locks, screen: bool) -> Iterator[None]:
    """Take the keys, or the screen too. Closes the locks at the end."""
    wanted, rival = (Use.SCREEN_CLAIMED, Use.SERVICE_HAS_SCREEN) if screen \
        else (Use.KEYS_CLAIMED, Use.SERVICE_HAS_KEYS)
    owner = os.getpid()
    try:
        locks.hold(wanted)
        locks.wake_service()
        deadline = time.monotonic() + HANDOVER_SECONDS
        while locks.is_held(rival) and time.monotonic() < deadline:
            time.sleep(0.01)
        yield
    finally:
        # A forked child shares the lock, and would keep it past the close.
        if os.getpid() == owner:
            locks.hold(wanted, False)
        locks.close()
        locks.wake_service()
