# SPDX-License-Identifier: GPL-2.0-only
"""Who has the screen and the keys.

Each party locks one byte in the range for its purpose. The kernel drops the
lock however the process ends. The lock is taken on two files: the display's
record, which outlasts a replug; and a sysfs file of the display, which only
its writers can open, and where release 1.4 and earlier look.
"""

import contextlib
import enum
import fcntl
import os
import socket
import struct
from typing import Optional

from ..devices.base import Device

# struct flock, with 64-bit offsets
FLOCK = struct.Struct("hhqqi4x")
RANGE_BYTES = 1 << 28


class Use(enum.IntEnum):
    SCREEN_CLAIMED = 0
    KEYS_CLAIMED = 1
    SERVICE_HAS_SCREEN = 2
    SERVICE_HAS_KEYS = 3
    SERVICE_RUNS = 4


class Locks:
    """One party's locks on a display"""

    def __init__(self, device: Device) -> None:
        with contextlib.ExitStack() as stack:
            self._files = [stack.enter_context(device.open_lock_file()),
                           stack.enter_context(device.open_record())]
            stack.pop_all()
        self.record_file = self._files[1]
        self._offset = int.from_bytes(os.urandom(4), "big") % RANGE_BYTES
        # A datagram to this address wakes the service, which otherwise checks
        # once a second.
        self._address = f"\0auxlcd-status/{device.name}"
        self._listener: Optional[socket.socket] = None

    def hold(self, use: Use, held: bool = True) -> None:
        for file in self._files:
            fcntl.fcntl(file, fcntl.F_OFD_SETLK, FLOCK.pack(
                fcntl.F_WRLCK if held else fcntl.F_UNLCK, os.SEEK_SET,
                use * RANGE_BYTES + self._offset, 1, 0))

    def is_held(self, use: Use) -> bool:
        """Whether any other party holds a lock for that use"""
        query = FLOCK.pack(fcntl.F_RDLCK, os.SEEK_SET, use * RANGE_BYTES,
                           RANGE_BYTES, 0)
        return any(FLOCK.unpack(fcntl.fcntl(file, fcntl.F_OFD_GETLK, query))[0]
                   != fcntl.F_UNLCK for file in self._files)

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
            # Another service may have had the address until now.
            if not self._listener.getsockname():
                self._listener.bind(self._address)
            self._listener.recv(1, socket.MSG_DONTWAIT)
        return [self._listener.fileno()] if self._listener else []

    def close(self) -> None:
        for file in self._files:
            file.close()
        if self._listener:
            self._listener.close()
