# SPDX-License-Identifier: GPL-2.0-only
"""Key events from any number of input devices, which may come and go."""

import collections
import contextlib
import selectors
import weakref
from collections.abc import Iterator
from typing import NamedTuple, Optional

from ..errors import Error, NoDisplay
from .devices import Action, Input, Inputs

# The name of the input device, from the driver or an earlier release's overlay
BOARD_KEYS = "auxlcd-keys"
# A key that stays down gives "hold" after HOLD_SECONDS, and then every
# REPEAT_SECONDS.
HOLD_SECONDS, REPEAT_SECONDS = 0.7, 0.25
SCAN_SECONDS = 1


class KeyEvent(NamedTuple):
    key: str
    action: Action


def release(devices: dict[str, Input],
            resources: contextlib.ExitStack) -> None:
    while devices:
        devices.popitem()[1].close()
    resources.close()


class Keys:
    """Key presses, by Linux's names: "up", "down", "left", "right", "enter".

    An encoder's steps are "right" and "left". Iterate over it, or call wait()
    or event(). It also works with select() and "with".
    """

    def __init__(self, names: str, inputs: Optional[Inputs] = None) -> None:
        self.names, self._inputs = names, inputs or Inputs()
        self._devices: dict[str, Input] = {}
        self._events: collections.deque[KeyEvent] = collections.deque()
        # For each key that is down, when it next gives "hold"
        self._down: dict[str, float] = {}
        self._scan_due = self._inputs.time() + SCAN_SECONDS
        self._scanned: Optional[int] = None
        # What close() undoes. So does dropping the keys, or the program's end.
        self.resources = contextlib.ExitStack()
        self._selector = selectors.EpollSelector()
        self.resources.callback(self._selector.close)
        self._close = weakref.finalize(self, release, self._devices,
                                       self.resources)
        try:
            self._scan(strict=True)
        except Error:
            self.close()
            raise

    def _scan(self, strict: bool = False) -> None:
        """Open any new devices."""
        self._inputs.check_display()
        if (stamp := self._inputs.stamp()) == self._scanned:
            return
        self._scanned = stamp
        nodes = self._inputs.find(self.names)
        if strict and not nodes:
            raise NoDisplay(f"there is no input device named {self.names!r}")
        for node in (node for node in nodes if node not in self._devices):
            try:
                self._devices[node] = self._inputs.open(node)
                self._selector.register(self._devices[node],
                                        selectors.EVENT_READ, node)
            except Error:
                if strict:
                    raise
                # udev may not have set the node's group yet.
                self._scanned = None

    def _note(self, key: Optional[str], action: Action) -> None:
        if key is None:
            self._down.clear()
            return
        if action == "press":
            self._down[key] = self._inputs.time() + HOLD_SECONDS
        elif action == "release":
            # A key that was down before the grab gives no event.
            if self._down.pop(key, None) is None:
                return
        self._events.append(KeyEvent(key, action))

    def _read(self, node: str) -> None:
        try:
            for key, action in self._devices[node].read():
                self._note(key, action)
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
            self._scan()

    def seconds_to_hold(self) -> float:
        """The time until the next "hold", which select() does not report."""
        return min(self._down.values(), default=float("inf")) \
            - self._inputs.time()

    def event(self, seconds: Optional[float] = None) -> Optional[KeyEvent]:
        """The next press, hold or release, or None after the timeout."""
        end = float("inf") if seconds is None else \
            self._inputs.time() + seconds
        while not self._events:
            left = min(end, self._scan_due, *self._down.values()) \
                - self._inputs.time()
            ready = self._inputs.wait(self._selector, max(left, 0))
            for node in ready:
                self._read(node)
            self._run_timers(now := self._inputs.time())
            if now >= end and not ready:
                break
        return self._events.popleft() if self._events else None

    def events_within(self, seconds: Optional[float]) -> Iterator[KeyEvent]:
        """Events until that time has passed in total; None is no limit."""
        start, left = self._inputs.time(), seconds
        while event := self.event(left):
            yield event
            if seconds is not None:
                left = max(0, start + seconds - self._inputs.time())

    def wait(self, seconds: Optional[float] = None) -> Optional[str]:
        """The next key that is pressed, or None after the timeout."""
        for event in self.events_within(seconds):
            if event.action == "press":
                return event.key
        return None

    def available(self) -> set[str]:
        """The names of the devices' keys, or numbers for uncommon keys."""
        return {key for each in self._devices.values() for key in each.keys}

    @property
    def closed(self) -> bool:
        return not self._close.alive

    def fileno(self) -> int:
        return self._selector.fileno()

    def close(self) -> None:
        self._close()

    def __iter__(self) -> Iterator[str]:
        while key := self.wait():
            yield key

    def __enter__(self) -> "Keys":
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()
