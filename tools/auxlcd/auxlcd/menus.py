# SPDX-License-Identifier: GPL-2.0-only
"""Asking for a choice or a number on the display's keys."""

import contextlib
import decimal
from collections.abc import Sequence
from typing import Optional

from .basic import BasicDisplay
from .errors import BusLost
from .keys import Keys
from .keys.meaning import Controls
from .layout import write_from_start
from .text import clean

MARK = ">"
# After this many repeats, a held key changes a number ten steps at a time.
FAST_AFTER_REPEATS = 10


class Menu:
    """A title, if there is a row to spare, and rows beneath it."""

    def __init__(self, lcd: BasicDisplay, title: str, keys: Keys) -> None:
        self._lcd = lcd
        self._title = clean(str(title))
        self._height = lcd.rows
        self._shown: dict[int, list[str]] = {}
        self.controls = Controls(keys)
        self.room = max(self._height - bool(self._title), 1)

    def show(self, rows: list[str]) -> None:
        if self._title and self._height == 1:
            screen = [[self._title, "", rows[0]]]
        else:
            screen = [[row] for row in filter(None, [self._title, *rows])]
        screen += [[""]] * (self._height - len(screen))
        with self._lcd.device.frame():
            for number, fields in enumerate(screen):
                if self._shown.get(number) != fields:
                    with contextlib.suppress(BusLost):
                        write_from_start(self._lcd, number, fields)
                    self._shown[number] = fields


def choose(menu: Menu, items: Sequence[str], index: int,
           seconds: Optional[float]) -> Optional[int]:
    """The index of the chosen item. The menu opens at that index."""
    top = 0
    while True:
        top = min(max(top, index - menu.room + 1), index)
        menu.show([(MARK if number == index else " ") + items[number]
                   for number in range(len(items))[top:top + menu.room]])
        action = menu.controls.next(seconds)
        if action in ("choose", "cancel", None):
            return index if action == "choose" else None
        index += 1 if action in ("down", "right") else -1
        index %= len(items)


def ask_number(menu: Menu, low: float, high: float, start: float, step: float,
               seconds: Optional[float]) -> Optional[float]:
    # In binary, steps of 0.1 would not add up to round numbers.
    least, most, value, stride = (decimal.Decimal(str(number))
                                  for number in (low, high, start, step))
    # Adding 0 * stride gives a number at least the step's decimal places.
    value += 0 * stride
    while True:
        menu.show([f"{MARK}{value:f}"])
        action = menu.controls.next(seconds)
        if action in ("choose", "cancel", None):
            return float(value) if action == "choose" else None
        rises = action in ("up", "right")
        if value == (most if rises else least) and \
                not menu.controls.goes_both_ways():
            value = (least if rises else most) + 0 * stride
            continue
        steps = 10 if menu.controls.repeats > FAST_AFTER_REPEATS else 1
        value += stride * (steps if rises else -steps)
        value = min(max(value, least), most) + 0 * stride
