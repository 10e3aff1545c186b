# SPDX-License-Identifier: GPL-2.0-only
"""One row of a virtual display, and its scrolling."""

from typing import NamedTuple

from ... import layout
from ...text import cells


class Pace(NamedTuple):
    """In seconds. A step of 0 stops the scrolling."""

    step: float
    pause: float


class Row:
    def __init__(self, columns: int) -> None:
        self._columns = columns
        self._text = ""
        self._layout = layout.arrange([""], columns)
        self._offset = 0
        # When the row last moved
        self._since = 0.0

    def write(self, text: str, fields: list[str], now: float) -> None:
        """A text of the same length or start keeps its scroll position."""
        old, new = self._layout, layout.arrange(fields, self._columns)
        is_edit = old.moving and new.moving and (
            len(new.moving) == len(old.moving)
            or new.moving[:new.room] == old.moving[:new.room])
        self._text, self._layout = text, new
        if not is_edit:
            self._offset, self._since = 0, now
        elif self._offset >= new.period:
            self._offset = 0

    def read(self) -> str:
        if self._layout.moving:
            return self._text
        return self.cells().rstrip(" ")

    def cells(self) -> str:
        return self._layout.at(self._offset)

    def restart_timer(self, now: float) -> None:
        self._since = now

    def due(self, pace: Pace) -> float:
        """The time of the next scroll step."""
        if not self._layout.moving or not pace.step:
            return float("inf")
        return self._since + (pace.step if self._offset else max(pace))

    def advance(self, pace: Pace, now: float) -> None:
        while (due := self.due(pace)) <= now:
            self._offset = (self._offset + 1) % self._layout.period
            self._since = due


def page(text: str, columns: int, rows: int) -> list[str]:
    """A notice's rows: long lines go on below, and dots mark an overflow."""
    lines = [cells(line.replace("\t", " ")) for line in text.split("\n")]
    whole = "".join(line.ljust(max(-(-len(line) // columns), 1) * columns)
                    for line in lines).ljust(columns * rows)
    shown = whole[:columns * rows]
    if whole[columns * rows:].strip(" "):
        shown = (shown[:-2] + "..")[-len(shown):]
    return [shown[start:start + columns]
            for start in range(0, len(shown), columns)]
