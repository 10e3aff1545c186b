# SPDX-License-Identifier: GPL-2.0-only
"""The service's keys, which may be missing, or be wanted by a program."""

from collections.abc import Callable, Iterator
from typing import Optional

from ...display import Display
from ...errors import Error, NoDisplay
from ...keys.events import BOARD_KEYS, KeyEvent, Keys
from ...keys.meaning import ARROWS
from ...sharing.locks import Locks, Use
from ..clock import NEVER, Moment

# How often to look for keys that could not be opened. Most boards have none.
RETRY_SECONDS, BOARD_RETRY_SECONDS = 2, 10


class Buttons:
    def __init__(self, lcd: Display, names: Optional[str], locks: Locks,
                 log: Callable[[str], None]) -> None:
        self._lcd = lcd
        self._names = names
        self._locks = locks
        self._log = log
        self._keys: Optional[Keys] = None
        self._due = -NEVER

    def _open(self, names: str, now: Moment) -> None:
        self._locks.hold(Use.SERVICE_HAS_KEYS)
        try:
            # A program may have claimed the keys before the lock was held.
            if not self._locks.is_held(Use.KEYS_CLAIMED):
                self._keys = Keys(names, self._lcd.device.inputs())
        except Error as error:
            is_usual = self._names == BOARD_KEYS and \
                isinstance(error, NoDisplay)
            self._due = now.monotonic + (BOARD_RETRY_SECONDS if is_usual
                                         else RETRY_SECONDS)
            if not is_usual:
                self._log(str(error))
        self._locks.hold(Use.SERVICE_HAS_KEYS, bool(self._keys))

    def events(self, now: Moment) -> Iterator[KeyEvent]:
        """The presses and holds so far"""
        if self._locks.is_held(Use.KEYS_CLAIMED):
            self.close()
        elif not self._keys and self._names and now.monotonic >= self._due:
            self._open(self._names, now)
        while self._keys and (event := self._keys.event(0)):
            if event.action != "release":
                yield event

    @property
    def has_arrows(self) -> bool:
        return bool(self._keys and self._keys.available() & ARROWS)

    def seconds_to_hold(self) -> float:
        return self._keys.seconds_to_hold() if self._keys else NEVER

    def descriptors(self) -> list[int]:
        return [self._keys.fileno()] if self._keys else []

    def close(self) -> None:
        if self._keys:
            self._keys.close()
            self._locks.hold(Use.SERVICE_HAS_KEYS, False)
        self._keys, self._due = None, -NEVER
