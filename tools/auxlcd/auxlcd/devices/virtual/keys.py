# SPDX-License-Identifier: GPL-2.0-only
"""A virtual display's keys: those that a test presses, and the keyboard."""

import collections
import contextlib
import os
import re
import selectors
import socket
import time
from collections.abc import Callable, Iterable

from ...errors import Busy
from ...keys.devices import Change, Input, Inputs
from ...stdin import STDIN, in_foreground, unbuffered
from ..base import FIVE_KEYS

KEYBOARD = "the terminal's keyboard"
# How often a wait looks at a clock that the program has given
CLOCK_SECONDS = 0.01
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
        self._events: collections.deque[Change] = collections.deque()
        # The names by which the keys are open
        self.grabs: set[str] = set()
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
            hold: Change = key, "hold"
            self._events += [(key, "press"), *[hold] * holds, (key, "release")]
        if self._events:
            with contextlib.suppress(BlockingIOError):
                self._writer.send(b".")

    def get(self) -> list[Change]:
        with contextlib.suppress(BlockingIOError):
            self._reader.recv(4096)
        events = [self._events.popleft()] if self._events else []
        self.press([])
        return events


class QueueInput(Input):
    """The queue, as the input device of whatever name a program asks for"""

    def __init__(self, queue: KeyQueue, name: str) -> None:
        if name in queue.grabs:
            raise Busy("another program has the keys")
        self._queue, self._grabs, self._name = queue, queue.grabs, name
        self._grabs.add(name)
        self.keys = queue.available

    def read(self) -> list[Change]:
        return self._queue.get()

    def fileno(self) -> int:
        return self._queue.fileno()

    def close(self) -> None:
        self._grabs.discard(self._name)


class Keyboard(Input):
    """What is typed goes to the queue."""

    def __init__(self, queue: KeyQueue) -> None:
        self.keys = set()
        self._queue = queue
        self._mode = contextlib.ExitStack()
        self._mode.enter_context(unbuffered())

    def read(self) -> list[Change]:
        if not (typed := os.read(STDIN, 4096)):
            raise OSError("the terminal has gone")
        self._queue.press(typed_keys(typed.decode("ascii", "ignore")))
        return []

    def fileno(self) -> int:
        return STDIN

    def close(self) -> None:
        self._mode.close()


class VirtualInputs(Inputs):
    def __init__(self, queue: KeyQueue, instance: Callable[[], int],
                 clock: Callable[[], float]) -> None:
        super().__init__(None, instance)
        self._queue = queue
        self._clock = clock
        self._waited = 0.0

    def stamp(self) -> int:
        return 0

    def find(self, names: str) -> list[str]:
        if not self._queue.available:
            return []
        return [names] + [KEYBOARD] * in_foreground()

    def open(self, node: str) -> Input:
        return Keyboard(self._queue) if node == KEYBOARD else \
            QueueInput(self._queue, node)

    def time(self) -> float:
        return self._clock() + self._waited

    def wait(self, selector: selectors.BaseSelector,
             seconds: float) -> list[str]:
        """While the program's clock stands still, real time counts, so that a
        wait still ends."""
        if self._clock is time.monotonic:
            return super().wait(selector, seconds)
        before, seconds = self._clock(), min(seconds, CLOCK_SECONDS)
        ready = super().wait(selector, seconds)
        if not ready and self._clock() == before:
            self._waited += seconds
        return ready
