# SPDX-License-Identifier: GPL-2.0-only
"""A display that needs no driver, to try pages and to test programs."""

import functools
import re
import time
from collections.abc import Callable, Iterable
from typing import Optional

from ..display import Display
from ..errors import NoDisplay
from .keys import FIVE_KEYS
from .panel import Panel
from .view import View


class VirtualDisplay(Display):
    """A Display in memory, whose screen a test can read.

    It is drawn live on a terminal, or else each new screen is printed;
    show=False turns both off. clock returns the time in seconds for scrolling
    and notices, so that a test need not wait. keys names the keys that the
    display has.
    """

    device: Panel

    def __init__(self, columns: int = 16, rows: int = 2, *, show: bool = True,
                 clock: Callable[[], float] = time.monotonic,
                 keys: Iterable[str] = FIVE_KEYS) -> None:
        self._attach(make_panel(columns, rows, show, clock))
        self.device.key_queue.available = set(keys)

    def __repr__(self) -> str:
        return f"VirtualDisplay({self.columns}, {self.rows})"

    @property
    def screen(self) -> list[str]:
        """Each row as it is now, with one character for each cell."""
        return self.device.picture().rows

    @property
    def lit(self) -> bool:
        """Whether the light is on, as it also is during a notice."""
        return self.device.picture().lit

    @property
    def shown_cursor(self) -> Optional[tuple[int, int, str]]:
        """The cursor's row, column and style; None if it does not show."""
        return self.device.picture().cursor

    def press(self, *keys: str, holds: int = 0) -> None:
        """Press and release keys, such as "down", which then wait to be read.

        holds is the number of "hold" events that each gives.
        """
        self.device.key_queue.press(keys, holds)


class NamedDisplay(VirtualDisplay):
    """What Display("virtual:20x4") returns."""

    def __init__(self, name: object = None) -> None:
        Display.__init__(self, None if name is None else str(name))


def make_panel(columns: int, rows: int, show: bool,
               clock: Callable[[], float]) -> Panel:
    panel = Panel(columns, rows, clock)
    if show:
        panel.on_change = View(panel, ticks=clock is time.monotonic).update
    return panel


@functools.lru_cache(maxsize=None)
def named_panel(name: str) -> Panel:
    """A process has one panel for each name, as with a real display."""
    size = re.fullmatch(r"virtual:(\d{1,3})[x×](\d{1,3})", name.lower())
    if not size:
        raise NoDisplay(f"invalid display {name!r}; give a size, as in "
                        "virtual:20x4")
    return make_panel(int(size[1]), int(size[2]), True, time.monotonic)
