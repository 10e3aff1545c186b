# SPDX-License-Identifier: GPL-2.0-only
"""A virtual display's keys: those that a test presses, and the keyboard."""

import atexit
import collections
import contextlib
import os
import re
import selectors
import socket
import time
from collections.abc import Iterable
from typing import Optional

from ..keyboard import STDIN, in_foreground, unbuffered
from ..keys import Keys

TYPED = re.compile(r"\x1b[\[O][0-9;]*.|.", re.DOTALL)
ARROWS = {"A": "up", "B": "down", "C": "right", "D": "left"}
NAMES = {"\n": "enter", "\r": "enter", "\x1b": "esc", " ": "space",
         "\t": "tab", "\x7f": "backspace"}


def typed_keys(text: str) -> list[str]:
    """Linux's names for the keys that a terminal has sent."""
    names = [ARROWS.get(key[-1], "") if len(key) > 1 else
             key.lower() if key.isalnum() else NAMES.get(key, "")
             for key in TYPED.findall(text)]
    return list(filter(None, names))


class KeyQueue:
    """Its socket is readable for as long as a key waits."""

    def __init__(self) -> None:
        self._keys: collections.deque[str] = collections.deque()
        self._reader, self._writer = socket.socketpair()
        self._reader.setblocking(False)
        self._writer.setblocking(False)

    def __del__(self) -> None:
        self._reader.close()
        self._writer.close()

    def fileno(self) -> int:
        return self._reader.fileno()

    def put(self, keys: Iterable[str]) -> None:
        self._keys.extend(keys)
        if self._keys:
            with contextlib.suppress(BlockingIOError):
                self._writer.send(b".")

    def get(self) -> Optional[str]:
        with contextlib.suppress(BlockingIOError):
            self._reader.recv(4096)
        key = self._keys.popleft() if self._keys else None
        self.put([])
        return key


class VirtualKeys(Keys):
    def __init__(self, queue: KeyQueue) -> None:
        self._queue = queue
        self._stack = contextlib.ExitStack()
        self._selector = self._stack.enter_context(selectors.EpollSelector())
        self._selector.register(queue, selectors.EVENT_READ)
        if in_foreground():
            self._stack.enter_context(unbuffered())
            self._selector.register(STDIN, selectors.EVENT_READ)
            # "for key in lcd.keys()" never closes them.
            atexit.register(self.close)

    def wait(self, seconds: Optional[float] = None) -> Optional[str]:
        start = time.monotonic()
        while not (key := self._queue.get()):
            left = None
            if seconds is not None:
                left = max(0, start + seconds - time.monotonic())
            ready = [key.fd for key, _ in self._selector.select(left)]
            if STDIN in ready:
                self._read_keyboard()
            elif not ready:
                break
        return key

    def _read_keyboard(self) -> None:
        typed = b""
        with contextlib.suppress(OSError):
            typed = os.read(STDIN, 4096)
        if not typed:
            self._selector.unregister(STDIN)
        self._queue.put(typed_keys(typed.decode("ascii", "ignore")))

    def fileno(self) -> int:
        return self._selector.fileno()

    def close(self) -> None:
        atexit.unregister(self.close)
        self._stack.close()
