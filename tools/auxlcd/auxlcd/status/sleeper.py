# SPDX-License-Identifier: GPL-2.0-only
"""The one place where the service waits."""

import contextlib
import select
import socket
from collections.abc import Iterable


class Sleeper:
    def __init__(self) -> None:
        self._reader, self._writer = socket.socketpair()
        self._writer.setblocking(False)

    def wake(self) -> None:
        """End the current or next sleep. Any thread may call this."""
        with contextlib.suppress(OSError):
            self._writer.send(b".")

    def sleep(self, seconds: float, descriptors: Iterable[int] = ()) -> None:
        """Ends early if one of the descriptors can be read."""
        poll = select.poll()
        for descriptor in (self._reader.fileno(), *descriptors):
            poll.register(descriptor, select.POLLIN)
        if self._reader.fileno() in dict(poll.poll(max(seconds, 0) * 1000)):
            self._reader.recv(4096)

    def close(self) -> None:
        self._reader.close()
        self._writer.close()
