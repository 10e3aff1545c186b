# SPDX-License-Identifier: GPL-2.0-only
"""A virtual display's keys: those that a test presses, and the keyboard."""

import atexit
import collections
import contextlib
import os
import re
import selectors
import socket
from collections.abc import Iterable
from typing import Optional

from ...keys.events import KeyEvent, Keys
from ...stdin import STDIN, in_foreground, unbuffered

FIVE_KEYS = ("up", "down", "left", "right", "enter")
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
    """Pending key events. The socket is readable while there are any."""

    def __init__(self) -> None:
        self.available = set(FIVE_KEYS)
        self._events: collections.deque[KeyEvent] = collections.deque()
        self._reader, self._writer = socket.socketpair()
        self._reader.setblocking(False)
        self._writer.setblocking(False)

    def __del__(self) -> None:
        self._reader.close()
        self._writer.close()

    def fileno(self) -> int:
        return self._reader.fileno()

    def press(self, keys: Iterable[str], holds: int = 0) -> None:
        for key in keys:
            self._events += [KeyEvent(key, "press"),
                             *[KeyEvent(key, "hold")] * holds,
                             KeyEvent(key, "release")]
        if self._events:
            with contextlib.suppress(BlockingIOError):
                self._writer.send(b".")

    def get(self) -> Optional[KeyEvent]:
        with contextlib.suppress(BlockingIOError):
            self._reader.recv(4096)
        event = self._events.popleft() if self._events else None
        self.press([])
        return event


class VirtualKeys(Keys):
    def __init__(self, queue: KeyQueue) -> None:
        self._start()
        self._queue = queue
        self._selector.register(queue, selectors.EVENT_READ, "queue")
        if in_foreground():
            self.resources.enter_context(unbuffered())
            self._selector.register(STDIN, selectors.EVENT_READ, "keyboard")
            # "for key in lcd.keys()" never closes them.
            atexit.register(self.close)
            self.resources.callback(atexit.unregister, self.close)

    def _check_devices(self) -> None:
        """Do nothing, as a virtual display has no input devices."""

    def _read(self, node: str) -> None:
        if node == "keyboard":
            self._read_keyboard()
        elif event := self._queue.get():
            self._events.append(event)

    def _read_keyboard(self) -> None:
        typed = b""
        with contextlib.suppress(OSError):
            typed = os.read(STDIN, 4096)
        if not typed:
            self._selector.unregister(STDIN)
        self._queue.press(typed_keys(typed.decode("ascii", "ignore")))

    def available(self) -> set[str]:
        return self._queue.available
