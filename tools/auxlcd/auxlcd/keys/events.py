# SPDX-License-Identifier: GPL-2.0-only
"""Key events from any number of input devices, which may come and go."""

import collections
import contextlib
import os
import selectors
import time
from collections.abc import Iterator
from pathlib import Path
from typing import Literal, NamedTuple, Optional, Protocol

from ..errors import Error, NoDisplay
from . import devices

# The name of the input device, from the driver or an earlier release's overlay
BOARD_KEYS = "auxlcd-keys"
# A key that stays down gives "hold" after HOLD_SECONDS, and then every
# REPEAT_SECONDS.
HOLD_SECONDS, REPEAT_SECONDS = 0.7, 0.25
SCAN_SECONDS = 1


class KeyEvent(NamedTuple):
    key: str
    action: Literal["press", "hold", "release"]


class Owner(Protocol):
    """The display that the keys belong to"""

    folder: Path

    def is_replaced(self) -> bool: ...


class Keys:
    """Key presses, by Linux's names: "up", "down", "left", "right", "enter".

    An encoder's steps are "right" and "left". Iterate over it, or call wait()
    or event(). It also works with select() and "with".
    """

    def __init__(self, names: str, display: Optional[Owner] = None) -> None:
        self._start()
        self._names, self._display = names, display
        try:
            self._scan(strict=True)
        except Error:
            self.close()
            raise

    def _start(self) -> None:
        # What close() undoes
        self.resources = contextlib.ExitStack()
        self._selector = selectors.EpollSelector()
        self._devices: dict[str, devices.InputDevice] = {}
        self._events: collections.deque[KeyEvent] = collections.deque()
        # For each key that is down, when it next gives "hold"
        self._down: dict[str, float] = {}
        self._scan_due = time.monotonic() + SCAN_SECONDS
        self._scanned: Optional[int] = None

    def _scan(self, strict: bool = False) -> None:
        """Open any new devices, if /dev/input has changed."""
        stamp = None
        with contextlib.suppress(OSError):
            stamp = os.stat(devices.NODES).st_mtime_ns
        if stamp == self._scanned and not strict:
            return
        self._scanned = stamp
        nodes = devices.find(
            self._names, self._display.folder if self._display else None)
        if strict and not nodes:
            raise NoDisplay(f"there is no input device named {self._names!r}")
        for node in (node for node in nodes if node not in self._devices):
            try:
                self._devices[node] = devices.InputDevice(node)
                self._selector.register(self._devices[node],
                                        selectors.EVENT_READ, node)
            except Error:
                if strict:
                    raise
                # udev may not have set the node's group yet.
                self._scanned = None

    def _check_devices(self) -> None:
        if self._display and self._display.is_replaced():
            raise NoDisplay("the keys' display has been removed")
        self._scan()

    def _note(self, key: Optional[str], is_down: bool) -> None:
        if key is None:
            self._down.clear()
        elif is_down:
            self._down[key] = time.monotonic() + HOLD_SECONDS
            self._events.append(KeyEvent(key, "press"))
        elif self._down.pop(key, None):
            self._events.append(KeyEvent(key, "release"))

    def _read(self, node: str) -> None:
        try:
            for key, is_down in self._devices[node].read():
                self._note(key, is_down)
        except OSError:
            self._selector.unregister(self._devices[node])
            self._devices.pop(node).close()
            self._down.clear()
            self._scanned = None

    def _run_timers(self, now: float) -> None:
        for key in (key for key, due in self._down.items() if due <= now):
            self._down[key] = now + REPEAT_SECONDS
            self._events.append(KeyEvent(key, "hold"))
        if now >= self._scan_due:
            self._scan_due = now + SCAN_SECONDS
            self._check_devices()

    def seconds_to_hold(self) -> float:
        """The time until the next "hold", which select() does not report."""
        return min(self._down.values(), default=float("inf")) \
            - time.monotonic()

    def event(self, seconds: Optional[float] = None) -> Optional[KeyEvent]:
        """The next press, hold or release, or None after the timeout."""
        end = time.monotonic() + (float("inf") if seconds is None else seconds)
        while not self._events:
            left = min(end, self._scan_due, *self._down.values()) \
                - time.monotonic()
            ready = self._selector.select(max(left, 0))
            for source, _ in ready:
                self._read(source.data)
            self._run_timers(now := time.monotonic())
            if now >= end and not ready:
                break
        return self._events.popleft() if self._events else None

    def wait(self, seconds: Optional[float] = None) -> Optional[str]:
        """The next key that is pressed, or None after the timeout."""
        for event in events_within(self, seconds):
            if event.action == "press":
                return event.key
        return None

    def available(self) -> set[str]:
        """The names of the devices' keys, or numbers for uncommon keys."""
        opened = self._devices.values()
        keys = {devices.NAMES.get(code, str(code))
                for device in opened for code in device.codes}
        turns = any(device.turns for device in opened)
        return keys | ({"left", "right"} if turns else set())

    def fileno(self) -> int:
        return self._selector.fileno()

    def close(self) -> None:
        while self._devices:
            self._devices.popitem()[1].close()
        self._selector.close()
        self.resources.close()

    def __iter__(self) -> Iterator[str]:
        while key := self.wait():
            yield key

    def __enter__(self) -> "Keys":
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()


def events_within(keys: Keys, seconds: Optional[float]) -> Iterator[KeyEvent]:
    """Yield events until that time has passed in total; None is no limit."""
    start, left = time.monotonic(), seconds
    while event := keys.event(left):
        yield event
        if seconds is not None:
            left = max(0, start + seconds - time.monotonic())
